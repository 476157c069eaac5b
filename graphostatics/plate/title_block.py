"""The strip along the foot of a sheet: title, method and check; results; scales."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

from graphostatics.plate.box import Box
from graphostatics.plate.panel import Panel
from graphostatics.plate.scales import Measure, round_down
from graphostatics.plate.themes import SMALL
from graphostatics.render import lettering
from graphostatics.report import given

HEIGHT = 19.0
_SCALES_WIDTH, _BAR, _PAD = 90.0, 22.0, 2.5


def draw(
    paper: Panel, box: Box, *, title: str, lines: Sequence[str], number: str,
    results: Sequence[str], scales: Mapping[Measure, float], results_step: int,
) -> None:  # fmt: skip
    paper.line([(box.x0, box.y0), (box.x1, box.y0)], "border")
    words, bars = box.split_left(box.width - min(_SCALES_WIDTH, 0.39 * box.width))
    about, findings = words.split_left(0.56 * words.width if results else words.width)
    for cell in (findings, bars) if results else (bars,):
        paper.line([(cell.x0, cell.y0), (cell.x0, cell.y1)], "rule")
    _about(paper, about.inset(_PAD, 0), title, lines, number)
    _findings(paper.during(results_step), findings.inset(_PAD, 1.0), results)
    rows = bars.inset(_PAD, 0.8)
    for y, (measure, scale) in zip(_baselines(rows, len(scales), 4.2), scales.items()):
        _scale(paper, rows, y, measure, scale)


def _baselines(box: Box, count: int, pitch: float) -> list[float]:
    pitch = min(pitch, box.height / max(count, 1))
    return [box.centre[1] + pitch * (k - (count - 1) / 2) + 0.85 for k in range(count)]


def _about(paper: Panel, box: Box, title: str, lines: Sequence[str], number: str) -> None:
    room = box.width - (lettering.width(number, SMALL) + 3 if number else 0)
    paper.text((box.x1, box.y0 + 6.4), number, size=SMALL, anchor="end")
    size = next((s for s in (4.6, 4.0, 3.5) if lettering.width(f"*{title}*", s) <= room), None)
    if size:
        paper.text((box.x0, box.y0 + 6.4), f"*{title}*", size=size)
    else:
        for y, line in zip((3.9, 7.5), _at_most(2, f"*{title}*", 3.1, room)):
            paper.text((box.x0, box.y0 + y), line, size=3.1)
    for y, line in zip((11.8, 15.8), lines):
        paper.text((box.x0, box.y0 + y), lettering.shortened(line, SMALL, box.width), size=SMALL)


def _findings(paper: Panel, box: Box, results: Sequence[str]) -> None:
    lines = [line for result in results for line in _at_most(2, result, SMALL, box.width)][:5]
    for y, line in zip(_baselines(box, len(lines), 3.9), lines):
        paper.text((box.x0, y), line, size=SMALL)


def _at_most(count: int, text: str, size: float, room: float) -> list[str]:
    lines = lettering.wrap(text, size, room)
    if len(lines) > count:
        lines[count - 1 :] = [lettering.shortened(f"{lines[count - 1]} …", size, room)]
    return lines


def _scale(paper: Panel, box: Box, y: float, measure: Measure, scale: float) -> None:
    statement = f"{measure.name} {measure.statement(scale)}"
    paper.text((box.x0, y), statement, size=SMALL, role="scale")
    left = box.x0 + max(0.53 * box.width, lettering.width(statement, SMALL) + 4)
    per_mm = scale * measure.factor
    reading = round_down(_BAR * per_mm)
    while True:
        length, text = reading / per_mm, f"{given(reading)} {measure.unit}".rstrip()
        if left + length + 1 + lettering.width(text, SMALL) <= box.x1 + 1.5 or length < 6:
            break
        reading = round_down(0.9 * reading)
    parts = 4 if f"{reading:e}".startswith("2.0") else 5
    paper.text((left - 1, y), "0", size=SMALL, anchor="end")
    paper.line(Box(left, y - 1.4, left + length, y - 0.3).corners, "scale_bar", closed=True)
    for part in range(0, parts, 2):
        x0, x1 = (left + length * k / parts for k in (part, part + 1))
        paper.solid(Box(x0, y - 1.4, x1, y - 0.3).corners, "rule")
    if left + length + 1 + lettering.width(text, SMALL) <= box.x1 + 1.5:
        paper.text((left + length + 1, y), text, size=SMALL)
