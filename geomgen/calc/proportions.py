"""Sizes that follow from other sizes by custom, and not from a load. Each has a name and a source."""

from collections.abc import Iterator, Mapping
from dataclasses import KW_ONLY, dataclass, field
from math import inf
from operator import attrgetter, mul
from types import ModuleType
from typing import Any, Literal, Self

from geomgen.calc.formula import OUR_OWN
from geomgen.calc.rounding import rounded, rounded_down, rounded_up

_ROUNDINGS = {"up": rounded_up, "down": rounded_down, "nearest": rounded}


@dataclass(frozen=True, eq=False)
class Proportion:
    """A sum of multiples of other sizes (`of`), or the largest of them (`largest_of`), `plus` a fixed amount.

    It is raised to `least`, rounded to `step` (not at all if that is 0), and cut to `most`. In a class it
    reads like a field, and finds the sizes among the attributes: `boss = Proportion("Boss", {"pin.diameter": 1.6})`.
    Elsewhere, call it with the sizes in their order.
    """

    name: str
    of: Mapping[str, float] = field(default_factory=dict)
    _: KW_ONLY
    largest_of: Mapping[str, float] = field(default_factory=dict)
    plus: float = 0.0
    least: float = -inf
    most: float = inf
    step: float = 1.0
    rounding: Literal["up", "down", "nearest"] = "up"
    unit: str = "mm"
    source: str = OUR_OWN
    _attributes: dict[type, str] = field(default_factory=dict, init=False, repr=False)  # its name in each class

    def __post_init__(self) -> None:
        if bool(self.of) == bool(self.largest_of):
            raise TypeError(f"the proportion {self.name} needs exactly one of `of` and `largest_of`")

    def __call__(self, *sizes: float) -> float:
        factors = (self.of or self.largest_of).values()
        if len(sizes) != len(factors):
            raise TypeError(f"the proportion {self.name} takes {len(factors)} sizes")
        size = (sum if self.of else max)(map(mul, factors, sizes)) + self.plus
        size = max(size, self.least)
        if self.step:
            size = _ROUNDINGS[self.rounding](size, self.step)
        return min(size, self.most)

    def __set_name__(self, owner: type, name: str) -> None:
        if name in vars(owner).get("__annotations__", ()):
            raise TypeError(f"the proportion {name} is no field: leave its annotation out")
        self._attributes[owner] = name

    def __get__(self, instance: object, owner: type | None = None) -> float:
        if instance is None:
            return self  # type: ignore[return-value]
        size = self(*(attrgetter(path)(instance) for path in self.of or self.largest_of))
        name = next(self._attributes[base] for base in type(instance).__mro__ if base in self._attributes)
        getattr(instance, "__dict__", {})[name] = size  # kept, as by `cached_property`
        return size


class Allowance(float):
    """A fixed amount with a name and a source, such as a clearance. It is a number like any other."""

    name: str
    unit: str
    source: str

    def __new__(cls, name: str, amount: float, unit: str = "mm", source: str = OUR_OWN) -> Self:
        allowance = super().__new__(cls, amount)
        allowance.name = name
        allowance.unit = unit
        allowance.source = source
        return allowance

    def __reduce__(self) -> tuple[type[float], tuple[float]]:
        return float, (float(self),)


@dataclass(frozen=True, slots=True)
class Proportioned:
    """A line of the report's list. A rule that serves several sizes has no one value."""

    rule: Proportion | Allowance
    value: float | None


def proportions_in(holder: Any) -> Iterator[Proportioned]:
    """Those of a module, the one that `holder` is, or those of an object's class with the values read from it."""
    if isinstance(holder, Proportioned):
        yield holder
    elif isinstance(holder, Proportion | Allowance):
        yield Proportioned(holder, float(holder) if isinstance(holder, Allowance) else None)
    elif isinstance(holder, ModuleType | type):
        for member in vars(holder).values():
            yield from proportions_in(member) if isinstance(member, Proportion | Allowance) else ()
    else:
        for base in type(holder).__mro__[::-1]:
            for name, member in vars(base).items():
                if isinstance(member, Proportion):  # one that was never read may be about a part that is not there
                    yield Proportioned(member, getattr(holder, "__dict__", {}).get(name))
                elif isinstance(member, Allowance):
                    yield Proportioned(member, float(member))
