"""The arms of a band brake, the torque that it holds at the least friction, and its forces at the greatest."""

from dataclasses import dataclass
from typing import Any

from geomgen.calc import Calculation, Message, rounded_down, rounded_up
from geomgen.components.brakes.lining import PEAK
from geomgen.elements.band_brake import formulas as f
from geomgen.elements.band_brake.layout import Band, placed_ends, takes_lever, usual_arm
from geomgen.elements.band_brake.spec import BandBrakeKeys
from geomgen.errors import InputError

_LOCKING_RESERVE = 1.2
_USUAL_RESERVE = 2.0  # nearer to locking, the brake grabs so hard that all its parts must grow
_SHORTEST_ARM = 1.0
_LONGER = (1.0, 1.2, 1.5, 2.0)  # slack arms to try, until the ends find room on the lever


@dataclass(frozen=True)
class Ends:
    """The band's forces at the least friction, and their ratio at both ends of its range."""

    tight: float
    slack: float
    ratio: float
    steepest: float


@dataclass(frozen=True)
class BandForces:
    """What the parts are checked for."""

    tight: float
    slack: float  # on the slack end's pin
    moment: float  # in the lever
    weight: float  # with the lever and the armature
    upward: float  # on the pivot
    sideways: float
    on_shaft: float

    @property
    def on_pivot(self) -> float:
        return abs(complex(self.sideways, self.upward))

    def on_lever(self, is_simple: bool) -> float:
        """The tight end of a simple brake hangs on the pivot, and passes the lever by."""
        return self.slack + self.weight if is_simple else max(self.tight, self.on_pivot)


def choose_arms(keys: BandBrakeKeys, band: Band, ends: Ends, calc: Calculation) -> tuple[float, float]:
    """Of the tight end and the slack end. The first is negative where that end helps the weight."""
    reserve = _USUAL_RESERVE * ends.steepest

    def with_tight(slack_arm: float) -> tuple[float, float]:
        if keys.type == "differential":
            return -(keys.tight_arm or max(_SHORTEST_ARM, rounded_down(slack_arm / reserve, 0.5))), slack_arm
        return (keys.tight_arm or slack_arm) * (keys.type == "summing"), slack_arm

    free = rounded_up(reserve * (keys.tight_arm or _SHORTEST_ARM), 5) * (keys.type == "differential")
    shortest = max(usual_arm(band), free)
    sizes = [keys.slack_arm] if keys.slack_arm else [rounded_up(shortest * share, 5) for share in _LONGER]
    options = [with_tight(size) for size in sizes]
    fitting = (arms for arms in options if takes_lever(band.wrap) and placed_ends(band, *arms))
    tight_arm, slack_arm = next(fitting, options[0])
    if -tight_arm >= slack_arm:
        cause = "tight_arm = {tight_arm:g} mm lets the lever slacken the band. Make it less than slack_arm."
        raise InputError(cause, "tight_arm", tight_arm=-tight_arm)
    calc.state("Arm of the tight end", abs(tight_arm), "mm", symbol="a_1", key="tight_arm")
    calc.state("Arm of the slack end", slack_arm, "mm", symbol="a_2", key="slack_arm")
    return tight_arm, slack_arm


def check_locking(arms: tuple[float, float], ends: Ends, calc: Calculation) -> None:
    if arms[0] >= 0:
        return
    calc.step(f.locking_arm, "locking_arm", a_1=-arms[0], m=ends.ratio)
    label = "The same at the greatest friction"
    locking = calc.step(f.locking_arm, "greatest_locking_arm", label=label, a_1=-arms[0], m=ends.steepest)
    calc.of("brake-lever").check(
        "slack arm, against self-locking",
        arms[1],
        "mm",
        at_least=_LOCKING_RESERVE * locking,
        cure="use a shorter tight_arm or a longer slack_arm",
        id="self_locking",
    )


def check_torque(
    keys: BandBrakeKeys,
    torque: float,
    diameter: float,
    arms: tuple[float, float],
    ratio: float,
    closing: float,
    calc: Calculation,
) -> float:
    """`closing` is the moment of the weights. Gives the torque held in the sense that asks most of them."""
    tight_arm, slack_arm = arms
    shared: dict[str, Any] = {"M_l": closing * keys.linkage_efficiency, "D": diameter, "m": ratio}
    held = []
    if slack_arm + ratio * tight_arm > 0:
        held.append(calc.step(f.band_torque, "forward_torque", a_s=slack_arm, a_t=tight_arm, **shared))
    label = "Torque held in the other sense"
    reverse = calc.step(f.band_torque, "reverse_torque", label=label, a_s=tight_arm, a_t=slack_arm, **shared)
    held += [reverse] * keys.reversing
    if held:
        page = calc.of("brake-weight")
        cure = "use a heavier weight or a longer lever"
        page.check("torque at the least friction", min(held), "N*mm", at_least=torque, cure=cure, id="torque")
    return min(held, default=torque)


def stopping_forces(
    band: Band,
    arms: tuple[float, float],
    ends: Ends,
    weights: tuple[float, float],
    efficiency: float,
    calc: Calculation,
) -> tuple[BandForces, float]:
    """What the parts must bear, and the greatest torque. `weights` are the force of the weights and their moment."""
    (tight_arm, slack_arm) = arms
    (hanging, closing) = weights
    m = ends.steepest
    tight_arm = max(tight_arm, -slack_arm / (_LOCKING_RESERVE * m))  # a locked brake has no finite force
    forward = f.greatest_pull(closing * efficiency, m, slack_arm, tight_arm)
    backward = f.greatest_pull(closing * efficiency, m, tight_arm, slack_arm)
    sense = (slack_arm, tight_arm) if forward >= backward else (tight_arm, slack_arm)
    peak = calc.step(f.greatest_pull, "greatest_force", M_l=closing * efficiency, m=m, a_s=sense[0], a_t=sense[1])
    greatest = calc.step(
        f.band_torque,
        "greatest_torque",
        symbol="M_max",
        label="Torque of that stop",
        M_l=closing * efficiency,
        D=band.diameter,
        m=m,
        a_s=sense[0],
        a_t=sense[1],
    )
    # The forces at the left and the right end: in service, and in a stop in either sense.
    cases = (ends.tight, ends.slack), (forward / PEAK, forward / m / PEAK), (backward / m / PEAK, backward / PEAK)
    label = Message("Pull to check for: that in service, or 1/{peak:g} of that in the rare stop", peak=PEAK)
    tight = calc.state(label, max(ends.tight, peak / PEAK), "N", symbol="T")
    pulls = [-left * band.heading(0) - right * band.heading(1) for left, right in cases]
    slack = max(right for _, right in cases)
    forces = BandForces(
        tight=tight,
        slack=slack,
        moment=max(closing, slack * slack_arm, max(left for left, _ in cases) * abs(tight_arm)),
        weight=hanging,
        upward=max(hanging, *(pull.imag for pull in pulls)),
        sideways=max(abs(pull.real) for pull in pulls),
        on_shaft=max(map(abs, pulls)),
    )
    calc.state("Load on the shaft", forces.on_shaft, "N", symbol="F_w", key="shaft_load")
    return forces, greatest
