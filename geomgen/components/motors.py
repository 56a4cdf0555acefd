"""The choice of a motor, its lines in the report, and its envelope in an assembly."""

from geomgen.calc import Calculation
from geomgen.errors import blaming
from geomgen.parts import space
from geomgen.parts.assembly import Body, Composite
from geomgen.parts.materials import weighing
from geomgen.parts.outlines import Corner, outline, rectangle
from geomgen.parts.part import Part
from geomgen.parts.plate import Plate
from geomgen.parts.turned import Turned
from geomgen.standards.motors import Motor, motor_for

START_OVERLOAD = 1.6  # the power of a motor that starts, over its rating
MOTOR_LENGTH = 4.2  # of the housing, in shaft heights
_FLAT = 0.9  # where the foot and the terminal box meet the housing, in shaft heights


def state_motor(motor: Motor, calc: Calculation) -> Motor:
    calc.state("Motor", motor.name, source=motor.row, key="motor")
    calc.state("Rated power", motor.power, "kW", symbol="P_m", source=motor.row, key="motor_power")
    calc.state("Rated speed", motor.speed, "rpm", symbol="n_m", source=motor.row, key="motor_speed")
    return motor


def choose_motor(power: float, calc: Calculation, *, poles: int, key: str) -> Motor:
    """`key` is the job key to blame if the table has none."""
    calc.state("Power needed", power, "kW", symbol="P", key="power")
    with blaming(key):
        return state_motor(motor_for(power, poles), calc)


def motor_part(motor: Motor, shaft_length: float) -> Part:
    """An envelope in usual proportions. The shaft runs from z = 0 along +Z; the foot is at y = -shaft height."""
    height = motor.shaft_height
    shaft = motor.shaft_diameter / 2
    length = MOTOR_LENGTH * height
    radius = 0.96 * height
    rounding = 0.2 * height
    cowl = -0.75 * length
    profile = outline(
        (-length, 0),
        (shaft_length, 0),
        (shaft_length, shaft),
        (0, shaft),
        Corner(0, radius, fillet=rounding),
        (cowl, radius),
        (cowl, 0.99 * height),
        Corner(-length, 0.99 * height, fillet=rounding),
    )
    foot = Plate(rectangle(complex(-height, -height), complex(height, -_FLAT * height)), 0.55 * length)
    box = Plate(rectangle(complex(-0.45, _FLAT) * height, complex(0.45, 1.4) * height), height)
    bodies = (
        Body(Turned(profile)),
        Body(foot, space.at((0, 0, -0.68 * length))),
        Body(box, space.at((0, 0, -1.6 * height))),
    )
    sliver = 0.0269 * height**2  # of the housing's circle beyond a flat
    shape = Composite(bodies, overlap=sliver * (0.55 * length + height))
    paint = weighing(motor.mass, shape, "Motor", (0.20, 0.42, 0.55))
    standard = f"IEC {height:g}, {motor.name}"
    return Part("motor", "Motor (envelope)", shape, paint, standard, cut=False, anchors={"foot": complex(0, -height)})
