"""The speed at which a wheel's own mass would overload its rim."""

from geomgen.calc import Calculation, Message
from geomgen.mechanics.motion import rim_speed
from geomgen.parts.materials import family_of
from geomgen.standards.tables import Row, table


def rim_speed_row(material: str) -> Row:
    """A material that the table lacks gets its lowest speed."""
    rows = table("rim_speeds")
    slowest = min(rows, key=lambda row: row.number("rim_speed"))
    return next((row for row in rows if row.text("name") == family_of(material)), slowest)


def is_slow_enough(diameter: float, speed: float, material: str) -> bool:
    return rim_speed(diameter, speed) <= rim_speed_row(material).number("rim_speed")


def check_rim_speed(diameter: float, speed: float, material: str, calc: Calculation, cure: str) -> bool:
    """`material` is the name that the wheel's sheet gives."""
    row = rim_speed_row(material)
    label = Message("Highest rim speed of {name}", name=row.text("name"))
    most = calc.state(label, row.number("rim_speed"), "m/s", source=row)
    velocity = calc.step(rim_speed, d=diameter, n=speed)
    return calc.check("rim speed", velocity, "m/s", at_most=most, cure=cure, id="rim_speed")
