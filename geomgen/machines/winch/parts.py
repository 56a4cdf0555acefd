"""A hand winch's shafts and gears as parts, and all of it put together."""

from collections.abc import Callable
from dataclasses import replace
from functools import cache, partial
from math import pi

from geomgen.calc import rounded_up
from geomgen.calc.sketches import Sketch
from geomgen.components import fasteners
from geomgen.components.gears import gear_part, meshing_spin
from geomgen.components.keys import ParallelKey, key_part, key_placement
from geomgen.components.rings import retaining_ring, ring_part
from geomgen.components.shafts.part import shaft_part
from geomgen.elements.ratchet import COLLAR
from geomgen.machines.winch import frame as winch_frame
from geomgen.machines.winch.layout import FLANGE, Winch
from geomgen.machines.winch.shafts import STEEL, crank_starts, ratchet_end, seats, shaft_steps
from geomgen.parts import space
from geomgen.parts.assembly import Assembly, Component, Projection
from geomgen.parts.marks import CircleSize, CuttingPlane, LinearSize, Mark
from geomgen.parts.part import Later, Part
from geomgen.parts.turned import Turned
from geomgen.parts.views import Detail, View


def _made(winch: Winch) -> dict[str, Later]:
    makers: dict[str, Callable[[], Part]] = {
        "frame": partial(winch_frame.frame_part, winch),
        "tie-rod": partial(winch_frame.rod_part, winch),
        "crank": partial(winch_frame.crank_part, winch),
        "ratchet-wheel": lambda: replace(winch.ratchet.wheel, name="ratchet-wheel"),
        "pawl": lambda: winch.ratchet.pawl,
        "pawl-pin": lambda: winch.ratchet.pin_parts(winch.wall)[0].part,
    }
    if winch.brake.layout:
        makers["pedestal"] = partial(winch_frame.pedestal_part, winch)
    for shaft in range(len(winch.hubs)):
        title = "Drum shaft" if shaft == 0 else "Crank shaft" if shaft == len(winch.pairs) else f"Lay shaft {shaft}"
        makers[f"shaft-{shaft}"] = partial(shaft_part, f"shaft-{shaft}", title, winch.drawn[shaft], STEEL)
        makers[f"bush-{shaft}"] = partial(winch_frame.bush_part, winch, shaft)
    for index, pair in enumerate(winch.pairs):
        for word, gear, shaft in (("wheel", pair.wheel, index), ("pinion", pair.pinion, index + 1)):
            name, hub = f"{word}-{index + 1}", winch.hubs[shaft]
            title = f"{word.capitalize()} of pair {index + 1}"
            makers[name] = partial(
                gear_part,
                name,
                title,
                gear,
                hub.bore,
                winch.hub_length(index, shaft),
                hub.keyways,
                pair.steel.text("name"),
                treatment=pair.steel.text("treatment"),
            )
    return {name: Later(name, cache(make)) for name, make in makers.items()}


def _shaft_components(winch: Winch, made: dict[str, Later], shaft: int, spin: float) -> list[Component]:
    def at(z: float) -> space.Placement:
        return space.at((winch.axes[shaft], 0, z), spin=spin)

    part, bush, ring = (
        made[f"shaft-{shaft}"].make(),
        made[f"bush-{shaft}"].make(),
        retaining_ring(winch.hubs[shaft].bore),
    )
    assert isinstance(part.shape, Turned)
    home = at(shaft_steps(winch, shaft)[1])
    components = [
        Component(part, home),
        Component(bush, at(0)),
        Component(bush, space.at((winch.axes[shaft], 0, winch.span), (0, 0, -1))),
    ]
    components += [
        Component(
            key_part(ParallelKey(way.diameter, way.length, standard=winch.end.key.standard)),
            home.holding(key_placement(way)),
        )
        for way in part.shape.keyways
    ]
    components += [
        Component(ring_part(ring), at(z))
        for first, last, _ in seats(winch, shaft)
        for z in (first - ring.thickness, last)
    ]
    for word, pair in (("pinion", shaft - 1), ("wheel", shaft)):
        if 0 <= pair < len(winch.pairs):
            components.append(
                Component(
                    made[f"{word}-{pair + 1}"].make(), at(winch.middles[pair] - winch.hub_length(pair, shaft) / 2)
                )
            )
    if shaft == 0:
        components += [
            Component(one.part, at(winch.drum_start).holding(one.placement)) for one in winch.drum.components()
        ]
    return components


