import io
import zipfile

import openpyxl
import pytest

from phonetics.errors import InputError

HEADER = ["部門", "姓名", "分機"]


def book(*rows):
    workbook = openpyxl.Workbook()
    for row in rows:
        workbook.active.append(row)
    return workbook


def with_parts(workbook, parts):
    saved, changed = io.BytesIO(), io.BytesIO()
    workbook.save(saved)
    with zipfile.ZipFile(saved) as old, zipfile.ZipFile(changed, "w", zipfile.ZIP_DEFLATED) as new:
        for name, data in ({name: old.read(name) for name in old.namelist()} | parts).items():
            new.writestr(name, data)
    return changed.getvalue()


def test_floats_merged_cells_and_padded_formats(office):
    workbook = book(
        ["分機表"], [], HEADER, ["業務部", "王明", 201.0], [None, "李安", 7], [None, "何平", "08"]
    )
    workbook.active.merge_cells("A1:C1")
    workbook.active.merge_cells("A4:A5")
    workbook.active["C5"].number_format = "000"
    workbook.active["XFD1048576"].number_format = "@"  # formatted, but empty
    staff = office(staff_xlsx=workbook).staff
    assert [(p.department, p.extension, p.source.line) for p in staff] == [
        ("業務部", "201", 4),
        ("業務部", "007", 5),
        ("", "08", 6),
    ]


def test_the_sheet_with_the_table_is_found(office):
    workbook = book(["Read me first"])
    for title, name in (("old", "李安"), ("new", "王明")):
        sheet = workbook.create_sheet(title)
        sheet.append(HEADER)
        sheet.append(["", name, 1])
    with pytest.raises(InputError, match='sheets "old" and "new" both'):
        office(staff_xlsx=workbook)
    workbook["old"].sheet_state = "hidden"
    assert office(staff_xlsx=workbook).staff[0].name == "王明"
    workbook["old"].sheet_state, workbook["old"].title = "visible", "Staff"
    assert office(staff_xlsx=workbook).staff[0].name == "李安"


def test_a_far_cell_is_refused_before_the_sheet_is_laid_out(office):
    workbook = book(HEADER)
    workbook.active["XFD1048576"] = 1
    with pytest.raises(InputError, match="over the limit"):
        office(staff_xlsx=workbook)


def test_an_archive_that_swells_is_refused(office):
    with pytest.raises(InputError, match="unpacks to over"):
        office(staff_xlsx=with_parts(book(HEADER), {"xl/sharedStrings.xml": b" " * (20 << 20)}))


def test_one_long_text_in_many_cells_is_refused(office):
    cells = '<row><c t="s"><v>0</v></c></row>' * 20_000
    parts = {
        "xl/sharedStrings.xml": f"<sst><si><t>{'x' * 30_000}</t></si></sst>",
        "xl/worksheets/sheet1.xml": f"<worksheet><sheetData>{cells}</sheetData></worksheet>",
    }
    with pytest.raises(InputError, match="unpacks to over"):
        office(staff_xlsx=with_parts(book(HEADER), parts))


@pytest.mark.parametrize("data", [b"", b"PK\x03\x04 cut short", b"name,extension\n"])
def test_what_is_no_workbook(office, data):
    with pytest.raises(InputError, match=r"staff\.xlsx: cannot be read as an Excel workbook"):
        office(staff_xlsx=data)
