"""Redraw the gallery: ``python gallery/redraw.py [NAME...]``.

Besides the plates, this writes the gallery's page and the package's copies of the models. The
name ``teaching`` stands for the handout, the worksheet and the web page, and ``verification``
for the plate of a comparison.
"""

import hashlib
import json
import runpy
import sys
from collections.abc import Iterator
from functools import cache
from itertools import groupby, takewhile
from pathlib import Path

import graphostatics as gs
from graphostatics import teaching
from graphostatics.problems import KINDS
from graphostatics.render.marks import Text, places_of
from graphostatics.render.output import numbered

GALLERY = Path(__file__).resolve().parent
EXAMPLES = GALLERY.parent / "graphostatics" / "examples"
SCRIPT = GALLERY / "own_construction.py"
VERIFICATION = GALLERY / "verification" / "redraw.py"
FIRST = "three-spans"
TEACHING = GALLERY / "teaching"
WEB_PAGE = TEACHING / "three-spans.html"
FINGERPRINTS = TEACHING / "fingerprints.json"

INTRODUCTION = """\
# Gallery

Each plate is drawn from the file beside it, with nothing placed by hand.
`graphostatics example NAME` prints any of these models, and `python gallery/redraw.py` draws
them all again.
"""

FOR_TEACHING = """\
## For teaching

| File | Made by | Shows |
| --- | --- | --- |
| [three-spans-handout.pdf](teaching/three-spans-handout.pdf) | `handout` | The steps, one by one |
| [simple-beam-worksheet.pdf](teaching/simple-beam-worksheet.pdf) | `handout --worksheet` | An \
exercise, and its solution |
| [three-spans.html](teaching/three-spans.html) | `draw -o three-spans.html` | Save it, open it, \
and drag the pole |
"""


def sources() -> list[Path]:
    return [*sorted(GALLERY.glob("*.toml")), SCRIPT]


@cache
def plate_from(source: Path) -> gs.Plate:
    if source == SCRIPT:
        return runpy.run_path(str(source))["plate"]()
    return gs.load(source).solve().plate()


def files_from(source: Path) -> dict[Path, str]:
    """What the gallery and the package should hold for one model or script."""
    sheets = plate_from(source).to_svg()
    files = dict(zip(numbered(_first_sheet(source), len(sheets)), sheets))
    if source != SCRIPT:
        files[EXAMPLES / source.name] = source.read_text(encoding="utf-8")
    return files


def verification() -> dict[Path, str]:
    return runpy.run_path(str(VERIFICATION))["files"]()


def booklets() -> dict[Path, teaching.Booklet]:
    girder, beam = (plate_from(GALLERY / f"{name}.toml") for name in (FIRST, "simple-beam"))
    return {
        TEACHING / "three-spans-handout.pdf": teaching.handout(girder),
        TEACHING / "simple-beam-worksheet.pdf": teaching.worksheet(beam),
    }


def web_page() -> str:
    return plate_from(GALLERY / f"{FIRST}.toml").to_html()


def fingerprint(booklet: teaching.Booklet, file: Path) -> dict[str, object]:
    """What a PDF was made from. Its bytes cannot tell, since they follow matplotlib's version."""
    marks = [mark for page in booklet.pages for mark in page.marks]
    looks = [(m.words, m.colour) if isinstance(m, Text) else m.ink for m in marks]
    return {
        "file": hashlib.sha256(file.read_bytes()).hexdigest(),
        "looks": hashlib.sha256(repr(looks).encode()).hexdigest(),
        "places": round(sum(x + 2 * y for mark in marks for x, y in places_of(mark)), 3),
    }


def page() -> str:
    models = [(gs.load(source), source) for source in sources()[:-1]]
    models.sort(key=lambda pair: (list(KINDS).index(pair[0].kind), pair[1].stem != FIRST))
    parts = [INTRODUCTION]
    for kind, group in groupby(models, lambda pair: pair[0].kind):
        parts.append(f"## {kind.capitalize()}\n")
        for model, source in group:
            lines = source.read_text(encoding="utf-8").splitlines()
            comment = "\n".join(line[2:] for line in takewhile(lambda x: x[:1] == "#", lines))
            parts.append(_entry(f"### {model.title}", comment, source))
    about = runpy.run_path(str(SCRIPT))["__doc__"].strip()
    own = _entry("## A construction of your own", about, SCRIPT)
    return "\n".join([*parts, _verification_entry(), FOR_TEACHING, own])


def sheets_on_disk(source: Path) -> Iterator[Path]:
    return takewhile(Path.exists, numbered(_first_sheet(source), 100))


def _first_sheet(source: Path) -> Path:
    return GALLERY / f"{source.stem.replace('_', '-')}.svg"


def _entry(heading: str, about: str, source: Path) -> str:
    pictures = [f"![Sheet {k}]({file.name})" for k, file in enumerate(sheets_on_disk(source), 1)]
    return (
        "\n\n".join([heading, f"{about}\nSource: [{source.name}]({source.name})", *pictures]) + "\n"
    )


def _verification_entry() -> str:
    about = runpy.run_path(str(VERIFICATION))["__doc__"].strip()
    sheets = sorted(VERIFICATION.parent.glob("*.svg"), key=lambda file: file.stem)
    pictures = [f"![Sheet {k}](verification/{file.name})" for k, file in enumerate(sheets, 1)]
    return "\n\n".join(["## Verification", about, *pictures]) + "\n"


def _write(files: dict[Path, str]) -> None:
    for path, text in files.items():
        path.write_text(text, encoding="utf-8", newline="\n")


def _redraw_teaching() -> None:
    TEACHING.mkdir(exist_ok=True)
    prints = {file.name: fingerprint(each, each.save(file)) for file, each in booklets().items()}
    _write({WEB_PAGE: web_page(), FINGERPRINTS: json.dumps(prints, indent=2) + "\n"})


def main(names: list[str]) -> None:
    for source in sources():
        if not names or source.stem in names:
            files = files_from(source)
            for old in list(sheets_on_disk(source)):
                old.unlink()
            _write(files)
    if not names or "teaching" in names:
        _redraw_teaching()
    if not names or "verification" in names:
        _write(verification())
    if not names:
        _write({GALLERY / "README.md": page()})


if __name__ == "__main__":
    main(sys.argv[1:])
