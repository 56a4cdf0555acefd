"""TODO"""

from geomgen.machines.hook_block.layout import HookBlock
from geomgen.machines.hook_block.parts import ON_AXLE, block_assembly, block_parts
from geomgen.machines.hook_block.sizing import KIND, BlockKeys, HookBlockSpec, block_weight, design_block

__all__ = [
    "KIND",
    "ON_AXLE",
    "BlockKeys",
    "HookBlock",
    "HookBlockSpec",
    "block_assembly",
    "block_parts",
    "block_weight",
    "design_block",
]
