import pytest

from geomgen.calc import Calculation
from geomgen.errors import InputError
from geomgen.inputs.keys import key
from geomgen.inputs.spec import Table
from geomgen.inputs.types import Length


class WheelKeys(Table):
    bore: Length = key("Bore", 10)


def refusal(error, **options):
    with pytest.raises(InputError) as raised, Calculation().include("wheel", **options):
        raise error
    return raised.value.key, str(raised.value)


def test_values_checks_and_warnings_get_the_prefix():
    calc = Calculation()
    with calc.include("wheel", "Wheel") as inner:
        inner.result("bore", 10, "mm")
        inner.check("wall", 1, at_least=2, cure="", id="wall")
        inner.warn("It is thin.")
    assert (list(calc.values), calc.checks[0].id, calc.warnings) == (
        ["wheel.bore"],
        "wheel.wall",
        ["wheel: It is thin."],
    )


def test_a_refusal_of_the_elements_own_key_gets_its_table():
    error = InputError("bore = 99 mm leaves no wall. Use less.", "bore")
    assert refusal(error, keys=WheelKeys()) == ("wheel.bore", "wheel.bore = 99 mm leaves no wall. Use less.")
    assert refusal(error, keys=WheelKeys(), table="front")[0] == "front.bore"


def test_any_other_refusal_is_laid_to_the_machines_key_or_left_as_it_is():
    error = InputError("torque needs a shaft beyond the table. Lower it.", "torque")
    assert refusal(error, keys=WheelKeys(), blame="load") == ("load", f"load allows no design: {error}")
    assert refusal(error, keys=WheelKeys()) == ("torque", str(error))
    own = InputError("load is too high. Lower it.", "load")
    assert refusal(own, blame="load") == ("load", str(own))
