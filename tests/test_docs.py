"""Every example in the README and the manual runs, in order, in an empty folder."""

import re
import shlex
import shutil
from pathlib import Path

import pytest

import graphostatics as gs

ROOT = Path(__file__).resolve().parent.parent
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
BLOCK = re.compile(r"^```(\w+)([^\n]*)\n(.*?)^```", re.M | re.S)


def run_commands(script, run):
    printed = ""
    for line in re.split(r"\n|&&", script):
        words = shlex.split(line, comments=True)
        # Installing is tried by .ci/run, and the benchmark needs the peers.
        if not words or Path(words[0]).name != "graphostatics":
            continue
        words, target = (words[:-2], words[-1]) if ">" in words else (words, None)
        outcome = run(*words[1:])
        assert outcome.status == int("# exits 1" in line), (line, outcome.err)
        if target:
            Path(target).write_text(outcome.out, encoding="utf-8")
        printed += outcome.out
    return printed


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_examples(page, tmp_path, monkeypatch, run):
    shutil.copytree(ROOT / "gallery", tmp_path / "gallery", ignore=shutil.ignore_patterns("*.svg"))
    monkeypatch.chdir(tmp_path)
    printed = ""
    for language, remarks, text in BLOCK.findall(page.read_text(encoding="utf-8")):
        named = re.search(r'file="(.*?)"', remarks)
        file = Path(named[1] if named else f"example.{language}")
        file.write_text(text, encoding="utf-8")
        if language == "toml":
            assert gs.load(file).solve().check.passed
        elif language == "python" and "peer" not in remarks:
            exec(compile(text, page.name, "exec"), {})
        elif language == "text" and printed:
            assert text in printed
        printed = run_commands(text, run) if language == "sh" else ""


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links(page):
    prose = re.sub(r"`[^`]*`", "", BLOCK.sub("", page.read_text(encoding="utf-8")))
    targets = re.findall(r"\]\((?!http)([^)#]+)", prose)
    assert [target for target in targets if not (page.parent / target).exists()] == []
