from math import pi

import pytest

from tests.support.designs import failed, starter, values


def test_a_sheaves_axle_is_a_simple_beam():
    found = values(starter("sheave", bearings="plain", axle_diameter=60))
    assert found["load"] == 40e3
    assert found["bush_pressure"] == pytest.approx(40e3 / (60 * found["hub_length"]))
    span = found["hub_length"] + 2 * 5 + 2 * 5 + 6  # gaps, guards and one plate
    moment = 40e3 * span / 4 - 40e3 * found["hub_length"] / 8
    assert found["axle_stress"] == pytest.approx(moment / (pi * 60**3 / 32))


def test_a_bush_is_sized_for_its_speed():
    slow, fast = (values(starter("sheave", bearings="plain", rope_speed=speed)) for speed in (10, 120))
    sliding = 2 * fast["axle_diameter"] / fast["pitch_diameter"]
    assert fast["bush_heating"] == pytest.approx(fast["bush_pressure"] * sliding)
    assert fast["hub_length"] > slow["hub_length"]
    assert failed(starter("sheave", bearings="plain", rope_speed=120, axle_diameter=60)) == ["bush's p·v, in MPa·m/s"]
