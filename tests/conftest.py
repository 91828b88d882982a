"""How the tests are shared among processes, and a headless Chromium for the tests of pages."""

import os
import re
import shutil
import signal

import pytest

# Chromium reaches for Google's hosts as it starts, unless told not to.
_OFFLINE_FLAGS = [
    "--disable-gpu",
    "--disable-quic",
    "--no-first-run",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
]
_USES_RAY = re.compile(r"(?<![a-z])ray(?![a-z])|test_default_scenario|test_workers_change_nothing")


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    """One process takes every test that uses Ray, so that Ray starts once. Other files stay whole."""
    for item in items:
        item.add_marker(pytest.mark.xdist_group("ray" if _USES_RAY.search(item.nodeid) else item.path.stem))


@pytest.fixture
def ctrl_c():
    """SIGINT raises KeyboardInterrupt, also where pytest was started with it ignored, as by `pytest &` in a script."""
    previous = signal.signal(signal.SIGINT, signal.default_int_handler)
    yield
    signal.signal(signal.SIGINT, previous)


def _missing(what):
    (pytest.fail if os.environ.get("CI") == "true" else pytest.skip)(f"{what} is not installed")


@pytest.fixture(scope="module")
def browser():
    """For a module only: while Playwright runs, its event loop keeps other tests from starting their own."""
    path = next(filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))), None)
    if path is None:
        _missing("Chromium")
    try:
        from playwright.sync_api import sync_playwright
    except ImportError:
        _missing("Playwright")
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=path, args=_OFFLINE_FLAGS)
        yield browser
        browser.close()


@pytest.fixture
def page(browser):
    """A script error in it fails the test."""
    page = browser.new_page(viewport={"width": 1440, "height": 900})
    errors = []
    page.on("pageerror", lambda error: errors.append(error))
    yield page
    page.close()
    assert not errors
