"""The bars of a jib crane's truss: each is the lightest pair of angles that holds, loaded and empty."""

from dataclasses import dataclass
from functools import cached_property, partial
from math import inf

from geomgen.calc import SCRATCH, Allowance, Calculation, Message
from geomgen.calc.records import Scalar
from geomgen.inputs.units import GRAVITY
from geomgen.machines.jib_crane import formulas as f
from geomgen.machines.jib_crane.figures import cremona_figure, fields_figure
from geomgen.machines.jib_crane.layout import DataLines, JibCrane
from geomgen.mechanics.hoisting_loads import fatigue_limit
from geomgen.standards.duty import duty_group
from geomgen.standards.tables import Row, factor_at, table

_GROUPS = {"light": "M3", "medium": "M5", "heavy": "M7"}
_TIE_STRESS = {"light": 170.0, "medium": 170.0, "heavy": 140.0}  # MPa
_STRUT_STRESS = 140.0  # MPa
_SLENDEREST_STRUT = 150.0
_SLENDEREST_TIE = 300.0
_LEAST_LEG = Allowance("Leg of the smallest angle that is worth welding", 40)


@dataclass(frozen=True)
class _Member:
    name: str
    length: float
    loaded: float  # tension is positive
    empty: float
    angle: Row

    @property
    def area(self) -> float:
        return self.angle.number("area")

    @property
    def tension(self) -> float:
        return max(0.0, self.loaded, self.empty)

    @property
    def compression(self) -> float:
        return max(0.0, -self.loaded, -self.empty)

    @property
    def slenderness(self) -> float:
        return f.slenderness(self.length, self.angle.number("gyration_radius"))

    @property
    def most_slender(self) -> float:
        return _SLENDEREST_STRUT if self.compression > 1 else _SLENDEREST_TIE

    @cached_property
    def buckling(self) -> tuple[float, Row]:
        return factor_at("buckling_factors", "slenderness", self.slenderness)

    @property
    def strut_stress(self) -> float:
        return f.strut_stress(self.compression, self.buckling[0], self.area)

    @property
    def tie_stress(self) -> float:
        return f.tie_stress(self.tension, self.area)

    @property
    def swing(self) -> tuple[float, float]:
        """The greatest stress, and the least over it. A force that never falls to nothing gets no credit for that."""
        greatest, least = sorted((self.loaded, self.empty), key=abs, reverse=True)
        return f.tie_stress(abs(greatest), self.area), min(least / greatest, 0.0) if greatest else 0.0

    def fatigue_share(self, strength: float) -> float:
        stress, kappa = self.swing
        return stress / fatigue_limit(strength, kappa, inf)

    def holds(self, limit: float, fatigue: float) -> bool:
        return (
            self.slenderness <= self.most_slender
            and self.tie_stress <= limit
            and self.fatigue_share(fatigue) <= 1
            and self.strut_stress <= _STRUT_STRESS
        )

    def table_row(self) -> tuple[Scalar, ...]:
        forces = round(self.loaded / 1e3, 1), round(self.empty / 1e3, 1)
        stress = max(self.tie_stress, self.strut_stress)
        return self.name, round(self.length), *forces, self.angle.text("name"), round(self.slenderness), round(stress)


def design_truss(crane: JibCrane, calc: Calculation) -> DataLines:
    """Gives each bar's force and section."""
    calc.section("Truss")
    calc.say(
        "The crane's own weight lies evenly along the top chord, as far as its moment says; the rest is on the post."
    )
    caption = "The forces at the joints, and the fields between them"
    calc.figure(caption, partial(fields_figure, crane.truss, crane.loaded))
    caption = "Cremona diagram under load: a bar's force runs between its two fields"
    calc.figure(caption, partial(cremona_figure, crane.truss, crane.loaded))
    limit = calc.state("Permissible stress of ties", _TIE_STRESS[crane.spec.duty], "MPa", symbol="sigma_p")
    row = duty_group(_GROUPS[crane.spec.duty]).fatigue_row
    label = Message("Fatigue strength of a welded joint in group {name}, notch case K3", name=row.text("name"))
    fatigue = calc.state(label, row.number("k3"), "MPa", symbol="sigma_w", source=row)
    members = _lightest_members(crane, limit, fatigue)
    data = []
    for member in members:
        calc.rests_on(member.angle)
        calc.result(f"{member.name}.force", member.loaded, "N")
        section = calc.result(f"{member.name}.section", f"2 {member.angle.text('name')}")
        data.append((member.name, f"{member.loaded / 1e3:+.1f} kN, {section}"))
    header = "Bar", "Length, mm", "Loaded, kN", "Empty, kN", "Two angles", "Slenderness", "Stress, MPa"
    calc.table("Bars; tension is positive", header, (member.table_row() for member in members))
    calc.list_proportions(_LEAST_LEG)
    _check_worst(members, limit, fatigue, calc)
    mass = sum(2 * member.angle.number("mass") * member.length / 1e3 for member in members)
    weight = GRAVITY * calc.state("Mass of the bars", mass, "kg", key="truss_mass")
    cure = "give a larger own_weight"
    calc.check("bars within the own weight", weight, "N", at_most=crane.own_weight, cure=cure, id="own_weight")
    return data


def _lightest_members(crane: JibCrane, limit: float, fatigue: float) -> list[_Member]:
    """A bar for which no angle will do gets the heaviest."""
    truss = crane.truss
    loaded = truss.forces(crane.loaded)
    empty = truss.forces(crane.outer_forces(crane.block))
    angles = [row for row in table("angles") if row.number("leg") >= _LEAST_LEG]
    angles.sort(key=lambda row: row.number("area"))

    def holding(member: _Member, trial: Calculation) -> _Member:
        trial.prefer(member.holds(limit, fatigue) or member.angle is angles[-1], "the bar holds")
        return member

    members = []
    for bar in truss.bars:
        made_of = partial(_Member, "".join(bar), truss.length(bar), loaded[bar], empty[bar])
        members.append(SCRATCH.choose(map(made_of, angles), holding))
    return members


def _check_worst(members: list[_Member], limit: float, fatigue: float, calc: Calculation) -> None:
    strut = max(members, key=lambda member: member.strut_stress)
    tie = max(members, key=lambda member: member.tie_stress)
    calc.say("The strut that is used most is {strut}, and the tie {tie}.", strut=strut.name, tie=tie.name)
    calc.step(f.slenderness, l=strut.length, i=strut.angle.number("gyration_radius"))
    factor, row = strut.buckling
    calc.state("Buckling factor", factor, symbol="phi", source=row)
    stress = calc.step(f.strut_stress, N=strut.compression, phi=factor, A=strut.area)
    calc.check("struts", stress, "MPa", at_most=_STRUT_STRESS, cure="use more panels", id="strut_stress")
    stress = calc.step(f.tie_stress, N=tie.tension, A=tie.area)
    calc.check("ties", stress, "MPa", at_most=limit, cure="use a taller post", id="tie_stress")
    slim = max(members, key=lambda member: member.slenderness / member.most_slender)
    calc.check("slenderness", slim.slenderness, at_most=slim.most_slender, cure="use more panels", id="slenderness")
    tired = max(members, key=lambda member: member.fatigue_share(fatigue))
    stress, kappa = tired.swing
    calc.state(Message("Stress of {bar}, which is nearest to fatigue", bar=tired.name), stress, "MPa", symbol="sigma")
    most = calc.step(fatigue_limit, sigma_w=fatigue, kappa=kappa, sigma_a=limit)
    calc.check("fatigue of the joints", stress, "MPa", at_most=most, cure="use a taller post", id="bar_fatigue")
