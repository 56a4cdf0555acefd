"""An efficiency that a job gives, against ours and against what can be built."""

from geomgen.calc import Calculation, Message

_ROUNDING = 0.005  # a book's table gives two places
GOOD_GEARS = 0.96
_BEST_GEARS = 0.99  # of a gearbox with its couplings; our own
SLOW_SHAFTS = 1.15  # their inertia, as a factor on that of the motor
_AGAINST_THE_BEST = {
    "efficiency": "given efficiency, against the best that can be built",
    "gear_efficiency": "given gear efficiency, against the best that can be built",
    "sheave_efficiency": "given sheave efficiency, against the best that can be built",
    "block_efficiency": "given block efficiency, against the best that can be built",
}


def doubt_efficiency(name: str, given: float | None, ours: float, calc: Calculation) -> None:
    if given and given > ours + _ROUNDING:
        warning = "{name} = {given:g} is above the {ours:.3g} that we would reckon with."
        calc.warn(warning, name=name, given=given, ours=ours)


def check_efficiency(name: str, given: float | None, ours: float, best: float, calc: Calculation) -> None:
    """One above `ours` may be from the user's own course. One above `best` cannot be had."""
    doubt_efficiency(name, given, ours, calc)
    if given and given > ours:
        cure = Message("give less, or leave {name} out", name=name)
        calc.check(_AGAINST_THE_BEST[name], given, at_most=best, cure=cure, id=f"given_{name}")


def check_gear_efficiency(name: str, given: float, calc: Calculation) -> None:
    check_efficiency(name, given, GOOD_GEARS, _BEST_GEARS, calc)


def braking_efficiency(given: float, calc: Calculation) -> float:
    """An efficiency that is guessed low is safe for the motor, but would leave the brake too weak."""
    check_gear_efficiency("efficiency", given, calc)
    label = "Efficiency of the gears at their best, which is the worst for the brake"
    return calc.state(label, max(given, GOOD_GEARS), symbol="eta")
