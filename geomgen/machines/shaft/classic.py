"""The classic method: a diameter from the ideal moment, and the safety of a section from its nominal stresses."""

from dataclasses import dataclass
from math import cbrt, hypot, pi

from geomgen.calc import Calculation, formula
from geomgen.components.keys import ParallelKey
from geomgen.machines.shaft.spec import ShaftSpec
from geomgen.mechanics.din743 import UNLOADED
from geomgen.mechanics.shaft_loads import Inner
from geomgen.mechanics.stresses import diameter_for_torsion
from geomgen.standards.steels import Steel, classic_limits
from geomgen.standards.tables import interpolated


@dataclass(frozen=True)
class PartLimits:
    bending: float
    torsion: float
    permissible_bending: float
    permissible_torsion: float


@formula("sigma_DM", "MPa")
def bending_part_limit(sigma_D: float, Y_X: float, Y_R: float, Y_N: float, beta_k: float) -> float:
    """Fatigue limit of the part in bending"""
    return sigma_D * Y_X * Y_R * Y_N / beta_k


@formula("tau_DM", "MPa")
def torsion_part_limit(tau_D: float, Y_Xt: float, Y_R: float, Y_N: float, beta_kt: float) -> float:
    """Fatigue limit of the part in torsion"""
    return tau_D * Y_Xt * Y_R * Y_N / beta_kt


@formula("sigma_p", "MPa")
def permissible_bending(sigma_DM: float, S: float) -> float:
    """Permissible bending stress"""
    return sigma_DM / S


@formula("tau_p", "MPa")
def permissible_torsion(tau_DM: float, S: float) -> float:
    """Permissible torsional stress"""
    return tau_DM / S


@formula("M_i", "N*mm")
def ideal_moment(M: float, sigma_DM: float, tau_DM: float, T: float) -> float:
    """Ideal moment"""
    return hypot(M, sigma_DM / (2 * tau_DM) * T)


@formula("d_i", "mm")
def ideal_diameter(M_i: float, sigma_p: float) -> float:
    """Ideal diameter"""
    return cbrt(32 * M_i / (pi * sigma_p))


@formula("d_k", "mm")
def keyed_diameter(k: float, d_i: float) -> float:
    """With the allowance for the keyway"""
    return (1 + k) * d_i


@formula("W_k", "mm3")
def keyway_loss(z: int, b: float, t_1: float, d: float) -> float:
    """What the keyways take off each section modulus"""
    return z * b * t_1 * (d - t_1) ** 2 / (2 * d)


@formula("sigma", "MPa")
def bending_stress(M: float, d: float, W_k: float) -> float:
    """Bending stress"""
    return M / (pi * d**3 / 32 - W_k)


@formula("tau", "MPa")
def torsional_stress(T: float, d: float, W_k: float) -> float:
    """Torsional stress"""
    return T / (pi * d**3 / 16 - W_k)


@formula("S_sigma")
def bending_safety(sigma_DM: float, sigma: float) -> float:
    """Safety in bending"""
    return sigma_DM / sigma


@formula("S_tau")
def torsion_safety(tau_DM: float, tau_: float) -> float:
    """Safety in torsion"""
    return tau_DM / tau_


@formula("S")
def combined_safety(S_sigma: float, S_tau: float) -> float:
    """Safety under both"""
    return S_sigma * S_tau / hypot(S_sigma, S_tau)


def part_limits(spec: ShaftSpec, steel: Steel, calc: Calculation) -> PartLimits:
    bending, torsion, row = classic_limits(steel)
    bending = spec.bending_limit or calc.state(
        "Limit in reversed bending", bending, "MPa", symbol="sigma_D", source=row
    )
    torsion = spec.torsion_limit or calc.state("Limit in pulsating torsion", torsion, "MPa", symbol="tau_D", source=row)
    shared = {"Y_R": spec.surface_factor, "Y_N": spec.life_factor}
    notch = spec.torsion_notch_factor or spec.notch_factor
    bending = calc.step(bending_part_limit, sigma_D=bending, Y_X=spec.size_factor, beta_k=spec.notch_factor, **shared)  # type: ignore[arg-type]
    torsion = calc.step(torsion_part_limit, tau_D=torsion, Y_Xt=spec.torsion_size_factor, beta_kt=notch, **shared)  # type: ignore[arg-type]
    return PartLimits(
        bending,
        torsion,
        calc.step(permissible_bending, "permissible_bending", sigma_DM=bending, S=spec.least_safety),
        calc.step(permissible_torsion, "permissible_torsion", tau_DM=torsion, S=spec.least_safety),
    )


def needed_diameter(inner: Inner, is_keyed: bool, limits: PartLimits, spec: ShaftSpec, calc: Calculation) -> float:
    if inner.moment:
        moment = calc.step(ideal_moment, M=inner.moment, sigma_DM=limits.bending, tau_DM=limits.torsion, T=inner.torque)
        ideal = calc.step(ideal_diameter, "ideal_diameter", M_i=moment, sigma_p=limits.permissible_bending)
    elif inner.torque:
        ideal = calc.step(
            diameter_for_torsion, "ideal_diameter", symbol="d_i", T=inner.torque, tau_p=limits.permissible_torsion
        )
    else:
        return calc.state("Ideal diameter, with neither moment nor torque", 0.0, "mm", key="ideal_diameter")
    if not is_keyed:
        return ideal
    usual = round(interpolated(ideal, (20, 80), (0.3, 0.1)), 3)
    return calc.step(keyed_diameter, k=usual if spec.keyway_allowance is None else spec.keyway_allowance, d_i=ideal)


def section_safety(
    inner: Inner, diameter: float, key: ParallelKey | None, limits: PartLimits, calc: Calculation
) -> float:
    loss = 0.0
    if key:
        loss = calc.step(keyway_loss, z=key.count, b=key.size.width, t_1=key.size.shaft_depth, d=diameter)
    safeties = []
    if inner.moment:
        stress = calc.step(bending_stress, "bending_stress", M=inner.moment, d=diameter, W_k=loss)
        safeties.append(calc.step(bending_safety, sigma_DM=limits.bending, sigma=stress))
    if inner.torque:
        stress = calc.step(torsional_stress, "torsional_stress", T=inner.torque, d=diameter, W_k=loss)
        safeties.append(calc.step(torsion_safety, tau_DM=limits.torsion, tau_=stress))
    if len(safeties) == 2:
        safeties = [calc.step(combined_safety, S_sigma=safeties[0], S_tau=safeties[1])]
    return min([*safeties, UNLOADED])
