"""Force polygons and funicular polygons, and what is found with them."""

from graphostatics.funicular.balance import Holding, balance
from graphostatics.funicular.closing import Reach, close
from graphostatics.funicular.poles import choose_pole
from graphostatics.funicular.polygon import (
    Force,
    ForcePolygon,
    Funicular,
    change_pole,
    draw_funicular,
    draw_rays,
    force_polygon,
)
from graphostatics.funicular.strips import Strip, cut_into_strips
from graphostatics.funicular.through import divide_by_trial, through_three_points
from graphostatics.funicular.weights import Cable, Fan, Weight, draw_fan, hang, load_line

__all__ = [
    "Cable",
    "Fan",
    "Force",
    "ForcePolygon",
    "Funicular",
    "Holding",
    "Reach",
    "Strip",
    "Weight",
    "balance",
    "change_pole",
    "choose_pole",
    "close",
    "cut_into_strips",
    "divide_by_trial",
    "draw_fan",
    "draw_funicular",
    "draw_rays",
    "force_polygon",
    "hang",
    "load_line",
    "through_three_points",
]
