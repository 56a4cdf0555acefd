"""Figures that a job gives, and that change or contradict the rest of it."""

import pytest

from tests.support.designs import failed, sized, starter

HOIST = {"load": "5 t", "lift": 12, "speed": 10}


def failed_ids(design):
    return [check.id for check in design.checks if not check.ok]


def test_a_low_dynamic_factor_gets_ours_beside_it():
    design = starter("hoist", speed=60, dynamic_factor=1.15)
    assert any("1.15 is below the 1.6" in warning for warning in design.warnings)


@pytest.mark.parametrize(("given", "faults"), [(0.8, []), (1, ["given_block_efficiency"])])
def test_a_blocks_efficiency_is_doubted_above_ours_and_fails_above_the_best(given, faults):
    """(1 - 0.95¹²) / 0.6 = 0.766, and the best bushes give (1 - 0.98¹²) / 0.24 = 0.897."""
    design = sized("rope", load=50, falls=12, ropes_on_drum=1, bearings="plain", block_efficiency=given)
    assert failed_ids(design) == faults
    assert "0.766" in design.warnings[0]


@pytest.mark.parametrize(
    ("kind", "name"),
    [("hoist", "gear_efficiency"), ("winch", "efficiency"), ("luffing", "efficiency"), ("travel", "efficiency")],
)
def test_gears_without_loss_fail(kind, name):
    assert f"given_{name}" in failed_ids(starter(kind, **{name: 1}))


@pytest.mark.parametrize(
    ("kind", "job", "name", "demanded"),
    [
        ("hoist", HOIST, "rope_safety", 9),
        ("hoist", HOIST, "brake_reserve", 2.5),
        ("chain-wheel", {"load": 10, "drive": "power"}, "safety", 8),
    ],
)
def test_a_safety_below_that_of_a_stated_duty_fails(kind, job, name, demanded):
    (check,) = (one for one in sized(kind, duty="M8", **job, **{name: 2}).checks if one.id == f"given_{name}")
    assert (check.ok, check.limit) == (False, demanded)


@pytest.mark.parametrize(
    ("kind", "job"), [("hoist", HOIST | {"rope_safety": 4}), ("chain-wheel", {"load": 10, "safety": 4})]
)
def test_a_low_safety_with_no_duty_stated_gets_a_warning(kind, job):
    design = sized(kind, **job)
    assert not failed(design)
    assert any("4 is below the 4.5" in warning for warning in design.warnings)
