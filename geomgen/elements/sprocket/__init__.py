"""A sprocket for a roller chain, by its sizes alone or under a load."""

from geomgen.elements.sprocket.checks import SprocketLoad
from geomgen.elements.sprocket.layout import Sprocket, ToothForm
from geomgen.elements.sprocket.parts import sprocket_part
from geomgen.elements.sprocket.sizing import KIND, design_sprocket, state_chain, usual_steel
from geomgen.elements.sprocket.sizing.teeth import tooth_form
from geomgen.elements.sprocket.spec import SprocketBodyKeys, SprocketSpec

__all__ = [
    "KIND",
    "Sprocket",
    "SprocketBodyKeys",
    "SprocketLoad",
    "SprocketSpec",
    "ToothForm",
    "design_sprocket",
    "sprocket_part",
    "state_chain",
    "tooth_form",
    "usual_steel",
]
