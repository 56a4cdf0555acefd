"""The job keys of a friction drive."""

from typing import ClassVar, Literal

from geomgen.components.friction_wheels.contact import ContactKeys, check_power_keys
from geomgen.components.keys import KeywayKeys
from geomgen.errors import InputError
from geomgen.inputs.keys import key
from geomgen.inputs.spec import Spec, Table
from geomgen.inputs.types import Length, Number, Power, Speed, Torque

SMALLEST_WHEEL = 20
LARGEST_WHEEL = 3000.0
_RATIOS = 0.2, 10.0


class _WheelPairKeys(Table):
    type: Literal["cylindrical", "conical"] = key("Cylinders on parallel shafts, or cones at 90°", "cylindrical")
    diameters: tuple[Length, ...] = key(
        "Driver and driven wheel, at a cone's large end; sized if left out",
        (),
        least=SMALLEST_WHEEL,
        most=LARGEST_WHEEL,
        longest=2,
    )
    width: Length | None = key("Width along the small wheel's axis", None, symbol="B", least=3, most=1000)
    ratio: Number | None = key(
        "Ratio, where the wheels are to be sized", None, symbol="i", least=_RATIOS[0], most=_RATIOS[1]
    )
    torque: Torque | None = key(
        "Driver's torque; found from the wheels if left out", None, symbol="T_1", least=0.01, most=1e5
    )
    power: Power | None = key("Power, in place of the torque", None, symbol="P", least=0.001, most=500)
    speed: Speed | None = key("Driver's speed", None, symbol="n_1", least=0.1, most=20_000)
    width_ratio: Number | None = key(
        "Contact length over centre distance or mean cone distance; the wheels' own, or 0.25, if left out",
        None, symbol="psi", least=0.05, most=0.6,
    )  # fmt: skip
    bores: tuple[Length, ...] = key("Bores of both wheels; chosen if left out", (), least=8, most=300, longest=2)


class FrictionDriveSpec(KeywayKeys, ContactKeys, _WheelPairKeys, Spec):
    """Two wheels pressed together: sized for a torque, checked for one, or rated for the torque that they can carry.

    Method: the normal force keeps the friction force above the tangential one by the slip safety. Metal pairs are held
    to a Hertz pressure, and linings to a line load. Cones are reckoned at the middle of the contact. A lining goes on
    the driver, so that slipping wears it evenly. Rims and webs grow until they hold the pressing force.

    Limits: cones meet at 90°. Creep, heating and wear are not calculated, and the pressing device, shafts and bearings
    are not designed; the bores suit wheels that overhang their bearings by 15 mm. Hubs, webs and lining thickness
    are of our own proportions. The rim speed is checked only if `speed` is given. Wheels that are rated without a
    torque take `width_ratio` on trust, up to 15 % above their own.
    """

    kind: ClassVar[str] = "friction-drive"

    def check(self) -> None:
        for name in ("diameters", "bores"):
            if len(getattr(self, name)) == 1:
                cause = "{name} has one value. Give two: the driver's, then the driven wheel's."
                raise InputError(cause, name, name=name)
        check_power_keys(self.torque, self.power, self.speed)
        if not self.diameters:
            if not (self.torque or self.power):
                raise InputError("torque is missing. Give it, or power and speed, or the wheels' diameters.", "torque")
            if not self.ratio:
                raise InputError("ratio is missing, and the wheels cannot be sized without it. Add it.", "ratio")
            if self.width:
                raise InputError("width is given without diameters. Add them, or give width_ratio instead.", "width")
        elif self.ratio:
            raise InputError("ratio is given, but the diameters fix it. Leave out one of the two.", "ratio")
        elif not _RATIOS[0] <= self.diameters[1] / self.diameters[0] <= _RATIOS[1]:
            raise InputError("diameters give a ratio outside 0.2 to 10. Use two stages.", "diameters")
