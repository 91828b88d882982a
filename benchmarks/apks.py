"""How far each APK in a folder gets, and what stops them most often.

    python -m benchmarks.apks FOLDER [--only NAME] [--out DIR] [--cases FILE] [--stack]

Each runs on `sim`, on a device of its own. It must show its first screen, survive a rotation and a trip home, and
respond to taps: one of its first few clickable views changes the screen, and none of them stops the app.
"""

from __future__ import annotations

import argparse
import json
import signal
import time
from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass, field
from pathlib import Path

from droidsim import Device, InputError, StepError
from droidsim.base.results import Element, Finding

CASES = Path(__file__).parents[2] / "shared" / "cases" / "apks.json"
STAGES = ("shows", "rotates", "returns", "taps")
_SETTLE_MS, _SPLASH_MS = 1000, 6000
_MOST_TAPS = 4
_CPU_LIMIT_S = 90


class Miss(Exception):
    """Why an app did not pass a stage."""


class _TooSlow(BaseException):
    """No app can catch it."""


@dataclass
class Result:
    name: str
    passed: list[str] = field(default_factory=list)
    reason: str = ""
    findings: list[Finding] = field(default_factory=list)
    cpu_s: float = 0


def _to_tap(view: Element) -> Element:
    """The middle of a short list is empty, so its first row is tapped."""
    return view.children[0] if view.children and view.class_name.endswith(("ListView", "GridView")) else view


class Visit:
    """One app on one device."""

    def __init__(self, device: Device, package: str, texts: list[str], shots: Path) -> None:
        self._device, self._package, self._texts, self._shots = device, package, texts, shots

    def _views(self) -> list[Element]:
        return [view for root in self._device.views() if root.package == self._package for view in root.walk()]

    def _absent(self) -> list[str]:
        shown = " ".join(f"{view.text} {view.hint} {view.content_desc}" for view in self._views()).casefold()
        return [text for text in self._texts if text.casefold() not in shown]

    def _check(self, needs_window: bool = True) -> None:
        self._device.wait(ms=_SETTLE_MS, settle=True)
        if findings := self._device.findings():
            found = findings[-1]
            raise Miss(f"{found.kind}: {found.exception}" + f": {found.message}" * (found.kind != "unsupported"))
        if needs_window and not self._views():
            raise Miss("it has no window on screen")

    def _shoot(self, suffix: str) -> None:
        self._device.screenshot().save(f"{self._shots}{suffix}.png")

    def shows(self) -> None:
        self._device.launch(self._package)
        try:
            for _ in range(_SPLASH_MS // _SETTLE_MS):  # a splash screen may come first
                if self._device.findings() or (self._views() and not self._absent()):
                    break
                self._device.wait(ms=_SETTLE_MS)
            absent = self._absent()
            self._check()
        finally:
            self._shoot("")
        if absent:
            raise Miss(f"not on its first screen: {', '.join(map(repr, absent))}")

    def rotates(self) -> None:
        self._device.rotate(90)
        self._check()
        self._shoot("-rotated")
        self._device.rotate(0)
        self._check()

    def returns(self) -> None:
        self._device.press("home")
        self._check(needs_window=False)
        self._device.launch(self._package)
        self._check()

    def taps(self) -> None:
        """An app with nothing to tap passes."""
        has_tapped = has_changed = False
        for number in range(_MOST_TAPS):
            targets = [_to_tap(view) for view in self._views() if view.clickable and view.enabled]
            if number >= len(targets):
                break
            before, (left, top, right, bottom) = self._look(), targets[number].bounds
            self._device.tap((left + right) // 2, (top + bottom) // 2)
            self._check(needs_window=False)
            has_tapped, has_changed = True, has_changed or self._look() != before
            self._shoot("-tapped")
        if has_tapped and not has_changed:
            raise Miss("no tap changed the screen")

    def _look(self) -> object:
        windows = [window.title for window in self._device.windows() if window.visible]
        views = [(view.text, view.bounds, view.checked, view.focused) for view in self._views()]
        return windows, views, self._device.screenshot().tobytes()


def visit(path: Path, cases: dict[str, list[str]], out: Path) -> Result:
    """Runs the stages up to the first miss."""
    result, started = Result(path.stem), time.process_time()
    signal.setitimer(signal.ITIMER_VIRTUAL, _CPU_LIMIT_S)
    try:
        with Device() as device:
            package = device.install(path)
            app = Visit(device, package, cases.get(package, []), out / path.stem)
            try:
                for stage in STAGES:
                    step: Callable[[], None] = getattr(app, stage)
                    step()
                    result.passed.append(stage)
            finally:
                result.findings = device.findings()
    except (Miss, InputError, StepError) as miss:
        result.reason = str(miss).partition("\n")[0]
    except _TooSlow:
        result.reason = f"it took more than {_CPU_LIMIT_S} s of CPU time"
    except Exception as error:
        result.reason = f"droidsim failed: {error!r}"
    signal.setitimer(signal.ITIMER_VIRTUAL, 0)
    result.cpu_s = time.process_time() - started
    return result


def _give_up(*_: object) -> None:
    raise _TooSlow


def main(arguments: list[str] | None = None) -> list[Result]:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("folder", type=Path, help="a folder of APKs, or one APK")
    parser.add_argument("--only", action="append", metavar="NAME", help="just those whose name holds this")
    parser.add_argument("--out", type=Path, default=Path("droidsim-out/apks"), help="for the screenshots")
    parser.add_argument("--cases", type=Path, default=CASES, help="each package's first_screen_texts")
    parser.add_argument("--stack", action="store_true", help="print the message and the stack of each finding")
    options = parser.parse_args(arguments)
    paths = sorted(options.folder.glob("*.apk")) if options.folder.is_dir() else [options.folder]
    paths = [path for path in paths if any(word.lower() in path.name.lower() for word in options.only or [""])]
    if not paths:
        parser.error(f"{options.folder} has no such APK")
    listed = json.loads(options.cases.read_text()) if options.cases.is_file() else []
    cases = {case["package"]: case["first_screen_texts"] for case in listed}
    options.out.mkdir(parents=True, exist_ok=True)
    signal.signal(signal.SIGVTALRM, _give_up)

    width, results = max(len(path.stem) for path in paths), []
    print(f"{'APK':{width}}  {'  '.join(STAGES)}  CPU s  reason")
    for path in paths:
        results.append(result := visit(path, cases, options.out))
        marks = ["yes"] * len(result.passed) + ["NO"] + ["-"] * len(STAGES)
        cells = "  ".join(f"{mark:{len(stage)}}" for mark, stage in zip(marks, STAGES, strict=False))
        print(f"{result.name:{width}}  {cells}  {result.cpu_s:5.1f}  {result.reason[:200]}", flush=True)
        for finding in result.findings if options.stack else ():
            print(finding.message, finding.stack, sep="\n")
    counts = ", ".join(f"{stage} {sum(stage in each.passed for each in results)}" for stage in STAGES)
    print(f"\nOf {len(results)}: {counts}. Screenshots are in {options.out}.")
    gaps = ({found.exception for found in each.findings if found.kind == "unsupported"} for each in results)
    for name, count in Counter(name for names in gaps for name in sorted(names)).most_common():
        print(f"{count:4}  {name}")
    return results


if __name__ == "__main__":
    main()
