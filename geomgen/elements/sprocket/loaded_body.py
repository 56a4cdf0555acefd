"""A sprocket's body under load: the bore, hub and bolts that the load needs, and the checks of all that it passes.

The permissible stresses are our own.
"""

from dataclasses import dataclass, replace
from math import pi

from geomgen.calc import Calculation, Message, formula, rounded_down
from geomgen.components.bolted_joints import bolt_circle
from geomgen.components.fasteners import bolt_sizes
from geomgen.components.keyed_hubs import USUAL_TORSION
from geomgen.components.keys import ParallelKey, capacity, size_key
from geomgen.elements.sprocket import body as bodies
from geomgen.elements.sprocket.body import SprocketBody, choose_body
from geomgen.elements.sprocket.spec import SprocketBodyKeys
from geomgen.elements.sprocket.tooth import ToothForm
from geomgen.errors import InputError
from geomgen.mechanics import stresses as mechanics
from geomgen.mechanics.body_strength import check_web, permissible
from geomgen.mechanics.rim_speed import check_rim_speed
from geomgen.mechanics.stresses import diameter_for_torsion
from geomgen.parts.turned import HoleCircle
from geomgen.standards.keys import KeyStandard, key_lengths, key_size

_KEY_PRESSURE = 100.0  # MPa, unless the hub's material allows less
_SHAFT_STRESS = 100.0  # MPa
_KEY_SHEAR = 60.0  # MPa
_LONGEST_KEY = 1.7  # bores
_OVERHANG = 15.0  # mm from the hub to the shaft's bearing


@dataclass(frozen=True)
class SprocketLoad:
    """With the application factor."""

    torque: float  # 0 for an idler
    pull: float  # on a tooth
    shaft_force: float
    speed: float
    chain_speed: float


@formula("p", "MPa")
def tooth_pressure(F: float, j: int, d1: float, b_f: float) -> float:
    """Pressure of the rollers on one row of teeth"""
    return F / (j * d1 * b_f)


@formula("sigma", "MPa")
def wall_stress(T: float, d_b: float, L: float, s: float, j: int) -> float:
    """Tension that the key puts into the wall over the keyway"""
    return 2 * T / (d_b * L * s * j)


@formula("sigma_h", "MPa")
def stress_between_holes(T: float, F_W: float, D: float, j: int, d_h: float, s: float) -> float:
    """Shear and bending in the web, between its holes"""
    return 2 * (T / D + F_W) / ((pi * D - j * d_h) * s) * (3**0.5 + 1.5 * j * d_h / (pi * D - j * d_h))


def loaded_body(
    form: ToothForm, spec: SprocketBodyKeys, load: SprocketLoad, material: str, standard: KeyStandard, calc: Calculation
) -> SprocketBody:
    flank = min(_KEY_PRESSURE, permissible(material).pressure)
    bore = spec.bore or _bore(form, spec, load, flank, standard, calc)
    is_keyed = bool(load.torque) and bodies.takes_key(bore, spec, standard)
    is_bolted = bool(spec.bolt_circle) and not is_keyed
    length = _hub_length(load.torque, bore, flank, standard)[0] if is_keyed else 0.0
    if is_bolted and not spec.bolt_hole:
        spec = _with_bolt_hole(form, spec, bore, load.torque, standard)
    body = choose_body(form, spec, calc, bore=bore, least_length=length, standard=standard)

    calc.section("Strength")
    label = Message("Permissible pressure on {material}", material=material)
    calc.state(label, flank, "MPa", symbol="p_p", source="our own")
    pressure = calc.step(
        tooth_pressure, F=load.pull, j=form.chain.strands, d1=form.chain.roller_diameter, b_f=form.width
    )
    cure = "use a stronger material or a larger chain"
    calc.check("teeth's pressure", pressure, "MPa", at_most=flank, cure=cure, id="tooth_pressure")
    _check_web(form, body, load, material, calc)
    if is_keyed:
        body = _with_key(body, load.torque, flank, standard, calc)
        _check_hub(form, body, load.torque, material, calc)
    elif load.torque:
        _check_bolts(body.holes[0] if is_bolted else None, load.torque, calc)
    if not is_bolted:
        _check_shaft(body, load, calc)
    check_rim_speed(form.tip_diameter, load.speed, material, calc, "use a steel sprocket or a smaller pitch")
    return body


def _bore(
    form: ToothForm, spec: SprocketBodyKeys, load: SprocketLoad, flank: float, standard: KeyStandard, calc: Calculation
) -> float:
    """The usual one for the torque, or the next whose shaft holds and whose hub needs one key only."""

    def holds(bore: float) -> bool:
        length = bodies.usual_length(form, bore)
        is_enough = True
        if load.torque and bodies.takes_key(bore, spec, standard):
            needed, is_enough = _hub_length(load.torque, bore, flank, standard)
            length = max(length, needed)
            if spec.hub == "plate":
                is_enough = needed <= form.rim_width + key_size(bore, standard).width
        moment = load.shaft_force * ((spec.hub_length or length) / 2 + _OVERHANG)
        return is_enough and mechanics.shaft_stress(moment, load.torque, bore) <= _SHAFT_STRESS

    shaft = calc.step(diameter_for_torsion, T=load.torque, tau_p=USUAL_TORSION) if load.torque else None
    bores = bodies.bores_from(form, shaft, spec.hub_diameter)
    return bores[0] if spec.bolt_circle else next(filter(holds, bores), bores[-1])


