from math import acos, cos, degrees, radians, sin, sqrt, tau

import pytest
import shapely

from geomgen.drawing.clipping import area_of
from tests.support.designs import described, failed, sized, starter, values


def test_the_key_of_a_roller_stop_takes_the_design_torque():
    gentle, hard = (values(starter("roller-stop", bore=50, service_factor=factor)) for factor in (1, 2))
    assert hard["least_key_length"] - 14 == pytest.approx(2 * (gentle["least_key_length"] - 14))


def test_the_bolts_of_a_roller_stop_hold_by_friction():
    found = values(starter("roller-stop"))
    core = {"M6": 17.9, "M8": 32.8, "M10": 52.3}[found["bolt"]]  # mm², ISO 724
    assert 4 * 0.12 * 450 * core * (found["ring_bore"] + found["ring_wall"]) / 2 >= 1.4 * 200e3


def test_a_wedge_that_grips_only_at_its_nominal_size_fails():
    """A friction of 0.08 grips up to 9.15°."""
    design = starter("roller-stop", wedge_angle=9)
    found = values(design)
    roller = found["roller_diameter"]
    assert found["wedge_angle"] < 9.15 < degrees(acos((2 * (found["flat_distance"] - 0.03) + roller) / (7 * roller)))
    assert failed(design) == ["rollers grip"]


@pytest.mark.parametrize("rollers", [3, 4, 5])
def test_each_roller_touches_its_flat_and_the_ring(rollers):
    design = starter("roller-stop", rollers=rollers)
    found, parts = values(design), described(design)
    star, radius = area_of(parts["star"].shape.teeth.outline), found["roller_diameter"] / 2
    centres = [complex(*at.origin[:2]) for part, at in parts["assembly"].shape.items() if part.name == "roller"]
    assert len(centres) == rollers
    for centre in centres:
        assert abs(centre) + radius == pytest.approx(found["ring_bore"] / 2)
        assert star.distance(shapely.Point(centre.real, centre.imag)) == pytest.approx(radius)


def test_a_roller_is_in_equilibrium_at_the_design_torque():
    found = values(starter("roller-stop"))
    normal, angle = found["normal_force"], radians(found["wedge_angle"])
    friction = 1.4 * 200e3 / (4 * found["ring_bore"] / 2)
    assert friction * (1 + cos(angle)) == pytest.approx(normal * sin(angle))
    line_load, radius = normal / found["roller_length"], found["roller_diameter"] / 2
    assert found["flat_pressure"] == pytest.approx(sqrt(line_load * 210e3 / (tau * 0.91 * radius)), rel=2e-3)
    assert found["ring_pressure"] < found["flat_pressure"] <= 1500


def test_a_steep_wedge_does_not_grip():
    assert failed(sized("roller-stop", torque=200, wedge_angle=12)) == ["rollers grip"]


def test_the_covers_centre_the_star_and_leave_the_rollers_play():
    design = starter("roller-stop")
    found, placed = values(design), list(described(design)["assembly"].shape.items())
    covers = [(part.shape, at) for part, at in placed if part.name == "cover"]
    faces = sorted(at.point((0, 0, shape.extent[1].real))[2] for shape, at in covers)
    assert faces == pytest.approx([-0.25, found["roller_length"] + 0.25])
    (spigot,) = (edge for edge in covers[0][0].profile if edge.surface.fit == "h6")
    assert 2 * spigot.start.imag == found["ring_bore"]
