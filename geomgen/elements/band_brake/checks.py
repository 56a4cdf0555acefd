"""What a band brake's forces pass through: band, rivets, ends, pins, lever, brackets, foot and bolts."""

from dataclasses import replace
from functools import partial

from geomgen.calc import Calculation, rounded_up
from geomgen.components import bolted_joints as joints
from geomgen.components.brakes.lining import PEAK
from geomgen.components.brakes.parts import LEVER_STRESS
from geomgen.components.fasteners import bolt_sizes
from geomgen.components.pins import PIN_BENDING, PIN_PRESSURE, pin_bending, seat_pressure
from geomgen.components.welds import WELD_STRESS, weld_stress
from geomgen.elements.band_brake import formulas as f
from geomgen.elements.band_brake.forces import BandForces
from geomgen.elements.band_brake.layout import Band, BandLayout
from geomgen.elements.band_brake.parts import bracket_toe, foot_reach
from geomgen.mechanics.stresses import eye_stress, journal_pressure, lever_stress

RIVET_SHEAR = 60.0
RIVET_BEARING = 160.0
TONGUE_STRESS = 140.0  # MPa
RUST = 1.0  # mm of the band's thickness that rust and wear may take
_BAND_YIELD = 355.0
_YIELD_SAFETY = 1.2  # of S355J2
BAND_PARTS = ("brake-band", "brake-band-flat")
_BRACKET_BEARING = 120.0  # MPa, at the edge of a hole whose pin does not turn in it
_STOUTER = "use a larger drum"


def band_limit(wanted: float) -> float:
    """Whatever the user permits in service, a stop must not make the band yield."""
    return min(wanted, _BAND_YIELD / (_YIELD_SAFETY * PEAK))


def check_band(band: Band, force: float, wanted: float, calc: Calculation) -> None:
    stress = band_limit(wanted)
    if stress < wanted:
        calc.warn("band_stress is held to {stress:.0f} MPa, or a stop would make the band yield.", stress=stress)
    page = calc.of(*BAND_PARTS)
    count = 2 * band.rivets_across
    least = page.step(f.least_band_thickness, T=force, B=band.width, n=count // 2, d_r=band.rivet, sigma_p=stress)
    page.say("Another {rust:g} mm is for rust and wear.", rust=RUST)
    cure = "use a thicker or a wider band"
    page.check("band thickness", band.thickness, "mm", at_least=least + RUST, cure=cure, id="band_thickness")
    bearing = page.step(f.rivet_bearing, T=force, z=count, d_r=band.rivet, delta=band.thickness)
    page.check("rivets' holes", bearing, "MPa", at_most=RIVET_BEARING, cure=cure, id="rivet_bearing")
    page = calc.of("brake-rivet")
    cure = "use a wider band or a larger drum"
    shear = page.step(f.rivet_shear, T=force, z=count, d_r=band.rivet)
    page.check("rivets", shear, "MPa", at_most=RIVET_SHEAR, cure=cure, id="rivet_shear")
    page = calc.of("brake-band-end")
    tongue = page.step(f.tongue_stress, T=force, B=band.width, t=band.tongue, delta=band.thickness)
    eye = page.step(eye_stress, F=force, t=band.width, D=2 * band.eye, d=band.pin)
    page.check("band's end", max(tongue, eye), "MPa", at_most=TONGUE_STRESS, cure=cure, id="end_stress")


def check_pins(layout: BandLayout, forces: BandForces, calc: Calculation) -> bool:
    band = layout.band
    page = calc.of("brake-pin")
    label = "Bending of a pin in the lever"
    pull = forces.slack if layout.is_simple else forces.tight
    span = layout.span + layout.plate
    bending = page.step(pin_bending, label=label, F=max(pull, forces.weight), l=span, b=band.width, d=band.pin)
    holds = page.check("pin's bending", bending, "MPa", at_most=PIN_BENDING, cure=_STOUTER, id="pin_bending")
    page = calc.of("brake-pivot")
    if layout.is_simple:
        label = "Bending of the pivot, between the brackets"
        span = 2 * layout.bracket + layout.foot
        bending = page.step(pin_bending, label=label, F=forces.on_pivot, l=span, b=band.width, d=band.pin)
    else:
        bending = page.step(f.stub_bending, F=forces.on_pivot / 2, a=layout.stub + layout.foot / 4, d=band.pin)
    return (
        page.check("pivot's bending", bending, "MPa", at_most=PIN_BENDING, cure=_STOUTER, id="pivot_bending") and holds
    )


def check_lever(layout: BandLayout, forces: BandForces, calc: Calculation) -> None:
    page = calc.of("brake-lever")
    pin = layout.band.pin
    stress = page.step(lever_stress, M_b=forces.moment, n=2, t=layout.plate, h=2 * layout.boss, d=pin)
    page.check("lever", stress, "MPa", at_most=LEVER_STRESS, cure=_STOUTER, id="lever_stress")
    pressure = page.step(journal_pressure, F=forces.on_lever(layout.is_simple), d=pin, l=2 * layout.plate)
    page.check("pin pressure", pressure, "MPa", at_most=PIN_PRESSURE, cure=_STOUTER, id="pin_pressure")


def design_base(layout: BandLayout, forces: BandForces, weight: float, calc: Calculation) -> BandLayout:
    """The thinnest brackets and foot that hold, with their bolts. `weight` is the weight's diameter."""
    bolts = [bolt for bolt in bolt_sizes() if bolt.diameter >= layout.bolt.diameter]
    options = (
        replace(layout, foot=rounded_up(layout.foot * 1.2**step), bolt=bolts[min(step // 3, len(bolts) - 1)])
        for step in range(9)
    )
    return calc.choose(options, partial(_base, forces, weight))


def _base(forces: BandForces, weight: float, layout: BandLayout, calc: Calculation) -> BandLayout:
    pin = layout.band.pin
    toe = bracket_toe(layout, weight)
    page = calc.of("brake-bracket")
    calc.state("Thickness of brackets and foot", layout.foot, "mm", symbol="s", key="foot_thickness")
    if layout.is_simple:
        stress = page.step(eye_stress, F=forces.on_pivot / 2, t=layout.foot, D=2 * layout.boss, d=pin)
    else:
        stress = page.step(seat_pressure, F=forces.on_pivot / 2, l=layout.stub, d=pin, t=layout.foot)
    page.check("bracket's eye", stress, "MPa", at_most=_BRACKET_BEARING, cure=_STOUTER, id="bracket_stress")
    tilt = calc.state("Moment that tilts the brackets", -toe.imag * forces.sideways, "N*mm", symbol="M")
    page = calc.of("brake-bracket", "brake-foot")
    stress = page.step(weld_stress, F=forces.on_pivot / 2, M=tilt / 2, a=layout.weld, l=2 * toe.real)
    page.check("welds", stress, "MPa", at_most=WELD_STRESS, cure=_STOUTER, id="weld_stress")
    pull = page.step(joints.bolt_pull, V=forces.upward, M=tilt, s=2 * foot_reach(layout, weight))
    joints.bolted_foot(
        layout.bolt, layout.foot, calc.of("brake-foot"), pull=pull, sideways=forces.sideways, cure=_STOUTER
    )
    return layout
