"""A construction that the package does not know, made from the kernel and drawn as a plate.

A beam rests on a pin and an inclined roller. Three forces in equilibrium meet in one point,
so the pin's reaction can be found without any funicular.
"""

import math
import sys

import graphostatics as gs
from graphostatics.plate import symbols

SPAN, LOAD_AT, LOAD, ROLLER_ANGLE = 10.0, 6.0, 40.0, math.radians(125)


def plate() -> gs.Plate:
    sheet = gs.Construction()
    pin = sheet.point(0, 0, role="given", name="A")
    roller = sheet.point(SPAN, 0, role="given", name="B")
    beam = sheet.join(pin, roller, role="structure")

    sheet.step("Two known lines", "The load $F$ and the roller’s reaction meet in $K$.")
    load = sheet.line((LOAD_AT, 0), (0, -1), role="action", name="F")
    sheet.meet(load, beam, role="cut")
    heading = sheet.point(math.cos(ROLLER_ANGLE), math.sin(ROLLER_ANGLE), 0)  # at infinity
    at_roller = sheet.join(roller, heading, role="construction", name="b")
    meeting = sheet.meet(load, at_roller, role="cut", name="K")

    sheet.step("The third line", "The pin’s reaction must pass through $K$ as well.")
    at_pin = sheet.join(pin, meeting, role="construction", name="a")

    sheet.step("Triangle of forces", "Parallels to $a$ and $b$ close the load to a triangle.")
    top = sheet.point(0, 0, panel="forces", role="tick")
    bottom = sheet.lay_off(top, 0, -LOAD, role="tick")
    along_b = sheet.parallel(at_roller, bottom, role="guide")
    corner = sheet.meet(along_b, sheet.parallel(at_pin, top, role="guide"), role="tick")

    measured = math.dist(bottom.xy, corner.xy)
    by_moments = LOAD * LOAD_AT / (SPAN * math.sin(ROLLER_ANGLE))
    drawing = gs.Plate(
        "Three forces meet in one point",
        construction=sheet,
        method="A construction of one’s own",
        check=f"Measured, $B$ = {measured:.3f} kN; by moments about $A$, {by_moments:.3f} kN.",
    )
    page = drawing.show("space", "forces")
    space, forces = page.panels["space"], page.panels["forces"].during(3)
    symbols.pin(space, pin)
    symbols.roller(space, roller, into=(-math.cos(ROLLER_ANGLE), math.sin(ROLLER_ANGLE)))
    space.arrow((LOAD_AT, 1.5), (LOAD_AT, 0.08), "load")
    triangle = [("F", top, bottom), ("B", bottom, corner), ("A", corner, top)]
    for name, tail, tip in triangle:
        role, size = "load" if name == "F" else "reaction", math.dist(tail.xy, tip.xy)
        side = (1, 0) if name == "F" else (-1, 0)
        forces.arrow(tail, tip, role)
        forces.label_line(tail, tip, f"${name}$ = {size:.1f} kN", role=role, toward=side)
    return drawing


if __name__ == "__main__":
    plate().save(sys.argv[1] if len(sys.argv) > 1 else "own-construction.svg")
