"""TODO"""

from geomgen.elements.sprocket.body import SprocketBody
from geomgen.elements.sprocket.loaded_body import SprocketLoad
from geomgen.elements.sprocket.parts import rim_start, sprocket_part, tolerances_of
from geomgen.elements.sprocket.sizing import KIND, Sprocket, design_sprocket, state_chain, usual_steel
from geomgen.elements.sprocket.spec import SprocketBodyKeys, SprocketSpec
from geomgen.elements.sprocket.tooth import ToothForm, tooth_form

__all__ = [
    "KIND",
    "Sprocket",
    "SprocketBody",
    "SprocketBodyKeys",
    "SprocketLoad",
    "SprocketSpec",
    "ToothForm",
    "design_sprocket",
    "rim_start",
    "sprocket_part",
    "state_chain",
    "tolerances_of",
    "tooth_form",
    "usual_steel",
]
