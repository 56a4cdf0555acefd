"""Lengths that follow one another along an axis. Sizes, marks and places are all read from the one stack."""

from dataclasses import dataclass
from typing import Any

from geomgen.parts.marks import LinearSize, Side


@dataclass(frozen=True, slots=True)
class Gap:
    length: float


@dataclass(frozen=True, slots=True)
class Span:
    start: float
    end: float

    @classmethod
    def about(cls, middle: float, length: float) -> "Span":
        return cls(middle - length / 2, middle + length / 2)

    @property
    def length(self) -> float:
        return self.end - self.start

    @property
    def middle(self) -> float:
        return (self.start + self.end) / 2

    def mark(self, level: float = 0.0, side: Side = "bottom", **size: Any) -> LinearSize:
        """Its length, taken at `level`. On the top or bottom the span lies along x, on the left or right along y."""
        if side in ("top", "bottom"):
            return LinearSize(complex(self.start, level), complex(self.end, level), side, **size)
        return LinearSize(complex(level, self.start), complex(level, self.end), side, **size)


class Stack:
    """`Stack(("bush", 4), Gap(6), ("drum", 300))["drum"].start` is 10."""

    def __init__(self, *layers: tuple[str, float] | Gap, start: float = 0.0) -> None:
        self.layers = layers
        self.start = start
        self.end = start
        self._spans: dict[str, Span] = {}
        for layer in layers:
            name, length = ("", layer.length) if isinstance(layer, Gap) else layer
            if name in self._spans:
                raise TypeError(f"a stack has two layers called {name}")
            if name:
                self._spans[name] = Span(self.end, self.end + length)
            self.end += length

    def __getitem__(self, name: str) -> Span:
        if name not in self._spans:
            raise KeyError(f"the stack has no layer {name}. It has {', '.join(self._spans)}")
        return self._spans[name]

    def __contains__(self, name: str) -> bool:
        return name in self._spans

    @property
    def length(self) -> float:
        return self.end - self.start

    def across(self, first: str, last: str) -> Span:
        """From the start of one layer to the end of another."""
        return Span(self[first].start, self[last].end)

    def between(self, first: str, last: str) -> Span:
        """From the end of one layer to the start of another."""
        return Span(self[first].end, self[last].start)

    def with_zero_at(self, name: str) -> "Stack":
        """The same, counted from the start of this layer."""
        return Stack(*self.layers, start=self.start - self[name].start)

    def centred(self) -> "Stack":
        return Stack(*self.layers, start=-self.length / 2)
