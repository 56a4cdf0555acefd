"""The job keys of a duty group."""

from typing import ClassVar

from geomgen.calc import Message
from geomgen.errors import InputError
from geomgen.inputs.keys import key
from geomgen.inputs.spec import Spec, Table
from geomgen.inputs.types import Hours, Load, Number, Percent, Text
from geomgen.mechanics.duty import GROUP_HELP, RULES_HELP
from geomgen.messages import as_message
from geomgen.standards.duty import Rules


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
    duty: Text = key(Message("{groups}, in place of the hours", groups=as_message(GROUP_HELP)), "")
    rules: Rules = key(RULES_HELP, "auto")

    def check(self) -> None:
        given = [name for name in ("hours", "hours_per_day", "duty") if getattr(self, name)]
        if not given:
            raise InputError("hours is missing. Give hours, hours_per_day or duty.", "hours")
        if len(given) > 1:
            cause = "{name} is given as well as {other}. Leave out one of the two."
            raise InputError(cause, given[1], name=given[1], other=given[0])
        if self.spectrum and self.spectrum_factor:
            raise InputError("spectrum_factor is given, but the spectrum fixes it. Leave one out.", "spectrum_factor")
