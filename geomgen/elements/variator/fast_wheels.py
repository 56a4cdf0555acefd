"""The metal of a variator's disc or cone, whose rim runs much faster than its track."""

from geomgen.calc import Calculation
from geomgen.mechanics.rim_speed import check_rim_speed
from geomgen.parts.materials import family_of

_INSTEAD_OF_GREY_IRON = ("EN-GJS-500-7", "C45")


def metal_for_speed(usual: str, diameter: float, speed: float, calc: Calculation, *, may_change: bool = True) -> str:
    """`may_change` is false where the metal itself is one of the friction pair."""

    def checked(name: str, page: Calculation) -> str:
        page.state("Material", name, key="material")
        check_rim_speed(diameter, speed, name, page, "lower the speeds, narrow the range or use a stronger pair")
        return name

    others = _INSTEAD_OF_GREY_IRON if may_change and family_of(usual) == "grey iron" else ()
    return calc.choose((usual, *others), checked)
