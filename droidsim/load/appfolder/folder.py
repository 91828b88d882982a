"""Puts an app folder's manifest, resources and code together as a package."""

import re
from pathlib import Path

from msgspec import msgpack

from device.aidl.packages import Configuration, PackageInfo
from device.content.res.resources import Resources
from device.content.res.table import Table
from droidsim.base.errors import InputError
from droidsim.load.appfolder.manifest import PACKAGE_NAME, ManifestReader, package_of_classes
from droidsim.load.appfolder.res_folder import compile_resources, visible_entries
from droidsim.load.appfolder.themes import apply_theme
from droidsim.load.appfolder.xml_file import Node, parse
from droidsim.load.textfile import nearest, read_text

MANIFEST = "AndroidManifest.xml"
MAX_SOURCE_FILES = 1000
MAX_SOURCE_CHARACTERS = 16 * 1024 * 1024
MAX_FOLDER_DEPTH = 20
MAX_FOLDER_ENTRIES = 50_000
MAX_NOTICES = 50

_PACKAGE_IN_SOURCE = re.compile(r"""^package\s*=\s*["']([\w.]+)["']""", re.MULTILINE)


def load_folder(path: Path) -> PackageInfo:
    """Reads an app, or raises an InputError that names the file, the line and the cause.

    A class that the manifest names need not exist: that is an error only when it is started.
    """
    path = Path(path)
    root = parse(_manifest_in(path), MANIFEST)
    if root.tag != "manifest":
        root.fail(f"the root element must be <manifest>, not <{root.tag}>.")
    sources = _read_sources(path)
    package = _package_name(root, sources, path)
    table = compile_resources(path)
    values = Resources(msgpack.encode(table), Configuration(), package).new_theme().get_values()
    reader = ManifestReader(package, values)
    info = reader.read(root)
    notices = table.notices + reader.notices
    table.notices = notices[:MAX_NOTICES]
    if len(notices) > MAX_NOTICES:
        table.notices.append(f"{MANIFEST}: {len(notices) - MAX_NOTICES} more warnings are left out.")
    info.sources = sources
    info.resources = msgpack.encode(table) if table != Table() else b""
    for activity in info.activities:
        apply_theme(activity, info.resources)
    return info


def _manifest_in(path: Path) -> Path:
    if not path.is_dir():
        raise InputError(f"{path}: {'this is not a folder' if path.exists() else 'no such folder'}.")
    if not (path / MANIFEST).exists():
        inner = [folder for folder in ("src/main", "app/src/main") if (path / folder / MANIFEST).is_file()]
        names = (entry.name for entry in visible_entries(path))
        hint = nearest(MANIFEST, names).replace("Did you mean", "Is it misnamed as")
        raise InputError(f"{path}: an app folder needs an {MANIFEST}.{f' Try {path / inner[0]}.' if inner else hint}")
    return path / MANIFEST


def _package_name(root: Node, sources: dict[str, str], path: Path) -> str:
    written = root.get("package")
    if written and "${" not in written:
        if not PACKAGE_NAME.fullmatch(written):
            root.fail(f"'{written}' is not a package name such as com.example.app.", "package")
        return written
    declared = (match[1] for source in sources.values() if (match := _PACKAGE_IN_SOURCE.search(source)))
    from_folder = "com.example." + re.sub(r"\W|^(?=\d)|^$", "_", path.resolve().name.lower())
    return next(filter(PACKAGE_NAME.fullmatch, declared), "") or package_of_classes(root) or from_folder


def _python_files(app: Path) -> list[Path]:
    """Links to folders are not followed, and virtual environments are left out."""
    files, pending, seen = [], [(app, 0)], 0
    while pending:
        folder, depth = pending.pop()
        entries = visible_entries(folder)
        seen += len(entries)
        if depth > MAX_FOLDER_DEPTH or seen > MAX_FOLDER_ENTRIES:
            raise InputError(
                f"{folder}: the app passes the limit of {MAX_FOLDER_DEPTH} levels or {MAX_FOLDER_ENTRIES:,} files."
            )
        for entry in entries:
            if not entry.is_dir():
                files += [entry] if entry.suffix == ".py" else []
            elif not entry.is_symlink() and entry != app / "res" and not (entry / "pyvenv.cfg").exists():
                pending.append((entry, depth + 1))
    if len(files) > MAX_SOURCE_FILES:
        raise InputError(f"{app}: too many Python files: the limit is {MAX_SOURCE_FILES:,}.")
    return sorted(files)


def _read_sources(app: Path) -> dict[str, str]:
    sources, characters = {}, 0
    for path in _python_files(app):
        source = sources[path.relative_to(app).as_posix()] = read_text(path)
        characters += len(source)
        if characters > MAX_SOURCE_CHARACTERS:
            raise InputError(f"{path}: too much Python: the limit is {MAX_SOURCE_CHARACTERS:,} characters an app.")
        try:
            compile(source, str(path), "exec", dont_inherit=True)
        except SyntaxError as error:
            raise InputError(f"{path}:{error.lineno or 1}: {type(error).__name__}: {error.msg}") from None
        except (RecursionError, MemoryError):
            raise InputError(f"{path}:1: the code is nested too deeply for Python to compile.") from None
    return sources
