from pathlib import Path

import pytest

from lessons import catalogue
from lessons.problem.faults import ProblemError
from lessons.problem.problem import read_problem
from lessons.variants import apply_variant
from lessons.variants.columns import column_meaning
from lessons.variants.spreadsheet import read_table
from lessons.variants.table import TABLES, shipped_table, table_names

OWN = {
    "kind": "beam",
    "title": "Моя балка",
    "length": "a + b",
    "supports": [{"type": "pin", "at": 0}, {"type": "roller", "at": "a + b"}],
    "loads": [{"force": "F", "at": "a", "dir": "down"}],
    "given": {"a": 1, "b": "100 cm", "F": 1},
}
CLEAN = "variant,a_m,b_cm,F_kN\n1,2.5,150,1200.5\n2,3,100,-8\n"


def own(**keys):
    return read_problem({**OWN, **keys}, "my.toml")


def saved(tmp_path, text, encoding="utf-8"):
    path = tmp_path / "group.csv"
    path.write_bytes(text.encode(encoding))
    return path


def test_every_shipped_table_is_in_the_index_and_its_cipher_covers_each_column_once():
    assert sorted(table_names()) == sorted(path.stem for path in TABLES.glob("*.csv"))
    for table in map(shipped_table, table_names()):
        grouped = sorted(name for group in table.groups for name in group)
        assert grouped in ([], sorted(column_meaning(column)[0] for column in table.columns))


def test_the_cipher_of_the_course_notes_gives_their_values():
    table = shipped_table("spatial_bar")
    row = table.ciphered("372915", table.groups)
    assert [float(cell) for cell in row.values()] == [7, 4, 0.8, 0.9, 1.5, 1.6, 1.9]


def test_a_cipher_of_equal_digits_is_that_row_and_the_tenth_row_is_zero():
    table = shipped_table("vibration")
    assert table.ciphered("000000", table.groups) == table.rows[table.label("10")]


def test_a_variant_fills_the_givens_and_names_itself():
    problem = apply_variant(own(variants={"table": "a_bending"}), variant="01")
    assert problem.worksheet().exact["R_A"] == pytest.approx(20e3 * 3.2 / 5.2)
    assert (problem.id, problem.title.of("ru")) == ("my.toml@variant-1", "Моя балка, вариант 1")


def test_a_students_own_problem_takes_a_shipped_table_by_name():
    assert apply_variant(own(), variant="2", table=Path("a_bending")).data.length == pytest.approx(2.2 + 3.4)


def test_a_problem_may_group_the_columns_for_a_cipher_in_its_own_way():
    problem = own(variants={"table": "a_bending", "cipher": [["a", "b"], ["F"]]})
    numbered = apply_variant(problem, cipher="2-1")
    assert (numbered.data.length, numbered.data.loads[0].force) == pytest.approx((5.6, 20e3))


def test_cells_may_fill_other_keys_and_stand_for_words():
    problem = apply_variant(catalogue.load("beam/c-bending-two-supports-1"), variant="2")
    assert problem.data.design.section == "rectangle"
    assert "printed scheme III" in problem.note.of("en")


