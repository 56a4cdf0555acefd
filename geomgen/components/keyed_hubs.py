"""A hub for a torque: its bore by torsion, its key, and a length that holds the key."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from geomgen.calc import Calculation, rounded_up
from geomgen.components.keys import ParallelKey, hub_keyways, size_key
from geomgen.components.wheels import usual_hub_diameter, wheel_profile
from geomgen.errors import InputError, blaming
from geomgen.mechanics.stresses import diameter_for_bending, diameter_for_torsion
from geomgen.parts.geometry import Outline
from geomgen.parts.outlines import Corner
from geomgen.parts.turned import HubKeyway
from geomgen.standards.keys import KeyStandard

SHAFT_SIZES = (
    10,
    12,
    14,
    16,
    18,
    20,
    22,
    25,
    28,
    30,
    32,
    35,
    38,
    40,
    42,
    45,
    48,
    *range(50, 110, 5),
    *range(110, 301, 10),
)
USUAL_TORSION = 25.0  # MPa: low, since it also stands for notches and for bending that is not known
_BENDING = 100.0  # MPa
MOST_TORSION = 60.0  # MPa, for a bore that the user gives


@dataclass(frozen=True)
class Hub:
    bore: float
    diameter: float
    length: float
    key: ParallelKey

    @property
    def keyways(self) -> tuple[HubKeyway, ...]:
        return hub_keyways(self.key)

    def at_least(self, length: float) -> "Hub":
        return replace(self, length=max(self.length, length))

    def profile(self, rim: Sequence[Corner], under_rim: float = 0.0) -> Outline:
        """The whole wheel, whose `rim` is listed from right to left. A web ends at ⌀`under_rim`."""
        return wheel_profile(self.bore, self.diameter, self.length, rim, under_rim)


def shaft_size(least: float) -> float:
    for size in SHAFT_SIZES:
        if size >= least - 1e-9:
            return float(size)
    raise InputError(f"A shaft of {least:.0f} mm is needed, and the sizes end at {SHAFT_SIZES[-1]} mm. Lower the load.")


def _key(torque: float, bore: float, standard: KeyStandard, pressure: float, calc: Calculation) -> ParallelKey:
    return size_key(torque, bore, calc, pressure=pressure, longest=2.2 * bore, shortest=0.8 * bore, standard=standard)


def check_shaft_diameter(
    bore: float, torque: float, calc: Calculation, torsion: float = MOST_TORSION, for_bending: float = 0.0
) -> None:
    """Of the user's shaft, which is not drawn. `for_bending` is the diameter that bending needs, if that is known."""
    least = max(for_bending, calc.step(diameter_for_torsion, T=torque, tau_p=torsion))
    calc.check("shaft diameter", bore, "mm", at_least=least, cure="use a thicker shaft", id="shaft_diameter")


def size_hub(
    torque: float,
    calc: Calculation,
    bore: float | None = None,
    key: str = "bore",
    torsion: float = USUAL_TORSION,
    moment: float = 0.0,
    standard: KeyStandard = "auto",
    pressure: float = 100.0,
) -> Hub:
    """`bore` is the user's, from the job key `key`. `moment` bends the shaft beside the hub, if that is known."""
    bent = calc.step(diameter_for_bending, M=moment, sigma_p=_BENDING) if moment else 0.0
    if bore is None:
        calc.assume("Permissible torsion of the shaft", torsion, "MPa", symbol="tau_p", why="allows for bending too")
        with blaming(key):
            bore = shaft_size(max(bent, calc.step(diameter_for_torsion, T=torque, tau_p=torsion)))
            while _key(torque, bore, standard, pressure, Calculation()).count > 1:
                bore = shaft_size(bore + 1)
    else:
        check_shaft_diameter(bore, torque, calc, for_bending=bent)
    calc.state("Bore", bore, "mm", symbol="d_b", key="bore")
    with blaming(key):
        fitted = _key(torque, bore, standard, pressure, calc)
    return Hub(bore, usual_hub_diameter(bore), rounded_up(fitted.length + 2), fitted)
