import pytest

from geomgen.errors import InputError
from tests.support.designs import failed, sized, starter, values


def test_the_rules_change_the_factors():
    factors = {rules: values(sized("duty", duty="M5", rules=rules)) for rules in ("iso", "gost", "classic")}
    assert [one["equaliser_ratio"] for one in factors.values()] == [14, 18, 16]
    assert [one["rope_factor"] for one in factors.values()] == [4.5, 4.5, 5]


def test_the_falls_together_carry_the_load():
    force = values(sized("rope", load=100, falls=5, ropes_on_drum=1, bearings="plain"))["rope_force"]
    assert sum(force * 0.95**fall for fall in range(5)) == pytest.approx(100e3)


def test_the_rope_is_the_thinnest_that_will_do():
    assert values(starter("rope"))["rope_diameter"] == 10
    assert failed(starter("rope", rope_diameter=9)) == ["rope safety"]


@pytest.mark.parametrize(
    ("changes", "message"),
    [({"load": "900 t"}, "table ends at 60 mm"), ({"falls": 3}, "two ropes"), ({"rope_diameter": 15}, "14 or 16")],
)
def test_a_rope_that_does_not_exist_is_refused(changes, message):
    with pytest.raises(InputError, match=message):
        starter("rope", **changes)


def test_no_rope_is_chosen_to_break_as_the_load_is_lifted():
    design = starter("hoist", rope_safety=1)
    assert values(design)["rope_safety"] >= 2.5
    assert any("rope_safety" in warning for warning in design.warnings)
