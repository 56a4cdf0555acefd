"""The kind `duty`, and the duty keys that the other kinds share."""

from typing import ClassVar

from geomgen.calc import Calculation, Message, formula
from geomgen.calc.choices import without_effect
from geomgen.errors import InputError
from geomgen.inputs.keys import key
from geomgen.inputs.spec import Spec, Table
from geomgen.inputs.types import Hours, Load, Number, Percent, Text
from geomgen.inputs.units import GRAVITY
from geomgen.mechanics.duty import GROUP_HELP, RULES_HELP, design_duty, state_amplifying_factor
from geomgen.parts.part import Part
from geomgen.registry import LIFTING_CAUTION, Kind
from geomgen.standards.duty import Rules, grid_cell

_CRANE_CYCLES = (1.6e4, 3.2e4, 6.3e4, 1.25e5, 2.5e5, 5e5, 1e6, 2e6, 4e6)  # upper limits of C0 to C8
_CRANE_SPECTRA = (0.063, 0.125, 0.25, 0.5)  # of Q0 to Q3


class LoadLevel(Table):
    load: Percent = key("Load, as a share of the greatest", least=0, most=100)
    time: Percent = key("Share of the running time spent at it", most=100)


class DutySpec(Spec):
    """The duty group of a hoisting mechanism, and the factors that follow from it.

    Method: the time of use and the cubic mean of the load spectrum pick a cell in the grid of ISO 4301 (FEM 1.001) and
    in that of GOST 25835. The two grids are read separately, so neither group rests on a table of equivalents. With
    cycles_per_hour, the whole crane's classes to GOST 25546 are given too. Give duty in place of the hours to see one
    group's names and factors.

    Limits: up to 100,000 h. GOST 25835 has no group for the heaviest cells of the ISO grid. The group follows
    from the total hours. Hoist makers' tables read it from the hours a day, and can give one group less: they take 2 to
    4 h a day as 6300 h, where 250 days over 10 years make up to 10,000 h.
    """

    kind: ClassVar[str] = "duty"

    hours: Hours | None = key("Total running time; or give hours_per_day", None, symbol="T", most=1e6)
    hours_per_day: Number | None = key("Running hours a day", None, symbol="t_d", most=24)
    days_per_year: Number = key("Working days a year", 250, symbol="n_d", most=366)
    years: Number = key("Years of service", 10, symbol="n_y", most=100)
    spectrum: tuple[LoadLevel, ...] = key("Loads and their shares of the time; or give spectrum_factor", ())
    spectrum_factor: Number | None = key("Load spectrum factor; 1 is always the full load", None, symbol="K", most=1)
    cycles_per_hour: Number | None = key("Working cycles an hour, for the crane's class", None, symbol="n_c", most=1000)
    load: Load | None = key("Greatest load, for the output in tonnes an hour", None, symbol="Q", most=1e5)
    duty: Text = key(Message("{group_help}, in place of the hours", group_help=GROUP_HELP), "")
    rules: Rules = key(RULES_HELP, "auto")

    def check(self) -> None:
        given = [name for name in ("hours", "hours_per_day", "duty") if getattr(self, name)]
        if not given:
            raise InputError("hours is missing. Give hours, hours_per_day or duty.", "hours")
        if len(given) > 1:
            cause = "{given} is given as well as {given2}. Leave out one of the two."
            raise InputError(cause, given[1], given=given[1], given2=given[0])
        if self.spectrum and self.spectrum_factor:
            raise InputError("spectrum_factor is given, but the spectrum fixes it. Leave one out.", "spectrum_factor")


@formula("T", "h")
def time_of_use(t_d: float, n_d: float, n_y: float) -> float:
    """Total running time"""
    return t_d * n_d * n_y


@formula("k_i")
def level_damage(q: float, t: float) -> float:
    """Share of one load level"""
    return q**3 * t


@formula("K", source="ISO 4301")
def spectrum_factor(k_i: tuple[float, ...], t_i: tuple[float, ...]) -> float:
    """Load spectrum factor"""
    return sum(k_i) / sum(t_i)


@formula("C", source="GOST 25546")
def working_cycles(n_c: float, T: float) -> float:
    """Working cycles in the crane's life"""
    return n_c * T


@formula("m_h", "kg")
def hourly_output(n_c: float, q_m: float, Q: float) -> float:
    """Mass handled in an hour"""
    return n_c * q_m * Q / GRAVITY


