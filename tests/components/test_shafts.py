"""The proof of a drawn shaft to DIN 743."""

import pytest

from geomgen.calc import Calculation
from geomgen.components.shafts.proof import NotchedSection, prove_sections, prove_shaft
from geomgen.components.shafts.shoulders import shoulders_of
from geomgen.mechanics.notches import Notch
from geomgen.mechanics.shaft_loads import STANDING, SectionForces, ShaftLoads
from geomgen.parts.steps import Step


def test_the_shoulder_that_the_classic_method_passes_fails():
    calc = Calculation()
    section = NotchedSection(251, Notch("shoulder", 115, 170, 1), SectionForces(60000 * 251))
    assert not prove_sections([section], "42CrMo4", 190, calc, cure="")
    assert calc.values["notch_safety"][0] == pytest.approx(0.90, abs=0.01)


def test_a_weak_shoulder_is_rounded_and_a_sound_one_left():
    steps = [Step(40, 100), Step(60, 100)]

    def fillet(force):
        loads = ShaftLoads.on_supports((110, 190), [(0, force)])
        drawn = prove_shaft(steps, loads, "C45E", calc := Calculation(), cure="")
        return shoulders_of(drawn)[0].fillet, calc.ok

    assert [fillet(force) for force in (3000, 7500, 12000)] == [(2.5, True), (6, True), (6, False)]


def test_a_standing_axle_bears_more_than_a_turning_one():
    steps, loads = [Step(40, 200)], ShaftLoads.on_supports((0, 200), [(100, 20000)])
    turning, standing = Calculation(), Calculation()
    prove_shaft(steps, loads, "C45E", turning, cure="")
    prove_shaft(steps, loads, "C45E", standing, cure="", running=STANDING)
    assert loads.forces_at(0, 200).moment == pytest.approx(20000 * 200 / 4)
    assert 1.5 < standing.values["notch_safety"][0] / turning.values["notch_safety"][0] < 2
