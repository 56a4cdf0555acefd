"""The contact of two friction wheels: the pair of materials, the pressing force and the check of the track."""

from dataclasses import dataclass
from math import sqrt

from geomgen.calc import Calculation, formula
from geomgen.calc.choices import given_or_listed, named_row
from geomgen.errors import InputError
from geomgen.inputs.keys import key
from geomgen.inputs.spec import Table
from geomgen.inputs.types import LineLoad, Number, Stress, Text
from geomgen.mechanics.stresses import line_contact_stress
from geomgen.parts.materials import material
from geomgen.parts.part import Material
from geomgen.parts.surfaces import Surface, Tolerance

_METALS = {"iron": "EN-GJL-250", "steel": "100Cr6"}
HERTZ = 0.418


class ContactKeys(Table):
    pair: Text = key("Materials, such as iron-iron, steel-steel-oiled, textolite-steel or rubber-iron", "iron-iron")
    friction: Number | None = key("Friction coefficient; the pair's if left out", None, symbol="mu", least=0.01, most=1)
    slip_safety: Number = key("Safety against slipping", 1.5, symbol="nu", least=1, most=5)
    elastic_modulus: Stress | None = key(
        "Reduced modulus of a metal pair; the pair's if left out", None, symbol="E", least=1000, most=700_000
    )
    permissible_pressure: Stress | None = key(
        "Permissible Hertz pressure of a metal pair; the pair's if left out",
        None,
        symbol="sigma_p",
        least=10,
        most=3000,
    )
    line_load: LineLoad | None = key(
        "Permissible line load of a lining; the pair's if left out", None, symbol="q_p", least=0.5, most=500
    )


@formula("F_n", "N")
def pressing_force(nu: float, T1: float, mu: float, r1: float) -> float:
    """Normal force"""
    return nu * T1 / (mu * r1)


@formula("q", "N/mm")
def line_load(F_n: float, b: float) -> float:
    """Line load"""
    return F_n / b


@dataclass(frozen=True)
class Contact:
    friction: float
    safety: float
    modulus: float  # 0 for a lining
    limit: float  # the Hertz pressure, or a lining's line load
    metal: str
    lining: str

    def greatest_force(self, width: float, curvature_radius: float) -> float:
        if self.lining:
            return self.limit * width
        return (self.limit / HERTZ) ** 2 * width * curvature_radius / self.modulus

    def check_track(self, calc: Calculation, force: float, width: float, curvature_radius: float) -> None:
        cure = "use larger or wider wheels, or a stronger pair"
        if self.lining:
            calc.check(
                "line load",
                calc.step(line_load, F_n=force, b=width),
                "N/mm",
                at_most=self.limit,
                cure=cure,
                id="line_load",
            )
        else:
            stress = calc.step(
                line_contact_stress, "contact_stress", F=force, E=self.modulus, b=width, rho=curvature_radius
            )
            calc.check("contact stress", stress, "MPa", at_most=self.limit, cure=cure, id="contact_stress")

    def lining_thickness(self, diameter: float) -> float:
        return float(min(12, max(3, round(sqrt(diameter) / 2)))) if self.lining else 0.0

    @property
    def grade(self) -> str:
        return _METALS.get(self.metal, self.metal)

    def body_material(self, colour: tuple[float, float, float] | None = None) -> Material:
        return material(self.grade, colour)

    @property
    def lining_material(self) -> Material:
        return material(self.lining.capitalize())

    @property
    def notes(self) -> tuple[str, ...]:
        return ("Track hardened to 58-62 HRC.",) if self.metal == "steel" else ()


def choose_contact(spec: ContactKeys, calc: Calculation) -> Contact:
    row = named_row("friction_pairs", spec.pair, "pair")
    first, second = ([*row.text("name").split("-"), "steel"])[:2]
    is_lined = row.optional("line_load") is not None
    for name in ("elastic_modulus", "permissible_pressure") if is_lined else ("line_load",):
        if getattr(spec, name):
            nature = "is lined, and is rated by line_load" if is_lined else "is metal, and is rated by Hertz pressure"
            cause = "{name} does not apply: {name2} {nature}. Leave it out, or change pair."
            raise InputError(cause, name, name=name, name2=row.text("name"), nature=nature)
    calc.section("Materials")
    calc.state("Pair", row.text("name"), source=row)
    friction = given_or_listed(calc, spec.friction, row, "friction", "Friction coefficient", symbol="mu")
    if is_lined:
        limit = given_or_listed(calc, spec.line_load, row, "line_load", "Permissible line load", "N/mm", "q_p")
        return Contact(friction, spec.slip_safety, 0.0, limit, second, first)
    modulus = given_or_listed(calc, spec.elastic_modulus, row, "elastic_modulus", "Reduced modulus", "MPa", "E")
    limit = given_or_listed(
        calc, spec.permissible_pressure, row, "contact_stress", "Permissible pressure", "MPa", "sigma_p"
    )
    return Contact(friction, spec.slip_safety, modulus, limit, second, "")


def track(diameter: float, name: str = "track") -> Surface:
    """A running surface, true to the bore."""
    runout = 0.02 if diameter <= 120 else 0.03 if diameter <= 260 else 0.05 if diameter <= 800 else 0.08
    return Surface(name, roughness=0.8, tolerances=(Tolerance("runout", runout, ("A",)),))
