"""One chain on one pair of sprockets: layout, forces and checks."""

from dataclasses import dataclass
from math import acos, cos, radians, tau
from typing import Any

from geomgen.calc import Calculation
from geomgen.machines.chain_drive.layout import ChainLayout, further_names, lay_out
from geomgen.machines.chain_drive.spec import ChainDriveSpec
from geomgen.mechanics.chains import formulas, power_rating
from geomgen.mechanics.chains.power_rating import speed_for_teeth
from geomgen.mechanics.motion import tangential_force, torque_from_power
from geomgen.standards import chains
from geomgen.standards.chains import Chain

_SAG = 0.02
_RATIO_ERROR = 3.0
_DISTANCE_ERROR = 0.05  # of the centre distance wanted, where the links are given too


@dataclass(frozen=True)
class Rating:
    chain: Chain
    teeth: tuple[int, int]
    layout: ChainLayout
    speed: float
    torque: float
    pull: float  # the total
    shaft_load: float
    safety: float
    pressure: float
    rated_power: float
    life: float
    failures: int
    shortfall: float  # the largest, as a share of its limit, among the checks of strength and life


def rated_sprocket(spec: ChainDriveSpec, z1: int, z2: int) -> tuple[int, float]:
    """The teeth and the speed of the smallest sprocket that carries power."""
    teeth = min(z1, z2, *(one.teeth for one in spec.sprockets if one.type == "sprocket"))
    return teeth, spec.speed * z1 / teeth


def top_speed(spec: ChainDriveSpec, z1: int, z2: int) -> float:
    """Of the chain, by the fewest teeth in its loop and by its lubrication."""
    fewest = min(z1, z2, *(one.teeth for one in spec.sprockets))
    oiled_to = chains.lubrication_factor(spec.lubrication, 0.0)[1]
    return min(oiled_to, speed_for_teeth(fewest))


def rate(spec: ChainDriveSpec, chain: Chain, z1: int, z2: int, calc: Calculation, *, is_trial: bool = False) -> Rating:
    """A trial leaves out what only the report needs."""
    row = chain.row
    p = chain.pitch
    small, fastest = rated_sprocket(spec, z1, z2)
    assert row
    calc.section("Speeds")
    ratio = calc.step(formulas.ratio, "ratio", z1=z1, z2=z2)
    calc.step(formulas.driven_speed, "driven.speed", n1=spec.speed, i=ratio)
    if wanted := spec.wanted_ratio:
        calc.check(
            "ratio error",
            abs(100 * (ratio / wanted - 1)),
            "%",
            at_most=_RATIO_ERROR,
            cure="choose other teeth",
            id="ratio_error",
        )
    v = calc.step(formulas.chain_speed, "chain_speed", z1=z1, p=p, n1=spec.speed)
    cure = "use a smaller pitch, more teeth or better lubrication"
    calc.of("chain").check("chain speed", v, "m/s", at_most=top_speed(spec, z1, z2), cure=cure, id="chain_speed")
    calc.step(formulas.speed_variation, "speed_variation", z=small)
    calc.step(formulas.peak_acceleration, p=p, n=fastest)

    calc.section("Layout")
    layout = lay_out(spec, p, z1, z2, calc)
    span = _check_layout(spec, layout, p, calc)

    calc.section("Forces")
    moment = calc.step(torque_from_power, "driver.torque", symbol="T_1", P=spec.power, n=spec.speed)
    pull = calc.step(tangential_force, "pull", label="Pull", T=moment, d=2 * layout.wheel("driver").radius)
    q = calc.state("Mass of the chain", row.number("mass"), "kg/m", symbol="q", source=row)
    centrifugal = calc.step(formulas.centrifugal_pull, "centrifugal_pull", q=q, v=v)
    sag = calc.state("Sag of the slack span", _SAG * span, "mm", symbol="f", source="2 % of the span", key="sag")
    hanging = calc.step(formulas.sag_pull, "sag_pull", q=q, l=span, theta=acos(abs(cos(spec.incline))), f=sag)
    total = calc.step(
        formulas.total_pull, "total_pull", C_A=spec.application_factor, F_t=pull, F_c=centrifugal, F_G=hanging
    )
    on_shaft = calc.step(formulas.shaft_load, "shaft_load", C_A=spec.application_factor, F_t=pull, F_G=hanging)

    calc.section("Strength and life")
    calc, earlier = calc.of("chain"), len(calc.checks)
    cranked = calc.state("Factor for a cranked link", 0.8 if layout.links % 2 else 1.0, symbol="K_o")
    breaking = calc.state(
        "Breaking load" + ", times K_o" * (layout.links % 2),
        cranked * row.number("breaking_load"),
        "N",
        symbol="F_B",
        source=row,
        key="breaking_load",
    )
    safety = calc.step(formulas.breaking_safety, "breaking_safety", F_B=breaking, F=total)
    cure = "use a larger chain or more strands"
    calc.check("breaking safety", safety, at_least=spec.breaking_safety, cure=cure, id="breaking_safety")
    power = calc.step(power_rating.design_power, "design_power", C_A=spec.application_factor, P=spec.power)
    rated = power_rating.check_rating(chain, small, fastest, power, calc, cranked)
    life = power_rating.record_life(
        rated,
        power,
        calc,
        pitch=p,
        centre_distance=layout.centre_distance,
        chain_speed=v,
        lubrication=spec.lubrication,
        sprockets_factor=calc.step(formulas.sprocket_factor, x=len(layout.loop.wheels)),
    )
    wanted_life = spec.life
    if (climbing := formulas.climbing_wear(max(z1, z2))) < power_rating.RATED_WEAR:
        remark = "A worn chain climbs the large sprocket from {climbing:.2g} % on, which ends its life."
        calc.say(remark, climbing=climbing)
        rate = life / power_rating.RATED_WEAR
        life = calc.step(formulas.hours_to, symbol="L_h", label="Hours until it climbs", t=rate, J=climbing)
        if "life" not in spec.model_fields_set:  # the published rating decides, whatever the large sprocket
            label = "Life of a chain at its rating"
            rate = spec.life / power_rating.RATED_WEAR
            wanted_life = calc.step(formulas.hours_to, symbol="L_min", label=label, t=rate, J=climbing)
    cure = "use a larger chain, more strands or better lubrication"
    calc.check("life", calc.result("life", life, "h"), "h", at_least=wanted_life, cure=cure, id="life")
    method, method_row = chains.lubrication_method(p, v)
    calc.state("Lubrication needed", method, source=method_row, key="lubrication")

    if spec.method == "joint-pressure" or not is_trial:
        _joint_pressure(spec, chain, (z1, z2), layout, v, total, cranked, calc)
    return Rating(
        chain,
        (z1, z2),
        layout,
        speed=v,
        torque=moment,
        pull=total,
        shaft_load=on_shaft,
        safety=safety,
        pressure=formulas.joint_pressure(total, row.number("joint_area")),
        rated_power=rated,
        life=life,
        failures=sum(not check.ok for check in calc.checks),
        shortfall=max(0.0, *(-check.margin for check in calc.checks[earlier:])),
    )


