"""Checks and values as a reader sees them, in the report, on the web page and in a notebook."""

from math import isfinite
from typing import Any

from geomgen.calc import Calculation
from geomgen.calc.display import check_value, with_unit
from geomgen.calc.records import Check


def check_row(check: Check) -> dict[str, Any]:
    has_margin = isfinite(check.margin) and abs(check.margin) < 100
    return {
        "name": check.name,
        "ok": check.ok,
        "value": check_value(check.value, check.unit),
        "limit": f"{'≥' if check.is_minimum else '≤'} {check_value(check.limit, check.unit)}",
        "margin": f"{round(100 * check.margin):+d} %".replace("-", "−") if has_margin else "–",
        "cure": check.cure,
    }


def value_rows(calculation: Calculation) -> list[tuple[str, str]]:
    return [(key, with_unit(value, unit, 6)) for key, (value, unit) in calculation.values.items()]
