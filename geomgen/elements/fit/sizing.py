"""The kind `fit`."""

from dataclasses import replace
from typing import ClassVar

from geomgen.calc import Calculation, Message
from geomgen.components.fits import fit_name, microns, record_fit, signed, zone_diagram
from geomgen.errors import blaming
from geomgen.inputs.keys import key
from geomgen.inputs.spec import Spec
from geomgen.inputs.types import Text
from geomgen.parts.part import Part, Scheme
from geomgen.registry import Kind
from geomgen.standards import fits


class FitSpec(Spec):
    """Method: standard tolerances and fundamental deviations from the tables of ISO 286-1, with its rules for holes.

    Limits: every letter and IT01 to IT18, to 3150 mm, where the standard defines them. js and JS are exactly half the
    tolerance each way. The pressure of an interference fit is not calculated.
    """

    kind: ClassVar[str] = "fit"

    fit: Text = key("Size in mm with the zone of the hole, the shaft, or both; such as 40 H7/k6")


def size(spec: FitSpec, calc: Calculation) -> list[Part]:
    with blaming("fit"):
        nominal, *names = fits.read_designation(spec.fit)
        zones = [fits.limits(nominal, name) for name in names if name]
    calc.section("Limits and clearances")
    calc.state("Nominal size", nominal, "mm", symbol="D", key="size")
    record_fit(calc, *zones)
    table: list[tuple[str, str]] = []
    for zone in zones:
        name = "hole" if zone.is_hole else "shaft"
        calc.result(f"{name}.zone", zone.zone)
        for quantity in ("upper", "lower", "tolerance", "largest", "smallest"):
            calc.result(f"{name}.{quantity}", getattr(zone, quantity), "mm")
        table += [
            (
                Message("{name} {zone}, limits", name=name.title(), zone=zone.zone),
                Message("{smallest:.10g} to {largest:.10g} mm", smallest=zone.smallest, largest=zone.largest),
            ),
            (Message("{name} {zone}, tolerance", name=name.title(), zone=zone.zone), f"{microns(zone.tolerance):g} µm"),
        ]
    if len(zones) == 2:
        pair = fits.Fit(*zones)
        calc.result("largest_clearance", pair.largest_clearance, "mm")
        calc.result("smallest_clearance", pair.smallest_clearance, "mm")
        calc.result("fit", pair.kind)
        table += [
            (
                "Clearance",
                Message(
                    "{signed} to {signed2} µm",
                    signed=signed(pair.smallest_clearance),
                    signed2=signed(pair.largest_clearance),
                ),
            ),
            ("Kind of fit", pair.kind),
        ]
    view = replace(zone_diagram(*zones), title=fit_name(*zones))
    return [
        Part(
            "fit",
            Message("Fit {fit_name}", fit_name=fit_name(*zones)),
            Scheme((view,)),
            notes=("Deviations in µm, to ISO 286.",),
            table=tuple(table),
        )
    ]


KIND = Kind(FitSpec, size, "Fit to ISO 286", "Limits, clearances and the zone diagram of an ISO 286 fit")
