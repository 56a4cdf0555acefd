"""The one search: the first candidate that passes, or else the one that comes nearest."""

from collections.abc import Callable, Iterable, Sized
from dataclasses import dataclass, field
from itertools import chain, repeat
from math import inf, log
from typing import TYPE_CHECKING, Generic, TypeVar

from geomgen.calc.records import Check
from geomgen.errors import InputError

if TYPE_CHECKING:
    from geomgen.calc.calculation import Calculation

Candidate = TypeVar("Candidate")
Design = TypeVar("Design")
Decides = Callable[[Check], bool]
_HOPELESS = 1e3  # beyond the logarithm of any number


def every_check(check: Check) -> bool:
    return True


def passing(*proofs: Callable[[Candidate, "Calculation"], object]) -> Callable[[Candidate, "Calculation"], Candidate]:
    """For `choose`, where each candidate is a design already and only has to be checked."""

    def checked(candidate: Candidate, calc: "Calculation") -> Candidate:
        for proof in proofs:
            proof(candidate, calc)
        return candidate

    return checked


@dataclass
class Trial:
    """How one candidate fares. Until it is known that none passes, a trial ends at its first fault."""

    decides: Decides
    ends_early: bool
    failed: list[Check] = field(default_factory=list)
    unmet: list[str] = field(default_factory=list)  # what was preferred, and is not so
    is_over: bool = False

    def fail(self, check: Check) -> None:
        if self.decides(check):
            if self.ends_early:
                raise TurnedDown(check)
            self.failed.append(check)

    def miss(self, preference: str) -> None:
        if self.ends_early:
            raise TurnedDown(preference)
        self.unmet.append(preference)

    @property
    def shortfall(self) -> tuple[int, float, int]:
        """Least for the candidate that fails the fewest checks, and of those the worst one by the least."""
        return len(self.failed), max(map(_excess, self.failed), default=0.0), len(self.unmet)


def _excess(check: Check) -> float:
    """By what factor it fails, as a logarithm. A margin would not tell a thousandth of a life from a millionth."""
    if not (0 < check.value < inf and check.limit > 0):
        return _HOPELESS - check.margin
    return round(abs(log(check.value / check.limit)), 9)


class TurnedDown(Exception):
    def __init__(self, reason: Check | str) -> None:
        self.reason = reason


@dataclass(frozen=True)
class Choice(Generic[Design]):
    design: Design
    working: "Calculation"
    passes: bool
    reason: Check | str | None  # what turned down the candidate before it


def search(
    candidates: Iterable[Candidate],
    last_resorts: Iterable[Candidate],
    design: Callable[[Candidate, "Calculation"], Design],
    fresh: Callable[[Trial], "Calculation"],
    decides: Decides,
    outer: Trial | None,
    beyond: InputError | None,
) -> Choice[Design]:
    """`outer` is the trial that takes over the chosen one's checks, if this search lies within another."""
    is_alone = isinstance(candidates, Sized) and len(candidates) == 1 and not (last_resorts or beyond)
    losers: list[Candidate] = []
    reasons: list[Check | str] = []
    refusal: InputError | None = None
    for candidate, is_usual in chain(zip(candidates, repeat(True)), zip(last_resorts, repeat(False))):
        trial = Trial(decides, ends_early=not is_alone)
        working = fresh(trial)
        try:
            return Choice(design(candidate, working), working, True, reasons[-1] if reasons else None)
        except TurnedDown as turned:
            losers += [candidate] if is_usual else []
            reasons.append(turned.reason)
        except InputError as error:
            refusal = refusal or error
    if beyond:
        raise beyond if losers or refusal is None else refusal
    if losers and outer and outer.ends_early and all(_ends(outer, reason) for reason in reasons):
        raise TurnedDown(reasons[-1])  # whichever comes nearest, it would end the outer trial

    nearest: tuple[tuple[int, float, int], Choice[Design]] | None = None
    for candidate in losers:
        trial = Trial(decides, ends_early=False)
        working = fresh(trial)
        try:
            choice = Choice(design(candidate, working), working, False, None)
        except InputError as error:
            refusal = refusal or error
            continue
        if nearest is None or trial.shortfall < nearest[0]:
            nearest = trial.shortfall, choice
    if nearest is None:
        raise refusal or TypeError("a search needs a candidate, beside any last resorts")
    return nearest[1]


def _ends(trial: Trial, reason: Check | str) -> bool:
    return isinstance(reason, Check) and trial.decides(reason)
