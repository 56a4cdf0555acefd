"""The job keys of a crane wheel."""

from typing import Literal

from geomgen.inputs.keys import key
from geomgen.inputs.spec import Table
from geomgen.inputs.types import Length, Stress, Text


class RailWheelKeys(Table):
    wheel_diameter: Length | None = key("Tread diameter; chosen if left out", None, symbol="D", least=160, most=1600)
    bore: Length | None = key("Shaft of a driven wheel; chosen if left out", None, symbol="d", least=10, most=300)
    wheel_strength: Stress = key("Tensile strength of the wheels", 700, symbol="R_m", least=500, most=1500)
    rail: Text = key("Rail, A45 to A150; chosen if left out", "")
    bearings: Literal["rolling", "plain"] = key("Bearings of the wheels", "rolling")
