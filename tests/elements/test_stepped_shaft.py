"""The kind `stepped-shaft`."""

from math import pi, radians, sqrt, tan

import pytest

from geomgen.errors import InputError
from tests.support.designs import described, dxf_of, sized, solids, starter, values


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
