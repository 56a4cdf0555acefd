import pickle
from dataclasses import dataclass, replace

import pytest

from geomgen.calc import Allowance, Calculation, Proportion
from geomgen.report.proportions import proportion_tables


@dataclass(frozen=True)
class Wheel:
    bore: float
    width: float

    hub = Proportion("Hub", {"bore": 1.5}, plus=8, step=2)
    web = Proportion("Web", largest_of={"width": 0.3, "hub": 0.1}, least=6, source="a handbook")
    play = Allowance("Play", 0.5)


def test_a_proportion_reads_like_a_field_and_follows_a_changed_size():
    wheel = Wheel(bore=25, width=10)
    assert (wheel.hub, wheel.web, 2 * wheel.play) == (46, 6, 1)  # 45.5 goes up to 46; 4.6 is below the least
    assert (replace(wheel, bore=60).hub, replace(wheel, bore=60).web) == (98, 10)
    assert type(pickle.loads(pickle.dumps(wheel.play))) is float


def test_a_proportion_is_called_with_each_of_its_sizes():
    rim = Proportion("Rim", {"diameter": 0.025, "rope": 1}, most=20, step=0.5, rounding="down")
    assert (rim(310, 4), rim(4000, 4)) == (11.5, 20)
    with pytest.raises(TypeError, match="takes 2 sizes"):
        rim(310)


def test_the_report_lists_rule_values_and_source_by_element():
    calc = Calculation()
    calc.proportion(Proportion("Gap", {"ring.groove_width": 2}, plus=-1, step=0), 1.6)
    with calc.include("wheel", "Wheels") as inner:
        wheels = Wheel(25, 10), Wheel(60, 10), Wheel(99, 99)
        inner.list_proportions(*wheels)
    assert [wheel.web for wheel in wheels[:2]] == [6, 10]  # the third's are never read, and get no value
    own, wheels = proportion_tables(calc)
    assert own == {"title": "", "rows": [["Gap", "2·ring groove width − 1", "2.2", "our own"]]}
    assert wheels["title"] == "Wheels"
    assert [[cell.replace("\xa0", " ") for cell in row] for row in wheels["rows"]] == [
        ["Hub", "1.5·bore + 8, ↑ 2", "46; 98", "our own"],
        ["Web", "max(0.3·width, 0.1·hub), ≥ 6, ↑ 1", "6; 10", "a handbook"],
        ["Play", "", "0.5", "our own"],
    ]


def test_a_rule_may_serve_two_classes_under_two_names():
    rule = Proportion("Boss", {"pin": 2}, most=12, step=5)

    @dataclass(frozen=True)
    class Lever:
        pin: float
        width: float
        boss = rule

    @dataclass(frozen=True, slots=True)
    class Eye:
        pin: float
        width = rule

    lever = Lever(pin=10, width=5)
    assert (lever.boss, lever.width, Eye(2).width) == (12, 5, 5)
