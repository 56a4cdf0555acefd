"""The sprockets of a drive, under its torque."""

from math import pi

import pytest

from tests.support.designs import described, failed, sized, starter, values

SLOW = {"power": 22, "speed": 60, "ratio": 3}
TORQUE = 22e6 / (2 * pi)  # N·mm


@pytest.mark.parametrize(("name", "torque"), [("driver", TORQUE), ("driven", 3 * TORQUE)])
def test_the_key_of_a_slow_drive_holds_and_lies_within_the_hub(name, torque):
    design = sized("chain-drive", **SLOW)
    found = values(design)
    width, height, length = map(float, found[f"{name}.key"].split("×"))
    assert design.ok
    assert length <= found[f"{name}.length"]
    # DIN 6885 leaves about 0.4 of the key's height in the hub.
    assert 2 * torque / (found[f"{name}.bore"] * 0.4 * height * (length - width)) < 100


def test_a_thin_shaft_fails():
    design = sized("chain-drive", **SLOW, driver={"bore": 20})
    assert {"driver: shaft in the bore", "driver: key's flank pressure"} <= set(failed(design))
    assert values(design)["driver.shaft_stress"] > 3**0.5 * 2229
    assert values(design)["chain"] == values(sized("chain-drive", **SLOW))["chain"]


def test_a_short_hub_gets_two_keyways_and_then_fails():
    design = starter("chain-drive", driven={"hub_length": 45})
    assert design.ok
    assert len(described(design)["driven"].shape.hub_keyways) == values(design)["driven.keys"] == 2
    assert "driven: key's flank pressure" in failed(starter("chain-drive", driven={"hub_length": 20}))


def test_a_keyed_plate_bears_on_its_own_width_only():
    found = values(starter("chain-drive", driven={"hub": "plate"}))
    assert found["driven.key_length"] - found["driven.keyway_width"] <= found["driven.tooth_width"]
    assert found["driven.key_pressure"] <= 100


def test_a_sprocket_with_neither_key_nor_bolts_fails():
    assert failed(starter("chain-drive", driver={"keyway": False})) == ["driver: torque without key or bolts"]


def test_bolts_grow_with_the_torque_and_given_ones_are_checked():
    plate = {"hub": "plate", "bore": 100, "bolt_circle": 180}
    design = sized("chain-drive", **SLOW, driver=plate)
    # Six M16 at 450 MPa in 144 mm² of core grip 4200 N·m, and six M12 only 2220.
    assert (design.ok, values(design)["driver.bolt"]) == (True, "M16")
    weak = sized("chain-drive", **SLOW, driver=plate | {"bolt_hole": 14})
    assert failed(weak) == ["driver: torque that the bolts hold"]


def test_a_large_bore_gets_a_sprocket_with_room_for_it():
    design = starter("chain-drive", driver={"bore": 70})
    assert design.ok
    assert values(design)["driver.pitch_diameter"] > values(starter("chain-drive"))["driver.pitch_diameter"]


def test_an_idler_is_checked_for_the_pull_that_it_turns():
    idler = {"name": "jockey", "x": 300, "y": 300}
    assert starter("chain-drive", sprockets=[idler]).ok
    assert failed(starter("chain-drive", sprockets=[idler | {"bore": 8}])) == ["jockey: shaft in the bore"]


def test_a_plastic_sprocket_does_not_carry_a_steel_chains_rating():
    assert "driver: teeth's pressure" in failed(starter("chain-drive", chain="10B-1", driver={"material": "PA6"}))


@pytest.mark.parametrize(("keys", "width"), [({}, 6.35), ({"key_standard": "din"}, 8)])
def test_a_bore_of_an_inch_gets_a_keyway_of_a_quarter(keys, width):
    assert values(sized("sprocket", chain="40", teeth=17, bore="1 in", **keys))["keyway_width"] == width


def test_the_sheet_names_the_key():
    inch = described(sized("sprocket", chain="40", teeth=17, bore="1 in"))["sprocket"]
    assert "For a key ANSI B17.1 1/4 × 1/4 in." in inch.notes
    design = starter("chain-drive")
    assert f"For a key DIN 6885 A {values(design)['driver.key']}." in described(design)["driver"].notes
