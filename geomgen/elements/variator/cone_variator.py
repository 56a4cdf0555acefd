"""A roller that is shifted between two opposed cones."""

from cmath import rect
from math import cos, degrees, pi, sin, tan

from geomgen.calc import Calculation, Message, Radians, formula, rounded_down, rounded_up
from geomgen.calc.sketches import Sketch
from geomgen.components.friction_wheels.contact import Contact, choose_contact, pressing_force, track
from geomgen.components.friction_wheels.parts import COLOURS, cone_marks
from geomgen.components.friction_wheels.strength import check_track_speed
from geomgen.components.hubs import bore_surface
from geomgen.components.keyed_hubs import Hub, shaft_size, size_hub
from geomgen.elements.variator.fast_wheels import metal_for_speed
from geomgen.elements.variator.spec import SETTINGS, Variator, VariatorSpec
from geomgen.elements.variator.wheel_variators import (
    LARGEST,
    SLIDING,
    edge_sliding,
    smallest,
    variator_assembly,
    wall_under_track,
)
from geomgen.parts import space
from geomgen.parts.assembly import Component, Projection
from geomgen.parts.geometry import Segment
from geomgen.parts.marks import LinearSize, Mark, diameter
from geomgen.parts.materials import family_of, material
from geomgen.parts.outlines import Corner, outline, rectangle
from geomgen.parts.part import Part
from geomgen.parts.surfaces import Surface
from geomgen.parts.turned import HoleCircle, Turned
from geomgen.parts.views import View, curves


@formula("rho", "mm")
def roller_curvature(x: float, gamma: Radians, r: float) -> float:
    """Reduced radius of curvature"""
    return 1 / (cos(gamma) / x + 1 / r)


def _cone(
    name: str,
    small: float,
    large: float,
    length: float,
    hub: Hub,
    contact: Contact,
    force: float,
    top_speed: float,
    calc: Calculation,
) -> Part:
    """Its small end is at z = 0. A casting is cored between two hubs where that leaves a worthwhile hollow."""
    bore = hub.bore / 2
    slope = (large - small) / length
    calc = calc.within(name, Message("Body of the {name} cone", name=name)).of(name)
    metal = metal_for_speed(contact.grade, 2 * large, top_speed, calc, may_change=bool(contact.lining))
    is_cast = family_of(metal) != "steel"
    wall = wall_under_track(metal, max(8.0, 0.12 * large), force, calc) if is_cast else large
    first = rounded_up(max(hub.length, (bore + 12 + wall - small) / slope), 5)
    last = length - hub.length
    inside = [Corner(0, bore, bore_surface(), chamfer=1)]
    # The core is held, and knocked out, through holes in the large end.
    hollow = rounded_down(small + slope * last - wall)
    circle = rounded_up(hollow + hub.diameter / 2)
    opening = rounded_down(min(hollow - hub.diameter / 2 - 4, 0.5 * circle))
    holes: tuple[HoleCircle, ...] = ()
    if is_cast and last - first > 30 and opening >= 15:
        holes = (HoleCircle(4, opening, circle, span=(last, length)),)
        inside += [Corner(first, bore), *(Corner(x, rounded_down(small + slope * x - wall)) for x in (first, last))]
        inside.append(Corner(last, bore, bore_surface()))
    profile = outline(*inside, Corner(length, bore, chamfer=1), Corner(length, large, track(2 * large)), (0, small))
    title = "Driving cone" if name == "driver" else "Driven cone"
    shape = Turned(profile, hub_keyways=hub.keyways, holes=holes, marks=cone_marks(complex(length, large), 1j * small))
    notes = ("Cast hollow; the holes open into the hollow.",) if holes else contact.notes
    return Part(name, title, shape, material(metal, COLOURS[name]), notes=notes)