def size(spec: DutySpec, calc: Calculation) -> list[Part]:
    if not spec.hours_per_day:
        without_effect(spec, "days_per_year years", "without hours_per_day", calc)
    if spec.duty:
        without_effect(spec, "spectrum spectrum_factor cycles_per_hour load", "where duty is given", calc)
    elif not spec.cycles_per_hour:
        without_effect(spec, "load", "without cycles_per_hour", calc)
    written = spec.duty or _classify(spec, calc)
    calc.section("Factors of the group")
    duty = design_duty(written, spec.rules, calc)
    if spec.duty:
        calc.result("iso_group", duty.name)
        calc.result("gost_group", duty.gost)
    calc.result("fem_group", duty.fem)
    for label, symbol, name in (
        ("Least safety of a running rope", "Z_p", "rope_factor"),
        ("Least drum diameter, in rope diameters", "h_1", "drum_ratio"),
        ("Least sheave diameter, in rope diameters", "h_2", "sheave_ratio"),
        ("Least equaliser diameter, in rope diameters", "h_3", "equaliser_ratio"),
    ):
        calc.state(label, getattr(duty, name), symbol=symbol, source=duty.row, key=name)
    calc.result("amplifying_factor", state_amplifying_factor(duty, calc))
    calc.state("Reserve of the brake", duty.brake_reserve, symbol="beta", source=duty.gost_row, key="brake_reserve")
    calc.state("Share of a cycle under power", 100 * duty.running_share, "%", source=duty.gost_row, key="running_share")
    return []


def _classify(spec: DutySpec, calc: Calculation) -> str:
    calc.section("Time of use and load spectrum")
    if spec.hours_per_day:
        hours = calc.step(time_of_use, "hours", t_d=spec.hours_per_day, n_d=spec.days_per_year, n_y=spec.years)
    else:
        hours = calc.result("hours", spec.hours or 0.0, "h")
    factor = calc.result("spectrum_factor", _spectrum(spec, calc))
    calc.section("Group")
    iso = grid_cell("iso", hours, factor)
    gost = grid_cell("gost", hours, factor)
    if iso is None:
        cause = "hours = {hours:.0f} h is past the grid of ISO 4301. Plan for a shorter service."
        raise InputError(cause, "hours", hours=hours)
    for system, title, cell in (("iso", "ISO 4301", iso), ("gost", "GOST 25835", gost)):
        if cell is None:
            warning = "{title} has no group for {hours:.0f} h at a spectrum factor of {factor:.3g}."
            calc.warn(warning, title=title, hours=hours, factor=factor)
            continue
        label = Message("Class of use, {title}", title=title)
        calc.state(label, cell.text("use_class"), source=cell, key=f"{system}_use_class")
        label = Message("Class of loading, {title}", title=title)
        calc.state(label, cell.text("spectrum_class"), source=cell, key=f"{system}_load_class")
        calc.state(Message("Group, {title}", title=title), cell.text("group"), source=cell, key=f"{system}_group")
    if spec.cycles_per_hour:
        _crane(spec, spec.cycles_per_hour, hours, factor, calc)
    return (gost if gost and spec.rules in ("gost", "classic") else iso).text("group")


def _spectrum(spec: DutySpec, calc: Calculation) -> float:
    if not spec.spectrum:
        return spec.spectrum_factor or calc.assume("Load spectrum factor", 1.0, symbol="K", why="always the full load")
    times = tuple(level.time for level in spec.spectrum)
    if abs(sum(times) - 1) > 0.005:
        warning = "The spectrum's times add up to {times:.4g} %. They were taken as proportions."
        calc.warn(warning, times=100 * sum(times))
    shares = tuple(calc.step(level_damage, q=level.load, t=level.time) for level in spec.spectrum)
    return calc.step(spectrum_factor, k_i=shares, t_i=times)


def _crane(spec: DutySpec, rate: float, hours: float, factor: float, calc: Calculation) -> None:
    calc.section("The whole crane")
    cycles = calc.step(working_cycles, "cycles", n_c=rate, T=hours)
    use = sum(cycles > top for top in _CRANE_CYCLES)
    loading = sum(factor > top for top in _CRANE_SPECTRA)
    calc.state("Class of use", f"C{use}", source="GOST 25546", key="crane_use_class")
    calc.state("Class of loading", f"Q{loading}", source="GOST 25546", key="crane_load_class")
    if spec.load:
        total = sum(level.time for level in spec.spectrum)
        mean = sum(level.load * level.time for level in spec.spectrum) / total if total else factor ** (1 / 3)
        calc.step(hourly_output, "hourly_output", n_c=rate, q_m=mean, Q=spec.load)


KIND = Kind(
    DutySpec, size, "Duty group", "The ISO, FEM and GOST duty group from hours and loads", caution=LIFTING_CAUTION
)
