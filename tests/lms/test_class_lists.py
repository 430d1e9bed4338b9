"""Class lists as people save them."""

import csv
import io
import unicodedata

import openpyxl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from autograder._errors import UserError
from autograder._lms.class_lists import read_class_list
from autograder._lms.tables import read_tables
from tests.course.support import run, succeed
from tests.lms.support import write

PLAIN = "id,first_name,last_name,email\n007,João,D'Ávila Sá,joao@example.edu\n12,Ana,Lima,\n"
PEOPLE = [
    ({"id": "007", "email": "joao@example.edu"}, "João", "D'Ávila Sá"),
    ({"id": "12"}, "Ana", "Lima"),
]
SAVED = {
    "clean": PLAIN,
    "bom": PLAIN.encode("utf-8-sig"),
    "utf-16": PLAIN.replace(",", "\t").encode("utf-16"),
    "utf-16 with no mark": PLAIN.encode("utf-16-be"),
    "windows-1252": PLAIN.replace(",", ";").replace("\n", "\r\n").encode("cp1252"),
    "old mac line ends": PLAIN.replace("\n", "\r"),
    "decomposed accents": unicodedata.normalize("NFD", PLAIN),
    "title": "Mechanics, class A, 2026\nE-mail;staff@example.edu\n\n" + PLAIN.replace(",", ";"),
    "separator hint": "sep=;\n" + PLAIN.replace(",", ";"),
    "blank rows and totals": PLAIN.replace("\n", "\n,,,\n\n") + "Total: 2,,,\n",
    "other headers": PLAIN.replace("id,first_name,last_name,email", " ID ,Nome,SOBRENOME,E-mail"),
    "pasted": f"```csv\n{PLAIN}```\n",
    "spaces": PLAIN.replace(",", " ,\xa0"),
    "protected zeros": PLAIN.replace("007", '="007"').replace("12", "12.0"),
}


def people(path, **options):
    found = read_class_list(path, **options).people.values()
    return [(p.identifiers, p.first_name, p.last_name) for p in found]


@pytest.mark.parametrize("form", SAVED)
def test_every_way_of_saving_gives_the_same_people(tmp_path, form):
    assert people(write(tmp_path / "list.csv", SAVED[form])) == PEOPLE


def test_a_workbook_with_a_cover_sheet_and_formatted_numbers(tmp_path):
    book = openpyxl.Workbook()
    book.active.append(["Notes"])
    sheet = book.create_sheet()
    for row in [["Class A"], [], *csv.reader(io.StringIO(PLAIN))]:
        sheet.append(row)
    sheet["A4"], sheet["A5"] = 7, 12.0
    sheet["A4"].number_format = "000"
    book.save(tmp_path / "list.xlsx")
    assert people(tmp_path / "list.xlsx") == PEOPLE


@pytest.mark.parametrize(
    ("text", "kind", "identifiers"),
    [
        (
            "Student,ID,SIS User ID,SIS Login ID,Section,HW (1)\n    Points Possible,,,,,10.00\n"
            f'"Lima, Ana",40117,026,alima,A,\n"Student, Test",9,,{"ab" * 20},A,\n',
            "Canvas gradebook",
            {"number": "026", "login": "alima", "canvas": "40117"},
        ),
        (
            "LastName;FirstName;ID;Section;HW (1)\n    Points Possible;;;;10,00\n"
            "Lima;Ana;40117;A;\n",
            "Canvas gradebook",
            {"canvas": "40117"},
        ),
        (
            "Identificador,Nome completo,Endereço de e-mail,Nota,Nota máxima\n"
            'Participante7731,Ana Lima,a@example.edu,,"10,00"\n',
            "Moodle worksheet",
            {"email": "a@example.edu"},
        ),
        (
            "First name,Surname,ID number,Institution,Email address,Course total (Real)\n"
            "Ana,Lima,026,,a@example.edu,-\n",
            "Moodle gradebook",
            {"number": "026", "email": "a@example.edu"},
        ),
        ("Name,ID,Section\nAna Lima,026,A\n", "class list", {"id": "026"}),
        ("Turma A, 2026\nMatrícula;Nome\n026;Lima, Ana\n", "class list", {"number": "026"}),
    ],
)
def test_each_source_is_recognised(tmp_path, text, kind, identifiers):
    path = write(tmp_path / "list.csv", text)
    assert read_class_list(path).kind == kind
    assert people(path) == [(identifiers, "Ana", "Lima")]


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("", "is empty"),
        ("id,name\n", "no students"),
        ("007,Ana,Lima\n", "no header row"),
        ("id,id\n1,2\n", 'two columns "id"'),
        ("id,name\n1,Lima, Ana\n", "row 2, has more cells"),
        ('id,name\n1,"Ana\n2,Bia\n', "row 2, opens a quotation mark"),
        ('id,name\n1,"Ana\n2,"Bia"\n', "row 2, opens a quotation mark"),
        ("id;name\n2,026E+11;Ana\n", "has rounded the id"),
        ("id,name\n1,Иван\n".encode("cp1251"), "--encoding"),
        (PLAIN.encode("mac-roman"), "--encoding"),
        (b"\xd0\xcf\x11\xe0\x00\x00 an old Excel file", "not CSV or xlsx"),
        (b"PK\x03\x04 cut short", "not a readable xlsx"),
    ],
)
def test_what_cannot_be_read_safely_names_the_cause(tmp_path, content, cause):
    with pytest.raises(UserError, match=cause):
        read_class_list(write(tmp_path / "list.csv", content))


def test_options_settle_unknown_headers_and_encodings(course, tmp_path):
    path = write(tmp_path / "list.csv", "Номер,ФИО\n55,Иван Петров\n".encode("cp1251"))
    assert run(course.root, "roster", path).code == 1
    columns = ["--column", "id=Номер", "--column", "name=ФИО"]
    succeed(course.root, "roster", path, "--encoding", "cp1251", *columns)
    assert course.roster()["55"].name == "Иван Петров"


def test_a_row_with_no_id_is_reported(course, tmp_path):
    path = write(tmp_path / "list.csv", "id,name\n55,Rui Paz\n,Eva Luz\n")
    assert "Row 3 was left out (no student id): Eva Luz" in succeed(course.root, "roster", path).err


@settings(derandomize=True, max_examples=60, deadline=None)
@given(
    st.lists(
        st.lists(st.text('a1 ,;"\né', max_size=5), min_size=3, max_size=3), min_size=1, max_size=4
    ),
    st.sampled_from(",;\t"),
)
def test_filling_a_cell_agrees_with_the_csv_module(tmp_path_factory, rows, delimiter):
    rows, output = [["id", "name", "mark"], *rows], io.StringIO()
    csv.writer(output, delimiter=delimiter).writerows(rows)
    (table,) = read_tables(write(tmp_path_factory.getbasetemp() / "t.csv", output.getvalue()))
    filled = table.filled({(1, 1): 2.5}, ",").decode()
    rows[1][1] = "2,50"
    assert list(csv.reader(io.StringIO(filled, newline=""), delimiter=delimiter)) == rows
