"""Steels and bearings are found by the names that users write."""

import pytest

from geomgen.standards.bearings import find_bearing
from geomgen.standards.steels import find_steel


@pytest.mark.parametrize("name", ["E335", "e 335", "St 60-2", "Č.0645", "C0645", "Ст6", "1.0060", "E335+N"])
def test_a_steel_is_known_by_its_old_names(name):
    assert find_steel(name).name == "E335"


@pytest.mark.parametrize(("typed", "name"), [("6208-2RS1", "6208"), ("nu 208 ECP", "NU208"), ("7208", "7208B")])
def test_a_bearing_is_known_with_its_suffixes(typed, name):
    assert find_bearing(typed).name == name
