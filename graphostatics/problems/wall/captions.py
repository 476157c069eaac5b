"""The title and the caption of each step. The passive state repeats the active one in brief."""

from __future__ import annotations

from graphostatics.problems.wall.model import Wall
from graphostatics.problems.wall.rebhann import triangle_top
from graphostatics.problems.wall.survey import ACTIVE, Face, Slip

Caption = tuple[str, str]

UPPER_FACES = (
    "The upper faces",
    "Each face is solved like the lowest, from the top down. Their forces, turned with the rest "
    "of the figure, are laid off from $A$ before the weights.",
)
CULMANN_LINE = (
    "Culmann’s line",
    "From each weight, a parallel to the position line as far as the wedge’s plane is the force "
    "that holds it: the triangle of forces, turned. Culmann’s line joins the ends.",
)
DIAGRAM = (
    "Pressure diagram",
    "The same construction for the wall down to any depth gives the force above that depth. "
    "Its increase on each unit of height is the pressure.",
)


def symbol(face: Face) -> str:
    return "E_a" if face.sense == ACTIVE else "E_p"


def setting_out(face: Face) -> Caption:
    if face.sense == ACTIVE:
        start = "the end of those forces" if len(face.earth.back) > 2 else "the foot $A$"
        return (
            "Natural slope and position line",
            f"The natural slope rises from {start} at the friction angle $φ$. The position "
            "line makes the angle $φ$ + $δ$ with the back.",
        )
    return (
        "Passive wedges",
        "When the wall pushes the wedge up, friction is reversed, so $φ$ and $φ$ + $δ$ are laid "
        "off the other way. Weights and forces of trial wedges give Culmann’s line as before.",
    )


def trial_wedges(face: Face) -> Caption:
    buoyed = " Under water the earth has its submerged weight." * bool(face.earth.table)
    return (
        "Trial wedges",
        "Planes through $A$ cut off wedges. The weight $G$ of each, with its loads, is laid off "
        f"along the natural slope.{buoyed}",
    )


def slip_plane(face: Face, slip: Slip) -> Caption:
    extreme = "greatest" if face.sense == ACTIVE else "least"
    if slip.corner and slip.t > 1e6 * face.earth.model.height:
        return (
            "The slip plane",
            "The ground runs on at its friction angle, so the slip plane is parallel to it. The "
            f"{extreme} force is the limit that Culmann’s line approaches.",
        )
    if slip.corner:
        return (
            "The slip plane",
            f"The {extreme} force lies at a corner of Culmann’s line, where a load or a bend of "
            "the ground enters the wedge. The slip plane $AC$ ends there.",
        )
    top = triangle_top(face, slip)[1]
    stands_for = "the wedge" + " and the forces above" * (len(face.earth.back) > 2)
    triangle = f"The triangle $AB'C$ is made to weigh as much as {stands_for}. " * (top != "B")
    return (
        "The slip plane",
        f"{triangle}The ground’s line, and the position line through ${top}$, cut the natural "
        "slope from $A$ in $N$ and $J$; $AD$ = $AK$ is the mean proportional of $AJ$ and $AN$. The "
        f"position line through $D$ gives $C$, and the plane $AC$ the {extreme} force.",
    )


def action(face: Face) -> Caption:
    return (
        "Point of action",
        "The diagram is cut into strips, whose forces act at their centroids. The outer sides of "
        f"their funicular meet on the line of ${symbol(face)}$.",
    )


def water(model: Wall) -> Caption:
    is_sloping = model.table and model.table[1]
    return (
        "Water",
        "The water presses square to the back, in proportion to its depth. Its force $W$ comes on "
        "top of the earth’s." + " The table is taken to slope as drawn." * bool(is_sloping),
    )
