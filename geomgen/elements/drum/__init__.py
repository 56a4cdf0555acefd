"""TODO"""

from geomgen.elements.drum.fleet import angle_on_drum, backward_limit, fleet_limit, least_distance
from geomgen.elements.drum.formulas import least_sheave_distance, rope_to_wind
from geomgen.elements.drum.layout import Drum
from geomgen.elements.drum.sizing import KIND, design_drum
from geomgen.elements.drum.spec import DrumKeys, DrumSpec

__all__ = [
    "KIND",
    "Drum",
    "DrumKeys",
    "DrumSpec",
    "angle_on_drum",
    "backward_limit",
    "design_drum",
    "fleet_limit",
    "least_distance",
    "least_sheave_distance",
    "rope_to_wind",
]