def _hub_length(torque: float, bore: float, pressure: float, standard: KeyStandard) -> tuple[float, bool]:
    """For the shortest key that carries the torque, and whether one does."""
    size = key_size(bore, standard)
    # What a key carries grows in step with the length between its round ends.
    per_mm = capacity(ParallelKey(bore, size.width + 1, standard=standard), pressure, _KEY_SHEAR)
    needed = size.width + torque / per_mm
    longest = min(size.longest, _LONGEST_KEY * bore)
    made = [one for one in key_lengths() if size.shortest <= one <= longest] or [size.shortest]
    length = next((one for one in made if one >= needed), made[-1])
    return length + 2, length >= needed


def _with_key(
    body: SprocketBody, torque: float, flank: float, standard: KeyStandard, calc: Calculation
) -> SprocketBody:
    size = key_size(body.bore, standard)
    # A key's round ends may stand out of a plate, or out of a hub that is shorter than any key.
    is_short = not body.hub_diameter or body.length < size.shortest + 2
    length = rounded_down(body.length + size.width) if is_short else None
    key = size_key(
        torque,
        body.bore,
        calc,
        pressure=flank,
        shear=_KEY_SHEAR,
        longest=body.length,
        length=length,
        standard=standard,
    )
    return replace(body, keys=key.count, key_name=f"{size.standard} {key.name}")


def _check_hub(form: ToothForm, body: SprocketBody, torque: float, material: str, calc: Calculation) -> None:
    wall = bodies.wall_of(form, body.hub_diameter, bodies.opening_of(body.bore, body.keyway))
    stress = calc.step(wall_stress, T=torque, d_b=body.bore, L=body.length, s=wall, j=body.keys)
    calc.check(
        "hub's wall",
        stress,
        "MPa",
        at_most=permissible(material).stress,
        cure="use a larger or longer hub",
        id="hub_stress",
    )


def _check_web(form: ToothForm, body: SprocketBody, load: SprocketLoad, material: str, calc: Calculation) -> None:
    torque = load.torque
    force = load.shaft_force
    thickness = body.web or form.rim_width
    cure = "set web = false, or use a larger hub or a stronger material"
    hub = body.hub_diameter or body.bore
    check_web(
        material, calc, hub=hub, rim=body.rim_diameter, thickness=thickness, torque=torque, force=force, cure=cure
    )
    if body.holes:
        stress = max(
            calc.step(
                stress_between_holes, T=torque, F_W=force, D=one.circle, j=one.count, d_h=one.diameter, s=thickness
            )
            for one in body.holes
        )
        cure = "use fewer holes or a stronger material"
        calc.check(
            "web between its holes", stress, "MPa", at_most=permissible(material).stress, cure=cure, id="holes_stress"
        )


def _check_shaft(body: SprocketBody, load: SprocketLoad, calc: Calculation) -> None:
    remark = "The shaft in the bore is taken to overhang its bearing, which stands {overhang:g} mm from the hub."
    calc.say(remark, overhang=_OVERHANG)
    moment = calc.step(mechanics.cantilever_moment, F=load.shaft_force, l=body.length / 2 + _OVERHANG)
    stress = calc.step(mechanics.shaft_stress, "shaft_stress", M=moment, T=load.torque, d=body.bore)
    cure = "use a larger bore, on more teeth if need be"
    calc.check("shaft in the bore", stress, "MPa", at_most=_SHAFT_STRESS, cure=cure, id="shaft_stress")


def _check_bolts(holes: HoleCircle | None, torque: float, calc: Calculation) -> bool:
    bolt = next((size for size in reversed(bolt_sizes()) if holes and size.diameter <= holes.diameter), None)
    if holes and bolt:
        bolt_circle(bolt, holes.count, holes.circle, torque, calc, "use more or larger bolts")
        return calc.checks[-1].ok
    cure = "cut a keyway, or give a bolt_circle with holes for M3 or more"
    return calc.check("torque without key or bolts", torque, "N*mm", at_most=0.0, cure=cure, id="loose_torque")


def _with_bolt_hole(
    form: ToothForm, spec: SprocketBodyKeys, bore: float, torque: float, standard: KeyStandard
) -> SprocketBodyKeys:
    """The smallest holes, from the usual ones on, whose bolts hold the torque; or the largest that find room."""
    usual = bodies.bolt_hole(spec)
    for hole in (usual, *(size.hole for size in bolt_sizes() if size.hole > usual + 1)):
        larger = spec.with_values(bolt_hole=hole)
        try:
            body = choose_body(form, larger, Calculation(), bore=bore, standard=standard)
        except InputError:
            break
        spec = larger
        if _check_bolts(body.holes[0], torque, Calculation()):
            break
    return spec
