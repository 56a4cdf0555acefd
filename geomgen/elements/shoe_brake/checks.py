"""What a shoe brake's forces pass through: shoes, pins, rods, the spring's seat and bridge, frame, foot and bolts."""

from dataclasses import dataclass
from math import hypot

from geomgen.calc import Calculation
from geomgen.components import bolted_joints as joints
from geomgen.components.brakes.parts import check_foot
from geomgen.components.pins import LEVER_STRESS, PIN_BENDING, PIN_PRESSURE, pin_bending, pin_pressure
from geomgen.components.welds import WELD_STRESS, weld_stress
from geomgen.elements.shoe_brake.formulas import back_bending, tee_bending
from geomgen.elements.shoe_brake.layout import Linkage, tower_half_width
from geomgen.mechanics.stresses import eye_stress, flat_bending, flat_stress, ring_bending, round_tension

_ROD_STRESS = 80.0  # MPa, in the root of a cut thread
_STOUTER = "use a larger drum or less offset"


@dataclass(frozen=True)
class ShoeForces:
    """At the greatest friction."""

    closing: float
    normal: float  # on the leading shoe
    friction: float
    pressure: float
    torque: float
    on_shaft: float

    @property
    def on_pin(self) -> float:
        return self.normal * hypot(1, self.friction)


def check_linkage(link: Linkage, forces: ShoeForces, calc: Calculation) -> None:
    _check_shoes(link, forces, calc)
    _check_rods(link, forces, calc)
    _check_spring_tower(link, calc)
    calc.section("Frame and foot")
    _check_frame(link, forces, calc)


def _check_shoes(link: Linkage, forces: ShoeForces, calc: Calculation) -> None:
    shoes = link.shoes
    back = calc.step(back_bending, p=forces.pressure, B=shoes.width, w=shoes.web, s=shoes.back)
    cure = "use a narrower shoe on a larger drum"
    calc.of("brake-shoe").check("shoe's back", back, "MPa", at_most=LEVER_STRESS, cure=cure, id="shoe_back")
    page = calc.of("brake-pin", "brake-shoe", "brake-lever")
    pressure = page.step(pin_pressure, F=forces.on_pin, d=shoes.pin, w=min(shoes.web, 2 * link.plate))
    page.check("pin pressure", pressure, "MPa", at_most=PIN_PRESSURE, cure=_STOUTER, id="pin_pressure")
    bending = page.step(pin_bending, F=forces.on_pin, l=shoes.web + link.plate, b=shoes.web, d=shoes.pin)
    calc.of("brake-pin").check("pin's bending", bending, "MPa", at_most=PIN_BENDING, cure=_STOUTER, id="pin_bending")


def _check_rods(link: Linkage, forces: ShoeForces, calc: Calculation) -> None:
    shoes, spring = link.shoes, link.spring.greatest_force
    tie = forces.closing * hypot(1, link.crank / (2 * link.top.real))
    pull = calc.state("Greater pull of the tie rod and the spring rod", max(tie, spring), "N", symbol="F")
    page = calc.of("brake-tie-rod", "brake-spring-rod")
    stress = page.step(round_tension, label=f"Root of the {shoes.rod.name}", F=pull, d=shoes.rod.root_diameter)
    page.check("rods", stress, "MPa", at_most=_ROD_STRESS, cure=_STOUTER, id="rod_stress")
    pin, thinner = shoes.small_pin, min(shoes.web, 2 * link.plate)
    page = calc.of("brake-fork", "brake-eye")
    stress = page.step(eye_stress, F=pull, t=thinner, D=2 * pin, d=pin)
    page.check("forks and eye", stress, "MPa", at_most=LEVER_STRESS, cure=_STOUTER, id="fork_stress")
    page = calc.of("brake-link-pin")
    force = page.state("On the crank's pivot", hypot(tie, spring), "N", symbol="F")
    pressure = page.step(pin_pressure, F=force, d=pin, w=thinner)
    page.check("link pin's pressure", pressure, "MPa", at_most=PIN_PRESSURE, cure=_STOUTER, id="link_pin_pressure")
    bending = page.step(pin_bending, F=force, l=shoes.web + link.plate, b=shoes.web, d=pin)
    page.check("link pin's bending", bending, "MPa", at_most=PIN_BENDING, cure=_STOUTER, id="link_pin_bending")


