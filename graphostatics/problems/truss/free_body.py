"""The forces that hold a whole truss, or a part of it, found with a funicular polygon."""

from __future__ import annotations

import math
from collections.abc import Collection, Mapping, Sequence
from typing import NamedTuple

from graphostatics import funicular as fn
from graphostatics.geometry import HIDDEN, Line, Point
from graphostatics.geometry.vectors import XY, sine
from graphostatics.problems.truss.board import Board, Stretch
from graphostatics.problems.truss.frame import GROUND, Frame
from graphostatics.problems.truss.order import Cut, ThreeHinges
from graphostatics.problems.truss.poles import clear_pole, downwards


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


class Loading(NamedTuple):
    """What one space diagram shows: some actions, and the forces that hold them."""

    panel: str
    actions: Sequence[Action]
    held: Sequence[Held]


class FreeBody:
    """``panel`` names its space diagram. Each funicular has its run of ``actions``.

    An arch has a diagram for each of its loaded ``halves`` instead.
    """

    def __init__(self, board: Board, part: Collection[int], panel: str) -> None:
        self.board, self.part, self.panel, self.plan_panel = board, part, panel, f"{panel} forces"
        self.places = [board.frame.places[joint] for joint in part]
        self.size = max(max(each) - min(each) for each in zip(*self.places)) or board.frame.size
        self.actions: list[Action] = []
        self.funiculars: list[fn.Funicular] = []
        self.held: list[Held] = []
        self.halves: list[Loading] = []
        self.end = board.sheet.point(0.0, 0.0, panel=self.plan_panel, role="tick")

    def lay_out(self, actions: Sequence[Action]) -> fn.ForcePolygon:
        """Lay forces end to end, behind any that are there already."""
        places = self.board.frame.places
        corners = self.board.end_to_end(self.end, (action.force for action in actions), "tick")
        self.actions += actions
        self.end = corners[-1]
        return fn.ForcePolygon(
            [fn.Force(places[action.joint], action.force.vector) for action in actions],
            corners,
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
        if not actions:
            return Stretch(self.end, self.end), Stretch(self.end, self.end)
        side = math.copysign(1.0, line.distance(*centre.xy))
        polygon = self.lay_out(
            sorted(actions, key=lambda each: -side * line.distance(*frame.places[each.joint]))
        )
        least = max((each.polygon.size / 2 for each in self.funiculars), default=0.0)
        pole, rise = clear_pole(polygon, centre.xy, [line], self.places, least)
        start = centre
        if all(sine(each.direction, line.direction) < 1e-15 for each in polygon.lines):
            # Both forces are then parallel to the rest, so the figure may slide clear of the truss.
            x, y = downwards(line)
            depth = max((px - centre.x) * x + (py - centre.y) * y for px, py in self.places)
            depth += rise + 0.22 * self.size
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
    actions, noise = [], 1e-13 * max((force.length for force in known.values()), default=0.0)
    for member, force in known.items():
        if member in pins.values() or not frame.crosses_edge(member, part):
            continue
        (joint, other, _), line = frame.members[member], board.lines[member]
        if joint not in part:
            joint, force = other, force.reversed
        if member in pins:
            force = Stretch(force.tail, board.end_to_end(force.tip, [known[pins[member]]])[-1])
        if force.length > noise:
            if member in pins:
                way = sheet.join(*force, role=HIDDEN)
                line = sheet.parallel(way, board.joints[joint], role=HIDDEN)
            actions.append(Action(member, joint, force, line))
    return actions


def in_turn(frame: Frame, cut: Cut) -> tuple[int, ...]:
    """The three unknown members, with the two that meet best at the end."""

    def merit(turn: Sequence[int]) -> float:
        b, c = (frame.members[member][:2] for member in turn[1:])
        return frame.sine(*turn[1:]) * (10 if (set(b) & set(c)) - {GROUND} else 1)

    return max((cut.unknown[k:] + cut.unknown[:k] for k in range(3)), key=merit)


def hold(body: FreeBody, cut: Cut, known: Mapping[int, Stretch]) -> dict[int, Stretch]:
    """Two of the three lines meet in a point; a funicular from there gives the third force."""
    board, frame, sheet = body.board, body.board.frame, body.board.sheet
    a, b, c = in_turn(frame, cut)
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
    divides: list[tuple[Stretch, Stretch]] = []
    for half, pins in ((arch.part, arch.pins), (set(body.part) - arch.part, arch.pins[::-1])):
        panel, actions = f"{body.panel} half {len(divides) + 1}", actions_on(board, half, known)
        own, far, crown = (
            sheet.point(*frame.places[joint], panel=panel, role="vertex")
            for joint in (*(frame.members[pin[0]].joint for pin in pins), arch.crown)
        )
        push, rest = body.balance(actions, own, sheet.join(far, crown, role="given_line"))
        divides.append((push, rest))
        if actions:
            body.halves.append(Loading(panel, actions, [Held(pins[0], rest), Held(pins[1], push)]))
    (_, on_left), (from_right, _) = divides
    corner = sheet.transfer(from_right.tip, on_left.tail, from_right.tail, role="corner")
    for side in (Stretch(from_right.tip, on_left.tail), Stretch(on_left.tail, corner)):
        if len(body.halves) > 1 and side.length > 1e-9 * body.funiculars[0].polygon.size:
            sheet.join(*side, role="trial_closing")
    body.held = [
        Held(arch.pins[0], Stretch(corner, on_left.tip)),
        Held(arch.pins[1], Stretch(from_right.tail, corner)),
    ]
    return {
        link: part
        for pin, force in body.held
        for link, part in zip(pin, board.resolve(force, board.lines[pin[0]], board.lines[pin[1]]))
    }
