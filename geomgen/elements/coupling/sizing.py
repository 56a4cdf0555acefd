"""The kind `coupling`."""

from functools import cache, partial
from typing import ClassVar

from geomgen.calc import Calculation, Message, rounded_up
from geomgen.components.fits import record_fit
from geomgen.components.keyed_hubs import MOST_TORSION, USUAL_TORSION, check_shaft_diameter
from geomgen.components.keys import KeywayKeys, ParallelKey, size_key
from geomgen.components.shafts.duty import ShaftSize, TorqueKeys, design_torque
from geomgen.elements.coupling.checks import (
    CouplingLimits,
    CouplingSize,
    CouplingType,
    check_coupling,
    choose_coupling,
    coupling_sizes,
    half_name,
    warn_of_idle_limits,
)
from geomgen.elements.coupling.parts import Coupling, coupling_part
from geomgen.errors import InputError, shown, suggestion
from geomgen.inputs.keys import key
from geomgen.inputs.spec import Spec
from geomgen.inputs.types import Stress, Text
from geomgen.mechanics.body_strength import check_web, permissible
from geomgen.mechanics.stresses import diameter_for_torsion
from geomgen.parts.assembly import Assembly
from geomgen.parts.part import Later, Part
from geomgen.registry import Kind
from geomgen.standards.designations import squeezed
from geomgen.standards.fits import limits
from geomgen.standards.tables import table


class _CouplingKeys(TorqueKeys):
    type: CouplingType = key("Type", "pin-and-bush")
    bore: ShaftSize | None = key("Bore; from the torque if left out", None, symbol="d", least=10, most=230)
    second_bore: ShaftSize | None = key("Bore of the other half; the same if left out", None, least=10, most=230)
    size: Text = key("Size, such as MUVP-250 or A40; chosen if left out", "")
    shaft_shear: Stress | None = key(
        "Permissible torsion of the shaft; if left out, 25 MPa to choose a bore and 60 to check one",
        None,
        least=5,
        most=300,
    )
    key_pressure: Stress | None = key(
        "Permissible flank pressure of the keys; if left out, 100 MPa, or less in a soft material",
        None,
        symbol="p_p",
        least=5,
        most=1000,
    )
    material: Text = key("Material of the halves", "C45E")


class CouplingSpec(KeywayKeys, CouplingLimits, _CouplingKeys, Spec):
    """Method: the smallest size that takes the bores and the torque and passes its checks. Pin-and-bush: the pressure
    on the bushes and the bending of the pins. Flange: fitted bolts in shear and bearing, or clearance bolts by friction
    with a safety of 1.3 against slipping. Each half has a key, and a set screw on it. Its material sets the pressure at
    its key and holes, the stress in its flange and the highest rim speed. A bore that you give is checked for the
    shaft's torsion.

    Limits: both tables (after GOST 21424 and DIN 116) are recalled and not confirmed, so check a size with its maker
    before ordering. Flanges, hubs and pins, and all sizes above 4000 N·m or 95 mm (pin-and-bush) and 5800 N·m or
    100 mm (flange), are of our own proportions. Misalignment, torsional vibration and balance are not checked.
    """

    kind: ClassVar[str] = "coupling"


