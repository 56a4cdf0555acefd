"""The kind `bearing`."""

from tests.support.designs import described, failed, sized, starter, values


def test_the_lightest_bearing_that_lasts_is_chosen():
    assert values(starter("bearing"))["bearing"] == "6308"
    assert failed(starter("bearing", bearing="6208")) == ["bearing life"]


def test_a_bearing_has_an_ordinary_rating_and_a_better_one_goes_into_its_order():
    job = {"bearing": "30205", "radial_load": 3000, "speed": 500}
    assert values(sized("bearing", **job))["dynamic_rating"] == 30800
    assert described(sized("bearing", **job, dynamic_rating=38100))["bearing"].standard == "DIN 720 30205, C ≥ 38.1 kN"


def test_a_bearing_is_held_to_its_limiting_speed():
    def fails(bearing="6205", **keys):
        return failed(sized("bearing", bearing=bearing, radial_load=100, **keys)) == ["bearing's speed"]

    assert fails(speed=14000) and fails("6205-2RS", speed=11000)
    assert not (fails(speed=11000) or fails(speed=14000, lubricant="oil") or fails(speed=14000, limiting_speed=18000))
