"""The lever of a band brake, and the weight that closes it."""

from dataclasses import replace
from functools import partial
from math import degrees, pi, sqrt

from geomgen.calc import Calculation, Message, rounded_up
from geomgen.components.brakes.parts import LEVER_STRESS
from geomgen.components.fasteners import bolt_size
from geomgen.components.keyed_hubs import Hub
from geomgen.components.pins import PIN_PRESSURE, HeadedPin
from geomgen.elements.band_brake import formulas as f
from geomgen.elements.band_brake.checks import BAND_PARTS
from geomgen.elements.band_brake.layout import Band, BandLayout, placed_ends, takes_lever
from geomgen.elements.band_brake.parts import drum_width, lever_plate
from geomgen.elements.band_brake.spec import BandBrakeKeys
from geomgen.inputs.units import GRAVITY
from geomgen.mechanics.stresses import lever_stress
from geomgen.parts.geometry import cross, flattened

_STEEL = 7850e-9 * GRAVITY
_IRON = 7200e-9 * GRAVITY  # N/mm³


def lay_out(
    keys: BandBrakeKeys, band: Band, hub: Hub, arms: tuple[float, float], moment: float, loads: tuple[float, float]
) -> BandLayout | None:
    """Nothing if the ends, the pivot or the weight find no room.

    `moment` closes the brake. `loads` are what the lever is sized for: its bending, and the force on a pin.
    """
    (tight_arm, slack_arm) = arms
    (bent, pulled) = loads
    length = keys.lever_length
    clears = partial(_clears, moment=moment, weight=keys.closing_weight)
    found = placed_ends(band, tight_arm, slack_arm) if takes_lever(band.wrap) else None
    if found is None or abs(found[0]) < hub.diameter / 2 + 1.6 * band.pin or found[0].imag > -hub.diameter / 2:
        return None
    head = HeadedPin("", band.pin, 0).head
    span = max(drum_width(band), hub.length) + 2 * (head + 2)
    bending = lever_stress(bent, 2, 1, 2.2 * band.pin, band.pin) / LEVER_STRESS
    plate = rounded_up(max(4, 0.3 * band.pin, bending, pulled / (2 * band.pin * PIN_PRESSURE)))
    foot = rounded_up(max(10, 0.6 * band.pin))
    bolt = bolt_size(min(36, 0.7 * band.pin + 2))
    layout = BandLayout(band, *found, length or rounded_up(10 * slack_arm, 10), plate, span, foot, bolt)
    # A lever of our own choosing is shortened until it no longer closes the brake too hard by its own weight.
    while not length and own_moment(layout) > 0.6 * moment and clears(replace(layout, lever=layout.lever - 10)):
        layout = replace(layout, lever=layout.lever - 10)
    while not length and not clears(layout):
        layout = replace(layout, lever=layout.lever + 10)
    return layout if clears(layout) else None


def report_missing_lever(keys: BandBrakeKeys, least: float | None, calc: Calculation) -> str:
    """Say why none is drawn, and give the cure. `least` is a length that would do, where the given one is the cause."""
    page = calc.of(*BAND_PARTS)
    cause: str
    cure: str
    if keys.lever_length and least:
        cause = "the weight would not hang clear of drum and band"
        cure = Message("use a lever_length of {least:g} mm or more", least=least)
        page.check("lever's length", keys.lever_length, "mm", at_least=least, cure=cure, id="lever_length")
    elif not takes_lever(keys.wrap):
        cause = Message("at a wrap of {wrap:.0f}° the ends cannot share one", wrap=degrees(keys.wrap))
        cure = "use a wrap of 210° to 300°"
    elif given := " and ".join(name for name in ("tight_arm", "slack_arm") if getattr(keys, name)):
        cause = Message("the pins find no room with the given {given}", given=given)
        cure = Message("leave out {given}, or use another drum", given=given)
    else:
        cause = "the pins find no room beside this drum and its hub"
        cure = "use a larger drum or a wrap nearer to 270°"
    warning = (
        "No lever is drawn: {cause}. Only the drum and the band are drawn and checked; lever, pins, weight and "
        "anchors are yours to design. For a whole brake, {advice}."
    )
    calc.warn(warning, cause=cause, advice=cure)
    return cure


def _clears(layout: BandLayout, moment: float, weight: float | None) -> bool:
    """The weight must hang clear of the drum and of both ends, even at the worst efficiency."""
    band = layout.band
    centre = layout.pivot + layout.lever
    if layout.lever < 5 * band.pin:
        return False
    radius = _weight_diameter(layout, weight or moment / 0.5 / layout.lever) / 2 + band.tongue + band.rivet + 5
    beside = cross(band.heading(1), centre - band.leaves(1))
    return abs(centre) > band.radius + radius and beside > radius + band.eye and layout.lever > radius + 3 * band.pin


def _weight_diameter(layout: BandLayout, weight: float) -> float:
    pin = layout.band.pin
    return rounded_up(max(2.5 * pin, sqrt(4 * max(weight, 0) / (pi * _IRON * layout.span) + pin**2)))


def _own(layout: BandLayout) -> tuple[float, float]:
    """The weight of the twin levers, and its arm."""
    points = flattened(lever_plate(layout).outline, 0.2)
    shares = [(cross(a, b) / 2, (a + b).real / 3) for a, b in zip(points, points[1:] + points[:1], strict=True)]
    area = sum(share for share, _ in shares)
    return 2 * area * layout.plate * _STEEL, sum(share * x for share, x in shares) / area


def own_moment(layout: BandLayout) -> float:
    weight, arm = _own(layout)
    return weight * arm


def design_weight(
    keys: BandBrakeKeys, layout: BandLayout | None, lever: float, moment: float, calc: Calculation
) -> tuple[float, float, float]:
    """The weight's diameter; and as it is made, with the lever and the armature, its force and its moment."""
    calc.state("Arm of the weight", lever, "mm", symbol="d", key="lever_length")
    own, arm = _own(layout) if layout else (0.0, 0.0)
    armature = keys.armature_weight
    needed = calc.step(f.closing_weight, M_l=moment, eta=keys.linkage_efficiency, G_l=own, b=arm, G_a=armature, d=lever)
    weight = keys.closing_weight or rounded_up(max(0.0, needed), 0.1)
    diameter = 0.0
    if layout:
        pin = layout.band.pin
        diameter = calc.state("Diameter of the weight", _weight_diameter(layout, weight), "mm", key="weight_diameter")
        weight = pi / 4 * (diameter**2 - pin**2) * layout.span * _IRON
    calc.state("Closing weight", weight, "N", symbol="G", key="closing_weight")
    calc.result("weight_mass", weight / GRAVITY, "kg")
    whole = (weight + armature) * lever + own * arm
    calc.state("Force that lifts the lever at the weight", whole / lever, "N", symbol="F_r", key="release_force")
    return diameter, weight + armature + own, whole
