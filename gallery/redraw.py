"""Redraw the gallery: ``python gallery/redraw.py [NAME...]``.

Besides the plates, this writes the gallery's page and the package's copies of the models.
"""

import runpy
import sys
from collections.abc import Iterator
from itertools import groupby, takewhile
from pathlib import Path

import graphostatics as gs
from graphostatics.problems import KINDS
from graphostatics.render.output import numbered

GALLERY = Path(__file__).resolve().parent
EXAMPLES = GALLERY.parent / "graphostatics" / "examples"
SCRIPT = GALLERY / "own_construction.py"
FIRST = "three-spans"

INTRODUCTION = """\
# Gallery

Each plate is drawn from the file beside it, with nothing placed by hand.
`graphostatics example NAME` prints any of these models, and `python gallery/redraw.py` draws
them all again.
"""


def sources() -> list[Path]:
    return [*sorted(GALLERY.glob("*.toml")), SCRIPT]


def files_from(source: Path) -> dict[Path, str]:
    """What the gallery and the package should hold for one model or script."""
    if source == SCRIPT:
        plate, copies = runpy.run_path(str(source))["plate"](), {}
    else:
        plate = gs.load(source).solve().plate()
        copies = {EXAMPLES / source.name: source.read_text(encoding="utf-8")}
    sheets = plate.to_svg()
    return dict(zip(numbered(_first_sheet(source), len(sheets)), sheets)) | copies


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
    return "\n".join([*parts, _entry("## A construction of your own", about, SCRIPT)])


def sheets_on_disk(source: Path) -> Iterator[Path]:
    return takewhile(Path.exists, numbered(_first_sheet(source), 100))


def _first_sheet(source: Path) -> Path:
    return GALLERY / f"{source.stem.replace('_', '-')}.svg"


def _entry(heading: str, about: str, source: Path) -> str:
    pictures = [f"![Sheet {k}]({file.name})" for k, file in enumerate(sheets_on_disk(source), 1)]
    return (
        "\n\n".join([heading, f"{about}\nSource: [{source.name}]({source.name})", *pictures]) + "\n"
    )


def main(names: list[str]) -> None:
    for source in sources():
        if not names or source.stem in names:
            files = files_from(source)
            for old in list(sheets_on_disk(source)):
                old.unlink()
            for path, text in files.items():
                path.write_text(text, encoding="utf-8", newline="\n")
    if not names:
        (GALLERY / "README.md").write_text(page(), encoding="utf-8", newline="\n")


if __name__ == "__main__":
    main(sys.argv[1:])
