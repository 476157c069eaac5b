import io
import sys

import pytest

import graphostatics as gs
from tests.teaching.reading import plate_of, titled

ezdxf = pytest.importorskip("ezdxf", reason="the extra dxf is not installed")


def read(plate):
    (data,) = plate.encode(".dxf")
    return ezdxf.read(io.StringIO(data.decode()))


def test_each_role_has_its_layer():
    plate = plate_of("simple-beam")
    document = read(plate)
    roles = {mark.tag.role for mark in plate.pages[0].marks}
    assert {entity.dxf.layer for entity in document.modelspace()} == roles
    assert document.layers.get("side").dxf.lineweight == 35
    assert document.layers.get("action").dxf.linetype != "Continuous"
    audit = document.audit()
    assert not audit.has_errors and not audit.has_fixes


def test_it_is_in_millimetres_of_paper_and_the_right_way_up():
    document = read(plate_of("simple-beam"))
    assert document.units == ezdxf.units.MM
    space = document.modelspace()
    (beam,) = space.query('LWPOLYLINE[layer=="beam"]')
    xs, ys = zip(*beam.get_points("xy"))
    assert max(xs) - min(xs) == pytest.approx(10_000 / 50)
    sides = space.query('LWPOLYLINE[layer=="side"]')
    assert max(y for side in sides for _, y in side.get_points("xy")) < min(ys)


def test_the_users_text_stays_text():
    title = r"<b>σ & $x$ 5%%d ^J \U+00B0 %<a>%"
    texts = read(titled(title)).modelspace().query('TEXT[style=="bold"]')
    assert title in "".join(text.plain_text() for text in texts)
    assert not any(code in text.dxf.text for text in texts for code in ("%%", "\\U+", "%<"))


def test_the_same_input_gives_the_same_bytes():
    assert plate_of("simple-beam").encode(".dxf") == plate_of("simple-beam").encode(".dxf")


def test_without_ezdxf_the_error_names_the_extra(monkeypatch, tmp_path):
    monkeypatch.setitem(sys.modules, "ezdxf", None)
    with pytest.raises(gs.GraphostaticsError, match=r"graphostatics\[dxf\]"):
        plate_of("simple-beam").save(tmp_path / "a.dxf")
    assert list(tmp_path.iterdir()) == []
