"""A sprocket as a part: its section, its tolerances and what its sheet says."""

from dataclasses import dataclass, replace
from itertools import pairwise
from math import atan, tan, tau

from geomgen.calc import Calculation, Message, rounded_down
from geomgen.components.hubs import bore_surface, chamfer_for
from geomgen.elements.sprocket.body import SprocketBody, hub_fillet, web_fillet
from geomgen.elements.sprocket.tooth import ToothForm
from geomgen.parts.geometry import Outline, arc_about, mapped
from geomgen.parts.marks import AngularSize, Control, Finish, LinearSize, Mark, Radius
from geomgen.parts.materials import material
from geomgen.parts.outlines import Corner, outline
from geomgen.parts.part import Part
from geomgen.parts.surfaces import FORM, PLAIN, Surface, Tolerance
from geomgen.parts.turned import Teeth, Turned
from geomgen.parts.views import Detail
from geomgen.standards.fits import limits
from geomgen.standards.tables import table

_COLOUR = (0.33, 0.47, 0.62)
_HARDENING = {
    "C45": "Teeth induction hardened to 45-50 HRC, 1 to 2 mm deep.",
    "16MnCr5": "Teeth case hardened to 58-62 HRC, CHD 0.6 to 1.0 mm.",
}


@dataclass(frozen=True)
class Tolerances:
    root: float  # the lower deviation of the root diameter and of the size over pins
    radial: float
    axial: float


def tolerances_of(form: ToothForm, calc: Calculation) -> Tolerances:
    root = form.gap.root_diameter
    row = next(row for row in table("sprocket_tolerances") if root <= row.number("up_to"))
    radial = min(
        max(row.number("radial_share") * root + row.number("base"), row.number("radial_least")),
        row.number("radial_most"),
    )
    axial = min(row.number("axial_share") * root + row.number("base"), row.number("axial_most"))
    lower = row.optional("root_deviation") or limits(root, "h11").lower
    return Tolerances(
        calc.state("Lower deviation of the root diameter", lower, "mm", source=row),
        calc.state("Radial run-out of the root circle", rounded_down(radial, 0.01), "mm", source=row),
        calc.state("Axial run-out of the rim", rounded_down(axial, 0.01), "mm", source=row),
    )


def rim_start(form: ToothForm, body: SprocketBody) -> float:
    return (body.length - form.rim_width) / 2 if body.hub == "two-sided" else 0.0


def sprocket_part(
    name: str, title: str, form: ToothForm, body: SprocketBody, tolerances: Tolerances, steel: str
) -> Part:
    chain = form.chain
    profile = _profile(form, body, tolerances)
    root = Surface("root", deviations=(0.0, tolerances.root))
    teeth = Teeth(form.teeth, form.outline, form.gap.pitch_diameter, root=root, detail=_gap_detail(form, tolerances))
    keyways = (
        tuple(replace(body.keyway, angle=body.keyway.angle + i * tau / 3) for i in range(body.keys))
        if body.keyway
        else ()
    )
    shape = Turned(
        profile,
        teeth,
        keyways,
        holes=body.holes,
        marks=_width_marks(form, body),
        details=(_side_detail(form, body, profile),),
    )
    data = (
        ("Chain", chain.designation),
        ("Pitch p", f"{chain.pitch:g}"),
        ("Teeth z", str(form.teeth)),
        ("Roller diameter d1", f"{chain.roller_diameter:g}"),
        ("Tooth form", "ISO 606"),
        ("Size over pins ⌀d1", f"{form.over_pins:.2f} (0/{tolerances.root:g})"),
    )
    notes = [note for grade, note in _HARDENING.items() if steel.upper().startswith(grade.upper())]
    notes += (
        [Message("{value} on the centre line of a tooth.", value="Keyway" if body.keys == 1 else "One keyway")]
        if body.keyway
        else []
    )
    notes += (
        [Message("For {value} {key_name}.", value="a key" if body.keys == 1 else "two keys", key_name=body.key_name)]
        if body.key_name
        else []
    )
    return Part(
        name,
        f"{title} {chain.name}, z = {form.teeth}",
        shape,
        material(steel, _COLOUR),
        notes=tuple(notes),
        table=data,
        flat=True,
    )


def _profile(form: ToothForm, body: SprocketBody, tolerances: Tolerances) -> Outline:
    first = rim_start(form, body)
    last = first + form.rim_width
    middle = first + form.rim_width / 2
    right = _side(form, body, body.length, last, middle + body.web / 2)
    left = _side(form, body, 0.0, first, middle - body.web / 2)[::-1]
    left[-1] = replace(left[-1], surface=bore_surface(body.fit))
    rim = _rim(form, first)
    rim[-1] = replace(
        rim[-1], surface=Surface("side", roughness=3.2, tolerances=(Tolerance("runout", tolerances.axial, ("A",)),))
    )
    if body.hub_diameter:
        right[1] = replace(right[1], surface=Surface("hub"))
    return outline(*right, *rim, *left)


