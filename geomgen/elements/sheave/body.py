"""The web and rim of a sheave, under the rope's pressure and its pull to the side."""

from dataclasses import replace
from math import pi, sin, sqrt

from geomgen.calc import Calculation, Radians, formula
from geomgen.elements.sheave.layout import Sheave
from geomgen.elements.sheave.parts import HOLES
from geomgen.mechanics.body_strength import web_bending
from geomgen.mechanics.hoisting_loads import FLEET_LIMIT, Loading

# MPa under the design load, which turns with the sheave. Our own: 0.3 of the tensile strength.
_PERMISSIBLE = {"EN-GJL-250": 75.0, "EN-GJS-500": 150.0, "GE240": 135.0, "S355J2": 140.0}


@formula("H", "N")
def side_force(F: float, gamma: Radians) -> float:
    """Force to the side, at the greatest fleet angle"""
    return F * sin(gamma)


@formula("M", "N*mm")
def tilting_moment(H: float, D: float) -> float:
    """Moment on the web, with the two falls pulling to opposite sides"""
    return H * D


@formula("sigma_c", "MPa")
def spoke_pressure(F: float, d_c: float, z: int, d_h: float, t: float) -> float:
    """Pressure between two holes, from the rope on that share of the rim"""
    return 2 * F * sin(pi / z) / ((pi * d_c / z - d_h) * t)


@formula("sigma", "MPa")
def web_stress(sigma_c: float, sigma_b: float) -> float:
    """Stress in the web"""
    return sigma_c + sigma_b


@formula("sigma_f", "MPa")
def flank_stress(H: float, h: float, D_r: float, t: float) -> float:
    """Bending of the groove's flank, over the half chord that the rope touches"""
    return 3 * H * h / (sqrt(h * (D_r + h)) * t**2)


def design_body(blank: Sheave, materials: list[str], force: float, loading: Loading, calc: Calculation) -> Sheave:
    """The thinnest web, in the first of `materials` that will do."""
    options = (replace(blank, material=name, web_thickness=web) for name in materials for web in blank.rim.webs)
    return calc.choose(options, lambda sheave, page: _checked(sheave, force, loading, page))


def _checked(sheave: Sheave, force: float, loading: Loading, calc: Calculation) -> Sheave:
    rim = sheave.rim
    cure = "use a thicker rope, a larger sheave or a stronger material"
    calc.state("Material", sheave.material, key="material")
    most = calc.state("Permissible stress", _PERMISSIBLE[sheave.material], "MPa", symbol="sigma_p", source="our own")
    web = calc.state("Thickness of the web", sheave.web_thickness, "mm", symbol="t", key="web_thickness")
    pull = loading.on(force, calc, "Design force in the rope")
    side = calc.step(side_force, F=pull, gamma=FLEET_LIMIT)
    moment = calc.step(tilting_moment, H=side, D=sheave.diameter)
    bending = calc.step(web_bending, M=moment, d_h=sheave.hub_diameter, d_r=sheave.under_rim, t=web)
    pressure = calc.step(spoke_pressure, F=pull, d_c=sheave.hole_circle, z=HOLES, d_h=sheave.hole, t=web)
    stress = calc.step(web_stress, "web_stress", sigma_c=pressure, sigma_b=bending)
    calc.check("web", stress, "MPa", at_most=most, cure=cure, id="web")
    stress = calc.step(flank_stress, H=side, h=rim.depth, D_r=sheave.root_diameter, t=rim.flank)
    calc.check("groove's flanks", stress, "MPa", at_most=most, cure=cure, id="flanks")
    return sheave
