"""The kind `ratchet`."""

from dataclasses import replace
from functools import partial
from math import cbrt, pi, sqrt
from typing import ClassVar, Literal

from geomgen.calc import Calculation, formula, rounded_up
from geomgen.calc.choices import named_row, only_for, without_effect
from geomgen.components.bolted_joints import bolt_circle
from geomgen.components.fasteners import BoltSize, bolt_sizes
from geomgen.components.keyed_hubs import Hub, size_hub
from geomgen.components.keys import KeywayKeys
from geomgen.components.wheels import web_thickness
from geomgen.elements.ratchet.parts import RING_BOLTS, Ratchet, RingFlange, force_figure, ratchet_assembly
from geomgen.elements.ratchet.pawl import Pawl, check_pawl, frame_thickness, slimmest_pawl
from geomgen.errors import InputError
from geomgen.inputs.keys import key
from geomgen.inputs.spec import Spec
from geomgen.inputs.types import Angle, Count, Length, Number, Text, Torque
from geomgen.mechanics.body_strength import check_web, permissible
from geomgen.mechanics.motion import tangential_force
from geomgen.parts.part import Part
from geomgen.registry import LIFTING_CAUTION, Kind

_LARGEST_MODULE = 60
_BOLT_RESERVE = 1.5  # against slipping, for the blow of a stop


class RatchetSpec(KeywayKeys, Spec):
    """A ratchet wheel with its pawl and pin, for a torque that is to be held.

    Method: the module follows from the line load on a tooth's edge and from bending, whichever needs more. The pawl is
    a strut with an offset, and its pin a cantilever, proved to DIN 743 under its collar. An external pawl thrusts along
    the tangent. The tooth's face is raked so that the load draws the pawl into the gap against friction. A wheel's key
    and web are checked, and a ring's wall and bolts.

    Limits: one pawl takes the whole load, without impact beyond what the low permissible stresses allow for. The frame
    or carrier that holds the pin is the user's, and only its thickness at the pin is given. So is a spring to keep the
    pawl down. The proportions and permissible stresses are our own.
    """

    kind: ClassVar[str] = "ratchet"
    torque: Torque = key("Torque to hold", symbol="T", least=0.5, most=50_000)
    type: Literal["external", "internal"] = key("Teeth outside a wheel, or inside a ring", "external")
    teeth: Count | None = key(
        "Number of teeth; 16 outside and 24 inside if left out", None, symbol="z", least=8, most=60
    )
    material: Text = key("Wheel: grey iron, cast steel, mild steel or C45", "C45")
    width_ratio: Number | None = key(
        "Width over module; the middle of the material's range if left out", None, symbol="psi", least=0.8, most=8
    )
    module: Length | None = key("Module; chosen if left out", None, symbol="m", least=3, most=_LARGEST_MODULE)
    rake: Angle = key("Rake of the tooth's face", 20, symbol="phi", least=0, most=25)
    friction: Number = key("Friction at the pawl's nose and pin", 0.2, symbol="f", least=0.02, most=0.6)
    bore: Length | None = key("Bore of an external wheel; chosen if left out", None, symbol="d_b", least=8, most=300)

    def check(self) -> None:
        only_for(self, "type", {"bore": "external"})
        if self.type == "internal" and self.teeth and self.teeth < 20:
            cause = "teeth = {teeth} leaves no room for a pawl inside. Use 20 or more."
            raise InputError(cause, "teeth", teeth=self.teeth)


@formula("m_q", "mm")
def module_for_edge(T: float, z: int, psi: float, q_p: float) -> float:
    """Module that the edge load needs"""
    return sqrt(2 * T / (z * psi * q_p))


@formula("m_b", "mm")
def module_for_bending(k: float, T: float, z: int, psi: float, sigma_p: float) -> float:
    """Module that bending needs"""
    return k * cbrt(T / (z * psi * sigma_p))


@formula("D", "mm")
def tip_diameter(m: float, z: int) -> float:
    """Diameter over the tips"""
    return m * z


@formula("q", "N/mm")
def edge_load(F: float, b: float) -> float:
    """Line load on the tooth's edge"""
    return F / b


@formula("sigma_b", "MPa")
def tooth_bending(F: float, m: float, b: float, s: float) -> float:
    """Bending stress of a tooth"""
    return 6 * F * m / (b * s**2)


@formula("sigma", "MPa")
def ring_stress(F: float, l: float, b: float, t: float, d_h: float) -> float:
    """Tension and bending of the ring between two bolts, beside a hole"""
    return F / (b * (t - d_h)) + 0.75 * F * l * t / (b * (t**3 - d_h**3))


