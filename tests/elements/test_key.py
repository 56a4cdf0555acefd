"""The kind `key`."""

import pytest

from geomgen.standards.keys import INCH, key_size
from tests.support.designs import failed, sized, starter, values


def test_a_key_is_sized_on_the_hubs_flank():
    ours = values(sized("key", torque=380, diameter=45))
    assert ours["least_key_length"] == pytest.approx(2 * 380e3 / (45 * 3.5 * 100) + 14)
    assert (ours["key"], ours["keys"]) == ("14×9×63", 1)


def test_a_short_hub_takes_two_keys_and_a_shorter_fails():
    assert values(sized("key", torque=380, diameter=45, hub_length=55))["keys"] == 2
    assert failed(sized("key", torque=380, diameter=45, hub_length=40)) == ["key's flank pressure"]


@pytest.mark.parametrize(
    ("shaft", "width", "s", "t"),
    [(0.5, 0.125, 0.430, 0.560), (1, 0.25, 0.859, 1.114), (1.5, 0.375, 1.289, 1.669), (2, 0.5, 1.718, 2.223)],
)
def test_an_inch_shaft_gets_the_ansi_key(shaft, width, s, t):
    size = key_size(shaft * INCH)
    found = size.width / INCH, shaft - size.shaft_depth / INCH, shaft + size.hub_depth / INCH
    assert found == pytest.approx((width, s, t), abs=0.0007)


def test_the_key_standard_can_be_chosen_and_a_round_metric_size_stays_metric():
    assert (key_size(25.4, "din").width, key_size(25, "ansi").width, key_size(127).width) == (8, 6.35, 32)
    assert key_size(22.23).width == key_size(22.225).width == pytest.approx(3 / 16 * INCH, abs=1e-3)


def test_a_thin_shaft_fails_under_a_key_or_a_coupling_that_holds():
    assert failed(sized("key", torque=200, diameter=20, permissible_pressure=400, permissible_shear=200)) == [
        "shaft diameter"
    ]
    assert "shaft diameter" in failed(starter("coupling", bore=16))
