"""What acts on a truss from outside, on a plate: supports, loads and reactions."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator, Mapping
from typing import NamedTuple

from graphostatics.geometry.vectors import dot, moved
from graphostatics.plate import Panel, symbols
from graphostatics.plate.box import on_paper
from graphostatics.plate.labels import Rank
from graphostatics.plate.panel import DOWN
from graphostatics.problems.truss.fields import Fields, Outer
from graphostatics.problems.truss.force_plan import Cremona
from graphostatics.render.marks import XY
from graphostatics.report import Figures, given

ARROW = 9.0
_HERE = (0.0, 0.0)


class _Stand(NamedTuple):
    """An arrow runs from ``foot``, in mm from its joint, ``outwards``; a tie may lead to it."""

    foot: XY
    outwards: XY
    is_tied: bool = False


class OuterDrawing:
    def __init__(self, fields: Fields, unit: str) -> None:
        self.frame, self.unit = fields.frame, unit
        self.of_member = {member: outer for outer in fields.outer for member in outer.members}
        self.at: dict[XY, list[Outer]] = defaultdict(list)
        for outer in fields.outer:
            self.at[outer.place].append(outer)

    def forces_in(self, plan: Cremona) -> dict[int, XY]:
        """The loads and reactions of a state."""
        firsts = (*(support[0] for support in self.frame.supports), *self.frame.loads)
        forces = {member: plan.force(member) for member in firsts}
        noise = 1e-9 * max(force.length for force in forces.values())
        return {member: force.vector for member, force in forces.items() if force.length > noise}

    def reaches(self, forces: Mapping[int, XY]) -> Iterator[tuple[XY, XY]]:
        """How far, in mm, the supports and these lettered arrows stand out from their places."""
        for support in self.frame.supports:
            place = self.frame.places[self.frame.members[support[0]].joint]
            yield place, moved(_HERE, self._ground_of(support), symbols.SUPPORT_DEPTH)
        for member, vector in forces.items():
            foot, outwards, _ = self._stand(self.of_member[member], vector)
            x, y = moved(foot, outwards, ARROW)
            for wide in (-4.0, 4.0, 12.0 * max(-1.0, min(1.0, 2.5 * outwards[0]))):
                yield self.of_member[member].place, (x + wide, y)

    def supports(self, panel: Panel, without: Collection[int] = ()) -> None:
        for support in self.frame.supports:
            links = tuple(link for link in support if link not in without)
            place = self.frame.places[self.frame.members[support[0]].joint]
            if links and panel.visible.holds(panel.at(place)):
                symbol = symbols.pin if len(links) == 2 else symbols.roller
                symbol(panel, place, self._ground_of(links))

    def loads(self, panel: Panel, which: Iterable[int], *, lettered: bool = True) -> None:
        for load in which:
            size = given(math.hypot(*self.frame.loads[load]), 4)
            self.force(panel, load, self.frame.loads[load], size * lettered, "load")

    def reactions(
        self, panel: Panel, plan: Cremona, letter: Figures, *, unit: bool = True,
        without: int | None = None,
    ) -> None:  # fmt: skip
        """``without`` is a member with a unit force that has an arrow of its own."""
        forces = self.forces_in(plan)
        for link, *others in self.frame.supports:
            vector = forces.get(link, _HERE)
            if without is not None and without in (link, *others):
                vector = moved(vector, self.frame.members[without].direction, -1.0)
            if (size := letter(math.hypot(*vector))) != "0":
                self.force(
                    panel.during(plan.steps[link]), link, vector, size, "reaction", unit=unit
                )

    def force(
        self, panel: Panel, member: int, vector: XY, size: str, role: str, *, unit: bool = True
    ) -> None:
        """An arrow in the open air beside its joint. Without lettering it is a short one."""
        outer = self.of_member[member]
        if not panel.visible.holds(joint := panel.at(outer.place)):
            return
        foot, outwards, is_tied = self._stand(outer, vector)
        start, way = moved(joint, foot), on_paper(vector)
        if is_tied:
            panel.paper.line([joint, moved(start, outwards, ARROW / 2)], "ideal_bar")
        texts = [f"{size} {self.unit}"] * unit + [size] if size else []
        symbols.force(
            panel.paper, start, way, texts, role=role, length=ARROW if size else 3.0,
            pulls=dot(way, outwards) > 0, rank=Rank.RESULT,
        )  # fmt: skip

    def _stand(self, outer: Outer, vector: XY) -> _Stand:
        """On the line of action, on either side of the joint; if both are taken, beside it."""
        (x, y), side = on_paper(vector), on_paper(outer.side)
        ways = [(x, y), (-x, -y)] if dot((x, y), side) > 1e-6 else [(-x, -y), (x, y)]
        is_support = outer.members[0] in self.frame.links
        others = [on_paper(each.side) for each in self.at[outer.place] if each is not outer]
        for way in ways:
            if outer.is_open((way[0], -way[1])) and all(dot(way, each) < 0.8 for each in others):
                through = dot(way, side) * is_support
                gap = (symbols.SUPPORT_DEPTH + 0.6) / max(through, 0.8) if through > 0.6 else 1.0
                return _Stand(moved(_HERE, way, gap), way)
        if is_support:
            return _Stand(moved(_HERE, side, symbols.SUPPORT_DEPTH + 1.4), ways[0])
        if outer.corner.width > 3.0 and not others:
            return _Stand(moved(_HERE, side, 2.2), ways[0])
        middle = moved(_HERE, side, ARROW + 2.0 * bool(others))
        return _Stand(moved(middle, ways[0], -ARROW / 2), ways[0], is_tied=True)

    def _ground_of(self, links: tuple[int, ...]) -> XY:
        outer, member = self.of_member[links[0]], self.frame.members[links[0]]
        side = on_paper(outer.side) if outer.place == self.frame.places[member.joint] else DOWN
        if len(links) == 2:
            return side
        x, y = way = on_paper(member.direction)
        return way if dot(way, side) + 0.01 * y > 0 else (-x, -y)
