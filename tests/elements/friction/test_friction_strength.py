"""The bodies, speeds and ratings of friction drives, variators and slip clutches."""

from math import pi, radians, tan

import pytest

from geomgen.components.friction_wheels.strength import dishing_stress
from geomgen.elements.variator.belt_variator import permissible_stress
from tests.support.designs import described, failed, sized, starter, values


def test_a_width_ratio_does_not_widen_the_wheels_that_are_drawn():
    assert failed(starter("friction-drive", torque=26, width_ratio=0.5)) == ["contact stress"]
    assert failed(starter("friction-drive", width_ratio=0.5)) == ["width ratio"]


def test_the_rim_of_a_wide_iron_wheel_grows_with_its_pressing_force():
    def rim(**keys):
        design = sized("friction-drive", diameters=[300, 600], width=100, **keys)
        assert design.ok
        radii = {round(edge.start.imag, 6) for edge in described(design)["driven"].shape.profile}
        return 300 - max(radius for radius in radii if radius < 300)

    assert rim(torque=10) == 20
    assert rim() > 30


def test_a_ring_plate_has_timoshenkos_stress():
    """Theory of Plates and Shells, table 3, case 9: k = 0.753 and 1.205 at diameter ratios of 2 and 3."""
    assert [dishing_stress(1, ratio, 1, 1) for ratio in (2, 3)] == pytest.approx([0.753, 1.205], rel=0.005)


@pytest.mark.parametrize(
    ("width", "height", "diameter", "power"),
    [
        (20, 7, 36, 0.75),
        (25, 8, 67, 1.9),
        (40, 13, 106, 5.2),
        (50, 16, 135, 9.0),
        (63, 20, 112, 9.0),
        (80, 26, 320, 30),
    ],
)
def test_a_wide_belt_carries_no_more_than_gost_24848_rates_it_for(width, height, diameter, power):
    """Table 2, at 20 m/s."""
    ours = permissible_stress(diameter, height, 20) * width * height * 20 / 1000
    assert 0.75 * power < ours <= 1.01 * power


def test_the_rim_of_the_driven_cones_sets_their_metal():
    design = starter("variator")
    cone = described(design)["driven-fixed"]
    assert 30 < 2 * pi * cone.shape.radius * 3000 / 60_000 <= 50
    assert cone.material.name == "EN-GJS-500-7"


def test_an_iron_disc_that_would_burst_fails():
    design = sized("variator", type="disc", power=3, speed=2900, least_speed=1000, greatest_speed=4000)
    assert failed(design) == ["driven: rim speed"]


def test_a_clutch_does_not_jam_at_its_linings_greatest_friction():
    assert tan(radians(values(starter("slip-clutch"))["half_angle"])) > 0.6
    assert failed(starter("slip-clutch", half_angle=20)) == ["cone does not jam"]
    assert starter("slip-clutch", half_angle=20, friction=0.3).ok


def test_a_fast_clutch_fails_on_its_rim():
    assert failed(starter("slip-clutch", speed=4000)) == ["cup: rim speed"]


def test_a_spring_far_too_strong_protects_nothing():
    assert "slips in time" in failed(starter("slip-clutch", mean_diameter=300, spring_force=4000))


def test_a_thin_clutch_shaft_fails_din_743():
    assert values(starter("slip-clutch"))["shaft.notch_safety"] >= 1.2
    assert "shaft: yield safety, DIN 743" in failed(starter("slip-clutch", bore=14))
