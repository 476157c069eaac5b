"""Moments, shears and reactions of a beam: the funicular of its loads, and its closing lines."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from graphostatics import homology
from graphostatics.funicular import Cable, Fan, Reach, close, draw_fan, hang, load_line
from graphostatics.geometry import HIDDEN, Construction, Line, Point
from graphostatics.problems.beam.bays import Bays, Mark
from graphostatics.problems.beam.layout import Layout
from graphostatics.problems.beam.pieces import Bending
from graphostatics.problems.beam.redundants import Redundants
from graphostatics.problems.beam.simple import SimpleBeam


@dataclass
class SupportMoments:
    """The redundant support moments, as the homology found them."""

    redundants: Redundants
    chain: homology.Homology | homology.Band


@dataclass
class MomentFigure:
    """A closing line for each field, and the point where its ray divides the load line."""

    layout: Layout
    bays: Bays
    support_moments: SupportMoments | None
    cables: list[Cable]
    closing: list[Line]
    closing_rays: list[Line | None]
    divisions: list[Point]
    steps: dict[str, int]

    @property
    def method(self) -> str:
        closing = "Ostenfeld’s homology" if self.support_moments else "closing line"
        if self.support_moments and isinstance(self.support_moments.chain, homology.Band):
            closing = "Ostenfeld’s trial polygons"
        return f"Funicular polygon and {closing}"

    @property
    def fixed_points(self) -> list[float | None]:
        found = self.support_moments
        if found is None or isinstance(found.chain, homology.Band):
            return []
        return found.redundants.fixed_points(found.chain.fixed_points)

    def moment(self, field: int, mark: Mark, x: float) -> float:
        """The pole distance times the ordinate between closing line and funicular."""
        cable = self.cables[mark.bay]
        ordinate = self.closing[field].y_at(x) - cable.sides[mark.side].y_at(x)
        return cable.fan.pole_distance() * ordinate

    def shear(self, field: int, mark: Mark) -> float:
        """The stretch of the load line between the closing ray and the side's ray."""
        return self.cables[mark.bay].fan.corners[mark.side].y - self.divisions[field].y

    def bendings(self) -> list[Bending]:
        pieces = [
            (k, piece) for k, field in enumerate(self.layout.fields) for piece in field.pieces
        ]
        return [
            Bending(piece, self.moment(field, mark, piece.start), self.shear(field, mark))
            for (field, piece), mark in zip(pieces, self.bays.pieces)
        ]

    def reaction(self, support: int) -> tuple[float, float]:
        """Up, between two closing rays; and clockwise, between two closing lines."""
        up = self.divisions[support].y - self.divisions[support + 1].y
        if not self.layout.supports[support].is_fixed:
            return up, 0.0
        x = self.layout.places[support]
        jump = self.closing[support + 1].y_at(x) - self.closing[support].y_at(x)
        return up, jump * self.cables[0].fan.pole_distance()


def construct(sheet: Construction, layout: Layout, pole_distance: float | None) -> MomentFigure:
    simple = [SimpleBeam.of(field) for field in layout.fields]
    support_moments = _find_support_moments(sheet, layout, simple) if layout.redundancy else None
    bays = Bays(layout)
    several = len(bays.bays) > 1

    strips = any(bay.strips for bay in bays.bays)
    couples = any(weight.is_couple for bay in bays.bays for weight in bay.weights)
    polygon = sheet.step(
        "Force polygon",
        ("Line loads are cut into strips $Q$. " if strips else "")
        + "The loads are laid off along the load line, and rays join their ends to "
        + ("a pole for each span, all" if several else "a pole")
        + " at the distance $H$.",
    )
    fans = _draw_fans(sheet, bays, simple, pole_distance or _handy_pole_distance(bays))

    funicular = sheet.step(
        "Funicular polygon",
        "Each side is parallel to the ray with its number."
        + (" The polygon touches the true curve under the edges of the strips." if strips else "")
        + (" Under a couple $C$ it steps by $C/H$." if couples else ""),
    )
    cables = _hang_loads(sheet, layout, bays, fans)

    closing = sheet.step("Closing lines", _how_it_closes(layout))
    lines = _draw_closing_lines(sheet, layout, bays, cables, support_moments)

    reactions = sheet.step(
        "Reactions",
        "Rays parallel to the closing lines cut the load line into the reactions."
        if layout.spans
        else "The support bears the whole load line.",
    )
    rays, divisions = _divide_load_line(sheet, fans, lines)

    stages = {
        "polygon": polygon,
        "funicular": funicular,
        "closing": closing,
        "reactions": reactions,
    }
    steps = {name: step.number for name, step in stages.items()}
    return MomentFigure(layout, bays, support_moments, cables, lines, rays, divisions, steps)


def _find_support_moments(
    sheet: Construction, layout: Layout, simple: Sequence[SimpleBeam]
) -> SupportMoments:
    redundants = Redundants(layout, simple)
    places = [layout.places[corner.support] for corner in redundants.leaders]
    labels = [str(corner.support) for corner in redundants.leaders]
    if not redundants.has_three_terms:
        band = homology.solve_band(
            sheet, redundants.rows, abscissae=places, labels=labels, ends=redundants.ends,
            symbol="M",
        )  # fmt: skip
        return SupportMoments(redundants, band)
    is_thinned = len(redundants.leaders) < len(redundants.corners)
    chain = homology.solve(
        sheet,
        redundants.equations,
        abscissae=places,
        labels=labels,
        ends=redundants.ends,
        split=layout.beam.split,
        unknowns="the support moments" + ", at those that are dotted on the axis" * is_thinned,
    )
    return SupportMoments(redundants, chain)


