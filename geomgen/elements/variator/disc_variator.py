"""A wheel that is shifted across a disc."""

from functools import partial
from math import pi

from geomgen.calc import Calculation, Message, formula, rounded_down, rounded_up
from geomgen.calc.sketches import Sketch
from geomgen.components.friction_wheels.contact import choose_contact, pressing_force, track
from geomgen.components.friction_wheels.parts import COLOURS, FrictionWheel, wheel_parts
from geomgen.components.friction_wheels.strength import SLIDING_KEY_PRESSURE, check_track_speed, proved_wheel
from geomgen.components.hubs import bore_surface
from geomgen.components.keyed_hubs import Hub, size_hub
from geomgen.elements.variator.fast_wheels import metal_for_speed
from geomgen.elements.variator.spec import SETTINGS, Variator, VariatorSpec
from geomgen.elements.variator.wheel_variators import (
    LARGEST,
    SLIDING,
    THICKER,
    edge_sliding,
    smallest,
    variator_assembly,
    wall_under_track,
)
from geomgen.mechanics.body_strength import check_web
from geomgen.mechanics.stresses import cantilever_moment
from geomgen.parts import space
from geomgen.parts.assembly import Component, Projection
from geomgen.parts.marks import LinearSize, diameter
from geomgen.parts.materials import material
from geomgen.parts.outlines import Corner, outline, rectangle
from geomgen.parts.part import Part
from geomgen.parts.turned import Turned
from geomgen.parts.views import View, curves


@formula("x", "mm")
def disc_radius(r1: float, n1: float, n2: float) -> float:
    """Working radius on the disc"""
    return r1 * n1 / n2


def disc_variator(spec: VariatorSpec, torque: float, calc: Calculation) -> Variator:
    contact = choose_contact(spec, calc)

    def work(size: float, page: Calculation) -> tuple[FrictionWheel, Hub, float, float, float] | None:
        page.section("Wheel and disc")
        radius = page.state("Wheel", size, "mm", symbol="D_1", key="least_diameter") / 2
        inner = page.step(disc_radius, "least_radius", symbol="x_min", r1=radius, n1=spec.speed, n2=spec.greatest_speed)
        outer = page.step(disc_radius, "greatest_radius", symbol="x_max", r1=radius, n1=spec.speed, n2=spec.least_speed)
        width = max(3.0, rounded_down(min(0.2 * size, 2 * SLIDING * inner)))
        sliding = page.step(
            edge_sliding, b=page.state("Width", width, "mm", symbol="b", key="width"), x=inner, gamma=pi / 2
        )
        page = page.of("driver", "driven", "lining")
        page.check("sliding at the edges", sliding, at_most=SLIDING, cure="use a larger wheel", id="edge_sliding")
        force = page.step(pressing_force, "normal_force", nu=contact.safety, T1=torque, mu=contact.friction, r1=radius)
        contact.check_track(page, force, width, radius)
        hub = size_hub(
            torque,
            page.within("driver", "Hub of the wheel").of("driver"),
            moment=force * (outer - inner + 4 * width) / 4,
            standard=spec.key_standard,
            pressure=SLIDING_KEY_PRESSURE,
        )
        wheel = FrictionWheel(size, width, 0.0, hub, contact.lining_thickness(size))
        page = page.within("driven", "Hub of the disc").of("driven")
        hub = size_hub(
            torque * outer / radius,
            page,
            moment=page.step(cantilever_moment, F=force, l=outer),
            standard=spec.key_standard,
        )
        fits = wheel.has_room and inner - width / 2 > hub.keyways[0].top + 3 and 2 * outer + width < LARGEST
        return (wheel, hub, inner, outer, force) if fits else None

    wheel, hub, inner, outer, force = smallest(spec, work, calc)
    radius = wheel.diameter / 2
    rim = rounded_up(max(outer + wheel.width / 2 + 2, hub.diameter / 2 + 5))
    page = calc.within("driver", "Body of the wheel").of("driver")
    check_track_speed(wheel.diameter, spec.speed, page.of("driver", "lining"))
    wheel = proved_wheel(wheel, contact.grade, force, torque, page)
    page = calc.within("driven", "Body of the disc").of("driven")
    metal = metal_for_speed(contact.grade, 2 * rim, spec.greatest_speed, page, may_change=bool(contact.lining))
    thick, thin = _disc_thickness(metal, hub, outer, force, torque * outer / radius, page)
    length = max(hub.length, thick + 4)
    bore = hub.bore / 2
    profile = outline(
        Corner(0, bore, bore_surface(), chamfer=1),
        Corner(length, bore, track(2 * rim), chamfer=1),
        (length, rim),
        (length - thin, rim),
        (length - thick, hub.diameter / 2),
        (0, hub.diameter / 2),
    )
    disc = Part(
        "driven",
        "Disc",
        Turned(profile, hub_keyways=hub.keyways),
        material(metal, COLOURS["driven"]),
        notes=contact.notes,
    )
    parts = wheel_parts("driver", "Sliding wheel", wheel, contact, slides=True)
    components = [Component(part, space.at((outer - wheel.length / 2, radius, 0), space.X, space.Y)) for part in parts]
    components.append(Component(disc, space.at((0, -length, 0), space.Y, space.X)))
    ends = [complex(x, 2 * radius) for x in (inner, outer)]
    marks = (
        LinearSize(0j, ends[0], "top"),
        LinearSize(ends[0], ends[1], "top", text="{} travel"),
        diameter(outer + wheel.width / 2, wheel.diameter, "right", axis=radius),
        diameter(outer + wheel.length / 2, wheel.hub.bore, "right", axis=radius, fit="H7/g6"),
        LinearSize(complex(-bore, -length), complex(bore, -length), text="⌀{}", fit="H7", round=True),
        LinearSize(complex(-rim, -thin), complex(rim, -thin), text="⌀{}"),
    )
    ghost = curves(rectangle(complex(inner - wheel.width / 2), ends[0] + wheel.width / 2), "thin")
    whole = variator_assembly(
        spec,
        components,
        (Projection(cut=True, marks=marks, guides=ghost),),
        Message("Press the disc on with {force:.0f} N.", force=force),
    )
    calc.figure("The wheel on its disc", partial(_disc_figure, wheel, inner, outer, force))
    speeds = [(x, spec.speed * radius / x) for x in (inner + (outer - inner) * share for share in SETTINGS)]
    return [*parts, disc, whole], "Radius on the disc, mm", speeds


