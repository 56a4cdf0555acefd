"""The rating against published tables, and the one life that follows from it."""

import pytest

from geomgen.mechanics.chains.power_rating import rated_power
from geomgen.standards.chains import chains, roller_chain
from tests.support.designs import failed, sized, starter, values

HP = 0.7457  # kW

# Horsepower by chain, teeth and rpm. Nos. 40, 60 and 80 are from Mott's tables 7-14 to 7-16, and No. 25 from amesweb.
TABLES = {
    ("25", 11): {500: 0.30, 3000: 1.69, 4500: 1.16},
    ("25", 25): {900: 1.21, 3500: 4.45, 4500: 3.96},
    ("40", 11): {100: 0.52, 1400: 6.49, 1600: 5.57, 8000: 0.50, 9000: 0},
    ("40", 19): {50: 0.46, 1000: 8.12, 1800: 10.59, 5000: 2.29, 6000: 0.09, 7000: 0},
    ("40", 24): {4000: 4.54, 5000: 0.87},
    ("40", 45): {10: 0.23, 1800: 33.82, 2500: 23.58, 3000: 5.53, 3500: 0},
    ("60", 14): {400: 8.30, 4500: 2.34, 5000: 0.41, 5500: 0},
    ("60", 19): {100: 2.98, 1000: 27.16, 1200: 26.91, 3500: 5.40, 4000: 0.20},
    ("60", 35): {200: 10.67, 2000: 31.26, 2500: 1.35},
    ("80", 17): {10: 0.68, 300: 17.86, 800: 45.80, 900: 44.13, 3000: 7.25, 3500: 0},
    ("80", 19): {100: 6.95, 500: 32.60, 2500: 11.26, 3000: 0.36},
    ("80", 40): {900: 120.67, 1400: 82.10, 1600: 40.16, 1800: 0},
}


@pytest.mark.parametrize(("chain", "teeth"), TABLES)
def test_the_a_series_has_the_ratings_of_the_tables(chain, teeth):
    for speed, printed in TABLES[chain, teeth].items():
        assert rated_power(roller_chain(chain), teeth, speed) / HP == pytest.approx(printed, rel=0.005, abs=0.02), speed


def test_the_rollers_of_no_35_have_the_rating_of_engineers_edges_table():
    assert rated_power(roller_chain("35"), 17, 3500) / HP == pytest.approx(4.48, rel=0.005)


@pytest.mark.parametrize(("chain", "printed"), [("10B-1", 11.67), ("12B-1", 18.15)])
def test_a_b_chain_passes_at_bhandaris_rating_and_fails_above_it(chain, printed):
    job = {"chain": chain, "teeth": [17, 51], "speed": 1400}
    assert sized("chain-drive", power=printed, **job).ok
    assert "plate fatigue" in failed(sized("chain-drive", power=1.02 * printed, **job))


def test_the_search_and_the_report_rate_every_chain_alike():
    for chain in chains():
        found = values(sized("chain-drive", chain=chain.name, teeth=[57, 19], speed=200, power=1))
        assert found["rated_power"] == pytest.approx(rated_power(chain, 19, 600)), chain.name


def test_a_fast_drive_is_limited_by_its_rollers():
    job = {"power": 11, "speed": 2900, "ratio": 3}
    weak = sized("chain-drive", **job, chain="08B-2", teeth=[19])
    assert "roller impact" in failed(weak)
    assert values(weak)["rated_power"] == pytest.approx(6.6, abs=0.05)
    design = sized("chain-drive", **job)
    found = values(design)
    strands = {1: 1, 2: 1.7, 3: 2.5}[found["strands"]]
    assert design.ok
    assert strands * 953.5 * found["driver.teeth"] ** 1.5 * found["pitch"] ** 0.8 / 2900**1.5 >= 11


def test_pins_gall_where_the_table_ends():
    assert "galling" in failed(sized("chain-drive", chain="16A-1", teeth=[19, 38], speed=3000, power=1))


def test_the_joint_pressure_is_reported_and_decides_on_request():
    job = {"chain": "16A", "teeth": [17, 51], "power": 11.45, "speed": 300}
    design = sized("chain-drive", **job)
    assert design.ok
    assert values(design)["joint_pressure"] > 1.4 * values(design)["permissible_pressure"]
    assert failed(sized("chain-drive", **job, method="joint-pressure")) == ["joint pressure"]


def test_the_smallest_sprocket_that_carries_power_is_the_one_rated():
    third = {"type": "sprocket", "teeth": 19, "x": 300, "y": 400}
    job = {"chain": "16A-1", "teeth": [38, 38], "speed": 50, "power": 1, "centre_distance": 900}
    assert values(sized("chain-drive", **job, sprockets=[third]))["rated_power"] == pytest.approx(6.95 * HP, rel=0.001)


def test_links_that_contradict_the_centre_distance_fail():
    assert starter("chain-drive", chain="12B-1", links=118).ok
    assert failed(starter("chain-drive", chain="12B-1", links=160)) == ["links suit the centre distance"]


@pytest.mark.parametrize(
    "change",
    [
        {},
        {"speed": 60, "power": 1},
        {"speed": 2000},
        {"teeth": [57, 19], "speed": 200},
        {"application_factor": 1.5},
        {"lubrication": "dusty"},
    ],
)
def test_one_chain_has_one_life(change):
    job = {"chain": "12B-1", "teeth": [19, 57], "power": 3, "speed": 720} | change
    worn = sized("chain-wear", **job, links=10, measured_length=192)
    assert values(worn)["life"] == pytest.approx(values(sized("chain-drive", **job))["life"])


def test_a_chain_lasts_15000_hours_at_its_rating_and_twice_that_under_half():
    for share, hours in ((1, 15_000), (0.5, 30_000)):
        design = sized("chain-drive", chain="80", teeth=[19, 57], speed=500, power=share * 32.60 * HP)
        assert values(design)["life"] == pytest.approx(hours, rel=0.002)


def test_oil_by_hand_where_a_bath_is_needed_shortens_the_life():
    lives = [values(starter("chain-wear", lubrication=way))["life"] for way in ("dry", "occasional", "bath", "pumped")]
    assert lives == sorted(set(lives))
    assert lives[2] == values(starter("chain-wear"))["life"]


def test_the_course_allows_five_per_cent_below_thirty_teeth():
    worn = {"chain": "12B-1", "links": 10, "measured_length": 190.5 * 1.04, "hours_run": 4000}
    usual = sized("chain-wear", **worn, teeth=[19, 29])
    assert not usual.ok
    assert 'wear_rule = "course"' in usual.warnings[0]
    course = sized("chain-wear", **worn, teeth=[19, 29], wear_rule="course")
    assert course.ok
    assert values(course)["hours_left"] == pytest.approx(1000)
    assert not sized("chain-wear", **worn, teeth=[19, 30], wear_rule="course").ok


def test_a_chain_that_climbs_its_sprocket_is_worn_out():
    design = sized(
        "chain-wear", chain="12B-1", links=10, measured_length=190.5 * 1.025, teeth=[19, 100], hours_run=4000
    )
    assert (failed(design), values(design)["hours_left"]) == (["wear"], 0)


def test_a_life_that_is_asked_for_is_reached_before_the_chain_climbs():
    job = {"chain": "08B-1", "teeth": [17, 119], "power": 5, "speed": 1450, "centre_distance": 504}
    life = values(sized("chain-drive", **job))["life"]
    assert life == pytest.approx(values(sized("chain-wear", **job, links=10, measured_length=127.01))["life"], rel=0.01)
    assert life < 15000 and failed(sized("chain-drive", **job, life=15000)) == ["life"]
