"""The job keys of a slip clutch."""

from typing import ClassVar, Literal

from geomgen.components.friction_wheels.contact import check_power_keys
from geomgen.components.keys import KeywayKeys
from geomgen.errors import InputError
from geomgen.inputs.keys import key
from geomgen.inputs.spec import Spec
from geomgen.inputs.types import Angle, Force, Length, Number, Percent, Power, Speed, Stress, Torque

SMALLEST_CONE = 40.0
LARGEST_CONE = 1200.0


class SlipClutchSpec(KeywayKeys, Spec):
    """A cone clutch that a spring holds shut, and that slips when the torque passes its setting.

    Method: the mean diameter follows from the peak pressure under even wear, and the spring force from the slip
    torque, both at the lining's least friction. Or the slip torque is found for a given cone and spring force. The
    cone must be steep enough not to jam at the lining's greatest friction. The cup turns loose on the shaft and carries
    the user's sprocket or pulley; the shaft closes the spring's force. Cone, cup, screws and spring seat grow until
    they hold, and the shaft end is proved to DIN 743, under the pull of a pulley as large as the cup.

    Limits: slipping is brief, so heating is not checked: a switch must stop the drive. Friction varies, so set the nuts
    by trial; the cup's thrust face adds a few per cent. A given `friction` stands for both ends of the range. The rim
    speed is checked only if `speed` is given. The proportions and permissible stresses are our own.
    """

    kind: ClassVar[str] = "slip-clutch"
    torque: Torque | None = key("Rated torque", None, symbol="T", least=0.5, most=10_000)
    power: Power | None = key("Power, in place of the torque", None, symbol="P", least=0.005, most=500)
    speed: Speed | None = key("Speed, for the power and the rim speed", None, symbol="n", least=1, most=6000)
    reserve: Percent = key("How far above the rated torque it slips", 20, least=0, most=200)
    half_angle: Angle | None = key(
        "Half angle of the cone; 20°, or as much more as the lining needs, if left out",
        None,
        symbol="alpha",
        least=6,
        most=45,
    )
    lining: Literal["woven", "moulded", "steel"] = key("Lining of the cone; steel is none", "woven")
    friction: Number | None = key(
        "Friction coefficient; the lining's least if left out", None, symbol="f", least=0.04, most=0.7
    )
    permissible_pressure: Stress | None = key(
        "Permissible pressure; the lining's if left out", None, symbol="p_p", least=0.03, most=5
    )
    width_ratio: Number = key("Contact length over mean diameter", 0.2, symbol="psi", least=0.08, most=0.5)
    mean_diameter: Length | None = key(
        "Mean diameter; chosen if left out", None, symbol="d_m", least=SMALLEST_CONE, most=LARGEST_CONE
    )
    spring_force: Force | None = key(
        "Spring force; found from the torque if left out", None, symbol="N", least=10, most=50_000
    )
    bore: Length | None = key("Shaft; chosen if left out", None, symbol="d_b", least=10, most=200)

    def check(self) -> None:
        check_power_keys(self.torque, self.power, self.speed)
        if self.spring_force and not self.mean_diameter:
            raise InputError("mean_diameter is missing, and a given spring force needs it. Add it.", "mean_diameter")
        if not (self.torque or self.power or self.spring_force):
            cause = "torque is missing. Give it, or power and speed, or mean_diameter and spring_force."
            raise InputError(cause, "torque")