def _disc_thickness(
    metal: str, hub: Hub, radius: float, force: float, torque: float, calc: Calculation
) -> tuple[float, float]:
    """At the hub and at the rim, with the wheel at its greatest `radius`."""

    def at_hub(thickness: float, page: Calculation) -> float:
        page.state("Thickness at the hub", thickness, "mm", symbol="t", key="thickness")
        tilt = force * radius
        cure = "use a stronger pair"
        check_web(
            metal, page, hub=hub.diameter, rim=2 * radius, thickness=thickness, torque=torque, tilt=tilt, cure=cure
        )
        return thickness

    thick = calc.choose((rounded_up(share * max(10.0, 0.5 * hub.bore)) for share in THICKER), at_hub)
    return thick, min(thick, wall_under_track(metal, max(6.0, 0.2 * hub.bore), force, calc))


def _disc_figure(wheel: FrictionWheel, inner: float, outer: float, force: float) -> View:
    sketch = Sketch(2 * outer)
    half = wheel.width / 2
    size = wheel.diameter
    sketch.solid(rectangle(complex(-outer - 2 * half, -0.06 * outer), complex(outer + 2 * half)))
    sketch.box(complex(outer - half), complex(outer + half, size))
    sketch.draw(rectangle(complex(inner - half), complex(inner + half, size)), "thin")
    sketch.line(0.5j * size, complex(1.3 * outer, size / 2), style="centre")
    sketch.line(-0.3j * outer, 0.5j * size, style="centre")
    sketch.force(complex(outer, size), -1j, "Fn", force)
    sketch.force(-0.06j * outer, 1j, "Fn", force)
    sketch.length(0j, complex(inner, size), "top", "x min")
    sketch.length(0j, complex(outer), "bottom", "x max")
    return sketch.view()
