from math import log, sqrt

import pytest

from tests.support.designs import described, sized, values

TONNE = 9806.65


def hoist(tonnes, group):
    return sized("hoist", load=f"{tonnes} t", lift=12, speed=10 if tonnes < 30 else 5, duty=group)


def test_the_assumed_weight_is_near_that_of_the_block():
    for tonnes in (2, 20, 100):
        design = hoist(tonnes, "M6")
        assert 1 < values(design)["block_weight"] / (9.81 * described(design)["hook-block"].mass) < 2


def test_a_hook_blocks_rope_carries_the_block_too():
    """20 t and 2.53 % of it, on 8 falls with the efficiency (1 - 0.98⁴) / 0.08."""
    found = values(sized("hook-block", load="20 t"))
    assert found["rope_force"] == pytest.approx(20.507 * TONNE / (8 * 0.9704), rel=1e-3)
    assert found["rope_safety"] >= 4.5


def test_a_short_blocks_trunnions_last():
    """DIN 743 worked apart from the product, for the radius that is drawn."""
    design = sized("hook-block", load="32 t", block="short", duty="M8")
    found, trunnion = values(design), described(design)["crosshead"].shape.bodies[1].shape
    (r,) = (edge.radius for edge in trunnion.profile if edge.bulge)
    d, outer = found["sheave.axle_diameter"], max(found["crosshead.height"], found["crosshead.width"])
    t = (outer - d) / 2
    alpha = 1 + 1 / sqrt(0.62 * r / t + 11.6 * r / d * (1 + 2 * r / d) ** 2 + 0.2 * (r / t) ** 3 * d / outer)
    blank = log(min(found["crosshead.height"], found["crosshead.width"]) / 16, 10)
    tensile, yielding = 1100 * (1 - 0.26 * blank), 900 * (1 - 0.34 * blank)
    gradient = 2.3 / r * (1 + (d / outer > 0.67) / (4 * sqrt(t / r) + 2))
    beta = alpha / (1 + sqrt(gradient) * 10 ** -(0.33 + yielding / 712))
    surface = 1 - 0.22 * log(16, 10) * (log(tensile / 20, 10) - 1)
    limit = 0.5 * tensile / (beta / (1 - 0.2 * log(d / 7.5, 20)) + 1 / surface - 1)
    safety = limit / (1 + limit / (2 * tensile - limit)) / (1.15 * 1.3 * found["sheave.axle_stress"] / 2)
    assert r >= 4
    assert 1.2 <= safety == pytest.approx(found["crosshead.notch_safety"])
