"""The sheets with M, N and V, and with the kern moments."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from graphostatics.plate import Box, Plate, prose
from graphostatics.plate.elevation import Elevation
from graphostatics.plate.rows import Row
from graphostatics.plate.scales import Measure
from graphostatics.plate.sheet import Sheet, fitting_scale
from graphostatics.problems.arch import tables
from graphostatics.problems.arch.diagrams import Diagram
from graphostatics.problems.arch.effects import FORCES, KERN_MOMENTS
from graphostatics.problems.arch.scene import Scene
from graphostatics.report import Table, given

UNDER_SPRINGINGS = 13.0
# As a part of a frame's size: the most that a diagram stands off its axis.
REACH = 0.22
LEAST_REACH = 8.0


def force_sheets(plate: Plate, scene: Scene) -> Iterator[Sheet]:
    solution, letter = scene.solution, scene.letter
    record, draw = solution.construction, _around_axis if scene.has_legs else _over_span
    notes: list[prose.Block] = []
    if scene.is_loaded or not solution._live_step:
        notes.append(record.steps[solution._figure.steps[-1]])
    if solution._live_step:
        notes.append(_live_load(scene) + " The standing loads alone are dashed." * scene.is_loaded)
    makers = (tables.extremes, tables.stations, tables.ranges)
    notes += [
        tables.reactions(solution, letter),
        *(make(solution, letter, FORCES) for make in makers),
    ]
    yield draw(plate, scene, [Diagram(scene, each) for each in FORCES], notes)
    if depth := scene.model.depth:
        unit = scene.units.length
        notes = [
            f"*Kern moments.* The rib is a rectangle $d$ = {given(depth)} {unit} deep, so its kern "
            f"points lie $d$/6 = {given(depth / 6, 4)} {unit} off the axis. The moment about one "
            "of them, divided by the section modulus, is the whole stress at the opposite face.",
            *(make(solution, letter, KERN_MOMENTS) for make in makers),
        ]
        yield draw(plate, scene, [Diagram(scene, each) for each in KERN_MOMENTS], notes)


def elevation_of(plate: Plate, scene: Scene) -> Elevation:
    return Elevation(plate, [scene.bounds.x0, scene.bounds.x1], Measure.length(scene.units))


def set_notes(sheet: Sheet, box: Box, notes: Sequence[prose.Block]) -> None:
    sheet.notes(box, [note for note in notes if not isinstance(note, Table) or note.rows])


def _live_load(scene: Scene) -> str:
    intensity = f"{given(scene.model.live or 0.0)} {scene.letter.force_unit}/{scene.units.length}"
    return (
        f"*Envelopes.* A live load of {intensity} may cover any parts of the span. For each "
        "section it stands where the influence line has one sign."
    )


def _over_span(
    plate: Plate, scene: Scene, diagrams: Sequence[Diagram], notes: Sequence[prose.Block]
) -> Sheet:
    elevation, bounds = elevation_of(plate, scene), scene.with_thrust
    title = "Arch" + " and line of thrust" * bool(scene.runs)
    arch = Row(
        "arch", title, scene.caption(), bounds.y0, bounds.y1, to_scale=True,
        above=scene.headroom(elevation.scale), below=UNDER_SPRINGINGS,
    )  # fmt: skip
    rows = [diagram.row() for diagram in diagrams]
    # A tall arch would leave its diagrams no room, and it stands on the sheet before.
    taken = bounds.height / elevation.scale + arch.above + arch.below
    rows = [arch, *rows] if taken < 0.52 * elevation.main.height else rows
    elevation.fit(rows)
    view = elevation.view(rows, *elevation.windows[0])
    if panel := view.panels.get("arch"):
        scene.draw_thrust_line(panel.during(scene.solution._figure.steps[-1]))
        scene.draw_structure(panel)
        scene.draw_loads(panel)
        scene.draw_dimensions(panel, panel.at((0.0, bounds.y0))[1] + UNDER_SPRINGINGS - 2.0)
    for diagram in diagrams:
        diagram.draw_over_span(view.panels[diagram.quantity])
        for limit in ("", "min_", "max_") if scene.solution._live_step else ("",):
            view.plot(limit + diagram.quantity, diagram.quantity, diagram.upwards)
    knots = scene.solution._read.knots
    view.tie(scene.axis.place(knots if len(knots) < 16 else [0.0, 1.0])[0].tolist(), but=["arch"])
    set_notes(view.sheet, view.side, notes)
    return view.sheet


def _finest_that_fits(diagram: Diagram, room: Box, scale: float) -> float:
    measure = diagram.measure
    per_mm = measure.fitting(diagram.largest, LEAST_REACH)
    while 0 < diagram.largest / measure.finer(per_mm) <= REACH * diagram.axis.size / scale:
        bounds = diagram.bounds_around_axis(scale / measure.finer(per_mm))
        if max(bounds.width / room.width, bounds.height / room.height) > scale:
            break
        per_mm = measure.finer(per_mm)
    return per_mm


def _around_axis(
    plate: Plate, scene: Scene, diagrams: Sequence[Diagram], notes: Sequence[prose.Block]
) -> Sheet:
    """The frame and its diagrams in four cells, all on one length scale."""
    sheet, length = plate.new_sheet(), Measure.length(scene.units)
    main, column = sheet.field.split_left(sheet.field.width - max(60.0, 0.2 * sheet.field.width), 4)
    halves = main.split_top(main.height / 2 - 1.0, 2.0)
    cells = [cell for half in halves for cell in half.split_left(half.width / 2 - 2.0, 4.0)]
    room = cells[0]._replace(y0=cells[0].y0 + 7.0).inset(4.0, 3.0)
    scale = fitting_scale(scene.bounds, room.inset(LEAST_REACH), length)
    above = scene.headroom(scale) * scale + scene.with_thrust.y1 - scene.bounds.y1
    bounds = scene.bounds._replace(
        y0=scene.bounds.y0 - UNDER_SPRINGINGS * scale, y1=scene.bounds.y1 + min(above, 26 * scale)
    )
    frame = sheet.heading(cells[0], "Frame and loads", scene.caption())
    own = max(scale, fitting_scale(bounds, frame, length))
    panel = sheet.fitted("arch", frame, bounds, length, scale=own)
    scene.draw_structure(panel)
    scene.draw_loads(panel)
    scene.draw_dimensions(panel, panel.at((0.0, scene.bounds.y0))[1] + UNDER_SPRINGINGS - 2.0)
    for diagram, cell in zip(diagrams, cells[1:]):
        per_mm = _finest_that_fits(diagram, room, scale)
        frame = sheet.heading(cell, diagram.title, diagram.caption, diagram.step)
        bounds = diagram.bounds_around_axis(scale / per_mm)
        panel = sheet.fitted(diagram.quantity, frame, bounds, length, scale=scale)
        if diagram.largest:
            sheet.state_scale(diagram.measure, per_mm)
        diagram.draw_around_axis(panel.during(diagram.step), scale / per_mm)
    set_notes(sheet, column, notes)
    return sheet
