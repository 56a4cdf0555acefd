"""A hoist's deck, with the ribs that carry what hangs under it, and the stools that stand on it.

The deck lies on beams of the user's that run along Y, under the pedestal, the gearbox and the brakes. They take the
drum's load directly. Two ribs span between the first two, and the plate between the ribs.
"""

from dataclasses import replace

from geomgen.calc import Calculation, Message, Proportion, rounded_down
from geomgen.inputs.units import GRAVITY
from geomgen.machines.hoist import formulas as f
from geomgen.machines.hoist.layout import Hoist
from geomgen.machines.hoist.layout.falls import falls_of
from geomgen.machines.hoist.layout.frame import FRAME_STEEL, PLATES, HoistFrame, Ribs, Stool
from geomgen.machines.hoist.sizing.lugs import LIGHTER, design_welds, weld_on
from geomgen.mechanics.hoisting_loads import Loading, NotchCase, permissible_stress
from geomgen.mechanics.stresses import flat_bending, midspan_moment

_TALLEST_RIB = Proportion("Greatest height of a rib, so that it cannot tip", {"thickness": 8}, step=0)
_RIB_HEIGHTS = (0.6, 0.8, 1.0)  # the shares of that which are tried
_ANCHOR_RESERVE = 2.5  # FEM 1.001, for a rope's attachment
_STEEL_WEIGHT = FRAME_STEEL.density * GRAVITY * 1e-9  # N/mm³


def _hanging_places(hoist: Hoist) -> list[float]:
    """The y of each fall that ends under the deck."""
    return [fall.top[1] for fall in falls_of(hoist) if fall.source != "drum"]


def _carrying_width(hoist: Hoist) -> float:
    """Of the plate: the load spreads from the hangers by half the span to each side."""
    near, far = hoist.rib_places
    return far - near + (hoist.upper.axle.grip if hoist.upper else 0.0)


def _check_bending(name: str, stress: float, case: NotchCase, loading: Loading, calc: Calculation, id: str) -> None:
    most = permissible_stress("S235JR", case, loading, calc)
    calc.check(name, stress, "MPa", at_most=most, cure=LIGHTER, id=id)


def design_deck(machinery: Hoist, loading: Loading, calc: Calculation) -> Hoist:
    """Gives the hoist its deck's thickness."""
    calc.say("The deck lies on your beams, which run across the drum under the pedestal, the gearbox and the brakes.")
    weight = GRAVITY * machinery.drive.motor.mass
    width = machinery.motor_offset

    def of_thickness(thickness: float, trial: Calculation) -> Hoist:
        trial.state("Thickness", thickness, "mm", symbol="t", key="thickness")
        hoist = replace(machinery, deck_thickness=thickness)
        moment = trial.step(f.strip_moment, G=weight, w=_STEEL_WEIGHT, b=width, t=thickness, l=hoist.mount.line.length)
        stress = trial.step(flat_bending, M=moment, b=width, h=thickness)
        _check_bending("plate under the motor", stress, "k3", loading, trial, "under_motor")
        if places := _hanging_places(hoist):
            near, far = hoist.rib_places
            moment = hoist.reeving.rope_force * sum(abs((y - near) * (far - y)) for y in places) / (far - near)
            trial.state("Moment between the ribs, from what hangs there", moment, "N*mm", symbol="M")
            stress = trial.step(flat_bending, M=loading.moment(moment, trial), b=_carrying_width(hoist), h=thickness)
            _check_bending("plate between the ribs", stress, "k3", loading, trial, "between_ribs")
        return hoist

    return calc.choose([plate for plate in PLATES if plate >= machinery.thinnest_deck], of_thickness)


