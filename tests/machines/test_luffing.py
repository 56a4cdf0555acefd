from math import acos, cos, hypot, sin

import pytest

from geomgen import InputError
from tests.support.designs import failed, starter, values


def test_the_luffing_pull_does_the_work_of_the_weights():
    keys = {"wind_area": 0, "jib_area": 0, "slewing_speed": 0, "dynamic_factor": 1, "hoist_ratio": 2}
    found, angle, step = values(starter("luffing", **keys)), acos(13 / 15), 1e-6

    def reach(x, y, turn):
        return hypot(15 * cos(angle + turn) - x, 15 * sin(angle + turn) - y)

    rise = 15 * (sin(angle + step) - sin(angle))
    work = (50e3 + 15e3 / 2) * rise - 25e3 * (reach(-1, 2.5, 0) - reach(-1, 2.5, step))
    assert found["worst_radius"] == 13_000
    assert found["pull"] == pytest.approx(work / (reach(-2, 5, 0) - reach(-2, 5, step)), rel=1e-4)


def test_wind_can_blow_a_steep_jib_back():
    assert failed(starter("luffing", least_radius=1, jib_area=20)) == ["tackle stays taut"]
    with pytest.raises(InputError, match="more than jib_length"):
        starter("luffing", greatest_radius=16)
