from math import pi

import pytest

from geomgen.parts.anchors import Placed
from geomgen.parts.space import HOME
from tests.support.designs import described, failed, sized, starter, values


@pytest.mark.parametrize("kind", ["shoe-brake", "band-brake"])
def test_heat_does_not_grow_a_drum_until_it_bursts(kind):
    assert "rim speed" in failed(sized(kind, torque=500, speed=6000))
    design = sized(kind, torque=2000, speed=2900)
    assert not design.ok and pi * values(design)["drum_diameter"] * 2900 / 60e3 <= 50


@pytest.mark.parametrize("kind", ["shoe-brake", "band-brake"])
def test_the_rim_of_a_lowering_brake_stores_the_heat_of_one_lowering(kind):
    keys = {"service": "lowering", "speed": 200, "drum_diameter": 400}
    design = starter(kind, lowering_time=60, **keys)
    found, drum = values(design), described(design)["brake-drum"]
    heat = found["torque"] / 1.5 * 2 * pi * 200
    assert design.ok and found["lowering_temperature"] == pytest.approx(30 + heat / (500 * found["rim_mass"]))
    assert 0.3 * drum.mass < found["rim_mass"] < drum.mass
    assert "temperature after one lowering, in °C" in failed(starter(kind, lowering_time=3600, **keys))


@pytest.mark.parametrize("kind", ["shoe-brake", "band-brake"])
def test_the_linings_sheet_demands_the_friction_that_was_reckoned_with(kind):
    assert "within 0.35 to 0.5" in described(starter(kind))["brake-lining"].notes[-1]


@pytest.mark.parametrize("kind", ["shoe-brake", "band-brake"])
def test_a_fault_that_no_drum_cures_does_not_grow_the_drum(kind):
    design = sized(kind, torque=30, friction=0.6)
    assert failed(design) == ["friction within its range"] and values(design)["drum_diameter"] <= 200


@pytest.mark.parametrize("kind", ["shoe-brake", "band-brake"])
def test_a_brakes_sole_and_bolts_lie_under_its_foot(kind):
    parts = described(starter(kind))
    brake = Placed(parts["assembly"], HOME)
    foot = next(one for one in brake.part.shape.components if one.part.name == "brake-foot")
    assert brake["sole"].placement == foot.placement
    assert [bolt.seen().imag for bolt in brake.each("bolt")] == pytest.approx([brake["sole"].seen().imag] * 4)
