"""Overlaps without the kernel, so that many shafts can be tried: all that is coaxial, as a ring in the half section."""

from itertools import combinations

import pytest
import shapely

from geomgen.parts.assembly import Composite
from geomgen.parts.geometry import flattened
from geomgen.parts.plate import Plate
from tests.support.designs import described, sized
from tests.support.jobs import random_job


def half_section(part, place):
    """A flat part counts as a full ring, a housing without its foot."""
    shape = part.shape.bodies[0].shape if isinstance(part.shape, Composite) else part.shape
    if isinstance(shape, Plate):
        radii = [abs(point) for edge in (shape.outline, *shape.holes) for point in flattened(edge, 0.001)]
        outer = max(point.real for point in flattened(shape.outline)) if shape is not part.shape else max(radii)
        points = [
            complex(z, r)
            for z, r in ((0, min(radii)), (shape.thickness, min(radii)), (shape.thickness, outer), (0, outer))
        ]
    else:
        points = shape.polygon
    return shapely.Polygon([(place.point((0, 0, point.real))[0], point.imag) for point in points])


def clashes(job):
    items = described(sized("shaft", **job))["assembly"].shape.items(open_bought=True)
    rings = [(part.name, half_section(part, place)) for part, place in items if abs(complex(*place.origin[1:])) < 1e-6]
    assert len(rings) > 10
    return [(a, b) for (a, first), (b, second) in combinations(rings, 2) if first.intersection(second).area > 0.02]


@pytest.mark.parametrize(
    "seeds", [range(15), pytest.param(range(15, 200), marks=pytest.mark.sweep)], ids=["few", "many"]
)
def test_no_two_coaxial_parts_share_any_room(seeds):
    assert {seed: found for seed in seeds if (found := clashes(random_job("shaft", seed)))} == {}
