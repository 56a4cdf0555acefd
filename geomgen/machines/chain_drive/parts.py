"""The drive put together, with its layout drawing."""

from cmath import phase
from math import pi

from geomgen.calc import Message
from geomgen.elements.sprocket import Sprocket, rim_start
from geomgen.machines.chain_drive.layout import ChainLayout
from geomgen.machines.chain_drive.links import chain_part
from geomgen.machines.chain_drive.loop import rollers_on
from geomgen.machines.chain_drive.rating import Rating
from geomgen.machines.chain_drive.spec import ChainDriveSpec
from geomgen.parts import space
from geomgen.parts.assembly import Assembly, Component, Projection
from geomgen.parts.geometry import Segment, unit
from geomgen.parts.marks import CircleSize, CuttingPlane, LinearSize, Mark
from geomgen.parts.part import Part
from geomgen.parts.views import Detail, curves


def drive_assembly(spec: ChainDriveSpec, rating: Rating, sprockets: dict[str, Sprocket], lubrication: str) -> Part:
    layout = rating.layout
    chain = rating.chain
    rollers = rollers_on(layout.loop, chain.pitch, layout.links)
    components = []
    for name, sprocket in sprockets.items():
        wheel = layout.wheel(name)
        middle = layout.loop.arc_on(layout.loop.wheels.index(wheel)).at(0.5)
        seated = min(rollers, key=lambda roller: abs(roller - middle))
        z = -rim_start(sprocket.form, sprocket.body) - sprocket.form.rim_width / 2
        place = space.at(
            (wheel.centre.real, wheel.centre.imag, z), spin=phase(seated - wheel.centre) + pi / wheel.teeth
        )
        components.append(Component(sprocket.part.make(), place))
    components.append(Component(chain_part(chain, rollers)))
    data = (
        ("Power", f"{spec.power:.4g} kW"),
        ("Speeds", f"{spec.speed:.4g} / {spec.speed * rating.teeth[0] / rating.teeth[1]:.4g} rpm"),
        ("Teeth", f"{rating.teeth[0]} / {rating.teeth[1]}"),
        ("Chain", Message("{designation}, {links} links", designation=chain.designation, links=layout.links)),
        ("Chain speed", f"{rating.speed:.3g} m/s"),
        ("Lubrication", lubrication),
    )
    notes = (
        "Line the sprockets up, and set the sag of the slack span to 2 % of its length.",
        Message("Allow for {pitch:.0f} mm of adjustment. Run with the tight span on top.", pitch=1.5 * chain.pitch),
    )
    shape = Assembly(tuple(components), (_front(layout, sprockets), _through_driver(layout, sprockets["driver"])))
    return Part("assembly", "Chain drive", shape, notes=notes, table=data, sheet="A3")


def _front(layout: ChainLayout, sprockets: dict[str, Sprocket]) -> Projection:
    driven = layout.wheel("driven").centre
    marks: list[Mark] = []
    if min(abs(driven.real), abs(driven.imag)) > 1e-6:
        marks.append(LinearSize(0j, driven, "aligned", reference=True))
    for wheel in layout.loop.wheels:
        for side, offset in (("bottom", wheel.centre.real), ("left", wheel.centre.imag)):
            marks += [LinearSize(0j, wheel.centre, side)] if abs(offset) > 1e-6 else []  # type: ignore[arg-type]
        body = sprockets[wheel.name].body
        marks += [
            CircleSize(wheel.centre, 2 * wheel.radius, reference=True),
            CircleSize(wheel.centre, body.bore, fit=body.fit),
        ]
    across = 1j * unit(driven) * (sprockets["driver"].form.tip_diameter / 2 + sprockets["driver"].form.chain.pitch / 2)
    marks.append(CuttingPlane(across, -across, -driven, "A"))
    return Projection(marks=tuple(marks), guides=curves([Segment(0j, driven), *layout.loop.spans], "centre"))


def _through_driver(layout: ChainLayout, driver: Sprocket) -> Projection:
    """Looking away from the driven sprocket. It shows how the chain sits on the teeth."""
    way = unit(layout.wheel("driven").centre)
    form = driver.form
    body = driver.body
    plane = space.looking((0.0, 0.0, -1.0), (-way.imag, way.real, 0.0))
    end = rim_start(form, body) + form.rim_width / 2
    y = -(body.hub_diameter or form.gap.root_diameter) / 2
    length = LinearSize(complex(end - body.length, y), complex(end, y), reference=True)
    seat = Detail(0.5j * form.gap.pitch_diameter, max(form.chain.pitch, form.rim_width) * 0.9)
    return Projection(plane, True, (length,), details=(seat,), title="A-A", beside="left" if way == 1 else None)