@pytest.mark.parametrize(
    ("keys", "asked", "said"),
    [
        ({"variants": {"table": "a_bending", "keys": {"ll": "length"}}}, {"variant": "1"}, "no column “ll”"),
        ({}, {"variant": "1"}, "names no variant table"),
        ({"variants": {"table": "a_bendng"}}, {"variant": "1"}, "nearest table is a_bending"),
        ({"variants": {"table": "a_bending"}}, {"variant": "11"}, "it has 1–10"),
        ({"variants": {"table": "a_bending"}}, {"cipher": "372915"}, "not divided into cipher groups"),
        ({"variants": {"table": "frame"}}, {"cipher": "372"}, "takes 6 digits"),
        ({"variants": {"table": "frame"}}, {"cipher": "372915", "variant": "1"}, "either"),
        ({"variants": {"table": "c_torsion"}}, {"variant": "1"}, "No column is named like a given"),
        ({"variants": {"table": "c_bending_two_supports"}}, {"variant": "1"}, "needs F, .* fit it: 2"),
        (
            {"variants": {"table": "a_bending", "keys": {"q": "loads.7.at"}}},
            {"variant": "1"},
            "no key loads.7.at",
        ),
    ],
)
def test_a_variant_that_cannot_be_had_is_refused_with_the_cause(keys, asked, said):
    with pytest.raises(ProblemError, match=said):
        apply_variant(own(**keys), **asked)


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        (CLEAN, "utf-8-sig"),
        (
            "Задание 3, группа М-21;;;\r\n;;;\r\n№ варианта;а, м;b, см;F, кН\r\n1;2,5;150;1 200,5\r\n2;3;100;-8\r\n",
            "cp1251",
        ),
        ("Variant\ta (m)\tb [cm]\tF kN\n1\t2,5\t150\t1.200,5\n2\t3\t100\t−8\n", "utf-16"),
        ('sep=,\nvariant,a,b,f\n1.0,2.5,150,"1,200.5"\n2.0,3,100,-8\nTotal,5.5,250,1192.5\n', "utf-8"),
        (";Вариант;a;b;F\n;;м;см;кН\n;1;2,5;150;1200,5\n;2;3;100;-8\nСоставил: Иванов\n", "utf-8"),
        ("Вариант;1;2\na, м;2,5;3\nb, см;150;100\nF, кН;1200,5;-8\n", "utf-8"),
        ("a;b, см;F\n2500 мм;300/2;1200,5\n3;100;-8\n", "utf-8"),
    ],
    ids=["clean", "russian-excel", "unicode-text", "english-excel", "line-of-units", "across", "unnumbered"],
)
def test_a_teachers_table_reads_the_same_however_it_was_saved(tmp_path, text, encoding):
    path = saved(tmp_path, text, encoding)
    first, second = (apply_variant(own(), variant=variant, table=path).data for variant in "12")
    assert (first.length, first.loads[0].at, first.loads[0].force) == (4, 2.5, 1200.5e3)
    assert (second.length, second.loads[0].force) == (4, -8e3)


def test_a_line_of_letters_gives_a_teachers_table_its_cipher_groups(tmp_path):
    path = saved(tmp_path, "Строка;a;b;F\n1;1;100;10\n2;2;200;20\n;а;;б\n")
    assert read_table(path).groups == [["a", "b"], ["F"]]
    data = apply_variant(own(), cipher="21", table=path).data
    assert (data.length, data.loads[0].force) == (4, 10e3)


def test_variants_may_be_named_by_student(tmp_path):
    path = saved(tmp_path, "Студент;a;F\nИванов;2;10\nПетрова;3;20\n")
    assert apply_variant(own(), variant="петрова", table=path).data.loads[0].force == 20e3


def test_a_misspelt_heading_is_pointed_out(tmp_path):
    problem = apply_variant(own(), variant="1", table=saved(tmp_path, CLEAN.replace("F_kN", "P_kN")))
    assert "Columns not used: P. Givens not taken from the table: F." in problem.note.of("en")


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("", "No table found"),
        ("1;2;3\n2;3;4\n", "No table found"),
        ("variant,a,F\n1,2,5,10\n", "more cells than there are columns"),
        ("variant;a;F\n1;2;10\n1;3;20\n", "two rows"),
        ("variant;a, m;a, cm\n1;2;10\n", "Two columns"),
        ("variant;a;F\n1;02.05.2024;10\n", "may be a date"),
        ("variant;a;F\n1;2024-05-02;10\n", "may be a date"),
        ("variant;a;F\n1;2;8-\n", "plain number"),
        ("variant;a;F\n1;2;1,200\n", "thousands"),
        ("variant;a;F\n1;02.май;10\n", "group.csv: variant 1, column a"),
        ("variant;a, furlongs;F\n1;2;10\n", "furlongs"),
        ("variant;a, kN;F\n1;2;10\n", "different kinds"),
    ],
)
def test_a_doubtful_table_is_refused_rather_than_misread(tmp_path, text, said):
    with pytest.raises(ProblemError, match=said):
        apply_variant(own(), variant="1", table=saved(tmp_path, text))


def test_a_problem_may_name_a_table_that_lies_beside_it(tmp_path):
    saved(tmp_path, CLEAN)
    problem = read_problem({**OWN, "variants": {"table": "group.csv"}}, str(tmp_path / "my.toml"))
    assert apply_variant(problem, variant="2").data.loads[0].force == -8e3
    with pytest.raises(ProblemError, match="not divided into cipher groups"):
        apply_variant(problem, cipher="12")
