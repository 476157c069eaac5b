"""The lines of thrust of a vault, each drawn through the three points that govern it."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field

from graphostatics import funicular as fn
from graphostatics.errors import Fault, ModelError
from graphostatics.geometry import HIDDEN, Construction, Point
from graphostatics.geometry.vectors import sine
from graphostatics.problems.vault.masonry import Masonry
from graphostatics.problems.vault.search import Pin, Pins, Search
from graphostatics.problems.vault.thrust_line import (
    Follower,
    Run,
    Station,
    divide,
    pole_through,
    true_pole,
)
from graphostatics.problems.vault.trial import choose_trial

# The zone is constructed on no more joints than these.
ZONE_JOINTS = 61

POINTS = {
    "through": "The line is to pass through the given points $A$, $C$ and $B$.",
    "favourable": "The most favourable line has the least edge stress; a search gives its points "
    "$A$, $C$ and $B$.",
    "central": "No line stays within the limit; a search gives the points $A$, $C$ and $B$ of the "
    "one that comes nearest.",
    "centres": "No line of finite thrust comes nearest, so one is drawn through three joints, in "
    "$A$, $C$ and $B$.",
}


@dataclass
class Drawn:
    """One line of thrust: over the ring, and perhaps down the left and the right abutment."""

    follower: Follower
    ring: Run
    piers: list[Run] = field(default_factory=list)


class VaultFigure:
    """``shown`` names the line whose every move is inked, and ``steps`` finds a step by subject."""

    def __init__(self, sheet: Construction, masonry: Masonry) -> None:
        self.sheet, self.masonry, self.model = sheet, masonry, masonry.model
        self.steps: dict[str, int] = {}
        self.lines: dict[str, Drawn] = {}
        self.zone: dict[int, list[tuple[Follower, Point | None]]] = {}
        self.pier_polygons: list[fn.ForcePolygon] = []
        self.joints = [
            sheet.line((x, y), (dx, dy), role=HIDDEN)
            for (x, y), (dx, dy) in zip(masonry.centres.tolist(), masonry.outwards.tolist())
        ]
        self._ring_joints = self.joints[masonry.ring.start : masonry.ring.stop]

        search = Search(masonry)
        self.stands = search.stands
        favourable = search.favourable() if self.stands else None
        central, is_finite = search.central() or (None, False)
        # Such a line gives the geometric safety as a limit, but its thrust means nothing.
        self.unbounded = {"central"} if central and not is_finite else set()
        choices = {
            "through": self._given_pins(),
            "favourable": favourable,
            "central": central if is_finite else None,
            "centres": search.centres(),
        }
        self.shown, pins = next((name, pins) for name, pins in choices.items() if pins)

        self.trial = self._draw_trial()
        self._draw_in_full(pins)
        if self.stands:
            self._draw_limits(search)
            self._draw_zone(search)
        self._draw_others(favourable, central)
        self._step(
            "joints", "The joints",
            "Each ray is resolved across its joint and along it. A force outside the middle third "
            "opens the joint, and presses on three times its distance from the edge.",
        )  # fmt: skip
        if self.model.abutment:
            self._continue_down()

    def _step(self, subject: str, title: str, caption: str) -> None:
        self.steps[subject] = self.sheet.step(title, caption).number

    def _given_pins(self) -> Pins:
        pins = sorted(Pin(self.masonry.side_at(at), at) for at in self.model.through)
        if len({pin.joint for pin in pins}) < len(pins):
            cause = "has two points at one joint; a force must act between each point and the next"
            raise ModelError([Fault(cause, ("through",))])
        if pins:
            (ax, ay), (cx, cy), (bx, by) = (pin.at for pin in pins)
            if sine((cx - ax, cy - ay), (bx - cx, by - cy)) < 1e-6:
                cause = "has its points in one straight line, which would take an infinite thrust"
                raise ModelError([Fault(cause, ("through",))])
        return tuple(pins)

    def _draw_trial(self) -> fn.Funicular:
        sheet, ring = self.sheet, self.masonry.ring
        self._step(
            "forces", "The forces",
            "Each voussoir’s weight, with the fill and loads on its back, makes one force $G$. "
            "These are laid end to end.",
        )  # fmt: skip
        polygon = fn.force_polygon(sheet, self.masonry.forces[ring.start : ring.stop - 1])
        self._step(
            "trial", "A trial funicular",
            "With any pole $P'$, draw each side parallel to its ray, as far as the next force.",
        )  # fmt: skip
        pole, start = choose_trial(polygon, self.masonry.outline(ring[0], ring[-1]))
        point = sheet.free_point(*pole, panel="forces", name="P'")
        rays = fn.draw_rays(sheet, polygon, point, role="trial_ray", mark="'")
        first = sheet.free_point(*start, role="free")
        return fn.draw_funicular(sheet, polygon, point, rays, first, role="trial_side")

    def _draw_in_full(self, pins: Pins) -> None:
        sheet, trial = self.sheet, self.trial
        self._step(
            "points", "Three points",
            f"{POINTS[self.shown]} Under them, close the trial funicular with $s_1$ and $s_2$.",
        )  # fmt: skip
        a, c, b = stations = self._stations(pins, "given", "ACB")
        divides = [
            divide(sheet, trial, a, c, "s_1", shown=True),
            divide(sheet, trial, c, b, "s_2", shown=True),
        ]
        self._step(
            "pole", "The true pole",
            "Rays parallel to $s_1$ and $s_2$ divide the forces at two points that no pole can "
            "move. Through them, parallels to the chords $c_1$ and $c_2$ meet in $P$.",
        )  # fmt: skip
        pole = true_pole(sheet, stations, divides, "P", shown=True)
        self._step(
            "shown", "The line of thrust",
            "Draw the funicular of $P$ through the three points. Each side cuts the joint with its "
            "number in the centre of pressure, and the line of thrust joins these cuts.",
        )  # fmt: skip
        self._follow(self.shown, pole, stations, "thrust")

    def _draw_limits(self, search: Search) -> None:
        limit = "faces" if self.model.limit == "faces" else "edges of the middle third"
        if pins := search.extreme(-1):
            self._step(
                "least", "Least thrust",
                f"The steepest line touches the {limit} in its rupture joints, which open if the "
                "abutments give way. Three of these points fix its pole, as before.",
            )  # fmt: skip
            self._draw("least", pins, "P_{min}", "least_thrust")
        if pins := search.extreme(1):
            self._step(
                "greatest", "Greatest thrust",
                f"The flattest line touches the {limit} too. Its rupture joints open if the "
                "abutments are pressed together.",
            )  # fmt: skip
            self._draw("greatest", pins, "P_{max}", "greatest_thrust")

    def _draw_zone(self, search: Search) -> None:
        self._step(
            "zone", "The zone",
            "For each joint, the admissible lines that cross it furthest in and furthest out are "
            "drawn through their governing points. No line can leave the zone between them.",
        )  # fmt: skip
        ring, followers = self.masonry.ring, {}
        count = min(len(ring), ZONE_JOINTS)
        joints = [ring[round(k * (len(ring) - 1) / (count - 1))] for k in range(count)]
        for sense in (-1, 1):
            for joint, pins in zip(joints, search.furthest(joints, sense)):
                if pins not in followers:
                    stations = self._stations(pins)
                    pole = pole_through(self.sheet, self.trial, stations)
                    followers[pins] = Follower(self.sheet, self.trial, pole, stations)
                cut = followers[pins].cut(joint - ring.start, self.joints[joint], "vertex")
                self.zone.setdefault(joint, []).append((followers[pins], cut))

    def _draw_others(self, favourable: Pins | None, central: Pins | None) -> None:
        if favourable and self.shown != "favourable":
            self._step(
                "favourable", "The most favourable line",
                "Of all the admissible lines, this one has the least edge stress.",
            )  # fmt: skip
            self._draw("favourable", favourable, "P_f", "thrust")
        if central:
            self._step(
                "central", "Geometric safety",
                "The line that keeps nearest to the middle just fits into the thinnest ring that "
                "could carry these forces. The true thickness over that one is the safety.",
            )  # fmt: skip
            if self.shown != "central":
                role = HIDDEN if self.stands or self.unbounded else "thrust"
                self._draw("central", central, "P_c", role)

    def _continue_down(self) -> None:
        self._step(
            "abutments", "The abutments",
            "The weights of the courses lengthen the force polygon at both ends. With the same "
            "pole, the funicular goes on from each springing and cuts the beds.",
        )  # fmt: skip
        sheet, trial, ring = self.sheet, self.trial, self.masonry.ring
        for end, way, letter in ((0, -1, "a"), (-1, 1, "b")):
            joints = range(ring[end], len(self.joints) if way > 0 else -1, way)
            forces = [self.masonry.forces[min(joint, joint - way)] for joint in joints[1:]]
            corners = [trial.polygon.corners[end]]
            for right, up in (force.vector for force in forces):
                corners.append(sheet.lay_off(corners[-1], way * right, way * up, role="tick"))
            actions = [sheet.line(each.at, each.direction, role="action") for each in forces]
            polygon = fn.ForcePolygon(forces, corners, actions)
            names = [trial.rays[end].name, *(f"{letter}_{{{k}}}" for k in range(1, len(joints)))]
            rays = [sheet.join(c, trial.pole, role=HIDDEN, name=n) for c, n in zip(corners, names)]
            onward = fn.draw_funicular(
                sheet, polygon, trial.pole, rays, trial.vertices[end], role=HIDDEN
            )
            self.pier_polygons.append(polygon)
            for name, role in ((self.shown, "thrust"), ("least", "least_thrust")):
                if line := self.lines.get(name):
                    springing = line.ring.cuts[end]
                    start = Station(0, springing) if springing else None
                    beds = [self.joints[joint] for joint in joints]
                    line.piers.append(line.follower.run(onward, start, beds, role))

    def _stations(
        self, pins: Pins, role: str = HIDDEN, names: Sequence[str] = ("", "", "")
    ) -> list[Station]:
        return [
            Station(joint - self.masonry.ring.start, self.sheet.point(*at, role=role, name=name))
            for (joint, at), name in zip(pins, names)
        ]

    def _draw(self, name: str, pins: Pins, pole_name: str, role: str) -> None:
        stations = self._stations(pins)
        pole = pole_through(self.sheet, self.trial, stations, pole_name * (role != HIDDEN))
        self._follow(name, pole, stations, role)

    def _follow(self, name: str, pole: Point, stations: Sequence[Station], role: str) -> None:
        follower = Follower(self.sheet, self.trial, pole, stations)
        run = follower.run(self.trial, follower.start, self._ring_joints, role)
        self.lines[name] = Drawn(follower, run)