def cone_variator(spec: VariatorSpec, torque: float, calc: Calculation) -> Variator:
    contact = choose_contact(spec, calc)
    angle = spec.cone_angle

    def work(size: float, page: Calculation) -> tuple[float, float, list[Hub], float] | None:
        page.section("Cones and roller")
        first, second, growth = spec.radii(
            page.state("Least working diameter, and the roller's", size, "mm", key="least_diameter") / 2
        )
        page.state("Least radius of the driver", first, "mm", symbol="x_1", key="driver.least_radius")
        page.state("Least radius of the driven cone", second, "mm", symbol="x_2", key="driven.least_radius")
        page.state("Travel of the roller, along the axes", growth / tan(angle), "mm", key="travel")
        width = page.state(
            "Width of the roller",
            rounded_down(min(0.4 * size, SLIDING * size / sin(angle))),
            "mm",
            symbol="b",
            key="width",
        )
        page.step(edge_sliding, b=width, x=size / 2, gamma=angle)
        force = page.step(pressing_force, "normal_force", nu=contact.safety, T1=torque, mu=contact.friction, r1=first)
        tracks = page.of("driver", "driven", "roller", "lining")
        contact.check_track(tracks, force, width, page.step(roller_curvature, x=size / 2, gamma=angle, r=size / 2))
        # The cone is far stiffer than its shaft, which so bends only between the cone's end and its bearing.
        hubs = [
            size_hub(
                torque,
                page.within("driver", "Bore of the driver").of("driver"),
                moment=25 * force,
                standard=spec.key_standard,
            ),
            size_hub(
                torque * spec.speed / spec.least_speed,
                page.within("driven", "Bore of the driven cone").of("driven"),
                moment=25 * force,
                standard=spec.key_standard,
            ),
        ]
        tips = (radius - (width / 2 + 3) * tan(angle) - 0.5 for radius in (first, second))
        fits = all(2 * tip >= hub.diameter for tip, hub in zip(tips, hubs, strict=True))
        return (size, width, hubs, force) if fits and growth / tan(angle) < LARGEST else None

    size, width, hubs, force = smallest(spec, work, calc)
    first, second, growth = spec.radii(size / 2)
    slope = tan(angle)
    travel = growth / tan(angle)
    # Both cones are as long, and their large ends are whole numbers; the roller keeps 2 mm from every edge.
    larges = [rounded_up(radius + growth + (width / 2 + 2) * slope, 0.5) for radius in (first, second)]
    reach = max((large - radius) / slope for large, radius in zip(larges, (first, second), strict=True))
    length = rounded_up(max(reach + width / 2 + 2, *(hub.length for hub in hubs)))
    tips = [large - length * slope for large in larges]
    margins = (first - tips[0]) / slope, (second - tips[1]) / slope
    check_track_speed(2 * (first + growth), spec.speed, calc.of("roller", "lining"))
    cones = [
        _cone(name, tips[index], larges[index], length, hubs[index], contact, force, top_speed, calc)
        for index, (name, top_speed) in enumerate((("driver", spec.speed), ("driven", spec.greatest_speed)))
    ]
    normal = rect(1, pi / 2 + angle)
    along = rect(1, angle)
    touch = complex(margins[0], first)
    far = touch + size * normal
    end = complex(far.real + travel + margins[1], far.imag + second + growth)
    rollers = _roller(size, width, contact)
    start = touch + size / 2 * normal - width / 2 * along
    components = [
        Component(cones[0], space.at(z=space.X, x=space.Y)),
        Component(cones[1], space.at((end.real, end.imag, 0), (-1, 0, 0), space.Y)),
        *(
            Component(part, space.at((start.real, start.imag, 0), (along.real, along.imag, 0), space.Y))
            for part in rollers
        ),
    ]
    marks: tuple[Mark, ...] = (
        LinearSize(complex(length), end, "right"),
        LinearSize(complex(length, -tips[0] - length * slope), end, "bottom"),
        diameter(0, hubs[0].bore, fit="H7"),
        diameter(end.real - length, hubs[1].bore, axis=end.imag, fit="H7"),
        LinearSize(start, start + travel * along / cos(angle), "aligned", text="{} travel"),
    )
    guide = curves([Segment(start, start + (travel / cos(angle) + width) * along)], "centre")
    note = Message(
        "Guide the roller at {angle:.4g}° to the shafts, and press the cones on with {force:.0f} N.",
        angle=degrees(angle),
        force=force,
    )
    whole = variator_assembly(spec, components, (Projection(cut=True, marks=marks, guides=guide),), note)
    calc.result("centre_distance", end.imag, "mm")

    def figure() -> View:
        sketch = Sketch(length + end.imag)
        for origin, way, tip in ((0j, 1, tips[0]), (end, -1, tips[1])):
            corners = 1j * tip, complex(way * length, tip + length * slope)
            sketch.polygon(*(origin + point for point in (*corners, *(corner.conjugate() for corner in corners[::-1]))))
            sketch.line(origin, origin + way * length, style="centre")
        sketch.polygon(
            *(start + width * x * along + size * y * normal for x, y in ((0, -0.5), (1, -0.5), (1, 0.5), (0, 0.5)))
        )
        sketch.force(touch, -normal, "Fn", force, pulls=True)
        sketch.force(far, normal, "Fn", force, pulls=True)
        sketch.length(complex(touch.real), touch, "left", "x1")
        sketch.length(far, complex(far.real, end.imag), "left", "x2")
        return sketch.view()

    calc.figure("The roller between its cones", figure)
    speeds = [(travel * s, spec.speed * (first + growth * s) / (second + growth * (1 - s))) for s in SETTINGS]
    return [*cones, *rollers, whole], "Travel of the roller, mm", speeds


def _roller(size: float, width: float, contact: Contact) -> list[Part]:
    core = size / 2 - contact.lining_thickness(size)
    bore = shaft_size(0.25 * size) / 2
    face = Surface("lining seat") if contact.lining else track(size)
    profile = outline(
        Corner(0, bore, bore_surface("H8"), chamfer=0.5),
        Corner(width, bore, chamfer=0.5),
        Corner(width, core, face),
        (0, core),
    )
    parts = [Part("roller", "Roller", Turned(profile), contact.body_material((0.8, 0.66, 0.36)), notes=contact.notes)]
    if contact.lining:
        ring = Turned(rectangle(1j * core, complex(width, size / 2)))
        parts.append(
            Part(
                "lining",
                "Lining",
                ring,
                contact.lining_material,
                notes=("Bond to the roller, then finish true to its bore.",),
            )
        )
    return parts
