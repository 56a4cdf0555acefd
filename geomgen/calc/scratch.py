"""A calculation that keeps nothing, for a number that is needed before its working has a place in the report."""

from typing import Any

from geomgen.calc.calculation import Calculation
from geomgen.calc.formula import Formula
from geomgen.calc.records import Check


class _Scratch(Calculation):
    """A search on it still heeds its checks."""

    @property
    def ok(self) -> bool:
        raise TypeError("SCRATCH keeps no checks: use `choose`")

    def step(
        self, formula: Formula[...], key: str = "", /, *, symbol: str = "", label: str = "", **sizes: Any
    ) -> float:
        return formula.function(**sizes)

    def _same(self, label: str = "", value: Any = None, *more: Any, **options: Any) -> Any:
        return value

    def _nothing(self, *arguments: Any, **more: Any) -> None:
        pass

    def _record(self, check: Check) -> bool:
        return self._heed(check) if self._trial else check.ok

    state = assume = result = _same  # type: ignore[assignment]
    section = say = warn = rests_on = table = figure = list_proportions = _nothing
    carries_no_load = no_load_given = _explain = _announce = _put_off = _nothing

    def _take_over(self, other: Calculation) -> None:
        if self._trial:
            for check in other.checks:
                self._heed(check)


SCRATCH: Calculation = _Scratch()
