import pytest

from geomgen.calc import SCRATCH, Calculation
from geomgen.calc.records import Paragraph
from geomgen.errors import InputError


def bar(size, calc):
    """10 kN on a square bar at 100 MPa needs a side of 10."""
    calc.state("Side", size, "mm", key="side")
    calc.check("stress", 10_000 / size**2, "MPa", at_most=100, cure="use a larger bar", id="stress")
    return size


def said(calc):
    return [entry.text for entry in calc.entries if isinstance(entry, Paragraph)]


def test_only_the_winner_is_recorded_with_what_turned_the_last_loser_down():
    calc = Calculation()
    assert calc.of("bar").within("tie").choose([6, 8, 10, 12], bar) == 10
    assert calc.values == {"tie.side": (10, "mm")}
    assert [(check.id, check.parts, check.value) for check in calc.checks] == [("tie.stress", ("bar",), 100)]
    assert said(calc) == ["The size tried before this one fails here, with 156.2 MPa against 100 MPa."]
    assert calc.entries[-2] == calc.checks[0]


def test_a_trial_ends_at_its_first_fault_and_the_winner_is_worked_once():
    finished = []
    Calculation().choose([6, 8, 10, 12], lambda size, calc: finished.append(bar(size, calc)))
    assert finished == [10]


def test_where_none_passes_the_nearest_is_recorded_whatever_the_order():
    for sizes in ([4, 9, 6], [9, 6, 4], [6, 4, 9]):
        calc = Calculation()
        assert calc.choose(sizes, bar) == 9
        assert not calc.ok and len(calc.checks) == 1 and "nearest" in said(calc)[0]


def test_the_nearest_is_found_among_sizes_that_all_fall_far_short():
    def lasting(life, calc):
        calc.check("life", life, "h", at_least=1e4, cure="", id="life")
        return life

    assert Calculation().choose([0.0, 1e-12, 1e-9, 1e-15], lasting) == 1e-9


def test_a_check_that_no_size_mends_does_not_drive_the_size_up():
    def with_bad_paint(size, calc):
        calc.check("paint", 2, at_most=1, cure="", id="paint")
        return bar(size, calc)

    assert Calculation().choose(range(6, 40, 2), with_bad_paint) == 10
    calc = Calculation()
    assert calc.choose(range(6, 40, 2), with_bad_paint, by=lambda check: check.own_id != "paint") == 10
    assert [check.ok for check in calc.checks] == [False, True]


def test_a_check_that_no_size_mends_does_not_hide_one_that_a_size_eases():
    def with_worse_paint(size, calc):
        calc.check("paint", 99, at_most=1, cure="", id="paint")
        return bar(size, calc)

    assert Calculation().choose([4, 6, 8], with_worse_paint) == 8


def test_a_last_resort_is_taken_only_if_it_passes():
    assert Calculation().choose([6], bar, last_resorts=[8, 12]) == 12
    assert Calculation().choose([6], bar, last_resorts=[8, 9]) == 6


def test_a_job_beyond_the_table_can_be_refused():
    beyond = InputError("load needs a bar beyond the table. Lower it.", "load")
    assert Calculation().choose([8, 10], bar, or_refuse=beyond) == 10
    with pytest.raises(InputError, match="beyond the table"):
        Calculation().choose([8], bar, or_refuse=beyond)


def test_a_preference_passes_sizes_over_and_yields_to_the_checks():
    def even(size, calc):
        calc.prefer(size % 2 == 0, "the side is even")
        return bar(size, calc)

    calc = Calculation()
    assert calc.choose([11, 12], even) == 12 and "so that the side is even" in said(calc)[0]
    calc = Calculation()
    assert calc.choose([8, 11, 13], even) == 11 and calc.ok


def test_a_refused_candidate_is_passed_over_and_the_first_refusal_stands():
    def from_stock(size, calc):
        if size % 4:
            raise InputError("There is no bar of {size} mm. Use another.", "side", size=size)
        return bar(size, calc)

    assert Calculation().choose([10, 12], from_stock) == 12
    assert Calculation().choose([8, 10], from_stock) == 8
    with pytest.raises(InputError, match="of 10 mm"):
        Calculation().choose([10, 11], from_stock)


def test_an_inner_search_that_fails_turns_the_outer_candidate_down():
    def in_a_slot(slot, calc):
        return slot, calc.choose(range(2, slot), bar)

    for calc in (Calculation(), SCRATCH):
        assert calc.choose([5, 9, 13, 17], in_a_slot) == (13, 10)
        assert calc.choose([5, 9], in_a_slot) == (9, 8)


def test_without_its_working_a_search_leaves_only_the_reason():
    calc = Calculation()
    assert calc.choose([8, 10], bar, working=False) == 10
    assert (calc.checks, calc.values) == ([], {})
    assert said(calc) == ["A size that was tried first fails the check “stress”, with 156.2 MPa against 100 MPa."]


def test_failures_and_scratch_leave_no_trace():
    calc = Calculation()
    assert [check.id for check in calc.failures(lambda trial: bar(5, trial))] == ["stress"]
    assert SCRATCH.within("x", "X").choose([4, 5], bar) == 5
    assert (calc.entries, SCRATCH.entries, SCRATCH.checks, SCRATCH.values) == ([], [], [], {})


def test_a_failure_is_not_lost_where_the_working_is_left_out():
    calc = Calculation()
    calc.choose([6, 8], bar, working=False)
    calc.close()
    assert [(check.id, check.ok) for check in calc.checks] == [("stress", False)]
    mended = Calculation()
    bar(mended.choose([6, 8], bar, working=False) + 4, mended.within("tie"))
    mended.close()
    assert mended.ok


@pytest.mark.parametrize("sizes", [[10], [8, 10], [6, 8]])
def test_a_trial_takes_no_check_once_its_search_has_ended(sizes):
    kept = Calculation().choose(sizes, lambda size, trial: bar(size, trial) and trial.of("bar"))
    with pytest.raises(TypeError, match="after that search has ended"):
        bar(1, kept)


def test_the_end_of_a_table_does_not_hide_a_refusal_of_all_its_rows():
    def of_unknown_steel(size, calc):
        raise InputError("steel is not known. Use another.", "steel")

    with pytest.raises(InputError, match="steel"):
        Calculation().choose([8, 10], of_unknown_steel, or_refuse=InputError("load is too high. Lower it.", "load"))
