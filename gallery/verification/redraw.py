"""A spreadsheet with one wrong support moment, laid over the three-span girder.

The same as `graphostatics verify three-spans.toml verification/girder.csv -o girder.svg`.
"""

from pathlib import Path

import graphostatics as gs
from graphostatics.render.output import numbered

FOLDER = Path(__file__).resolve().parent


def files() -> dict[Path, str]:
    solution = gs.load(FOLDER.parent / "three-spans.toml").solve()
    sheets = solution.verify(FOLDER / "girder.csv").plate().to_svg()
    return dict(zip(numbered(FOLDER / "girder.svg", len(sheets)), sheets))


if __name__ == "__main__":
    for path, text in files().items():
        path.write_text(text, encoding="utf-8", newline="\n")
