"""The chain and the teeth of a sprocket on a shaft, chosen so that the chain is rated for its power."""

from functools import partial
from math import asin, pi

from geomgen.calc import Calculation
from geomgen.elements.sprocket import tooth_form, usual_steel
from geomgen.errors import InputError
from geomgen.machines.shaft.rims import SprocketRim
from geomgen.machines.shaft.stations import Station
from geomgen.mechanics.chains.formulas import centrifugal_pull
from geomgen.mechanics.chains.power_rating import check_rating, speed_for_teeth
from geomgen.mechanics.motion import pulling_power, rim_speed
from geomgen.mechanics.stresses import breaking_safety
from geomgen.standards.chains import FEWEST_TEETH, MOST_TEETH, Chain, chains, roller_chain

_USUAL_TEETH = range(13, 77)
_BREAKING_SAFETY = 5.0


def choose_sprocket(path: str, station: Station, force: float, speed: float, calc: Calculation) -> SprocketRim:
    """The fewest strands of the smallest B chain that will do, or else the chain that fails least."""
    diameter = station.diameter
    assert diameter
    if station.chain:
        try:
            chain = roller_chain(station.chain)
        except InputError as error:
            raise InputError("{path}.{cause}", f"{path}.chain", path=path, cause=error.message) from None
    else:
        series = sorted((one for one in chains() if "B" in one.name), key=lambda one: (one.strands, one.pitch))
        fitting = [one for one in series if _teeth(one, diameter) in _USUAL_TEETH]
        fitting = fitting or [series[-1 if diameter > 200 else 0]]
        chain = min(fitting, key=partial(_failures, station, force, speed))
    teeth = _teeth(chain, diameter)
    if not FEWEST_TEETH <= teeth <= MOST_TEETH:
        cause = "{path}.diameter = {diameter:g} mm gives {teeth} teeth for the chain {name}."
        cure = "Change it, or name another chain."
        raise InputError(
            cause, f"{path}.diameter", cure=cure, path=path, diameter=diameter, teeth=teeth, name=chain.name
        )
    form = tooth_form(chain, teeth, "middle", None, Calculation())
    calc.state("Chain", chain.name, source=chain.row or "", key="chain")
    calc.state("Teeth", teeth, symbol="z", key="teeth")
    if not station.mate_diameter:
        calc.assume("Diameter of the other sprocket", diameter, "mm", why="the job gives no mate_diameter")
    if abs(form.gap.pitch_diameter / diameter - 1) > 0.01:
        warning = "{teeth} teeth have a pitch diameter of {pitch_diameter:.1f} mm, not {diameter:g} mm."
        calc.warn(warning, teeth=teeth, pitch_diameter=form.gap.pitch_diameter, diameter=diameter)
    return SprocketRim(chain, form, usual_steel(rim_speed(diameter, speed)))


def rate_sprocket(station: Station, force: float, speed: float, rim: SprocketRim, calc: Calculation) -> None:
    _rate_chain(station, force, speed, rim.chain, calc)
    if station.centre_distance and station.diameter:
        least = (station.diameter + (station.mate_diameter or station.diameter)) / 2 + rim.chain.pitch
        cure = "use a longer centre_distance"
        calc.check("sprockets apart", station.centre_distance, "mm", at_least=least, cure=cure, id="sprockets_apart")


def _failures(station: Station, force: float, speed: float, chain: Chain) -> int:
    _rate_chain(station, force, speed, chain, trial := Calculation())
    return sum(not check.ok for check in trial.checks)


def _teeth(chain: Chain, diameter: float) -> int:
    return round(pi / asin(min(1.0, chain.pitch / diameter)))


def _rate_chain(station: Station, force: float, speed: float, chain: Chain, calc: Calculation) -> None:
    assert station.diameter and chain.row
    velocity = calc.step(rim_speed, label="Chain speed", d=station.diameter, n=speed)
    power = calc.step(pulling_power, label="Power, with the application factor", F=force, v=velocity, eta=1)
    smaller = min(station.diameter, station.mate_diameter or station.diameter)
    teeth = calc.state("Teeth of the smaller sprocket", _teeth(chain, smaller), symbol="z_1")
    check_rating(chain, teeth, speed * station.diameter / smaller, power, calc)
    cure = "use a smaller pitch, or a smaller sprocket with more teeth"
    calc.check("chain speed", velocity, "m/s", at_most=speed_for_teeth(teeth), cure=cure, id="chain_speed")
    pull = force + calc.step(centrifugal_pull, q=chain.row.number("mass"), v=velocity)
    safety = calc.step(breaking_safety, F_b=chain.row.number("breaking_load"), F=pull)
    cure = "use a larger sprocket, a larger chain or more strands"
    calc.check("chain's breaking safety", safety, at_least=_BREAKING_SAFETY, cure=cure, id="breaking_safety")
