"""What is written over a frame: its title, what is drawn and why, and the numbers found."""

from __future__ import annotations

import re
from collections.abc import Sequence
from itertools import groupby

from graphostatics.plate import Plate
from graphostatics.plate.parts import name_of
from graphostatics.plate.readings import readings
from graphostatics.render.lettering import Span, spans
from graphostatics.teaching.frames import Frame

Paragraph = Sequence[Span]

_SPACE = Span(" ")


def of_problem(plate: Plate, frames: Sequence[Frame]) -> Paragraph:
    method = f" {plate.method}." * bool(plate.method)
    count = f" The construction follows in {len(frames)} frames, at the scales of the plate."
    key = " New lines are strong, and earlier ones faded."
    return spans(f"*The problem.*{method}" + (count + key) * (len(frames) > 1))


def of_steps(frame: Frame, number: int) -> list[Paragraph]:
    """A paragraph for each step. A frame that goes on with a step is named after its figures."""
    told: list[Paragraph] = [spans(f"*{step.title}.* {step.caption}") for step in frame.steps]
    if not told:
        headings = dict.fromkeys(c.heading[0].spans for _, c in frame.news if c.heading)
        titles = [span for each in headings for span in (*name_of(each), Span(". ", "bold"))]
        told = [[*titles, *spans("From what has been constructed so far.")]]
    return [[Span(f"{number}.\u00a0 ", "bold"), *told[0]], *told[1:]]


def numbers(frame: Frame) -> Paragraph:
    page, sheet, record, _ = frame.source
    found = readings(record, page, sheet, frame.new_marks)
    return [span for reading in found for span in (*reading.spans, _SPACE)]


def scales(frame: Frame) -> str:
    stated = frame.source.sheet.scales.items()
    return "; ".join(f"{measure.name} {measure.statement(scale)}" for measure, scale in stated)


def wrapped(paragraph: Paragraph, size: float, room: float) -> list[list[Span]]:
    """Break runs of type into lines at their spaces."""
    pieces = [s._replace(text=t) for s in paragraph for t in re.split("( )", s.text) if t]
    words = [list(run) for gap, run in groupby(pieces, lambda piece: piece.text == " ") if not gap]
    lines: list[list[Span]] = []
    used = room
    for word in words:
        wide = size * sum(piece.width for piece in word)
        if used + size * _SPACE.width + wide > room:
            lines.append(word)
            used = wide
        else:
            lines[-1] += [_SPACE._replace(face=lines[-1][-1].face), *word]
            used += size * _SPACE.width + wide
    return [_joined(line) for line in lines]


def _joined(line: Sequence[Span]) -> list[Span]:
    runs = groupby(line, lambda span: (span.face, span.level))
    return [Span("".join(span.text for span in run), *style) for style, run in runs]