def _joint_pressure(
    spec: ChainDriveSpec,
    chain: Chain,
    teeth: tuple[int, int],
    layout: ChainLayout,
    speed: float,
    pull: float,
    cranked: float,
    calc: Calculation,
) -> None:
    """The course's calculation, after DIN 8195."""
    row = chain.row
    p = chain.pitch
    small = min(teeth)
    assert row
    calc.section("Joint pressure")
    area = calc.state("Bearing area of a joint", row.number("joint_area"), "mm2", symbol="A", source=row)
    pressure = calc.step(formulas.joint_pressure, "joint_pressure", F=pull, A=area)
    guide, guide_row = chains.guide_pressure(speed, small)
    path, path_row = chains.friction_path_factor(layout.centre_distance / p, max(teeth) / small)
    oiling, _, oiling_row = chains.lubrication_factor(spec.lubrication, speed)
    calc.state("Guide value of the joint pressure", guide, "MPa", symbol="p_0", source=guide_row)
    calc.state("Wear factor, by a/p and the ratio", path, symbol="K_w", source=path_row)
    factors: dict[str, Any] = {
        "K_p": calc.state("Lubrication factor", oiling, symbol="K_p", source=oiling_row),
        "K_L": calc.state("Factor for the chain's type", 0.5 if chain.is_bush_chain else 1.0, symbol="K_L"),
        "K_t": calc.step(formulas.life_factor, L_h=spec.life),
        "K_x": formulas.sprocket_factor(len(layout.loop.wheels)),
    }
    permissible = calc.step(formulas.permissible_pressure, "permissible_pressure", p0=guide, K_w=path, **factors)
    if spec.method == "joint-pressure":
        cure = "use a larger chain, more strands or more teeth"
        calc.check("joint pressure", pressure, "MPa", at_most=permissible, cure=cure, id="joint_pressure")
    else:
        calc.say('The rating decides, and not this pressure. Set method = "joint-pressure" to hold the chain to both.')

    calc.section("For a maker's rating chart")
    calc.say("To compare with a chart for 19 teeth, enter it with this power at the small sprocket's speed.")
    factors |= {
        "K_z": calc.step(formulas.teeth_factor, z=small),
        "K_a": calc.step(formulas.distance_factor, a=layout.centre_distance, p=p),
    }
    calc.step(formulas.chart_power, "chart_power", C_A=spec.application_factor, P=spec.power, K_o=cranked, **factors)


def _check_layout(spec: ChainDriveSpec, layout: ChainLayout, pitch: float, calc: Calculation) -> float:
    """Returns the longest free span."""
    span = max(span.length for span in layout.loop.spans) if spec.sprockets else layout.centre_distance
    calc.check(
        "span in pitches",
        span / pitch,
        at_most=80,
        cure="shorten the centre distance, use a larger pitch or add an idler",
        id="span",
    )
    if spec.links and spec.centre_distance and not spec.sprockets:
        calc.check(
            "links suit the centre distance",
            abs(layout.centre_distance - spec.centre_distance),
            "mm",
            at_most=max(pitch, _DISTANCE_ERROR * spec.centre_distance),
            cure="leave out links or centre_distance",
            id="centre_distance",
        )
    wrap = min(layout.wrap("driver"), layout.wrap("driven"))
    calc.check(
        "wrap",
        wrap,
        "rad",
        at_least=radians(90 if spec.sprockets else 120),
        cure="lengthen the centre distance",
        id="wrap",
    )
    for name, one in zip(further_names(spec), spec.sprockets, strict=True):
        least = one.teeth / 4 if one.type == "sprocket" else 1
        calc.within(name).check(
            "teeth in mesh",
            layout.wrap(name) / tau * one.teeth,
            at_least=least,
            cure="move it farther into the chain",
            id="teeth_in_mesh",
        )
    if abs(cos(spec.incline)) < 0.5 - 1e-9 and not any(one.type == "tensioner" for one in spec.sprockets):
        calc.warn("The drive is steeper than 60°, so it needs a tensioner.")
    return span
