import datetime
import zipfile

import openpyxl
import pytest

from geomgen import InputError, textfiles
from geomgen.app import jobs
from geomgen.app.batch.sweep import Sweep
from geomgen.app.batch.table import BatchTable
from geomgen.errors import InputNotice
from geomgen.inputs.tables.workbooks import UNPACKED_LIMIT

BASE = {"kind": "chain-drive", "ratio": 3}
CLEAN = "name,power,speed,ratio,driver.bore\n{0},5.5,720,,30\n{1},1.5,1450,2.5,\n"
MESSY = (
    "Variants 2026;;\r\n\r\n; Name ;POWER;;Speed;Ratio;Driver.Bore\r\n;;W;;1/min;-;[cm]\r\n"
    ";{0};5500;;720;;3\r\n;;;;\r\n;{1};1500;;1 450;2,5;\r\n"
)


def read(path, base=BASE, **options):
    rows = list(BatchTable(path, base, **options))
    return [(row.name, row.fault or jobs.spec_of(row.job)[0]) for row in rows]


def written(tmp_path, text, encoding="utf-8", name="table.csv"):
    (tmp_path / name).write_bytes(text.encode(encoding))
    return tmp_path / name


def workbook(tmp_path, rows, merged=(), formats=None):
    book = openpyxl.Workbook()
    for row in rows:
        book.active.append(row)
    for cells in merged:
        book.active.merge_cells(cells)
    for cell, number_format in (formats or {}).items():
        book.active[cell].number_format = number_format
    book.save(tmp_path / "table.xlsx")
    return tmp_path / "table.xlsx"


@pytest.mark.parametrize(
    ("encoding", "names"),
    [
        ("utf-8", ("Đorđe", "Иван")),
        ("utf-8-sig", ("a", "b")),
        ("utf-16", ("Đorđe", "Иван")),
        ("cp1250", ("Szőke Győző", "Tűz Ödön")),
        ("cp1253", ("Παπαδόπουλος", "Γιώργος")),
        ("cp1254", ("Işık Çağlar için dişli", "Şahin Öztürk ağır yük")),
        ("cp1250", ("Łukasz", "Žužek Čop")),
        ("cp1251", ("Иванов", "Петрова А")),
        ("cp1252", ("Müller", "Françoise Lefèvre")),
        ("cp1252", ("Søren", "Muñoz")),
    ],
)
@pytest.mark.parametrize("delimiter", ";\t")
def test_a_messy_table_equals_the_clean_one(tmp_path, encoding, names, delimiter):
    clean = read(written(tmp_path, CLEAN.format(*names)))
    assert read(written(tmp_path, MESSY.format(*names).replace(";", delimiter), encoding)) == clean
    assert (clean[0][1].ratio, clean[1][1].ratio, clean[0][1].driver.bore) == (3, 2.5, 30)


def test_a_code_page_is_named_and_can_be_stated(tmp_path):
    names = ["Petrović Đorđe", "Dvořák"]  # too few letters to tell Czech and Serbian from Baltic
    path = written(tmp_path, MESSY.format(*names), "cp1250")
    with pytest.warns(InputNotice, match="table.csv is not Unicode, and is read as Windows-125"):
        read(path)
    with textfiles.encoding("cp1250"):
        assert [name for name, _ in read(path)] == names
        for unicode in ("utf-8", "utf-16"):
            assert [name for name, _ in read(written(tmp_path, MESSY.format(*names), unicode))] == names


def test_a_workbook_equals_the_clean_table(tmp_path):
    header = [None, "Name", "power [W]", "speed (1/min)", "ratio", "driver.bore, mm"]
    rows = [["Title"], [], header, [None, "a", 5500, 720, None, 30], [], [None, "b", "1,5 kW", 1450, 2.5]]
    assert read(workbook(tmp_path, rows)) == read(written(tmp_path, CLEAN.format("a", "b")))


