"""The keys that both brakes have, and the lining: its range of friction, its pressure and its gap."""

from dataclasses import dataclass
from typing import Literal

from geomgen.calc import Calculation, Message, rounded_up
from geomgen.calc.choices import named_row
from geomgen.components.brakes.drum import RUNOUT
from geomgen.components.brakes.formulas import least_gap
from geomgen.errors import InputError
from geomgen.inputs.keys import key
from geomgen.inputs.spec import Table
from geomgen.inputs.types import Inertia, Length, Number, Seconds, Speed, Stress, Torque
from geomgen.standards.tables import Row

AIR = 30.0  # °C
PEAK = 2.0  # a stop at the greatest friction is rare and short, and may load a part to this many times its permissible
_SCATTER = 1.25  # the greatest friction over the least, for any lining
# The table's 0.2 is that of a glazed or faded lining. Makers reckon with 0.4, and this is a quarter less.
_LEAST_MOULDED = 0.3


class BrakeKeys(Table):
    drum_diameter: Length | None = key("Drum diameter; chosen if left out", None, symbol="D", least=100, most=1600)
    lining: Literal["moulded", "woven", "wood", "steel"] = key("Lining; steel is none, on a band", "moulded")
    friction: Number | None = key(
        "Least friction of the lining, for the torque; by its kind", None, symbol="f", least=0.05, most=0.7
    )
    greatest_friction: Number | None = key(
        "Greatest friction, for self-locking and strength; by its kind", None, symbol="f_max", least=0.05, most=0.9
    )
    service: Literal["holding", "lowering"] = key("Whether it only stops and holds, or slips to lower", "holding")
    lowering_time: Seconds | None = key(
        "How long one lowering takes; a hoist's whole lift, or else 30 s", None, symbol="t_l", least=1, most=7200
    )
    permissible_pressure: Stress | None = key("Permissible pressure; by the lining", None, least=0.05, most=5)
    gap: Length | None = key("Radial gap when released; by the drum", None, symbol="epsilon", least=0.2, most=5)
    linkage_efficiency: Number = key("Efficiency of the linkage", 0.9, symbol="eta", least=0.5, most=1)
    bore: Length | None = key("Bore of the drum; chosen if left out", None, least=10, most=300)
    stops_per_hour: Number | None = key("Stops an hour, for the drum's temperature", None, symbol="z", most=3600)
    inertia: Inertia | None = key("Inertia that is stopped, at the brake's shaft", None, symbol="J", most=1e5)

    def check(self) -> None:
        if self.lowering_time and self.service != "lowering":
            raise InputError("lowering_time is for a brake that slips. Set service to lowering.", "lowering_time")


class LoneBrakeKeys(Table):
    """What a machine would know for its brake."""

    speed: Speed | None = key("Speed of the drum, for its rim and its heat", None, symbol="n", most=6000)
    load_torque: Torque | None = key(
        "Torque of a load that drives the drum, for the heat; if left out none, or 2/3 of the torque in lowering",
        None,
        symbol="M_l",
        most=1e5,
    )


def need_both_for_heat(keys: BrakeKeys) -> None:
    """A lone brake has no machine to tell it either."""
    if (keys.stops_per_hour is None) != (keys.inertia is None):
        name = "inertia" if keys.inertia is None else "stops_per_hour"
        raise InputError("{name} is missing: heating needs both stops_per_hour and inertia. Add it.", name, name=name)


@dataclass(frozen=True)
class Friction:
    least: float
    greatest: float


@dataclass(frozen=True)
class Lining:
    kind: str
    friction: Friction


def lining_row(keys: BrakeKeys) -> Row:
    return named_row("linings", keys.lining, "lining")


def design_lining(keys: BrakeKeys, calc: Calculation) -> Lining:
    row = lining_row(keys)
    top = keys.greatest_friction or row.number("greatest_friction")
    if keys.friction is None:
        usual = max(row.number("least_friction"), _LEAST_MOULDED * (keys.lining == "moulded"))
        why = Message("the low end for a {lining} lining", lining=keys.lining)
        least = calc.assume("Least friction", usual, symbol="f", why=why, key="friction")
    else:
        least = calc.state("Least friction", keys.friction, symbol="f", source="given", key="friction")
    if keys.friction or keys.greatest_friction:
        cure = "give a lower friction, or the greatest_friction of your lining"
        calc.of("brake-lining").check("friction within its range", least, at_most=top, cure=cure, id="friction_range")
    greatest = max(top, least if keys.greatest_friction else _SCATTER * least)
    source = "given" if keys.greatest_friction else row if greatest == top else "a quarter above the least"
    calc.state("Greatest friction", greatest, symbol="f_max", source=source, key="greatest_friction")
    return Lining(keys.lining, Friction(least, greatest))


def lining_pressure(keys: BrakeKeys, calc: Calculation) -> float:
    row = lining_row(keys)
    listed = row.number(f"{keys.service}_pressure")
    return keys.permissible_pressure or calc.state("Permissible pressure", listed, "MPa", symbol="p_p", source=row)


def release_gap(keys: BrakeKeys, diameter: float, usual: float, source: str | Row, calc: Calculation) -> float:
    rise = lining_row(keys).number("greatest_temperature") - AIR
    least = calc.step(least_gap, D=diameter, Delta=rise, e=RUNOUT(diameter))
    if keys.gap:
        calc.check("gap of the hot drum", keys.gap, "mm", at_least=least, cure="use a larger gap", id="gap")
        return calc.result("gap", keys.gap, "mm")
    gap = max(usual, rounded_up(least, 0.1))
    source = source if gap == usual else "rounded up"
    return calc.state("Gap when released", gap, "mm", symbol="epsilon", source=source, key="gap")
