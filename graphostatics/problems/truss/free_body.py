"""The forces that hold a whole truss, or a part of it, found with a funicular polygon."""

from __future__ import annotations

import math
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np

from graphostatics import funicular as fn
from graphostatics.funicular.polygon import XY, sine
from graphostatics.geometry import HIDDEN, Line, Point
from graphostatics.problems.truss.board import Board, Stretch
from graphostatics.problems.truss.frame import GROUND
from graphostatics.problems.truss.order import Cut, ThreeHinges


class Action(NamedTuple):
    """A known force on a joint of the body, from a member or from all the links of a support."""

    member: int
    joint: int
    force: Stretch
    line: Line


class Held(NamedTuple):
    """A force that was found, as it acts on the body."""

    members: tuple[int, ...]
    force: Stretch


@dataclass
class FreeBody:
    """``panel`` names its space diagram. Each funicular has its run of ``actions``."""

    board: Board
    part: Collection[int]
    panel: str
    actions: list[Action] = field(default_factory=list)
    funiculars: list[fn.Funicular] = field(default_factory=list)
    held: list[Held] = field(default_factory=list)

    @property
    def plan_panel(self) -> str:
        return f"{self.panel} forces"

    def lay_out(self, actions: Sequence[Action]) -> fn.ForcePolygon:
        """Lay forces end to end, behind any that are there already."""
        sheet, places = self.board.sheet, self.board.frame.places
        if self.funiculars:
            start = self.funiculars[-1].polygon.corners[-1]
        else:
            start = sheet.point(0.0, 0.0, panel=self.plan_panel, role="tick")
        self.actions += actions
        return fn.ForcePolygon(
            [fn.Force(places[action.joint], action.force.vector) for action in actions],
            self.board.end_to_end(start, (action.force for action in actions), "tick"),
            [action.line for action in actions],
        )

    def hang(self, polygon: fn.ForcePolygon, pole: XY, start: Point) -> fn.Funicular:
        sheet, mark = self.board.sheet, "'" * len(self.funiculars)
        point = sheet.free_point(*pole, panel=self.plan_panel, name=f"P{mark}")
        rays = fn.draw_rays(sheet, polygon, point, mark=mark)
        self.funiculars.append(fn.draw_funicular(sheet, polygon, point, rays, start))
        return self.funiculars[-1]

    def balance(
        self, actions: Sequence[Action], centre: Point, line: Line
    ) -> tuple[Stretch, Stretch]:
        """The force along a line, and the force through a centre, that hold these actions."""
        sheet, frame = self.board.sheet, self.board.frame
        side = math.copysign(1.0, line.distance(*centre.xy))
        polygon = self.lay_out(
            sorted(actions, key=lambda each: -side * line.distance(*frame.places[each.joint]))
        )
        least = max((each.polygon.size for each in self.funiculars), default=0.0)
        pole, rise = choose_pole(polygon, centre.xy, [line], frame.size, least)
        start = centre
        if all(sine(each.direction, line.direction) < 1e-15 for each in polygon.lines):
            # Both forces are then parallel to the rest, so the figure may slide clear of the truss.
            x, y = _downwards(line)
            depth = max((px - centre.x) * x + (py - centre.y) * y for px, py in frame.places)
            depth += rise + 0.2 * frame.size
            rail = sheet.parallel(line, centre, role="given_line")
            start = sheet.free_point(
                centre.x + depth * x, centre.y + depth * y, on=rail, role="free"
            )
        funicular = self.hang(polygon, pole, start)

        name = "s" + "'" * (len(self.funiculars) - 1)
        cut = sheet.meet(funicular.sides[-1], line, role="cut")
        closing = sheet.join(start, cut, role="closing", name=name)
        ray = sheet.parallel(closing, funicular.pole, role="closing_ray", name=name)
        end = polygon.corners[-1]
        corner = sheet.meet(ray, sheet.parallel(line, end, role="guide"), role="corner")
        return Stretch(end, corner), Stretch(corner, polygon.corners[0])

    def on_member(self, member: int, force: Stretch) -> Stretch:
        """A force on the body, as it acts on the member's own first joint."""
        return force if self.board.frame.members[member].joint in self.part else force.reversed


def actions_on(board: Board, part: Collection[int], known: Mapping[int, Stretch]) -> list[Action]:
    """The known forces that act on a part from outside it. A pin's two links make one force."""
    frame, sheet = board.frame, board.sheet
    pins = {pin[0]: pin[1] for pin in frame.supports if len(pin) == 2 and set(pin) <= known.keys()}
    actions = []
    for member, force in known.items():
        if member in pins.values() or not frame.crosses_edge(member, part):
            continue
        (joint, other, _), line = frame.members[member], board.lines[member]
        if joint not in part:
            joint, force = other, force.reversed
        if member in pins:
            force = Stretch(force.tail, board.end_to_end(force.tip, [known[pins[member]]])[-1])
        if force.length > 1e-13 * max(map(abs, (*force.tail.xy, *force.tip.xy))):
            if member in pins:
                way = sheet.join(*force, role=HIDDEN)
                line = sheet.parallel(way, board.joints[joint], role=HIDDEN)
            actions.append(Action(member, joint, force, line))
    return actions


