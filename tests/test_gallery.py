"""The gallery shows what the code draws today. If not: python gallery/redraw.py"""

import json
import re

import pytest

from gallery import redraw
from graphostatics import teaching
from tests.teaching.reading import data_of, faults_of

NUMBER = re.compile(r"-?\d+(?:\.\d+)?(?![^<]*</t)")


def geometry_and_rest(text):
    """Embedded fonts follow their library's version, and the last digits the processor."""
    text = re.sub(r"unicode-range:[^)]*", "", text)
    text = re.sub(r"(Checked by [^<]*: deviation) .*?</text>", r"\1</text>", text)
    return [float(number) for number in NUMBER.findall(text)], NUMBER.sub("#", text)


def assert_fresh(files):
    for path, fresh in files.items():
        stored = path.read_text(encoding="utf-8")
        if path.suffix == ".svg":
            (numbers, rest), (old_numbers, old_rest) = map(geometry_and_rest, (fresh, stored))
            assert rest.splitlines() == old_rest.splitlines()
            assert max(abs(a - b) for a, b in zip(numbers, old_numbers)) < 0.0021
        else:
            assert stored == fresh


@pytest.mark.parametrize("source", redraw.sources(), ids=lambda source: source.stem)
def test_plates_and_packaged_examples_are_fresh(source):
    files = redraw.files_from(source)
    assert list(redraw.sheets_on_disk(source)) == [path for path in files if path.suffix == ".svg"]
    assert_fresh(files)


def test_the_verification_plate_is_fresh():
    files = redraw.verification()
    assert set(redraw.VERIFICATION.parent.glob("*.svg")) == set(files)
    assert_fresh(files)


@pytest.mark.parametrize("source", redraw.sources(), ids=lambda source: source.stem)
def test_every_model_yields_a_handout_a_worksheet_and_a_page(source):
    plate = redraw.plate_from(source)
    for booklet in (teaching.handout(plate), teaching.worksheet(plate)):
        own, finished = booklet.pages[: -len(plate.pages)], booklet.pages[-len(plate.pages) :]
        assert own and finished == plate.pages
        assert [fault for page in own for fault in faults_of(page)] == []
    sheets = data_of(plate.to_html())["sheets"]
    assert [len(sheet["marks"]) for sheet in sheets] == [len(page.marks) for page in plate.pages]


def test_the_handout_and_the_worksheet_are_fresh():
    stored = json.loads(redraw.FINGERPRINTS.read_text(encoding="utf-8"))
    for file, booklet in redraw.booklets().items():
        assert redraw.fingerprint(booklet, file) == pytest.approx(stored[file.name], abs=0.01)


def test_the_web_page_is_fresh():
    texts = redraw.web_page(), redraw.WEB_PAGE.read_text(encoding="utf-8")
    fresh, stored = (
        re.split(r"(-?\d+(?:\.\d+)?(?:e-\d+)?)", re.sub("base64,[^)]*", "", text)) for text in texts
    )
    assert [(a, b) for a, b in zip(fresh[::2], stored[::2]) if a != b][:1] == []
    assert (
        max(abs(float(a) - float(b)) for a, b in zip(fresh[1::2], stored[1::2], strict=True))
        < 0.0021
    )


def test_the_page_shows_every_plate():
    page = (redraw.GALLERY / "README.md").read_text(encoding="utf-8")
    assert page == redraw.page()
    assert [file.name for file in redraw.GALLERY.glob("*.svg") if file.name not in page] == []


def test_the_package_has_no_example_that_the_gallery_lacks():
    names = [
        {file.name for file in folder.glob("*.toml")}
        for folder in (redraw.EXAMPLES, redraw.GALLERY)
    ]
    assert names[0] == names[1]
