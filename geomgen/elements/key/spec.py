"""The job keys of the kind `key`."""

from typing import ClassVar, Literal

from geomgen.components.keyed_hubs import MOST_TORSION
from geomgen.components.keys import KeywayKeys
from geomgen.components.shafts.duty import ShaftSize, TorqueKeys
from geomgen.errors import InputError
from geomgen.inputs.keys import key
from geomgen.inputs.spec import Spec
from geomgen.inputs.types import Count, Stress
from geomgen.standards.keys import key_size

HUB_ZONES = {"P9": "P9", "N9": "JS9", "H9": "D10"}  # by the shaft's: a tight, an easy and a sliding seat


class _KeyKeys(TorqueKeys):
    diameter: ShaftSize = key("Diameter of the shaft", symbol="d", least=6, most=500)
    hub_length: ShaftSize | None = key("Length of the hub; the key must end 2 mm within it", None, most=2000)
    length: ShaftSize | None = key(
        "Length of the key; the shortest that will do if left out", None, symbol="l", most=400
    )
    keys: Count | None = key("Number of keys; two at 120° if one would outgrow the hub", None, most=2)
    permissible_pressure: Stress = key("Permissible flank pressure", 100, symbol="p_p", least=5, most=1000)
    permissible_shear: Stress = key("Permissible shear stress", 60, symbol="tau_p", least=5, most=1000)
    shaft_shear: Stress = key("Permissible torsion of the shaft", MOST_TORSION, least=5, most=1000)
    fit: Literal["P9", "N9", "H9"] = key("Zone of the shaft's keyway: tight, easy or sliding", "P9")


class KeySpec(KeywayKeys, _KeyKeys, Spec):
    """Method: the section and both depths are those of DIN 6885-1 for the diameter, or of ANSI B17.1 for an inch size.
    The bearing length is sized on the shaft's flank, on the hub's flank and in shear; the round ends are added, and the
    next standard length is taken. If one key would outgrow the hub, two stand at 120° and carry as 1.5.

    Limits: round-ended keys of form A, on shafts of 6 to 500 mm. The pressure is taken as even along the key, and the
    friction of the fit is left out, so this is not the detailed proof of DIN 6892. The shaft is checked for torsion
    alone. The solid's edges are sharp.
    """

    kind: ClassVar[str] = "key"

    def check(self) -> None:
        super().check()
        size = key_size(self.diameter, self.key_standard)
        if self.length and self.length < size.width + 1:
            cause = "length = {length:g} mm leaves no straight flank on a key {width:g} mm wide."
            cure = "Use {shortest:g} mm or more."
            raise InputError(cause, "length", cure=cure, length=self.length, width=size.width, shortest=size.shortest)
