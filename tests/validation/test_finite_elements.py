"""The stresses that we calculate, against finite elements on the solids that we write. Run with -s for the figures."""

from math import pi

import numpy as np
import pytest

from geomgen.calc import Calculation
from geomgen.calc.records import WorkedStep
from geomgen.mechanics.notches import Notch, Strength, notch_factor
from tests.support import calculix
from tests.support.designs import sized, starter, values

pytestmark = [
    pytest.mark.slow,
    pytest.mark.skipif(not calculix.is_installed(), reason="Gmsh or CalculiX is not installed"),
]


def throat_stress(step):
    """The peak in the horizontal section, with 50 kN below the throat's centre and the top held."""
    model = calculix.Model(step, size=12, fine_size=3, fine_at=(40, 0, 0), fine_radius=25)
    x, y, z = model.points.T
    seat = (np.abs(x) < 14) & (np.abs(y) < 14) & (z < -35) & (z > -55)
    forces = np.zeros_like(model.points)
    # Weighted so that the load hangs exactly below the shank.
    basis = np.array([np.ones(seat.sum()), x[seat], y[seat]])
    forces[seat, 2] = np.linalg.lstsq(basis, [-50_000, 0, 0], rcond=None)[0]
    (stresses,) = model.stresses(z > z.max() - 20, forces)
    return calculix.largest_principal(stresses)[(np.abs(z) < 3) & (x > 0)].max()


def test_the_hooks_inner_fibre(tmp_path):
    """The formula keeps sections plane. A plain ring of its trapezoid shows how much of the gap is due to that."""
    import cadquery as cq

    design = starter("hook")
    design.export(tmp_path, "step")
    trapezoid = cq.Workplane().polyline([(40, -30), (130, -10), (130, 10), (40, 30)]).close()
    trapezoid.revolve(240, (0, 0), (0, 1)).rotate((0, 0, 0), (0, 1, 0), -120).export(str(tmp_path / "ring.step"))
    calculated = values(design)["inner_stress"]
    hook, ring = throat_stress(tmp_path / "hook.step"), throat_stress(tmp_path / "ring.step")
    print(f"hook: calculated {calculated:.1f} MPa, finite elements {hook:.1f} MPa, and on a plain ring {ring:.1f} MPa")
    assert hook == pytest.approx(ring, rel=0.05)
    assert calculated < hook < 1.2 * calculated


def test_a_shoulders_form_factors(tmp_path):
    d, outer, radius = 40, 50, 2
    steps = [{"diameter": outer, "length": 60}, {"diameter": d, "length": 70, "fillet": radius}]
    sized("stepped-shaft", steps=steps, centre_holes=False, chamfer=0).export(tmp_path, "step")
    top = (61.6, d / 2, 0)
    model = calculix.Model(tmp_path / "shaft.step", size=5, fine_size=0.35, fine_at=top, fine_radius=2.2)
    x, y, z = model.points.T
    end = x > x.max() - 1e-6
    # Nodal forces with the resultants Fx, Fy, Fz, Mx, My, Mz of each load case, and no others.
    one, zero = np.ones(end.sum()), np.zeros(end.sum())
    rows = [
        [one, zero, zero],
        [zero, one, zero],
        [zero, zero, one],
        [zero, -z[end], y[end]],
        [z[end], zero, zero],
        [-y[end], zero, zero],
    ]
    cases = {"zd": (0, pi * d**2 / 4), "b": (5, -pi * d**3 / 32), "t": (3, pi * d**3 / 16)}  # each for 1 MPa nominal
    loads = []
    for index, size in cases.values():
        loads.append(np.zeros_like(model.points))
        loads[-1][end] = (
            np.linalg.lstsq(np.array(rows).reshape(6, -1), np.eye(6)[index] * size, rcond=None)[0].reshape(3, -1).T
        )
    near = np.linalg.norm(model.points - top, axis=1) < 2
    for loading, stresses in zip(cases, model.stresses(x < 1e-6, *loads), strict=True):
        calc = Calculation()
        notch_factor(Notch("shoulder", d, outer, radius), loading, Strength(600, 400), calc)
        ours = next(entry.value for entry in calc.entries if isinstance(entry, WorkedStep) and entry.symbol == "alpha")
        found = calculix.largest_principal(stresses)[near].max()
        print(f"shoulder, {loading}: calculated {ours:.2f}, finite elements {found:.2f}")
        assert found == pytest.approx(ours, rel=0.12)