def hold(body: FreeBody, cut: Cut, known: Mapping[int, Stretch]) -> dict[int, Stretch]:
    """Two of the three lines meet in a point; a funicular from there gives the third force."""
    board, frame, sheet = body.board, body.board.frame, body.board.sheet

    def merit(turn: Sequence[int]) -> float:
        b, c = (frame.members[member][:2] for member in turn[1:])
        return frame.sine(*turn[1:]) * (10 if (set(b) & set(c)) - {GROUND} else 1)

    a, b, c = max((cut.unknown[k:] + cut.unknown[:k] for k in range(3)), key=merit)
    is_pin = (b, c) in frame.supports
    role = HIDDEN if is_pin else "given_line"
    pair = [board.line_in(body.panel, member, role) for member in (b, c)]
    centre = sheet.meet(*pair, role="vertex" if is_pin else "cut")
    line = board.line_in(body.panel, a, "given_line")
    first, rest = body.balance(actions_on(board, cut.part, known), centre, line)
    second, third = board.resolve(rest, pair[0], pair[1], role=HIDDEN if is_pin else "guide")

    body.held = [Held((a,), first)]
    body.held += [Held((b, c), rest)] if is_pin else [Held((b,), second), Held((c,), third)]
    return {m: body.on_member(m, force) for m, force in zip((a, b, c), (first, second, third))}


def hold_arch(
    body: FreeBody, arch: ThreeHinges, known: Mapping[int, Stretch]
) -> dict[int, Stretch]:
    """Load one half at a time: the other then pushes along the line through its two hinges."""
    board, frame, sheet = body.board, body.board.frame, body.board.sheet
    left, crown, right = (
        sheet.point(*frame.places[joint], panel=body.panel, role="vertex")
        for joint in (
            frame.members[arch.pins[0][0]].joint, arch.crown, frame.members[arch.pins[1][0]].joint
        )
    )  # fmt: skip
    halves = arch.part, set(body.part) - arch.part
    divides = [
        body.balance(actions_on(board, half, known), own, sheet.join(far, crown, role="given_line"))
        for half, own, far in zip(halves, (left, right), (right, left))
    ]
    (_, on_left), (from_right, on_right) = divides
    corner = sheet.transfer(from_right.tip, on_left.tail, from_right.tail, role="corner")
    for part in (on_left, on_right, Stretch(on_left.tail, corner)):
        if part.length > 1e-9 * sum(each.polygon.size for each in body.funiculars):
            sheet.join(*part, role="trial_closing")
    body.held = [
        Held(arch.pins[0], Stretch(corner, on_left.tip)),
        Held(arch.pins[1], Stretch(from_right.tail, corner)),
    ]
    return {
        link: part
        for pin, force in body.held
        for link, part in zip(pin, board.resolve(force, board.lines[pin[0]], board.lines[pin[1]]))
    }


def choose_pole(
    polygon: fn.ForcePolygon, start: XY, lines: Sequence[Line], extent: float, least: float = 0.0
) -> tuple[XY, float]:
    """A pole for a bold and compact funicular from ``start`` to the first of ``lines``.

    It keeps its distance as if the polygon measured at ``least`` so much. Also returned is how
    far that funicular rises above its start, along that line.
    """
    corners = np.array([complex(*corner.xy) for corner in polygon.corners])
    spans = np.ptp(corners.real), np.ptp(corners.imag)
    middle = complex(corners.real.min() + spans[0] / 2, corners.imag.min() + spans[1] / 2)
    ring = np.exp(1j * np.radians(np.arange(0.0, 360.0, 15.0)))
    poles = middle + (max(*spans, least) or 1.0) * np.concatenate(
        [0.7 * ring, 0.45 * ring * np.exp(0.13j)]
    )
    rays = poles[:, None] - corners
    rays /= np.maximum(abs(rays), np.finfo(float).tiny)

    stops = [*polygon.lines, lines[0]]
    ways = np.array([complex(*line.direction) for line in stops])
    others = np.array([complex(*line.direction) for line in lines])
    sines = [rays / ways, rays[:, 1:] / ways[:-1], rays[:, :1] / others, rays[:, -1:] / others]
    if not polygon.is_closed:
        sines.append(30 * rays[:, :1] / complex(*polygon.sum) * math.hypot(*polygon.sum))
    merit = abs(np.hstack(sines).imag).min(axis=1)
    bold = merit >= 0.25 * merit.max()
    poles, rays, merit = poles[bold], rays[bold], merit[bold]

    down, rise = complex(*_downwards(lines[0])), np.zeros(len(poles))
    vertex, far = np.full(len(poles), complex(*start)), np.full(len(poles), extent)
    for ray, line, way in zip(rays.T, stops[:60], ways):
        vertex = vertex + ray * ((complex(*line.value[3:]) - vertex) / way).imag / (ray / way).imag
        rise = np.maximum(rise, -((vertex - complex(*start)) / down).real)
        far = np.maximum(far, abs(vertex - complex(*start)))
    # A closing line that falls a little keeps off the chords.
    fall = np.clip(((vertex - complex(*start)) / down).real / extent, 0.0, 0.1)
    best = int(np.argmax(np.round(merit * (1 + 4 * fall) * extent / (far + 2 * rise), 9)))
    return (float(poles[best].real), float(poles[best].imag)), float(rise[best])


def _downwards(line: Line) -> XY:
    x, y = line.direction
    return (x, y) if y < 0 else (-x, -y)
