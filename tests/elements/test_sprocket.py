import io
from cmath import phase, rect
from math import pi, radians, sin

import cadquery as cq
import ezdxf
import pytest
import shapely
import trimesh

from geomgen import InputError
from geomgen.parts.geometry import area, flattened
from geomgen.solids.kernel import corners_of
from geomgen.standards.chains import chains, roller_chain
from tests.support.designs import described, failed, sheet_faults, sized, values
from tests.support.jobs import random_job

TEETH = (6, 9, 17, 38, 114)


def standard_gap(chain, z, widest):
    """ISO 606's limit form from circles: the seat's disc, and the wedge beyond it less the flanks' discs."""
    d1, root = chain.roller_diameter, chain.pitch / sin(pi / z) / 2 - chain.roller_diameter / 2
    seat = 0.505 * d1 + 0.069 * d1 ** (1 / 3) * widest
    flank = 0.008 * d1 * (z**2 + 180) if widest else 0.12 * d1 * (z + 2)
    half = radians((120 if widest else 140) - 90 / z) / 2
    centre = root + seat
    flanks = [centre + rect(seat + flank, pi - side * half) for side in (1, -1)]
    wedge = [centre, flanks[0], flanks[0] + 1e5, flanks[1] + 1e5, flanks[1]]
    gap = shapely.Polygon([(p.real, p.imag) for p in wedge]).union(shapely.Point(centre, 0).buffer(seat, 256))
    for middle in flanks:
        gap = gap.difference(shapely.Point(middle.real, middle.imag).buffer(flank, 2048))
    return gap


def flat(face):
    return (complex(x, y) for x, y, _ in corners_of(face))


def assert_within_the_standard(points, chain, z, sizes):
    """`points` lie round the gap at the angle π/z. Those on the tip circle and in other gaps are left out."""
    tip, root = sizes["tip_diameter"] / 2, sizes["root_diameter"] / 2
    turned = (point * rect(1, -pi / z) for point in points)
    inside = (p for p in turned if root - 1e-3 < abs(p) < tip - 1e-3 and p.real > 0)
    on_gap = [(p.real, p.imag) for p in inside if abs(p.imag) < abs(p) * sin(pi / z) - 1e-4]
    assert len(on_gap) >= 12
    assert standard_gap(chain, z, True).buffer(2e-3).covers(shapely.MultiPoint(on_gap))
    assert not standard_gap(chain, z, False).buffer(-2e-3).intersects(shapely.MultiPoint(on_gap))


def outline_points(design):
    edges = described(design)["sprocket"].shape.teeth.outline
    return [edge.at(share) for edge in edges[:12] for share in (0.1, 0.3, 0.5, 0.7, 0.9)]


@pytest.mark.parametrize("name", [chain.name for chain in chains() if chain.strands == 1])
def test_every_chain_has_the_standard_gap_and_seats_its_roller(name):
    """In the plane. More strands do not change the teeth."""
    chain = roller_chain(name)
    for z in TEETH:
        design = sized("sprocket", chain=name, teeth=z)
        assert_within_the_standard(outline_points(design), chain, z, values(design))
        centre = rect(chain.pitch / sin(pi / z) / 2, pi / z)
        edges = described(design)["sprocket"].shape.teeth.outline[:12]
        nearest = min(abs(edge.at(i / 50) - centre) for edge in edges for i in range(51))
        assert nearest == pytest.approx(chain.roller_diameter / 2, abs=2e-4)


@pytest.mark.parametrize("scale", [0.999, 1.004])
def test_a_gap_that_is_too_deep_or_too_shallow_is_found(scale):
    design = sized("sprocket", chain="16B-1", teeth=17)
    sizes = {key: scale * values(design)[key] for key in ("tip_diameter", "root_diameter")}
    with pytest.raises(AssertionError):
        assert_within_the_standard([scale * p for p in outline_points(design)], roller_chain("16B-1"), 17, sizes)


def check_solid(name, z, folder):
    chain, design = roller_chain(name), sized("sprocket", chain=name, teeth=z)
    solid, sizes = design.parts["sprocket"].solid, values(design)
    assert solid.isValid()
    assert len(solid.Solids()) == 1

    # The solid's own faces that bound one gap, and points of their edges.
    root = sizes["root_diameter"] / 2
    flanks = [
        face
        for face in solid.Faces()
        if all(abs(p) > root - 1e-3 and -1e-6 < phase(p) < 2 * pi / z for p in flat(face))
    ]
    edges = [edge for face in flanks if face.geomType() == "CYLINDER" for edge in face.Edges()]
    points = [complex(p.x, p.y) for edge in edges for p in edge.positions([0.1, 0.3, 0.5, 0.7, 0.9])]
    assert_within_the_standard(points, chain, z, sizes)

    centre = rect(chain.pitch / sin(pi / z) / 2, pi / z)
    roller = cq.Solid.makeCylinder(
        chain.roller_diameter / 2 - 1e-3, sizes["tooth_width"], (centre.real, centre.imag, 0)
    )
    assert cq.Compound.makeCompound(flanks).distance(roller) == pytest.approx(1e-3, abs=2e-4)

    design.export(folder, "step,stl")
    read = cq.importers.importStep(str(folder / "sprocket.step")).val()
    assert (read.isValid(), len(read.Solids()), len(read.Faces())) == (True, 1, len(solid.Faces()))
    volume = solid.Volume()
    assert read.Volume() == pytest.approx(volume, rel=1e-5)
    mesh = trimesh.load_mesh(folder / "sprocket.stl")
    assert mesh.is_watertight
    assert mesh.volume == pytest.approx(volume, rel=0.01)


