"""The load that a forged hook is rated for in its duty: from DIN 15400, or by likeness to a hook that it lists."""

from geomgen.calc import Calculation, Message, formula
from geomgen.elements.hook import checks
from geomgen.elements.hook.checks import Trapezoid
from geomgen.mechanics.hoisting_loads import LEAST_DYNAMIC_FACTOR, Loading
from geomgen.standards.hooks import rated_load
from geomgen.standards.tables import Row, cached, table

_TAPER = 0.4  # a tabled section's outer width over its inner
_ROUNDING = 1.02  # the ratings are round masses, so a load in round kN may be a little more


@formula("Q_e", "N")
def counted_load(Q: float, psi: float, psi_0: float) -> float:
    """Load that counts, where the rating allows for the dynamic factor psi_0"""
    return Q * psi / psi_0


@formula("Q_r", "N")
def rating_by_stress(Q: float, sigma_r: float, sigma: float) -> float:
    """Rated load, at which this hook has that stress"""
    return Q * sigma_r / sigma


def tabled_sections(kind: str, row: Row) -> tuple[Trapezoid, Trapezoid]:
    """The main section and the bottom one."""
    columns = (("h1", "b1"), ("h2", "b2")) if kind == "single" else (("h", "b1"),) * 2
    main, bottom = (Trapezoid(row.number(h), row.number(b), round(_TAPER * row.number(b), 1)) for h, b in columns)
    return main, bottom


@cached
def _stress_per_newton(kind: str, row: Row) -> float:
    """In the inner fibre of a tabled hook; a ramshorn's slings are at 45°."""
    beam = checks.curved(tabled_sections(kind, row)[0], row.number("a1"), page := Calculation())
    return beam.opened_by(checks.HORN_SHARE if kind == "ramshorn" else 1.0, page)


def tabled_rating(number: str, grade: str, loading: Loading, calc: Calculation) -> float:
    rating, row = rated_load(number, grade, loading.duty.number)
    label = Message("Rated load in {name}, DIN 15400", name=loading.duty.name)
    return calc.state(label, rating, "N", source=row, key="rated_load")


def own_rating(
    kind: str, depth: float, grade: str, load: float, stress: float, loading: Loading, calc: Calculation
) -> float:
    """A hook that has `stress` under `load` may be stressed as highly as the rated hook of the nearest depth."""
    like = "ramshorn" if kind == "ramshorn" else "single"
    group = loading.duty
    rows = table(f"hooks_{like}")
    rated = [row for row in rows if rated_load(row.text("name"), grade, group.number)[0]] or rows
    nearest = min(rated, key=lambda row: abs(row.number("h1" if like == "single" else "h") - depth))
    rating, source = rated_load(nearest.text("name"), grade, group.number)
    calc.rests_on(nearest)
    label = Message(
        "Rated load of the {like} hook No. {name} in {name2}, DIN 15400",
        like=like,
        name=nearest.text("name"),
        name2=group.name,
    )
    calc.state(label, rating, "N", source=source)
    most = calc.state("Its stress under that load", rating * _stress_per_newton(like, nearest), "MPa", symbol="sigma_r")
    return calc.step(rating_by_stress, "rated_load", Q=load, sigma_r=most, sigma=stress)


def check_rating(load: float, rating: float, loading: Loading, calc: Calculation) -> None:
    if loading.dynamic_factor > LEAST_DYNAMIC_FACTOR:
        load = calc.step(counted_load, Q=load, psi=loading.dynamic_factor, psi_0=LEAST_DYNAMIC_FACTOR)
    cure = "use a larger hook or a higher strength class"
    calc.check("load", load, "N", at_most=_ROUNDING * rating, cure=cure, id="load")
