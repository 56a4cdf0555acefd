"""A reaction from statics comes with a sign, and must load a component whichever way it points."""

from math import pi, sqrt

import pytest

from geomgen import authoring as gg

M8 = gg.bolt_size(8)
OVERLOADED = {
    "pin": lambda load, calc: gg.clevis_pin("pin", 10, calc, force=load, inner=10, cheek=5, cure=""),
    "bush": lambda load, calc: gg.loaded_bush(10, 10, load, calc, most=10, cure=""),
    "weld's force": lambda load, calc: gg.fillet_welds(3, 50, calc, force=load, moment=0, cure=""),
    "weld's moment": lambda load, calc: gg.fillet_welds(3, 50, calc, force=1000, moment=10 * load, cure=""),
    "foot's pull": lambda load, calc: gg.bolted_foot(M8, 10, calc, pull=load, sideways=0, cure=""),
    "foot's slip": lambda load, calc: gg.bolted_foot(M8, 10, calc, pull=10, sideways=load, cure=""),
    "bolt circle": lambda load, calc: gg.bolt_circle(M8, 4, 50, 10 * load, calc, ""),
    "bolts": lambda load, calc: gg.loaded_bolts(M8, 4, calc, pull=load, most=400, name="bolts", id="bolts", cure=""),
    "hub": lambda load, calc: gg.size_hub(100 * load, calc, bore=20),
    "bearing": lambda load, calc: gg.choose_bearing(gg.BearingDuty(load, speed=900), 20, largest_bore=20, calc=calc),
}


@pytest.mark.parametrize("name", OVERLOADED)
def test_a_load_fails_alike_in_both_directions(name):
    pushed, pulled = gg.Calculation(), gg.Calculation()
    OVERLOADED[name](1e5, pushed)
    OVERLOADED[name](-1e5, pulled)
    assert not pulled.ok and pulled.checks == pushed.checks


def test_bolts_bear_pull_and_shear_together():
    calc = gg.Calculation()
    gg.loaded_bolts(M8, 4, calc, pull=4000, shear=3000, most=400, name="bolts", id="bolts", cure="")
    assert calc.checks[0].value == pytest.approx(sqrt(4000**2 + 3 * 3000**2) / (pi / 4 * 6.466**2), rel=1e-3)


def test_play_lengthens_a_pin_and_its_span():
    calc = gg.Calculation()
    assert gg.clevis_pin("pin", 10, calc, force=1000, inner=10, cheek=5, play=0.5, cure="").grip == 21
    assert calc.checks[1].value == pytest.approx(1000 / 2 * (16 / 2 - 10 / 4) / (pi * 10**3 / 32))
