"""A plane pin-jointed truss: its bar forces by the joints, and its Cremona diagram."""

from cmath import phase
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from geomgen.parts.geometry import Point, cross, unit

Bar = tuple[str, str]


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
        return {
            joint: loads.get(joint, 0j) + reactions.get(joint, 0j)
            for joint in self.joints
            if joint in {*loads, *reactions}
        }

    def forces(self, outer: Mapping[str, Point]) -> dict[Bar, float]:
        """Tension is positive. Joint after joint, always one with two bars left at most."""
        found: dict[Bar, float] = {}
        rest = {joint: outer.get(joint, 0j) for joint in self.joints}
        while len(found) < len(self.bars):
            unknown = {joint: [bar for bar in self.bars if joint in bar and bar not in found] for joint in self.joints}
            joint = next(joint for joint, bars in unknown.items() if 0 < len(bars) <= 2 and self._is_solvable(bars))
            bars = unknown[joint]
            load = rest[joint]
            ways = [self.along(joint, bar[bar[0] == joint]) for bar in bars]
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
        around = {
            joint: sorted(
                (bar[bar[0] == joint] for bar in self.bars if joint in bar),
                key=lambda end: phase(self.along(joint, end)),
            )
            for joint in self.joints
        }
        names: dict[Bar, str] = {}
        inner = 0
        for first in (*self.bars, *((b, a) for a, b in self.bars)):
            walk = [] if first in names else [first]
            while (
                walk
                and (step := (walk[-1][1], around[walk[-1][1]][around[walk[-1][1]].index(walk[-1][0]) - 1])) != first
            ):
                walk.append(step)
            if walk and sum(cross(self.joints[a], self.joints[b]) for a, b in walk) > 0:
                inner += 1
                names |= dict.fromkeys(walk, str(inner))
            elif walk:
                start = next(i for i, (joint, _) in enumerate(walk) if joint in outer)
                letter = -1
                for side in walk[start:] + walk[:start]:
                    letter += side[0] in outer
                    names[side] = chr(ord("a") + letter)
        return names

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
