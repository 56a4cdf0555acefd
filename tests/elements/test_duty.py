import pytest

from geomgen.errors import InputError
from geomgen.standards.duty import duty_group
from geomgen.standards.tables import table
from tests.support.designs import sized, starter, values


@pytest.mark.parametrize(
    ("written", "group", "rules"),
    [
        ("M5", "M5", "iso"),
        ("м5", "M5", "iso"),
        ("ISO 4301 M7", "M7", "iso"),
        ("2m", "M5", "iso"),
        ("FEM 2M", "M5", "iso"),
        ("1Am", "M4", "iso"),
        ("2M", "M4", "gost"),
        ("ГОСТ 25835 4М", "M6", "gost"),
        ("very heavy", "M8", "classic"),
    ],
)
def test_a_group_is_read_by_its_own_system(written, group, rules):
    duty = duty_group(written)
    assert (duty.name, duty.rules) == (group, rules)


@pytest.mark.parametrize("written", ["M9", "1m", "FEM 6m", ""])
def test_an_unknown_group_is_refused(written):
    with pytest.raises(InputError, match="not a duty group"):
        duty_group(written)


def test_the_two_grids_agree_with_the_table_of_equivalents():
    equivalent = {row.text("name"): row.text("gost_group") for row in table("duty_groups")}
    for cell in table("duty_grid_gost"):
        found = values(sized("duty", hours=cell.number("hours"), spectrum_factor=cell.number("spectrum_factor")))
        assert found["gost_group"] == cell.text("group") == equivalent[found["iso_group"]]


def test_the_spectrum_is_a_cubic_mean():
    found = values(starter("duty"))
    assert found["spectrum_factor"] == pytest.approx(0.15 + 0.35 / 8 + 0.5 * 0.008)
    assert (found["hours"], found["iso_group"], found["gost_group"]) == (6250, "M5", "3M")
