"""A hoist's deck, with the ribs that carry what hangs under it, and the stools that stand on it.

The deck lies on beams of the user's that run along Y, under the pedestal, the gearbox and the brakes. They take the
drum's load directly. Two ribs span between the first two, and the plate between the ribs.
"""

from dataclasses import dataclass, replace

from geomgen.calc import Calculation, formula, rounded_down, rounded_up
from geomgen.components.motors import MOTOR_LENGTH
from geomgen.inputs.units import GRAVITY
from geomgen.machines.hoist.layout import Hoist
from geomgen.machines.hoist.lugs import FRAME, PLATES, Lug, design_pedestal, design_weld
from geomgen.mechanics.hoisting_loads import Loading, NotchCase, permissible_stress
from geomgen.mechanics.stresses import flat_bending
from geomgen.parts.geometry import bounds
from geomgen.parts.plate import Plate

_TALLEST_RIB = 8.0  # in thicknesses, so that it cannot tip
_ANCHOR_RESERVE = 2.5  # FEM 1.001, for a rope's attachment
_STEEL_WEIGHT = FRAME.density * GRAVITY * 1e-9  # N/mm³


@dataclass(frozen=True)
class Ribs:
    places: tuple[float, float]  # the y of their near faces
    ends: tuple[float, float]
    thickness: float
    height: float
    weld: float = 0.0


@dataclass(frozen=True)
class Stool:
    """A channel."""

    width: float
    height: float
    length: float
    wall: float = 0.0

    @property
    def is_solid(self) -> bool:
        return self.wall >= self.height


@dataclass(frozen=True)
class Frame:
    pedestal: Lug
    ribs: Ribs | None
    motor_stool: Stool
    brake_stool: Stool | None


@formula("M", "N*mm")
def middle_moment(F: float, l: float) -> float:
    """Moment, with the load in the middle of the span"""
    return F * l / 4


@formula("M", "N*mm")
def strip_moment(G: float, w: float, b: float, t: float, l: float) -> float:
    """Moment in the strip under the motor, with its own weight w"""
    return G * l / 4 + w * b * t * l**2 / 8


@formula("M", "N*mm")
def stool_moment(F: float, T: float, l: float) -> float:
    """Moment in the stool's top"""
    return F * l / 4 + T / 2


def brake_foot(hoist: Hoist) -> tuple[complex, complex] | None:
    """Its corners, in the brake's own plan."""
    foot = next((one.make().shape for one in hoist.brake.parts.values() if one.name == "brake-foot"), None)
    return bounds(foot.outline) if isinstance(foot, Plate) else None


def _hanging_loads(hoist: Hoist) -> list[tuple[float, float]]:
    """The y and the force of each fall that ends under the deck."""
    return [(fall.top[1], hoist.reeving.rope_force) for fall in hoist.falls() if fall.source != "drum"]


def _rib_places(hoist: Hoist) -> tuple[float, float]:
    """The near one is clear of all that turns with the drum or carries it, and of the rope."""
    drum = hoist.drum
    clamp = hoist.drum.clamp
    rope = hoist.rope.diameter
    clear = (
        drum.flange_diameter / 2,
        drum.winding.outer_diameter / 2 + clamp.top + clamp.screw.head_height,
        drum.pitch_diameter / 2 + 2 * drum.keys.layers * rope + hoist.lean_at(hoist.ceiling),
        hoist.mount.gear_radius + 5,
        hoist.pedestal.toe,
    )
    near = rounded_up(max(clear) + 15, 10)
    return near, rounded_up(max(hoist.reach, near + 100), 10)


def _rib_ends(hoist: Hoist) -> tuple[float, float]:
    left = min(hoist.mount.pedestal_face, hoist.block_place.real - hoist.block.grip / 2)
    return rounded_down(left, 10), rounded_up(hoist.mount.gear_faces[1], 10)


def _check_bending(name: str, stress: float, case: NotchCase, loading: Loading, calc: Calculation, id: str) -> None:
    most = permissible_stress("S235JR", case, loading, calc)
    calc.check(name, stress, "MPa", at_most=most, cure="use a lighter load or duty", id=id)


def design_deck(blank: Hoist, loading: Loading, calc: Calculation) -> Hoist:
    """Gives the hoist its deck's thickness."""
    calc = calc.of("deck")
    calc.say("The deck lies on your beams, which run across the drum under the pedestal, the gearbox and the brakes.")

    def worked(thickness: float, page: Calculation) -> Hoist:
        hoist = replace(blank, deck_thickness=page.state("Thickness", thickness, "mm", symbol="t", key="thickness"))
        span = hoist.mount.gear_faces[1] - hoist.mount.pedestal_face
        width = -hoist.motor_y
        weight = GRAVITY * hoist.drive.motor.mass
        moment = page.step(strip_moment, G=weight, w=_STEEL_WEIGHT, b=width, t=thickness, l=span)
        stress = page.step(flat_bending, M=moment, b=width, h=thickness)
        _check_bending("plate under the motor", stress, "k3", loading, page, "under_motor")
        if loads := _hanging_loads(hoist):
            near, far = _rib_places(hoist)
            moment = sum(force * abs((y - near) * (far - y)) for y, force in loads) / (far - near)
            page.state("Moment between the ribs, from what hangs there", moment, "N*mm", symbol="M")
            stress = page.step(flat_bending, M=loading.moment(moment, page), b=_carrying_width(hoist), h=thickness)
            _check_bending("plate between the ribs", stress, "k3", loading, page, "between_ribs")
        return hoist

    usual = 15 + 1.2 * blank.rope.diameter
    return calc.choose([one for one in PLATES if one >= usual], worked)


