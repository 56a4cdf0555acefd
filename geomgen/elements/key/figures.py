"""The keyed joint in cross-section."""

from cmath import phase
from math import pi

from geomgen.components.keys import ParallelKey
from geomgen.elements.key.spec import HUB_ZONES
from geomgen.parts.geometry import arc, circle
from geomgen.parts.marks import CircleSize, LinearSize
from geomgen.parts.outlines import polyline, rectangle
from geomgen.parts.views import View, centre_cross, curves, region


def joint_figure(chosen: ParallelKey, fit: str) -> View:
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
