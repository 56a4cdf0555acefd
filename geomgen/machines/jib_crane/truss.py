"""The truss of a jib crane: its layout, the sections of its bars, and its figures."""

from dataclasses import dataclass
from itertools import pairwise
from math import inf
from string import ascii_uppercase

from geomgen.calc import Calculation, Message, formula
from geomgen.calc.display import figures
from geomgen.calc.records import Scalar
from geomgen.calc.sketches import Sketch
from geomgen.mechanics.hoisting_loads import fatigue_limit
from geomgen.mechanics.truss import Bar, Truss
from geomgen.parts.geometry import Point, circle
from geomgen.parts.views import View
from geomgen.standards.tables import Row, interpolated, table

STRUT_STRESS = 140.0  # MPa
_MOST_SLENDER = {True: 150.0, False: 300.0}  # for struts, and for ties
_THINNEST = 40.0  # the leg of the smallest angle worth welding


@formula("lam")
def slenderness(l: float, i: float) -> float:
    """Slenderness"""
    return l / i


@formula("sigma", "MPa")
def strut_stress(N: float, phi: float, A: float) -> float:
    """Stress of the strut, raised for buckling"""
    return N / (phi * 2 * A)


@formula("sigma", "MPa")
def tie_stress(N: float, A: float) -> float:
    """Stress of the tie"""
    return N / (2 * A)


def lay_out(radius: float, post: float, tip_height: float, panels: int, tail: float) -> tuple[Truss, list[str]]:
    """The truss, and the joints of its top chord. A is the lower bearing, B the upper, T the tip and W the tail."""
    tip = complex(radius, tip_height)
    letters = iter(ascii_uppercase[2:])
    joints: dict[str, Point] = {"A": 0j, "B": 1j * post, "T": tip}
    lower = ["A"]
    upper = ["B"]
    for step in range(1, panels):
        for chord in (lower, upper):
            root = joints[chord[0]]
            chord.append(next(letters))
            joints[chord[-1]] = root + (tip - root) * step / panels
    bars = [
        *pairwise([*upper, "T"]),
        *pairwise([*lower, "T"]),
        *zip(lower, upper, strict=True),
        *zip(upper, lower[1:], strict=False),
    ]
    if tail:
        joints["W"] = complex(-tail)
        bars += [("B", "W"), ("A", "W")]
    return Truss(joints, bars), [*upper, "T"]


@dataclass(frozen=True)
class _Member:
    bar: Bar
    length: float
    forces: tuple[float, ...]  # loaded and empty
    row: Row

    @property
    def tension(self) -> float:
        return max(0.0, *self.forces)

    @property
    def compression(self) -> float:
        return max(0.0, -min(self.forces))

    @property
    def slenderness(self) -> float:
        return slenderness(self.length, self.row.number("gyration_radius"))

    @property
    def factor(self) -> float:
        rows = table("buckling_factors")
        return interpolated(
            self.slenderness, *([row.number(name) for row in rows] for name in ("slenderness", "factor"))
        )

    @property
    def strut_stress(self) -> float:
        return strut_stress(self.compression, self.factor, self.row.number("area"))

    @property
    def tie_stress(self) -> float:
        return tie_stress(self.tension, self.row.number("area"))

    @property
    def most_slender(self) -> float:
        return _MOST_SLENDER[self.compression > 1]

    @property
    def swing(self) -> tuple[float, float]:
        """The greatest stress, and the least over the greatest."""
        greatest, least = sorted(self.forces, key=abs, reverse=True)
        return tie_stress(abs(greatest), self.row.number("area")), least / greatest if greatest else 0.0

    def fatigue_share(self, strength: float) -> float:
        """A force that never falls to nothing gets no credit for it."""
        stress, kappa = self.swing
        return stress / fatigue_limit(strength, min(kappa, 0.0), inf)

    def holds(self, limit: float, fatigue: float) -> bool:
        is_strong = self.strut_stress <= STRUT_STRESS and self.tie_stress <= limit
        return is_strong and self.slenderness <= self.most_slender and self.fatigue_share(fatigue) <= 1


