"""What a brake is asked to do, and its drum's hub and strength."""

from collections.abc import Callable
from dataclasses import dataclass

from geomgen.calc import Calculation
from geomgen.calc.records import Check
from geomgen.components.brakes import formulas as f
from geomgen.components.brakes.lining import LEAST_RESERVE, BrakeKeys
from geomgen.components.brakes.parts import DRUM_IRON, drum_web, refuse_large_hub, rim_thickness
from geomgen.components.keyed_hubs import SHAFT_SIZES, Hub, size_hub
from geomgen.errors import InputError
from geomgen.mechanics.body_strength import check_web, permissible
from geomgen.standards.keys import KeyStandard

_WHATEVER_THE_SIZE = ("friction_range", "gap")  # checks that no larger brake passes


@dataclass(frozen=True)
class BrakeDuty:
    """All but the torque is for a machine round the brake, which knows it. Each figure is one brake's share."""

    torque: float
    speed: float | None = None
    standard: KeyStandard = "auto"
    lowering_heat: float | None = None  # kJ
    hub_torque: float | None = None  # what the hub is sized for, where the machine shares a stop with the drum
    load_torque: float | None = None  # of a load that drives the drum
    inertia: float = 0.0  # kg·m², without the brake's own drum
    stops_per_hour: float = 0.0
    torque_for: Callable[[float], float] | None = None  # what stops the machine in time, with a drum of this inertia
    brakes: int = 1  # that share a given inertia


def faults_of(trial: Calculation) -> list[Check]:
    """The failed checks that a larger brake might pass."""
    return [check for check in trial.checks if not check.ok and check.id not in _WHATEVER_THE_SIZE]


def is_slow_enough(trial: Calculation) -> bool:
    return all(check.ok for check in trial.checks if check.id == "rim_speed")


def check_reserve(torque: float, load: float | None, calc: Calculation) -> None:
    """Of a lone brake, whose job may give the torque of its load."""
    if load:
        cure = "use a higher torque"
        calc.check("reserve over the load's torque", torque / load, at_least=LEAST_RESERVE, cure=cure, id="reserve")


def design_hub(keys: BrakeKeys, duty: BrakeDuty, torque: float, diameter: float, calc: Calculation) -> Hub:
    torque, bore = duty.hub_torque or torque, keys.bore
    if bore is None:
        try:
            size_hub(torque, Calculation(), standard=duty.standard)
        except InputError:  # no single key is long enough, so the thickest shaft takes two
            bore = float(SHAFT_SIZES[-1])
    hub = size_hub(torque, calc.of("brake-drum"), bore, standard=duty.standard)
    refuse_large_hub(diameter, hub)
    return hub


def check_drum(
    diameter: float, width: float, hub: Hub, calc: Calculation, *, torque: float, force: float, pressure: float
) -> None:
    """`force` is what the brake puts on the shaft."""
    calc = calc.of("brake-drum")
    rim, web = rim_thickness(diameter), drum_web(diameter, width, hub)
    check_web(
        DRUM_IRON.name,
        calc,
        hub=hub.diameter,
        rim=diameter - 2 * rim,
        thickness=web,
        torque=torque,
        force=force,
        cure="use a larger drum or a larger bore",
    )
    stress = calc.step(f.rim_bending, p=pressure, l=(width - web) / 2, D=diameter, s=rim)
    limit = permissible(DRUM_IRON.name).stress
    calc.check("rim's bending", stress, "MPa", at_most=limit, cure="use a larger drum", id="rim_bending")
