"""Reading a written plate back, as someone with a ruler would."""

import re
import xml.etree.ElementTree as ET

SVG = "{http://www.w3.org/2000/svg}"


class Sheet:
    def __init__(self, text):
        self.root = ET.fromstring(text)

    def marks(self, tag, panel=None, role=None):
        for group in self.root.findall(f"{SVG}g"):
            if panel in (None, group.get("data-panel")):
                for mark in group.iter(SVG + tag):
                    if role in (None, mark.get("class")):
                        yield mark

    def texts(self, panel=None, role=None):
        return ["".join(mark.itertext()) for mark in self.marks("text", panel, role)]

    def lines(self, panel, role):
        """The name and the points, in millimetres, of each path."""
        return [(path.get("data-name"), points(path)) for path in self.marks("path", panel, role)]

    def per_mm(self, quantity):
        """The scale that the title block states; for a ratio, real millimetres."""
        (text,) = [each for each in self.texts(role="scale") if re.match(rf"{quantity} \d", each)]
        numbers = [float(n) for n in re.findall(r"[\d.]+", re.sub(r"(?<=\d)\s(?=\d)", "", text))]
        return numbers[1] / numbers[0] if ":" in text else numbers[1] / 10


def points(path):
    numbers = [float(each) for each in re.findall(r"-?[\d.]+", path.get("d"))]
    return list(zip(numbers[::2], numbers[1::2]))
