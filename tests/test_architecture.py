"""Data flows one way: a package imports only those listed below it."""

import ast
import subprocess
import sys
from pathlib import Path

import pytest

import graphostatics as gs

PACKAGE = Path(gs.__file__).parent
LAYERS = [
    "__main__", "cli", "examples", "files", "problems", "verification", "tables", "teaching",
    "plate", "render", "homology", "funicular", "geometry", "report", "units", "errors",
]  # fmt: skip
# The files that read text and tables know no models, and lie below them.
TABLES = {("files", name) for name in ("tables", "separators", "cells", "text")}
# One kind may be built from another, but never the other way round.
BUILT_ON = {"arcade": {"arch"}}
MODULES = [path.relative_to(PACKAGE) for path in sorted(PACKAGE.rglob("*.py"))]
KINDS = {path.parts[1] for path in MODULES if path.parts[0] == "problems" and len(path.parts) > 2}


def imports(module):
    for node in ast.walk(ast.parse((PACKAGE / module).read_text(encoding="utf-8"))):
        if isinstance(node, ast.ImportFrom) and node.module.startswith("graphostatics"):
            for name in node.names:
                yield [*node.module.split(".")[1:], name.name]


def depth(parts):
    return LAYERS.index("tables" if tuple(parts[:2]) in TABLES else parts[0])


@pytest.mark.parametrize("module", [m for m in MODULES if str(m) != "__init__.py"], ids=str)
def test_imports_run_downwards(module):
    own = module.with_suffix("").parts
    for target in imports(module):
        assert depth(target) >= depth(own), target
        if target[0] == own[0] == "problems" and target[1] in KINDS:
            assert target[1] in {own[1], *BUILT_ON.get(own[1], ())}, target


# `spans` fits lines to the differences from another program, and gives no result of ours.
CONSTRUCTING = [
    m
    for m in MODULES
    if "check" not in m.stem and m.stem not in ("elimination", "solution")
    if m != Path("verification/spans.py")
]


@pytest.mark.parametrize("module", CONSTRUCTING, ids=str)
def test_only_a_check_solves_by_algebra(module):
    assert [target for target in imports(module) if {"check", "elimination"} & set(target)] == []
    text = (PACKAGE / module).read_text(encoding="utf-8")
    assert not any(f"linalg.{name}" in text for name in ("solve", "lstsq", "inv", "pinv"))


def test_no_file_imports_a_private_name():
    assert [each for module in MODULES for each in imports(module) if each[-1][0] == "_"] == []


def test_every_public_name_resolves():
    assert [name for name in gs.__all__ if getattr(gs, name).__name__ != name] == []


def test_a_plate_in_svg_needs_neither_matplotlib_nor_scipy(tmp_path):
    script = (
        "import sys, graphostatics as gs;"
        "gs.load(sys.argv[1]).solve().plate().save(sys.argv[2]);"
        "print([name for name in ('matplotlib', 'scipy') if name in sys.modules])"
    )
    words = [
        sys.executable,
        "-c",
        script,
        PACKAGE / "examples/three-spans.toml",
        tmp_path / "a.svg",
    ]
    assert subprocess.run(words, capture_output=True, text=True, check=True).stdout == "[]\n"
