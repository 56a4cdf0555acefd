"""The kind `band-brake`."""

from bisect import bisect_left
from dataclasses import dataclass, replace
from functools import cached_property, partial
from typing import Any

from geomgen.calc import Calculation, Message, rounded_up
from geomgen.calc.choices import without_effect
from geomgen.calc.records import Check
from geomgen.components.brakes.drum import BrakeDrum, design_hub, loaded_drum
from geomgen.components.brakes.duty import BrakeDuty, check_reserve, depends_on_size
from geomgen.components.brakes.lining import PEAK, lining_friction, release_gap
from geomgen.components.brakes.parts import Lining
from geomgen.components.keyed_hubs import Hub
from geomgen.components.pins import PIN_BENDING, THICKEST_PIN, pin_bending, pin_size
from geomgen.elements.band_brake import formulas as f
from geomgen.elements.band_brake import parts as band_parts
from geomgen.elements.band_brake.checks import BAND_PARTS, check_band, check_lever, check_pins, design_base
from geomgen.elements.band_brake.figures import band_figure
from geomgen.elements.band_brake.forces import (
    BandForces,
    Ends,
    check_locking,
    check_torque,
    choose_arms,
    stopping_forces,
)
from geomgen.elements.band_brake.layout import Band, BandLayout, takes_lever
from geomgen.elements.band_brake.lever import design_weight, lay_out, report_missing_lever
from geomgen.elements.band_brake.sizes import band_for, band_row, design_width, stopping_pressure
from geomgen.elements.band_brake.spec import BandBrakeKeys, BandBrakeSpec
from geomgen.errors import InputError
from geomgen.parts.part import Later, Part
from geomgen.registry import BRAKE_CAUTION, Kind

_DIAMETERS = (160.0, 200.0, 250.0, 320.0, 400.0, 500.0, 630.0, 800.0, 1000.0, 1250.0, 1600.0)
_ROUNDS = 10
_AHEAD = 1.03  # each round sizes for a little more than the last one found, so that the rounds end


@dataclass(frozen=True)
class _Sizing:
    """What the parts are sized for. The weight decides it, and the weight as made depends on the parts in turn."""

    pin: float
    tight: float = 0.0
    moment: float = 0.0  # in the lever
    on_lever: float = 0.0  # from its most loaded pin
    torque: float = 0.0


@dataclass(frozen=True)
class BandBrake:
    band: Band
    layout: BandLayout | None
    hub: Hub
    weight: float  # its diameter
    lining: Lining
    torque: float  # at the least friction
    greatest_torque: float
    forces: BandForces
    lever_cure: str = ""  # what to change, where no lever fits

    @property
    def diameter(self) -> float:
        return self.band.diameter

    @property
    def centre_height(self) -> float:
        return band_parts.centre_height(self.layout, self.weight) if self.layout else self.diameter

    @property
    def drum_width(self) -> float:
        return band_parts.drum_width(self.band)

    @property
    def half_width(self) -> float:
        """Along the shaft, without the foot."""
        return self.layout.bracket + 2 * self.band.pin if self.layout else self.drum_width / 2

    @cached_property
    def _made(self) -> dict[str, Part]:
        return band_parts.made_parts(self.band, self.layout, self.hub, self.weight, self.lining)

    @property
    def drum(self) -> BrakeDrum:
        return BrakeDrum(self.diameter, self.drum_width, self.hub)

    @property
    def parts(self) -> dict[str, Later]:
        names = band_parts.names(self.band, self.layout)
        return {name: Later(name, partial(lambda name: self._made[name], name)) for name in names}

    def assembly(self, name: str = "assembly") -> Part:
        return band_parts.assembly(name, self.band, self.layout, self.hub, self.weight, self._made, self.torque)


def faults_of(trial: Calculation) -> list[Check]:
    return [check for check in trial.checks if not check.ok and depends_on_size(check)]


def is_slow_enough(trial: Calculation) -> bool:
    return all(check.ok for check in trial.checks if check.id == "rim_speed")


def design_band_brake(keys: BandBrakeKeys, duty: BrakeDuty, calc: Calculation, least: float = 0.0) -> BandBrake:
    """A drum that is chosen is `least` across, or more."""
    diameter = keys.drum_diameter or _diameter(keys, duty, least)
    brake = _worked(keys, duty, diameter, _settled(keys, duty, diameter)[0], calc)[0]
    calc.result("drawn", "whole brake" if brake.layout else "drum and band only")
    if brake.layout:
        return brake
    return replace(brake, lever_cure=report_missing_lever(keys, _least_lever(keys, duty, diameter), calc))


