import pytest

from geomgen import InputError
from tests.support.designs import failed, sized, starter, values


def test_wear_from_the_hours_run():
    measured = {"chain": "12B-1", "links": 10, "measured_length": 190.5 * 1.01, "teeth": [19, 57]}
    found = values(sized("chain-wear", **measured, hours_run=4000))
    assert (found["wear"], found["hours_left"]) == pytest.approx((0.01, 8000))
    (warning,) = sized("chain-wear", **measured | {"teeth": [19, 100]}, hours_run=4000).warnings
    assert "from 2 % on. Replace it within 4000 h" in warning


def test_wear_from_the_duty_shares_the_life_in_proportion():
    found = values(starter("chain-wear"))
    assert found["hours_used"] / found["life"] == pytest.approx((192.8 / 190.5 - 1) / 0.03)
    assert found["hours_used"] + found["hours_left"] == pytest.approx(found["life"])


def test_a_worn_out_chain_fails_and_a_large_sprocket_warns():
    design = starter("chain-wear", measured_length=197, teeth=[19, 114])
    assert (failed(design), values(design)["hours_left"]) == (["wear"], 0)
    assert "climbs" in design.warnings[0]
    with pytest.raises(InputError, match="shorter"):
        starter("chain-wear", measured_length=180)
