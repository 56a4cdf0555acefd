"""A wheel's web, against Roark's table."""

import pytest

from geomgen.mechanics.body_strength import web_bending


@pytest.mark.parametrize(("ratio", "beta"), [(0.1, 9.36), (0.5, 1.146)])
def test_a_webs_bending_is_roarks(ratio, beta):
    assert web_bending(1e5, 200 * ratio, 200, 10) == pytest.approx(beta * 1e5 / (100 * 10**2), rel=2e-3)
