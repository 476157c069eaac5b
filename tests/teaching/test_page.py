"""The web page, in Chromium."""

import math
import re

import pytest

import graphostatics as gs
from graphostatics.errors import ConstructionError
from graphostatics.geometry import moves
from tests.teaching.reading import TITLE, plate_of, titled

STEPS_SHOWN = """[...new Set(Page.marks
    .filter((mark) => getComputedStyle(mark.node).display != "none")
    .map((mark) => mark.step))].sort()"""


def handle(tab, point):
    return tab.locator(f'.handle[data-point="{point.id}"] .grip').first


def middle(locator):
    locator.scroll_into_view_if_needed()
    box = locator.bounding_box()
    return box["x"] + box["width"] / 2, box["y"] + box["height"] / 2


def drag(tab, point, right, down):
    x, y = middle(handle(tab, point))
    tab.mouse.move(x, y)
    tab.mouse.down()
    tab.mouse.move(x + right, y + down, steps=2)
    tab.mouse.up()
    return x + right, y + down


def replayed_alike(tab, record):
    """Python's replay with the script's choices, which must have given the same values."""
    state = tab.evaluate("({choices: Page.state.choices, values: Page.state.values})")
    again = record.replay({record.elements[int(k)]: at for k, at in state["choices"].items()})
    assert state["choices"]
    for element, value in zip(again.elements, state["values"], strict=True):
        assert value == pytest.approx(element.value, rel=1e-11, abs=1e-11), element
    return again


def corners(tab, selector):
    outlines = tab.locator(selector).evaluate_all("all => all.map((e) => e.getAttribute('d'))")
    found = [[float(n) for n in re.findall(r"-?[\d.]+(?:e-?\d+)?", d)] for d in outlines]
    return [list(zip(numbers[::2], numbers[1::2])) for numbers in found]


def text(tab, words):
    return tab.locator("svg text").filter(has_text=words).first


def opacity(locator):
    return float(locator.evaluate("node => getComputedStyle(node).opacity"))


def every_move():
    sheet = gs.Construction()
    a, b = sheet.point(0, 0, name="A"), sheet.point(8, 1, name="B")
    sheet.step("All moves", "Each is made from a free point.")
    free = sheet.free_point(3, 4, name="P")
    rail = sheet.line((0, -2), (1, 0.1))
    slider = sheet.free_point(2, -2, on=rail, name="S")
    g, h = sheet.join(a, free), sheet.join(b, slider)
    sheet.meet(sheet.parallel(g, b), sheet.perpendicular(h, free))
    sheet.meet(g, sheet.vertical(1)), sheet.meet(sheet.vertical(2), h)
    sheet.transfer(a, free, slider, factor=0.5)
    sheet.transfer(a, sheet.lay_off(free, 1, -1), slider, along=h, factor=0.7)
    ring, other = sheet.circle(a, free), sheet.circle(b, slider)
    for far in (True, False):
        sheet.cut(ring, h, far=far), sheet.cut(ring, other, far=far)
    far_off = sheet.meet(g, sheet.parallel(g, b), role="hidden")
    horizon = sheet.join(far_off, sheet.point(1, 0, 0, role="hidden"), role="hidden")
    sheet.join(far_off, slider), sheet.join(slider, sheet.meet(horizon, h, role="hidden"))
    sheet.parallel(h, far_off, role="hidden")
    plate = gs.Plate("Every move", construction=sheet)
    plate.show("space")
    return plate


def test_the_script_replays_every_move_as_python_does(visit):
    plate = every_move()
    record, tab = plate.construction, visit(plate)
    assert {each.move for each in record.elements} == set(moves.MOVES)
    assert set(tab.evaluate("Object.keys(Replay.MOVES)")) == set(moves.MOVES)
    for point in record.free_points:
        drag(tab, point, 17, -11)
    again = replayed_alike(tab, record)
    panel = plate.sheets[0].panels["space"]
    for point in again.inked("space"):
        if point.shape == "point":
            centre = tab.locator(f'circle[data-element="{point.id}"]').evaluate(
                """dot => { const m = dot.transform.baseVal.consolidate()?.matrix ?? {e: 0, f: 0};
                    return [dot.cx.baseVal.value + m.e, dot.cy.baseVal.value + m.f] }"""
            )
            assert centre == pytest.approx(panel.at(point), abs=0.01)


