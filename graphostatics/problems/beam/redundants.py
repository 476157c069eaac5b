"""The three-moment equations of a beam, with overhangs, clamps, hinges and springs worked in.

The support moments are the corners of the closing polygon. An overhang settles its corner, and
a hinge ties the two corners of its span together. Each run of tied corners therefore has one
unknown, the moment at its leader, and the equations keep their three terms. A support that
sinks feels the shear of both its spans, and so gives them five terms.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import groupby

from graphostatics.homology import Equation
from graphostatics.problems.beam.layout import Layout
from graphostatics.problems.beam.simple import SimpleBeam


@dataclass(slots=True, eq=False)
class Corner:
    """A support moment: ``factor`` times the ordinate number ``row``, plus ``offset``."""

    support: int
    fields: tuple[int, ...]
    known: float | None = None
    row: int = 0
    factor: float = 1.0
    offset: float = 0.0


@dataclass(slots=True)
class Span:
    simple: SimpleBeam
    left: Corner
    right: Corner
    hinges: list[tuple[float, float]]
    tilt: float

    def tie(self, given: Corner) -> tuple[float, float]:
        """The other corner as (factor, offset) of the given one: the hinge has no moment."""
        share, moment = self.hinges[0]
        near, far = (1 - share, share) if given is self.left else (share, 1 - share)
        return -near / far, -moment / far


class Redundants:
    """The ``equations`` for the ordinates over the ``leaders``; the outer two are known."""

    def __init__(self, layout: Layout, simple: Sequence[SimpleBeam]) -> None:
        self.corners, self.spans = _corners_and_spans(layout, simple)
        # Times 6·EI the equations are Clapeyron's, whose a and c are the lengths of the spans.
        self._multiplier = 6 * (layout.beam.EI or layout.pieces[0].EI(0.0))
        self.corners[0].known = simple[0].end_moment
        self.corners[-1].known = simple[-1].moment_at_root
        self._settle_by_hinges()
        self.leaders = self._choose_leaders()
        self._bands: list[dict[int, float]] = [defaultdict(float) for _ in self.leaders]
        self._rhs, self._b_left = [0.0] * len(self.leaders), [0.0] * len(self.leaders)
        self._bend_spans()
        self._load_springs(layout, simple)

    @property
    def ends(self) -> tuple[float, float]:
        return self.corners[0].known or 0.0, self.corners[-1].known or 0.0

    def _settle_by_hinges(self) -> None:
        hinged = [span for span in self.spans if span.hinges]
        for span in hinged:
            (first, moment), *others = span.hinges
            if others:
                second, other_moment = others[0]
                slope = (moment - other_moment) / (second - first)
                span.left.known = -moment - slope * first
                span.right.known = -moment + slope * (1 - first)
            elif not first:
                span.left.known = -moment
                span.hinges = []
        onwards = [(span, span.left, span.right) for span in hinged]
        backwards = [(span, span.right, span.left) for span in reversed(hinged)]
        for span, given, other in onwards + backwards:
            if span.hinges and given.known is not None and other.known is None:
                factor, offset = span.tie(given)
                other.known = factor * given.known + offset

    def _choose_leaders(self) -> list[Corner]:
        ties = {span.right: span for span in self.spans if span.hinges and span.right.known is None}
        runs: list[list[Corner]] = []
        for corner in self.corners:
            if corner in ties:
                runs[-1].append(corner)
            else:
                runs.append([corner])
        return [_lead(run, row, [ties[c] for c in run[1:]]) for row, run in enumerate(runs)]

    @property
    def rows(self) -> list[tuple[dict[int, float], float]]:
        """For each inner leader: the coefficients by their rows, and the right-hand side."""
        times = self._multiplier
        return [
            ({column: times * term for column, term in band.items()}, times * rhs)
            if leader.known is None
            else ({leader.row: 1.0}, leader.known)
            for leader, band, rhs in zip(self.leaders, self._bands, self._rhs)
        ][1:-1]

    @property
    def has_three_terms(self) -> bool:
        """Springs that let the supports sink make an equation reach further."""
        return all(abs(k - row) < 2 for row, band in enumerate(self._bands) for k in band)

    @property
    def equations(self) -> list[Equation]:
        return [
            Equation(
                band.get(row - 1, 0.0), band[row], band.get(row + 1, 0.0), rhs,
                self._multiplier * self._b_left[row] if self.leaders[row].known is None else None,
            )
            for row, (band, rhs) in enumerate(self.rows, 1)
        ]  # fmt: skip

    def _bend_spans(self) -> None:
        """The beam has no kink at a support: each leader's unit state does no work."""
        for span in self.spans:
            left, across, right, loaded_left, loaded_right = span.simple.flexibility()
            ends = (
                (span.left, (left, across), loaded_left + span.tilt),
                (span.right, (across, right), loaded_right - span.tilt),
            )
            for corner, flexibilities, loaded in ends:
                row = corner.row
                self._rhs[row] -= corner.factor * loaded
                for other, flexibility in zip((span.left, span.right), flexibilities):
                    term = corner.factor * flexibility
                    self._bands[row][other.row] += term * other.factor
                    self._rhs[row] -= term * other.offset
                    if other.row == row and span.right.support <= self.leaders[row].support:
                        self._b_left[row] += term * other.factor

    def _load_springs(self, layout: Layout, simple: Sequence[SimpleBeam]) -> None:
        """A spring does work too: with the jump in the moment, or with the jump in the shear."""
        last = len(self.spans)
        for index, support in enumerate(layout.supports):
            if support.rotation_spring:
                before = self.spans[index - 1].right if index else self.corners[0]
                after = self.spans[index].left if index < last else self.corners[-1]
                self._load_spring([(before, -1.0), (after, 1.0)], 0.0, support.rotation_spring)
            if support.spring:
                force = -simple[index].end_shear - (index == last) * simple[-1].end_shear
                shares = []
                for number, sign in (index - 1, -1.0), (index, 1.0):
                    if 0 <= number < last:
                        span = self.spans[number]
                        lever = sign / span.simple.field.length
                        force += sign * span.simple.left_reaction
                        shares += [(span.left, -lever), (span.right, lever)]
                self._load_spring(shares, force, support.spring)

    def _load_spring(
        self, shares: Sequence[tuple[Corner, float]], force: float, stiffness: float
    ) -> None:
        """The spring bears ``force``, and a share of the moment at each corner."""
        levers: dict[int, float] = defaultdict(float)
        for corner, share in shares:
            if corner.known is None:
                levers[corner.row] += share * corner.factor
            force += share * (corner.offset if corner.known is None else corner.known)
        for row, lever in levers.items():
            self._rhs[row] -= lever * force / stiffness
            for other, other_lever in levers.items():
                self._bands[row][other] += lever * other_lever / stiffness

    def fixed_points(self, in_fields: Sequence[float | None]) -> list[float | None]:
        """From the fixed points of the homology's fields, those of the real spans."""
        found: list[float | None] = []
        for span in self.spans:
            if span.hinges:
                found.append(span.hinges[0][0] if len(span.hinges) == 1 else None)
            elif (share := in_fields[span.left.row]) is None:
                found.append(None)
            else:
                left, right = (1 - share) * span.right.factor, share * span.left.factor
                found.append(right / (left + right) if left + right else None)
        return found


