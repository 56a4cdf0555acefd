"""The duty, the dynamic factor, and inputs that contradict each other."""

from math import log, pi, sqrt

import numpy as np
import pytest

from geomgen.calc import Calculation
from geomgen.elements.drum.checks import buckling_stress
from geomgen.errors import InputError
from tests.support.designs import described, failed, sized, starter, values

NUMBER_4 = {"throat": 71, "depth": 80, "inner_width": 63, "outer_width": 25.2}


def checks(design):
    return {check.id: check for check in design.checks}


@pytest.mark.parametrize(
    ("speed", "duty", "factor"),
    [(4, "M1", 1.15), (30, "M5", 1.3 * 1.16), (60, "M8", 1.6 * 1.3), (90, "M3", 1.6 * 1.08)],
)
def test_the_design_load_has_fems_factors(speed, duty, factor):
    assert values(starter("hook-block", speed=speed, duty=duty))["load_factor"] == pytest.approx(factor)


@pytest.mark.parametrize(("duty", "tonnes"), [("M5", 6.3), ("M6", 5), ("M7", 4), ("M8", 3.2)])
def test_a_hook_with_the_sizes_of_number_4_has_its_rating(duty, tonnes):
    assert values(sized("hook", load="3 t", duty=duty, **NUMBER_4))["rated_load"] == pytest.approx(tonnes * 9806.65)


def test_it_fails_above_that_rating():
    assert failed(sized("hook", load="5 t", duty="M8", **NUMBER_4)) == ["load"]


@pytest.mark.parametrize(("kind", "load"), [("eye", "10 t"), ("laminated", "40 t")])
def test_heavy_duty_lowers_the_stress_of_every_hook(kind, load):
    light, heavy = (sized("hook", type=kind, load=load, duty=duty) for duty in ("M3", "M8"))
    assert not failed(heavy)
    assert values(heavy)["inner_stress"] < 0.85 * values(light)["inner_stress"]


def test_fast_hoisting_takes_a_larger_hook():
    slow, fast = (values(starter("hook-block", speed=speed)) for speed in (8, 60))
    assert fast["hook.rated_load"] >= 98066.5 * 1.6 / 1.15 > slow["hook.rated_load"]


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


def test_the_dynamic_factor_reaches_all_that_carries_the_load():
    low, high = (checks(starter("hoist", falls=8, dynamic_factor=psi)) for psi in (1.15, 1.151))
    for part in ("hook", "crosshead", "sheave", "equaliser", "upper", "drum_shaft"):
        assert low[f"{part}.notch_safety"].value / high[f"{part}.notch_safety"].value == pytest.approx(1.151 / 1.15)
    for id in ("hook.thread_fatigue", "plate.eye", "drum.wall_fatigue", "upper.hanger.eye", "rib.bending"):
        assert high[id].value / low[id].value == pytest.approx(1.151 / 1.15)


def test_the_equalisers_welds_carry_its_load():
    design = starter("hoist")
    found, hanger = values(design), described(design)["equaliser-hanger"]
    length = 2 * max(edge.start.real for edge in hanger.shape.outline)
    throat = min(2 * found["equaliser.hanger.weld"], hanger.shape.thickness)
    weld = checks(design)["equaliser.hanger.weld_fatigue"]
    assert weld.value == pytest.approx(1.15 * 1.16 * found["rope_force"] / (throat * length))
    assert weld.limit == pytest.approx(50.5 * 5 / 3)
    assert f"a = {found['equaliser.hanger.weld']:g}." in hanger.notes[0]


@pytest.mark.parametrize("kind", ["sheave", "drum"])
def test_a_force_beyond_the_rope_fails(kind):
    assert "rope safety" in failed(starter(kind, rope_diameter=10, rope_force=100, pitch_diameter=None))
    assert "rope safety" in failed(starter(kind, breaking_force=80))
    with pytest.raises(InputError, match="solid wire"):
        starter(kind, breaking_force=400)


def test_dead_turns_that_the_drum_lacks_get_no_credit():
    design = starter("drum", turns=2, dead_turns=10)
    assert "turns that run off" in failed(design)
    assert values(design)["anchor_force"] == pytest.approx(20e3 * np.exp(-0.1 * 4 * pi))


def test_a_bush_is_sized_for_its_speed():
    slow, fast = (values(starter("sheave", bearings="plain", rope_speed=speed)) for speed in (10, 120))
    sliding = 2 * fast["axle_diameter"] / fast["pitch_diameter"]
    assert fast["bush_heating"] == pytest.approx(fast["bush_pressure"] * sliding)
    assert fast["hub_length"] > slow["hub_length"]
    assert failed(starter("sheave", bearings="plain", rope_speed=120, axle_diameter=60)) == ["bush's p·v, in MPa·m/s"]


def test_the_buckling_stress_meets_both_classic_limits():
    """Bresse's endless tube, and Batdorf's k = 1.04 √Z for a thin shell of moderate length."""
    assert buckling_stress(210e3, 8, 300, 1e6, Calculation()) == pytest.approx(
        210e3 * 64 / (4 * 0.91 * 300**2), rel=1e-3
    )
    z = 1000**2 / (500 * 1) * sqrt(0.91)
    batdorf = 1.04 * sqrt(z) * pi**2 * 210e3 / (12 * 0.91 * 1000**2)
    assert buckling_stress(210e3, 1, 500, 1000, Calculation()) == pytest.approx(batdorf, rel=0.03)


def test_a_long_drum_gets_a_wall_that_does_not_buckle():
    assert values(starter("hoist", lift=100))["drum.wall"] >= 12
    assert "drum: buckling of the shell" in failed(starter("hoist", lift=100, drum={"wall": 8, "pitch_diameter": 630}))


def test_a_band_brakes_hardest_stop_raises_the_dynamic_factor():
    job = {"load": "1 t", "speed": 60, "brake": "band"}
    assert failed(starter("hoist", dynamic_factor=1.6, **job)) == ["hardest stop"]
    design = starter("hoist", **job)
    assert not failed(design)
    assert values(design)["dynamic_factor"] > 1.6


def test_no_rope_is_chosen_to_break_as_the_load_is_lifted():
    design = starter("hoist", rope_safety=1)
    assert values(design)["rope_safety"] >= 2.5
    assert any("rope_safety" in warning for warning in design.warnings)
