"""The top of a screw jack: the collar or bearing under its cup, and the handle."""

from functools import partial

from geomgen.calc import SCRATCH, Allowance, Calculation, Proportion, sizes_from
from geomgen.components.bearings.life import BearingDuty, choose_bearing
from geomgen.components.keyed_hubs import shaft_size
from geomgen.elements.jack import formulas as f
from geomgen.elements.jack.checks import BAR, BEARING_SEAT, PLAIN_COLLAR, TUBE, StressLimit
from geomgen.elements.jack.layout import CHAMFER, GRIP, JackHandle, JackHead, JackScrew, PowerThread
from geomgen.elements.jack.sizing.handle import design_handle
from geomgen.elements.jack.spec import JackSpec
from geomgen.errors import blaming
from geomgen.mechanics.hand_power import COMFORTABLE_HANDLE
from geomgen.mechanics.motion import collar_torque
from geomgen.mechanics.stresses import cantilever_moment, ring_pressure, round_bending

_BEARING_FRICTION = 0.005
_THINNEST_BAR = Allowance("Thinnest bar of a handle", 8)
_LEAST_FACE = Proportion("Least diameter of the face under a bearing", {"bore": 1}, plus=6, step=2)
_SHORTEST_HANDLE = Proportion("Shortest handle", {"collar": 2}, step=10)


def design_head(
    spec: JackSpec, thread: PowerThread, in_thread: float, calc: Calculation
) -> tuple[JackHead, JackHandle]:
    """`in_thread` is the torque in the thread."""
    calc.section("Head and handle")
    load = spec.load
    least_face = thread.least_head - 2 * CHAMFER
    spigot = shaft_size(thread.least_spigot)
    plain = partial(_plain_collar, spec, spigot, least_face)
    is_hard_work = spec.collar == "auto" and (in_thread + plain(SCRATCH)[1]) / spec.hand_force > COMFORTABLE_HANDLE
    bearing = None
    if spec.collar == "ball" or is_hard_work:
        with blaming("collar"):
            bearing = choose_bearing(BearingDuty(0.0, load), thread.least_bearing, "thrust", calc=calc.of("head"))
        spigot = bearing.bore
        least_face = max(least_face, bearing.shoulder, calc.proportion(_LEAST_FACE, spigot))
        face = _face(BEARING_SEAT, load, spigot, least_face, calc)
        friction = calc.assume("Friction of the bearing", _BEARING_FRICTION, symbol="f")
        under_head = calc.step(f.bearing_torque, Q=load, f=friction, d=spigot)
    else:
        face, under_head = plain(calc)
    collar = face + 2 * CHAMFER
    torque = calc.step(f.handle_torque, "torque", T_t=in_thread, T_c=under_head)
    calc.step(f.jack_efficiency, "efficiency", Q=load, P=thread.pitch, T=torque)
    cure = "use a longer handle, or a hydraulic jack"
    handle = design_handle(spec, torque, calc.proportion(_SHORTEST_HANDLE, collar), calc, label="Handle", cure=cure)
    bar = BAR.least("d", sizes_from(_THINNEST_BAR), round_bending, calc.of("handle"), M=torque)
    calc.state("Handle's bar", bar, "mm", symbol="d_h", key="handle_diameter")
    calc.list_proportions(_THINNEST_BAR)
    return JackHead(collar, spigot, bar, bearing), handle


def _plain_collar(spec: JackSpec, spigot: float, least: float, calc: Calculation) -> tuple[float, float]:
    """The diameter of its face, and its friction torque."""
    face = _face(PLAIN_COLLAR, spec.load, spigot, least, calc)
    return face, calc.step(collar_torque, F=spec.load, f=spec.friction, d1=face, d0=spigot + 2 * CHAMFER)


def _face(limit: StressLimit, load: float, spigot: float, least: float, calc: Calculation) -> float:
    label = "Pressure under the head"
    calc = calc.of("head", "screw")
    return limit.least("D", sizes_from(least, 2), ring_pressure, calc, label=label, F=load, d=spigot + 2 * CHAMFER)


def design_tube(screw: JackScrew, calc: Calculation) -> float | None:
    """Its diameter, if the bar is too short. It is bent most at the bar's end."""
    head = screw.head
    if screw.handle.length + GRIP <= head.reach:
        return None
    calc.section("Tube over the handle")
    moment = calc.step(cantilever_moment, F=screw.handle.force, l=max(GRIP, screw.handle.length - head.reach))
    sizes = sizes_from(head.thinnest_tube)
    return TUBE.least("D", sizes, f.tube_bending, calc, "tube_stress", M=moment, d=head.tube_bore)
