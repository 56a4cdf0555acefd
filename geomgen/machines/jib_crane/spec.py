"""The job keys of a slewing jib crane."""

from typing import ClassVar, Literal

from geomgen.calc.choices import only_for
from geomgen.errors import InputError
from geomgen.inputs.keys import key
from geomgen.inputs.spec import Spec
from geomgen.inputs.types import Count, Distance, LargeArea, Load, Number, Seconds, Speed, WindPressure


class JibCraneSpec(Spec):
    """A slewing jib crane on two bearings: at a wall, or round a fixed pillar with a counterweight.

    Method: moments about a bearing give the radial reactions, and the counterweight makes them equal loaded and empty.
    Friction, wind and the start give the slewing torque. The jib is a plane truss, solved joint by joint with the
    dynamic factor on the load; each bar is the lightest pair of equal angles that neither yields, buckles nor tires.
    For fatigue, light, medium and heavy duty are the groups E3, E5 and E7 of FEM 1.001. Journals, pillar and bearings
    take the dynamic factor too, and journals and pillar are proved to DIN 743.

    Limits: the truss is checked in its own plane only, so it needs lateral bracing against wind and slewing. Its
    joints are to be welded as notch case K3 or better. Their gussets, the truss's deflection, the hoist rope's pull
    along it, and the wall or foundation are not calculated.
    """

    kind: ClassVar[str] = "jib-crane"
    type: Literal["wall", "pillar"] = key("Between two wall bearings, or round a fixed pillar", "wall")
    load: Load = key("Load", symbol="F", least=0.5, most=500)
    radius: Distance = key("Radius", symbol="L", least=1, most=30)
    block_weight: Load | None = key("Hook block; 3 % of the load if left out", None, symbol="F_h", least=0, most=100)
    own_weight: Load | None = key(
        "The slewing part's weight; half the load, or what the bars need, if left out",
        None,
        symbol="F_c",
        least=0.1,
        most=1000,
    )
    own_arm: Distance | None = key("Its arm; 0.3 of the radius if left out", None, symbol="l_c", least=0.05, most=15)
    bearing_distance: Distance | None = key(
        "Between the bearings; half the radius if left out", None, symbol="h", least=0.3, most=20
    )
    counterweight_arm: Distance | None = key(
        "Counterweight's arm; 0.4 of the radius if left out", None, symbol="l_w", least=0.3, most=15
    )
    counterweight: Load | None = key("Counterweight; balanced if left out", None, symbol="F_w", least=0, most=3000)
    tip_height: Distance | None = key(
        "Tip above the lower bearing; level with the upper if left out", None, least=0, most=30
    )
    panels: Count = key("Panels of the jib", 3, most=8)
    duty: Literal["light", "medium", "heavy"] = key("Duty, for the dynamic factor and the stresses", "medium")
    bearings: Literal["plain", "rolling"] = key("Bearings", "plain")
    speed: Speed = key("Slewing speed", 1.5, symbol="n", least=0.2, most=6)
    start_time: Seconds = key("Time to reach that speed", 4, symbol="t", least=0.5, most=60)
    wind_area: LargeArea = key("Area that load and jib offer the wind; 0 indoors", 0, symbol="A", least=0, most=200)
    wind_pressure: WindPressure = key("Wind pressure", 250, symbol="p", most=2000)
    efficiency: Number | None = key(
        "Efficiency of the slewing gear; by its bearings if left out", None, symbol="eta", least=0.3, most=1
    )

    def check(self) -> None:
        only_for(self, "type", {"counterweight counterweight_arm": "pillar"})
        if self.own_arm and self.own_arm > self.radius / 2:
            raise InputError("own_arm is more than half the radius, where an even jib has it. Use less.", "own_arm")
