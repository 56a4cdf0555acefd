"""A fit worked out step by step, with its zone diagram."""

from geomgen.calc import Calculation, Message, formula
from geomgen.errors import InputError, blaming
from geomgen.messages import joined
from geomgen.parts.geometry import Segment
from geomgen.parts.marks import Label, LinearSize, Mark
from geomgen.parts.outlines import rectangle
from geomgen.parts.views import Curve, View, curves, region
from geomgen.standards.fits import Fit, Limits, limits

_KINDS = {
    "clearance": Message("clearance"),
    "transition": Message("transition"),
    "interference": Message("interference"),
}


@formula("C_max", "um", "ISO 286-1")
def largest_clearance(ES: float, ei: float) -> float:
    """Largest clearance; an interference if negative"""
    return ES - ei


@formula("C_min", "um", "ISO 286-1")
def smallest_clearance(EI: float, es: float) -> float:
    """Smallest clearance; an interference if negative"""
    return EI - es


def microns(length: float) -> float:
    return round(length * 1000, 6)


def signed(length: float) -> str:
    return f"{microns(length):+g}" if length else "0"


def fit_name(*zones: Limits) -> str:
    return f"⌀{zones[0].size:g} {'/'.join(zone.zone for zone in zones)}"


def shaft_zone(size: float, zone: str, key: str) -> Limits:
    """The limits of the zone that the job's `key` gives to a shaft."""
    with blaming(key):
        found = limits(size, zone)
    if found.is_hole:
        raise InputError(
            "{name} = {zone} is a hole's zone. Write it in small letters, as k6.", key, name=key, zone=zone
        )
    return found


def fit_kind(hole: Limits, shaft: Limits) -> Message:
    return _KINDS[Fit(hole, shaft).kind]


def _row(zone: Limits) -> tuple[str, ...]:
    deviations = signed(zone.upper), signed(zone.lower), f"{microns(zone.tolerance):g}"
    part = Message("hole") if zone.is_hole else Message("shaft")
    return part, zone.zone, *deviations, f"{zone.largest:.10g}", f"{zone.smallest:.10g}"


def record_fit(calc: Calculation, *zones: Limits, purpose: str = "") -> None:
    """The limits of a hole, a shaft, or both in that order; their clearances; and the diagram as a figure."""
    header = ("Part", "Zone", "Upper, µm", "Lower, µm", "Tolerance, µm", "Largest, mm", "Smallest, mm")
    name = joined(", ", (fit_name(*zones), purpose)) if purpose else fit_name(*zones)
    calc.table(Message("Limits of {name}", name=name), header, map(_row, zones))
    calc.rests_on(*(row for zone in zones for row in zone.rows))
    if len(zones) == 2:
        hole, shaft = zones
        calc.step(largest_clearance, ES=microns(hole.upper), ei=microns(shaft.lower))
        calc.step(smallest_clearance, EI=microns(hole.lower), es=microns(shaft.upper))
        calc.state("Kind of fit", fit_kind(hole, shaft))
    calc.figure(Message("Tolerance zones of {name}, in µm", name=name), lambda: zone_diagram(*zones))


def zone_diagram(*zones: Limits, paper_size: float = 125.0) -> View:
    """Deviations in µm about the zero line, so that its dimensions read in µm."""
    levels = [0.0, *(microns(deviation) for zone in zones for deviation in (zone.upper, zone.lower))]
    step = (max(levels) - min(levels)) * 0.42
    width = step * (1 + 2.4 * len(zones))
    lines = [Curve(Segment(0j, complex(width)), "thin")]
    marks: list[Mark] = [Label(0j, f"0 = ⌀{zones[0].size:g}")]
    boxes = []
    edges = []
    for index, zone in enumerate(zones):
        left = step * (1.1 + 2.4 * index)
        low = complex(left, microns(zone.lower))
        high = complex(left + 1.2 * step, microns(zone.upper))
        boxes.append(region(rectangle(low, high), pattern=index))
        lines += curves(rectangle(low, high))
        edges.append((low, high))
        upper, lower = ("ES", "EI") if zone.is_hole else ("es", "ei")
        marks += [
            Label(complex(left + 0.6 * step, high.imag), f"{zone.zone}: {upper} = {signed(zone.upper)}"),
            Label(complex(left + 0.6 * step, low.imag), f"{lower} = {signed(zone.lower)}"),
        ]
    if len(zones) == 2:
        (hole_low, hole_high), (shaft_low, shaft_high) = edges
        kind = Fit(*zones).kind
        loosest = "{} least interference" if kind == "interference" else "{} most clearance"
        tightest = "{} least clearance" if kind == "clearance" else "{} most interference"
        loose = LinearSize(hole_high, shaft_low, "left", text=loosest)
        tight = LinearSize(hole_low, shaft_high, "right", text=tightest)
        marks += [size for size in (loose, tight) if size.value > 1e-6]
    return View(tuple(lines), tuple(marks), tuple(boxes), paper_size=paper_size, to_scale=False)
