"""One table, as programs and spreadsheets write it."""

import random

import pytest

import graphostatics as gs
from graphostatics.files.cells import read_cell, roundings
from graphostatics.files.tables import parse_table, read_table

PLAIN = "x,M\n0,-1250.5\n1.5,0.25\n"
FORMS = {
    "semicolons": "x;M\n0;-1250,5\n1,5;0,25\n",
    "grouped": "x;M\n0;-1.250,5\n1,5;0,25\n",
    "grouped by spaces": "x;M\n0;−1\u202f250,5\n1,5;0,25\n",
    "grouped in quotes": 'x,M\n0,"-1,250.5"\n1.5,0.25\n',
    "commas in quotes": 'x,M\n"0","-1250,5"\n"1,5","0,25"\n',
    "tabs": "x\tM\n0\t-1250,5\n1,5\t0,25\n",
    "aligned": "   x      M\n 0.0 -1250.5\n 1.5    0.25\n",
    "aligned with commas": "   x      M\n 0,0  -1250,5\n 1,5    0,25\n",
    "numpy": "# x M\n0.000e+00 -1.2505e+03\n1.500e+00 2.5000e-01\n",
    "fortran": "x M\n0.0D+00 -1.2505D+03\n1.5D+00 .25\n",
    "markdown": "```\n| x | M |\n|---|--:|\n| 0 | -1250.5 |\n| 1.5 | 0.25 |\n```\n",
    "declared": "sep=;\nx;M\n0;-1250.5\n1.5;0.25\n",
    "titles": "Girder 7, case 2\nRows,2\n\nForces,\nx,M\n0,-1250.5\n,\n1.5,0.25\n\nEnd of list\n",
    "accountant": "x, M,\n0, (1250.5),\n1.5, 0.25,\n",
    "trailing minus": "x;M\n0;1250,5-\n1,5;0,25",
    "full width": "x,M\n０,-１２５０.５\n1.5,0.25\n",
}


def knows(text):
    return text.split(" [")[0].split(" (")[0] in ("x", "M", "bar", "N")


def numbers(listing):
    return [
        {column.header: [cell.value for cell in column.cells] for column in block.columns}
        for block in listing.blocks
    ]


@pytest.mark.parametrize("text", FORMS.values(), ids=FORMS)
def test_every_form_gives_the_same_numbers(text):
    assert numbers(parse_table(text, knows)) == [{"x": [0, 1.5], "M": [-1250.5, 0.25]}]


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "cp1252"])
def test_encodings_and_line_ends(tmp_path, encoding):
    file = tmp_path / "a.csv"
    file.write_bytes(f"Träger\n{PLAIN}".replace("\n", "\r\n").encode(encoding))
    listing = read_table(file, knows)
    assert numbers(listing) == [{"x": [0, 1.5], "M": [-1250.5, 0.25]}]
    assert listing.blocks[0].lines == [3, 4]


@pytest.mark.parametrize("text", ["x,M\nm,kNm\n1,2", "x M\n[m] [kNm]\n1 2", "x [m]  M [kNm]\n1  2"])
def test_units_join_their_headers(text):
    assert numbers(parse_table(text, knows)) == [{"x [m]": [1], "M [kNm]": [2]}]


def test_a_file_may_hold_several_tables():
    listing = parse_table("x,M\n1,2\n\nBars\nbar,N\n1,5\nstray words\n2,6\n", knows)
    assert numbers(listing) == [{"x": [1], "M": [2]}, {"bar": [1, 2], "N": [5, 6]}]
    assert listing.unread_lines == [7]


@pytest.mark.parametrize(
    ("text", "moment"),
    [
        ("x;M\n0,5;1,250", 1.25), ("x;M\n1;1,250", 1.25), ("x;M\n0,5;1.250", 1250),
        ('x,M\n0.5,"1,250"', 1250), ("x,M\n1,1.250", 1.25), ("M\n1,25", 1.25),
        ("x\tM\n1\t1,250", None),
    ],
)  # fmt: skip
def test_the_other_numbers_settle_a_doubtful_mark(text, moment):
    cell = parse_table(text, knows).blocks[0].columns[-1].cells[0]
    assert cell.value == moment
    assert ("ambiguous" in cell.fault) == (moment is None)


@pytest.mark.parametrize(
    ("text", "says"),
    [
        ("", "nothing to compare"),
        ("x,M\n", "nothing to compare"),
        ("0,1\n2,3\n", "line 1: no header"),
        ("x,M\n0,1\n1,2,5\n", "line 3: has 3 cells .* semicolons"),
        ("x M N\n0 1 2\n1 2\n", "line 3: has 2 cells"),
        ('x,M\n0,1\n1,1\n2,"2\n3,3\n4,4\n5,5\n', "line 4: .* quotation mark"),
    ],
)
def test_what_cannot_be_read_safely_is_refused(text, says):
    with pytest.raises(gs.ModelError, match=says):
        parse_table(text, knows)


@pytest.mark.parametrize(
    ("texts", "expected"),
    [
        ("12.50 0.00 3.10", [0.005] * 3),
        ("12.5 0 3.14", [0.05, 0.005, 0.005]),
        ("1.25e3 4.00e-2", [5, 5e-5]),
        ("120 45 0", [0.5] * 3),
        ("0 0", [0, 0]),
    ],
)
def test_rounding_follows_the_column(texts, expected):
    assert roundings([read_cell(text) for text in texts.split()]) == pytest.approx(expected)


SCRAPS = [
    *',;|\t "\n\r.-+()[]#eE0', "\0", "\ufeff", "nan", "1e999", "1e-999", "9" * 400, "#N/A", "x",
    "M", "R", "V left", "[mm]", "[kN]", "[m9]", "support", "name,value\n", "sep=", "²", "٣", "−",
    "\n\n", "$", "*", "\\", "Total", "A0", "-5", "1,000", "1e99",
]  # fmt: skip


def mangled(rng):
    text = rng.choice([*FORMS.values(), "support,R\nA,30\nB,20\n", "name,value\nR1,30\nM max,1\n"])
    for _ in range(rng.randint(1, 4)):
        at = rng.randrange(len(text) + 1)
        scrap = rng.choice([rng.choice(SCRAPS), "", text[rng.randrange(len(text) + 1) :][:12]])
        text = text[:at] + scrap + text[at + rng.choice([0, 0, 1, 3]) :]
    data = text.encode(rng.choice(["utf-8", "utf-8", "utf-16", "cp1252"]), "replace")
    return data[: rng.randrange(len(data) + 1)] if rng.random() < 0.1 else data


def test_a_mangled_table_gives_a_report_or_our_own_error(tmp_path):
    solution = gs.Beam(length=10, supports=[0, 10], loads=[gs.Load(x=4, down=50)]).solve()
    file, rng, reports, refusals = tmp_path / "a.csv", random.Random(4), 0, 0
    for _ in range(600):
        file.write_bytes(mangled(rng))
        try:
            reports += "value" in str(solution.verify(file))
        except gs.ModelError as error:
            refusals += str(error).startswith(str(file))
    assert reports + refusals == 600
    assert min(reports, refusals) > 100
