"""The report's list of proportions."""

from math import isfinite
from typing import Any

from geomgen.calc import Allowance, Calculation, Proportion
from geomgen.calc.display import figures, with_unit
from geomgen.calc.proportions import proportions_in
from geomgen.messages import in_words

_ARROWS = {"up": "↑", "down": "↓", "nearest": "↕"}


def proportion_tables(calculation: Calculation) -> list[dict[str, Any]]:
    """One for the kind itself, and one for each element that it includes."""
    holders: dict[str, list[object]] = {"": []}
    for element, holder in calculation.proportioned:
        holders.setdefault(element, []).append(holder)
    tables = ({"title": in_words(element), "rows": _rows(own)} for element, own in holders.items())
    return [table for table in tables if table["rows"]]


def _rows(holders: list[object]) -> list[list[str]]:
    """One for each proportion, with every value that it takes."""
    values: dict[tuple[str, str, str], dict[str, None]] = {}
    for line in (line for holder in holders for line in proportions_in(holder)):
        taken = values.setdefault((in_words(line.rule.name), rule_text(line.rule), in_words(line.rule.source)), {})
        if line.value is not None:
            taken[with_unit(line.value, "" if line.rule.unit == "mm" else line.rule.unit, 4)] = None
    return [[name, rule, "; ".join(taken), source] for (name, rule, source), taken in values.items()]


def rule_text(rule: Proportion | Allowance) -> str:
    """Such as "0.025·diameter + 3, ≥ 6, ↑ 1"."""
    if isinstance(rule, Allowance):
        return ""
    terms = [_term(factor, size) for size, factor in (rule.of or rule.largest_of).items()]
    text = " + ".join(terms) if rule.of else f"max({', '.join(terms)})"
    pieces = [f"{text} + {figures(rule.plus, 4)}" if rule.plus else text]
    pieces += [f"{sign} {figures(end, 4)}" for sign, end in (("≥", rule.least), ("≤", rule.most)) if isfinite(end)]
    if rule.step:
        pieces.append(f"{_ARROWS[rule.rounding]}\N{NO-BREAK SPACE}{rule.step:g}")
    return ", ".join(pieces).replace("+ -", "− ")


def _term(factor: float, size: str) -> str:
    """A size is shown by the last two words of its path, which name the thing and its measure."""
    name = " ".join(size.split(".")[-2:]).replace("_", " ").strip()
    return name if factor == 1 else f"{figures(float(factor), 3)}·{name}"
