"""A plane pin-jointed truss: its bar forces by the joints, and its Cremona diagram."""

from cmath import phase
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import count
from string import ascii_lowercase

from geomgen.parts.geometry import Point, cross, unit

Bar = tuple[str, str]


def _far_end(bar: Bar, joint: str) -> str:
    return bar[1] if bar[0] == joint else bar[0]


@dataclass(frozen=True)
class Truss:
    """Statically determinate and built of triangles, with every joint on its outside."""

    joints: Mapping[str, Point]
    bars: Sequence[Bar]

    def along(self, start: str, end: str) -> Point:
        return unit(self.joints[end] - self.joints[start])

    def length(self, bar: Bar) -> float:
        return abs(self.joints[bar[1]] - self.joints[bar[0]])

    def supported(self, loads: Mapping[str, Point], pin: str, roller: str, direction: Point) -> dict[str, Point]:
        """The loads with the reactions added; the roller pushes along `direction`."""
        moment = sum(cross(self.joints[joint] - self.joints[pin], force) for joint, force in loads.items())
        at_roller = -direction * moment / cross(self.joints[roller] - self.joints[pin], direction)
        reactions = {roller: at_roller, pin: -at_roller - sum(loads.values())}
        loaded = (joint for joint in self.joints if joint in loads or joint in reactions)
        return {joint: loads.get(joint, 0j) + reactions.get(joint, 0j) for joint in loaded}

    def forces(self, outer: Mapping[str, Point]) -> dict[Bar, float]:
        """Tension is positive. Joint after joint, always one with two bars left at most."""
        found: dict[Bar, float] = {}
        rest = {joint: outer.get(joint, 0j) for joint in self.joints}
        while len(found) < len(self.bars):
            unknown = {joint: [bar for bar in self.bars if joint in bar and bar not in found] for joint in self.joints}
            joint = next(joint for joint, bars in unknown.items() if 0 < len(bars) <= 2 and self._is_solvable(bars))
            bars = unknown[joint]
            load = rest[joint]
            ways = [self.along(joint, _far_end(bar, joint)) for bar in bars]
            if len(bars) == 1:
                values = [-(load / ways[0]).real]
            else:
                values = [-cross(load, ways[1]) / cross(*ways), cross(load, ways[0]) / cross(*ways)]
            for bar, value in zip(bars, values, strict=True):
                found[bar] = value
                rest[bar[0]] += value * self.along(*bar)
                rest[bar[1]] -= value * self.along(*bar)
        return {bar: found[bar] for bar in self.bars}

    def _is_solvable(self, bars: list[Bar]) -> bool:
        return len(bars) == 1 or abs(cross(self.along(*bars[0]), self.along(*bars[1]))) > 1e-9

    def fields(self, outer: Mapping[str, Point]) -> dict[Bar, str]:
        """Bow's notation: the field to the left of each bar, taken either way. Letters lie outside, numbers inside."""
        names: dict[Bar, str] = {}
        numbers = count(1)
        for first in (*self.bars, *((end, start) for start, end in self.bars)):
            if first in names:
                continue
            sides = self._round_the_field(first)
            if sum(cross(self.joints[start], self.joints[end]) for start, end in sides) > 0:
                names |= dict.fromkeys(sides, str(next(numbers)))
            else:  # the outside, where each outer force begins another field
                begin = next(index for index, (joint, _) in enumerate(sides) if joint in outer)
                letter = -1
                for side in sides[begin:] + sides[:begin]:
                    letter += side[0] in outer
                    names[side] = ascii_lowercase[letter]
        return names

    def _round_the_field(self, first: Bar) -> list[Bar]:
        """The sides of the field to the left of `first`, in their order."""
        sides = [first]
        while True:
            start, joint = sides[-1]
            ends = [_far_end(bar, joint) for bar in self.bars if joint in bar]
            ends.sort(key=lambda end: phase(self.along(joint, end)))
            following = joint, ends[ends.index(start) - 1]
            if following == first:
                return sides
            sides.append(following)

    def cremona(self, outer: Mapping[str, Point]) -> dict[str, Point]:
        """Each field's point. Clockwise round a joint, the step from field to field is the force crossed."""
        fields = self.fields(outer)
        forces = self.forces(outer)
        points = {"a": 0j}
        while len(points) < len(set(fields.values())):
            for (start, end), force in forces.items():
                left = fields[start, end]
                right = fields[end, start]
                pull = force * self.along(start, end)
                if left in points:
                    points.setdefault(right, points[left] + pull)
                elif right in points:
                    points[left] = points[right] - pull
        return points