def _handy_pole_distance(bays: Bays) -> float:
    sizes = [
        sum(abs(w.size) / (bay.end - bay.start if w.is_couple else 1) for w in bay.weights)
        for bay in bays.bays
    ]
    return max(sizes) / 2 or 1.0


def _draw_fans(
    sheet: Construction, bays: Bays, simple: Sequence[SimpleBeam], distance: float
) -> list[Fan]:
    fans: list[Fan] = []
    start, number = sheet.point(0.0, 0.0, panel="forces", role="tick"), 0
    for index, bay in enumerate(bays.bays):
        corners = load_line(sheet, bay.weights, start)
        if len(simple) == 2:
            # Level with the free end's ray, a cantilever's closing line is level too.
            level, name = corners[-1 if simple[1].field.length else 0].y, "P"
        elif len(bays.bays) == 1:
            heights = [corner.y for corner in corners]
            # Off the middle, or a symmetrical load would hide the closing ray under another.
            level, name = 0.42 * min(heights) + 0.58 * max(heights), "P"
        else:
            # At this level the funicular ends as high as it began, and the figure stays low.
            level = corners[bays.fields[index + 1].side].y - simple[index + 1].left_reaction
            name = f"P_{{{index + 1}}}"
        if fans:
            last = fans[-1].poles[0]
            pole = sheet.lay_off(last, 0.0, level - last.y, role="pole", name=name)
        else:
            pole = sheet.free_point(distance, level, panel="forces", name=name)
        fans.append(draw_fan(sheet, bay.weights, corners, pole, first=number))
        start, number = corners[-1], int(fans[-1].rays[-1].name) + 1
    return fans


def _hang_loads(sheet: Construction, layout: Layout, bays: Bays, fans: list[Fan]) -> list[Cable]:
    cables = []
    start = sheet.point(0.0, 0.0, panel="funicular", role="vertex")
    for bay, fan in zip(bays.bays, fans):
        cable = hang(sheet, fan, start, arm=bay.end - bay.start)
        end = sheet.vertical(bay.end, panel="funicular", role=HIDDEN)
        start = sheet.meet(cable.sides[-1], end, role="vertex")
        cable.ends.append(start)
        cables.append(cable)
    return cables


def _how_it_closes(layout: Layout) -> str:
    rules = []
    if layout.redundancy:
        rules.append("The support moments, divided by $H$, are set off from the funicular.")
    if layout.hinges:
        rules.append("Under a hinge the closing line must cut the funicular.")
    if any(field.length for field in (layout.fields[0], layout.fields[-1])):
        rules.append("Under a free end the outer side itself closes the figure.")
    if not rules:
        rules.append("The closing line $s$ joins the points under the supports.")
    return " ".join([*rules, "An ordinate $η$ from the closing line measures $M = H·η$."])


def _draw_closing_lines(
    sheet: Construction, layout: Layout, bays: Bays, cables: list[Cable],
    support_moments: SupportMoments | None,
) -> list[Line]:  # fmt: skip
    verticals = [sheet.vertical(x, panel="funicular", role=HIDDEN) for x in layout.places]
    reaches = [
        Reach(link=None if support.is_fixed else vertical, name=f"s_{{{index}}}")
        for index, (support, vertical) in enumerate(zip(layout.supports, verticals))
    ] + [Reach()]
    if len(layout.spans) == 1:
        reaches[1].name = "s"

    # Beyond a free end there is no moment, so there the outer side is the closing line.
    for end, side, point in (0, 0, cables[0].starts[0]), (-1, -1, cables[-1].ends[-1]):
        role = "closing" if layout.fields[end].length else HIDDEN
        outer = cables[end].sides[side]
        reaches[end].line = line = sheet.parallel(outer, point, role=role, name=outer.name)
        sheet.meet(line, verticals[end], role="corner" if role != HIDDEN else role)

    for field, x, mark in bays.hinges:
        under = sheet.vertical(x, panel="funicular", role=HIDDEN)
        point = sheet.meet(cables[mark.bay].sides[mark.side], under, role="hinge")
        for neighbour in (field - 1, field) if x == layout.fields[field].start else (field,):
            reaches[neighbour].points.append(point)

    if support_moments:
        chain = support_moments.chain
        for corner, foot, top in zip(support_moments.redundants.leaders, chain.feet, chain.corners):
            if corner.known is None:
                bay, side = bays.fields[corner.support + 1]
                cable, arm = cables[bay], bays.bays[bay].end - bays.bays[bay].start
                lowered = sheet.transfer(
                    foot, top, cable.fan.corners[side], factor=-1 / arm, role=HIDDEN
                )
                vertical = verticals[corner.support]
                point = cable.raised(sheet, side, vertical, lowered, arm, role="corner")
                for field in corner.fields:
                    reaches[field].points.append(point)
    return close(sheet, reaches)


def _divide_load_line(
    sheet: Construction, fans: list[Fan], closing: list[Line]
) -> tuple[list[Line | None], list[Point]]:
    line = sheet.vertical(0.0, panel="forces", role=HIDDEN)
    rays = [
        sheet.parallel(side, fan.poles[0], role="closing_ray", name=side.name)
        for fan, side in zip(fans, closing[1:-1])
    ]
    cuts = [sheet.meet(ray, line, role="cut") for ray in rays]
    return [None, *rays, None], [fans[0].corners[0], *cuts, fans[-1].corners[-1]]
