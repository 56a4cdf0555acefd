"""The speed at which a wheel's own mass would overload its rim."""

from geomgen.calc import Calculation
from geomgen.mechanics.motion import rim_speed
from geomgen.parts.materials import family_of
from geomgen.standards.tables import Row, table


def rim_speed_row(material: str) -> Row:
    """A material that the table lacks gets its lowest speed."""
    rows = table("rim_speeds")
    slowest = min(rows, key=lambda row: row.number("rim_speed"))
    return next((row for row in rows if row.text("name") == family_of(material)), slowest)


def check_rim_speed(diameter: float, speed: float, material: str, calc: Calculation, cure: str) -> bool:
    """`material` is the name that the wheel's sheet gives."""
    row = rim_speed_row(material)
    most = calc.state(f"Highest rim speed of {row.text('name')}", row.number("rim_speed"), "m/s", source=row)
    velocity = calc.step(rim_speed, d=diameter, n=speed)
    return calc.check("rim speed", velocity, "m/s", at_most=most, cure=cure, id="rim_speed")