def design_frame(hoist: Hoist, loading: Loading, calc: Calculation) -> HoistFrame:
    force = hoist.reeving.rope_force
    places = _hanging_places(hoist)
    ribs = _design_ribs(hoist, places, loading, calc.within("rib", "Ribs of the deck").of("deck-rib", "deck"))
    inner = calc.within("pedestal", "Pedestal").of("pedestal")
    thrust = loading.side_force(force, inner)
    pedestal = weld_on(hoist.pedestal, loading.on(hoist.mount.reaction, inner), thrust, loading, inner)
    most = loading.factor * (hoist.mount.reaction + len(places) * force)
    calc.state("Most design load on each of your two beams", most, "N", source="with no dead weight", key="beam_load")
    if hoist.reeving.ropes_on_drum == 1:
        label = "Force that the anchor of the rope's dead end must hold"
        calc.state(label, _ANCHOR_RESERVE * force, "N", source="FEM 1.001", key="dead_end_force")

    motor = hoist.drive.motor
    stool = Stool(hoist.stool_width, -hoist.deck - motor.shaft_height, hoist.stool_length)
    inner = calc.within("motor_stool", "Stool of the motor").of("motor-stool")
    torque = motor.breakdown_ratio * motor.torque
    under_motor = _design_stool(stool, hoist, GRAVITY * motor.mass, torque, loading, inner)
    under_brake = None
    if hoist.brake_foot:
        low, high = hoist.brake_foot
        stool = Stool((high - low).real, -hoist.deck - hoist.brake.centre_height, 2 * high.imag)
        torque = hoist.brake.greatest_torque
        inner = calc.within("brake_stool", "Stool of the brake").of("brake-stool")
        under_brake = _design_stool(stool, hoist, 2 * torque / hoist.brake.drum.diameter, torque, loading, inner)
    return HoistFrame(pedestal, ribs, under_motor, under_brake)


def _design_ribs(hoist: Hoist, places: list[float], loading: Loading, calc: Calculation) -> Ribs | None:
    if not places:
        calc.say("Nothing hangs from the deck, so it needs none.")
        return None
    near, far = hoist.rib_places
    share = max(abs(sum(y - other for y in places)) for other in (near, far)) / (far - near)
    at_rest = calc.state("Load on the more loaded rib", share * hoist.reeving.rope_force, "N", symbol="F")
    load = loading.on(at_rest, calc)
    moment = calc.step(midspan_moment, F=load, l=hoist.rib_span.length)

    def of_section(section: tuple[float, float], trial: Calculation) -> Ribs:
        thickness = trial.state("Thickness", section[0], "mm", symbol="b", key="thickness")
        height = trial.state("Height", section[1], "mm", symbol="h", key="height")
        stress = trial.step(flat_bending, M=moment, b=thickness, h=height)
        _check_bending("bending, without the plate's help", stress, "k0", loading, trial, "bending")
        welds = design_welds(_carrying_width(hoist), thickness, loading, trial, force=load)
        return Ribs(hoist.rib_places, hoist.rib_span, thickness, height, welds)

    calc.list_proportions(_TALLEST_RIB)
    sections = ((plate, rounded_down(part * _TALLEST_RIB(plate), 10)) for plate in PLATES[2:] for part in _RIB_HEIGHTS)
    return calc.choose(sections, of_section)


def _design_stool(
    stool: Stool, hoist: Hoist, force: float, torque: float, loading: Loading, calc: Calculation
) -> Stool:
    """Gives it its wall."""
    moment = calc.step(f.stool_moment, F=force, T=torque, l=stool.width)

    def with_wall(wall: float, trial: Calculation) -> Stool:
        walled = replace(stool, wall=trial.state("Wall", wall, "mm", symbol="h", key="wall"))
        if walled.is_solid:
            trial.say("It is a solid pad, welded all round, which bends as one with the deck.")
        thickness = stool.height + hoist.deck_thickness if walled.is_solid else wall
        stress = trial.step(flat_bending, M=moment, b=stool.length, h=thickness)
        _check_bending(Message("top"), stress, "k3", loading, trial, "top")
        return walled

    calc.list_proportions(stool)
    walls = [plate for plate in PLATES if stool.thinnest <= plate < stool.height - 1]
    return calc.choose([*walls, stool.height], with_wall)