def size(spec: CouplingSpec, calc: Calculation) -> list[Later]:
    calc.section("Coupling")
    torque = design_torque(spec, calc)
    first = calc.result("bore", spec.bore or _shaft_end(torque, spec, calc), "mm")
    bores = first, spec.second_bore or first
    chosen = _named_size(spec) if spec.size else choose_coupling(spec.type, torque, max(bores), spec, spec.material)
    if max(bores) > chosen.largest_bore:
        name = "bore" if first == max(bores) else "second_bore"
        cause = "{name} = {bores:g} mm is more than the {largest_bore:g} mm that {name2} takes."
        cure = "Use a smaller bore or a larger size."
        raise InputError(
            cause, name, cure=cure, name=name, bores=max(bores), largest_bore=chosen.largest_bore, name2=chosen.name
        )
    check_coupling(chosen, torque, spec.speed or 0.0, spec, calc, spec.material)
    warn_of_idle_limits(spec, [spec.type], calc)
    if spec.bore or spec.second_bore:
        check_shaft_diameter(min(bores), torque, calc, spec.shaft_shear or MOST_TORSION)
    usual = max(chosen.hub_length, chosen.shortest_hub)
    lengths = [usual, *range(int(rounded_up(usual + 1, 10)), int(2.2 * max(bores)), 10)]
    holding = (one for one in lengths if _keys(torque, bores, one, spec, trial := Calculation()) and trial.ok)
    length = calc.state("Length of each hub", float(next(holding, usual)), "mm", key="hub_length")
    keys = _keys(torque, bores, length, spec, calc)
    coupling = Coupling(
        "coupling", chosen, (keys[0], keys[-1]), (length, length), spec.bolts == "fitted", spec.material
    )
    hub = chosen.hub_diameter(min(bores))
    page = calc.of(coupling.half_name(0), coupling.half_name(1))
    cure = "use a stronger material, or a larger size"
    check_web(spec.material, page, hub=hub, rim=chosen.circle, thickness=chosen.flange, torque=torque, cure=cure)
    calc.result("second_bore", bores[1], "mm")
    calc.result("length", coupling.length, "mm")
    calc.section("Fits")
    fits = {(bore, "H7", "k6"): "hub on its shaft" for bore in bores} | coupling_fits(coupling)
    for (diameter, hole, shaft), purpose in fits.items():
        record_fit(calc, limits(diameter, hole), limits(diameter, shaft), purpose=purpose)
    return coupling_parts(coupling, "assembly", torque)


def coupling_fits(coupling: Coupling) -> dict[tuple[float, str, str], str]:
    """Those within the coupling, with what each is for."""
    size = coupling.size
    if size.pin:
        return {(size.pin, "H8", "h8"): "coupling's pins"}
    fitted = {(size.thread, "H7", "k6"): "fitted bolts"} if coupling.fitted else {}
    return {(coupling.centring, "H7", "h6"): "centring of the flanges"} | fitted


def coupling_parts(coupling: Coupling, name: str, torque: float) -> list[Later]:
    """The assembly under `name`, then its made parts."""
    data = ("Torque", f"{torque / 1e3:.4g} N·m"), ("Rated torque", f"{coupling.size.torque / 1e3:g} N·m")
    whole = cache(partial(coupling_part, coupling, name, data))

    def member(wanted: str) -> Part:
        shape = whole().shape
        assert isinstance(shape, Assembly)
        return next(part for part, _ in shape.parts_list if part.name == wanted)

    return [Later(name, whole), *(Later(one, partial(member, one)) for one in coupling.made_names)]


def _keys(
    torque: float, bores: tuple[float, float], hub: float, spec: CouplingSpec, calc: Calculation
) -> list[ParallelKey]:
    """One for each different bore, as long as the hub allows, so that it reaches under the set screw."""
    halves = half_name("coupling", 0), half_name("coupling", 1)
    return [
        size_key(
            torque,
            bore,
            calc.of(*halves).within(name, Message("Key for ⌀{bore:g}", bore=bore)),
            pressure=spec.key_pressure or min(100.0, permissible(spec.material).pressure),
            standard=spec.key_standard,
            longest=hub - 8,
            shortest=hub,
        )
        for name, bore in zip(("first", "second"), dict.fromkeys(bores), strict=False)
    ]


def _shaft_end(torque: float, spec: CouplingSpec, calc: Calculation) -> float:
    least = calc.step(diameter_for_torsion, T=torque, tau_p=spec.shaft_shear or USUAL_TORSION)
    row = next((row for row in table("shaft_ends") if row.number("diameter") >= least), None)
    return calc.state("Bore", row.number("diameter") if row else rounded_up(least, 10), "mm", source=row or "")


def _named_size(spec: CouplingSpec) -> CouplingSize:
    sizes = {squeezed(size.name): size for size in coupling_sizes(spec.type)}
    typed = squeezed(spec.size.upper().replace("МУВП", "MUVP"))
    if typed not in sizes:
        cure = suggestion(spec.size, (size.name for size in sizes.values()))
        cause = "size = {value} is no {type} coupling. {advice}"
        raise InputError(cause, "size", value=shown(spec.size), type=spec.type, advice=cure)
    return sizes[typed]


KIND = Kind(CouplingSpec, size, "Shaft coupling", "A pin-and-bush or flange coupling for a torque, with its drawings")
