"""A jib crane's weights, and the truss that carries them."""

from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from string import ascii_uppercase

from geomgen.machines.jib_crane.spec import JibCraneSpec
from geomgen.mechanics.truss import Truss
from geomgen.parts.geometry import Point

_DYNAMIC_FACTORS = {"light": 1.1, "medium": 1.3, "heavy": 1.5}
DataLines = list[tuple[str, str]]  # of the table on the scheme


def lay_out(radius: float, post: float, tip_height: float, panels: int, tail: float) -> tuple[Truss, list[str]]:
    """The truss, and the joints of its top chord. A is the lower bearing, B the upper, T the tip and W the tail."""
    tip = complex(radius, tip_height)
    letters = iter(ascii_uppercase[2:])
    joints: dict[str, Point] = {"A": 0j, "B": 1j * post, "T": tip}
    lower = ["A"]
    upper = ["B"]
    for step in range(1, panels):
        for chord in (lower, upper):
            root = joints[chord[0]]
            chord.append(next(letters))
            joints[chord[-1]] = root + (tip - root) * step / panels
    bars = [
        *pairwise([*upper, "T"]),
        *pairwise([*lower, "T"]),
        *zip(lower, upper, strict=True),
        *zip(upper, lower[1:], strict=False),
    ]
    if tail:
        joints["W"] = complex(-tail)
        bars += [("B", "W"), ("A", "W")]
    return Truss(joints, bars), [*upper, "T"]


@dataclass(frozen=True)
class JibCrane:
    spec: JibCraneSpec
    block: float
    own_weight: float
    own_arm: float
    counterweight: float
    counterweight_arm: float
    post: float  # between the bearings
    radial: float  # under the load; positive where the jib's side is the heavier
    greatest_radial: float  # loaded or empty
    thrust: float

    @property
    def dynamic_factor(self) -> float:
        return _DYNAMIC_FACTORS[self.spec.duty]

    @property
    def truss(self) -> Truss:
        return self._truss_and_chord[0]

    @cached_property
    def loaded(self) -> dict[str, Point]:
        """The outer forces under the full load, with the dynamic factor."""
        return self.outer_forces(self.dynamic_factor * (self.spec.load + self.block))

    def outer_forces(self, at_tip: float) -> dict[str, Point]:
        truss, chord = self._truss_and_chord
        jib = 2 * self.own_weight * self.own_arm / self.spec.radius
        weights = {joint: jib / self.spec.panels * (0.5 if joint in "BT" else 1) for joint in chord}
        weights["T"] += at_tip
        weights["B"] += self.own_weight - jib
        if self.counterweight:
            weights["W"] = self.counterweight
        # A wall crane stands on its lower bearing; a pillar carries its crane from the top.
        pin, roller = "AB" if self.spec.type == "wall" else "BA"
        return truss.supported({joint: -1j * weight for joint, weight in weights.items()}, pin, roller, direction=1)

    @cached_property
    def _truss_and_chord(self) -> tuple[Truss, list[str]]:
        spec = self.spec
        tip = self.post if spec.tip_height is None else spec.tip_height
        return lay_out(spec.radius, self.post, tip, spec.panels, self.counterweight_arm if self.counterweight else 0.0)
