"""Turns a user's file or folder into the package that the device installs."""

from __future__ import annotations

import re
import sys
import traceback
from functools import lru_cache
from pathlib import Path
from types import ModuleType
from typing import Any

import msgspec

from actors.sim.engine import SimEngine
from device.aidl.activity import ACTION_MAIN, CATEGORY_LAUNCHER, LAUNCH_MODES, SCREEN_ORIENTATIONS
from device.aidl.config import DeviceConfig
from device.aidl.layout_params import SOFT_INPUT_WORDS
from device.aidl.packages import ActivityInfo, Configuration, Declaration, IntentFilter, PackageInfo, ServiceInfo
from device.api import table
from device.api.counterparts import android_packages
from device.api.table import snake_case
from device.app import Activity, Application, Service
from device.app.gaps import NO_SUCH_IMPORT, home_of
from device.app.loaded_apk import LoadedApk, code_filename, compile_source
from device.os import Looper, SystemClock
from device.os.runtime import APP_CODE_ROOT, ProcessSpec, current
from device.os.unsupported import UNSUPPORTED, has_stopped_app, stop_if_unsupported
from droidsim.base.errors import InputError
from droidsim.load.appfolder import apply_theme, load_folder
from droidsim.load.appfolder.manifest import DECLARED
from droidsim.load.stopped import stopped_package
from droidsim.load.textfile import nearest, read_text

_APK_SUFFIXES = (".apk", ".apks", ".xapk", ".apkm", ".aab")

_PACKAGE_NAME = re.compile(r"[A-Za-z]\w*(\.[A-Za-z]\w*)+", re.ASCII)
_CONFIG_CHANGES = (
    "mcc", "mnc", "locale", "touchscreen", "keyboard", "keyboardHidden", "navigation", "orientation", "screenLayout",
    "uiMode", "screenSize", "smallestScreenSize", "density", "layoutDirection", "colorMode", "fontScale",
)  # fmt: skip
_ACTIVITY_ATTRIBUTES = (
    "label", "theme", "launch_mode", "screen_orientation", "window_soft_input_mode", "config_changes", "task_affinity",
    "no_history", "state_not_needed", "exported",
)  # fmt: skip
_DECLARED_TEXT = re.compile(r":[\w.]+|\w+(\.\w+)+|always|intoExisting")
_TOP_LEVEL_LIMIT_MS = 60_000
_probes: dict[int, Any] = {}


def is_apk(path: Path) -> bool:
    """By its name, so that a damaged one is still refused as an APK."""
    return path.suffix.lower() in _APK_SUFFIXES and not path.is_dir()


def load_app(path: str | Path, api_level: int = 31, config: DeviceConfig | None = None) -> PackageInfo:
    """A Python file, an app folder or an APK. `config`, the device's, selects an APK's labels and themes."""
    path = Path(path)
    if is_apk(path):
        from droidsim.load.apk import load_apk  # most runs have no APK, and need not load its readers

        return load_apk(path, config or DeviceConfig(api_level=api_level))
    if not path.is_dir():
        return load_source(read_text(path), path.name, str(path), api_level)
    package = load_folder(path)
    for name, source in package.sources.items():
        _check_syntax(source, code_filename(name, source), str(path / name))
    return package


def _check_syntax(source: str, filename: str, shown_as: str) -> None:
    try:
        compile_source(filename, source)
    except SyntaxError as error:
        raise InputError(f"{shown_as}:{error.lineno}: {error.msg}.") from None
    except (RecursionError, MemoryError):
        raise InputError(f"{shown_as}: the code is nested too deeply.") from None


