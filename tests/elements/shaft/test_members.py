"""The kinds that stand alone, and the bought parts that all families share."""

from cmath import rect
from math import cos, pi, radians, sqrt, tan

import pytest
import shapely

from geomgen.components.bearings.part import bearing_part
from geomgen.components.gears import Gear, involute_teeth, meshing_spin
from geomgen.errors import InputError
from geomgen.parts.geometry import flattened
from geomgen.standards.bearings import bearings, find_bearing
from geomgen.standards.steels import find_steel
from tests.support.designs import described, dxf_of, failed, sized, solids, starter, values


def polygon(points):
    return shapely.Polygon([(point.real, point.imag) for point in points])


@pytest.mark.parametrize("name", ["E335", "e 335", "St 60-2", "Č.0645", "C0645", "Ст6", "1.0060", "E335+N"])
def test_a_steel_is_known_by_its_old_names(name):
    assert find_steel(name).name == "E335"


@pytest.mark.parametrize(("typed", "name"), [("6208-2RS1", "6208"), ("nu 208 ECP", "NU208"), ("7208", "7208B")])
def test_a_bearing_is_known_with_its_suffixes(typed, name):
    assert find_bearing(typed).name == name


def test_every_bearing_keeps_its_sizes_and_its_rolling_elements_clear_of_its_rings():
    for bearing in bearings():
        inner, outer, *elements = bearing_part(bearing).shape.components
        rings = shapely.union(*(polygon(flattened(ring.part.shape.profile)) for ring in (inner, outer)))
        assert rings.bounds == pytest.approx((0, bearing.bore / 2, bearing.width, bearing.outer_diameter / 2), abs=1e-6)
        half = flattened(elements[0].part.shape.profile)
        for side in (1, -1):
            placed = (elements[0].placement.point((side * point.imag, 0, point.real)) for point in half)
            assert not polygon(complex(z, x) for x, _, z in placed).intersects(rings), bearing.name


@pytest.mark.parametrize("teeth", [17, 40, 120])
def test_flanks_are_involutes(teeth):
    gear = Gear(4, teeth, 30)
    base = 2 * teeth * cos(radians(20))
    edges = [edge for edge in involute_teeth(gear).tooth if edge.bulge and abs(edge.centre) > 1e-6]
    # Every normal of an involute touches the base circle.
    for edge in edges:
        point = edge.at(0.5)
        assert abs((point / edge.normal()).imag) == pytest.approx(base, rel=1e-2)


@pytest.mark.parametrize("spin", [0, 0.07, 1.0])
def test_two_gears_mesh_with_a_little_backlash(spin):
    pinion, wheel, toward = Gear(3, 19, 20), Gear(3, 52, 20), rect(1.5 * 71, 0.6)
    turned = meshing_spin(pinion, spin, wheel, toward)
    first = polygon(point * rect(1, spin) for point in flattened(involute_teeth(pinion).outline))
    second = polygon(point * rect(1, turned) + toward for point in flattened(involute_teeth(wheel).outline))
    assert 0.05 < first.distance(second) < 0.2


def test_the_span_of_a_spur_gear_is_the_tables():
    # 30 teeth of module 1 measure 10.7526 over four, less the thinning for backlash.
    assert Gear(1, 30, 10).span == pytest.approx((4, 10.7526 - 0.04 * cos(radians(20))), abs=1e-4)


def test_a_key_is_sized_on_the_hubs_flank():
    ours = values(sized("key", torque=380, diameter=45))
    assert ours["least_key_length"] == pytest.approx(2 * 380e3 / (45 * 3.5 * 100) + 14)
    assert (ours["key"], ours["keys"]) == ("14×9×63", 1)


def test_a_short_hub_takes_two_keys_and_a_shorter_fails():
    assert values(sized("key", torque=380, diameter=45, hub_length=55))["keys"] == 2
    assert failed(sized("key", torque=380, diameter=45, hub_length=40)) == ["key's flank pressure"]


def test_the_lightest_bearing_that_lasts_is_chosen():
    assert values(starter("bearing"))["bearing"] == "6308"
    assert failed(starter("bearing", bearing="6208")) == ["bearing life"]


def test_a_coupling_grows_with_its_bore_and_beyond_its_table():
    assert values(sized("coupling", torque=50, bore=50))["coupling"] == "MUVP-710"
    large = sized("coupling", torque=9000, bore=120)
    assert values(large)["coupling"].startswith("own size") and not failed(large)


def test_clearance_bolts_need_a_larger_coupling_than_fitted_ones():
    sizes = [
        values(sized("coupling", type="flange", torque=500, bore=50, bolts=bolts))["outer_diameter"]
        for bolts in ("fitted", "clearance")
    ]
    assert sizes[0] < sizes[1]


def test_a_stepped_shaft_lies_along_x_with_its_keyway_at_its_angle():
    steps = [
        {"diameter": 30, "length": 60, "keyway": 40, "keyway_angle": 90},
        {"diameter": 40, "end_diameter": 34, "length": 30},
    ]
    design = sized("stepped-shaft", steps=steps, bore=10, chamfer=0)
    solid = solids(design)["shaft"]
    box = solid.BoundingBox()
    assert (box.xmin, box.xmax) == pytest.approx((0, 90), abs=1e-3)
    assert not solid.isInside((30, 0, 11.1)) and solid.isInside((30, 0, 10.9)) and solid.isInside((30, 14, 0))
    turned = pi * (15**2 * 60 + 10 * (20**2 + 20 * 17 + 17**2) - 5**2 * 90)
    pocket = (32 * 8 + pi * 16) * ((30 + sqrt(15**2 - 16)) / 3 - 11)
    assert solid.Volume() == pytest.approx(turned - pocket, rel=3e-3)
    assert values(design)["mass"] == pytest.approx(solid.Volume() * 7.85e-6, rel=1e-3)


def test_an_undercut_has_the_sizes_of_din_509():
    shape = described(
        sized("stepped-shaft", steps=[{"diameter": 35, "length": 40, "fit": "k6"}, {"diameter": 45, "length": 20}])
    )["shaft"].shape
    assert shape.radii_at(37.4)[1] == pytest.approx(17.5)
    assert shape.radii_at(38)[1] == pytest.approx(17.5 - 0.5 * tan(radians(15)))
    assert shape.radii_at(39)[1] == pytest.approx(17.2)


def test_the_sheet_has_its_sections_details_and_datums():
    texts = [entity.dxf.text for entity in dxf_of(starter("stepped-shaft"), "shaft").modelspace().query("TEXT")]
    for wanted in ("C-C", "D-D", "DIN 509-E0.8×0.3", "DIN 332-A3.15×6.7"):
        assert any(wanted in text for text in texts), wanted


@pytest.mark.parametrize(
    ("step", "more", "words"),
    [
        ({"keyway": 70}, {}, "longer than its step"),
        ({"keyway": 40, "grooves": [{"at": 20}]}, {}, "between the keyway and the groove"),
        ({"keyway": 40}, {"bore": 22}, "leaves no wall"),
        ({"fit": "H7"}, {}, "a hole's zone"),
        ({"diameter": 31, "thread": True}, {}, "no coarse one"),
        ({"diameter": 31, "grooves": [{"at": 5}]}, {}, "no ring for 31"),
    ],
)
def test_a_step_that_cannot_be_made_is_refused(step, more, words):
    with pytest.raises(InputError, match=words):
        sized("stepped-shaft", steps=[{"diameter": 30, "length": 60} | step], **more)
