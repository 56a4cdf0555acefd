from itertools import pairwise

import numpy as np
import pytest

from geomgen.errors import InputError
from geomgen.parts.geometry import backwards
from tests.support.designs import described, failed, sized, starter, values

NUMBER_4 = {"throat": 71, "depth": 80, "inner_width": 63, "outer_width": 25.2}


def section_of(solid, start, end):
    """Strips of the solid's section along a line from the throat's centre: their radii and areas."""
    import cadquery as cq
    import shapely

    way = (end - start) / abs(end - start)
    plane = cq.Plane((start.real, 0, start.imag), (way.real, 0, way.imag), (-way.imag, 0, way.real))
    sheet = cq.Workplane(plane).center(abs(end - start) / 2, 0).rect(abs(end - start), 2000).val()
    (face,) = solid.intersect(cq.Face.makeFromWires(sheet)).Faces()
    points = [plane.toLocalCoords(point) for point in face.outerWire().positions(np.linspace(0, 1, 400))]
    outline = shapely.Polygon([(point.x, point.y) for point in points])
    edges = np.linspace(outline.bounds[0], outline.bounds[2], 301)
    areas = [outline.intersection(shapely.box(a, -1e3, b, 1e3)).area for a, b in pairwise(edges)]
    return edges, np.array(areas)


def fibre_stresses(edges, areas, force):
    """Winkler's formula, for a force through the centre of curvature."""
    radii, area = (edges[1:] + edges[:-1]) / 2, areas.sum()
    centroid, neutral = (radii * areas).sum() / area, area / (areas / radii).sum()
    return [force / area * (1 + centroid * (neutral - r) / ((centroid - neutral) * r)) for r in edges[[0, -1]]]


def test_the_sample_has_the_known_stress():
    found = values(starter("hook"))
    assert found["curvature_factor"] == pytest.approx(0.11241, abs=1e-5)
    assert found["inner_stress"] == pytest.approx(115.84, abs=0.01)


@pytest.mark.parametrize("own", [True, False])
def test_the_solid_is_no_weaker_than_the_calculation(own):
    design = starter("hook") if own else sized("hook", load="32 t", duty="M6")
    found, load, solid = values(design), design._sized.spec.load, design.parts["hook"].solid
    edges, areas = section_of(solid, 0j, 1000 + 0j)
    assert (edges[0], edges[-1]) == pytest.approx((found["throat"] / 2, found["throat"] / 2 + found["depth"]), abs=0.05)
    inner, outer = fibre_stresses(edges, areas, load)
    assert 0.93 * found["inner_stress"] < inner <= found["inner_stress"] * 1.001
    assert abs(outer) <= abs(found["outer_stress"]) * 1.001
    edges, areas = section_of(solid, 0j, -1000j)
    assert np.hypot(fibre_stresses(edges, areas, load / 2)[0], 2 * load / areas.sum()) <= found["bottom_stress"] * 1.001
    # Between the neck and the horizontal section, the lever shortens faster than the section does.
    assert fibre_stresses(*section_of(solid, 0j, 866 + 500j), 0.866 * load)[0] <= found["inner_stress"] * 1.02


def test_a_ramshorns_solid_is_no_weaker_either():
    design = sized("hook", load=200, type="ramshorn")
    found, cut = values(design), described(design)["hook"].shape.sections[0]
    centre = cut.inner + (cut.inner - cut.outer) / found["depth"] * found["throat"] / 2
    edges, areas = section_of(design.parts["hook"].solid, centre, cut.outer + 0.01 * (cut.outer - centre))
    assert fibre_stresses(edges, areas, found["horn_force"])[0] <= found["inner_stress"] * 1.001


@pytest.mark.parametrize("number", ["006", "04", "4", "40", "250"])
def test_the_contour_is_smooth_and_leaves_an_opening(number):
    design = sized("hook", load=0.5, duty="M3", number=number)
    (ring,) = described(design)["hook"].shape.contour
    for before, after in pairwise(backwards(ring[:-1])):
        assert abs(before.end - after.start) < 1e-6
        assert abs(before.tangent(1) - after.tangent(0)) < 1e-6
    assert values(design)["opening"] >= 0.75 * values(design)["throat"]


def test_hook_numbers_are_text():
    assert [values(sized("hook", load=5, number=number))["throat"] for number in ("04", "4")] == [40, 71]


def test_the_checks_can_ask_for_more_than_the_table():
    """DIN 15400 rates No. 2.5 of class V for 12.5 t in M3, far above the permissible stress."""
    assert "inner fibre" in failed(sized("hook", load="10 t", duty="M3", number="2.5", strength_class="V"))
    chosen = values(sized("hook", load="10 t", duty="M3", strength_class="V"))
    assert chosen["inner_stress"] <= 160
    assert chosen["shank_stress"] <= 60


def test_heavier_duty_takes_a_larger_hook():
    throats = [values(sized("hook", load="20 t", duty=f"M{group}"))["throat"] for group in range(1, 9)]
    assert throats == sorted(throats)
    assert throats[0] < throats[-1]


@pytest.mark.parametrize("kind", ["single", "ramshorn", "laminated", "eye"])
def test_past_the_table_the_error_says_so(kind):
    with pytest.raises(InputError, match="past the table"):
        sized("hook", load="900 t", type=kind)


def test_three_sizes_are_not_enough():
    with pytest.raises(InputError, match="outer_width is missing"):
        starter("hook", outer_width=None)


@pytest.mark.parametrize("number", ["04", "4", "100"])
def test_the_throat_is_round_where_it_is_most_stressed(number):
    import cadquery as cq

    design = sized("hook", load=0.5, duty="M3", number=number)
    radius, skin = values(design)["throat"] / 2, design.parts["hook"].solid.Shells()[0]
    for angle in np.radians(np.arange(-100, 25, 6)):
        assert skin.distance(cq.Vertex.makeVertex(radius * np.cos(angle), 0, radius * np.sin(angle))) < 1e-3 * radius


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
