"""The figure of a package reducer's train."""

from geomgen.calc.sketches import Sketch, force_text, torque_text
from geomgen.machines.package_reducer.layout import ReducerTrain
from geomgen.parts.views import View


def force_figure(train: ReducerTrain) -> View:
    """The stages are spread evenly, to make room for their labels."""
    axes = 0j, -1j * train.distance
    step = 0.55 * train.distance
    half = 0.06 * step
    ends = -0.7 * step, step * (len(train.stages) - 0.3)
    torques = torque_text("T1", train.stages[0].pinion_torque), torque_text("T2", train.stages[-1].wheel_torque)
    sketch = Sketch(step * len(train.stages))
    for axis, end, text in zip(axes, ends, torques, strict=True):
        sketch.line(axis + ends[0], axis + ends[1], style="centre")
        sketch.label(axis + end, text)
    for index, stage in enumerate(train.stages):
        pinion = axes[index % 2] + index * step
        wheel = axes[1 - index % 2] + index * step
        for gear, centre in ((stage.pinion, pinion), (stage.wheel, wheel)):
            corner = complex(half, gear.pitch_diameter / 2)
            sketch.box(centre - corner, centre + corner)
        radius = stage.pinion.pitch_diameter / 2
        mesh = pinion + (wheel - pinion) * radius / train.distance
        sketch.wheel(mesh, 3 * half, "thin")
        sketch.label(mesh + 1.5 * half, force_text("Ft", stage.tangential))
        if index:
            corner = complex(half, -radius / 2)
            sketch.box(pinion - step + corner, pinion - corner)
    return sketch.view(to_scale=False)
