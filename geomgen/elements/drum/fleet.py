"""A rope's fleet angle on its drum.

An offset counts from where the rope leaves the drum, and is positive in the way that the turns advance as they are
wound on. A groove leads that way too, so its helix adds to the angle of a rope that leans back.
"""

from math import atan, atan2, pi, radians

from geomgen.calc import Calculation, Message, Radians, formula
from geomgen.elements.drum import formulas as f
from geomgen.elements.drum.layout import Drum
from geomgen.mechanics.hoisting_loads import FLEET_LIMIT

_PLAIN_LIMIT = radians(2)
_LEAST_LEAN = radians(0.25)  # keeps distances finite where the helix alone takes the whole limit


@formula("alpha", "rad")
def helix_angle(p: float, D: float) -> float:
    """Helix angle of the groove"""
    return atan(p / (pi * D))


@formula("gamma", "rad")
def groove_angle(x: float, h: float, alpha: Radians) -> float:
    """Fleet angle of a rope that leans back against the helix"""
    return atan2(x, h) + alpha


def fleet_limit(drum: Drum) -> float:
    return _PLAIN_LIMIT if drum.keys.type == "plain" else FLEET_LIMIT


def helix_of(drum: Drum) -> float:
    """A plain drum has no groove, and its limit counts from the cross-section."""
    return 0.0 if drum.keys.type == "plain" else helix_angle(drum.winding.pitch, drum.pitch_diameter)


def backward_limit(drum: Drum) -> float:
    """What the helix leaves of the limit, for a rope that leans back."""
    return max(fleet_limit(drum) - helix_of(drum), _LEAST_LEAN)


def angle_on_drum(drum: Drum, offset: float, distance: float) -> float:
    """No credit is taken where the helix helps, as the sheave below has the same limit."""
    lean = atan2(offset, distance)
    return max(lean, helix_of(drum) - lean)


def least_distance(drum: Drum, offset: float) -> float:
    return f.least_sheave_distance(abs(offset), fleet_limit(drum) if offset > 0 else backward_limit(drum))


def check_fleet(drum: Drum, spacing: float | None, distance: float | None, lift: float, calc: Calculation) -> float:
    """The least distance to the first sheave. If the real one is known, the fleet angle is checked too."""
    limit = fleet_limit(drum)
    calc.assume("Permissible fleet angle", limit, "rad", symbol="gamma_p", why="4° in grooves, 2° on a plain drum")
    helix = helix_of(drum) and calc.step(helix_angle, "helix_angle", p=drum.winding.pitch, D=drum.pitch_diameter)
    # The offset of the rope with the hook at the top, and at the bottom.
    top = -drum.working_length / 2
    if drum.ropes > 1:
        top = (drum.middle - (drum.middle if spacing is None else spacing)) / 2
    ends = {"top": (top, 0.0), "bottom": (top + drum.working_length, lift)}
    offset, lower = max(ends.values(), key=lambda end: least_distance(drum, end[0]) - end[1])
    allowed = limit if offset > 0 else calc.state("The same, less the helix", backward_limit(drum), "rad")
    least = max(calc.step(f.least_sheave_distance, x=abs(offset), gamma_p=allowed) - lower, drum.flange_diameter)
    calc.state("Least distance, and clear of the drum", least, "mm", key="least_sheave_distance")
    if distance:
        for name, (offset, lower) in ends.items():
            label = Message("Fleet angle, hook at the {name}", name=name)
            if offset > 0:
                calc.step(f.fleet_angle, label=label, x=offset, h=distance + lower)
            else:
                calc.step(groove_angle, label=label, x=abs(offset), h=distance + lower, alpha=helix)
        angle = max(angle_on_drum(drum, offset, distance + lower) for offset, lower in ends.values())
        cure = "move the first sheave away, or use a larger and shorter drum"
        calc.result("fleet_angle", angle, "rad")
        calc.check("fleet angle", angle, "rad", at_most=limit, cure=cure, id="fleet_angle")
        cure = "move the first sheave away"
        calc.check("room for the sheave", distance, "mm", at_least=drum.flange_diameter, cure=cure, id="sheave_room")
    return least
