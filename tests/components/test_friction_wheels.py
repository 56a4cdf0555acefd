import pytest

from geomgen.components.friction_wheels.strength import dishing_stress


def test_a_ring_plate_has_timoshenkos_stress():
    """Theory of Plates and Shells, table 3, case 9: k = 0.753 and 1.205 at diameter ratios of 2 and 3."""
    assert [dishing_stress(1, ratio, 1, 1) for ratio in (2, 3)] == pytest.approx([0.753, 1.205], rel=0.005)
