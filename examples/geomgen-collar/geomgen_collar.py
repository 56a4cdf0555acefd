"""A thrust collar, as an example of a kind in a package of its own."""

from math import pi, sqrt
from typing import ClassVar

from geomgen import authoring as gg

THINNEST_WALL = gg.Allowance("Least wall", 2)
USUAL_DIAMETER = gg.Proportion("Least outer diameter, where it is chosen", {"bore": 1}, plus=8)
WIDTH = gg.Proportion("Width", {"diameter": 0.25})


class CollarSpec(gg.Spec):
    kind: ClassVar[str] = "collar"

    force: gg.Force = gg.key("Axial force", symbol="F")
    bore: gg.Length = gg.key("Bore", symbol="d", least=6, most=300)
    pressure: gg.Stress = gg.key("Permissible pressure on the face", 4, symbol="p_p", least=0.1)
    diameter: gg.Length | None = gg.key("Outer diameter; chosen if left out", None, symbol="D")


@gg.formula("D_min", "mm", "statics")
def least_diameter(F: float, d: float, p_p: float) -> float:
    """Least outer diameter"""
    return sqrt(4 * F / (pi * p_p) + d**2)


@gg.formula("p", "MPa", "statics")
def face_pressure(F: float, D: float, d: float) -> float:
    """Pressure on the face"""
    return 4 * F / (pi * (D**2 - d**2))


def size(spec: CollarSpec, calc: gg.Calculation) -> list[gg.Part]:
    calc.section("Thrust face")
    least = calc.step(least_diameter, F=spec.force, d=spec.bore, p_p=spec.pressure)
    chosen = max(gg.rounded_up(least), calc.proportion(USUAL_DIAMETER, spec.bore))
    diameter = calc.state("Outer diameter", spec.diameter or chosen, "mm", key="diameter")
    calc.list_proportions(THINNEST_WALL)
    if diameter < (smallest := spec.bore + 2 * THINNEST_WALL):
        cause = "diameter = {diameter:g} mm leaves no wall. Use {smallest:g} mm or more."
        raise gg.InputError(cause, "diameter", diameter=diameter, smallest=smallest)
    pressure = calc.step(face_pressure, "pressure", F=spec.force, D=diameter, d=spec.bore)
    cure = "use a larger diameter"
    calc.of("collar").check("face pressure", pressure, "MPa", at_most=spec.pressure, cure=cure, id="face_pressure")

    width = calc.proportion(WIDTH, diameter)
    face = gg.Surface("face", roughness=0.8, tolerances=(gg.Tolerance("runout", 0.02, ("A",)),))
    section = gg.outline(
        gg.Corner(0, spec.bore / 2, gg.bore_surface("H7"), chamfer=0.5),
        gg.Corner(width, spec.bore / 2, face),
        gg.Corner(width, diameter / 2),
        gg.Corner(0, diameter / 2, chamfer=0.5),
    )
    return [gg.Part("collar", "Thrust collar", gg.Turned(section), gg.material("CuSn12"))]


KIND = gg.Kind(CollarSpec, size, "Thrust collar", "A thrust collar for an axial force", {"force": "8 kN", "bore": 40})
