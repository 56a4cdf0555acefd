from math import hypot, pi

import pytest

from tests.support.designs import failed, sized, starter, values


def test_the_counterweight_loads_the_pillar_equally_both_ways():
    found = values(starter("jib-crane"))
    assert found["radial_force"] == pytest.approx(-found["empty_radial_force"]) == pytest.approx(30e3 * 5 / 2 / 2.5)


def test_the_tip_bars_carry_the_load_with_its_dynamic_factor():
    found = values(
        sized("jib-crane", load=20, radius=4, block_weight=0, own_weight=10, own_arm=1, panels=2, duty="heavy")
    )
    at_tip = 1.5 * 20e3 + 5e3 / 4
    assert (found["DT.force"], found["CT.force"]) == pytest.approx((2 * at_tip, -hypot(2, 1) * at_tip))


def test_a_crane_lighter_than_its_bars_fails():
    assert failed(starter("jib-crane", own_weight=0.5)) == ["bars within the own weight"]


def test_the_pillar_takes_the_dynamic_factor_which_the_counterweight_does_not_balance():
    found = values(starter("jib-crane"))
    assert found["design_radial_force"] == pytest.approx(30e3 + 0.3 * 30.9e3 * 5 / 2.5)
    assert found["foot_moment"] == pytest.approx(2.5 * found["design_radial_force"])
    assert min(found["pillar.notch_safety"], found["journal.notch_safety"]) >= 1.2


def test_the_tip_drops_as_the_pillar_bends():
    """By the work of the moment, which grows from nothing at the top to F L at the foot."""
    found = values(starter("jib-crane"))
    stiffness = 210e3 * pi * found["pillar_diameter"] ** 4 / 64
    assert found["tip_drop"] == pytest.approx(30e3 * 5000**2 * 2500 / (3 * stiffness))


def test_heavy_duty_holds_the_ties_to_their_fatigue_strength():
    design = sized("jib-crane", load=50, radius=5, duty="heavy")
    (check,) = (one for one in design.checks if one.id == "bar_fatigue")
    assert design.ok and check.limit == pytest.approx(5 / 3 * 55.4)