def design_ratchet(spec: RatchetSpec, calc: Calculation, hub: Hub | None = None, wheel: str = "wheel") -> Ratchet:
    """`hub` is for a wheel on a shaft that is sized already. The checks prove `wheel`, "pawl" and "pawl-pin"."""
    calc = calc.of(wheel)
    internal = spec.type == "internal"
    torque = spec.torque
    if not internal and hub is None:
        calc.section("Hub")
        hub = size_hub(torque, calc, spec.bore, standard=spec.key_standard)
    calc.section("Wheel")
    row = named_row("ratchet_materials", spec.material, "material")
    teeth = calc.state("Teeth", spec.teeth or (24 if internal else 16), symbol="z", key="teeth")
    usual = (row.number("least_width_ratio") + row.number("greatest_width_ratio")) / 2
    psi = spec.width_ratio or calc.state("Width over module", usual, symbol="psi", source=row)
    edge = calc.state("Permissible edge load", row.number("line_load"), "N/mm", symbol="q_p", source=row)
    bending = calc.state(
        "Permissible bending stress", row.number("bending_stress"), "MPa", symbol="sigma_p", source=row
    )
    least = max(
        calc.step(module_for_edge, "edge_module", T=torque, z=teeth, psi=psi, q_p=edge),
        calc.step(
            module_for_bending,
            "bending_module",
            k=1.1 if internal else 1.75,
            T=torque,
            z=teeth,
            psi=psi,
            sigma_p=bending,
        ),
    )
    modules = [spec.module] if spec.module else list(range(max(3, int(rounded_up(least))), _LARGEST_MODULE + 1))
    pawl = next(filter(None, (_fitted(spec, float(module), teeth, psi, hub) for module in modules)), None)
    if pawl is None and spec.module:
        inside = "pawl" if internal else "hub"
        cause = "module = {module:g} mm leaves no room for the {inside}. Use a larger one, or more teeth."
        raise InputError(cause, "module", module=spec.module, inside=inside)
    if pawl is None:
        cause = "torque needs a module above {largest_module} mm. Use more teeth or a stronger material."
        raise InputError(cause, "torque", largest_module=_LARGEST_MODULE)
    form = pawl.form
    width = pawl.width
    module = calc.state("Module, with room for hub and pawl", form.module, "mm", symbol="m", key="module")
    calc.state("Width", width, "mm", symbol="b", key="width")
    force = calc.step(tangential_force, "force", T=torque, d=calc.step(tip_diameter, "tip_diameter", m=module, z=teeth))
    cure = "use a larger module or a wider wheel"
    calc.check("edge load", calc.step(edge_load, F=force, b=width), "N/mm", at_most=edge, cure=cure, id="edge_load")
    stress = calc.step(tooth_bending, "tooth_stress", F=force, m=module, b=width, s=(3 if internal else 1.5) * module)
    calc.check("tooth's bending", stress, "MPa", at_most=bending, cure=cure, id="tooth_bending")
    ratchet = Ratchet(form, width, pawl.pin, hub, row.text("name"), torque)
    if hub:
        _check_web(ratchet, hub, force, calc)
    else:
        ratchet = _with_flange(ratchet, form.thrust(force), calc)
    thrust = check_pawl(pawl, force, spec.friction, calc)
    calc.figure("The pawl in its gap, with the forces", partial(force_figure, form, pawl.pin, torque, thrust))
    return ratchet


def _fitted(spec: RatchetSpec, module: float, teeth: int, psi: float, hub: Hub | None) -> Pawl | None:
    """The pawl, if this module has room for it and for the hub."""
    if hub and module * (teeth - 2) < hub.diameter + 2:
        return None
    force = tangential_force(spec.torque, module * teeth)
    return slimmest_pawl(module, teeth, spec.type == "internal", spec.rake, rounded_up(psi * module), force)


def _check_web(ratchet: Ratchet, hub: Hub, force: float, calc: Calculation) -> None:
    thickness = web_thickness(hub.diameter, max(hub.length, ratchet.width), ratchet.width, ratchet.under_rim)
    check_web(
        ratchet.grade,
        calc,
        hub=hub.diameter,
        rim=ratchet.under_rim,
        thickness=calc.state("Thickness of the web", thickness, "mm", symbol="t"),
        torque=ratchet.torque,
        force=force,
        cure="use a wider wheel or a larger bore",
    )


def _with_flange(ratchet: Ratchet, thrust: float, calc: Calculation) -> Ratchet:
    form = ratchet.form

    def bolted(bolt: BoltSize, page: Calculation) -> RingFlange:
        circle = rounded_up(2 * form.root_radius + 2 * bolt.hole + form.module, 2)
        bolt_circle(bolt, RING_BOLTS, circle, _BOLT_RESERVE * ratchet.torque, page, "use more teeth")
        return RingFlange(bolt.hole, circle, rounded_up(circle + 2.4 * bolt.hole, 2))

    def widened(outside: float, page: Calculation) -> RingFlange:
        page.state("Outside diameter of the ring", outside, "mm", key="ring_diameter")
        wall = outside / 2 - form.root_radius
        span = pi * flange.circle / RING_BOLTS
        stress = page.step(ring_stress, F=thrust, l=span, b=ratchet.width, t=wall, d_h=flange.hole)
        most = permissible(ratchet.grade).stress
        page.check("ring's stress", stress, "MPa", at_most=most, cure="use a larger module", id="ring_stress")
        return replace(flange, outside=outside)

    flange = calc.choose((size for size in bolt_sizes() if size.diameter >= 5), bolted)
    step = rounded_up(form.module / 2, 2)
    return replace(ratchet, flange=calc.choose((flange.outside + i * step for i in range(20)), widened))


def size(spec: RatchetSpec, calc: Calculation) -> list[Part]:
    if spec.type == "internal":
        without_effect(spec, "key_standard", "on a ring, which has no keyway", calc)
    ratchet = design_ratchet(spec, calc)
    thrust = ratchet.form.thrust(ratchet.torque / ratchet.form.radius)
    return ratchet_assembly(ratchet, frame_thickness(Pawl(ratchet.form, ratchet.width, ratchet.pin), thrust, calc))


KIND = Kind(
    RatchetSpec,
    size,
    "Ratchet and pawl",
    "A ratchet wheel, external or internal, with pawl and pin",
    caution=LIFTING_CAUTION,
)
