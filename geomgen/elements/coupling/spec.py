"""The job keys of the kind `coupling`, and those that a shaft with couplings shares."""

from collections.abc import Collection
from typing import ClassVar, Literal

from geomgen.calc import Calculation
from geomgen.calc.choices import without_effect
from geomgen.components.keys import KeywayKeys
from geomgen.components.shafts.duty import ShaftSize, TorqueKeys
from geomgen.inputs.keys import key
from geomgen.inputs.spec import Spec, Table
from geomgen.inputs.types import Number, Stress, Text

CouplingType = Literal["pin-and-bush", "flange"]
STEEL = "C45E"


class CouplingLimits(Table):
    bush_pressure: Stress = key("Permissible pressure on a coupling's rubber bushes", 2.4, least=0.3, most=10)
    pin_bending: Stress = key("Permissible bending stress of its pins, grade 8.8", 160, least=20, most=500)
    bolts: Literal["fitted", "clearance"] = key("A flange coupling's bolts: in shear, or by friction", "fitted")
    bolt_shear: Stress = key("Permissible shear stress of fitted bolts, grade 8.8", 120, least=10, most=400)
    friction: Number = key("Friction between the flanges", 0.15, symbol="mu", least=0.05, most=0.5)


def warn_of_idle_limits(limits: CouplingLimits, types: Collection[CouplingType], calc: Calculation) -> None:
    """`types` are those of the job's couplings."""
    if "pin-and-bush" not in types:
        without_effect(limits, "bush_pressure pin_bending", "without a pin-and-bush coupling", calc)
    if "flange" not in types:
        without_effect(limits, "bolts bolt_shear friction", "without a flange coupling", calc)
    elif limits.bolts == "fitted":
        without_effect(limits, "friction", "with fitted bolts", calc)
    else:
        without_effect(limits, "bolt_shear", "with clearance bolts", calc)


class _CouplingKeys(TorqueKeys):
    type: CouplingType = key("Type", "pin-and-bush")
    bore: ShaftSize | None = key("Bore; from the torque if left out", None, symbol="d", least=10, most=230)
    second_bore: ShaftSize | None = key("Bore of the other half; the same if left out", None, least=10, most=230)
    size: Text = key("Size, such as MUVP-250 or A40; chosen if left out", "")
    shaft_shear: Stress | None = key(
        "Permissible torsion of the shaft; if left out, 25 MPa to choose a bore and 60 to check one",
        None,
        least=5,
        most=300,
    )
    key_pressure: Stress | None = key(
        "Permissible flank pressure of the keys; if left out, 100 MPa, or less in a soft material",
        None,
        symbol="p_p",
        least=5,
        most=1000,
    )
    material: Text = key("Material of the halves", STEEL)


class CouplingSpec(KeywayKeys, CouplingLimits, _CouplingKeys, Spec):
    """Method: the smallest size that takes the bores and the torque and passes its checks. Pin-and-bush: the pressure
    on the bushes and the bending of the pins. Flange: fitted bolts in shear and bearing, or clearance bolts by friction
    with a safety of 1.3 against slipping. Each half has a key, and a set screw on it. Its material sets the pressure at
    its key and holes, the stress in its flange and the highest rim speed. A bore that you give is checked for the
    shaft's torsion.

    Limits: both tables (after GOST 21424 and DIN 116) are recalled and not confirmed, so check a size with its maker
    before ordering. Flanges, hubs and pins, and all sizes above 4000 N·m or 95 mm (pin-and-bush) and 5800 N·m or
    100 mm (flange), are of our own proportions. Misalignment, torsional vibration and balance are not checked.
    """

    kind: ClassVar[str] = "coupling"
