"""The job keys of a luffing gear."""

from typing import ClassVar

from geomgen.elements.rope import RopeKeys
from geomgen.errors import InputError
from geomgen.inputs.keys import key
from geomgen.inputs.spec import Spec, Table
from geomgen.inputs.types import Count, Distance, LargeArea, Load, Number, Seconds, Speed, WindPressure
from geomgen.mechanics.duty import DutyKeys


class _JibKeys(Table):
    load: Load = key("Load with the hook block", symbol="Q", least=0.1, most=3000)
    jib_length: Distance = key("Length of the jib", symbol="L", least=1, most=100)
    greatest_radius: Distance = key("Greatest radius, from the jib's foot", symbol="r_max")
    least_radius: Distance = key("Least radius, from the jib's foot", symbol="r_min", least=0.1)
    anchor_height: Distance = key("The tackle's fixed block, above the foot", symbol="y", least=0.2, most=100)
    anchor_offset: Distance = key("And behind the foot", 0, symbol="x", least=0, most=50)
    jib_weight: Load | None = key(
        "Weight of the jib, at its middle; 0.3 of the load if left out", None, symbol="G", least=0, most=1000
    )
    hoist_ratio: Count = key(
        "Ratio of the hoist's block; 0 leaves its rope's relief out", 2, symbol="i_h", least=0, most=12
    )
    hoist_height: Distance | None = key(
        "The hoist rope's sheave above the foot; half the anchor's if left out", None, least=0, most=100
    )
    wind_area: LargeArea = key("Area that the load offers the wind", 0, symbol="A_Q", least=0, most=200)
    jib_area: LargeArea = key("Area that the upright jib offers it", 0, symbol="A_G", least=0, most=200)
    wind_pressure: WindPressure = key("Wind pressure", 250, symbol="p", most=2000)
    slewing_speed: Speed = key("Slewing speed, for the centrifugal forces", 0, symbol="n", least=0, most=6)
    foot_offset: Distance = key("From the slewing axis to the foot", 0, symbol="e", least=0, most=20)
    dynamic_factor: Number = key("Factor on the weights, for their inertia", 1.15, symbol="psi", least=1, most=2)
    time: Seconds = key("Time for the whole range", 40, symbol="t", least=3, most=1800)
    ratio: Count = key("Ratio of the tackle", 4, symbol="i", most=16)
    efficiency: Number = key("Efficiency from the motor to the drum", 0.85, symbol="eta", least=0.3, most=1)
    brake_reserve: Number = key("Reserve of the brake", 1.5, symbol="beta", least=1.5, most=4)


class LuffingSpec(RopeKeys, DutyKeys, _JibKeys, Spec):
    """The tackle that raises a jib: its pull over the whole range, and its rope, drum, motor and brake.

    Method: moments about the jib's foot, of the load, the jib, wind and centrifugal forces, less the hoist rope's
    pull, are divided by the tackle's arm at each radius. The rope, the motor and the brake are sized for the greatest
    pull. The tackle must stay taut with the hook empty and the wind from the front. The brake holds with the gears at
    their best efficiency, and takes the heat of the duty's stops; the motor lowers the jib.

    Limits: tackle and hoist rope both run to the jib's tip. The load hangs plumb, and its inertia is a factor. The
    jib's own strength and the crane's stability are not checked.
    """

    kind: ClassVar[str] = "luffing"

    def check(self) -> None:
        if self.greatest_radius > self.jib_length:
            raise InputError("greatest_radius is more than jib_length. Use less, or a longer jib.", "greatest_radius")
        if self.least_radius > 0.98 * self.greatest_radius:
            cause = "least_radius leaves no range to luff through. Make it less than greatest_radius."
            raise InputError(cause, "least_radius")
