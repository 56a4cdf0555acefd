"""A wire rope, and the reeving that it runs in."""

from geomgen.elements.rope.formulas import block_efficiency, hoisted_load, rope_force
from geomgen.elements.rope.layout import Reeving
from geomgen.elements.rope.sizing import KIND, design_reeving, design_rope
from geomgen.elements.rope.spec import ReevingKeys, RopeKeys, RopeSpec

__all__ = [
    "KIND",
    "Reeving",
    "ReevingKeys",
    "RopeKeys",
    "RopeSpec",
    "block_efficiency",
    "design_reeving",
    "design_rope",
    "hoisted_load",
    "rope_force",
]