def test_a_kind_column_mixes_kinds(tmp_path):
    rows = read(written(tmp_path, "kind,chain,teeth,fit\nsprocket,12B-1,19,\nfit,,,40H7\n"), {})
    assert [spec.kind for _, spec in rows] == ["sprocket", "fit"]


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("power,sped\n1,2\n", "Did you mean speed?"),
        ("power,speed,driver.boer\n1,2,3\n", "Did you mean driver.bore?"),
        ("power,speed,Power\n1,2,3\n", "stands twice"),
        ("power [rpm],speed\n1,2\n", "holds a power"),
        ("power,speed\nkWW,rpm\n1,2\n", "holds a power"),
        ("power [W],speed\nkW,rpm\n1,2\n", "two units"),
        ("power,speed\n", "no rows"),
        ("1,2\n3,4\n", "No row names any job key"),
        ('name,power,speed\n"a,1,2\nb,1,2\nc,1,2\nd,1,2\ne,1,2\n', "quotation mark"),
        ("power,speed\n" + "1,2\n" * 100_001, "limit of 100000"),
    ],
    ids=lambda text: text[:24],
)
def test_a_table_that_cannot_be_trusted_is_refused(tmp_path, text, said):
    with pytest.raises(InputError, match=said):
        read(written(tmp_path, text))


def test_columns_are_left_out_only_on_request(tmp_path):
    path = written(tmp_path, "power,speed,# remark,student\n1,200,x,y\n")
    assert read(path, ignored=["Student"])[0][1].speed == 200


def test_doubtful_cells_fail_their_row_alone(tmp_path):
    assert "under no header" in read(written(tmp_path, "power,speed\n1,5,720\n2,720\n"))[0][1]
    assert "#REF!" in read(workbook(tmp_path, [["power", "drawing.title"], [1, "#REF!"]]))[0][1]
    rows = read(workbook(tmp_path, [["power", "speed"], ["=1+1", 720], [datetime.date(2026, 5, 1), 720], [2, 720]]))
    assert ("no stored value" in rows[0][1], "into the date" in rows[1][1], rows[2][1].power) == (True, True, 2)


@pytest.mark.parametrize(
    ("text", "cure"),
    [
        ("power;speed;life\n4;720;15.000\n", "Write 15000 or 15."),
        ("power;speed\n4;1.450\n", "Write 1450 or 1.45."),
        ("power;speed\n5,5kW;1.450\n", "Write 1450 or 1.45."),
        ("power;speed\n5,5;1,450\n", "Write 1450 or 1.45."),
        ('power,speed,teeth\n4,"1,450","19,57"\n', "Write 1450 or 1.45."),
        ("power [W],speed\n1.375,720\n", "Write 1375 or 1.3750."),
    ],
)
def test_a_mark_that_may_be_one_of_thousands_is_asked_about(tmp_path, text, cure):
    with pytest.raises(InputError, match=f"ambiguous.*{cure}"):
        read(written(tmp_path, text))


def test_a_stored_number_is_never_asked_about(tmp_path):
    rows = [["power", "speed", "drawing.number"], [0.01, 1.375, 1.375]]
    [(_, spec)] = read(workbook(tmp_path, rows))
    assert (spec.speed, spec.drawing.number) == (1.375, "1.375")


def test_a_merged_cell_holds_for_all_its_rows_and_columns(tmp_path):
    header = ["power", "speed", "application_factor", "driver.bore", "driven.bore"]
    rows = [["Speed"], header, [1, 720, 1.5, 30], [2, 720], [3, 720], [4, 720]]
    specs = [spec for _, spec in read(workbook(tmp_path, rows, ["A1:E1", "C3:C5", "D3:E4"]))]
    assert [spec.application_factor == 1.5 for spec in specs] == [True, True, True, False]
    assert [(spec.driver.bore, spec.driven.bore) for spec in specs[:2]] == [(30, 30)] * 2
    assert specs[2].driver is None


