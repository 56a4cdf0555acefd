"""The key as a part that is made, and not bought."""

from dataclasses import replace

from geomgen.calc import Message
from geomgen.components.keys import ParallelKey, key_part
from geomgen.parts.marks import LinearSize
from geomgen.parts.part import Part
from geomgen.parts.plate import Plate


def workshop_key(key: ParallelKey) -> Part:
    bought = key_part(key)
    assert isinstance(bought.shape, Plate)
    half = key.size.width / 2
    length = key.length
    marks = (
        LinearSize(0j, complex(length), deviations=(0.0, -0.2 if length <= 28 else -0.3 if length <= 80 else -0.5)),
        LinearSize(complex(length - half, -half), complex(length - half, half), "right", fit="h9"),
    )
    edges = tuple(replace(edge, surface=replace(edge.surface, role="form")) for edge in bought.shape.outline)
    shape = replace(bought.shape, outline=edges, marks=marks, thickness_fit="h9" if key.size.height <= 6 else "h11")
    broken = Message("Break the long edges by at least {chamfer:g} mm.", chamfer=key.size.corner_radius or 0.2)
    title = Message("Parallel key {standard}", standard=bought.standard)
    return replace(
        bought, name="key", title=title, shape=shape, notes=("Both ends fully rounded.", broken), roughness=3.2
    )
