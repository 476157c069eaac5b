"""The plate of an arcade: a sheet for each stage of the construction, and one for the results."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from typing import TYPE_CHECKING

from graphostatics.plate import Plate, auxiliary, prose
from graphostatics.plate.column import set_what_fits
from graphostatics.plate.elevation import GUTTER, SIDE_COLUMN, Elevation, View
from graphostatics.plate.homology import HomologyFigures
from graphostatics.plate.rows import Row
from graphostatics.plate.scales import Measure
from graphostatics.plate.trials import STAGES, Stage, TrialFigures
from graphostatics.problems.arcade import notes, tables
from graphostatics.problems.arcade.coupled import CoupledPolygons
from graphostatics.problems.arcade.diagrams import InfluenceFigure, Moments, Sway
from graphostatics.problems.arcade.hinged import ThrustPolygon
from graphostatics.problems.arcade.picture import BridgePicture, Look, bounds_of
from graphostatics.report import Figures

if TYPE_CHECKING:
    from graphostatics.problems.arcade.solution import ArcadeSolution

# The most of a sheet's height that the ribs may take; and the whole bridge, first and last.
RIBS, FIRST_BRIDGE, LAST_BRIDGE = 0.3, 0.26, 0.34
SHOULDER = 7.0


def compose(plate: Plate, solution: ArcadeSolution) -> None:
    drawing = ArcadePlate(plate, solution)
    if isinstance(solution._polygons, ThrustPolygon):
        drawing.homology(solution._polygons)
    else:
        drawing.stages(solution._polygons)
    drawing.results()
    drawing.influence_lines()


class ArcadePlate:
    def __init__(self, plate: Plate, solution: ArcadeSolution) -> None:
        self.solution, self.bridge = solution, solution._bridge
        self.letter, measure = tables.Lettering(solution), Measure.length(solution.units)
        self.elevation = elevation = Elevation(plate, self.bridge.places, measure)
        self.height, numbers = (
            elevation.field.height,
            {x: k for k, x in enumerate(self.bridge.places)},
        )
        windows = [range(numbers[start], numbers[end] + 1) for start, end in elevation.windows]
        rise = max(bounds_of(self.bridge, piers[:-1]).height for piers in windows)
        _widen(elevation, measure)
        elevation.scale = max(
            elevation.scale, measure.fitting(rise or 1e-9 * self.bridge.length, RIBS * self.height)
        )
        self.pictures = [
            BridgePicture(solution, self.letter, elevation.scale, piers) for piers in windows
        ]

    def homology(self, polygon: ThrustPolygon) -> None:
        letter, chain = self.letter, polygon.chain
        figures = HomologyFigures(
            self.solution.construction, chain, Measure("Thrusts", letter.force_unit),
            lambda label, h: [f"$H_{{{label}}}$ = {letter.force(h)}", letter.force(h)],
        )  # fmt: skip
        look = Look(FIRST_BRIDGE * self.height, loads=True, dimensions=True)
        offsets = f"Offsets in {letter.units.length}, heights in {letter.force_unit}"
        for view in self._views(look, figures.rows):
            figures.draw(view)
            blocks: list[prose.Block] = [
                notes.IMAGINED_BEAM,
                *notes.horizontal_loads(self.solution),
                figures.equations(view, "$a·H_{r−1} + b·H_r + c·H_{r+1} = K$"),
                notes.coefficients(polygon.times),
                self.solution.construction.steps[chain.steps["verticals"] - 1],
                figures.verticals(view, offsets),
            ]
            set_what_fits(view.sheet, view.side, blocks)

    def stages(self, polygons: CoupledPolygons) -> None:
        letter = self.letter
        pair = [
            TrialFigures(
                self.solution.construction, polygons.trials, polygon,
                [polygons.corners[each] for each in polygon.ordinates], measure,
                _lettering(figures),
            )
            for polygon, measure, figures in (
                (polygons.thrusts, Measure("Thrusts", letter.force_unit), letter.force),
                (polygons.moments, Measure("Moments", letter.moment_unit), letter.moment),
            )
        ]  # fmt: skip
        looks: dict[Stage, Look] = {
            "F": Look(FIRST_BRIDGE * self.height, loads=True, dimensions=True),
            "J": Look(0.0),
            "true": Look(0.0, loads=True),
        }
        for stage, look in looks.items():
            thrusts, moments = (figures.rows[stage] for figures in pair)
            thrusts.title = f"{STAGES[stage].title}: thrusts $H$"
            moments.title = f"{STAGES[stage].title}: hogging moments $X$"
            thrusts.caption += notes.THRUSTS * (stage == "F")
            moments.caption = notes.MOMENTS.get((self.solution.model.joints, stage), "")
            for view in self._views(look, [thrusts, moments]):
                for figures in pair:
                    figures.draw(view)
                if stage == "F":
                    _draw_auxiliaries(view, pair)
                else:
                    set_what_fits(
                        view.sheet, view.side, notes.beside(stage, self.solution, pair, view)
                    )

    def results(self) -> None:
        solution, letter = self.solution, self.letter
        moments, sway = Moments(solution, letter), Sway(solution, letter)
        look = Look(LAST_BRIDGE * self.height, loads=True, forces=True)
        places = [station["x"] for station in solution.stations]
        for view in self._views(look, [moments.row, *[sway.row] * sway.is_seen]):
            moments.draw(view)
            if sway.is_seen:
                sway.draw(view)
            room = set_what_fits(view.sheet, view.side, notes.results(solution, letter, view))
            listed = notes.shown(tables.stations(solution, letter), places, view)
            if listed.rows:
                # The stations were asked for, so they go to a last sheet rather than be left out.
                top, room = room.split_top(min(prose.height_of([listed], room.width), room.height))
                view.sheet.notes(top, [listed])
            set_what_fits(view.sheet, room, notes.stiffnesses(solution, view))

    def influence_lines(self) -> None:
        """The first line under the polygons of its constants, and the others by themselves."""
        count = len(self.solution.model.influence)
        at_once = max(1, int(self.height / 52))
        groups = [range(first, min(first + at_once, count)) for first in range(1, count, at_once)]
        for numbers in [range(1)] * bool(count) + groups:
            lines = [InfluenceFigure(self.solution, self.letter, index) for index in numbers]
            polygons, rows = ([], []) if numbers[0] else self._constants()
            for view in self._views(Look(0.0), [*rows, *(line.row for line in lines)]):
                for figure in (*polygons, *lines):
                    figure.draw(view)
                set_what_fits(view.sheet, view.side, notes.constants(self.solution, numbers, view))

    def _constants(self) -> tuple[list[HomologyFigures | TrialFigures], list[Row]]:
        solution, polygons = self.solution, self.solution._polygons
        sheet, step = solution.construction, solution._steps["constants"]
        if isinstance(polygons, ThrustPolygon):
            steps = polygons.chain.steps | {"loaded": step, "closing": step}
            chain, figures = (
                replace(polygons.again[0], steps=steps),
                Figures(polygons.again[0].unknowns),
            )
            single = HomologyFigures(sheet, chain, Measure("$ρ_H$", ""), _bare(figures))
            single.rows[1].title = "Constants $ρ_H$"
            return [single], single.rows[1:]
        pair: list[HomologyFigures | TrialFigures] = []
        rows: list[Row] = []
        for polygon, name in (polygons.thrusts, "$ρ_H$"), (polygons.moments, "$ρ_X$"):
            corners = [polygons.again[0][each] for each in polygon.ordinates]
            drawn = TrialFigures(
                sheet, polygons.trials, polygon, corners, Measure(name, ""),
                _bare(Figures([each.y for each in corners])),
                dict.fromkeys(STAGES["true"].steps, step),
            )  # fmt: skip
            row = drawn.rows["true"]
            row.title, row.caption, row.wish = f"Constants {name}", row.caption * (not rows), 22.0
            pair.append(drawn)
            rows.append(row)
        return pair, rows

    def _views(self, look: Look, figures: Sequence[Row]) -> Iterator[View]:
        """The sheets for some rows, each with the bridge above them and its title block filled."""
        bridges = [picture.row(look) for picture in self.pictures]
        self.elevation.fit(
            [max(bridges, key=lambda row: row.extent / self.elevation.scale + row.above), *figures]
        )
        for picture, bridge, window in zip(self.pictures, bridges, self.elevation.windows):
            bridge.scale = self.elevation.scale
            view = self.elevation.view([bridge, *figures], *window)
            picture.draw(view, look)
            view.tie(self.bridge.places, but=["bridge"])
            view.sheet.results = notes.headline(self.solution, self.letter, view)
            yield view


def _widen(elevation: Elevation, measure: Measure) -> None:
    """An arcade needs little room beside its ends, and that may allow the next larger scale."""
    finer = measure.finer(elevation.scale)
    width = elevation.field.width - SIDE_COLUMN - GUTTER
    if max(end - start for start, end in elevation.windows) / finer <= width - 2 * SHOULDER:
        elevation.scale = finer
        elevation.main, elevation.side = elevation.field.split_left(width, GUTTER)


def _lettering(figures: Callable[[float], str]) -> Callable[[str, float], list[str]]:
    return lambda symbol, value: [f"${symbol}$ = {figures(value)}", figures(value)]


def _bare(figures: Callable[[float], str]) -> Callable[[str, float], list[str]]:
    return lambda _, value: [figures(value)]


def _draw_auxiliaries(view: View, pair: Sequence[TrialFigures]) -> None:
    """Those of one pier stand for all."""
    shown = [(figures, rule) for figures in pair for rule in figures.auxiliaries(view)]
    step = pair[0].construction.steps[pair[0].steps["verticals"] - 1]
    room = set_what_fits(
        view.sheet,
        view.side,
        [step, *[f"*Between the polygons.* {auxiliary.CAPTION}"] * bool(shown)],
    )
    height = min(room.height / max(len(shown), 1), 60.0)
    for figures, rule in shown:
        box, room = room.split_top(height - 1.0, 1.0)
        figures.draw_auxiliary(view, rule, box)
