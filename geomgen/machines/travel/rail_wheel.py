"""A flanged crane wheel on its rail, to FEM 1.001."""

from dataclasses import dataclass

from geomgen.calc import Calculation, Message, formula, rounded_down, rounded_up
from geomgen.calc.choices import named_row
from geomgen.components.keyed_hubs import Hub
from geomgen.errors import InputError
from geomgen.machines.travel.spec import TravelSpec
from geomgen.mechanics.motion import rolling_speed
from geomgen.parts.materials import material
from geomgen.parts.outlines import Corner
from geomgen.parts.part import Part
from geomgen.parts.surfaces import Surface, Tolerance
from geomgen.parts.turned import Turned
from geomgen.standards.duty import Duty
from geomgen.standards.tables import Row, interpolated, table

FEM = "FEM 1.001"
_STEELS = ((800, "42CrMo4"), (700, "C60"), (600, "C45"), (0, "GE300"))  # from this tensile strength on


@formula("P_m", "N", FEM)
def mean_wheel_load(P_max: float, P_min: float) -> float:
    """Mean wheel load"""
    return (2 * P_max + P_min) / 3


@formula("b", "mm", FEM)
def useful_width(k: float, r: float) -> float:
    """Useful width of a crowned rail"""
    return k - 4 * r / 3


@formula("p", "MPa", FEM)
def wheel_pressure(P_m: float, b: float, D: float) -> float:
    """Pressure on the rail"""
    return P_m / (b * D)


@formula("p_p", "MPa", FEM)
def permissible_pressure(P_L: float, c1: float, c2: float) -> float:
    """Permissible pressure"""
    return P_L * c1 * c2


@dataclass(frozen=True)
class RailWheel:
    diameter: float
    rail: Row
    tread: float
    strength: float

    @property
    def flange_diameter(self) -> float:
        row = min(table("crane_wheels"), key=lambda row: abs(row.number("diameter") - self.diameter))
        return self.diameter + row.number("flange_diameter") - row.number("diameter")

    @property
    def width(self) -> float:
        return self.tread + 2 * rounded_up(max(15.0, 10 + self.diameter / 50))

    @property
    def under_rim(self) -> float:
        return rounded_down(0.86 * self.diameter - 20, 5)

    @property
    def steel(self) -> str:
        return next(name for least, name in _STEELS if self.strength >= least)

    def hub_length(self, hub: Hub) -> float:
        return self.width + rounded_up(max(10.0, hub.length - self.width), 2)

    def part(self, hub: Hub) -> Part:
        length = self.hub_length(hub)
        middle = length / 2
        tread = self.diameter / 2
        crest = self.flange_diameter / 2
        taper = rounded_up((crest - tread) / 7)
        radius = self.rail.number("corner_radius") - 1
        running = Surface(
            "tread",
            fit="h9",
            roughness=3.2,
            tolerances=(Tolerance("runout", max(0.1, round(self.diameter / 4000, 2)), ("A",)),),
        )
        right = [(self.width / 2, crest, 2.0), (self.tread / 2 + taper, crest, 2.0), (self.tread / 2, tread, radius)]
        rim = [
            Corner(middle + x, y, fillet=fillet) for x, y, fillet in (*right, *((-x, y, r) for x, y, r in right[::-1]))
        ]
        rim[2] = Corner(rim[2].x, tread, running, fillet=radius)
        profile = hub.at_least(length).profile(rim, self.under_rim)
        data = ("Rail", f"DIN 536 {self.rail.text('name')}"), ("Least tensile strength", f"{self.strength:g} MPa")
        notes = ("Driven wheels of one machine are turned to the same diameter.",)
        return Part(
            "wheel",
            "Crane wheel",
            Turned(profile, hub_keyways=hub.keyways),
            material(self.steel, (0.33, 0.47, 0.62)),
            notes=notes,
            table=data,
        )


def choose_wheel(spec: TravelSpec, mean: float, duty: Duty, calc: Calculation) -> RailWheel:
    rails = [named_row("crane_rails", spec.rail, "rail")] if spec.rail else table("crane_rails")
    sizes = [spec.wheel_diameter] if spec.wheel_diameter else [row.number("diameter") for row in table("crane_wheels")]
    # A rail of our choosing stays in proportion to its wheel.
    options = [
        (size, rail) for size in sizes for rail in rails if rail is rails[0] or rail.number("head_width") <= size / 5.5
    ]

    def holds(size: float, rail: Row, page: Calculation) -> bool:
        page.state("Wheel", size, "mm", symbol="D", key="wheel_diameter")
        page.state("Rail", rail.text("name"), source=rail, key="rail")
        width = page.step(useful_width, k=rail.number("head_width"), r=rail.number("corner_radius"))
        speed = page.step(rolling_speed, "wheel_speed", v=spec.speed, d=size)
        rows = table("wheel_speed_factors")
        by_speed = interpolated(speed, [row.number("speed") for row in rows], [row.number("factor") for row in rows])
        page.state(
            "Speed factor", by_speed, symbol="c_1", source=min(rows, key=lambda row: abs(row.number("speed") - speed))
        )
        label = Message("Factor of group {name}", name=duty.name)
        by_duty = page.state(label, duty.row.number("wheel_factor"), symbol="c_2", source=duty.row)
        grade = [
            row for row in table("wheel_pressures") if row.number("tensile_strength") <= spec.wheel_strength + 1e-6
        ][-1]
        limit = page.step(
            permissible_pressure,
            P_L=page.state("Limiting pressure", grade.number("pressure"), "MPa", symbol="P_L", source=grade),
            c1=by_speed,
            c2=by_duty,
        )
        pressure = page.step(wheel_pressure, "wheel_pressure", P_m=mean, b=width, D=size)
        return page.of("wheel").check(
            "wheel pressure",
            pressure,
            "MPa",
            at_most=limit,
            cure="use larger, harder or more wheels, or a wider rail",
            id="wheel_pressure",
        )

    size, rail = next((option for option in options if holds(*option, Calculation())), options[-1])
    if not holds(size, rail, calc) and not (spec.wheel_diameter or spec.rail):
        cause = "load is too much for wheels of {size:g} mm, where the table ends. Use 8 wheels, or harder ones."
        raise InputError(cause, "load", size=size)
    play = calc.assume(
        "Play between the flanges",
        30.0 if spec.machine == "bridge" else 15.0,
        "mm",
        why=Message("usual for a {machine}", machine=spec.machine),
    )
    return RailWheel(size, rail, rail.number("head_width") + play, spec.wheel_strength)
