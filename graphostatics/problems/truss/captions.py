"""What the steps of a Cremona diagram say: each function gives a title and a caption."""

from __future__ import annotations

from collections.abc import Collection, Sequence

from graphostatics.problems.truss.fields import Fields
from graphostatics.problems.truss.frame import Frame, listed
from graphostatics.problems.truss.free_body import in_turn
from graphostatics.problems.truss.gaps import MOST_CARRIED
from graphostatics.problems.truss.order import Cut, Exchange, Joint, ThreeHinges

Words = tuple[str, str]


def is_for_reactions(frame: Frame, stage: Cut | ThreeHinges) -> bool:
    return isinstance(stage, ThreeHinges) or len(stage.part) == len(frame.places)


def bows_notation(fields: Fields) -> Words:
    frame = fields.frame
    caption = "The fields between the outer forces are lettered clockwise"
    has_inner = len(fields.names) > fields.outer_count
    caption += ", and those between the bars are numbered." if has_inner else "."
    if fields.ideal_bars:
        inner = listed(dict.fromkeys(frame.name(group[0]) for group in fields.ideal_bars), 4)
        caption += (
            f" An ideal bar (dotted) leads the force at {inner} out to the edge. A crossing counts "
            "as an ideal joint, and each piece of a bar has its own line."
        )
    elif any(len(fields.of_member[bar]) > 1 for bar in frame.bars):
        caption += " A crossing counts as an ideal joint, and each piece of a bar has its own line."
    return "Bow’s notation", caption


def free_body(frame: Frame, stage: Cut | ThreeHinges) -> Words:
    if isinstance(stage, ThreeHinges):
        return "Reactions", (
            f"With one half loaded, the other pushes along the line from its pin to the hinge "
            f"{frame.joint_name(stage.crown)}. A funicular gives that push for each half. If both "
            "are loaded, each reaction is the sum of its parts 1 and 2, and a parallelogram "
            "(dashed) brings them end to end."
        )
    if is_for_reactions(frame, stage):
        third, *pair = in_turn(frame, stage)
        start = "the point in which two reactions meet"
        if tuple(pair) in frame.supports:
            start = f"the pin {frame.name(pair[0])}"
        return "Reactions", (
            f"A funicular polygon runs from {start} (if all forces are parallel, from its line) to "
            f"the line of {frame.described(third)}. The ray of its closing line $s$ cuts off that "
            "reaction."
        )
    cut = listed(frame.name(m) if m in frame.bars else frame.described(m) for m in stage.unknown)
    return "A section", (
        f"No joint with two unknowns is left, so cut through {cut}. A funicular from the "
        "point in which two of them meet gives the third, and the rest is resolved along those two."
    )


def load_line(frame: Frame, known: Collection[int]) -> Words:
    if all(link in known for link in frame.links):
        return "Outer forces", "Loads and reactions are laid end to end, from letter to letter."
    return (
        "Loads",
        "The loads are laid end to end, from letter to letter. The reactions come later.",
    )


def joints(frame: Frame, batch: Sequence[Joint], *, is_first: bool) -> Words:
    def found(joint: Joint) -> str:
        names = (
            frame.name(m) if m in frame.bars else f"the reaction at {frame.name(m)}"
            for m in joint.unknown
        )
        return listed(dict.fromkeys(names))

    names = [frame.joint_name(each.joint) for each in batch]
    if len(batch) > 4:
        title = f"Joints {names[0]} to {names[-1]}"
        return title, f"Likewise for these {len(batch)} joints."
    if len(batch) > 1:
        return f"Joints {listed(names)}", f"They give {'; then '.join(map(found, batch))}."
    if is_first and len(batch[0].unknown) == 2:
        return f"Joint {names[0]}", (
            f"Only two forces are unknown, and parallels to {found(batch[0])} close its polygon. "
            "Read clockwise round the joint, a bar in tension points away from it."
        )
    return f"Joint {names[0]}", f"Its polygon gives {found(batch[0])}."


def trial_plans(frame: Frame, stage: Exchange) -> Words:
    taken = listed(map(frame.described, stage.unknown), 4)
    substitutes = "a substitute bar" if len(stage.unknown) == 1 else "substitute bars"
    return "An exchange", (
        f"Neither a joint nor a section leads on, so {substitutes} (dashed) must stand in for "
        f"{taken}. The joints are closed for the loads, and again for a unit force $Y$ in what was "
        "taken out."
    )


def substitutes_idle(stage: Exchange) -> Words:
    return "No force in the substitute", (
        "The force in a substitute bar follows a straight line as $Y$ grows, and the true $Y$ is "
        "where that line cuts the axis." + several_lines("Y", len(stage.unknown))
    )


def several_lines(symbol: str, count: int) -> str:
    """How the lines of several unknowns come about."""
    if count > MOST_CARRIED:
        return " Each line is first freed of the other unknowns, by parallels that are not shown."
    first, second = f"${symbol}_1$", f"${symbol}_2$"
    return (count > 1) * (
        f" {first} alone closes one line, and so shifts the start of the other (dashed). That "
        f"line, with its slope reduced likewise, gives {second}, which shifts the start of the "
        f"first, and that gives {first}."
    )


def true_state(frame: Frame, released: Sequence[int]) -> Words:
    return "The true forces", (
        f"Mohr’s method gives $X$ for {listed(map(frame.described, released), 4)}. With that "
        "applied, the rest is determinate."
    )
