"""What the variators with a shifted wheel share."""

from collections.abc import Callable
from math import sin
from typing import TypeVar

from geomgen.calc import Calculation, Message, Radians, formula, rounded_up
from geomgen.elements.variator.spec import VariatorSpec
from geomgen.errors import InputError
from geomgen.mechanics.body_strength import permissible
from geomgen.parts.assembly import Assembly, Component, Projection
from geomgen.parts.part import Part

T = TypeVar("T")
LARGEST = 3000.0
SLIDING = 0.15  # the most that the speed at a wheel's edge may differ from that at its middle
THICKER = (1.0, 1.2, 1.4, 1.7, 2.0, 2.5, 3.0, 4.0)


@formula("sigma", "MPa", "our own, after the cantilever plate")
def local_bending(F_n: float, s: float) -> float:
    """Bending of a wall under a force at one place"""
    return 3 * F_n / s**2


@formula("s")
def edge_sliding(b: float, x: float, gamma: Radians) -> float:
    """Sliding at the wheel's edges, as a share of its speed"""
    return b * sin(gamma) / (2 * x)


def smallest(spec: VariatorSpec, work: Callable[[float, Calculation], T | None], calc: Calculation) -> T:
    """`work` takes the least working diameter, and gives nothing if the hubs find no room."""
    for size in [spec.least_diameter] if spec.least_diameter else range(40, 1001, 2):
        if work(float(size), trial := Calculation()) is not None and (trial.ok or spec.least_diameter):
            result = work(float(size), calc)
            assert result is not None
            return result
    if spec.least_diameter:
        cause = "least_diameter leaves no room for the hubs, or gives parts over {largest:g} mm. Change it."
        raise InputError(cause, "least_diameter", largest=LARGEST)
    cause = "power needs parts over {largest:g} mm. Use a stronger pair, a faster input or a belt."
    raise InputError(cause, "power", largest=LARGEST)


def variator_assembly(
    spec: VariatorSpec, components: list[Component], views: tuple[Projection, ...], note: str
) -> Part:
    data = (
        ("Power", f"{spec.power:.4g} kW"),
        ("Input", f"{spec.speed:.4g} rpm"),
        (
            "Output",
            Message(
                "{least_speed:.4g} to {greatest_speed:.4g} rpm",
                least_speed=spec.least_speed,
                greatest_speed=spec.greatest_speed,
            ),
        ),
    )
    notes = "Shown at the least output speed.", note
    return Part("assembly", "Variator", Assembly(tuple(components), views), notes=notes, table=data, sheet="A3")


def wall_under_track(metal: str, usual: float, force: float, calc: Calculation) -> float:
    """The thickness under a track that the pressing force does not break through."""

    def checked(thickness: float, page: Calculation) -> float:
        page.state("Thickness under the track", thickness, "mm", symbol="s", key="wall")
        stress = page.step(local_bending, F_n=force, s=thickness)
        most = permissible(metal).stress
        page.check("bending under the track", stress, "MPa", at_most=most, cure="use a stronger pair", id="wall_stress")
        return thickness

    return calc.choose((rounded_up(share * usual) for share in THICKER), checked)
