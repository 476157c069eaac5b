"""The gallery shows what the code draws today. If not: python gallery/redraw.py"""

import re

import pytest

from gallery import redraw

NUMBER = re.compile(r"-?\d+(?:\.\d+)?(?![^<]*</t)")


def geometry_and_rest(text):
    """Embedded fonts follow their library's version, and a last digit the processor."""
    text = re.sub(r"base64,[^)]*", "", text)
    return [float(number) for number in NUMBER.findall(text)], NUMBER.sub("#", text)


@pytest.mark.parametrize("source", redraw.sources(), ids=lambda source: source.stem)
def test_plates_and_packaged_examples_are_fresh(source):
    files = redraw.files_from(source)
    assert list(redraw.sheets_on_disk(source)) == [path for path in files if path.suffix == ".svg"]
    for path, fresh in files.items():
        stored = path.read_text(encoding="utf-8")
        if path.suffix == ".svg":
            (numbers, rest), (old_numbers, old_rest) = map(geometry_and_rest, (fresh, stored))
            assert rest.splitlines() == old_rest.splitlines()
            assert max(abs(a - b) for a, b in zip(numbers, old_numbers)) < 0.0021
        else:
            assert stored == fresh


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
