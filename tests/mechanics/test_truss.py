import numpy as np
import pytest

from geomgen.machines.jib_crane.layout import lay_out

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
