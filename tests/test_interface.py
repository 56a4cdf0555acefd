import pytest

import geomgen
from geomgen import specs
from geomgen.registry import find_kind
from tests.support.interface import PINNED, documented, interface


def test_nothing_public_has_gone_or_come_unnoticed():
    pinned, now = set(PINNED.read_text("utf-8").splitlines()), interface()
    assert sorted(pinned - now) == [], "these were released, and must keep working"
    assert sorted(documented(now) - pinned) == [], "run scripts/pin_interface.py if these are to be public"


def test_every_kind_has_its_typed_spec():
    assert {getattr(specs, name) for name in specs.__all__} == {find_kind(kind).spec for kind in geomgen.kinds()}


def test_values_are_pint_quantities_and_specs_can_be_changed(tmp_path):
    (tmp_path / "job.toml").write_text(
        'kind = "chain-drive"\npower = "5 kW"\nspeed = "12 1/s"\nratio = 2\nincline = 30'
    )
    spec = geomgen.load(tmp_path / "job.toml", **{"driver.bore": "1 in"})
    design = geomgen.size(spec.with_values(ratio=3))
    assert design.values["driver.bore"].to("inch").magnitude == pytest.approx(1)
    assert design.values["driven.speed"].to("rad/s").magnitude == pytest.approx(240 / 9.5493, rel=1e-4)
    assert design.spec.incline == spec.incline
    assert design.parts["driver"].solid.Volume() * 7.85e-6 == pytest.approx(design.parts["driver"].mass.m, rel=0.005)
