"""Files as people save them give the same model, or a message with the line and the cause."""

import json
import tomllib

import pytest

import graphostatics as gs

CLEAN = """\
kind = "beam"
title = "Träger – „groß“"
length = 6
supports = [0, { x = 6, type = "fixed" }]
loads = [
  { x = 2, down = 8 },
  { x = [0, 6], down = 1.5 },
]
"""


@pytest.fixture
def read(tmp_path):
    def read(content, name="m.toml"):
        path = tmp_path / name
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        return gs.load(path)

    return read


@pytest.fixture
def refusal(read, tmp_path):
    def refusal(content, name="m.toml"):
        with pytest.raises(gs.ModelError) as caught:
            read(content, name)
        return str(caught.value).replace(f"{tmp_path / name}: ", "").splitlines()

    return refusal


@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"]
)
def test_encodings_and_line_ends(read, encoding, line_end):
    model = read(CLEAN.replace("\n", line_end).encode(encoding))
    assert model == gs.Beam(**tomllib.loads(CLEAN))


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("kind", "KIND"),
        ('"beam"', '" Beam "'),
        ('"fixed"', '"Fixed "'),
        ("down", "Down"),
        ("length = 6", '" length " = "600 cm"'),
        ("length = 6", "length\u00a0=\u00a06"),
        ("down = 8", 'up = "−8000 N"'),
        ("1.5", '"1,5 kN/m"'),
    ],
)
def test_other_spellings(read, old, new):
    assert read(CLEAN.replace(old, new)) == read(CLEAN)


def test_json_is_the_same_as_toml(read):
    table = tomllib.loads(CLEAN) | {"$schema": "schema.json"}
    assert read(json.dumps(table), "m.json") == read(json.dumps(table), "m.txt") == read(CLEAN)


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("length = 6", "length = 6,5", "line 3: a number has a decimal comma"),
        ("1.5", "1,5", "line 7: a number has a decimal comma"),
        ("length = 6", "length = 6 m", "line 3: a number with a unit needs quotes"),
        ('"fixed"', "fixed", "line 4: a word needs quotes"),
        ("1.5", ".5", "line 7: a decimal point needs a digit"),
        ("length = 6", "length = 6\nlength = 7", "line 4: a key is given twice"),
        ("length = 6", "length = 6\nLength = 7", "Length: says again what length says"),
        ("down = 8", 'down = "1,250 kN"', "line 6: loads[1].down: the comma in '1,250' is ambig"),
        ("1.5", '"1.5 kN"', "line 7: loads[2].down: '1.5 kN' has the wrong dimension"),
        ("1.5", "inf", "line 7: loads[2].down: must be a finite number"),
        ('"beam"', '"baem"', "line 1: kind: 'baem' is not a kind. Did you mean beam?"),
        ('"fixed"', '"clamped"', "line 4: supports[2].type: must be 'pin', 'roller' or 'fixed'"),
        ("length = 6", 'length = 6\nunits = { force = "kW" }', "line 4: units.force: 'kW' is not"),
        (CLEAN, "", "is empty"),
    ],
)
def test_one_fault_gives_one_message(refusal, old, new, message):
    (line,) = refusal(CLEAN.replace(old, new))
    assert message in line


def test_all_faults_are_reported_at_once_in_the_order_of_the_file(refusal):
    text = CLEAN.replace("length", "lenght").replace("type", "typ").replace("1.5", "nan")
    assert refusal(text) == [
        "line 3: lenght: unknown key. Did you mean length?",
        "line 4: supports[2].typ: unknown key. Did you mean type?",
        "line 7: loads[2].down: must be a finite number, of at most 1e+30",
    ]


def test_a_misspelt_key_does_not_hide_a_load_off_the_beam(refusal):
    text = CLEAN.replace("title", "titel").replace("x = 2", "x = 9")
    assert [line[:16] for line in refusal(text)] == ["line 2: titel: u", "line 6: loads[1]"]


def test_a_bad_value_does_not_hide_a_load_off_the_beam(refusal):
    text = CLEAN.replace("length = 6", "length = 6\nEI = -1").replace("x = 2", "x = 9")
    assert [line[:16] for line in refusal(text)] == ["line 4: EI: must", "line 7: loads[1]"]


def test_lines_are_found_in_tables_with_headers_and_in_json(refusal):
    text = 'kind = "beam"\nlength = 4\nsupports = [0, 4]\n'
    text += "[[loads]]\nx = 1\ndown = 2\n\n[[loads]]\nx = 2\ndown = true\n"
    assert refusal(text)[0].startswith("line 10: loads[2].down")
    assert refusal(json.dumps(tomllib.loads(text), indent=1), "m.json")[0].startswith("line 15: ")


@pytest.mark.parametrize("encoding", ["cp1251", "gbk"])
def test_another_code_page_is_not_guessed_at(refusal, encoding):
    (line,) = refusal(CLEAN.replace("Träger – „groß“", "Балка").encode(encoding))
    assert line.startswith("line 2: is in neither UTF-8 nor Windows-1252")


def test_damaged_utf_8_is_not_taken_for_windows_1252(refusal):
    assert refusal(CLEAN.encode().replace(b"length", b"# \xe4\nlength"))[0].startswith("line 3: ")


def test_a_missing_file_or_a_folder(tmp_path):
    for path in (tmp_path / "none.toml", tmp_path):
        with pytest.raises(gs.ModelError, match="cannot be read"):
            gs.load(path)
