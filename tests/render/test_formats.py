import base64
import io
import re

import matplotlib
import numpy as np
import pytest
from fontTools.ttLib import TTFont
from matplotlib.figure import Figure
from matplotlib.image import imread

import graphostatics as gs
from tests.svg_reader import SVG, Sheet

TITLE = r"<script>&amp; $x_1$ *σ* a_*b c_$ \n m² 桁"


def plate(title="Beam"):
    beam = gs.Beam(title=title, length=6, EI=1e4, supports=[0, 6], loads=[gs.Load(x=2, down=9)])
    return beam.solve().plate()


def test_the_users_text_stays_text():
    sheet = Sheet(plate(TITLE).to_svg()[0])
    assert TITLE in sheet.texts()
    assert sheet.root.find(f"{SVG}title").text == TITLE


def test_control_characters_do_not_break_the_file():
    assert "a b c" in Sheet(plate("a\x00b\nc").to_svg()[0]).texts()


def test_svg_is_sized_in_millimetres_and_grouped_by_panel_and_step():
    root = Sheet(plate().to_svg()[0]).root
    assert (root.get("width"), root.get("height")) == ("297mm", "210mm")
    ids = [group.get("id") for group in root.iter(f"{SVG}g")]
    assert {"funicular", "funicular-lines-step-2"} <= set(ids)
    assert len(ids) == len(set(ids))


def test_the_embedded_fonts_hold_every_letter():
    text = plate().to_svg()[0]
    fonts = [
        TTFont(io.BytesIO(base64.b64decode(data))) for data in re.findall("base64,([^)]*)", text)
    ]
    held = {chr(code) for font in fonts for code in font.getBestCmap()}
    assert set("".join(Sheet(text).texts())) <= held


@pytest.mark.parametrize("suffix", ["svg", "png", "pdf", "json"])
def test_the_same_input_gives_the_same_bytes(tmp_path, suffix):
    first, second = (plate(TITLE).save(tmp_path / f"{name}.{suffix}", dpi=40) for name in "ab")
    assert [file.read_bytes() for file in first] == [file.read_bytes() for file in second]


def test_png_has_the_sheets_size_whatever_the_users_settings(tmp_path):
    with matplotlib.rc_context({"savefig.bbox": "tight", "savefig.pad_inches": 1}):
        files = plate().save(tmp_path / "a.png", dpi=127)
    picture = imread(files[0])
    assert picture.shape[:2] == (1050, 1485)
    assert picture[500, 34:36, 0].min() < 0.6 < picture[500, 30, 0]  # The border, 7 mm in.


def test_pdf_has_a_page_for_each_sheet(tmp_path):
    (file,) = plate().save(tmp_path / "a.pdf")
    assert re.findall(rb"/MediaBox \[ 0 0 (\d+)", file.read_bytes()) == [b"841", b"841"]


def test_drawing_into_a_users_axes_leaves_the_others_alone():
    figure = Figure(figsize=(8, 3))
    left, right = figure.subplots(1, 2)
    right.set_axis_off()
    plate().draw(left, sheet=2)
    buffer = io.BytesIO()
    figure.savefig(buffer, format="png", dpi=80)
    buffer.seek(0)
    ink = imread(buffer)[..., :3].min(axis=2) < 0.95
    assert ink[:, :320].sum() > 1000
    assert not np.any(ink[:, 320:])


def test_notebooks_show_every_sheet():
    solution = gs.Beam(length=6, EI=1e4, supports=[0, 6]).solve()
    assert solution._repr_html_().count("data:image/svg+xml") == len(solution.plate().pages)