def _assembly(winch: Winch, made: dict[str, Later], load: float, force: float) -> Part:
    # The cranks' shaft stands as the ratchet has it; the others follow from the mesh.
    spins = [0.0]
    for pair in winch.pairs[::-1]:
        spins.insert(0, meshing_spin(pair.pinion, spins[0], pair.wheel, -1))
    components = [one for shaft, spin in enumerate(spins) for one in _shaft_components(winch, made, shaft, spin)]
    x, span, wall, rod = winch.axes[-1], winch.span, winch.wall, winch.rod

    def put(part: Part | str, *places: space.Placement) -> None:
        components.extend(Component(made[part].make() if isinstance(part, str) else part, place) for place in places)

    put("frame", space.at((0, 0, -wall)), space.at((0, 0, span)))
    for centre in winch.rods:
        put("tie-rod", space.at((centre.real, centre.imag, -winch_frame.rod_stud(winch))))
        for face, way in ((-wall, -1), (span + wall, 1)):
            put(fasteners.washer(rod), space.at((centre.real, centre.imag, face), (0, 0, way)))
            put(
                fasteners.nut(rod), space.at((centre.real, centre.imag, face + way * rod.washer_thickness), (0, 0, way))
            )
    put(winch.brake.assembly("brake"), space.at((x, 0, winch.brake_middle)))
    if winch.brake.layout:
        put("pedestal", space.at((x, -winch.brake.centre_height, winch.brake_middle - winch.brake_width / 2)))
    stop = space.at((x, 0, span + wall + COLLAR))
    put("ratchet-wheel", stop)
    put(ring_part(retaining_ring(winch.end.bore)), space.at((x, 0, ratchet_end(winch))))
    components += [Component(one.part, stop.holding(one.placement)) for one in winch.ratchet.pin_parts(wall)]
    outer, inner = crank_starts(winch)
    # Opposed, so that one is pushed down while the other is pulled up, and their weights balance.
    put("crank", space.at((x, 0, outer)), *[space.at((x, 0, inner), (0, 0, -1), (-1, 0, 0))][: winch.cranks - 1])

    ground, (left, right, _) = -winch.height, winch.rods
    fixings = winch.fixings
    side: list[Mark] = [LinearSize(complex(left.real - 3 * rod.diameter, ground), 0j, "left"), LinearSize(*fixings)]
    side += [LinearSize(complex(a), complex(b), "top") for a, b in zip(winch.axes, winch.axes[1:], strict=False)]
    side += [LinearSize(complex(x), complex(x + winch.crank), "top"), CircleSize(fixings[0], rod.hole, text="4× {}")]
    edge = -rounded_up(winch.bush(0), 10)
    plan: list[Mark] = [LinearSize(complex(edge), complex(edge, -span), "left")]
    for shaft, axis in enumerate(winch.axes):
        half = winch.journal(shaft) / 2
        plan.append(
            LinearSize(
                complex(axis - half, wall), complex(axis + half, wall), "top", text="⌀{}", fit="E9/h8", round=True
            )
        )
    inside = span - FLANGE - 2
    plan.append(CuttingPlane(complex(-winch.reach, -inside), complex(right.real, -inside), 1j, "A"))
    pawl = Detail(
        complex(x + winch.ratchet.form.reach / 3), 1.2 * abs(winch.ratchet.form.pivot) + winch.ratchet.form.boss
    )
    views = (
        Projection(space.looking(space.X, (0, 0, -1)), True, tuple(plan)),
        Projection(marks=tuple(side), details=(pawl,), beside="top"),
        Projection(space.at((0, 0, inside)), True, title="A-A"),
    )
    data = (
        ("Pull in the rope", f"{load / 1e3:.4g} kN"),
        ("Rope", f"⌀{winch.drum.winding.rope:g}, {winch.drum.keys.layers} layers"),
        ("Teeth", ", ".join(f"{pair.pinion.teeth}/{pair.wheel.teeth}" for pair in winch.pairs[::-1])),
        ("Force at the cranks", f"{force:.0f} N"),
    )
    notes = (
        "Lead the rope so that the load turns the ratchet against its pawl.",
        "Lift with the brake's lever propped up. To lower, close the brake, take the cranks off and lift the pawl.",
        f"Lower at no more than {60 * winch.lowering_speed:.2g} m/min, and let the brake cool after a whole lowering.",
        f"Bolt the frames ({rod.name}, class 8.8) and the brake's pedestal to one stand, and guard the gears.",
    )
    return Part("assembly", "Hand winch", Assembly(tuple(components), views), notes=notes, table=data, sheet="A0")


def winch_parts(winch: Winch, load: float, force: float) -> list[Later]:
    made = _made(winch)
    return [
        *winch.drum.parts(),
        *made.values(),
        *winch.brake.parts,
        Later("assembly", partial(_assembly, winch, made, load, force)),
    ]


def force_figure(winch: Winch, load: float, force: float) -> View:
    """While the load is lifted, with the tooth forces as they act on the wheels."""
    end, radius = winch.axes[-1] + winch.crank, winch.drum.torque / load
    sketch, way = Sketch(end + winch.reach), 1 if len(winch.pairs) % 2 == 0 else -1
    sketch.wheel(0j, 2 * radius)
    sketch.line(complex(way * radius), complex(way * radius, -winch.reach))
    sketch.force(complex(way * radius, -winch.reach), -1j, "Q", load, pulls=True)
    for pair, wheel, pinion in zip(winch.pairs, winch.axes, winch.axes[1:], strict=False):
        sketch.wheel(complex(wheel), pair.wheel.pitch_diameter, "thin")
        sketch.wheel(complex(pinion), pair.pinion.pitch_diameter, "thin")
        sketch.force(complex(wheel + pair.wheel.pitch_diameter / 2), 1j * way, "Ft", pair.tangential, pulls=True)
        way = -way
    sketch.line(complex(winch.axes[-1]), complex(end))
    sketch.force(complex(end), 1j, "F", force)
    sketch.turn(complex(winch.axes[-1]), winch.crank, 0.05 * pi, 0.25 * pi, "lift")
    sketch.length(complex(winch.axes[-1]), complex(end), "bottom", "l")
    return sketch.view()
