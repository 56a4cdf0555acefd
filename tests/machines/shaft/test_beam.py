"""Random shafts against finite elements, with forces worked out afresh from the job as vectors in space."""

from itertools import accumulate, count, takewhile
from math import cos, pi, radians, sin, tan

import numpy as np
import pytest
import scipy.linalg
import skfem
from skfem.helpers import dd, ddot

from tests.support.designs import sized, values
from tests.support.jobs import random_job

AXIS = np.array([1.0, 0.0, 0.0])


def job_with_stated_forces(seed):
    """Nothing that bears on the forces is left to be chosen."""
    job = random_job("shaft", seed)
    for number, station in enumerate(job["stations"]):
        if station["type"] in ("helical-gear", "bevel-gear", "force"):
            station.setdefault("thrust", "+x" if number % 2 else "-x")
        if station["type"] == "sprocket":
            station["pull_factor"] = 1.15
        if station["type"] != "bearing":
            station["weight"] = station.get("weight") or 20
    return job


def force_and_moment(job, station):
    angle, type = radians(station.get("angle", 0)), station["type"]
    outward = np.array([0.0, sin(angle), -cos(angle)])
    thrust = AXIS * (1 if station.get("thrust") == "+x" else -1)
    weight = np.array([0.0, -station["weight"], 0.0])
    if type in ("force", "coupling"):
        return station.get("force", 0) * outward + station.get("axial_force", 0) * thrust + weight, np.zeros(3)
    power = -station["power_out"] if "power_out" in station else sum(s.get("power_out", 0) for s in job["stations"])
    tangential = job["application_factor"] * 1e6 * power / (job["speed"] * pi / 30) / (station["diameter"] / 2)
    if type in ("pulley", "sprocket"):
        return station.get("pull_factor", 2) * abs(tangential) * outward + weight, np.zeros(3)
    motion = np.cross(AXIS if job["rotation"] == "ccw" else -AXIS, outward)
    helix, cone = radians(station.get("helix_angle", 0)), radians(station.get("cone_angle", 0))
    parting = abs(tangential) * tan(radians(20)) / cos(helix)
    force = (
        tangential * motion
        - parting * cos(cone) * outward
        + (parting * sin(cone) + abs(tangential) * tan(helix)) * thrust
    )
    return force + weight, np.cross(outward * station["diameter"] / 2, force)


class Model:
    """Cubic Hermite elements, which are exact at their nodes."""

    def __init__(self, job, ours):
        numbers = list(takewhile(lambda i: f"steps.{i}.length" in ours, count(1)))
        faces = list(accumulate((ours[f"steps.{i}.length"] for i in numbers), initial=ours["left_end"]))
        diameters = np.array([ours[f"steps.{i}.diameter"] for i in numbers])
        self.nodes = np.unique(np.round([*faces, *(station["at"] for station in job["stations"])], 6))
        self.basis = skfem.Basis(skfem.MeshLine(self.nodes), skfem.ElementLineHermite())

        def diameter(w):
            return diameters[np.searchsorted(faces, w.x[0]) - 1]

        bending = skfem.BilinearForm(lambda u, v, w: 210e3 * pi * diameter(w) ** 4 / 64 * ddot(dd(u), dd(v)))
        inertia = skfem.BilinearForm(lambda u, v, w: 7.85e-9 * pi * diameter(w) ** 2 / 4 * u * v)
        self.stiffness, self.mass = (form.assemble(self.basis).toarray() for form in (bending, inertia))
        held = [self.freedoms(station)[0] for station in job["stations"] if station["type"] == "bearing"]
        self.free = np.setdiff1d(np.arange(self.basis.N), held)

    def freedoms(self, station):
        return self.basis.nodal_dofs[:, np.argmin(abs(self.nodes - station["at"]))]


def compare(seed):
    job = job_with_stated_forces(seed)
    ours = values(sized("shaft", **job))
    model = Model(job, ours)
    loads = np.zeros((model.basis.N, 2))
    for station in (station for station in job["stations"] if station["type"] != "bearing"):
        (move, turn), (force, moment) = model.freedoms(station), force_and_moment(job, station)
        loads[move] += force[1:]
        loads[turn] += moment[2], -moment[1]
        model.mass[move, move] += station["weight"] / 9806.65
    free = np.ix_(model.free, model.free)
    bent = np.zeros_like(loads)
    bent[model.free] = np.linalg.solve(model.stiffness[free], loads[model.free])
    reactions = model.stiffness @ bent - loads
    for station in job["stations"]:
        name, (move, turn) = station["name"], model.freedoms(station)
        assert ours[f"{name}.deflection"] == pytest.approx(np.hypot(*bent[move]), rel=1e-3, abs=1e-9)
        assert radians(ours[f"{name}.slope"]) == pytest.approx(np.hypot(*bent[turn]), rel=1e-3)
        if station["type"] == "bearing":
            found = ours[f"{name}.reaction_y"], ours[f"{name}.reaction_z"]
            assert found == pytest.approx(reactions[move], abs=1e-3 * np.hypot(*reactions[move]))
    softest = scipy.linalg.eigh(model.mass[free], model.stiffness[free], eigvals_only=True)[-1]
    assert ours["critical_speed"] == pytest.approx(30 / pi / softest**0.5, rel=1e-2)


@pytest.mark.parametrize("seed", range(20))
def test_reactions_deflections_and_critical_speed_agree_with_finite_elements(seed):
    compare(seed)


@pytest.mark.sweep
@pytest.mark.parametrize("seed", range(20, 200))
def test_they_agree_on_two_hundred_shafts(seed):
    compare(seed)
