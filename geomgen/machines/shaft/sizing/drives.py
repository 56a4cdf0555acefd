"""The belts of a pulley and the chain of a sprocket, chosen so that they carry its power."""

from dataclasses import replace
from functools import partial

from geomgen.calc import SCRATCH, Calculation
from geomgen.elements.sprocket import tooth_form, usual_steel
from geomgen.errors import InputError
from geomgen.machines.shaft.checks.wheels import rate_belts, rate_chain, teeth_for
from geomgen.machines.shaft.layout.rims import PulleyRim, SprocketRim, WheelDuty
from geomgen.mechanics.motion import rim_speed
from geomgen.mechanics.rim_speed import rim_speed_row
from geomgen.standards.chains import FEWEST_TEETH, MOST_TEETH, chains, roller_chain
from geomgen.standards.tables import table

_USUAL_BELTS = 5
_MOST_BELTS = 10
_USUAL_TEETH = range(13, 77)


def choose_pulley(wheel: WheelDuty, calc: Calculation) -> PulleyRim:
    """The lightest section of which a few belts will do; or else more of the heaviest."""
    station = wheel.station
    rows = [row for row in table("pulley_grooves") if station.belt in (None, row.text("name"))]
    rows = [row for row in rows if row.number("least_diameter") <= wheel.smaller] or rows[:1]
    candidates: list[PulleyRim] = []
    for row in rows:
        most = _MOST_BELTS if row is rows[-1] else _USUAL_BELTS
        counts = [station.grooves] if station.grooves else range(1, most + 1)
        candidates += [PulleyRim(wheel.diameter, belts, row) for belts in counts]
    rim = calc.choose(candidates, partial(rate_belts, wheel), working=False)
    if rim_speed(rim.outer_diameter, wheel.speed) > rim_speed_row(rim.material).number("rim_speed"):
        rim = replace(rim, material="C45E")
    calc.state("V-belt section", rim.row.text("name"), source=rim.row, key="belt")
    calc.state("Number of belts", rim.grooves, symbol="z", key="grooves")
    if not station.mate_diameter:
        calc.assume("Diameter of the other pulley", wheel.diameter, "mm", why="the job gives no mate_diameter")
    return rim


def choose_sprocket(wheel: WheelDuty, calc: Calculation) -> SprocketRim:
    """The fewest strands of the smallest B chain that will do."""
    diameter = wheel.diameter
    if wheel.station.chain:
        chain = roller_chain(wheel.station.chain)
    else:
        series = sorted((one for one in chains() if one.is_of_series("B")), key=lambda one: (one.strands, one.pitch))
        fitting = [one for one in series if teeth_for(one, diameter) in _USUAL_TEETH]
        fitting = fitting or [series[-1 if diameter > 200 else 0]]
        chain = calc.choose(fitting, partial(rate_chain, wheel), working=False)
    teeth = teeth_for(chain, diameter)
    if not FEWEST_TEETH <= teeth <= MOST_TEETH:
        cause = "diameter = {diameter:g} mm gives {teeth} teeth for the chain {name}. Change it, or name another chain."
        raise InputError(cause, "diameter", diameter=diameter, teeth=teeth, name=chain.name)
    form = tooth_form(chain, teeth, "middle", None, SCRATCH)
    calc.state("Chain", chain.name, source=chain.row or "", key="chain")
    calc.state("Teeth", teeth, symbol="z", key="teeth")
    if not wheel.station.mate_diameter:
        calc.assume("Diameter of the other sprocket", diameter, "mm", why="the job gives no mate_diameter")
    if abs(form.gap.pitch_diameter / diameter - 1) > 0.01:
        warning = "{teeth} teeth have a pitch diameter of {found:.1f} mm, not {given:g} mm."
        calc.warn(warning, teeth=teeth, found=form.gap.pitch_diameter, given=diameter)
    return SprocketRim(chain, form, usual_steel(wheel.velocity))