def size_bars(
    truss: Truss, cases: list[dict[Bar, float]], limit: float, fatigue: float, calc: Calculation
) -> tuple[dict[Bar, str], float]:
    """Each bar's section, the lightest pair of angles that holds in every case; and the mass of all."""
    angles = sorted(
        (row for row in table("angles") if row.number("leg") >= _THINNEST), key=lambda row: row.number("area")
    )
    members = []
    for bar in truss.bars:
        options = [_Member(bar, truss.length(bar), tuple(case[bar] for case in cases), row) for row in angles]
        member = next((one for one in options if one.holds(limit, fatigue)), options[-1])
        members.append(member)
        calc.rests_on(member.row)
        calc.result(f"{''.join(bar)}.force", cases[0][bar], "N")
        calc.result(f"{''.join(bar)}.section", f"2 {member.row.text('name')}")
    header = "Bar", "Length, mm", "Loaded, kN", "Empty, kN", "Two angles", "Slenderness", "Stress, MPa"
    rows: list[tuple[Scalar, ...]] = [
        (
            "".join(m.bar),
            round(m.length),
            *(round(case[m.bar] / 1e3, 1) for case in cases),
            m.row.text("name"),
            round(m.slenderness),
            round(max(m.tie_stress, m.strut_stress)),
        )
        for m in members
    ]
    calc.table("Bars; tension is positive", header, rows)
    strut = max(members, key=lambda m: m.strut_stress)
    tie = max(members, key=lambda m: m.tie_stress)
    remark = "The strut that is used most is {names}, and the tie {names2}."
    calc.say(remark, names="".join(strut.bar), names2="".join(tie.bar))
    slender = calc.step(slenderness, l=strut.length, i=strut.row.number("gyration_radius"))
    nearest = min(table("buckling_factors"), key=lambda row: abs(row.number("slenderness") - slender))
    factor = calc.state("Buckling factor", strut.factor, symbol="phi", source=nearest)
    stress = calc.step(strut_stress, N=strut.compression, phi=factor, A=strut.row.number("area"))
    calc.check("struts", stress, "MPa", at_most=STRUT_STRESS, cure="use more panels", id="strut_stress")
    calc.check(
        "ties",
        calc.step(tie_stress, N=tie.tension, A=tie.row.number("area")),
        "MPa",
        at_most=limit,
        cure="use a taller post",
        id="tie_stress",
    )
    slim = max(members, key=lambda m: m.slenderness / m.most_slender)
    calc.check("slenderness", slim.slenderness, at_most=slim.most_slender, cure="use more panels", id="slenderness")
    tired = max(members, key=lambda m: m.fatigue_share(fatigue))
    stress, kappa = tired.swing
    label = Message("Stress of {names}, which is nearest to fatigue", names="".join(tired.bar))
    calc.state(label, stress, "MPa", symbol="sigma")
    most = calc.step(fatigue_limit, sigma_w=fatigue, kappa=min(kappa, 0.0), sigma_a=limit)
    calc.check("fatigue of the joints", stress, "MPa", at_most=most, cure="use a taller post", id="bar_fatigue")
    mass = sum(2 * m.row.number("mass") * m.length / 1e3 for m in members)
    return {m.bar: m.row.text("name") for m in members}, mass


def draw_truss(sketch: Sketch, truss: Truss) -> None:
    for start, end in truss.bars:
        sketch.line(truss.joints[start], truss.joints[end])
    for name, joint in truss.joints.items():
        sketch.pin(joint)
        sketch.label(joint, name)


def fields_figure(truss: Truss, outer: dict[str, Point]) -> View:
    sketch = Sketch(abs(truss.joints["T"]))
    fields = truss.fields(outer)
    draw_truss(sketch, truss)
    for joint, force in outer.items():
        is_hung = joint in "TW" or (joint == "B" and force.real < 0) or (joint == "A" and force.real < 0)
        sketch.force(truss.joints[joint], force, f"{figures(abs(force) / 1e3, 3)} kN", pulls=is_hung)
    for name in dict.fromkeys(fields.values()):
        sides = [side for side, field in fields.items() if field == name]
        if name.isdigit():
            sketch.label(sum(truss.joints[start] for start, _ in sides) / len(sides), name)
        else:
            start, end = sides[len(sides) // 2]
            sketch.label(
                (truss.joints[start] + truss.joints[end]) / 2 + 1j * truss.along(start, end) * sketch.sign, name
            )
    return sketch.view()


def cremona_figure(truss: Truss, outer: dict[str, Point]) -> View:
    """In kN, so that its dimension reads in kN."""
    fields = truss.fields(outer)
    points = {name: point / 1e3 for name, point in truss.cremona(outer).items()}
    size = max(abs(a - b) for a in points.values() for b in points.values())
    sketch = Sketch(size)
    letters = sorted(name for name in points if name.isalpha())
    sketch.polygon(*(points[name] for name in letters))
    for start, end in truss.bars:
        sketch.line(points[fields[start, end]], points[fields[end, start]], style="thin")
    crowds: dict[Point, list[str]] = {}
    for name in sorted(points, key=lambda name: (name.isdigit(), len(name), name)):
        near = next((point for point in crowds if abs(point - points[name]) < 0.02 * size), points[name])
        crowds.setdefault(near, []).append(name)
    left, right = (pick(points.values(), key=lambda point: point.real) for pick in (min, max))
    for point, names in crowds.items():
        sketch.draw(circle(point, 0.008 * size))
        outward = (point.real > right.real - 1e-6) - (point.real < left.real + 1e-6)
        sketch.label(point, ", ".join(names), outward)
    sketch.length(left, right, "bottom", "ΔFx, kN")
    return sketch.view()
