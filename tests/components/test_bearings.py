"""Bought bearings as parts."""

import pytest
import shapely

from geomgen.components.bearings.part import bearing_part
from geomgen.parts.geometry import flattened
from geomgen.standards.bearings import bearings


def polygon(points):
    return shapely.Polygon([(point.real, point.imag) for point in points])


def test_every_bearing_keeps_its_sizes_and_its_rolling_elements_clear_of_its_rings():
    for bearing in bearings():
        inner, outer, *elements = bearing_part(bearing).shape.components
        rings = shapely.union(*(polygon(flattened(ring.part.shape.profile)) for ring in (inner, outer)))
        assert rings.bounds == pytest.approx((0, bearing.bore / 2, bearing.width, bearing.outer_diameter / 2), abs=1e-6)
        half = flattened(elements[0].part.shape.profile)
        for side in (1, -1):
            placed = (elements[0].placement.point((side * point.imag, 0, point.real)) for point in half)
            assert not polygon(complex(z, x) for x, _, z in placed).intersects(rings), bearing.name
