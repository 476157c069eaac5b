import math
import re
import shutil
import subprocess
from pathlib import Path

import pytest

import graphostatics as gs
from graphostatics.render.marks import Path as Line
from graphostatics.teaching import Booklet, handout, worksheet
from tests.teaching.reading import TITLE, faults_of, plate_of, titled, words_of


def frames_of(plate):
    return handout(plate).pages[: -len(plate.pages)]


def lines_of(page, *roles):
    return [m.tag.whole for m in page.marks if isinstance(m, Line) and m.tag.role in roles]


@pytest.mark.parametrize("name", ["simple-beam", "overhang", "three-spans"])
def test_a_usual_beam_has_six_to_ten_frames_that_tell_every_step(name):
    plate = plate_of(name)
    words = words_of(*frames_of(plate))
    numbers = [int(found[1]) for line in words if (found := re.match(r"(\d+)\.  ", line))]
    assert numbers == list(range(1, len(numbers) + 1))
    assert 6 <= len(numbers) <= 10
    assert [s.title for s in plate.construction.steps if f"{s.title}." not in " ".join(words)] == []


def test_captions_have_the_real_numbers():
    # 30, 50 and 20 kN at 2, 5.5 and 8 m on a span of 10 m, by the lever rule.
    text = " ".join(words_of(*frames_of(plate_of("simple-beam"))))
    assert "Laid off downwards: 30; 50; 20 kN." in text
    assert "50.50 kN; 49.50 kN." in text
    assert "Bending moment M [kNm]: 101.0; 172.8; 99.0." in text


def test_fixed_points_are_measured_in_the_models_units():
    # Beside a simple end, the fixed point of equal spans stands at a fifth of the next span.
    beam = gs.Beam(length=15, supports=[0, 5, 10, 15], loads=[gs.Load(x=2, down=9)])
    assert "J2 at 6.00;" in " ".join(words_of(*frames_of(beam.solve().plate())))


def test_frames_keep_the_scale_and_the_parallels_of_the_plate():
    plate = plate_of("simple-beam")

    def vectors(page):
        return {
            (round(q[0] - p[0], 6), round(q[1] - p[1], 6)) for p, q in lines_of(page, "side", "ray")
        }

    assert set().union(*map(vectors, frames_of(plate))) == vectors(plate.pages[0])


def test_a_step_is_shown_on_the_sheet_where_it_is_drawn():
    # The first sheet only marks the elastic centre; the second constructs it.
    pages = [" ".join(words_of(page)) for page in frames_of(plate_of("fixed-arch"))]
    (page,) = [text for text in pages if "The elastic centre." in text]
    assert "Polygon of the weights" in page


def test_a_long_beam_is_taught_on_its_first_stretch():
    loads = [gs.Load(x=(0, 100), down=5)]
    plate = gs.Beam(length=100, supports=list(range(0, 101, 5)), loads=loads).solve().plate()
    pages = frames_of(plate)
    assert len(plate.pages) > 2
    assert len(pages) <= 11
    assert [fault for page in pages for fault in faults_of(page)] == []


def test_a_worksheet_lies_exactly_under_its_solution():
    plate = plate_of("simple-beam")
    blank, solution = worksheet(plate).pages
    assert solution == plate.pages[0]
    assert blank.panels == solution.panels
    assert sorted(lines_of(blank, "beam", "load")) == sorted(lines_of(solution, "beam", "load"))
    poles = [
        [m.centre for m in page.marks if m.tag.role == "pole" and hasattr(m, "centre")]
        for page in (blank, solution)
    ]
    assert poles[0] == poles[1] != []
    (start,) = [m.centre for m in blank.marks if m.tag.role == "free"]
    assert math.dist(start, lines_of(solution, "side")[0][0]) < 1e-9
    assert {"H = 100 kN", "Lengths 1 : 50", "Forces 1 cm = 25 kN"} <= set(words_of(blank))


@pytest.mark.parametrize(
    ("name", "answers"),
    [
        ("simple-beam", ["50.5", "49.5", "172.8"]),
        ("three-spans", ["11.58", "50.53", "34.74", "2.60"]),
        ("crane", ["122.6", "26.45"]),
        ("culmann-wedge", ["336.5"]),
        ("mohr-circle", ["19.64", "64.64", "96.06"]),
        ("culmann", ["21.21", "16.52", "112.5"]),
    ],
)
def test_a_worksheet_gives_nothing_away(name, answers):
    plate = plate_of(name)
    blanks = worksheet(plate).pages[: -len(plate.pages)]
    assert all(answer in " ".join(words_of(*plate.pages)) for answer in answers)
    assert [answer for answer in answers if answer in " ".join(words_of(*blanks))] == []
    roles = {mark.tag.role for page in blanks for mark in page.marks}
    assert not roles & {"ray", "side", "closing", "reaction", "result", "moment_area"}


def test_lines_of_action_do_not_betray_the_vertices():
    blank = worksheet(plate_of("simple-beam")).pages[0]
    assert len({round(end[1], 6) for _, end in lines_of(blank, "action")}) == 1


@pytest.fixture
def model(run, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("m.toml").write_text(run("example", "simple-beam").out, encoding="utf-8")
    return "m.toml"


def test_the_command_writes_vector_pdfs(model, run):
    assert run("handout", model) == (0, "m-handout.pdf\n", "")
    assert run("handout", model, "--worksheet", "--sheet", "A3", "-o", "w").out == "w.pdf\n"
    assert b"/Subtype /Image" not in Path("m-handout.pdf").read_bytes()
    assert set(re.findall(rb"/MediaBox \[ 0 0 (\d+)", Path("w.pdf").read_bytes())) == {b"1190"}


def test_a_handout_is_only_ever_a_pdf(model, run):
    assert run("handout", model, "-o", model).status == 2
    assert "end the name h.svg in .pdf" in run("handout", model, "-o", "h.svg").err
    assert [file.name for file in Path().iterdir()] == [model]


@pytest.mark.skipif(not shutil.which("pdftotext"), reason="pdftotext is not installed")
def test_the_users_text_stays_text_in_the_pdf(tmp_path):
    file = Booklet(frames_of(titled(TITLE))[:1]).save(tmp_path / "a.pdf")
    text = subprocess.run(["pdftotext", file, "-"], capture_output=True, check=True).stdout
    assert text.decode().count(TITLE) == 2


def test_a_step_of_a_force_plan_tells_the_lengths_of_its_lines():
    # At the support: 90 kN up, a bar that rises 3 in 2, and a level one.
    text = " ".join(words_of(*frames_of(plate_of("williot"))))
    assert f"= {90 * math.hypot(2, 3) / 3:.1f}; " in text
    assert f"= {90 * 2 / 3:.1f} kN." in text


def test_a_worksheet_repeats_the_structure_but_not_the_signs_of_its_bars():
    plate = plate_of("redundant-truss")
    blank, solution = worksheet(plate).pages[1], plate.pages[1]
    bars = {frozenset(line) for line in lines_of(blank, "structure")}
    assert len(bars) >= 16
    assert bars <= {frozenset(m.tag.whole) for m in solution.marks}
    assert lines_of(blank, "tension", "compression", "reaction") == []
