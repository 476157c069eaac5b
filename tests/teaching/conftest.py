import os
import shutil

import pytest

BROWSERS = ("chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome")


def missing(reason):
    if os.environ.get("GRAPHOSTATICS_REQUIRE_BROWSER") == "1":
        pytest.fail(f"{reason}, and GRAPHOSTATICS_REQUIRE_BROWSER=1 requires it")
    pytest.skip(reason)


@pytest.fixture(scope="module")
def browser():
    program = next(filter(None, map(shutil.which, BROWSERS)), None)
    if program is None:
        missing("Chromium is not on PATH")
    try:
        from playwright.sync_api import sync_playwright
    except ImportError:
        missing("Playwright is not installed")
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=program)
        yield browser
        browser.close()


@pytest.fixture(scope="module")
def window(browser):
    size = {"width": 1500, "height": 860}
    return browser.new_context(viewport=size, offline=True, has_touch=True)


@pytest.fixture
def visit(window, tmp_path):
    """Open a plate's page without a network. No error, dialogue or further request may follow."""
    tab, events = window.new_page(), []
    for kind in ("pageerror", "console", "dialog"):
        tab.on(kind, lambda event: events.append(event))
    tab.on("request", lambda r: r.is_navigation_request() or events.append(r.url))

    def visit(plate):
        tab.goto(plate.save(tmp_path / "plate.html")[0].as_uri())
        return tab

    yield visit
    tab.close()
    assert [event for event in events if not str(event).startswith("data:")] == []
