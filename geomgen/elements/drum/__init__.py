"""A hoist drum with its clamps: grooved, plain for several layers, or for chain."""

from geomgen.elements.drum.formulas import rope_to_wind
from geomgen.elements.drum.layout.winding import DrumDuty, Winding
from geomgen.elements.drum.parts import Drum
from geomgen.elements.drum.sizing import KIND, design_drum
from geomgen.elements.drum.spec import DrumKeys, DrumSpec

__all__ = ["KIND", "Drum", "DrumDuty", "DrumKeys", "DrumSpec", "Winding", "design_drum", "rope_to_wind"]