def _least_lever(keys: BandBrakeKeys, duty: BrakeDuty, diameter: float) -> float | None:
    """A length that would do, where the given one is why no lever fits."""

    def laid(length: float | None) -> BandLayout | None:
        try:
            return _settled(keys.model_copy(update={"lever_length": length}), duty, diameter)[1].layout
        except InputError:
            return None

    if not keys.lever_length or not (ours := laid(None)):
        return None
    longest = max(ours.lever, keys.lever_length) + diameter
    lengths = range(int(rounded_up(keys.lever_length + 1, 10)), int(longest), 10)
    found = bisect_left(lengths, True, key=lambda length: bool(laid(length)))
    return float(lengths[found]) if found < len(lengths) else longest


def _diameter(keys: BandBrakeKeys, duty: BrakeDuty, least: float) -> float:
    """The smallest that holds, with a lever if it can be. Where none does, the largest that would not burst."""
    holding: list[float] = []
    nearest: list[float] = []
    for diameter in (size for size in _DIAMETERS if size >= least):
        try:
            _, brake, trial = _settled(keys, duty, diameter, gives_up=True)
        except InputError:
            continue
        if not is_slow_enough(trial):
            return (holding or nearest[::-1] or [diameter])[0]
        if not faults_of(trial) and (brake.layout or not takes_lever(keys.wrap)):
            return diameter
        (nearest if faults_of(trial) else holding).append(diameter)
    return (holding or nearest[::-1] or [_DIAMETERS[-1]])[0]


def _settled(
    keys: BandBrakeKeys, duty: BrakeDuty, diameter: float, gives_up: bool = False
) -> tuple[_Sizing, BandBrake, Calculation]:
    """With `gives_up`, it stops at once where stouter parts would not help."""
    needed = _Sizing(pin_size(max(10, 0.035 * diameter)), torque=duty.torque)
    for _ in range(_ROUNDS):
        sizing = needed
        brake, needed = _worked(keys, duty, diameter, sizing, trial := Calculation())
        is_hopeless = any(
            "brake-lining" in check.parts and check.id != "stopping_pressure" for check in faults_of(trial)
        )
        if needed == sizing or (is_hopeless and gives_up):
            break
    return sizing, brake, trial


def _worked(
    keys: BandBrakeKeys, duty: BrakeDuty, diameter: float, sizing: _Sizing, calc: Calculation
) -> tuple[BandBrake, _Sizing]:
    """The brake as sized, and what it then turns out to need."""
    calc.section("Forces in the band")
    calc.state("Drum diameter", diameter, "mm", symbol="D", key="drum_diameter")
    torque = calc.result("torque", duty.torque, "N*mm")
    friction = lining_friction(keys, calc)
    ratio = calc.step(f.tension_ratio, "tension_ratio", f=friction.least, alpha=keys.wrap)
    label = "The same at the greatest friction"
    steepest = calc.step(f.tension_ratio, symbol="m_max", label=label, f=friction.greatest, alpha=keys.wrap)
    slack = calc.step(f.slack_force, "slack_force", F=calc.step(f.rim_force, M=torque, D=diameter), m=ratio)
    ends = Ends(calc.step(f.tight_force, "tight_force", t=slack, m=ratio), slack, ratio, steepest)

    calc.section("Band and lining")
    pull = max(ends.tight, sizing.tight)
    band = band_for(
        keys, diameter, design_width(keys, duty, diameter, (ends.tight, slack), pull, calc), pull, sizing.pin
    )
    calc.state("Thickness of the band", band.thickness, "mm", symbol="delta", key="band_thickness")
    calc.state("Rivets, in two rows", band.rivet, "mm", symbol="d_r", key="rivet_diameter")
    calc.state("Pins", band.pin, "mm", symbol="d", key="pin_diameter")
    gap = release_gap(keys, diameter, band_row(diameter).number("gap"), band_row(diameter), calc)
    calc.section("Hub")
    if sizing.torque > torque and not duty.hub_torque:
        label = Message("Torque to size for: 1/{peak:g} of that of the stop below, and a little more", peak=PEAK)
        calc.state(
            label,
            sizing.torque,
            "N*mm",
            symbol="T",
        )
    hub = design_hub(keys.bore, duty, max(torque, sizing.torque), diameter, calc)

    calc.section("Lever and weight")
    arms = choose_arms(keys, band, ends, calc)
    check_locking(arms, ends, calc)
    moment = _closing_moment(keys, arms, ends, calc)
    layout = lay_out(keys, band, hub, arms, moment, (max(moment, sizing.moment), sizing.on_lever))
    if layout:
        calc.figure("Forces on the band and the lever", partial(band_figure, layout, ends.tight, slack))
        calc.carries_no_load("brake-spacer")
    lever = layout.lever if layout else keys.lever_length or 10 * arms[1]
    weight, hanging, closing = design_weight(keys, layout, lever, moment, calc)
    held = check_torque(keys, torque, diameter, arms, ratio, closing, calc)
    if held > 1.5 * torque and not (keys.closing_weight or duty.hub_torque):
        warning = "The lever and the least weight alone hold {held:.0f} N·m. Use a shorter lever_length."
        calc.warn(warning, held=held / 1000.0)
    calc.step(f.band_stroke, "stroke", epsilon=gap, alpha=keys.wrap, d=lever, a_2=arms[1], a_1=arms[0])

    calc.section("Strength")
    forces, greatest = stopping_forces(band, arms, ends, (hanging, closing), keys.linkage_efficiency, calc)
    carried = max(torque, greatest / PEAK)
    _check_lining_and_drum(keys, band, hub, forces, duty.hub_torque or carried, calc)
    check_band(band, forces.tight, keys.band_stress, calc)
    pin = sizing.pin
    if layout:
        check_lever(layout, forces, calc)
        layout = design_base(layout, forces, weight, calc)
        if not check_pins(layout, forces, calc) and pin < THICKEST_PIN:
            pin = pin_size(pin + 1)
            while pin < THICKEST_PIN and pin_bending(forces.tight, layout.span, band.width, pin) > PIN_BENDING:
                pin = pin_size(pin + 1)
    found = forces.tight, forces.moment, forces.on_lever(bool(layout and layout.is_simple)), carried
    before = sizing.tight, sizing.moment, sizing.on_lever, sizing.torque
    grown = (old if new <= old else _AHEAD * new for new, old in zip(found, before, strict=True))
    lining = Lining(keys.lining, friction.least, friction.greatest)
    return BandBrake(band, layout, hub, weight, lining, torque, greatest, forces), _Sizing(pin, *grown)


