"""Three-phase cage motors in IEC frames."""

from dataclasses import dataclass, field
from math import pi

from geomgen.errors import InputError
from geomgen.standards.tables import Row, cached, table


@dataclass(frozen=True)
class Motor:
    name: str
    power: float
    speed: float
    shaft_height: float
    shaft_diameter: float
    starting_ratio: float  # starting torque over rated torque
    breakdown_ratio: float
    inertia: float  # kg·m²
    mass: float
    row: Row = field(compare=False, repr=False)

    @property
    def torque(self) -> float:
        return 30e6 * self.power / (pi * self.speed)


@cached
def motors(poles: int) -> tuple[Motor, ...]:
    """From the weakest."""
    columns = ("power", "speed", "shaft_height", "shaft_diameter", "starting_torque_ratio", "breakdown_torque_ratio")
    found = [
        Motor(row.text("name"), *map(row.number, (*columns, "inertia", "mass")), row=row)  # type: ignore[misc, arg-type]
        for row in table("motors")
        if row.number("poles") == poles
    ]
    if not found:
        known = ", ".join(sorted({row.text("poles") for row in table("motors")}))
        raise InputError("poles = {poles} has no motor in the table. Use {known}.", "poles", poles=poles, known=known)
    return tuple(sorted(found, key=lambda motor: motor.power))


def motor_for(power: float, poles: int) -> Motor:
    """The smallest of at least this power."""
    for motor in motors(poles):
        if motor.power >= power * (1 - 1e-9):
            return motor
    cause = "A motor of {power:.4g} kW is needed, and the table of {poles}-pole motors ends at {largest:g} kW."
    raise InputError(cause, cure="Lower the speed or the load.", power=power, poles=poles, largest=motor.power)
