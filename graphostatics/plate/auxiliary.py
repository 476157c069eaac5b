"""The auxiliary figure of a rule, drawn in a box of its own."""

from __future__ import annotations

from graphostatics.geometry import Point
from graphostatics.homology import Rule
from graphostatics.plate import prose
from graphostatics.plate.box import Box
from graphostatics.plate.labels import Rank
from graphostatics.plate.panel import DOWN, LEFT, RIGHT, UP
from graphostatics.plate.scales import round_up
from graphostatics.plate.sheet import Sheet, headed
from graphostatics.plate.themes import SMALL
from graphostatics.plate.tracing import Tracing
from graphostatics.render.marks import Mapping
from graphostatics.report import given

CAPTION = (
    "Rays join the reduced ordinates to a pole. Their parallels, across strips in the ratio of "
    "the coefficients, add up the length by which the centre is moved."
)


def seen_rays(rule: Rule) -> int:
    """How many ordinates in a rule's inked figure stand off the axis."""
    inked = rule.auxiliary.inked if rule.auxiliary else []
    return sum(isinstance(each, Point) and bool(each.name and each.y) for each in inked)


def draw(sheet: Sheet, rule: Rule, box: Box, scale: float, caption: str, step: int) -> None:
    """With its heights at the scale of the polygon that it serves, or at a round part of it."""
    assert rule.auxiliary and rule.new
    figure, tracing = rule.auxiliary, Tracing(rule.auxiliary.inked)
    heights = [0.0, *(point.y for point in tracing.points)]
    low, high = min(heights), max(heights)
    title = f"Auxiliary figure for ${rule.centre_name}$ of ${rule.new.symbol[0]}$"
    words = prose.text_height(headed(title, f"{caption} Heights at 1 : 2.5."), box.width)
    tall = (high - low) / scale / max(box.height - words - 10.0, 4.0)
    times = 1.0 if 0.3 < tall <= 1 else round_up(max(tall, 1e-3))
    ratio = "\u00a0:\u00a0".join(map(given, (1, times) if times > 1 else (1 / times, 1)))
    frame = sheet.heading(
        box, title, f"{caption}{f' Heights at {ratio}.' * (times != 1)}".strip(), step
    )

    poles = [pole for pole in figure.poles if any(pole in each.operands for each in figure.inked)]
    left = min(poles[0].x, -0.5)
    per_mm = (figure.edges[-1] - left) / (frame.width - 7.0), scale * times
    origin = frame.x0 + 2.0 - left / per_mm[0], frame.centre[1] + (low + high) / 2 / per_mm[1]
    panel = sheet.panel(f"auxiliary {sheet.letter}", frame, Mapping(origin, per_mm)).during(step)
    panel.line([(min(poles[0].x, 0.0), 0.0), figure.end], "guide")
    for x in (0.0, *figure.edges):
        panel.line([(x, low), (x, high)], "vertical" if x else "guide")
    tracing.draw(panel, toward={"cut": LEFT if poles[0].x > 0 else RIGHT})
    for pole in poles:
        panel.dot(pole, "pole", 0.7)
    end = tracing.points[-1]
    panel.arrow(figure.end, end, "load")
    panel.label(
        end, f"${rule.centre_name}$", role="load", toward=UP if end.y > 0 else DOWN, size=SMALL,
        rank=Rank.RESULT,
    )  # fmt: skip
