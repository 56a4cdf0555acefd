"""The stepped beam, against closed forms."""

from math import pi

import pytest

from geomgen.mechanics.beam import Beam


@pytest.mark.parametrize(("supports", "length"), [((0, 1000), 1000), ((0, 1), 2000)])
def test_the_buckling_load_is_eulers(supports, length):
    """Between two supports, and standing out from two that lie side by side."""
    factor = Beam(0, ((20, 1000),), supports, ()).buckling_factor(lambda x: 1000)
    assert factor * 1000 == pytest.approx(pi**2 * 210e3 * pi * 20**4 / 64 / length**2, rel=5e-3)
