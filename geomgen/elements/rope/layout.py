"""A reeving under its load."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Reeving:
    load: float  # with the hook block
    falls: int
    ropes_on_drum: int
    guide_sheaves: int
    efficiency: float  # of the block and the guide sheaves
    rope_force: float

    @property
    def ratio(self) -> int:
        return self.falls // self.ropes_on_drum
