"""The width, thickness, rivets and ends that a band takes for its force and its heat."""

from dataclasses import replace

from geomgen.calc import Calculation, rounded_up
from geomgen.components.brakes.duty import BrakeDuty
from geomgen.components.brakes.heat import check_heating
from geomgen.components.brakes.lining import lining_pressure, lining_row
from geomgen.elements.band_brake import formulas as f
from geomgen.elements.band_brake.checks import BAND_PARTS, RIVET_BEARING, RIVET_SHEAR, RUST, TONGUE_STRESS, band_limit
from geomgen.elements.band_brake.layout import Band
from geomgen.elements.band_brake.parts import DRUM_MARGIN
from geomgen.elements.band_brake.spec import BandBrakeKeys
from geomgen.standards.tables import Row, table

_RIVETS = (4.0, 5.0, 6.0, 8.0, 10.0, 12.0, 16.0, 20.0)
_NARROWEST = 0.1
_WIDEST = 0.35  # of the diameter, for a band to run true, and to lie evenly


def band_row(diameter: float) -> Row:
    rows = table("band_brakes")
    return next((row for row in rows if diameter <= row.number("greatest_drum")), rows[-1])


def stopping_pressure(keys: BandBrakeKeys) -> float:
    """What the lining may take for the moment of a stop, whatever its service."""
    return keys.permissible_pressure or lining_row(keys).number("holding_pressure")


def _rivets(width: float, force: float) -> tuple[float, int, float]:
    """The smallest that hold, or else the strongest that fit: diameter, number in a row, and shear."""
    rows = [(size, min(6, int(width / (3.5 * size)))) for size in _RIVETS if 3.5 * size <= width]
    options = [(size, count, f.rivet_shear(force, 2 * count, size)) for size, count in rows]
    holding = (one for one in options if one[0] >= width / 14 and one[2] <= RIVET_SHEAR)
    return next(holding, min(options, key=lambda one: one[2]))


def design_width(
    keys: BandBrakeKeys, duty: BrakeDuty, diameter: float, ends: tuple[float, float], force: float, calc: Calculation
) -> float:
    """`ends` are the tight and the slack force in service, and `force` is what the band is sized for."""
    tight, slack = ends
    limit = lining_pressure(keys, calc)
    least = calc.step(f.least_band_width, T=tight, D=diameter, p_p=limit)

    def checked(width: float, page: Calculation) -> float:
        page.state("Width of the band", width, "mm", symbol="B", key="band_width")
        pressure = page.step(f.band_pressure, "pressure", T=tight, D=diameter, B=width)
        cure = "use a larger drum or a wider band"
        page.of("brake-lining").check(
            "lining pressure", pressure, "MPa", at_most=limit, cure=cure, id="lining_pressure"
        )
        mean = pressure * (1 + slack / tight) / 2
        check_heating(keys, duty, mean, diameter, width + DRUM_MARGIN, page)
        return width

    if keys.band_width:
        calc.of(*BAND_PARTS).check(
            "band's width, to run true",
            keys.band_width,
            "mm",
            at_least=_NARROWEST * diameter,
            cure="use a wider band",
            id="band_width",
        )
        return checked(keys.band_width, calc)
    row = band_row(diameter)
    calc.rests_on(row)
    narrowest = max(row.number("least_width"), _NARROWEST * diameter)
    widest = rounded_up(max(_WIDEST * diameter, narrowest), 5)
    least = max(least, f.least_band_width(force, diameter, stopping_pressure(keys)), narrowest)
    width = min(rounded_up(least, 5), widest)
    while width < widest and _rivets(width, force)[2] > RIVET_SHEAR:
        width += 5
    step = rounded_up(diameter / 50, 5)
    return calc.choose([*map(float, range(int(width), int(widest), int(step))), widest], checked)


def band_for(keys: BandBrakeKeys, diameter: float, width: float, force: float, pin: float) -> Band:
    rivet, across, _ = _rivets(width, force)
    by_tension = f.least_band_thickness(force, width, across, rivet, band_limit(keys.band_stress)) + RUST
    needed = max(by_tension, f.rivet_bearing(force, 2 * across, rivet, 1) / RIVET_BEARING)
    usual = band_row(diameter).number("least_thickness")
    thickness = keys.band_thickness or rounded_up(max(min(needed, diameter / 40), usual))
    lining = 0.0 if keys.lining == "steel" else rounded_up(min(8, 4 + diameter / 200))
    band = Band(diameter, keys.wrap, width, thickness, lining, rivet, across, pin, rounded_up(1.5 * thickness))
    while band.tongue < 4 * thickness and f.tongue_stress(force, width, band.tongue, thickness) > TONGUE_STRESS:
        band = replace(band, tongue=band.tongue + 1)
    return band
