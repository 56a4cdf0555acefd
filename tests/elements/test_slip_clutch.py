from math import radians, tan

import pytest

from tests.support.designs import described, failed, starter, values


def test_a_flat_clutch_cone_jams():
    assert starter("slip-clutch").ok
    assert failed(starter("slip-clutch", half_angle=10)) == ["cone does not jam"]


def test_a_weak_spring_slips_too_soon():
    assert failed(starter("slip-clutch", mean_diameter=170, spring_force=800)) == ["slip torque"]


def test_a_clutch_cone_has_a_whole_large_end_and_says_how_hard_it_may_grip():
    design = starter("slip-clutch")
    assert described(design)["lining"].shape.radius * 2 == pytest.approx(187)
    assert values(design)["greatest_slip_torque"] == pytest.approx(120 * 0.6 / 0.3)


def test_a_clutch_does_not_jam_at_its_linings_greatest_friction():
    assert tan(radians(values(starter("slip-clutch"))["half_angle"])) > 0.6
    assert failed(starter("slip-clutch", half_angle=20)) == ["cone does not jam"]
    assert starter("slip-clutch", half_angle=20, friction=0.3).ok


def test_a_fast_clutch_fails_on_its_rim():
    assert failed(starter("slip-clutch", speed=4000)) == ["cup: rim speed"]


def test_a_spring_far_too_strong_protects_nothing():
    assert "slips in time" in failed(starter("slip-clutch", mean_diameter=300, spring_force=4000))


def test_a_thin_clutch_shaft_fails_din_743():
    assert values(starter("slip-clutch"))["shaft.notch_safety"] >= 1.2
    assert "shaft: yield safety, DIN 743" in failed(starter("slip-clutch", bore=14))
