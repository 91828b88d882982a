"""An app's code and resources inside its process. Each process runs the code afresh, so its globals die with it."""

from __future__ import annotations

import builtins
import importlib
import linecache
import re
import sys
import zlib
from types import ModuleType
from typing import Any

from device.aidl.packages import Configuration, PackageInfo
from device.app.gaps import gap_behind
from device.app.guarded_code import JUDGE
from device.app.guarded_code import compile_source as compile_source
from device.app.host_modules import watched
from device.app.newer_members import warn_of_newer_members
from device.app.system_service_registry import get_system_service
from device.app.unheard_callbacks import watch_overrides
from device.content.context import Context
from device.content.res.resources import Resources
from device.content.res.table import ResourceTable
from device.os.exceptions import ClassNotFoundException, causes
from device.os.runtime import APP_CODE_ROOT, current, on_device, process_local
from device.os.unsupported import Reporter, stop_if_unsupported, stop_unsupported
from device.util.log import Log


def code_filename(path: str, source: str) -> str:
    """The name of a file's code. It depends on the content, so apps with the same file share the compiled code."""
    return f"{APP_CODE_ROOT}{zlib.crc32(source.encode(errors='replace')):08x}/{path}"


def _print(
    *values: object, sep: str | None = " ", end: str | None = "\n", file: Any = None, flush: bool = False
) -> None:
    if file in (None, sys.stdout, sys.stderr):
        Log.i("System.out", (sep or "").join(map(str, values)))
    else:
        print(*values, sep=sep, end=end, file=file, flush=flush)


def _import(name: str, scope: Any = None, _: Any = None, names: Any = (), level: int = 0) -> ModuleType:
    apk: LoadedApk = current().process.locals[LoadedApk]
    return apk.import_own(name, scope, names or (), level) or watched(builtins.__import__(name, None, None, names, 0))


def _build_class(*args: Any, **keywords: Any) -> Any:
    made = builtins.__build_class__(*args, **keywords)
    if isinstance(made, type):
        watch_overrides(made)
    return made


def _judge() -> tuple[()]:
    if on_device() and (error := sys.exception()) is not None:
        stop_if_unsupported(error)
    return ()


_BUILTINS = vars(builtins) | {"print": _print, "__import__": _import, "__build_class__": _build_class, JUDGE: _judge}


class LoadedApk:
    """The app that this process runs. It executes each of the app's files when it is first needed."""

    application: Any = None

    def __init__(self, info: PackageInfo, configuration: Configuration, table: ResourceTable | None = None) -> None:
        """An APK's `table` is the APK itself."""
        self.info = info
        self.resources = current().process.locals[Resources] = Resources(
            table or info.resources, configuration, info.package
        )
        self._modules: dict[str, ModuleType] = {}
        self._paths = {
            path.removesuffix(".py").removesuffix("/__init__").replace("/", "."): path for path in info.sources
        }
        current().process.locals[LoadedApk] = self
        process_local(Reporter).judge = self._stop_at_gap

    def _stop_at_gap(self, error: BaseException) -> None:
        for link in causes(error):
            if gap := gap_behind(link, self.info.sources.values()):
                stop_unsupported(*gap, error=link)

    def load_module(self, name: str) -> ModuleType:
        """`name` is a file's path in the app with dots, or a folder's."""
        if name not in self._modules:
            # Every file goes by the package's name, so that stack traces read as Java's do.
            module = self._modules[name] = ModuleType(self.info.package)
            parent, _, child = name.rpartition(".")
            if name in self._paths:
                self._execute(module, self._paths[name])
            if parent and len(self._paths) > 1:
                setattr(self.load_module(parent), child, module)
        return self._modules[name]

    def _execute(self, module: ModuleType, path: str) -> None:
        source = self.info.sources[path]
        filename = code_filename(path, source)
        vars(module).update(__builtins__=_BUILTINS, __file__=filename, __folder__=path.split("/")[:-1])
        linecache.cache[filename] = (lambda: source,)  # for pdb; split into lines only if someone looks
        if "dataclass" in source:  # @dataclass looks its class's module up in sys.modules
            sys.modules.setdefault(module.__name__, ModuleType(module.__name__))
        exec(code := compile_source(filename, source), vars(module))
        warn_of_newer_members(code, vars(module))

    def _has(self, name: str) -> bool:
        return name in self._paths or any(path.startswith(name + ".") for path in self._paths)

    def import_own(self, name: str, scope: Any, names: Any, level: int) -> ModuleType | None:
        """An import of another file of the app; None if the name is not the app's."""
        if len(self._paths) == 1 and not level:
            return None
        folder = (scope or {}).get("__folder__", [])
        if level:
            folders = [folder[: len(folder) - level + 1]]
        else:
            folders = [[]] if name.partition(".")[0] == "device" else [[], folder]
        for base in folders:
            full = ".".join([*base, name] if name else base)
            if level or self._has(full):
                if full and not self._has(full):
                    raise ModuleNotFoundError(f"No module named '{full}'")
                module = self.load_module(full)
                for child in names:
                    if not hasattr(module, child) and self._has(inner := f"{full}.{child}".lstrip(".")):
                        setattr(module, child, self.load_module(inner))
                return module if names else self.load_module(".".join([*base, name.partition(".")[0]]))
        return None

    def find_class(self, name: str) -> type | None:
        """By its name in the manifest. Python has no Java packages, so the last part decides."""
        if self.info.module:
            found = getattr(importlib.import_module(self.info.module), name.rpartition(".")[2], None)
            return found if isinstance(found, type) else None
        outer, *inner = name.rpartition(".")[2].split("$")
        defines = re.compile(rf"^\s*class\s+{re.escape(outer)}\b", re.MULTILINE) if len(self._paths) > 1 else None
        candidates = [
            key for key, path in self._paths.items() if defines is None or defines.search(self.info.sources[path])
        ]
        # Among files that define the same name, the one whose folder matches the Java package wins.
        for key in sorted(candidates, key=lambda key: not name.endswith(f"{key.rpartition('.')[0]}.{outer}")):
            found = getattr(self.load_module(key), outer, None)
            for part in inner:
                found = getattr(found, part, None)
            if isinstance(found, type):
                return found
        return None

    def instantiate(self, name: str, base: type) -> Any:
        found = self.find_class(name)
        if found is None or not issubclass(found, base):
            raise ClassNotFoundException(
                f"Didn't find class \"{name}\" as a subclass of {base.__name__} in the app's Python files"
            )
        return self._make(found)

    def _make(self, found: Any) -> Any:
        instance = found.__new__(found)
        instance._loaded_apk = self
        instance.__init__()
        return instance

    def get_system_service(self, context: Context, name: str) -> Any:
        return get_system_service(context, name)

    def component_name(self, component: type) -> str:
        """The manifest's name for a class of this app."""
        simple = component.__qualname__.rpartition("<locals>.")[2].replace(".", "$")
        declared = [*(info.name for info in self.info.activities), *(info.name for info in self.info.services)]
        matches = [name for name in declared if name.rpartition(".")[2] == simple]
        if len(matches) > 1:
            matches = [name for name in matches if self.find_class(name) is component] or matches
        return matches[0] if matches else f"{self.info.package}.{simple}"
