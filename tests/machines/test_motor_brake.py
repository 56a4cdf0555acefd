import pytest

from tests.support.designs import starter, values


@pytest.mark.parametrize("kind", ["travel", "luffing"])
def test_a_cautious_efficiency_does_not_weaken_the_brake(kind):
    torques = [values(starter(kind, efficiency=efficiency))["brake_torque"] for efficiency in (0.5, 0.95)]
    assert torques[0] >= 0.98 * torques[1]  # another motor has a slightly different speed
