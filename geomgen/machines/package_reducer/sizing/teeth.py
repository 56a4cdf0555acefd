"""Tooth numbers for a train whose stages share one centre distance."""

from collections.abc import Sequence
from math import log, prod

from geomgen.components.gears import FEWEST_TEETH


def ratio_of(teeth: Sequence[tuple[int, int]]) -> float:
    return prod(wheel / pinion for pinion, wheel in teeth)


def tooth_numbers(ratio: float, sums: Sequence[int]) -> list[tuple[int, int]] | None:
    """Each stage's pinion and wheel, from the sum of their teeth. The stages stay as alike as the ratio allows."""
    even = ratio ** (1 / len(sums))
    # The best way to each product so far, by its logarithm to four places.
    reached: dict[int, tuple[float, float, tuple[int, ...]]] = {0: (0.0, 0.0, ())}
    for total in sums:
        middle = round(total / (1 + even))
        pinions = range(max(FEWEST_TEETH, middle - 2), min(middle + 2, total // 2) + 1)
        following: dict[int, tuple[float, float, tuple[int, ...]]] = {}
        for spread, product, chosen in reached.values():
            for pinion in pinions:
                step = log((total - pinion) / pinion)
                option = spread + (step - log(even)) ** 2, product + step, (*chosen, pinion)
                slot = round(1e4 * option[1])
                following[slot] = min(option, following.get(slot, option))
        reached = following
    if not reached:
        return None
    best = min(reached.values(), key=lambda option: abs(option[1] - log(ratio)) + 0.1 * option[0])
    return [(pinion, total - pinion) for pinion, total in zip(best[2], sums, strict=True)]