def _closing_moment(keys: BandBrakeKeys, arms: tuple[float, float], ends: Ends, calc: Calculation) -> float:
    shared: dict[str, Any] = {"a_1": arms[0], "a_2": arms[1]}
    moment = calc.step(f.lever_moment, "lever_moment", F_2=ends.slack, F_1=ends.tight, **shared)
    label = "Moment on the lever, in the other sense"
    other = calc.step(f.lever_moment, "reverse_lever_moment", label=label, F_2=ends.tight, F_1=ends.slack, **shared)
    if arms[0] == arms[1]:
        without_effect(keys, "reversing", "where both arms are alike, as the brake then holds in both senses", calc)
    return max(0.0, moment, other * keys.reversing)


def _check_lining_and_drum(
    keys: BandBrakeKeys, band: Band, hub: Hub, forces: BandForces, torque: float, calc: Calculation
) -> None:
    pressure = calc.step(f.band_pressure, T=forces.tight, D=band.diameter, B=band.width)
    calc.of("brake-lining").check(
        "lining pressure in a stop",
        pressure,
        "MPa",
        at_most=stopping_pressure(keys),
        cure="use a larger drum, a wider band or a smaller wrap",
        id="stopping_pressure",
    )
    width = band_parts.drum_width(band)
    loaded_drum(band.diameter, width, hub, calc, torque=torque, force=forces.on_shaft, pressure=pressure)


def size(spec: BandBrakeSpec, calc: Calculation) -> list[Later]:
    duty = BrakeDuty(spec.torque, spec.speed, spec.key_standard, load_torque=spec.load_torque)
    brake = design_band_brake(spec, duty, calc)
    check_reserve(brake.torque, spec.load_torque, calc)
    return [*brake.parts.values(), Later("assembly", brake.assembly)]


KIND = Kind(BandBrakeSpec, size, "Band brake", "A simple, differential or summing band brake", caution=BRAKE_CAUTION)


def check_anchored(brake: BandBrake, calc: Calculation) -> None:
    """A lone band may be calculated without its lever. In a machine it would hold nothing."""
    ends = 2 if brake.layout else 0
    cure = brake.lever_cure or "use a wrap of 210° to 300°"
    calc.of(*BAND_PARTS).check("ends of the band that are anchored", ends, at_least=2, cure=cure, id="anchored_ends")
