"""Choosing a sprocket's bore, hub, web and holes, and refusing those that cannot be made."""

from dataclasses import dataclass
from fractions import Fraction
from math import hypot, pi, sin

from geomgen.calc import Calculation, Message, rounded_down, rounded_up
from geomgen.calc.choices import without_effect
from geomgen.components.hubs import hub_keyway
from geomgen.elements.sprocket.spec import SprocketBodyKeys
from geomgen.elements.sprocket.tooth import ToothForm
from geomgen.errors import InputError, blaming
from geomgen.parts.turned import HoleCircle, HubKeyway
from geomgen.standards.fits import limits
from geomgen.standards.keys import INCH, KeyStandard, has_key, key_size

_THINNEST = 0.4  # mm of metal that any wall must keep
_LARGE = 75.0  # mm between hub and rim, from which a web and lightening holes pay
_WIDEST_BORE = 0.62  # of the hub round it


@dataclass(frozen=True)
class SprocketBody:
    bore: float
    fit: str
    keyway: HubKeyway | None
    hub: str
    hub_diameter: float  # 0 for a plate
    length: float
    web: float  # 0 for none
    rim_diameter: float  # inside
    holes: tuple[HoleCircle, ...]  # those for bolts come first
    keys: int = 1  # two stand at 120°
    key_name: str = ""  # of the key that it is cut for


def choose_body(
    form: ToothForm,
    spec: SprocketBodyKeys,
    calc: Calculation,
    *,
    bore: float | None = None,
    least_length: float = 0.0,
    standard: KeyStandard = "auto",
) -> SprocketBody:
    """`bore` and `least_length` are what a load asks for; the job's own sizes come before them."""
    bore = spec.bore or calc.assume("Bore", bore or _usual_bore(form), "mm", symbol="d_b", why="the job gives none")
    with blaming("bore_fit"):
        zone = limits(bore, spec.bore_fit)
    if not zone.is_hole:
        cause = "bore_fit = {zone} is a shaft's zone. Write it in capitals, as H7."
        raise InputError(cause, "bore_fit", zone=zone.zone)
    calc.result("bore", bore, "mm")
    calc.state("Fit of the bore", f"⌀{bore:g} {zone.zone}", source=zone.rows[0])
    keyway = _keyway(bore, spec, standard, calc)
    opening = opening_of(bore, keyway)
    _refuse_wide_bore(form, bore, opening)
    hub, hub_diameter, length = _hub(form, spec, bore, opening, least_length, calc)
    calc.check(
        "wall round the bore",
        wall_of(form, hub_diameter, opening),
        "mm",
        at_least=0.1 * bore,
        cure="use a smaller bore, a larger hub or more teeth",
        id="bore_wall",
    )
    inner = hub_diameter or 1.6 * opening
    holes = []
    rim = rounded_down(form.shroud_diameter - 0.8 * form.chain.pitch - 6, 2)
    if spec.bolt_circle:
        holes.append(_bolt_holes(form, spec, hub_diameter, opening, calc))
        inner = max(inner, spec.bolt_circle + 2.2 * holes[0].diameter)
    web = _web(form, spec, hub_diameter, rim, calc)
    if (
        web
        and holes
        and not hub_diameter + 2 * web_fillet(form, web)
        < holes[0].circle - holes[0].diameter
        < rim - 2 * (holes[0].diameter + web_fillet(form, web))
    ):
        raise InputError("bolt_circle does not lie within the web. Move it, or set web = false.", "bolt_circle")
    holes += _lightening_holes(form, spec, inner, rim, calc)
    key_name = _inch_key(bore, standard) if keyway and not keyway.fit else ""
    return SprocketBody(bore, zone.zone, keyway, hub, hub_diameter, length, web, rim, tuple(holes), key_name=key_name)


def _inch_key(bore: float, standard: KeyStandard) -> str:
    size = key_size(bore, standard)
    width, height = (Fraction(side / INCH).limit_denominator(32) for side in (size.width, size.height))
    return Message("{standard} {width} × {height} in", standard=size.standard, width=width, height=height)


def web_fillet(form: ToothForm, web: float) -> float:
    return rounded_down(min(6.0, 0.4 * (form.rim_width - web)), 0.2)


def opening_of(bore: float, keyway: HubKeyway | None) -> float:
    return 2 * hypot(keyway.top, keyway.width / 2) if keyway else bore


def wall_of(form: ToothForm, hub_diameter: float, opening: float) -> float:
    thinnest = min(hub_diameter or form.gap.root_diameter, form.shroud_diameter if form.chain.strands > 1 else 1e9)
    return (thinnest - opening) / 2


