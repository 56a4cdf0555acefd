"""The job keys of the kind `stepped-shaft`."""

from typing import ClassVar, Literal

from geomgen.components.keys import KeywayKeys
from geomgen.components.shafts.duty import ShaftSize
from geomgen.errors import InputError
from geomgen.inputs.keys import key
from geomgen.inputs.spec import Spec, Table
from geomgen.inputs.types import Count, Direction, Flag, Number, Text


class GrooveKeys(Table):
    """A square groove. Without width and diameter it is the groove of a DIN 471 ring."""

    at: ShaftSize = key("From the step's left end to the groove's left flank", most=20000)
    width: ShaftSize | None = key("Width", None, least=0.3, most=200)
    diameter: ShaftSize | None = key("Diameter of its floor", None, least=1, most=1000)


class StepKeys(Table):
    name: Text = key("Name of the step, and of its face in the solid", "")
    diameter: ShaftSize = key("Diameter; of a taper, at its left end", least=3, most=1000)
    length: ShaftSize = key("Length", least=0.5, most=20000)
    fit: Text = key("Tolerance zone, such as k6", "")
    datum: Flag | None = key("A bearing seat, which frames refer to; chosen from the fitted steps if left out", None)
    roughness: Number | None = key("Ra in µm; by the fit if left out", None, least=0.025, most=50)
    keyway: ShaftSize | None = key("Length of a keyway", None, most=2000)
    keyway_at: ShaftSize | None = key("From the step's left end to the keyway; centred if left out", None, most=20000)
    keyway_angle: Direction = key("Angle of the keyway about +x, from the top", 0, least=-360, most=360)
    keyways: Count = key("Number of keyways; two stand at 120°", 1, most=2)
    keyway_fit: Literal["P9", "N9", "H9"] = key("Tolerance zone of the keyway's width", "P9")
    grooves: tuple[GrooveKeys, ...] = key("Grooves", (), longest=8)
    thread: Flag = key("A metric thread over the step, with a relief at its shoulder", False)
    pitch: ShaftSize | None = key("Pitch of a thread; the coarse one if left out", None, least=0.25, most=8)
    end_diameter: ShaftSize | None = key("Diameter at the right end, which makes a taper", None, least=3, most=1000)
    corner: Literal["auto", "fillet", "E", "F"] = key(
        "Corner at a thicker neighbour: a fillet or a DIN 509 undercut; auto undercuts fitted steps", "auto"
    )
    fillet: ShaftSize | None = key("Radius of that fillet; chosen if left out", None, least=0, most=100)

    def check(self) -> None:
        is_threaded = self.thread or self.pitch
        if is_threaded and (self.fit or self.end_diameter or self.datum):
            raise InputError("thread leaves no room for a fit, a datum or a taper. Use a step for each.", "thread")
        if self.end_diameter and (self.fit or self.grooves or self.datum):
            cause = "end_diameter makes a taper, which takes no fit, datum or groove. Use a step for each."
            raise InputError(cause, "end_diameter")
        if self.keyway is None and self.keyway_at is not None:
            raise InputError("keyway is missing, and keyway_at needs it. Give its length.", "keyway")


class SteppedShaftSpec(KeywayKeys, Spec):
    """Method: the steps follow one another from the left end along +X. Keyways are to DIN 6885-1 or, on
    an inch size, ANSI B17.1; ring grooves to
    DIN 471, undercuts to DIN 509 and centre holes to DIN 332-1. Fitted steps get their roughness and a run-out to
    the datum steps, which are the outermost fitted steps without a keyway unless `datum` says otherwise.

    Limits: nothing is checked for strength; use the kind `shaft` for that. Threads are plain cylinders in the solid,
    and their reliefs are of our own proportions. A keyway in a taper runs parallel to the axis. The bore is one
    diameter throughout.
    """

    kind: ClassVar[str] = "stepped-shaft"

    steps: tuple[StepKeys, ...] = key("The steps, from left to right", longest=40)
    material: Text = key("Material", "C45E")
    bore: ShaftSize | None = key("Diameter of a bore through the whole shaft", None, least=1, most=990)
    centre_holes: Flag = key("Centre holes in both ends of a solid shaft", True)
    chamfer: ShaftSize | None = key("Chamfer of the ends and edges; chosen if left out", None, least=0, most=3)

    def check(self) -> None:
        if not self.steps:
            raise InputError("steps is empty. Give at least one, with its diameter and length.", "steps")
        if sum(bool(step.datum) for step in self.steps) > 2:
            raise InputError("steps has more than two datums. Mark the two bearing seats alone.", "steps")
