"""A table reads back equal or is refused, whatever form it was saved in."""

import csv
import io

import openpyxl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from shrimp_lib import InputError
from shrimp_lib.inputs.settings import TableSettings
from shrimp_lib.inputs.tables import read_table

EXPECTED = {"sept_iles": {2004: 10715.0, 2005: 980.5}}


def read(folder, content, name="table.csv", **keys):
    file = folder / name
    file.write_bytes(content if isinstance(content, bytes) else content.encode())
    table = read_table(file, TableSettings(file=name, **keys))
    wanted = {name: table.find(name, "columns")[0] for name in keys.get("columns", ())}
    columns = wanted or {column.name: column for column in table.columns}
    return {name: table.by_season(name, table.values(column))[name] for name, column in columns.items()}


@pytest.mark.parametrize(
    "content",
    [
        "year,sept_iles\n2004,10715\n2005,980.5\n",
        "Yr\tSept-Îles\r\n2005\t980.5\r\n2004\t10715\r\n".encode("utf-16"),
        "Année;Sept-Îles\r2004;10\xa0715\r2005;980,5\r".encode("cp1252"),
        '\ufeffYEAR,Sept Iles\n2004.0,"10,715*"\n2005.0,980.5\n2006,NA\n2007,-\n2008,\n',
        "Table 1. Landings by year\n\n,Year,,sept_iles\n,2004,,10\u202f715\n,,,\n,2005,,980.5\n\n* preliminary\n",
        '"","year","sept_iles"\n"1",2004,10715\n"2",2005,980.5\n',
    ],
)
def test_forms_that_people_save(tmp_path, content):
    assert read(tmp_path, content, columns=("sept_iles",)) == EXPECTED


def test_a_workbook_needs_its_sheet_only_if_it_has_several(tmp_path):
    book = openpyxl.Workbook()
    for row in (["Landings"], ["year", "sept_iles"], [2004, 10715], [2005.0, 980.5]):
        book.active.append(row)
    book.save(one := io.BytesIO())
    book.create_sheet("notes", 0)
    book.save(two := io.BytesIO())
    assert read(tmp_path, one.getvalue(), "a.xlsx") == EXPECTED
    assert read(tmp_path, two.getvalue(), "b.xlsx", sheet="Sheet") == EXPECTED
    with pytest.raises(InputError, match="several sheets"):
        read(tmp_path, two.getvalue(), "b.xlsx")


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ('year,a\n2020,"31,866"\n2021,"12,345"\n2022,"41,43"\n', "line 4, column 'a': '41,43' can be read in two ways"),
        ("year;a\n2020;1,234\n2021;5,678\n", "line 2, column 'a'.*two ways"),
        ("year,a\n2020,1\n2020,2\n", "line 3, column 'year': 2020 is already on line 2"),
        ("year,a\n2020,1\n2021,12 t\n", "line 3, column 'a': '12 t' is not a number"),
        ("year,a\n2020,1,234\n", "line 2, column 3: '234' has no header"),
        ("year,a\n2020,1\nTotal,5\n", "line 3.*not a year"),
        ("a,b\n1,2\n", "no header with a year column"),
        ("year,a\n" + "".join(f"{year},1\n" for year in range(1400, 2000)), "over 500 years"),
        ('year,a,note\n2020,1,"late\n2021,2,\n2022,3,', "line 2: a quotation mark"),
        (b"\x00\x81\x9d", "not text"),
    ],
    ids=range(10),
)
def test_refusals_say_where_and_why(tmp_path, content, message):
    with pytest.raises(InputError, match=f"table.csv.*{message}"):
        read(tmp_path, content)


def test_a_huge_file_is_refused_unread(tmp_path):
    with (tmp_path / "big.csv").open("wb") as file:
        file.truncate(50_000_001)
    with pytest.raises(InputError, match="over 50 MB"):
        read_table(tmp_path / "big.csv", TableSettings(file="big.csv"))


@settings(max_examples=400)
@given(
    cells=st.lists(st.tuples(*[st.none() | st.integers(0, 10**8)] * 2), min_size=1, max_size=8),
    places=st.integers(0, 4),
    marks=st.sampled_from([(".", ""), (".", ","), (".", " "), (",", ""), (",", "\xa0"), (",", " "), (".", "'")]),
    delimiter=st.sampled_from(",;\t"),
    encoding=st.sampled_from(["utf-8", "utf-8-sig", "utf-16", "cp1252"]),
    line_end=st.sampled_from(["\n", "\r\n", "\r"]),
    missing=st.sampled_from(["", "NA", "-"]),
    framed=st.booleans(),
    random=st.randoms(use_true_random=False),
)
def test_never_misread(tmp_path_factory, cells, places, marks, delimiter, encoding, line_end, missing, framed, random):
    def written(value):
        text = missing if value is None else f"{value / 10**places:,.{places}f}"
        return text.translate({ord("."): marks[0], ord(","): marks[1]})

    rows = [[1990 + at, *map(written, row)] for at, row in enumerate(cells)]
    random.shuffle(rows)
    rows = [["Année", "Sept-Îles", "b"], *rows]
    text = io.StringIO()
    csv.writer(text, delimiter=delimiter, lineterminator=line_end).writerows(
        [["Survey, by year"], [], *rows, [], ["Source: a report"]] if framed else rows
    )
    truth = {
        name: {1990 + at: row[column] / 10**places for at, row in enumerate(cells) if row[column] is not None}
        for column, name in enumerate(["Sept-Îles", "b"])
    }
    folder, content = tmp_path_factory.getbasetemp(), text.getvalue().encode(encoding)
    assert read(folder, content, decimal=marks[0]) == truth
    # In a comma-delimited file, a quoted "1,234" is taken for thousands: no program writes decimals that way.
    if (delimiter, marks[0], places) != (",", ",", 3):
        try:
            assert read(folder, content) == truth
        except InputError as error:
            assert "two ways" in str(error)


@pytest.mark.parametrize("delimiter", "\t;")
def test_a_table_pasted_from_a_report_with_thousands(tmp_path, delimiter):
    values = dict(enumerate([944, *range(1500, 40_000, 3100)], start=1990))
    rows = "".join(f"{year}{delimiter}{value:,}\n" for year, value in values.items())
    assert read(tmp_path, f"Year{delimiter}a\n{rows}") == {"a": values}
    with pytest.raises(InputError, match="'41,43' can be read in two ways"):
        read(tmp_path, f"Year{delimiter}a\n{rows}2022{delimiter}41,43\n")
