"""The tooth form of ISO 606, and its tolerances."""

from cmath import phase
from math import pi

from geomgen.calc import Calculation, rounded_down
from geomgen.elements.sprocket import formulas
from geomgen.elements.sprocket.layout import LAND, LOWEST_TIP, UNDER_ROOT, ToothForm, ToothGap, ToothTolerances
from geomgen.errors import InputError
from geomgen.mechanics.chains.formulas import pitch_diameter
from geomgen.standards.chains import Chain
from geomgen.standards.fits import limits
from geomgen.standards.tables import table

_OPENNESS = {"narrowest": 0.0, "middle": 0.5, "widest": 1.0}


def tooth_form(chain: Chain, teeth: int, form: str, tip_diameter: float | None, calc: Calculation) -> ToothForm:
    p = chain.pitch
    d1 = chain.roller_diameter
    z = teeth
    d = calc.step(pitch_diameter, "pitch_diameter", p=p, z=z)
    root = calc.step(formulas.root_diameter, "root_diameter", d=d, d1=d1)
    k = calc.state("Place between the narrowest gap (0) and the widest (1)", _OPENNESS[form], symbol="k")
    seat = calc.step(formulas.seat_radius, "seat_radius", d1=d1, k=k)
    angle = calc.step(formulas.seat_angle, "seat_angle", z=z, k=k)
    gap = ToothGap(d, root, seat, angle, calc.step(formulas.flank_radius, "flank_radius", d1=d1, z=z, k=k))
    tip = _tip_diameter(chain, teeth, gap, tip_diameter, calc)
    share = (0.93 if p <= 12.7 else 0.95) - 0.02 * (chain.strands > 1)
    width = calc.step(formulas.tooth_width, "tooth_width", c=share, b1=chain.inner_width)
    shroud = calc.step(formulas.shroud_diameter, "shroud_diameter", p=p, z=z, h2=chain.plate_height)
    if z % 2:
        pins = calc.step(formulas.over_pins_odd, "over_pins", d=d, z=z, d1=d1)
    else:
        pins = calc.step(formulas.over_pins_even, "over_pins", d=d, d1=d1)
    return ToothForm(chain, teeth, gap, tip, width, min(shroud, UNDER_ROOT(root, p)), pins, _tolerances(root, calc))


def _tip_diameter(chain: Chain, teeth: int, gap: ToothGap, given: float | None, calc: Calculation) -> float:
    p = chain.pitch
    least = calc.step(formulas.least_tip_diameter, d=gap.pitch_diameter, p=p, z=teeth, d1=chain.roller_diameter)
    largest = calc.step(formulas.largest_tip_diameter, d=gap.pitch_diameter, p=p, d1=chain.roller_diameter)
    lowest = LOWEST_TIP(2 * abs(gap.seat_end), p)

    def has_land(diameter: float) -> bool:
        top = gap.flank_at(diameter)
        return top is not None and (pi / teeth - phase(top)) * diameter >= LAND(p)

    if given is not None:
        if given < lowest or not has_land(given):
            low = "tip_diameter = {given:g} mm leaves no flank."
            cause = low if given < lowest else "tip_diameter = {given:g} mm lies above where the flanks meet."
            cure = "Use {least:.1f} to {largest:.1f} mm."
            raise InputError(cause, "tip_diameter", cure=cure, given=given, least=least, largest=largest)
        cure = "use a larger tip diameter"
        calc.check("tip diameter, least", given, "mm", at_least=least, cure=cure, id="least_tip_diameter")
        cure = "use a smaller tip diameter"
        calc.check("tip diameter, largest", given, "mm", at_most=largest, cure=cure, id="largest_tip_diameter")
        return calc.state("Tip diameter", given, "mm", symbol="d_a", source="given", key="tip_diameter")
    tip = round((least + largest) / 2, 1)
    why = "middle of the range"
    while not has_land(tip):
        tip = round(tip - 0.1, 1)
        why = "lowered: the flanks meet"
        if tip < lowest:
            cause = "roller_diameter leaves no tooth between the rollers. Use a smaller one."
            raise InputError(cause, "roller_diameter")
    return calc.state("Tip diameter", tip, "mm", symbol="d_a", source=why, key="tip_diameter")


def _tolerances(root: float, calc: Calculation) -> ToothTolerances:
    row = next(row for row in table("sprocket_tolerances") if root <= row.number("up_to"))
    radial = max(row.number("radial_share") * root + row.number("base"), row.number("radial_least"))
    radial = min(radial, row.number("radial_most"))
    axial = min(row.number("axial_share") * root + row.number("base"), row.number("axial_most"))
    lower = row.optional("root_deviation") or limits(root, "h11").lower
    return ToothTolerances(
        calc.state("Lower deviation of the root diameter", lower, "mm", source=row),
        calc.state("Radial run-out of the root circle", rounded_down(radial, 0.01), "mm", source=row),
        calc.state("Axial run-out of the rim", rounded_down(axial, 0.01), "mm", source=row),
    )
