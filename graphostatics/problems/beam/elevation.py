"""The picture of the beam itself: supports, hinges, loads, reactions and dimensions."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from functools import partial
from itertools import pairwise
from typing import TYPE_CHECKING, NamedTuple

from graphostatics.plate import Panel, springs, symbols
from graphostatics.plate.diagrams import sample
from graphostatics.plate.elevation import View
from graphostatics.plate.labels import Rank
from graphostatics.plate.panel import DOWN, LEFT, RIGHT, UP
from graphostatics.plate.rows import Row
from graphostatics.plate.themes import NOTE, SMALL
from graphostatics.problems.beam.pieces import Piece
from graphostatics.problems.beam.supports import Support
from graphostatics.problems.beam.tables import Lettering
from graphostatics.report import given
from graphostatics.units import BENDING_STIFFNESS, LINE_LOAD

if TYPE_CHECKING:
    from graphostatics.problems.beam.solution import BeamSolution

HALF_DEPTH, LOAD_HEIGHT, ARROW, CHAIN = 0.55, 5.5, 8.5, 4.8
REACTION = 5.5


class Block(NamedTuple):
    """A stretch of line load that is straight and has one sign."""

    start: float
    end: float
    first: float
    last: float


class BeamPicture:
    load_letter = "F"

    def __init__(self, solution: BeamSolution, letter: Lettering, scale: float) -> None:
        self.solution, self.letter, self.scale = solution, letter, scale
        self.layout, self.units = solution._layout, solution.units
        pieces = self.layout.pieces
        self.blocks = list(_blocks(pieces))
        self.heaviest = max([0.0, *(abs(q) for block in self.blocks for q in block[2:])])
        self.stiffnesses = sorted({p.EI(x) for p in pieces[:-1] for x in (p.start, p.end)})
        self.arrow = ARROW + 1.5 * bool(self.blocks)
        self.force_numbers = {x: k for k, x in enumerate((p.start for p in pieces if p.force), 1)}
        places = list(self.force_numbers)
        self.is_crowded = any(b - a < 21.0 * scale for a, b in pairwise(places))
        self.reactions = sorted(solution.reactions)
        self.springs: dict[str, set[float]] = {}
        for symbol, stiffness in (each for s in self.layout.supports for each in _springs(s)):
            self.springs.setdefault(symbol, set()).add(stiffness)
        self.unlike = {symbol for symbol, sizes in self.springs.items() if len(sizes) > 1}
        cuts = self.layout.cuts
        closest = min(b - a for a, b in pairwise(cuts))
        self.has_details = len(cuts) > len(self._main_places()) and closest > 4.9 * scale

    def row(self, *, dimensioned: bool) -> Row:
        pieces = self.layout.pieces
        above = 5.0
        if self.blocks or any(
            p.couple or p.couple_before_hinge or p.thermal_curvature for p in pieces
        ):
            above = LOAD_HEIGHT + 5.0 + 2.0 * any(p.couple or p.couple_before_hinge for p in pieces)
        if self.force_numbers:
            above = self.arrow + 5.2
        below = self._under_supports() + dimensioned * CHAIN * (1 + self.has_details)
        return Row("beam", "Beam, loads and reactions", self._caption(), above=above, below=below)

    def draw(self, view: View, *, dimensioned: bool) -> None:
        panel = view.panels["beam"]
        layout = self.layout
        pieces = layout.pieces[layout.index(view.start) : layout.index(view.end) + 1]
        self._body(panel, view, pieces[:-1])
        self._line_loads(panel, view)
        self._warming(panel, view)
        for piece in pieces:
            self._point_loads(panel, piece)
        for number, x in enumerate(layout.places):
            if view.shows(x):
                self._support(panel, number)
                self._name_support(panel, number)
                self._reaction(panel.during(self.solution._figure.steps["reactions"]), number)
        if dimensioned:
            self._dimensions(panel, view)

    def _caption(self) -> str:
        forces = f"Point loads in {self.letter.force_unit}. " * self.is_crowded
        for symbol, sizes in sorted(self.springs.items()):
            kind = "Springs" if symbol == "k" else "Rotation springs"
            unit = self.units.name(LINE_LOAD) if symbol == "k" else f"{self.letter.moment_unit}/rad"
            size = "in" if symbol in self.unlike else f"= {given(min(sizes))}"
            forces += f"{kind} ${symbol}$ {size} {unit}. "
        if not self.solution.model.has_stiffness:
            return forces.strip()
        ends = dict.fromkeys(given(self.stiffnesses[k]) for k in (0, -1))
        varies = ", drawn as the depth of the beam" * (len(ends) > 1)
        return f"{forces}$EI$ = {' to '.join(ends)} {self.units.name(BENDING_STIFFNESS)}{varies}."

    def _half_depth(self, stiffness: float) -> float:
        slender, stout = math.cbrt(self.stiffnesses[0]), math.cbrt(self.stiffnesses[-1])
        return HALF_DEPTH + 0.9 * (math.cbrt(stiffness) - slender) / max(
            stout - slender, 0.1 * stout
        )

    def _underside(self, x: float) -> float:
        """The top of the beam is level, and its depth shows its stiffness."""
        index, pieces = self.layout.index(x), self.layout.pieces[:-1]
        stiffness = max(piece.EI(x) for piece in pieces[max(index - 1, 0) : index + 1])
        return HALF_DEPTH - 2 * self._half_depth(stiffness)

    def _under_supports(self) -> float:
        deepest = 2 * self._half_depth(self.stiffnesses[-1]) - HALF_DEPTH
        return deepest + symbols.SUPPORT_DEPTH + REACTION + 1.0

    def _body(self, panel: Panel, view: View, pieces: Sequence[Piece]) -> None:
        def soffit(piece: Piece, x: float) -> float:
            return HALF_DEPTH - 2 * self._half_depth(piece.EI(x))

        under = [
            point for p in pieces for point in sample(panel, partial(soffit, p), p.start, p.end)
        ]
        outline = [(view.start, HALF_DEPTH), *under, (view.end, HALF_DEPTH)]
        panel.area(outline, "structure_area")
        panel.line(outline, "beam", closed=True)
        for x in filter(view.shows, self.layout.hinges):
            symbols.hinge(panel, (x, 0.0))
        for x, outwards in ((view.start, -1), (view.end, 1)):
            if 0 < x < self.layout.length:
                beyond = x + outwards * 4 * self.scale
                for y in (HALF_DEPTH, self._underside(x)):
                    panel.line([(x, y), (beyond, y)], "beam")
                symbols.break_line(panel, (beyond, 0.0))

    def _support(self, panel: Panel, number: int) -> None:
        support, x = self.layout.supports[number], self.layout.places[number]
        under = (x, self._underside(x))
        if support.rotation_spring:
            springs.rotation_spring(panel, (x, 0.0))
        if support.spring:
            springs.spring(panel, under)
        if support.type != "fixed":
            if not support.spring:
                (symbols.roller if support.type == "roller" else symbols.pin)(panel, under)
        elif 0 < x < self.layout.length:
            if not support.spring:
                symbols.ground(panel.paper, panel.at((x, under[1] - 0.4)), DOWN, 5.0)
            symbols.ground(panel.paper, panel.at((x, HALF_DEPTH + 0.4)), UP, 5.0)
        else:
            symbols.clamp(panel, (x, 0.0), RIGHT if x else LEFT)

    def _name_support(self, panel: Panel, number: int) -> None:
        support, x = self.layout.supports[number], self.layout.places[number]
        name = f"$A_{{{number}}}$"
        texts = [name]
        if own := [f"${s}$ = {given(k)}" for s, k in _springs(support) if s in self.unlike]:
            texts.insert(0, f"{name}: {', '.join(own)}")
        if support.settlement:
            sunk = given(abs(support.settlement) * self.letter.per_length)
            word = "settles" if support.settlement > 0 else "rises"
            texts.insert(0, f"{texts[0]} {word} {sunk} {self.letter.deflection_unit}")
        side = LEFT if x == self.layout.length and (support.is_fixed or own) else RIGHT
        panel.label((x, self._underside(x) - 2.4), texts, toward=side, gap=3.8, size=NOTE)

    def _reaction(self, panel: Panel, number: int) -> None:
        (_, up, clockwise), x, letter = (
            self.reactions[number],
            self.layout.places[number],
            self.letter,
        )
        top, bottom = 0.6 - self._under_supports() + REACTION, 0.9 - self._under_supports()
        size = letter.force(abs(up))
        if size != "0":
            panel.arrow(
                *(((x, bottom), (x, top)) if up > 0 else ((x, top), (x, bottom))), "reaction"
            )
        texts = [f"{size} {letter.force_unit}", size]
        panel.label(
            (x, (top + bottom) / 2 - 0.5), texts, role="reaction", rank=Rank.RESULT, size=NOTE,
            toward=RIGHT if x < self.layout.length else LEFT, gap=1.3,
        )  # fmt: skip
        if (size := letter.moment(abs(clockwise))) != "0":
            facing = LEFT if not x else RIGHT if x == self.layout.length else UP
            symbols.couple(
                panel, (x, 0.0), clockwise > 0, [f"{size} {letter.moment_unit}", size],
                role="reaction", facing=facing, radius=5.4, rank=Rank.RESULT,
            )  # fmt: skip

    def _line_loads(self, panel: Panel, view: View) -> None:
        unit = self.units.name(LINE_LOAD)
        for block in self.blocks:
            start, end = max(block.start, view.start), min(block.end, view.end)
            if start >= end:
                continue
            slope = (block.last - block.first) / (block.end - block.start)
            loads = [block.first + slope * (x - block.start) for x in (start, end)]
            first, last = (LOAD_HEIGHT * load / self.heaviest for load in loads)
            feet = [panel.at((x, HALF_DEPTH + 0.3)) for x in (start, end)]
            symbols.line_load(panel.paper, feet[0], feet[1], (first, last))
            tops = (start, HALF_DEPTH + 0.3 + abs(first)), (end, HALF_DEPTH + 0.3 + abs(last))
            sizes = [
                given(abs(round(load / self.heaviest, 9) * self.heaviest), 4) for load in loads
            ]
            if sizes[0] == sizes[1]:
                panel.label_line(*tops, [f"{sizes[0]} {unit}", sizes[0]], role="load", size=NOTE)
                continue
            for top, size, lean in zip(tops, sizes, (0.4, -0.4)):
                if size != "0":
                    texts = [f"{size} {unit}", size]
                    panel.label(top, texts, toward=(lean, -1.0), role="load", size=NOTE, turns=1)

    def _point_loads(self, panel: Panel, piece: Piece) -> None:
        if piece.force:
            name = f"${self.load_letter}_{{{self.force_numbers[piece.start]}}}$"
            size = given(abs(piece.force), 4)
            symbols.force(
                panel, (piece.start, HALF_DEPTH), DOWN if piece.force > 0 else UP,
                [f"{name} = {size} {self.letter.force_unit}"] * (not self.is_crowded) + [size],
                length=self.arrow, gap=0.3, pulls=piece.force < 0,
            )  # fmt: skip
        leaning = 0.7 * piece.is_hinged
        for couple, lean in ((piece.couple_before_hinge, -leaning), (piece.couple, leaning)):
            if couple:
                text = given(abs(couple), 4)
                place = (piece.start + 4 * lean * self.scale, 0.0)
                panel.dot(place, "load", 0.5 * (not lean))
                texts = [f"{text} {self.letter.moment_unit}", text]
                radius = 7.8 if self.blocks else 4.2
                symbols.couple(panel, place, couple > 0, texts, radius=radius)

    def _warming(self, panel: Panel, view: View) -> None:
        for load in self.solution.model.loads:
            if load.warmer_below and isinstance(load.x, tuple):
                start, end = max(load.x[0], view.start), min(load.x[1], view.end)
                if start < end:
                    face = "underside" if load.warmer_below > 0 else "top"
                    y = HALF_DEPTH + 0.9 if face == "top" else self._underside(start) - 0.9
                    size = f"{given(abs(load.warmer_below))} K"
                    panel.line([(start, y), (end, y)], "warming")
                    depth = f"$h$ = {given(load.depth or 0.0)} {self.units.length}"
                    section = f"{depth}, $α$ = {given(load.expansion or 0.0)}/K"
                    texts = [
                        f"{face} {size} warmer; {section}",
                        f"{face} {size} warmer",
                        f"+{size}",
                    ]
                    toward = UP if face == "top" else DOWN
                    panel.label_line(
                        (start, y), (end, y), texts, role="load", size=SMALL, toward=toward
                    )

    def _main_places(self) -> list[float]:
        return sorted({0.0, *self.layout.places, self.layout.length})

    def _dimensions(self, panel: Panel, view: View) -> None:
        chains = [self.layout.cuts] * self.has_details + [self._main_places()]
        for level, chain in enumerate(chains, 1):
            places = list(filter(view.shows, chain))
            y = 1.2 - self._under_supports() - CHAIN * level
            sizes = [given(b - a, 5) for a, b in pairwise(places)]
            unit = f" {self.units.length}" * (level == len(chains))
            texts = [[size + unit, size] for size in sizes]
            symbols.dimensions(panel.paper, [panel.at((x, y)) for x in places], texts)


def _springs(support: Support) -> list[tuple[str, float]]:
    return [(s, k) for s, k in (("k", support.spring), ("k_φ", support.rotation_spring)) if k]


def _blocks(pieces: Sequence[Piece]) -> Iterator[Block]:
    """The sum of the line loads, in as few straight stretches as will show it."""
    current: Block | None = None
    for piece in pieces:
        knots = piece.load_knots() if piece.load_at_start or piece.load_at_end else []
        for start, end in pairwise(knots):
            block = Block(start, end, piece.load(start), piece.load(end))
            if current and _continues(current, block):
                current = current._replace(end=end, last=block.last)
                continue
            yield from [current] if current else []
            current = block
    yield from [current] if current else []


def _continues(before: Block, after: Block) -> bool:
    slope = (before.last - before.first) / (before.end - before.start)
    slack = 1e-9 * max(map(abs, (*before[2:], *after[2:])))
    return (
        before.end == after.start
        and (before.first + before.last) * (after.first + after.last) > 0
        and abs(after.first - before.last) <= slack
        and abs(after.last - after.first - slope * (after.end - after.start)) <= slack
    )
