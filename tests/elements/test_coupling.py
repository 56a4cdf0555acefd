"""The kind `coupling`."""

from tests.support.designs import failed, sized, starter, values


def test_a_coupling_grows_with_its_bore_and_beyond_its_table():
    assert values(sized("coupling", torque=50, bore=50))["coupling"] == "MUVP-710"
    large = sized("coupling", torque=9000, bore=120)
    assert values(large)["coupling"].startswith("own size") and not failed(large)


def test_clearance_bolts_need_a_larger_coupling_than_fitted_ones():
    sizes = [
        values(sized("coupling", type="flange", torque=500, bore=50, bolts=bolts))["outer_diameter"]
        for bolts in ("fitted", "clearance")
    ]
    assert sizes[0] < sizes[1]


def test_a_coupling_of_a_weak_material_is_judged_as_one():
    assert "first: key's flank pressure" in failed(starter("coupling", material="PA6"))