@pytest.mark.parametrize(
    ("header", "merged"),
    [
        ([["name", "power", "speed", "driver"], [None, None, None, "bore", "hub"]], "A1:A2 B1:B2 C1:C2 D1:E1"),
        ([["name", "power", "speed", "driver"], [None, None, None, "bore", "hub"]], ""),
        ([["name", "Duty", None, "driver"], [None, "power", "speed", "bore", "hub"]], "A1:A2 B1:C1 D1:E1"),
        ([["name", "power", "speed", "driver.bore", "driver.hub"], [None, "kW", None, "mm"]], "A1:A2 C1:C2 E1:E2"),
        ([["name", "power", "speed", "driver.bore", "driver.hub"], []], "A1:A2 B1:B2 C1:C2 D1:D2 E1:E2"),
    ],
)
def test_a_header_of_two_rows_equals_the_plain_one(tmp_path, header, merged):
    clean = read(written(tmp_path, "name,power,speed,driver.bore,driver.hub\nA,5.5,720,30,plate\n"))
    assert read(workbook(tmp_path, [*header, ["A", 5.5, 720, 30, "plate"]], merged.split())) == clean


@pytest.mark.parametrize(
    ("value", "number_format"), [(0.2, "0%"), (0.2, "0.0 %"), (20, '0"%"'), (20, "0\\%"), (20, '0" %"'), (20, "0.0")]
)
def test_a_percent_sign_counts_once(tmp_path, value, number_format):
    path = workbook(tmp_path, [["torque", "reserve"], [100, value]], formats={"B2": number_format})
    assert read(path, {"kind": "slip-clutch"})[0][1].reserve == pytest.approx(0.2)


@pytest.mark.parametrize(
    ("value", "number_format"),
    [
        (250, '0 "W"'),
        (250, "0\\ \\W"),
        (250, 'General" W";[Red]-0'),
        (250, '"P = "#,##0.0_ [$W-409]'),
        (250, '0.00," kW"'),
        (0.25, "#,##0.000_);(#,##0.000)"),
        (0.25, "0.0E+00"),
    ],
)
def test_a_unit_in_the_number_format_is_the_cells(tmp_path, value, number_format):
    rows = [["power", "speed", "centre_distance"], [value, 720, 75]]
    [(_, spec)] = read(workbook(tmp_path, rows, formats={"A2": number_format, "C2": '0 "cm"'}))
    assert (spec.power, spec.centre_distance) == (0.25, 750)


def test_a_number_format_that_is_not_understood_is_refused(tmp_path):
    rows = [["power", "speed"], [250, 720]]
    assert "changes its unit" in read(workbook(tmp_path, rows, formats={"A2": '[<1000]0"W";0.0,"kW"'}))[0][1]
    with pytest.raises(InputError, match="unknown unit"):
        read(workbook(tmp_path, rows, formats={"A2": '0 "VA"'}))


@pytest.mark.parametrize("last", ["Total;7,7;", "ИТОГО:;7,7;1680", "Summe;7,7 kW;", ";7,7;"])
def test_a_row_of_totals_is_left_out_and_named(tmp_path, last):
    with pytest.warns(InputNotice, match="row 4 sums up"):
        rows = read(written(tmp_path, f"name;power;speed\nA;5,5;720\nB;2,2;960\n{last}\n"))
    assert [name for name, _ in rows] == ["A", "B"]


def test_a_design_that_happens_to_be_a_sum_is_built(tmp_path):
    assert len(read(written(tmp_path, "power,speed\n1,100\n2,200\n3,300\n"))) == 3
    assert len(read(written(tmp_path, "name,power,speed\na,1,100\nb,2,200\nc,3,300\n"))) == 3
    assert "row of totals" in read(written(tmp_path, "name,power,speed\na,1,100\nTotal,3,300\n"))[1][1]


def test_a_sheet_is_chosen_by_its_name(tmp_path):
    book = openpyxl.Workbook()
    for name, power in (("Old", 1), ("New", 2)):
        sheet = book.create_sheet(name)
        sheet.append(["power", "speed"])
        sheet.append([power, 720])
    book.save(path := tmp_path / "table.xlsx")
    with pytest.warns(InputNotice, match='"Old", and not "New"'):
        assert read(path)[0][1].power == 1
    assert read(path, sheet="new")[0][1].power == 2
    with pytest.raises(InputError, match="Did you mean New"):
        read(path, sheet="Neu")
    with pytest.raises(InputError, match="no workbook"):
        read(written(tmp_path, CLEAN), sheet="New")