def _check_spring_tower(link: Linkage, calc: Calculation) -> None:
    shoes, spring, rod = link.shoes, link.spring, link.shoes.rod
    page = calc.of("brake-spring-seat")
    stress = page.step(
        ring_bending,
        label="Bending of the spring's seat",
        F=spring.greatest_force,
        D=spring.mean_diameter,
        s=rod.across_flats,
        D_o=link.seat_diameter,
        d=rod.hole,
        t=link.seat,
    )
    page.check("spring's seat", stress, "MPa", at_most=LEVER_STRESS, cure=_STOUTER, id="seat_bending")
    page, span = calc.of("brake-bridge"), sum(tower_half_width(shoes, spring.outer_diameter))
    moment = spring.greatest_force * span / 4
    width = link.bridge_width - rod.hole
    stress = page.step(flat_bending, label="Bending of the spring's bridge", M=moment, b=width, h=rod.diameter)
    page.check("spring's bridge", stress, "MPa", at_most=LEVER_STRESS, cure=_STOUTER, id="bridge_bending")


def _check_frame(link: Linkage, forces: ShoeForces, calc: Calculation) -> None:
    shoes, page, top = link.shoes, calc.of("brake-frame"), link.floor + link.shoes.beam
    across = forces.normal - forces.closing
    lug = across * (link.pivot.imag - top)
    if shoes.count == 1:  # the idle lever hands the tie rod's pull to a taller lug
        lug = max(lug, forces.closing * (link.top.imag - top))
    label = "Stress at the root of a lever's lug"
    upward = forces.friction * forces.normal + link.spring.greatest_force
    stress = page.step(flat_stress, label=label, F=upward, M=lug, b=shoes.web, h=2 * shoes.lug)
    page.check("frame's lugs", stress, "MPa", at_most=LEVER_STRESS, cure=_STOUTER, id="lug_stress")

    first, last = link.stations
    tilt = forces.torque + forces.on_shaft * link.centre_height
    page.state("Moment that tilts the brake", tilt, "N*mm", symbol="M")
    pull = page.step(joints.bolt_pull, V=0, M=tilt, s=last - first)
    # Between the bolts the beam is bent by their pull, by the lugs, and by the spring against the lever.
    moment = 2 * pull * (last - link.pivot.real) + max(lug, link.spring.greatest_force * link.spring_arm)
    page.state("Moment in the beam, at the closed side's lug", moment, "N*mm", symbol="M_f")
    stress = page.step(tee_bending, M=moment, y=_tee(link)[1], I=_tee(link)[0])
    page.check("frame's beam", stress, "MPa", at_most=LEVER_STRESS, cure=_STOUTER, id="beam_stress")
    check_foot(link.bolt, shoes.foot, pull, forces.on_shaft, calc, _STOUTER)
    page = calc.of("brake-frame", "brake-foot")
    force = max(2 * pull + forces.on_shaft, forces.on_pin)
    stress = page.step(weld_stress, F=force, M=lug, a=shoes.weld, l=2 * (shoes.lug + shoes.beam))
    page.check("welds", stress, "MPa", at_most=WELD_STRESS, cure=_STOUTER, id="weld_stress")


def _tee(link: Linkage) -> tuple[float, float]:
    """The beam with the foot that it is welded to: the second moment, and from the centroid to the beam's top."""
    shoes = link.shoes
    flange = min(link.foot_width, shoes.web + 10 * shoes.foot)
    pieces = (flange, shoes.foot, shoes.foot / 2), (shoes.web, shoes.beam, shoes.foot + shoes.beam / 2)
    centroid = sum(b * h * y for b, h, y in pieces) / sum(b * h for b, h, _ in pieces)
    inertia = sum(b * h**3 / 12 + b * h * (y - centroid) ** 2 for b, h, y in pieces)
    return inertia, shoes.foot + shoes.beam - centroid
