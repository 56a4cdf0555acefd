"""Tables that a user copied from an earlier release keep working."""

import pytest

import geomgen
from tests.support.designs import failed, starter, values

GROUPS = """\
name,fem_group,gost_group,rope_factor,layered_rope_factor,standing_rope_factor,drum_ratio,sheave_ratio,\
equaliser_ratio,gost_equaliser_ratio,wheel_factor
MILL,6m,6M,10,,5,25,28,18,25,0.8
M5,2m,3M,5,5,4,18,20,14,18,1
"""
CLASSES = "name,yield_strength [MPa],steel\nP,{},StE 355\n"


@pytest.fixture
def own(tmp_path):
    (tmp_path / "duty_groups.csv").write_text(GROUPS)
    (tmp_path / "hook_classes.csv").write_text(CLASSES.format(315))
    with geomgen.library(tmp_path):
        yield


@pytest.mark.parametrize(("duty", "factor"), [("M5", 1.16), ("MILL", 1.3)])
def test_a_hoist_takes_the_users_groups_and_the_heaviest_factor_for_an_added_one(own, duty, factor):
    design = starter("hoist", duty=duty)
    assert not failed(design)
    assert values(design)["load_factor"] == pytest.approx(1.15 * factor)
    assert any("no row for MILL" in warning for warning in design.warnings) == (duty == "MILL")


@pytest.mark.parametrize(("kind", "more"), [("travel", {}), ("chain-wheel", {"drive": "power"}), ("sheave", {})])
def test_other_kinds_take_an_added_group(own, kind, more):
    assert starter(kind, duty="MILL", **more).checks


def test_a_class_that_the_user_weakened_is_proved_as_a_weaker_steel(tmp_path):
    safeties = []
    for strength in (315, 240):
        (folder := tmp_path / str(strength)).mkdir()
        (folder / "hook_classes.csv").write_text(CLASSES.format(strength))
        with geomgen.library(folder):
            checks = starter("hook", strength_class="P").checks
        safeties.append(min(check.value for check in checks if "yield" in check.id))
    assert safeties[1] / safeties[0] == pytest.approx(235 / 355, rel=0.01)