def _side(form: ToothForm, body: SprocketBody, end: float, rim: float, web: float) -> list[Corner]:
    """From the bore outward, to below the teeth."""
    bore = body.bore / 2
    hub = body.hub_diameter / 2
    wall = (hub or form.gap.root_diameter / 2) - bore
    chamfer = min(
        chamfer_for(body.bore),
        rounded_down(min(wall, body.length) / 4, 0.1),
        body.keyway.depth / 2 if body.keyway else 9,
    )
    corners = [Corner(end, bore, chamfer=chamfer)]
    stands_out = abs(end - rim)
    if body.web:
        fillet = web_fillet(form, body.web)
        corners += [Corner(end, hub, chamfer=chamfer * (stands_out > 2)), Corner(web, hub, fillet=fillet)]
        return [*corners, Corner(web, body.rim_diameter / 2, fillet=fillet), Corner(rim, body.rim_diameter / 2)]
    if stands_out > 1e-6:
        fillet = min(hub_fillet(form), rounded_down(min(stands_out, form.gap.root_diameter / 2 - hub) / 2, 0.1))
        corners += [Corner(end, hub, chamfer=chamfer * (stands_out > 2 * chamfer)), Corner(rim, hub, fillet=fillet)]
    return corners


def _rim(form: ToothForm, first: float) -> list[Corner]:
    """The strands from right to left."""
    chain = form.chain
    tip = form.tip_diameter / 2
    depth, height = form.relief
    bulge = tan(atan(depth / height) / 2)
    groove = rounded_down(form.shroud_diameter, 0.1) / 2
    corners: list[Corner] = []
    for strand in reversed(range(chain.strands)):
        left = first + strand * chain.transverse_pitch
        corners += [
            Corner(left + form.width, tip - height, FORM, bulge=bulge),
            Corner(left + form.width - depth, tip, Surface("tip")),
            Corner(left + depth, tip, FORM, bulge=bulge),
            Corner(left, tip - height, FORM if strand else PLAIN),
        ]
        if strand:
            corners += [
                Corner(left, groove, Surface("groove")),
                Corner(left - chain.transverse_pitch + form.width, groove, FORM),
            ]
    return corners


def _width_marks(form: ToothForm, body: SprocketBody) -> tuple[Mark, ...]:
    chain = form.chain
    y = form.tip_diameter / 2 - form.relief[1]
    lefts = [complex(rim_start(form, body) + strand * chain.transverse_pitch, y) for strand in range(chain.strands)]
    count = f"{chain.strands}× " if chain.strands > 1 else ""
    pitches = [LinearSize(a, b, "top") for a, b in pairwise(lefts)]
    if body.web:
        web = complex(rim_start(form, body) + (form.rim_width - body.web) / 2, -body.rim_diameter / 2 + body.web)
        pitches.append(LinearSize(web, web + body.web))
    return (LinearSize(lefts[-1], lefts[-1] + form.width, "top", text=count + "{}", fit="h14"), *pitches)


def _side_detail(form: ToothForm, body: SprocketBody, profile: Outline) -> Detail:
    depth, height = form.relief
    left = rim_start(form, body)
    tip = form.tip_diameter / 2
    relief = min((edge for edge in profile if edge.bulge and edge.surface == FORM), key=lambda edge: edge.end.real)
    marks = (Radius(relief), LinearSize(complex(left, tip - height), complex(left + depth, tip), "top"))
    return Detail(
        complex(left + form.width / 2, tip - 0.55 * height), 0.62 * abs(complex(form.width, 1.3 * height)), marks
    )


def _gap_detail(form: ToothForm, tolerances: Tolerances) -> Detail:
    gap = form.gap
    seat, flank = mapped(gap.half(form.tip_diameter), turn=1j)
    other_end = -seat.end.conjugate()
    centre = gap.seat_centre * 1j
    whole_seat = arc_about(centre, other_end, seat.end)
    marks = (
        AngularSize(centre, seat.end, other_end),
        Radius(whole_seat),
        Radius(flank),
        Control(whole_seat.part(0.45, 0.55), (Tolerance("runout", tolerances.radial, ("A",)),)),
        Finish(flank.mapped(turn=-1, mirror=True).reversed(), 3.2, (flank,)),
    )
    return Detail(0.25j * (form.tip_diameter + gap.root_diameter), 0.68 * form.chain.pitch, marks)