def test_a_workbook_that_unpacks_too_large_is_refused(tmp_path):
    with zipfile.ZipFile(tmp_path / "bomb.xlsx", "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        archive.writestr("xl/sharedStrings.xml", bytes(UNPACKED_LIMIT + 1))
    with pytest.raises(InputError, match="Unpacked"):
        read(tmp_path / "bomb.xlsx")


def test_lists_and_ranges_are_crossed():
    job = {"kind": "sprocket", "chain": ["08B-1", "12B-1"], "teeth": "17..21 step 2", "sweep": {"bore": "2..3 cm"}}
    specs = {row.name: jobs.spec_of(row.job)[0] for row in Sweep(job)}
    assert {(s.chain, s.teeth, s.bore) for s in specs.values()} == {
        (chain, teeth, bore) for chain in job["chain"] for teeth in (17, 19, 21) for bore in (20, 30)
    }
    assert "chain-08B-1_teeth-17_bore-20mm" in specs


def test_a_key_that_takes_a_list_is_swept_by_a_list_of_lists():
    job = BASE | {"power": {"from": 1, "to": 2, "step": 0.5}, "speed": 720}
    assert len(Sweep(job | {"teeth": [19, 57]})) == 3
    assert len(Sweep(job | {"teeth": [[19, 57], [21, 63]]})) == 6


@pytest.mark.parametrize("power", ["1..1000 step 0.00001", "5..1", {"from": 1}, {"from": 1, "to": 2, "step": 0}, []])
def test_an_endless_or_empty_sweep_is_refused(power):
    with pytest.raises(InputError):
        Sweep(BASE | {"power": power})


@pytest.mark.parametrize("above", [";[PS];[1/s]", ";Motor (PS);1/s"])
def test_units_above_the_header_count(tmp_path, above):
    ((_, spec),) = read(written(tmp_path, f"{above}\nname;power;speed\nA;5;12\n"))
    assert (spec.power, spec.speed) == pytest.approx((5 * 0.73549875, 720))


def test_symbols_above_the_header_are_no_units(tmp_path):
    ((_, spec),) = read(written(tmp_path, ";P;n\nname;power;speed\nA;5;12\n"))
    assert (spec.power, spec.speed) == (5, 12)


@pytest.mark.parametrize("second", ["name;power;speed;ratio\nB;3;720;2", "name;power [PS];speed\nB;3;720"])
def test_a_second_header_is_refused(tmp_path, second):
    with pytest.raises(InputError, match="Rows 1 and 5 are both headers"):
        read(written(tmp_path, f"name;power;speed\nA;2;720\nA2;4;960\n\n{second}\n"))


def test_a_header_that_is_repeated_on_each_page_is_passed_over(tmp_path):
    rows = read(written(tmp_path, "name;power;speed\nA;2;720\nname;power;speed\nB;3;720\n"))
    assert [name for name, _ in rows] == ["A", "B"]


def test_a_first_row_with_a_dash_is_not_taken_for_units(tmp_path):
    rows = BatchTable(written(tmp_path, "name;chain;bore\nA;08B-1;-\nB;10B-1;25\n"), {"kind": "sprocket", "teeth": 19})
    assert [row.name for row in rows] == ["A", "B"]


@pytest.mark.parametrize("label", ["Total power", "Totaal", "Összesen"])
def test_a_total_under_other_words_is_left_out(tmp_path, label):
    with pytest.warns(InputNotice, match="sums up"):
        assert len(read(written(tmp_path, f"name;power\nA;2\nB;3\n{label};5\n"), BASE | {"speed": 720})) == 2


def test_two_values_with_a_slash_are_not_divided(tmp_path):
    for cells in ("1;1450/720", "11/15;720"):
        with pytest.raises(InputError, match="two values"):
            read(written(tmp_path, f"power;speed\n{cells}\n"))
    assert read(written(tmp_path, "power;speed\n3/4;720\n"))[0][1].power == 0.75


def test_names_and_drawing_numbers_are_taken_as_shown(tmp_path):
    rows = [["name", "power", "speed", "drawing.number"], [7, 2, 720, 42], [1.1, 2, 720, 5]]
    found = read(workbook(tmp_path, rows, formats={"A2": "000", "A3": "0.00", "D2": '"ME-"0000'}))
    assert [(name, spec.drawing.number) for name, spec in found] == [("007", "ME-0042"), ("1.10", "5")]
