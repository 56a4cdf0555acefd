"""Involute teeth, against their geometry."""

from cmath import rect
from math import cos, radians

import pytest
import shapely

from geomgen.components.gears import Gear, involute_teeth, meshing_spin
from geomgen.parts.geometry import flattened


def polygon(points):
    return shapely.Polygon([(point.real, point.imag) for point in points])


@pytest.mark.parametrize("teeth", [17, 40, 120])
def test_flanks_are_involutes(teeth):
    gear = Gear(4, teeth, 30)
    base = 2 * teeth * cos(radians(20))
    edges = [edge for edge in involute_teeth(gear).tooth if edge.bulge and abs(edge.centre) > 1e-6]
    # Every normal of an involute touches the base circle.
    for edge in edges:
        point = edge.at(0.5)
        assert abs((point / edge.normal()).imag) == pytest.approx(base, rel=1e-2)


@pytest.mark.parametrize("spin", [0, 0.07, 1.0])
def test_two_gears_mesh_with_a_little_backlash(spin):
    pinion, wheel, toward = Gear(3, 19, 20), Gear(3, 52, 20), rect(1.5 * 71, 0.6)
    turned = meshing_spin(pinion, spin, wheel, toward)
    first = polygon(point * rect(1, spin) for point in flattened(involute_teeth(pinion).outline))
    second = polygon(point * rect(1, turned) + toward for point in flattened(involute_teeth(wheel).outline))
    assert 0.05 < first.distance(second) < 0.2


def test_the_span_of_a_spur_gear_is_the_tables():
    # 30 teeth of module 1 measure 10.7526 over four, less the thinning for backlash.
    assert Gear(1, 30, 10).span == pytest.approx((4, 10.7526 - 0.04 * cos(radians(20))), abs=1e-4)