@lru_cache(maxsize=64)
def load_source(source: str, file_name: str = "app.py", shown_as: str = "", api_level: int = 31) -> PackageInfo:
    """A one-file app declares itself in code, so the file is run once, in a process apart from any device."""
    shown_as, file_name = shown_as or file_name, Path(file_name).stem.replace(".", "_") + ".py"
    _check_syntax(source, file_name, shown_as)
    engine = SimEngine(api_level=api_level)
    outcome: list[PackageInfo | InputError] = []

    def inspect() -> None:
        try:
            module = LoadedApk(PackageInfo("app", sources={file_name: source}), Configuration()).load_module(
                file_name[:-3]
            )
            outcome.append(_Manifest(module, source, shown_as).read(file_name))
        except InputError as error:
            outcome.append(error)
        except (Exception, SystemExit) as error:
            stop_if_unsupported(error)
            lines = [
                line
                for frame, line in traceback.walk_tb(error.__traceback__)
                if frame.f_code.co_filename.startswith(APP_CODE_ROOT)
            ]
            outcome.append(
                InputError(f"{shown_as}:{lines[-1] if lines else 1}: {type(error).__name__}: {_explain(error)}")
            )

    def endings() -> list[dict[str, Any]]:
        """What is reported and lets the code go on is met again on the device."""
        found = (event.fields for event in engine.events.findings)
        return [each for each in found if each["kind"] != UNSUPPORTED or has_stopped_app(each)]

    def probe() -> None:
        _probes[id(engine)] = inspect
        current().process.spawn(
            ProcessSpec(
                1000, file_name, 10000, "app", f"{__name__}:_run_probe", api_level, msgspec.msgpack.encode([id(engine)])
            )
        )
        for _ in range(_TOP_LEVEL_LIMIT_MS // 100):
            if not outcome and not endings():
                SystemClock.sleep(100)

    try:
        engine.call(probe)
    finally:
        engine.close()
    for found in endings():
        if found["kind"] == UNSUPPORTED:
            return stopped_package(source, file_name, found)
        if found["kind"] == "crash":
            raise InputError(f"{shown_as}: its top-level code ends the app: {found['message']}\n{found['stack']}")
    if not outcome:
        stack = "".join(f"\n{found['stack']}" for found in endings())
        raise InputError(f"{shown_as}: its top-level code does not end. Start the app's work from an Activity.{stack}")
    if isinstance(outcome[0], InputError):
        raise outcome[0]
    return outcome[0]


def _run_probe(key: int) -> None:
    Looper.prepare_main_looper()
    _probes.pop(key)()


def _explain(error: BaseException) -> str:
    """For an import of what Android does not have either. Python's message names a file of ours, which is no help."""
    text = str(error)
    if isinstance(error, ImportError) and (match := NO_SUCH_IMPORT.match(text)):
        name, module = match.groups()
        real = [each for package in android_packages(module) for each in table.packages().get(package, ())]
        ours = getattr(sys.modules.get(module), "__all__", ())
        hint = f" It is in {home}." if (home := home_of(name)) else nearest(name, ours) or nearest(name, real)
        return f"{match[0]}: Android has no such class there.{hint}"
    if isinstance(error, ModuleNotFoundError) and error.name in ("android", "androidx", "java"):
        return f"{text}. Android's packages are under device, as in device.app."
    return text


class _Manifest:
    def __init__(self, module: ModuleType, source: str, shown_as: str) -> None:
        self._names = vars(module)
        self._source = source
        self._shown_as = shown_as

    def _line(self, attribute: str, owner: str) -> int:
        start = found.start() if owner and (found := re.search(rf"^class {owner}\b", self._source, re.MULTILINE)) else 0
        match = re.compile(rf"^[ \t]*{attribute}\s*[=:]", re.MULTILINE).search(self._source, start)
        return self._source.count("\n", 0, match.start() if match else start) + 1

    def _error(self, attribute: str, problem: str, owner: str = "") -> InputError:
        return InputError(f"{self._shown_as}:{self._line(attribute, owner)}: {problem}")

    def _typed(self, attribute: str, value: Any, kind: Any, owner: str = "") -> Any:
        try:
            return msgspec.convert(value, kind)
        except msgspec.ValidationError as error:
            raise self._error(attribute, f"{attribute}: {error}.", owner) from None

    def _classes(self, base: type) -> list[type]:
        own = (value for value in self._names.values() if isinstance(value, type) and value.__module__ == "app")
        return list(dict.fromkeys(cls for cls in own if issubclass(cls, base)))

    def read(self, file_name: str) -> PackageInfo:
        name = self._names.get("package")
        if not isinstance(name, str) or not _PACKAGE_NAME.fullmatch(name):
            found = "" if name is None else f", not {name!r}"
            raise self._error("package", f'an app needs a package name such as package = "com.example.app"{found}.')
        theme = self._typed("theme", self._names.get("theme", ""), str)
        permissions = self._typed("permissions", self._names.get("permissions", []), list[str])
        label = self._names.get("label")
        package = PackageInfo(
            name,
            label=label if isinstance(label, str) else "",
            theme=theme,
            target_sdk=self._typed("target_sdk", self._names.get("target_sdk", 31), int),
            application_class=next((f"{name}.{cls.__name__}" for cls in self._classes(Application)), ""),
            permissions=[each if "." in each else f"android.permission.{each}" for each in permissions],
            activities=[self._activity(cls, name, theme) for cls in self._classes(Activity)],
            services=[ServiceInfo(f"{name}.{cls.__name__}") for cls in self._classes(Service)],
            sources={file_name: self._source},
            declarations=self._declarations(name, file_name),
        )
        if not package.activities and not package.services:
            raise InputError(f"{self._shown_as}: the file defines no Activity and no Service.")
        if package.activities:
            package.activities[0].filters = [IntentFilter([ACTION_MAIN], [CATEGORY_LAUNCHER])]
        return package

    def _declarations(self, package: str, file_name: str) -> list[Declaration]:
        found = []
        for cls in (*self._classes(Activity), *self._classes(Service)):
            for name in DECLARED:
                value, owner = getattr(cls, snake_case(name), None), cls.__name__
                # Only a value that the manifest could hold, since an app's own field may have the same name.
                if value is True or (isinstance(value, str) and _DECLARED_TEXT.fullmatch(value) and value != package):
                    place = f"{file_name}:{self._line(snake_case(name), owner)}"
                    found.append(Declaration(f"{package}.{owner}", f"android:{name}", place))
        return found

    def _activity(self, cls: type, package: str, theme: str) -> ActivityInfo:
        info, owner = ActivityInfo(f"{package}.{cls.__name__}", theme=theme), cls.__name__
        for attribute, value in vars(cls).items():
            hint = (
                nearest(attribute, _ACTIVITY_ATTRIBUTES[2:6], cutoff=0.8)
                if isinstance(value, str) and "_" in attribute.strip("_")
                else ""
            )
            if attribute not in _ACTIVITY_ATTRIBUTES and hint:
                raise self._error(attribute, f"unknown manifest attribute '{attribute}'.{hint}", owner)
        kinds = {field.name: field.type for field in msgspec.structs.fields(ActivityInfo)}
        for attribute in _ACTIVITY_ATTRIBUTES:
            value = _manifest_spelling(attribute, getattr(cls, attribute, None))
            # `label` is also a natural name for an app's own field.
            if value is not None and (attribute != "label" or isinstance(value, str)):
                setattr(info, attribute, self._typed(attribute, value, kinds[attribute], owner))
        for attribute, words, choices in (
            ("launch_mode", [info.launch_mode], LAUNCH_MODES),
            ("screen_orientation", [info.screen_orientation], SCREEN_ORIENTATIONS),
            ("window_soft_input_mode", _words(info.window_soft_input_mode), SOFT_INPUT_WORDS),
            ("config_changes", info.config_changes, _CONFIG_CHANGES),
        ):
            for word in words:
                if word not in choices:
                    raise self._error(attribute, f"unknown {attribute} '{word}'.{nearest(word, choices)}", owner)
        apply_theme(info, b"")
        return info


def _words(text: str) -> list[str]:
    return [word.strip() for word in text.split("|") if word.strip()]


def _manifest_spelling(attribute: str, value: Any) -> Any:
    """Android's numeric constants are as good as the manifest's words."""
    if attribute == "config_changes" and isinstance(value, str):
        return _words(value)
    if attribute == "screen_orientation" and isinstance(value, int):
        return next((name for name, number in SCREEN_ORIENTATIONS.items() if number == value), str(value))
    if attribute == "window_soft_input_mode" and isinstance(value, int):
        return "|".join(
            name for name, number in SOFT_INPUT_WORDS.items() if number and number in (value & 0x0F, value & 0xF0)
        )
    return value
