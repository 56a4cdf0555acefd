import pytest

from geomgen.calc import Calculation
from geomgen.components.springs import design_spring
from geomgen.errors import InputError


def test_a_spring_gives_its_force_and_does_not_go_solid():
    spring = design_spring(1000, 40, Calculation(), travel=10, bore=20)
    assert spring.rate == pytest.approx(81500 * spring.wire**4 / (8 * spring.mean_diameter**3 * spring.turns))
    assert (spring.free_length - spring.length) * spring.rate == pytest.approx(1000)
    assert spring.length - 10 > (spring.turns + 3) * spring.wire
    assert spring.inner_diameter >= 20


def test_a_spring_that_no_wire_carries_through_its_travel_is_refused():
    with pytest.raises(InputError, match="table of spring wires ends"):
        design_spring(14_000, 10, Calculation(), travel=10, index=4.5)
