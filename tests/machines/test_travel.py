from math import pi

import pytest

from tests.support.designs import failed, starter, values


def test_a_bridge_worked_by_hand():
    """100 kN and a trolley of 30 on a bridge of 140 kN and 16 m, at 63 m/min, on wheels of 400 mm and A55 rails."""
    found = values(starter("travel", wheel_diameter=400, rail="A55"))
    greatest, least = (70e3 + 130e3 * 15 / 16) / 2, (70e3 + 130e3 / 16) / 2
    assert found["wheel_load"] == pytest.approx(greatest)
    assert found["wheel_pressure"] == pytest.approx((2 * greatest + least) / 3 / (400 * (55 - 20 / 3)))
    resistance = 270e3 * (2 * (2 * 0.5 + 0.015 * found["wheel.bore"]) / 400 + 0.001)
    assert found["resistance"] == pytest.approx(resistance)
    assert found["static_power"] == pytest.approx(resistance * 1.05 / 850)
    assert found["motor_speed"] / found["ratio"] * pi * 0.4 == pytest.approx(63)


def test_a_sharp_start_spins_the_wheels_unless_all_are_driven():
    assert "wheels do not spin" in failed(starter("travel", acceleration=0.8))
    assert "wheels do not spin" not in failed(starter("travel", acceleration=0.8, driven_wheels=4))


def test_a_faster_cross_shaft_is_thinner():
    sizes = [
        values(starter("travel", drive=f"{speed}-shaft"))["shaft_diameter"] for speed in ("slow", "medium", "fast")
    ]
    assert sizes[0] > sizes[1] > sizes[2]


def test_a_small_wheel_fails_on_the_rail():
    assert "wheel pressure" in failed(starter("travel", wheel_diameter=250))


def test_a_wheels_shaft_takes_the_dynamic_factor_and_the_duty():
    light, heavy = (values(starter("travel", wheel_diameter=500, duty=duty)) for duty in ("M1", "M8"))
    of_load = 100e3 * 15 / 16 / 2
    assert heavy["wheel.design_load"] == pytest.approx(1.3 * (heavy["wheel_load"] + 0.15 * of_load))
    assert light["wheel.design_load"] == pytest.approx(heavy["wheel.design_load"] / 1.3)
    assert heavy["wheel.shaft.notch_safety"] >= 1.2
    assert "wheel.shaft: fatigue safety, DIN 743" in failed(starter("travel", bore=70))


def test_a_fast_cross_shaft_is_held_below_its_whirling_speed():
    found = values(starter("travel", drive="fast-shaft"))
    size, span = found["shaft_diameter"] / 1e3, found["shaft_support_distance"] / 1e3
    whirling = (pi / span) ** 2 * size / 4 * (210e9 / 7850) ** 0.5 * 30 / pi
    assert found["motor_speed"] <= 0.801 * whirling
