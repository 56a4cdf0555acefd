"""TODO"""

from geomgen.elements.hook.parts import UPRIGHT, Hook, hook_part, nut_part
from geomgen.elements.hook.sizing import KIND, design_hook
from geomgen.elements.hook.spec import HookKeys, HookSpec

__all__ = ["KIND", "UPRIGHT", "Hook", "HookKeys", "HookSpec", "design_hook", "hook_part", "nut_part"]
