"""TODO"""

from geomgen.elements.rope.sizing import (
    KIND,
    Reeving,
    ReevingKeys,
    RopeKeys,
    RopeSpec,
    block_efficiency,
    design_reeving,
    design_rope,
    hoisted_load,
)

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
]