def usual_length(form: ToothForm, bore: float) -> float:
    return rounded_up(max(1.15 * bore, form.rim_width + 0.8 * form.chain.pitch), 5)


def _usual_bore(form: ToothForm) -> float:
    room = form.shroud_diameter
    wanted = min(0.5 * room, 1.1 * form.chain.pitch * form.chain.strands**0.33 + 0.05 * room)
    return max(2.0, rounded_down(wanted, 5 if wanted > 20 else 1))


def bores_from(form: ToothForm, shaft: float | None, hub_diameter: float | None) -> list[float]:
    """The usual bore, for a `shaft` that a torque asks for if there is one, and the larger ones that find room."""
    room = min(form.shroud_diameter, hub_diameter or form.shroud_diameter)
    largest = max(2.0, min(rounded_down(_WIDEST_BORE * room, 5 if room > 40 else 1), 500.0))
    usual = rounded_up(max(shaft, 8), 5 if shaft > 20 else 2) if shaft else _usual_bore(form)
    bores = [min(usual, largest)]
    while bores[-1] < largest:
        bores.append(min(rounded_up(bores[-1] + 1, 5 if bores[-1] >= 20 else 2), largest))
    return bores


def takes_key(bore: float, spec: SprocketBodyKeys, standard: KeyStandard) -> bool:
    is_wanted = not spec.bolt_circle if spec.keyway is None else spec.keyway
    return is_wanted and has_key(bore, standard)


def _keyway(bore: float, spec: SprocketBodyKeys, standard: KeyStandard, calc: Calculation) -> HubKeyway | None:
    if not (spec.keyway or takes_key(bore, spec, standard)):
        without_effect(spec, "keyway_fit", "without a keyway", calc)
        return None
    with blaming("bore"):
        keyway = hub_keyway(bore, spec.keyway_fit, standard=standard)
        size = key_size(bore, standard)
    if not keyway.fit:
        without_effect(
            spec,
            "keyway_fit",
            Message("on a keyway to {standard}, which has its own tolerance", standard=size.standard),
            calc,
        )
    row = size.row
    label = Message("Keyway width, {value}", value=keyway.fit or size.standard)
    calc.state(label, keyway.width, "mm", symbol="b", source=row, key="keyway_width")
    calc.state("Keyway depth in the hub", keyway.depth, "mm", symbol="t_2", source=row, key="keyway_depth")
    return keyway


def _refuse_wide_bore(form: ToothForm, bore: float, opening: float) -> None:
    root = form.gap.root_diameter
    limit, name = (
        (root, "root circle")
        if form.chain.strands == 1 or bore >= root
        else (form.shroud_diameter, "groove between the strands")
    )
    if opening > limit - 2 * _THINNEST:
        cause = (
            "is wider than"
            if bore >= limit
            else "leaves no wall inside"
            if opening == bore
            else "with its keyway breaks through"
        )
        text = "bore = {bore:g} mm {cause} the {name} of {limit:.1f} mm. Use a smaller bore or more teeth."
        raise InputError(text, "bore", bore=bore, cause=cause, name=name, limit=limit)


def _hub(
    form: ToothForm, spec: SprocketBodyKeys, bore: float, opening: float, least_length: float, calc: Calculation
) -> tuple[str, float, float]:
    room = rounded_down(form.shroud_diameter, 1 if form.shroud_diameter > 10 else 0.5)
    hub = spec.hub
    if hub == "auto":
        has_room = room >= opening + max(0.2 * bore, 2 * _THINNEST) or spec.hub_diameter or spec.hub_length
        hub = "one-sided" if has_room else "plate"
        if not has_room:
            calc.warn("No hub round this bore would clear the chain, so the sprocket is a plate.")
    calc.state("Hub", hub, key="hub")
    if hub == "plate":
        return hub, 0.0, calc.result("length", form.rim_width, "mm")
    wanted = rounded_up(max(1.6 * bore + 6, opening + 0.5 * bore), 5)
    if spec.bolt_circle:
        wanted = min(
            wanted, max(rounded_up(opening + 0.3 * bore), rounded_down(spec.bolt_circle - 2.4 * bolt_hole(spec)))
        )
    diameter = spec.hub_diameter or min(wanted, room)
    if diameter < opening + 2 * _THINNEST:
        culprit = "hub_diameter" if spec.hub_diameter else "bore"
        cause = (
            "{culprit} = {value:g} mm leaves no wall: the bore opens to {opening:.1f} mm in a hub of {diameter:g} mm."
        )
        cure = "Use a smaller bore, a larger hub or a plate."
        raise InputError(
            cause,
            culprit,
            cure=cure,
            culprit=culprit,
            value=spec.hub_diameter or bore,
            opening=opening,
            diameter=diameter,
        )
    if diameter > form.gap.root_diameter - 2 * _THINNEST:
        cause = "hub_diameter = {diameter:g} mm reaches into the teeth. Use {room:g} mm or less."
        raise InputError(cause, "hub_diameter", diameter=diameter, room=room)
    length = spec.hub_length or max(usual_length(form, bore), rounded_up(least_length, 5))
    if length < form.rim_width + 1:
        cause = "hub_length = {length:g} mm does not stand out of the rim of {rim_width:.1f} mm."
        cure = "Use {rim_width2:g} mm or more, or a plate."
        raise InputError(
            cause,
            "hub_length",
            cure=cure,
            length=length,
            rim_width=form.rim_width,
            rim_width2=rounded_up(form.rim_width + 1),
        )
    calc.state("Hub diameter", diameter, "mm", symbol="d_h", key="hub_diameter")
    calc.state("Length through the bore", length, "mm", symbol="L", key="length")
    calc.check(
        "hub clears the chain",
        diameter,
        "mm",
        at_most=form.shroud_diameter,
        cure="use a smaller hub or more teeth",
        id="hub_clearance",
    )
    return hub, diameter, length


