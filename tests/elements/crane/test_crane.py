from math import acos, cos, hypot, pi, sin

import numpy as np
import pytest

from geomgen import InputError
from geomgen.machines.jib_crane.truss import lay_out
from tests.support.designs import failed, sized, starter, values

TRUSSES = [(1, 2500, 0), (3, 2500, 2000), (5, 0, 0), (8, 4000, 1500)]


def loaded(panels, tip, tail):
    truss, chord = lay_out(6000, 2500, tip, panels, tail)
    loads = {joint: -1000j * (1 + index) for index, joint in enumerate(chord)} | ({"W": -9000j} if tail else {})
    return truss, truss.supported(loads, "A", "B", 1)


@pytest.mark.parametrize("shape", TRUSSES)
def test_bar_forces_agree_with_a_stiffness_solution(shape):
    truss, outer = loaded(*shape)
    names = list(truss.joints)
    strain = np.zeros((len(truss.bars), 2 * len(names)))
    for row, (start, end) in enumerate(truss.bars):
        way = truss.joints[end] - truss.joints[start]
        for joint, sign in ((start, -1), (end, 1)):
            strain[row, 2 * names.index(joint) :][:2] = sign * way.real / abs(way), sign * way.imag / abs(way)
    loads = np.array([(outer.get(name, 0j).real, outer.get(name, 0j).imag) for name in names]).ravel()
    free = [index for index in range(len(loads)) if index > 2]  # A is held both ways, and B along x
    moves = np.linalg.solve((strain.T @ strain)[np.ix_(free, free)], loads[free])
    assert list(truss.forces(outer).values()) == pytest.approx(strain[:, free] @ moves, abs=1e-4)


@pytest.mark.parametrize("shape", TRUSSES)
def test_each_line_of_the_cremona_diagram_is_its_bars_force(shape):
    truss, outer = loaded(*shape)
    fields, points = truss.fields(outer), truss.cremona(outer)
    assert len(points) == len(outer) + len(truss.bars) - len(truss.joints) + 1
    for (start, end), force in truss.forces(outer).items():
        assert points[fields[end, start]] - points[fields[start, end]] == pytest.approx(
            force * truss.along(start, end), abs=1e-6
        )


def test_the_counterweight_loads_the_pillar_equally_both_ways():
    found = values(starter("jib-crane"))
    assert found["radial_force"] == pytest.approx(-found["empty_radial_force"]) == pytest.approx(30e3 * 5 / 2 / 2.5)


def test_the_tip_bars_carry_the_load_with_its_dynamic_factor():
    found = values(
        sized("jib-crane", load=20, radius=4, block_weight=0, own_weight=10, own_arm=1, panels=2, duty="heavy")
    )
    at_tip = 1.5 * 20e3 + 5e3 / 4
    assert (found["DT.force"], found["CT.force"]) == pytest.approx((2 * at_tip, -hypot(2, 1) * at_tip))


def test_a_crane_lighter_than_its_bars_fails():
    assert failed(starter("jib-crane", own_weight=0.5)) == ["bars within the own weight"]


def test_the_luffing_pull_does_the_work_of_the_weights():
    keys = {"wind_area": 0, "jib_area": 0, "slewing_speed": 0, "dynamic_factor": 1, "hoist_ratio": 2}
    found, angle, step = values(starter("luffing", **keys)), acos(13 / 15), 1e-6

    def reach(x, y, turn):
        return hypot(15 * cos(angle + turn) - x, 15 * sin(angle + turn) - y)

    rise = 15 * (sin(angle + step) - sin(angle))
    work = (50e3 + 15e3 / 2) * rise - 25e3 * (reach(-1, 2.5, 0) - reach(-1, 2.5, step))
    assert found["worst_radius"] == 13_000
    assert found["pull"] == pytest.approx(work / (reach(-2, 5, 0) - reach(-2, 5, step)), rel=1e-4)


def test_wind_can_blow_a_steep_jib_back():
    assert failed(starter("luffing", least_radius=1, jib_area=20)) == ["tackle stays taut"]
    with pytest.raises(InputError, match="more than jib_length"):
        starter("luffing", greatest_radius=16)