def _carrying_width(hoist: Hoist) -> float:
    """Of the plate: the load spreads from the hangers by half the span to each side."""
    near, far = _rib_places(hoist)
    return far - near + (hoist.upper.grip if hoist.upper else 0.0)


def design_frame(hoist: Hoist, loading: Loading, calc: Calculation) -> Frame:
    force = hoist.reeving.rope_force
    motor = hoist.drive.motor
    ribs = _ribs(hoist, loading, calc.within("rib", "Ribs of the deck").of("deck-rib", "deck"))
    page = calc.within("pedestal", "Pedestal")
    pedestal = design_pedestal(hoist.pedestal, hoist.mount.reaction, force, loading, page)
    hanging = sum(load for _, load in _hanging_loads(hoist))
    most = loading.factor * (hoist.mount.reaction + hanging)
    calc.state("Most design load on each of your two beams", most, "N", source="with no dead weight", key="beam_load")
    if hoist.drum.winding.ropes == 1:
        label = "Force that the anchor of the rope's dead end must hold"
        calc.state(label, _ANCHOR_RESERVE * force, "N", source="FEM 1.001", key="dead_end_force")

    height = motor.shaft_height
    blank = Stool(2 * height + 20, -hoist.deck - height, rounded_up(0.65 * MOTOR_LENGTH * height))
    page = calc.within("motor_stool", "Stool of the motor").of("motor-stool")
    under_motor = _stool(
        blank, GRAVITY * motor.mass, motor.breakdown_ratio * motor.torque, hoist.deck_thickness, loading, page
    )
    under_brake = None
    if foot := brake_foot(hoist):
        blank = Stool((foot[1] - foot[0]).real, -hoist.deck - hoist.brake.centre_height, 2 * foot[1].imag)
        torque = hoist.brake.greatest_torque
        page = calc.within("brake_stool", "Stool of the brake").of("brake-stool")
        under_brake = _stool(blank, 2 * torque / hoist.brake.drum.diameter, torque, hoist.deck_thickness, loading, page)
    return Frame(pedestal, ribs, under_motor, under_brake)


def _ribs(hoist: Hoist, loading: Loading, calc: Calculation) -> Ribs | None:
    loads = _hanging_loads(hoist)
    if not loads:
        calc.say("Nothing hangs from the deck, so it needs none.")
        return None
    (near, far) = _rib_places(hoist)
    ends = _rib_ends(hoist)
    shares = (sum(force * (y - other) for y, force in loads) / (far - near) for other in (near, far))
    load = loading.on(calc.state("Load on the more loaded rib", max(map(abs, shares)), "N", symbol="F"), calc)
    moment = calc.step(middle_moment, F=load, l=ends[1] - ends[0])

    def worked(size: tuple[float, float], page: Calculation) -> Ribs:
        thickness = page.state("Thickness", size[0], "mm", symbol="b", key="thickness")
        height = page.state("Height", size[1], "mm", symbol="h", key="height")
        stress = page.step(flat_bending, M=moment, b=thickness, h=height)
        _check_bending("bending, without the plate's help", stress, "k0", loading, page, "bending")
        weld = design_weld(load, 0.0, _carrying_width(hoist), thickness, loading, page)
        return Ribs((near, far), ends, thickness, height, weld)

    sizes = ((one, rounded_down(share * _TALLEST_RIB * one, 10)) for one in PLATES[2:] for share in (0.6, 0.8, 1.0))
    return calc.choose(sizes, worked)


def _stool(blank: Stool, force: float, torque: float, deck: float, loading: Loading, calc: Calculation) -> Stool:
    moment = calc.step(stool_moment, F=force, T=torque, l=blank.width)

    def worked(wall: float, page: Calculation) -> Stool:
        page.state("Wall", wall, "mm", symbol="h", key="wall")
        stool = replace(blank, wall=wall)
        if stool.is_solid:
            page.say("It is a solid pad, welded all round, which bends as one with the deck.")
        thickness = blank.height + deck if stool.is_solid else wall
        stress = page.step(flat_bending, M=moment, b=blank.length, h=thickness)
        _check_bending("top", stress, "k3", loading, page, "top")
        return stool

    walls = [one for one in PLATES if 8 + blank.width / 60 <= one < blank.height - 1]
    return calc.choose([*walls, blank.height], worked)