def _web(form: ToothForm, spec: SprocketBodyKeys, hub: float, rim: float, calc: Calculation) -> float:
    thickness = rounded_up(max(0.6 * form.width, 0.3 * form.rim_width, 4))
    possible = bool(hub) and form.rim_width - thickness >= 2 and rim - hub >= 30
    if spec.web and not possible:
        raise InputError("web needs a hub, a rim over 6 mm wide, and room between them. Leave it out.", "web")
    if not (spec.web if spec.web is not None else possible and rim - hub >= 2 * _LARGE and not spec.bolt_circle):
        return 0.0
    calc.state("Inner diameter of the rim", rim, "mm", symbol="d_r")
    return calc.state("Web thickness", thickness, "mm", symbol="s", key="web_thickness")


def bolt_hole(spec: SprocketBodyKeys) -> float:
    circle = spec.bolt_circle or 0
    return spec.bolt_hole or next(
        hole for top, hole in ((35, 4.5), (60, 6.6), (110, 9.0), (180, 11.0), (300, 13.5), (1e9, 17.5)) if circle <= top
    )


def _bolt_holes(form: ToothForm, spec: SprocketBodyKeys, hub: float, opening: float, calc: Calculation) -> HoleCircle:
    circle = spec.bolt_circle or 0
    count = spec.bolts or 6
    hole = bolt_hole(spec)
    fillet = 2 * hub_fillet(form)
    in_hub = bool(hub) and opening + hole + 4 <= circle <= min(hub, form.shroud_diameter) - hole - 8
    least = (hub + fillet if hub else opening + 4) + hole + 2 * _THINNEST
    most = form.shroud_diameter - hole - 2 * _THINNEST
    if not (in_hub or least <= circle <= most):
        cure = (
            Message("Use {least:g} to {most:g} mm.", least=rounded_up(least), most=rounded_down(most))
            if least + 1 <= most
            else "Use more teeth, or a plate."
        )
        cause = "bolt_circle = {circle:g} mm puts holes of {hole:g} mm into the hub, the bore or the rim. {advice}"
        raise InputError(cause, "bolt_circle", circle=circle, hole=hole, advice=cure)
    if circle * sin(pi / count) < hole + 2 * _THINNEST:
        cause = "bolts = {count} holes of {hole:g} mm run into each other. Use fewer or smaller ones."
        raise InputError(cause, "bolts", count=count, hole=hole)
    calc.state("Bolt holes", f"{count} × ⌀{hole:g} on ⌀{circle:g}")
    return HoleCircle(count, calc.result("bolt_hole", hole, "mm"), circle)


def hub_fillet(form: ToothForm) -> float:
    return 0.4 if form.chain.pitch < 10 else 1.0 if form.chain.pitch < 20 else 1.6


def _lightening_holes(
    form: ToothForm, spec: SprocketBodyKeys, inner: float, rim: float, calc: Calculation
) -> list[HoleCircle]:
    room = (rim - inner) / 2
    circle = rounded_down((rim + inner) / 2)
    count = spec.lightening_holes if spec.lightening_holes is not None else 6 if room >= _LARGE else 0
    if not count:
        return []
    diameter = rounded_down(min(0.6 * room, room - 16, 0.7 * circle * sin(pi / max(count, 2))))
    if diameter < 3:
        cause = "lightening_holes = {count} find no room between hub and rim. Use fewer, or none."
        raise InputError(cause, "lightening_holes", count=count)
    calc.state("Lightening holes", f"{count} × ⌀{diameter:g} on ⌀{circle:g}")
    return [HoleCircle(count, diameter, circle)]