@pytest.mark.parametrize(("name", "z"), [("05B-1", 6), ("12B-1", 17), ("48B-3", 9), ("08A-2", 38)])
def test_solid_has_the_standard_gap_and_survives_export(name, z, tmp_path):
    check_solid(name, z, tmp_path)


@pytest.mark.sweep
@pytest.mark.parametrize("z", TEETH)
@pytest.mark.parametrize("name", [chain.name for chain in chains()])
def test_every_chain_as_a_solid(name, z, tmp_path):
    check_solid(name, z, tmp_path)


@pytest.mark.slow
@pytest.mark.parametrize(("name", "z"), [("06B-2", 9), ("16B-1", 114), ("24A-3", 17), ("32B-2", 6)])
def test_a_sample_of_chains_as_solids(name, z, tmp_path):
    check_solid(name, z, tmp_path)


@pytest.mark.parametrize("seed", [pytest.param(seed, marks=[pytest.mark.sweep] * (seed >= 6)) for seed in range(200)])
def test_random_sheets_have_no_fault(seed):
    assert sheet_faults(sized("sprocket", **random_job("sprocket", seed))) == []


def test_the_cutting_outline_is_closed_arcs_of_the_right_area(tmp_path):
    design = sized(
        "sprocket", chain="16B-1", teeth=25, hub="plate", bore=40, keyway=True, bolt_circle=120, bolt_hole=11
    )
    design.export(tmp_path, "dxf")
    entities = ezdxf.read(io.StringIO((tmp_path / "sprocket-outline.dxf").read_text())).modelspace()
    outer, bore = entities.query("LWPOLYLINE")
    assert outer.closed
    assert bore.closed
    assert (len(outer), len(entities.query("CIRCLE")), len(entities)) == (5 * 25, 6, 8)
    assert max(x for x, *_ in bore) == pytest.approx(20 + 3.3)
    teeth = described(design)["sprocket"].shape.teeth.outline
    assert area(teeth) == pytest.approx(
        shapely.Polygon([(p.real, p.imag) for p in flattened(teeth, 1e-4)]).area, rel=1e-5
    )


def test_a_chain_by_its_sizes_gives_the_same_teeth_as_by_name():
    own = values(sized("sprocket", pitch='3/4"', roller_diameter=12.07, inner_width=11.68, teeth=19))
    named = values(sized("sprocket", chain="12B-1", teeth=19))
    assert all(own[key] == pytest.approx(named[key]) for key in ("root_diameter", "tip_diameter", "tooth_width"))


def test_large_sprockets_get_a_web_and_holes_unless_told_not_to():
    large = {"chain": "16B-1", "teeth": 76, "bore": 60}
    light, solid = (sized("sprocket", **large, **more) for more in ({}, {"web": False, "lightening_holes": 0}))
    assert light.parts["sprocket"].mass < 0.7 * solid.parts["sprocket"].mass


def test_a_thin_hub_fails_its_check():
    assert failed(sized("sprocket", chain="12B-1", teeth=19, bore=30, hub_diameter=40)) == ["wall round the bore"]


@pytest.mark.parametrize(
    ("keys", "culprit"),
    [
        ({"bore": 98}, "bore"),
        ({"hub_diameter": 104}, "hub_diameter"),
        ({"hub_length": 8}, "hub_length"),
        ({"bolt_circle": 100}, "bolt_circle"),
        ({"bolt_circle": 80, "bolts": 40}, "bolts"),
        ({"lightening_holes": 6}, "lightening_holes"),
        ({"tip_diameter": 140}, "tip_diameter"),
        ({"bore_fit": "k6"}, "bore_fit"),
        ({"pitch": 20}, "pitch"),
        ({"strands": 2}, "strands"),
    ],
)
def test_impossible_parts_are_refused_by_key(keys, culprit):
    with pytest.raises(InputError) as refusal:
        sized("sprocket", **{"chain": "12B-1", "teeth": 19, "bore": 30} | keys)
    assert refusal.value.key == culprit
