"""A long or short hook block: hook, thrust bearing, crosshead, side plates, axle and sheaves."""

from geomgen.machines.hook_block.formulas import block_weight
from geomgen.machines.hook_block.parts import HookBlock
from geomgen.machines.hook_block.sizing import KIND, design_block
from geomgen.machines.hook_block.spec import BlockKeys, HookBlockSpec

__all__ = ["KIND", "BlockKeys", "HookBlock", "HookBlockSpec", "block_weight", "design_block"]
