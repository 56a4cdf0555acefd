"""A bought bearing with the sizes and data that its own sheet shows."""

from dataclasses import replace

from geomgen.components.bearings.part import bearing_part
from geomgen.messages import joined
from geomgen.parts import marks, space
from geomgen.parts.assembly import Assembly, Projection
from geomgen.parts.part import Part
from geomgen.standards.bearings import Bearing, largest_fillet


def drawn_bearing(name: str, bearing: Bearing) -> Part:
    part = bearing_part(bearing)
    assert isinstance(part.shape, Assembly)
    outer = 0.5j * bearing.outer_diameter
    sizes = (
        marks.diameter(0, bearing.bore),
        marks.diameter(bearing.width, bearing.outer_diameter, "right"),
        marks.LinearSize(complex(0, -bearing.bore / 2), bearing.width - outer),
    )
    table = (
        ("Dynamic rating C", f"{bearing.dynamic_rating / 1e3:g} kN"),
        ("Static rating C0", f"{bearing.static_rating / 1e3:g} kN"),
        ("Shaft's shoulder, least", f"⌀{bearing.shoulder:g}"),
        ("Housing's shoulder, most", f"⌀{bearing.housing_shoulder:g}"),
        ("Fillet, most", f"R{largest_fillet(bearing):g}"),
    )
    shape = replace(part.shape, projections=(Projection(space.looking(space.Z, space.X), True, sizes),))
    title = joined(" ", (part.title, bearing.name))
    notes = ("A bought part. Its inner sizes are for illustration only.",)
    return replace(part, name=name, title=title, shape=shape, table=table, notes=notes)
