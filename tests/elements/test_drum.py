from cmath import rect
from math import acos, atan2, degrees, pi, sin, sqrt

import numpy as np
import pytest

from geomgen.calc import Calculation
from geomgen.elements.drum.checks import buckling_stress
from geomgen.errors import InputError
from tests.support.designs import described, failed, sized, starter, values


def drum(**changes):
    return starter("drum", **{"ropes_on_drum": 1} | changes)


def removed_volume(design):
    from geomgen.solids import shapes

    return shapes.build(described(design)["drum"].shape.blank).Volume() - design.parts["drum"].solid.Volume()


def groove_volume(turns):
    """A circular segment, R7.5 and 5.5 deep on a root of ⌀301, carried round by Pappus's rule."""
    angle = 2 * acos(2 / 7.5)
    area, centroid = 7.5**2 / 2 * (angle - sin(angle)), 4 * 7.5 * sin(angle / 2) ** 3 / (3 * (angle - sin(angle)))
    return area * 2 * pi * (150.5 + 7.5 - centroid) * turns


@pytest.mark.parametrize(
    ("turns", "hand"),
    [
        (2, "right"),
        (2.5, "left"),
        *(pytest.param(turns, hand, marks=pytest.mark.sweep) for turns in (30, 300) for hand in ("right", "left")),
    ],
)
def test_the_groove_takes_its_closed_form_volume(turns, hand):
    assert removed_volume(drum(turns=turns, hand=hand)) == pytest.approx(groove_volume(turns), rel=0.001)


@pytest.mark.parametrize(("hand", "sense"), [("right", 1), ("left", -1)])
def test_the_groove_winds_the_way_of_its_hand(hand, sense):
    design = drum(turns=4, hand=hand)
    solid, start = design.parts["drum"].solid, described(design)["drum"].shape.grooves[0].crossings(0)[1]

    def is_metal(angle, rise):
        point = rect(153, angle)
        return solid.isInside((point.real, point.imag, start + rise))

    assert not is_metal(0, 0)
    assert not is_metal(pi / 2, sense * 4)
    assert is_metal(pi / 2, -sense * 4)


def test_the_sample_has_the_standard_groove():
    found = values(starter("drum"))
    assert (found["groove_pitch"], found["groove_radius"], found["outer_diameter"]) == (16, 7.5, 312)
    assert found["wall_compression"] == pytest.approx(20e3 / (found["wall"] * 16))
    assert found["length"] > 2 * 30 * 16 + found["middle"]


def test_a_plain_drum_holds_its_rope():
    found = values(sized("drum", type="plain", layers=3, rope_diameter=10, rope_force=8, lift=80, pitch_diameter=200))
    held = sum(pi * (200 + 20 * layer) * found["turns"] for layer in range(3))
    assert 0 <= held - 80e3 - 2 * pi * 200 < 0.5 * 3 * pi * 220
    assert found["torque"] == pytest.approx(8 * (190 + 10 * 5) / 2)
    assert found["flange_diameter"] >= 190 + 2 * 3 * 10 + 4 * 10


def test_a_chain_drum_has_the_slot_and_pitch_of_its_links():
    found = values(sized("drum", type="chain", rope_diameter=10, link_width=34, rope_force=10, turns=6))
    assert (found["pitch_diameter"], found["groove_width"], found["groove_pitch"]) == (200, 12, 36)


def test_checks_fail_where_they_should():
    assert failed(drum(wall=5)) == ["drum wall", "wall in this duty", "buckling of the shell"]
    assert failed(drum(sheave_distance=1000)) == ["fleet angle"]
    assert failed(drum(pitch_diameter=224)) == ["drum diameter"]


@pytest.mark.parametrize(
    ("changes", "key"),
    [
        ({"turns": None, "lift": 400}, "lift"),
        ({"groove_pitch": 14.2}, "groove_pitch"),
        ({"layers": 2}, "layers"),
        ({"wall": 140}, "wall"),
        ({"ropes_on_drum": 2, "middle": 10}, "middle"),
    ],
)
def test_a_drum_that_cannot_be_made_is_refused(changes, key):
    with pytest.raises(InputError) as refusal:
        drum(**changes)
    assert refusal.value.key == key


def test_a_lone_drum_counts_its_helix():
    job = {"rope_diameter": 16, "rope_force": 20, "pitch_diameter": 450, "groove_pitch": 18, "turns": 25}
    found = values(sized("drum", sheave_distance=3000, **job))
    assert found["fleet_angle"] == pytest.approx(degrees(atan2(10 * 18, 3000) + atan2(18, pi * 450)))


def test_dead_turns_that_the_drum_lacks_get_no_credit():
    design = starter("drum", turns=2, dead_turns=10)
    assert "turns that run off" in failed(design)
    assert values(design)["anchor_force"] == pytest.approx(20e3 * np.exp(-0.1 * 4 * pi))


def test_the_buckling_stress_meets_both_classic_limits():
    """Bresse's endless tube, and Batdorf's k = 1.04 √Z for a thin shell of moderate length."""
    assert buckling_stress(210e3, 8, 300, 1e6, Calculation()) == pytest.approx(
        210e3 * 64 / (4 * 0.91 * 300**2), rel=1e-3
    )
    z = 1000**2 / (500 * 1) * sqrt(0.91)
    batdorf = 1.04 * sqrt(z) * pi**2 * 210e3 / (12 * 0.91 * 1000**2)
    assert buckling_stress(210e3, 1, 500, 1000, Calculation()) == pytest.approx(batdorf, rel=0.03)
