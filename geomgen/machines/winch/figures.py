"""The force sketch of a hand winch."""

from math import pi

from geomgen.calc import Message
from geomgen.calc.sketches import Sketch
from geomgen.machines.winch.layout import Winch
from geomgen.parts.views import View


def force_figure(winch: Winch, load: float, force: float) -> View:
    """While the load is lifted, with the tooth forces as they act on the wheels."""
    end = winch.axes[-1] + winch.crank
    radius = winch.drum.torque / load
    sketch = Sketch(end + winch.reach)
    way = 1 if len(winch.pairs) % 2 == 0 else -1
    sketch.wheel(0j, 2 * radius)
    sketch.line(complex(way * radius), complex(way * radius, -winch.reach))
    sketch.force(complex(way * radius, -winch.reach), -1j, "Q", load, pulls=True)
    for pair, wheel, pinion in zip(winch.pairs, winch.axes, winch.axes[1:], strict=False):
        sketch.wheel(complex(wheel), pair.wheel.pitch_diameter, "thin")
        sketch.wheel(complex(pinion), pair.pinion.pitch_diameter, "thin")
        sketch.force(complex(wheel + pair.wheel.pitch_diameter / 2), 1j * way, "Ft", pair.tangential, pulls=True)
        way = -way
    sketch.line(complex(winch.axes[-1]), complex(end))
    sketch.force(complex(end), 1j, "F", force)
    sketch.turn(complex(winch.axes[-1]), winch.crank, 0.05 * pi, 0.25 * pi, Message("lift"))
    sketch.length(complex(winch.axes[-1]), complex(end), "bottom", "l")
    return sketch.view()