def test_a_bridge_worked_by_hand():
    """100 kN and a trolley of 30 on a bridge of 140 kN and 16 m, at 63 m/min, on wheels of 400 mm and A55 rails."""
    found = values(starter("travel", wheel_diameter=400, rail="A55"))
    greatest, least = (70e3 + 130e3 * 15 / 16) / 2, (70e3 + 130e3 / 16) / 2
    assert found["wheel_load"] == pytest.approx(greatest)
    assert found["wheel_pressure"] == pytest.approx((2 * greatest + least) / 3 / (400 * (55 - 20 / 3)))
    resistance = 270e3 * (2 * (2 * 0.5 + 0.015 * found["wheel.bore"]) / 400 + 0.001)
    assert found["resistance"] == pytest.approx(resistance)
    assert found["static_power"] == pytest.approx(resistance * 1.05 / 850)
    assert found["motor_speed"] / found["ratio"] * pi * 0.4 == pytest.approx(63)


def test_a_sharp_start_spins_the_wheels_unless_all_are_driven():
    assert "wheels do not spin" in failed(starter("travel", acceleration=0.8))
    assert "wheels do not spin" not in failed(starter("travel", acceleration=0.8, driven_wheels=4))


def test_a_faster_cross_shaft_is_thinner():
    sizes = [
        values(starter("travel", drive=f"{speed}-shaft"))["shaft_diameter"] for speed in ("slow", "medium", "fast")
    ]
    assert sizes[0] > sizes[1] > sizes[2]


def test_a_small_wheel_fails_on_the_rail():
    assert "wheel pressure" in failed(starter("travel", wheel_diameter=250))


def test_a_wheels_shaft_takes_the_dynamic_factor_and_the_duty():
    light, heavy = (values(starter("travel", wheel_diameter=500, duty=duty)) for duty in ("M1", "M8"))
    of_load = 100e3 * 15 / 16 / 2
    assert heavy["wheel.design_load"] == pytest.approx(1.3 * (heavy["wheel_load"] + 0.15 * of_load))
    assert light["wheel.design_load"] == pytest.approx(heavy["wheel.design_load"] / 1.3)
    assert heavy["wheel.shaft.notch_safety"] >= 1.2
    assert "wheel.shaft: fatigue safety, DIN 743" in failed(starter("travel", bore=70))


def test_a_fast_cross_shaft_is_held_below_its_whirling_speed():
    found = values(starter("travel", drive="fast-shaft"))
    size, span = found["shaft_diameter"] / 1e3, found["shaft_support_distance"] / 1e3
    whirling = (pi / span) ** 2 * size / 4 * (210e9 / 7850) ** 0.5 * 30 / pi
    assert found["motor_speed"] <= 0.801 * whirling


@pytest.mark.parametrize("kind", ["travel", "luffing"])
def test_a_cautious_efficiency_does_not_weaken_the_brake(kind):
    torques = [values(starter(kind, efficiency=efficiency))["brake_torque"] for efficiency in (0.5, 0.95)]
    assert torques[0] >= 0.98 * torques[1]  # another motor has a slightly different speed


def test_the_pillar_takes_the_dynamic_factor_which_the_counterweight_does_not_balance():
    found = values(starter("jib-crane"))
    assert found["design_radial_force"] == pytest.approx(30e3 + 0.3 * 30.9e3 * 5 / 2.5)
    assert found["foot_moment"] == pytest.approx(2.5 * found["design_radial_force"])
    assert min(found["pillar.notch_safety"], found["journal.notch_safety"]) >= 1.2


def test_the_tip_drops_as_the_pillar_bends():
    """By the work of the moment, which grows from nothing at the top to F L at the foot."""
    found = values(starter("jib-crane"))
    stiffness = 210e3 * pi * found["pillar_diameter"] ** 4 / 64
    assert found["tip_drop"] == pytest.approx(30e3 * 5000**2 * 2500 / (3 * stiffness))


def test_heavy_duty_holds_the_ties_to_their_fatigue_strength():
    design = sized("jib-crane", load=50, radius=5, duty="heavy")
    (check,) = (one for one in design.checks if one.id == "bar_fatigue")
    assert design.ok and check.limit == pytest.approx(5 / 3 * 55.4)
