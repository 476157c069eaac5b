"""What a ruler and a set square find on the written SVG."""

import math
import re
from itertools import pairwise

import pytest

import graphostatics as gs
from graphostatics.plate.scales import round_up
from tests import random_models
from tests.svg_reader import Sheet

GIRDER = gs.Beam(
    length=18, EI=42_000, supports=[0, 6, 13, 18],
    loads=[{"x": 3, "down": 40}, {"x": [6, 13], "down": 12}, {"x": [13, 18], "down": [12, 0]}],
)  # fmt: skip
# By initial parameters in 60 digits.
SUPPORT_MOMENT, UNDER_LOAD, MIDDLE_DEFLECTION = -50.52695652174, 34.73652173913, 0.002588668478261


@pytest.fixture(scope="module")
def sheets(tmp_path_factory):
    files = GIRDER.solve().plate().save(tmp_path_factory.mktemp("plate") / "girder.svg")
    return [Sheet(file.read_text(encoding="utf-8")) for file in files]


def assert_parallel(rays, sides):
    """Within the rounding of the coordinates, a thousandth of a millimetre."""
    by_name = {name: points for name, points in rays if name}
    pairs = [(by_name[name], points) for name, points in sides if name in by_name]
    for ray, side in pairs:
        (a, b), (c, d) = ((p[-1][0] - p[0][0], p[-1][1] - p[0][1]) for p in (ray, side))
        assert abs(a * d - b * c) <= 0.002 * (math.hypot(a, b) + math.hypot(c, d))
    return len(pairs)


def test_rays_are_parallel_to_their_sides(sheets):
    first, second = sheets
    assert assert_parallel(first.lines("forces", "ray"), first.lines("funicular", "side")) == 10
    closing = first.lines("forces", "closing_ray"), first.lines("funicular", "closing")
    assert assert_parallel(*closing) == 3
    assert assert_parallel(second.lines("weights", "ray"), second.lines("elastic", "tangent")) == 10


def test_rays_of_inclined_forces_are_parallel_to_their_sides():
    forces = [{"at": [x, 1], "right": 3 - x, "down": 5} for x in (0, 2, 5)]
    sheet = Sheet(gs.Forces(forces=forces).solve().plate().to_svg()[0])
    assert assert_parallel(sheet.lines("forces", "ray"), sheet.lines("space", "side")) == 4


def ordinate_at(sheet, panel, x):
    """The signed length, downwards, of the ordinate that stands x metres along the beam."""
    left = min(x for _, points in sheet.lines("beam", "beam") for x, _ in points)
    place = left + 1000 * x / sheet.per_mm("Lengths")
    return next(
        b[1] - a[1] for _, (a, *_, b) in sheet.lines(panel, "ordinate") if abs(a[0] - place) < 0.01
    )


def test_an_ordinate_times_the_stated_scale_is_the_moment(sheets):
    first, second = sheets
    scale = second.per_mm("Moments")
    assert ordinate_at(second, "moment", 6) * scale == pytest.approx(SUPPORT_MOMENT, abs=0.01)
    assert ordinate_at(second, "moment", 3) * scale == pytest.approx(UNDER_LOAD, abs=0.01)
    scale = first.per_mm("Moments")
    assert ordinate_at(first, "funicular", 6) * scale == pytest.approx(SUPPORT_MOMENT, abs=0.01)
    assert -ordinate_at(first, "homology", 6) * scale == pytest.approx(SUPPORT_MOMENT, abs=0.01)


def test_the_elastic_line_has_its_stated_magnification(sheets):
    sheet = sheets[1]
    ((_, curve),), ((_, base),) = sheet.lines("elastic", "result"), sheet.lines("elastic", "axis")
    x = base[0][0] + 9500 / sheet.per_mm("Lengths")
    (x0, y0), (x1, y1) = next((p, q) for p, q in pairwise(curve) if p[0] <= x < q[0])
    depth = y0 + (y1 - y0) * (x - x0) / (x1 - x0) - base[0][1]
    assert depth * sheet.per_mm("Deflections") == pytest.approx(1000 * MIDDLE_DEFLECTION, abs=0.002)
    stated = re.search(r"n\s=\s(\d+)", " ".join(sheet.texts("sheet")))[1]
    assert int(stated) == sheet.per_mm("Lengths") / sheet.per_mm("Deflections")


def test_a_reaction_can_be_measured_on_the_load_line(sheets):
    heights = sorted(float(dot.get("cy")) for dot in sheets[0].marks("circle", "forces", "cut"))
    assert (heights[1] - heights[0]) * sheets[0].per_mm("Forces") == pytest.approx(72.429, abs=0.01)


@pytest.mark.parametrize("seed", range(12))
def test_any_beam_has_scales_from_the_series_and_parallel_rays(seed):
    plate = gs.Beam(**random_models.beam(seed)).solve().plate()
    for sheet, text in zip(plate.sheets, plate.to_svg()):
        for measure, scale in sheet.scales.items():
            stated = scale * (measure.real_size or 1)
            assert round_up(stated) == pytest.approx(stated)
        read = Sheet(text)
        assert_parallel(read.lines("forces", "ray"), read.lines("funicular", "side"))
        assert_parallel(read.lines("weights", "ray"), read.lines("elastic", "tangent"))
