"""A roller chain as an assembly of inner and outer links. Plate outlines and thicknesses are typical, not a maker's."""

from cmath import phase

from geomgen.parts import space
from geomgen.parts.assembly import Assembly, Component
from geomgen.parts.geometry import Point, arc, arc_about, circle, circles_meet, mapped, unit
from geomgen.parts.materials import material
from geomgen.parts.outlines import rectangle
from geomgen.parts.part import Part
from geomgen.parts.plate import Plate
from geomgen.parts.turned import Turned
from geomgen.standards.chains import Chain

_DARK = material("Steel", (0.25, 0.27, 0.30))
_BRIGHT = material("Steel", (0.75, 0.76, 0.78))
_PLAY = 0.05


def chain_part(chain: Chain, rollers: list[Point]) -> Part:
    """Its middle plane is z = 0. An odd chain's last link stands for the cranked one, and has no plates."""
    ends = list(zip(rollers, rollers[1:] + rollers[:1], strict=True))
    stretch = max(abs(abs(b - a) - chain.pitch) for a, b in ends)
    links, joint = _links(chain, _PLAY + 2 * stretch)
    components = []
    for index, (a, b) in enumerate(ends):
        start = (a + b) / 2 - unit(b - a) * chain.pitch / 2
        is_cranked = index == len(ends) - 1 and len(ends) % 2
        link = joint if is_cranked else links[index % 2]
        components.append(Component(link, space.at((start.real, start.imag, 0.0), spin=phase(b - a))))
    return Part("chain", "Roller chain", Assembly(tuple(components)), _DARK, f"{chain.designation} × {len(rollers)}")


def _links(chain: Chain, play: float) -> tuple[tuple[Part, Part], Part]:
    assert chain.row
    pitch = chain.pitch
    pin = chain.row.number("pin_diameter")
    width = chain.row.number("inner_link_width")
    inner_thickness = (width - chain.inner_width) / 2
    span = (chain.strands - 1) * chain.transverse_pitch
    pin_length = max(chain.row.number("pin_length"), span + width + inner_thickness)
    outer_thickness = min(inner_thickness, (pin_length - span - width) / 2 - 2 * _PLAY)
    if chain.strands > 1:
        outer_thickness = min(outer_thickness, (chain.transverse_pitch - width) / 2 - _PLAY)
    bore = min(pin + play, 0.95 * chain.roller_diameter)
    height = min(chain.plate_height, 0.97 * pitch)
    roller = Part(
        "roller",
        "Roller",
        Turned(rectangle(0.5j * bore, complex(chain.inner_width, chain.roller_diameter / 2))),
        _BRIGHT,
    )
    inner_plate = Part("inner-plate", "Inner plate", _plate(pitch, height, bore, inner_thickness), _DARK)
    outer_plate = Part(
        "outer-plate", "Outer plate", _plate(pitch, max(0.88 * height, 1.2 * pin), pin, outer_thickness), _DARK
    )
    pin_part = Part("pin", "Pin", Turned(rectangle(0j, complex(pin_length, pin / 2))), _BRIGHT, cut=False)
    inner = []
    joint = []
    outer = [Component(pin_part, space.at((x, 0.0, -pin_length / 2))) for x in (0.0, pitch)]
    for middle in (strand * chain.transverse_pitch - span / 2 for strand in range(chain.strands)):
        pair = [Component(roller, space.at((x, 0.0, middle - chain.inner_width / 2))) for x in (0.0, pitch)]
        joint += pair[:1]
        inner += pair + [
            Component(inner_plate, space.at((0.0, 0.0, middle + z))) for z in (-width / 2, chain.inner_width / 2)
        ]
        outer += [
            Component(outer_plate, space.at((0.0, 0.0, middle + z)))
            for z in (-width / 2 - _PLAY - outer_thickness, width / 2 + _PLAY)
        ]
    links = (
        Part("inner-link", "Inner link", Assembly(tuple(inner))),
        Part("outer-link", "Outer link", Assembly(tuple(outer))),
    )
    return links, Part("cranked-link", "Cranked link", Assembly(tuple(joint)))


def _plate(pitch: float, height: float, hole: float, thickness: float) -> Plate:
    radius = height / 2
    waist = 0.75 * pitch
    centres = circles_meet(0j, radius + waist, complex(pitch), radius + waist)
    assert centres
    touch = unit(centres[0]) * radius
    half = (
        arc(0j, radius, phase(touch), 2 * phase(-1) - phase(touch)),
        arc_about(centres[1], touch.conjugate(), pitch - touch),
    )
    return Plate(
        (*half, *mapped(half, complex(pitch), -1)), thickness, (circle(0j, hole), circle(complex(pitch), hole))
    )
