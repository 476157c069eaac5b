"""A section through three bars: Ritter's moments, and Culmann's resolution."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from graphostatics import funicular as fn
from graphostatics.errors import Fault, ModelError
from graphostatics.geometry import HIDDEN, Line, Point
from graphostatics.geometry.vectors import cross
from graphostatics.problems.truss.board import Board, Stretch
from graphostatics.problems.truss.frame import Frame, listed
from graphostatics.problems.truss.free_body import FreeBody, Held, actions_on
from graphostatics.problems.truss.poles import clear_pole, pole_abreast

LETTERS = "uvw"


class Lever(NamedTuple):
    """From a bar's moment point to its line. Between parallel chords there is none."""

    point: Point
    foot: Point


class Section:
    """The part on one side of a cut, held by the three bars. ``outer`` are loads and reactions."""

    def __init__(
        self, board: Board, bars: Sequence[int], outer: Mapping[int, Stretch], number: int
    ) -> None:
        sheet, frame = board.sheet, board.frame
        self.board, self.bars, self.number = board, bars, number
        part = _part_cut_off(frame, bars, number)
        self.body = FreeBody(board, part, f"section {number}")
        first_step = len(sheet.steps) + 1

        named = listed(f"${letter}$ = {frame.name(bar)}" for letter, bar in zip(LETTERS, bars))
        sheet.step(
            f"Section {number}",
            f"Cut {named}. A funicular sums the outer forces on one part into their resultant $R$.",
        )
        self.lines = [
            board.line_in(self.body.panel, bar, "given_line", letter)
            for bar, letter in zip(bars, LETTERS)
        ]
        self.funicular = self._hang(outer)
        self.crossing, self.resultant = self._resultant()
        holding = fn.balance(sheet, self.funicular, self.resultant, self.lines)
        self.body.held = [Held((bar,), Stretch(h.tail, h.tip)) for bar, h in zip(bars, holding)]

        self.ritter_panel = f"{self.body.panel} levers"
        caption = (
            "About the point $O$ in which two bars meet, only the third can hold the clockwise "
            "moment $M$ of the outer forces, or of their resultant $R$. With the lever arm $r$, "
            "its tension is $+M / r$ if a pull in it turns the part anticlockwise about $O$, and "
            "$−M / r$ if clockwise."
        )
        if min(frame.sine(bars[k - 1], bars[k]) for k in range(3)) < 1e-9:
            caption += (
                " Parallel bars never meet, so the third takes the part of $R$ "
                "across them, over the sine of its angle with them."
            )
        sheet.step("Ritter’s moment points", caption)
        self.levers = [self._lever(k) for k in range(3)]
        self.steps = range(first_step, len(sheet.steps) + 1)

    def by_culmann(self, k: int) -> float:
        """The tension in one of the bars, from the force polygon."""
        bar, force = self.bars[k], self.body.held[k].force
        return self.body.on_member(bar, force).along(self.board.frame.members[bar].direction)

    def by_ritter(self, k: int) -> float:
        """The same, from the moment that the funicular shows and the lever arm."""
        effect, purchase = self.quotient(k)
        return effect / purchase

    def quotient(self, k: int) -> tuple[float, float]:
        """The clockwise moment, and the lever arm of a pull, which is positive anticlockwise.

        Between parallel chords, the force across them and a sine stand for these.
        """
        joint, _, (x, y) = self.board.frame.members[self.bars[k]]
        pull = (x, y) if joint in self.body.part else (-x, -y)
        if lever := self.levers[k]:
            moment = -self.funicular.moment_about(*lever.point.xy)
            return moment, cross(Stretch(*lever).vector, pull)
        chord = self.lines[k - 1].direction
        return -cross(chord, self.funicular.polygon.sum), cross(chord, pull)

    def _hang(self, outer: Mapping[int, Stretch]) -> fn.Funicular:
        board, frame = self.board, self.board.frame
        actions = actions_on(board, self.body.part, outer)
        polygon = self.body.lay_out(sorted(actions, key=lambda each: frame.places[each.joint]))
        places = self.body.places
        start = (
            min(places)[0],
            min(y for _, y in places) - 0.2 * max(frame.size, 2 * self.body.size),
        )
        if polygon.forces:
            (x, y), (dx, dy) = polygon.forces[0].at, polygon.lines[0].direction
            drop = (y - start[1]) / max(abs(dy), 0.7) * (1 if dy < 0 else -1)
            start = x + drop * dx, y + drop * dy
        pole = pole_abreast(polygon, self.lines)
        pole = pole or clear_pole(polygon, start, self.lines, places)[0]
        first = board.sheet.free_point(*start, panel=self.body.panel, role="free")
        return self.body.hang(polygon, pole, first)

    def _resultant(self) -> tuple[Point | None, Line | None]:
        sheet, funicular = self.board.sheet, self.funicular
        polygon, sides, vertices = funicular.polygon, funicular.sides, funicular.vertices
        if polygon.is_closed:
            return None, None
        chord = sheet.join(polygon.corners[0], polygon.corners[-1], role=HIDDEN)
        outer = [
            sheet.parallel(sides[end], vertices[end], role="extension", name=sides[end].name)
            for end in (0, -1)
        ]
        crossing = sheet.meet(*outer, role="cut")
        if not crossing.is_finite:
            return None, None
        return crossing, sheet.parallel(chord, crossing, role="action")

    def _lever(self, k: int) -> Lever | None:
        board, sheet = self.board, self.board.sheet
        others = self.bars[k - 2], self.bars[k - 1]
        if board.frame.sine(*others) < 1e-9:
            return None
        g, h = (board.line_in(self.ritter_panel, bar) for bar in others)
        point = sheet.meet(g, h, role="corner", name=f"O_{LETTERS[k]}")
        arm = sheet.perpendicular(self.lines[k], point, role="ordinate", name=f"r_{LETTERS[k]}")
        return Lever(point, sheet.meet(arm, self.lines[k], role="tick"))


def _part_cut_off(frame: Frame, bars: Sequence[int], number: int) -> frozenset[int]:
    """Of the two parts, the one with fewer outer forces."""
    rest = set(frame.bars) - set(bars)
    sides = [frozenset(frame.reached(end, rest)) for end in frame.members[bars[0]][:2]]
    parts = [part for part in sides if all(frame.crosses_edge(bar, part) for bar in bars)]
    if not parts:
        cause = "these three bars do not cut the truss in two"
    elif frame.are_concurrent(bars):
        cause = "these bars meet in one point or are all parallel, so no section gives their forces"
    else:
        forces = [*(support[0] for support in frame.supports), *frame.loads]

        def burden(part: frozenset[int]) -> tuple[bool, int, float]:
            count = sum(frame.members[member].joint in part for member in forces)
            return not count, count, min(frame.places[joint][0] for joint in part)

        return min(parts, key=burden)
    raise ModelError([Fault(cause, ("sections", number - 1))])
