"""The kind `key`."""

from cmath import phase
from dataclasses import replace
from math import inf, pi
from typing import ClassVar, Literal

from geomgen.calc import Calculation, Message
from geomgen.calc.choices import without_effect
from geomgen.components.fits import record_fit
from geomgen.components.keyed_hubs import MOST_TORSION, check_shaft_diameter
from geomgen.components.keys import KeywayKeys, ParallelKey, capacity, key_part, size_key
from geomgen.components.shafts.duty import ShaftSize, TorqueKeys, design_torque
from geomgen.errors import InputError
from geomgen.inputs.keys import key
from geomgen.inputs.spec import Spec
from geomgen.inputs.types import Count, Stress
from geomgen.parts.geometry import arc, circle
from geomgen.parts.marks import CircleSize, LinearSize
from geomgen.parts.outlines import polyline, rectangle
from geomgen.parts.part import Part, Scheme
from geomgen.parts.plate import Plate
from geomgen.parts.views import View, centre_cross, curves, region
from geomgen.registry import Kind
from geomgen.standards.fits import limits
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


def size(spec: KeySpec, calc: Calculation) -> list[Part]:
    calc.section("Key")
    torque = design_torque(spec, calc)
    calc = calc.of("key")
    if spec.torque:
        without_effect(spec, "speed", "where the torque is given", calc)
    chosen = size_key(
        torque,
        spec.diameter,
        calc,
        pressure=spec.permissible_pressure,
        shear=spec.permissible_shear,
        longest=spec.hub_length - 2 if spec.hub_length else inf,
        length=spec.length,
        count=spec.keys,
        standard=spec.key_standard,
    )
    check_shaft_diameter(spec.diameter, torque, calc.of(), spec.shaft_shear)
    section = chosen.size
    for name in ("width", "height", "shaft_depth", "hub_depth"):
        calc.result(name, getattr(section, name), "mm")
    calc.result("length", chosen.length, "mm")
    calc.state(
        "Torque that it carries",
        capacity(chosen, spec.permissible_pressure, spec.permissible_shear),
        "N*mm",
        key="key_capacity",
    )
    if spec.hub_length:
        calc.check(
            "key within the hub",
            chosen.length,
            "mm",
            at_most=spec.hub_length - 2,
            cure="use a longer hub",
            id="key_within_hub",
        )
    if chosen.length - section.width > 1.5 * spec.diameter:
        calc.warn("A key longer than 1.5 diameters bears unevenly. Two keys or a thicker shaft would be safer.")
    joint = _joint(chosen, spec.fit)
    calc.figure("The key in shaft and hub", lambda: joint)
    if section.width_deviations:
        without_effect(spec, "fit", "on an ANSI key, whose keyways have its class 2 fit", calc)
    else:
        calc.section("Fits")
        for zone, where in ((spec.fit, "shaft"), (HUB_ZONES[spec.fit], "hub")):
            record_fit(
                calc,
                limits(section.width, zone),
                limits(section.width, "h9"),
                purpose=Message("key in the {where}", where=where),
            )
    return [
        _workshop_key(chosen),
        Part("joint", Message("Keyed joint, {name}", name=chosen.name), Scheme((joint,)), roughness=None),
    ]


def _workshop_key(chosen: ParallelKey) -> Part:
    part = key_part(chosen)
    size = chosen.size
    assert isinstance(part.shape, Plate)
    half = size.width / 2
    length = chosen.length
    marks = (
        LinearSize(0j, complex(length), deviations=(0.0, -0.2 if length <= 28 else -0.3 if length <= 80 else -0.5)),
        LinearSize(complex(length - half, -half), complex(length - half, half), "right", fit="h9"),
    )
    edges = tuple(replace(edge, surface=replace(edge.surface, role="form")) for edge in part.shape.outline)
    shape = replace(part.shape, outline=edges, marks=marks, thickness_fit="h9" if size.height <= 6 else "h11")
    notes = (
        "Both ends fully rounded.",
        Message("Break the long edges by at least {value:g} mm.", value=size.corner_radius or 0.2),
    )
    return replace(
        part,
        name="key",
        title=Message("Parallel key {standard}", standard=part.standard),
        shape=shape,
        notes=notes,
        roughness=3.2,
    )


def _joint(chosen: ParallelKey, fit: str) -> View:
    """A cross-section through one key."""
    size = chosen.size
    radius = chosen.diameter / 2
    half = size.width / 2
    rim = complex(half, (radius**2 - half**2) ** 0.5)
    floor = complex(half, radius - size.shaft_depth)
    roof = complex(half, radius + size.hub_depth)
    angle = phase(rim)
    round_part = arc(0j, radius, pi - angle, 1.5 * pi), arc(0j, radius, -pi / 2, angle)
    shaft, bore = ((*round_part, *polyline(rim, end, -end.conjugate(), -rim.conjugate())) for end in (floor, roof))
    bar = rectangle(-floor.conjugate(), floor + 1j * size.height)
    hub = circle(0j, 1.7 * chosen.diameter + 6)
    lines = (*curves((*shaft, *bore[2:], *bar, *hub)), *centre_cross(0j, 2 * hub[0].radius))
    marks = (
        LinearSize(-roof.conjugate(), roof, "top", fit=size.zone(HUB_ZONES[fit]), deviations=size.width_deviations),
        LinearSize(-floor.conjugate(), floor, "bottom", fit=size.zone(fit), deviations=size.width_deviations),
        LinearSize(-1j * radius, roof, "right", deviations=(size.depth_tolerance, 0.0)),
        LinearSize(-1j * radius, -floor.conjugate(), "left", deviations=(0.0, -size.depth_tolerance)),
        CircleSize(0j, chosen.diameter),
    )
    return View(lines, marks, (region(shaft), region(hub, bore, pattern=1), region(bar, pattern=4)))


KIND = Kind(KeySpec, size, "Parallel key", "A DIN or ANSI key for a torque: length, pressure, shear and fits")
