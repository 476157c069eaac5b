"""Reading handouts and web pages back."""

import json
import re
from functools import cache
from pathlib import Path

import numpy as np

import graphostatics as gs
from graphostatics import examples
from graphostatics.plate import Box, parts
from graphostatics.plate.labels import extent
from graphostatics.render.marks import Text

TITLE = r"</script><script>alert(1)</script> &amp; $x_1$ *σ* ${a}"


@cache
def plate_of(name):
    return gs.load(Path(examples.__file__).with_name(f"{name}.toml")).solve().plate()


def titled(title):
    beam = gs.Beam(title=title, length=6, supports=[0, 6], loads=[gs.Load(x=2, down=9)])
    return beam.solve().plate()


def words_of(*pages):
    texts = (mark for page in pages for mark in page.marks if isinstance(mark, Text))
    return [text.words.replace("\u00a0", " ") for text in texts]


def data_of(html):
    return json.loads(re.search(r'type="application/json">(.*?)</script>', html)[1])


def faults_of(page):
    """Marks that leave the paper's border, and texts that are tiny or overprint one another."""
    border = Box(0, 0, *page.size).inset(6.9)
    faults = [m for m in page.marks if not all(map(border.holds, parts.bounds([m]).corners))]
    texts = [mark for mark in page.marks if isinstance(mark, Text)]
    faults += [f"{text.words} is tiny" for text in texts if text.size < 2.5]
    boxes = np.array([extent(text).inset(0.15) for text in texts])
    a, b = boxes[:, None], boxes[None]
    meet = np.all((a[..., :2] < b[..., 2:]) & (a[..., 2:] > b[..., :2]), axis=2)
    return faults + [(texts[i].words, texts[k].words) for i, k in np.argwhere(np.triu(meet, 1))]
