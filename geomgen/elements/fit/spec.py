"""The job keys of the kind `fit`."""

from typing import ClassVar

from geomgen.inputs.keys import key
from geomgen.inputs.spec import Spec
from geomgen.inputs.types import Text


class FitSpec(Spec):
    """Method: standard tolerances and fundamental deviations from the tables of ISO 286-1, with its rules for holes.

    Limits: every letter and IT01 to IT18, to 3150 mm, where the standard defines them. js and JS are exactly half the
    tolerance each way. The pressure of an interference fit is not calculated.
    """

    kind: ClassVar[str] = "fit"

    fit: Text = key("Size in mm with the zone of the hole, the shaft, or both; such as 40 H7/k6")
