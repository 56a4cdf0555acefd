"""What the made parts on a shaft are called. Those that are alike are one part, named after the first."""

from collections.abc import Hashable

from geomgen.machines.shaft.layout import ShaftLayout
from geomgen.machines.shaft.seats import Seat


def wheel_name(seat: Seat) -> str:
    return f"{seat.load.station.type.split('-')[-1]}-{seat.name}"


def coupling_name(seat: Seat, layout: ShaftLayout) -> str:
    is_only = sum(bool(one.coupling) for one in layout.seats) == 1
    return "coupling" if is_only else f"coupling-{seat.name}"


def fitting_names(layout: ShaftLayout) -> dict[Hashable, str]:
    """Of each housing, cover and spacer."""
    names: dict[Hashable, str] = {}
    for name, support in layout.supports.items():
        names.setdefault(support.housing, f"housing-{name}")
        names.setdefault(support.outboard, f"cover-{name}-outer")
        names.setdefault(support.inboard, f"cover-{name}-inner")
    for name, spacer in layout.spacers.items():
        names.setdefault(spacer, f"spacer-{name}")
    return names