def test_a_choice_that_python_refuses_is_passed_over(visit):
    plate = every_move()
    free, tab = plate.construction.free_points[0], visit(plate)
    for place in [(0, 0), (0.1, 0.1)]:  # A point joined to itself; a circle that is missed.
        with pytest.raises(ConstructionError):
            plate.construction.replay({free: place})
        tab.evaluate("([id, place]) => Page.choose({[id]: place})", [free.id, list(place)])
        assert tab.evaluate("Page.state.choices") == {}


def test_keys_buttons_and_slider_step_through(visit):
    plate = plate_of("simple-beam")
    tab = visit(plate)
    tab.keyboard.press("Home")
    assert tab.evaluate(STEPS_SHOWN) == [0]
    assert not text(tab, "172.8").is_visible()
    for step in plate.construction.steps:
        tab.keyboard.press("ArrowRight")
        assert tab.evaluate(STEPS_SHOWN) == list(range(step.number + 1))
        assert tab.locator(".caption:visible").inner_text().startswith(step.title)
    assert "50.50" in tab.locator(".caption:visible").inner_text()
    assert opacity(tab.locator("path.side").first) < 0.5
    tab.click("#back")
    assert tab.inner_text("#count") == "Step 3 of 4"
    tab.locator("#slider").fill("1")
    tab.locator("#slider").press("ArrowRight")
    assert tab.evaluate(STEPS_SHOWN) == [0, 1, 2]


def test_play_runs_from_the_givens_to_the_end(visit):
    tab = visit(plate_of("simple-beam"))
    tab.evaluate("window.setInterval = (tick) => { window.tick = tick; return 1 }; null")
    tab.click("#play")
    seen = tab.evaluate("[0, 1, 2, 3, 4].map(() => [Page.state.step, tick()][0])")
    assert seen == [0, 1, 2, 3, 4]
    assert (tab.inner_text("#count"), tab.inner_text("#play")) == ("Finished", "Play")


def test_a_page_can_open_at_a_step(visit):
    tab = visit(plate_of("simple-beam").at_step(2))
    assert tab.evaluate(STEPS_SHOWN) == [0, 1, 2]
    tab.keyboard.press("End")
    assert text(tab, "172.8").is_visible()


def test_pointing_at_a_ray_lights_up_its_side(visit):
    tab = visit(plate_of("simple-beam"))
    tab.mouse.move(*middle(tab.locator('path.ray[data-name="2"]')))
    lit = tab.locator("path.lit:not(.glow)").evaluate_all(
        "all => all.map((each) => [each.classList[0], each.dataset.name])"
    )
    assert sorted(lit) == [["ray", "2"], ["side", "2"]]
    tab.mouse.move(5, 5)
    assert tab.locator(".lit").count() == 0


def test_dragging_the_pole_changes_the_funicular_and_not_the_result(visit):
    plate = plate_of("simple-beam")
    record, tab = plate.construction, visit(plate)
    (pole,) = record.free_points
    sides, reactions = corners(tab, "path.side"), corners(tab, "path.reaction")
    assert drag(tab, pole, -45, 25) == pytest.approx(middle(handle(tab, pole)), abs=1)
    again = replayed_alike(tab, record)

    panel = plate.sheets[0].panels["funicular"]
    vertices = [panel.at(each) for each in again.inked("funicular") if each.role == "vertex"]
    moved = corners(tab, "path.side")
    assert math.dist(moved[-1][-1], sides[-1][-1]) > 10
    for drawn in (
        [moved[0][0], *(side[-1] for side in moved)],
        *corners(tab, "[data-panel=funicular] path.moment_area"),
    ):
        assert all(min(math.dist(vertex, each) for each in drawn) < 0.01 for vertex in vertices)

    assert corners(tab, "path.reaction") == reactions
    ring = tab.locator(".ring.steady").last
    assert ring.is_visible()
    assert float(ring.get_attribute("cy")) == pytest.approx(
        plate.sheets[0].panels["forces"].at((0, -50.5))[1], abs=0.01
    )
    assert [opacity(text(tab, words)) for words in ("50.50 kN", "172.8", "1 : 50")] == [1, 1, 1]
    assert max(opacity(text(tab, words)) for words in ("100 kN", "50 kNm")) < 0.2
    assert f"({again[pole].x:.4g}, −{-again[pole].y:.4g}) kN" in tab.inner_text("#verdict")
    assert tab.locator(".readings .lapsed").count() >= 2

    tab.click("#reset")
    assert corners(tab, "path.side") == sides
    assert tab.locator(".lapsed, .steady, .riding").count() == 0


