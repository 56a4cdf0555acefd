"""The job keys of a travel mechanism."""

from typing import ClassVar, Literal

from geomgen.calc.choices import only_for
from geomgen.components.keys import KeywayKeys
from geomgen.elements.rail_wheel import RailWheelKeys
from geomgen.errors import InputError
from geomgen.inputs.keys import key
from geomgen.inputs.spec import Spec, Table
from geomgen.inputs.types import (
    Acceleration,
    Count,
    CraneVelocity,
    Distance,
    LargeArea,
    Load,
    Number,
    Percent,
    Text,
    WindPressure,
)
from geomgen.mechanics.duty import GROUP_HELP


class _TravellerKeys(Table):
    machine: Literal["bridge", "trolley"] = key("What travels", "bridge")
    load: Load = key("Load with the hook block", symbol="Q", least=0.5, most=5000)
    own_weight: Load = key(
        "Weight of the bridge without its trolley, or of the trolley", symbol="G", least=0.5, most=5000
    )
    speed: CraneVelocity = key("Travel speed", symbol="v", least=1, most=250)
    trolley_weight: Load | None = key(
        "Trolley on the bridge; 0.3 of the load if left out", None, symbol="G_t", least=0, most=2000
    )
    span: Distance | None = key(
        "Between the rails; 16 m for a bridge, 2 m for a trolley if left out", None, symbol="L", least=0.5, most=60
    )
    approach: Distance = key("Nearest that the hook comes to a rail", 1, symbol="e", least=0, most=30)
    wheels: Count = key("Wheels: 4 or 8", 4, symbol="z", least=4, most=8)
    driven_wheels: Count = key("Driven wheels", 2, symbol="z_d", least=2, most=8)
    drive: Literal["slow-shaft", "medium-shaft", "fast-shaft", "separate"] = key(
        "One drive with a cross shaft, or one at each driven wheel", "slow-shaft"
    )
    duty: Text = key(GROUP_HELP, "M5")
    dynamic_factor: Number = key("Dynamic factor of the hoist, on the load", 1.15, symbol="psi", least=1.15, most=3)


class TravelSpec(RailWheelKeys, _TravellerKeys, KeywayKeys, Spec):
    """The travel gear of a crane's bridge or trolley: wheels, resistances, motor, ratio, cross shaft and brake.

    Method: the wheel is the smallest whose pressure on the rail passes FEM 1.001. Rolling and bearing resistance are
    raised by a factor for the flanges, and slope and wind are added. The motor must run and start the loaded machine.
    The driven wheels of the empty machine must neither spin at the start nor skid under the brake. The wheel's web,
    bearings and shaft take the wheel load with the dynamic and amplifying factors of FEM 1.001, and a side force on a
    flange. That shaft and the cross shaft are proved to DIN 743 at their keyways.

    Limits: the start is held to the given acceleration by the motor's control; a warning says if a start across the
    line would spin the wheels. The brake is set to its torque on site. The resistance factors are general practice.
    Buffers and storm brakes are not calculated. The shafts are not drawn, so their shoulders are the user's to prove.
    The wheel's body is of our own proportions.
    """

    kind: ClassVar[str] = "travel"
    slope: Percent = key("Slope of the track", 0.1, symbol="s", least=0, most=5)
    wind_area: LargeArea = key(
        "Area that machine and load offer the wind; 0 indoors", 0, symbol="A", least=0, most=1000
    )
    wind_pressure: WindPressure = key("Wind pressure", 250, symbol="p", most=2000)
    acceleration: Acceleration = key("Acceleration and braking", 0.2, symbol="a", least=0.02, most=1.5)
    adhesion: Number | None = key(
        "Adhesion of the wheels; 0.2 indoors and 0.12 outdoors if left out", None, symbol="phi", least=0.05, most=0.4
    )
    efficiency: Number = key("Efficiency of the gears", 0.85, symbol="eta", least=0.3, most=1)

    def check(self) -> None:
        only_for(self, "machine", {"trolley_weight approach": "bridge"})
        if self.wheels not in (4, 8):
            cause = "wheels = {wheels} cannot share the load evenly. Use 4 or 8."
            raise InputError(cause, "wheels", wheels=self.wheels)
        if self.driven_wheels % 2 or self.driven_wheels > self.wheels:
            cause = "driven_wheels = {driven_wheels} must be even, and at most all. Change it."
            raise InputError(cause, "driven_wheels", driven_wheels=self.driven_wheels)
        if self.machine == "bridge" and self.approach > self.gauge / 2:
            raise InputError("approach is more than half the span. Use less.", "approach")

    @property
    def motors(self) -> int:
        return self.driven_wheels if self.drive == "separate" else 1

    @property
    def gauge(self) -> float:
        return self.span or (16_000.0 if self.machine == "bridge" else 2000.0)
