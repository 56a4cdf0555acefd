"""The stress that a brake's levers may bear, and the sizes of its pins."""

from geomgen.calc import Calculation
from geomgen.errors import InputError

LEVER_STRESS = 100.0  # MPa; our own, and low for the shock of closing
PIN_SIZES = (8, 10, 12, 14, 16, 18, 20, 22, 25, 28, 30, 35, 40, 45, 50, 55, 60, 70, 80, 90, 100, 120, 140, 160, 200)
THICKEST_PIN = PIN_SIZES[-1]


def check_steel(stress: float, calc: Calculation, *, name: str, id: str, cure: str = "use a larger drum") -> None:
    calc.check(name, stress, "MPa", at_most=LEVER_STRESS, cure=cure, id=id)


def pin_size(least: float) -> float:
    if least > THICKEST_PIN:
        raise InputError(
            "torque needs pins of {least:.0f} mm. Use a larger drum, or two brakes.", "torque", least=least
        )
    return float(next(size for size in PIN_SIZES if size >= least - 1e-9))