def _corners_and_spans(
    layout: Layout, simple: Sequence[SimpleBeam]
) -> tuple[list[Corner], list[Span]]:
    corners = []
    for index, support in enumerate(layout.supports):
        # A clamp takes a moment, so the polygon has a corner on either side of it.
        groups = [(index,), (index + 1,)] if support.is_fixed else [(index, index + 1)]
        corners += [Corner(index, fields) for fields in groups]
    at_supports = [list(group) for _, group in groupby(corners, lambda corner: corner.support)]
    spans = []
    for index, beam in enumerate(simple[1:-1]):
        drop = layout.supports[index + 1].settlement - layout.supports[index].settlement
        left, right = at_supports[index][-1], at_supports[index + 1][0]
        spans.append(Span(beam, left, right, beam.hinges(), drop / beam.field.length))
    return corners, spans


def _lead(run: Sequence[Corner], row: int, ties: Sequence[Span]) -> Corner:
    """Refer a run to the corner with the largest moment, so that the hinges only shrink it."""
    size, largest, first = 1.0, 1.0, 0
    for index, span in enumerate(ties, 1):
        size *= abs(span.tie(span.left)[0])
        if size > largest * (1 + 1e-9):
            largest, first = size, index
    onwards = [(span, span.left, span.right) for span in ties[first:]]
    backwards = [(span, span.right, span.left) for span in reversed(ties[:first])]
    for span, given, other in onwards + backwards:
        factor, offset = span.tie(given)
        other.factor, other.offset = factor * given.factor, factor * given.offset + offset
    for corner in run:
        corner.row = row
    return run[first]