def test_the_pole_follows_a_finger_and_the_keys(visit):
    plate = plate_of("simple-beam")
    (pole,), tab = plate.construction.free_points, visit(plate)
    (x, y), screen = middle(handle(tab, pole)), tab.context.new_cdp_session(tab)
    for kind, shift in [("touchStart", 0), ("touchMove", 20), ("touchMove", 40)]:
        points = [{"x": x - shift, "y": y + shift}]
        screen.send("Input.dispatchTouchEvent", {"type": kind, "touchPoints": points})
    screen.send("Input.dispatchTouchEvent", {"type": "touchEnd", "touchPoints": []})
    assert middle(handle(tab, pole)) == pytest.approx((x - 40, y + 40), abs=1)
    before = replayed_alike(tab, plate.construction)[pole]
    tab.locator(".handle").press("ArrowLeft")
    assert replayed_alike(tab, plate.construction)[pole].x < before.x


@pytest.mark.parametrize("name", ["three-spans", "gerber", "culmann"])
def test_every_line_stays_on_its_element_when_all_free_points_move(visit, name):
    plate = plate_of(name)
    record, tab = plate.construction, visit(plate)
    for point in record.free_points:
        drag(tab, point, 14, 9)
    again = replayed_alike(tab, record)
    drawn = tab.evaluate(
        """[...document.querySelectorAll(".sheet")].map((sheet) =>
            [...sheet.querySelectorAll("path[data-element]:not(.lapsed, .leader, [fill])")]
                .map((path) => [path.closest("[data-panel]").dataset.panel,
                    +path.dataset.element, path.getAttribute("d")]))"""
    )
    assert sum(map(len, drawn)) > 15
    for page, paths in zip(plate.pages, drawn):
        for panel, number, outline in paths:
            (x0, y0), (across, up) = page.panels[panel]
            a, b, c, u, v = again.elements[number].value
            numbers = [float(n) for n in re.findall(r"-?[\d.]+(?:e-?\d+)?", outline)]
            for x, y in zip(numbers[::2], numbers[1::2]):
                miss = a * ((x - x0) * across - u) + b * ((y0 - y) * up - v) + c
                assert abs(miss) / math.hypot(a * across, b * up) < 0.01
    results = tab.locator("svg text.reaction, svg text.resultant, svg text.closing")
    assert results.count() > 3
    assert (
        tab.locator("text.reaction.lapsed, text.resultant.lapsed, text.closing.lapsed").count() == 0
    )


def test_the_users_text_stays_text(visit):
    tab = visit(titled(TITLE))
    assert tab.title() == tab.inner_text("h1") == TITLE
    assert tab.locator("script").count() == 2


def test_a_caption_of_ones_own_stays_text(visit):
    sheet = gs.Construction()
    sheet.step("<i>", "<img src=x> & so on")
    sheet.join(sheet.point(0, 0, name="<a>", role='"><b'), sheet.free_point(1, 1))
    plate = gs.Plate("Own", construction=sheet)
    plate.show("space")
    tab = visit(plate.at_step(1))
    assert tab.locator(".caption:visible p").first.inner_text() == "<i>. <img src=x> & so on"


def test_a_structure_under_a_funicular_stays_as_it_is(visit):
    plate = plate_of("cremona")
    tab = visit(plate)
    drag(tab, plate.construction.free_points[0], 20, 10)
    replayed_alike(tab, plate.construction)
    assert tab.locator("path.side.riding").count() > 3
    assert tab.locator(":is(.load, .reaction, .symbol):is(.lapsed, .riding)").count() == 0


def test_pointing_at_a_force_lights_up_its_bar(visit):
    tab = visit(plate_of("cremona"))
    tab.mouse.move(*middle(tab.locator("[data-panel=forces] path.compression").first))
    panels = tab.locator("path.lit:not(.glow)").evaluate_all(
        "all => all.map((each) => each.closest('[data-panel]').dataset.panel)"
    )
    assert set(panels) == {"space", "forces"}


def test_a_pole_distance_lapses_in_the_title_block_too(visit):
    plate = plate_of("angle-section")
    tab = visit(plate)
    drag(tab, plate.construction.free_points[0], 20, 10)
    assert opacity(text(tab, "from the first sheet")) < 0.2
    assert opacity(text(tab, "Centroid at")) == 1
