"""A wall step by step: the active state, the water and the body, and then the passive state."""

from __future__ import annotations

import math
from dataclasses import dataclass

from graphostatics import funicular as fn
from graphostatics.geometry import Construction
from graphostatics.problems.wall import captions, culmann, pressure
from graphostatics.problems.wall.culmann import Board, Wedge
from graphostatics.problems.wall.model import Wall
from graphostatics.problems.wall.pressure import Action
from graphostatics.problems.wall.rebhann import Rebhann, find_exit
from graphostatics.problems.wall.stability import Footing, stand
from graphostatics.problems.wall.survey import ACTIVE, PASSIVE, Face, Slip
from graphostatics.problems.wall.wedges import Earth

NAMES = {ACTIVE: "active", PASSIVE: "passive"}


@dataclass(frozen=True)
class Sliding:
    """The governing wedge of one face, and the trial wedges round it."""

    board: Board
    trials: list[Wedge]
    rebhann: Rebhann | None
    wedge: Wedge

    @property
    def force(self) -> float:
        """Earth does not pull."""
        return max(self.board.force(self.wedge), 0.0)

    @property
    def push(self) -> tuple[float, float]:
        """The force of the face on the earth."""
        x, y = self.board.face.push
        return self.force * x, self.force * y


@dataclass(frozen=True)
class State:
    """``faces`` run from the top down. There is no ``action`` where there is no force."""

    faces: list[Sliding]
    action: Action | None
    wedge_steps: range
    pressure_steps: range


@dataclass(frozen=True)
class WallFigure:
    active: State
    water: Action | None
    footing: Footing | None
    passive: State | None


def construct(sheet: Construction, model: Wall) -> WallFigure:
    earth = Earth(model)
    active = _state(sheet, _survey(earth, ACTIVE))

    water = footing = None
    if strips := pressure.water_strips(model):
        sheet.step(*captions.water(model))
        water = pressure.find_action(sheet, model, strips, "water")
    if model.body:
        thrusts = {"E_a": active.action, "W": water}
        footing = stand(sheet, model, model.body, {k: v for k, v in thrusts.items() if v})

    surveyed = _survey(earth, PASSIVE)
    return WallFigure(active, water, footing, _state(sheet, surveyed) if surveyed else None)


def _survey(earth: Earth, sense: int) -> list[tuple[Face, Slip]]:
    """The faces from the top down; none, if one of them can move no wedge."""
    found, above = [], (0.0, 0.0)
    for index in reversed(range(len(earth.back) - 1)):
        face = Face(earth, index, sense, above)
        if (slip := face.slip()) is None:
            return []
        found.append((face, slip))
        force = max(slip.force, 0.0)
        above = (above[0] + force * face.push[0], above[1] + force * face.push[1])
    return found


def _state(sheet: Construction, surveyed: list[tuple[Face, Slip]]) -> State:
    *upper, (lowest, slip) = surveyed
    name, first = NAMES[lowest.sense], len(sheet.steps) + 1
    faces: list[Sliding] = []
    if upper:
        sheet.step(*captions.UPPER_FACES)
    for number, (face, its_slip) in enumerate(upper, 1):
        board = culmann.set_out(sheet, face, f"{name} face {number}", [f.push for f in faces])
        faces.append(_slide(sheet, board, its_slip, []))
    faces.append(_lowest_face(sheet, lowest, slip, faces))
    wedge_steps = range(first, len(sheet.steps) + 1)

    strips = [s for f in faces if f.force for s in pressure.earth_strips(f.board.face, f.force)]
    action = None
    if strips:
        sheet.step(*captions.DIAGRAM)
        named = [fn.Force(at, vector, f"E_{{{k}}}") for k, (at, vector, _) in enumerate(strips, 1)]
        sheet.step(*captions.action(lowest))
        action = pressure.find_action(sheet, lowest.earth.model, named, f"{name} pressure")
    return State(faces, action, wedge_steps, range(wedge_steps.stop, len(sheet.steps) + 1))


def _lowest_face(sheet: Construction, face: Face, slip: Slip, above: list[Sliding]) -> Sliding:
    sheet.step(*captions.setting_out(face))
    board = culmann.set_out(sheet, face, NAMES[face.sense], [each.push for each in above])

    if face.sense == ACTIVE:
        sheet.step(*captions.trial_wedges(face))
    weighed = []
    for number, (wedges, t) in enumerate(culmann.trials(face, slip), 1):
        exit = culmann.exit_at(sheet, board, wedges, t, str(number))
        weighed.append((exit, *culmann.weigh(sheet, board, exit, wedges.weight(t))))

    if face.sense == ACTIVE:
        sheet.step(*captions.CULMANN_LINE)
    trials = [culmann.hold(sheet, board, *each) for each in weighed]

    sheet.step(*captions.slip_plane(face, slip))
    return _slide(sheet, board, slip, trials)


def _slide(sheet: Construction, board: Board, slip: Slip, trials: list[Wedge]) -> Sliding:
    wedges, t = slip.wedges, slip.t
    if slip.corner:
        rebhann, exit = None, culmann.exit_at(sheet, board, wedges, t, "C")
    else:
        rebhann = find_exit(sheet, board, slip)
        exit = rebhann.exit
        t = math.dist(board.face.earth.local(exit.xy), wedges.stretch.start)
    wedge = culmann.hold(sheet, board, exit, *culmann.weigh(sheet, board, exit, wedges.weight(t)))
    return Sliding(board, trials, rebhann, wedge)
