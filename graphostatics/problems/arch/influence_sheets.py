"""The sheets with influence lines, under the arch with its sections and load divides."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from graphostatics.plate import Panel, Plate, prose
from graphostatics.plate.rows import Row
from graphostatics.plate.scales import Measure
from graphostatics.plate.sheet import Sheet
from graphostatics.plate.themes import NOTE
from graphostatics.plate.tracing import Tracing
from graphostatics.problems.arch import load_divide, tables
from graphostatics.problems.arch.effects import Section
from graphostatics.problems.arch.force_sheets import elevation_of, set_notes
from graphostatics.problems.arch.influence import InfluenceLine
from graphostatics.problems.arch.influence_figure import LineFigure
from graphostatics.problems.arch.scene import Scene
from graphostatics.report import given

# The millimetres of a sheet's height that each line wants, with its share of the arch above.
ROOM_FOR_A_LINE = 52.0
AT_SUPPORTS = ("thrust", "reaction")


def influence_sheets(plate: Plate, scene: Scene) -> Iterator[Sheet]:
    """A moment and its kern moments stay on one sheet."""
    solution = scene.solution
    most = int(plate.blank_sheet().field.height / ROOM_FOR_A_LINE)
    shares: list[list[InfluenceLine]] = [[]]
    for group in solution._lines or [solution._drawn_lines]:
        if len(shares[-1]) + len(group) > most:
            shares.append([])
        shares[-1] += group
    return (_sheet(plate, scene, lines) for lines in shares if lines)


def _sheet(plate: Plate, scene: Scene, lines: Sequence[InfluenceLine]) -> Sheet:
    solution, elevation = scene.solution, elevation_of(plate, scene)
    figures = [LineFigure(scene, line) for line in lines]
    divides = [line.divide for line in lines if line.divide]
    bounds = scene.bounds.with_those_near((each.xy for each in divides if each.is_finite), 0.2)
    room = (0.54 - 0.075 * min(len(figures), 3)) * elevation.main.height
    elevation.scale = max(elevation.scale, Measure.length(scene.units).fitting(bounds.height, room))
    title = "Sections and load divides" if divides else "Arch and sections"
    arch = Row(load_divide.PANEL, title, "", bounds.y0, bounds.y1, to_scale=True, below=6.0)
    rows = [arch, *(figure.row for figure in figures)]
    elevation.fit(rows)
    view = elevation.view(rows, *elevation.windows[0])

    panel = view.panels[arch.name]
    scene.draw_structure(panel)
    Tracing(each for divide in divides for each in (divide, *divide.operands)).draw(panel)
    for divide in divides:
        if divide.is_finite and view.shows(divide.x):
            x, y = panel.frame.nearest(panel.at(divide))
            panel.showing(divide).paper.line([(x, y), (x, panel.frame.y1)], "given_line")
    sections = dict.fromkeys(line.section for line in lines if line.quantity not in AT_SUPPORTS)
    for section in sections:
        _mark_section(panel, scene, section)
    for figure in figures:
        figure.draw(view.panels[figure.line.panel])
    for number, (asked, *_) in enumerate(solution._lines, 1):
        if asked.panel in view.panels:
            view.plot(f"influence_{number}", asked.panel, -1.0)
    ties = [0.0, 1.0, solution._crown or 0.0, *(section.t for section in sections)]
    view.tie(sorted(set(scene.axis.place(ties)[0].tolist())))
    set_notes(view.sheet, view.side, _notes(scene, lines))
    return view.sheet


def _mark_section(panel: Panel, scene: Scene, section: Section) -> None:
    place, (cos, sin) = scene.axis.point(section.t), map(float, scene.axis.tangent(*section))
    (x, y), reach = panel.at(place), scene.half_depth(panel.mapping.per_mm[0]) + 1.8
    ends = [(x + way * sin, y + way * cos) for way in (reach, -reach)]
    panel.paper.line(ends, "rib_reading")
    text = f"$x$ = {given(place[0], 4)}"
    panel.paper.label(ends[0], text, toward=(sin, cos), role="rib_reading", size=NOTE, turns=2)


def _notes(scene: Scene, lines: Sequence[InfluenceLine]) -> list[prose.Block]:
    solution = scene.solution
    steps = {line.step for line in lines} | {solution._live_step} - {0}
    notes: list[prose.Block] = [solution.construction.steps[k - 1] for k in sorted(steps)]
    if solution._live_step:
        notes.append("The bands above a base line give the greatest value; those below, the least.")
    return [*notes, tables.ordinates(solution, scene.letter, list(lines))]
