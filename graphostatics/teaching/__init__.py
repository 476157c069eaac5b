"""Handouts and worksheets, made from any plate's record and marks."""

from graphostatics.teaching.booklet import Booklet
from graphostatics.teaching.handouts import handout
from graphostatics.teaching.worksheets import worksheet

__all__ = ["Booklet", "handout", "worksheet"]
