from dataclasses import replace

import pytest

from geomgen.drawing.recipes import drawing_of
from geomgen.parts.marks import LinearSize
from tests.support import completeness
from tests.support.designs import described, each_kind, starter


@pytest.mark.parametrize("kind", each_kind(quick=("sprocket", "stepped-shaft", "sheave")))
def test_every_feature_is_fixed_and_none_twice(kind, built):
    assert completeness.faults_of(built(kind)[0]) == []


@pytest.mark.parametrize(
    ("change", "said"),
    [
        (lambda marks: [mark for mark in marks if getattr(mark, "value", 0) != 35], "nothing fixes the level z = 35"),
        (lambda marks: [mark for mark in marks if getattr(mark, "value", 0) != 55], "cylinder of diameter 55"),
        (lambda marks: [*marks, LinearSize(11.096 + 0j, 35 + 0j)], "closes a chain"),
    ],
)
def test_the_audit_notices_a_missing_or_a_surplus_size(change, said):
    design = starter("sprocket")
    part = described(design)["sprocket"]
    main, *others = drawing_of(part).views
    changed = replace(drawing_of(part), views=(replace(main, marks=tuple(change(main.marks))), *others))
    (fault,) = completeness.part_faults(part, design.parts["sprocket"].solid, changed)
    assert said in fault
