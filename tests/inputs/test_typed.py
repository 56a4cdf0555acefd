"""Numbers that read two ways: 1.450, 1:2.5, and positions as shares of a length."""

import csv
import io
import tempfile

import pytest

import geomgen
from geomgen import InputError
from geomgen.app import jobs
from geomgen.app.batch.rows import Outcome
from geomgen.app.batch.summary import Summary
from geomgen.app.batch.sweep import Sweep
from geomgen.app.starter import job_text
from geomgen.app.web import forms
from geomgen.machines.shaft.spec.stations import Station
from geomgen.registry import find_kind


def read(kind, key, value):
    return getattr(geomgen.spec(kind, **find_kind(kind).starter | {key: value}), key)


@pytest.mark.parametrize("mark", ".,")
@pytest.mark.parametrize(
    ("kind", "key", "typed", "whole"),
    [
        ("chain-drive", "life", "15.000", "15000"),
        ("chain-drive", "life", "15.000 h", "15000"),
        ("chain-drive", "speed", "1.450 1/min", "1450"),
        ("chain-drive", "power", "5.500 W", "5500"),
        ("chain-drive", "centre_distance", "1.250", "1250"),
        ("hoist", "load", "5.000 kg", "5000"),
        ("hoist", "lift", "12.000 mm", "12000"),
        ("package-reducer", "ratio", "1.250", "1250"),
        ("chain-wear", "links", "1.000", "1000"),
    ],
)
def test_asks_where_thousands_are_ordinary(kind, key, typed, whole, mark):
    with pytest.raises(InputError, match=f"^{key} = .* is ambiguous.*Write {whole} or") as caught:
        read(kind, key, typed.replace(".", mark))
    assert caught.value.key == key


@pytest.mark.parametrize("mark", ".,")
@pytest.mark.parametrize(
    ("kind", "key", "typed", "meant"),
    [
        ("sprocket", "bore", "1.375 in", 34.925),
        ("sprocket", "bore", "19.050 mm", 19.05),
        ("sprocket", "teeth", "19.000", 19),
        ("chain-drive", "centre_distance", "1.250 m", 1250),
        ("chain-drive", "application_factor", "1.250", 1.25),
        ("chain-drive", "power", "7.457 kW", 7.457),
        ("chain-drive", "power", "0.750", 0.75),
        ("chain-drive", "speed", "1.4500", 1.45),
        ("chain-drive", "speed", "1.450e3", 1450),
        ("chain-drive", "speed", "1 450.125", 1450.125),
        ("chain-drive", "speed", "12.125 1/s", 727.5),
        ("hoist", "load", "1.250 t", 12258.3125),
    ],
)
def test_elsewhere_the_mark_is_decimal(kind, key, typed, meant, mark):
    assert read(kind, key, typed.replace(".", mark)) == pytest.approx(meant)


def test_round_thousands_beyond_the_ordinary_get_a_warning():
    assert "is read as 2.5 kW" in read("chain-drive", "power", "2,500 kW").note
    assert not read("sprocket", "bore", "19.050 mm").note


def test_the_rule_holds_in_lists_ranges_and_fits():
    with pytest.raises(InputError, match="ambiguous"):
        geomgen.spec("friction-drive", diameters="200; 1.000")
    with pytest.raises(InputError, match="ambiguous"):
        Sweep({"kind": "chain-drive", "speed": "1.000..2.000 step 500"})
    with pytest.raises(InputError, match="ambiguous"):
        geomgen.size(geomgen.spec("fit", fit="1.250H7"))
    assert geomgen.size(geomgen.spec("fit", fit="19.050H7")).ok


def test_what_we_write_is_never_asked_about():
    text = 'kind = "chain-drive"\npower = 1.375\nspeed = 1.375\nratio = 3\n'
    spec = jobs.spec_of(jobs.parse_job(text))[0]
    saved = jobs.parse_job(job_text(find_kind("chain-drive"), jobs.job_of(spec)))
    swept = next(iter(Sweep(jobs.parse_job(text) | {"speed": {"from": 1.375, "to": 2}}))).job
    assert [jobs.spec_of(job)[0].speed for job in (saved, swept, forms.opened(text))] == [1.375] * 3


def test_nor_is_a_number_in_the_summary(tmp_path):
    values = {"speed": {"value": 1.375, "unit": "rpm"}, "shift": {"value": -1.375, "unit": ""}}
    result = {"written": {"design": ""}, "warnings": [], "checks": [], "parts": [], "values": values}
    with tempfile.TemporaryFile("w+") as spool:
        summary = Summary(spool)
        summary.add(Outcome("a", "ok", tmp_path), result)
        [row] = csv.DictReader(io.StringIO(summary.table().decode()))
    assert (read("chain-drive", "speed", row["speed [rpm]"]), float(row["shift"])) == (1.375, -1.375)


@pytest.mark.parametrize(
    ("kind", "key", "typed", "meant"),
    [
        ("chain-drive", "ratio", "3:1", 3),
        ("chain-drive", "ratio", "2,5 : 1", 2.5),
        ("chain-drive", "ratio", "57:19", 3),
        ("chain-drive", "ratio", "1:1", 1),
        ("package-reducer", "ratio", "1:40", 40),  # a reducer cannot speed up
        ("drum", "reeving_ratio", "1:4", 4),
        ("drum", "reeving_ratio", "4:1", 4),
        ("slip-clutch", "width_ratio", "1:5", 0.2),  # a length over a diameter
        ("roller-stop", "length_ratio", "3:2", 1.5),
    ],
)
def test_reads_ratios(kind, key, typed, meant):
    assert read(kind, key, typed) == pytest.approx(meant)


@pytest.mark.parametrize(
    ("kind", "key", "typed", "said"),
    [
        ("chain-drive", "ratio", "1:2.5", r"Write 2\.5 if the output turns slower .* or 0\.4 if it turns faster"),
        ("chain-drive", "ratio", "1:50", "above the limit of 10"),
        ("chain-drive", "ratio", "3:0", r"Write one number, in digits\.$"),
        ("roller-stop", "length_ratio", "1:2", "below the limit of 1"),
        ("chain-drive", "application_factor", "1:2", r"Write one number, in digits\.$"),
        ("sprocket", "teeth", "19:57", r"Write one number, in digits\.$"),
    ],
)
def test_a_doubtful_ratio_is_told_no_wrong_number(kind, key, typed, said):
    with pytest.raises(InputError, match=said):
        read(kind, key, typed)


@pytest.mark.parametrize(
    ("at", "meant"),
    [("-0.25 L", -150), ("−0,25L", -150), ("-L/4", -150), ("+1.250 L", 750), ("3/4 L", 450), ("2L/3", 400), ("L", 600)],
)
def test_a_position_is_any_share_of_the_length(at, meant):
    assert Station(type="bearing", at=at).position(600) == meant
