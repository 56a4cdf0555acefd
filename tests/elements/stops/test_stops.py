from cmath import rect
from math import cos, radians, sin, sqrt, tau

import pytest
import shapely

from geomgen import InputError
from geomgen.calc import Calculation
from geomgen.drawing.clipping import area_of
from geomgen.elements.ratchet.sizing import RatchetSpec, design_ratchet
from geomgen.parts.geometry import cross, mapped
from tests.support.designs import described, failed, sized, starter, values

CASES = [("external", teeth) for teeth in (8, 12, 16, 30, 60)] + [("internal", teeth) for teeth in (20, 24, 40, 60)]


def seated(type, teeth):
    form = design_ratchet(RatchetSpec(torque=300, type=type, teeth=teeth), Calculation()).form
    rim = area_of(form.rim)
    return form, rim if type == "external" else shapely.Point(0, 0).buffer(2 * form.radius).difference(rim)


@pytest.mark.parametrize(("type", "teeth"), CASES)
def test_the_pawl_lies_on_the_whole_face_and_nowhere_in_the_wheel(type, teeth):
    form, wheel = seated(type, teeth)
    pawl = area_of(form.pawl_outline)
    assert pawl.intersection(wheel).area < 1e-6
    assert pawl.buffer(1e-4).intersection(wheel.boundary).length > 0.9 * form.module


@pytest.mark.parametrize(("type", "teeth"), CASES)
def test_the_load_draws_the_pawl_in_and_lifting_frees_it(type, teeth):
    form, _ = seated(type, teeth)
    inward = 1 if type == "external" else -1  # the sense in which the pawl turns into its gap
    push = (form.root - form.tip) * 1j * inward
    assert push.real > 0 and inward * cross(form.tip - form.pivot, push) > 0
    lift = rect(1, -inward * 1.5 * form.module / form.reach)
    lifted = area_of(mapped(form.pawl_outline, form.pivot * (1 - lift), lift))
    swept = shapely.Point(0, 0).buffer(form.radius, 256)
    assert not lifted.intersects(swept) if type == "external" else swept.covers(lifted)


def test_a_ratchet_worked_by_hand():
    """400 N·m on 16 teeth of C45: the edge needs 9.13 mm, so m = 10, D = 160, F = 5 kN, on 15 × 15 mm."""
    found = values(starter("ratchet"))
    assert (found["module"], found["tip_diameter"], found["force"]) == (10, 160, 5000)
    assert found["edge_module"] == pytest.approx(9.129, abs=1e-3)
    assert found["tooth_stress"] == pytest.approx(5000 * 10 / (15 * 15**2 / 6))


def test_a_face_without_rake_does_not_draw_the_pawl_in():
    assert failed(starter("ratchet", rake=5)) == ["pawl slides in"]


def test_a_small_module_fails_or_is_refused():
    assert failed(starter("ratchet", module=7)) == ["edge load", "tooth's bending"]
    with pytest.raises(InputError, match="no room for the hub"):
        starter("ratchet", module=3)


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
