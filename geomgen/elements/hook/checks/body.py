"""The stresses of a hook's sections under the load at rest. Each check gives the highest that it found."""

from dataclasses import dataclass
from math import cos, pi, sin
from typing import Any

from geomgen.calc import Calculation
from geomgen.elements.hook import formulas as f
from geomgen.elements.hook.layout import Trapezoid

_WITH_SHEAR = 140 / 160  # the permissible stress where there is shear, as a share
LARGER_HOOK = "use a larger hook"
HORN_SHARE = f.horn_force(1.0, pi / 4)  # of the load, with slings at 45°


@dataclass(frozen=True)
class CurvedBeam:
    area: float
    inner_distance: float
    radius: float
    factor: float
    throat: float

    def opened_by(self, force: float, calc: Calculation, key: str = "") -> float:
        return calc.step(
            f.inner_stress, key, F=force, e_i=self.inner_distance, k=self.factor, A=self.area, D=self.throat
        )

    def fibre(self, force: float, moment: float, radius: float, calc: Calculation, label: str, key: str = "") -> float:
        shape: dict[str, Any] = {"A": self.area, "r": self.radius, "k": self.factor}
        return calc.step(f.fibre_stress, key, label=label, N=force, M=moment, r_f=radius, **shape)


def curved(section: Trapezoid, throat: float, calc: Calculation) -> CurvedBeam:
    sizes: dict[str, Any] = {"b_i": section.inner_width, "b_o": section.outer_width, "h": section.depth}
    area = calc.step(f.section_area, **sizes)
    distance = calc.step(f.inner_distance, **sizes)
    radius = calc.step(f.centroid_radius, D=throat, e_i=distance)
    factor = calc.step(f.curvature_factor, r=radius, A=area, D=throat, **sizes)
    return CurvedBeam(area, distance, radius, factor, throat)


def check_single(
    load: float, throat: float, main: Trapezoid, bottom: Trapezoid, slings: float, limit: float, calc: Calculation
) -> float:
    calc.section("Horizontal section, A-A")
    beam = curved(main, throat, calc)
    calc.result("curvature_factor", beam.factor)
    inner = _inner_fibre(beam.opened_by(load, calc, "inner_stress"), limit, calc)
    beam.fibre(load, load * beam.radius, throat / 2 + main.depth, calc, "Stress in the outer fibre", "outer_stress")
    calc.section("Bottom section, B-B")
    beam = curved(bottom, throat, calc)
    return max(inner, _with_shear(beam, calc.step(f.opening_force, Q=load, gamma=slings), load, limit, calc))


def check_ramshorn(
    load: float, throat: float, main: Trapezoid, slings: float, limit: float, calc: Calculation
) -> float:
    calc.section("Section across the sling, A-A")
    beam = curved(main, throat, calc)
    force = calc.step(f.horn_force, "horn_force", Q=load, gamma=slings)
    inner = _inner_fibre(beam.opened_by(force, calc, "inner_stress"), limit, calc)
    calc.section("Bottom section, B-B")
    return max(inner, _with_shear(beam, force * sin(slings), force * cos(slings), limit, calc))


def check_eye(load: float, throat: float, main: Trapezoid, limit: float, calc: Calculation) -> float:
    calc.section("The ring's sides, A-A")
    beam = curved(main, throat, calc)
    moment = calc.step(f.ring_side_moment, Q=load, r=beam.radius)
    side = beam.fibre(load / 2, moment, throat / 2, calc, "Stress in the inner fibre", "inner_stress")
    _inner_fibre(side, limit, calc)
    calc.section("Under the load, B-B")
    moment = calc.step(f.ring_moment, Q=load, r=beam.radius)
    fibres = ("Stress in the inner fibre", throat / 2), ("Stress in the outer fibre", throat / 2 + main.depth)
    worst = max(abs(beam.fibre(0.0, -moment, radius, calc, label)) for label, radius in fibres)
    return max(side, _bottom_section(calc.result("bottom_stress", worst, "MPa"), limit, calc))


def _with_shear(beam: CurvedBeam, opening: float, shear: float, limit: float, calc: Calculation) -> float:
    stress = calc.step(f.with_shear, "bottom_stress", sigma_i=beam.opened_by(opening, calc), V=shear, A=beam.area)
    return _bottom_section(stress, _WITH_SHEAR * limit, calc)


def _inner_fibre(stress: float, limit: float, calc: Calculation) -> float:
    calc.check("inner fibre", stress, "MPa", at_most=limit, cure=LARGER_HOOK, id="inner_fibre")
    return stress


def _bottom_section(stress: float, limit: float, calc: Calculation) -> float:
    calc.check("bottom section", stress, "MPa", at_most=limit, cure=LARGER_HOOK, id="bottom_section")
    return stress
