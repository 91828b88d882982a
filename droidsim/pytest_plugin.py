"""The `device` fixture. pytest loads this module in every run, so it imports the model only for a test that asks."""

from __future__ import annotations

import re
import sys
import zlib
from collections.abc import Generator, Iterator
from pathlib import Path
from typing import TYPE_CHECKING, Any

import pytest

if TYPE_CHECKING:
    from droidsim.base.results import Finding
    from droidsim.device import Device

_SETTINGS = ("engine", "seed", "config")
_SEARCH_SETTINGS = ("schedules", "seed", "strategy", "disturb")
_LOGCAT_LINES = 100
_SEEN = pytest.StashKey[list["Finding"]]()  # what the test last got from findings()
_IN_USE = pytest.StashKey[tuple["Device", dict[str, Any]]]()


def pytest_addoption(parser: pytest.Parser) -> None:
    add = parser.getgroup("droidsim").addoption
    add("--droidsim-engine", choices=("sim", "ray"), default="sim", help="The engine of the device fixture.")
    add("--droidsim-seed", type=int, default=0, metavar="N", help="Its seed.")
    add("--droidsim-config", metavar="CONFIG", help="Its device config: a name or a file.")
    add("--droidsim-out", default="out/pytest", metavar="DIR", help="For the screenshot and logcat of a failed test.")


def pytest_configure(config: pytest.Config) -> None:
    config.addinivalue_line("markers", "droidsim(engine, seed, config): settings for the device fixture.")
    config.addinivalue_line(
        "markers", f"droidsim_explore({', '.join(_SEARCH_SETTINGS)}): run the test under many schedules."
    )


def device_settings(item: pytest.Item) -> dict[str, Any]:
    """Device's arguments for a test: the options, and over them its markers, the closest last."""
    settings = {name: item.config.getoption(f"droidsim_{name}") for name in _SETTINGS}
    for marker in reversed(list(item.iter_markers("droidsim"))):
        if marker.args or marker.kwargs.keys() - set(_SETTINGS):
            pytest.fail("The droidsim marker takes only the keywords engine, seed and config.", pytrace=False)
        settings |= marker.kwargs
    return settings


@pytest.fixture
def device(request: pytest.FixtureRequest) -> Iterator[Device]:
    """A freshly booted droidsim.Device."""
    from droidsim.device import Device

    class Watched(Device):
        def findings(self) -> list[Finding]:
            found = request.node.stash[_SEEN] = super().findings()
            return list(found)

    settings = device_settings(request.node)
    with Watched(**settings) as booted:
        request.node.stash[_IN_USE] = booted, settings
        yield booted
        del request.node.stash[_IN_USE]


@pytest.hookimpl(wrapper=True)
def pytest_runtest_call(item: pytest.Item) -> Generator[None, None, None]:
    """A test that ran into something that is not modelled has shown nothing, unless it asked for the findings."""
    yield
    if _IN_USE not in item.stash:
        return
    seen = item.stash.get(_SEEN, [])
    gaps = [finding for finding in item.stash[_IN_USE][0].findings() if finding.kind == "unsupported"]
    if any(gap not in seen for gap in gaps):
        pytest.fail("\n".join(map(str, gaps)), pytrace=False)
    for gap in gaps:
        item.warn(UserWarning(str(gap)))


@pytest.hookimpl(tryfirst=True)
def pytest_pyfunc_call(pyfuncitem: pytest.Function) -> bool | None:
    marker = pyfuncitem.get_closest_marker("droidsim_explore")
    if marker is None:
        return None
    from droidsim.race import explore

    fixtures = pyfuncitem._fixtureinfo
    if marker.args or marker.kwargs.keys() - set(_SEARCH_SETTINGS):
        pytest.fail(f"droidsim_explore takes only the keywords {', '.join(_SEARCH_SETTINGS)}.", pytrace=False)
    if "device" not in fixtures.argnames:
        pytest.fail("A test with the droidsim_explore marker needs the argument `device`.", pytrace=False)
    for name, definitions in fixtures.name2fixturedefs.items():
        if "device" in definitions[-1].argnames:
            advice = "Each schedule has a device of its own, so do that work in the test."
            pytest.fail(f"The fixture {name} uses `device`. {advice}", pytrace=False)

    def test(device: Device) -> None:
        try:
            pyfuncitem.obj(**{name: pyfuncitem.funcargs[name] for name in fixtures.argnames} | {"device": device})
        except pytest.xfail.Exception:
            raise
        except pytest.fail.Exception as failure:
            raise AssertionError(failure.msg).with_traceback(failure.__traceback__) from None

    test.__name__ = pyfuncitem.name
    settings = device_settings(pyfuncitem)
    result = explore(test, config=settings["config"], **{"seed": settings["seed"], **marker.kwargs})
    if not result.ok:
        pytest.fail(str(result), pytrace=False)
    return True


@pytest.hookimpl(wrapper=True)
def pytest_runtest_makereport(item: pytest.Item) -> Generator[None, pytest.TestReport, pytest.TestReport]:
    report = yield
    if report.failed and _IN_USE in item.stash and item.get_closest_marker("droidsim_explore") is None:
        _attach(report, item, *item.stash[_IN_USE])
    return report


def pytest_exception_interact(call: pytest.CallInfo[Any], report: pytest.CollectReport | pytest.TestReport) -> None:
    """Says so in one line if a test fails because the project has a module with the name of one of our packages."""
    shadows = sys.modules.get("actors.shadows")  # loaded once the project uses droidsim
    if shadows is not None and call.excinfo is not None:
        error = call.excinfo.value
        if line := shadows.explain(error) or shadows.explain(error.__cause__):
            report.longrepr = f"droidsim: {line}"


def _attach(report: pytest.TestReport, item: pytest.Item, device: Device, settings: dict[str, Any]) -> None:
    from droidsim.base.atomic import replacing, writable_folder
    from droidsim.control.logcat import printable
    from droidsim.raster import render

    readable = re.sub(r"[^\w.-]+", "_", item.name, flags=re.ASCII)[:80]
    name = f"{readable}-{zlib.crc32(item.nodeid.encode(errors='replace')):08x}"
    folder = item.config.invocation_params.dir / item.config.getoption("droidsim_out") / name
    lines = [f"engine {settings['engine']}, seed {settings['seed']}"]

    def keep(what: str, path: Path) -> None:
        lines.append(f"{what}: {path}")
        item.user_properties.append((f"droidsim_{what}", str(path)))

    log = ""
    try:
        log = device.logcat()
        lines += [printable(f"{finding}\n{finding.stack}".rstrip()) for finding in device.findings()]
        lines += [printable(f"Warning: {warning}") for warning in device.warnings()]
        with replacing(writable_folder(folder) / "logcat.txt") as draft:
            draft.write_text(device.logcat("all"), "utf-8", "backslashreplace")
        keep("logcat", folder / "logcat.txt")
        with replacing(folder / "screen.png") as draft:
            render(device.rig.scene()).save(draft, "PNG")
        keep("screenshot", folder / "screen.png")
    except Exception as error:  # the test's own failure matters more
        lines.append(f"Could not attach more: {error}")
    report.sections.append(("droidsim", "\n".join(lines)))
    report.sections.append(("droidsim logcat", "\n".join(log.splitlines()[-_LOGCAT_LINES:])))
