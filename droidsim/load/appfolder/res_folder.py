"""Compiles a res/ folder into the table that device.content.res reads."""

import io
import re
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from msgspec import structs

from device.content.res.table import Element, Entry, Qualifiers, Table, Value
from droidsim.base.errors import InputError
from droidsim.load.appfolder.nine_patch import compile_nine_patch
from droidsim.load.appfolder.qualifiers import is_for_usual_device, parse_qualifiers
from droidsim.load.appfolder.xml_file import MAX_DEPTH, Node, parse
from droidsim.load.textfile import nearest, read_bytes

MAX_FILES = 10_000
MAX_TOTAL_BYTES = 64 * 1024 * 1024
MAX_IMAGE_BYTES = 8 * 1024 * 1024
MAX_IMAGE_SIDE = 4096
MAX_CONTENT_BYTES = 8 * 1024 * 1024  # of assets and raw resources, which travel to each of the app's processes
MAX_LAYOUT_ELEMENTS = 10_000

_COMPILED = ("values", "layout", "drawable", "mipmap", "color")
_EXTRA = ("anim", "animator", "interpolator", "menu", "raw", "xml")
_SKIPPED = ("font", "navigation", "transition")
_IMAGE_SUFFIXES = (".png", ".jpg", ".jpeg", ".webp", ".gif")
_PLAIN_VALUES = ("string", "color", "dimen", "bool", "integer", "drawable", "fraction", "layout", "mipmap")
_ARRAYS = ("array", "string-array", "integer-array")
_DECLARATIONS = ("attr", "declare-styleable", "eat-comment", "public", "skip", "id", "overlayable", "macro")
_ESCAPE = r"\\u[0-9a-fA-F]{4}|\\.?"


def _unescape(escape: str) -> str:
    return chr(int(escape[2:], 16)) if len(escape) == 6 else {"n": "\n", "t": "\t"}.get(escape[1:], escape[1:])


def _as_literal(text: str) -> str:
    text = text.encode("utf-16", "surrogatepass").decode("utf-16", "replace")  # joins escaped surrogate pairs
    return f"\\{text}" if text.startswith(("@", "?", "\\")) else text


def _is_reference(text: str) -> bool:
    return re.fullmatch(r"@(null|empty|[^\s/]+/\S+)|\?[\w.:/]+", text) is not None


def attribute_text(text: str) -> str:
    if _is_reference(text.strip()):
        return text.strip()
    return _as_literal(re.sub(_ESCAPE, lambda match: _unescape(match[0]), text))


def value_text(node: Node) -> str:
    """aapt's rules for a value: white space collapses outside double quotes. Markup such as <b> is dropped."""
    text = "".join(node.chunks).strip(" \t\n")
    if _is_reference(text):
        return text
    parts, quoted = [], False
    for token in re.findall(rf'{_ESCAPE}|"|[ \t\n]+|[^\\" \t\n]+', text, re.DOTALL):
        if token == '"':
            quoted = not quoted
        elif token.startswith("\\"):
            parts.append(_unescape(token))
        else:
            parts.append(" " if token[0] in " \t\n" and not quoted else token)
    return _as_literal("".join(parts))


def _element(node: Node) -> Element:
    attributes = {key: structs.replace(value, raw=attribute_text(value.text)) for key, value in node.attributes.items()}
    text = "" if node.children else "".join(node.chunks).strip()
    children = [_element(child) for child in node.children]
    return Element(node.tag, node.line, attributes, children, [(0, text)] if text else [])


def visible_entries(folder: Path) -> list[Path]:
    """Without what editors and file managers leave behind."""
    try:
        entries = sorted(folder.iterdir())
    except OSError as error:
        raise InputError(f"{folder}: cannot be read: {error.strerror}.") from None
    litter = re.compile(r"\..*|.*~|.*\.(bak|orig|swp)|thumbs\.db|desktop\.ini|__macosx|__pycache__")
    return [entry for entry in entries if not litter.fullmatch(entry.name.lower())]


class _Compiler:
    def __init__(self, app: Path) -> None:
        self._app = app
        self._files = self._bytes = self._content_bytes = 0
        self.table = Table()

    def add_folders(self, folders: list[Path]) -> None:
        """A mistake in a folder that most runs never read gives a warning, where another stops the install."""
        extra = []
        for folder in folders:
            kind, kinds = folder.name.partition("-")[0], _COMPILED + _EXTRA + _SKIPPED
            if kind not in kinds:
                raise InputError(f"{folder}: '{kind}' is not a kind of resource.{nearest(kind, kinds)}")
            qualifiers = parse_qualifiers(folder)
            is_usual = kind in _COMPILED and is_for_usual_device(qualifiers)
            for path in () if kind in _SKIPPED else filter(Path.is_file, visible_entries(folder)):
                if is_usual:
                    self._add_counted(kind, path, qualifiers)
                else:
                    extra.append((kind, path, qualifiers))
        for kind, path, qualifiers in extra:
            with self._leniently():
                self._add_counted(kind, path, qualifiers)

    def add_assets(self, folder: Path, depth: int = 0) -> None:
        for path in visible_entries(folder):
            self._files += 1
            if self._files > MAX_FILES or depth > MAX_DEPTH:
                self.table.notices.append(
                    f"assets: what is past {MAX_FILES:,} files or {MAX_DEPTH} levels is left out."
                )
                return
            with self._leniently():
                if not path.is_dir():
                    self._add_content(path)
                elif not path.is_symlink():
                    self.add_assets(path, depth + 1)

    @contextmanager
    def _leniently(self) -> Iterator[None]:
        try:
            yield
        except InputError as error:
            self.table.notices.append(f"{str(error).removeprefix(f'{self._app}/')} It is left out.")

    def _add_content(self, path: Path) -> None:
        content = read_bytes(path, MAX_CONTENT_BYTES)
        if self._content_bytes + len(content) > MAX_CONTENT_BYTES:
            raise InputError(f"{path}: assets and raw resources pass the limit of {MAX_CONTENT_BYTES:,} bytes.")
        self._content_bytes += len(content)
        self.table.contents[path.relative_to(self._app).as_posix()] = content

    def _add_counted(self, kind: str, path: Path, qualifiers: Qualifiers) -> None:
        self._files += 1
        self._bytes += 0 if kind == "raw" else path.stat().st_size
        if self._files > MAX_FILES or self._bytes > MAX_TOTAL_BYTES:
            raise InputError(
                f"{path}: res/ is too large: the limit is {MAX_FILES:,} files and {MAX_TOTAL_BYTES:,} bytes."
            )
        self._add_file(kind, path, Entry(path.relative_to(self._app).as_posix(), 1, qualifiers))

    def _add_file(self, kind: str, path: Path, entry: Entry) -> None:
        suffix = path.suffix.lower()
        if kind == "raw":
            self._add_content(path)
        elif suffix == ".xml":
            root = parse(path, entry.file)
            if kind == "values":
                self._add_values(root, entry.file, entry.qualifiers)
                return
            entry.line, entry.xml = root.line, _element(root)
        elif suffix in _IMAGE_SUFFIXES and kind in ("drawable", "mipmap"):
            entry.image = read_bytes(path, MAX_IMAGE_BYTES)
            width, height = entry.image_size = _image_size(path, entry.image)
            if path.name.lower().endswith(".9.png") and (compiled := compile_nine_patch(entry.image)):
                entry.image, entry.image_size = compiled, (width - 2, height - 2)
        else:
            self.table.notices.append(f"{entry.file}:1: this kind of file is not a {kind} resource, and is ignored.")
            return
        self._add(f"{kind}/{path.name.partition('.')[0]}", entry)

    def _add(self, key: str, entry: Entry) -> None:
        entries = self.table.entries.setdefault(key, [])
        for other in entries:
            if other.qualifiers == entry.qualifiers and Path(other.file).parent == Path(entry.file).parent:
                raise InputError(
                    f"{self._app / entry.file}:{entry.line}: @{key} is already defined at {other.file}:{other.line}."
                )
        entries.append(entry)

    def _add_values(self, root: Node, file: str, qualifiers: Qualifiers) -> None:
        if root.tag != "resources":
            root.fail(f"the root element of a values file is <resources>, not <{root.tag}>.")
        for node in root.children:
            kind = node.require("type") if node.tag == "item" else node.tag
            if kind in _DECLARATIONS or node.get("product", "default") != "default":
                continue
            entry = Entry(file, node.line, qualifiers)
            if kind in _ARRAYS:
                kind, entry.array = "array", [value_text(item) for item in node.children]
            elif kind in ("style", "plurals"):
                key = "name" if kind == "style" else "quantity"
                entry.items = {
                    item.require(key).rpartition(":")[2]: Value(value_text(item), file, item.line)
                    for item in node.children
                    if item.tag not in _DECLARATIONS
                }
                entry.parent = node.get("parent") if "parent" in node.attributes else None
            elif kind in _PLAIN_VALUES or node.tag == "item":
                entry.text = value_text(node)
            else:
                node.fail(
                    f"<{kind}> is not a kind of value.{nearest(kind, (*_PLAIN_VALUES, *_ARRAYS, 'style', 'plurals'))}"
                )
            self._add(f"{kind}/{node.require('name')}", entry)


def _image_size(path: Path, data: bytes) -> tuple[int, int]:
    from PIL import Image

    too_large = InputError(f"{path}: the image is too large: the limit is {MAX_IMAGE_SIDE} pixels a side.")
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            image = Image.open(io.BytesIO(data), formats=["PNG", "JPEG", "WEBP", "GIF"])
            width, height = image.size
            image.verify()
    except Image.DecompressionBombError:
        raise too_large from None
    except (OSError, SyntaxError, ValueError):
        raise InputError(f"{path}: this is not a whole PNG, JPEG, WebP or GIF image.") from None
    if max(width, height) > MAX_IMAGE_SIDE:
        raise too_large
    return (width, height)


class _Includes:
    """Refuses a layout that includes itself, or that its includes make too deep or too large."""

    def __init__(self, app: Path, table: Table) -> None:
        self._app, self._table = app, table
        self._known: dict[str, tuple[int, int]] = {}

    def measure(self, key: str, trail: tuple[str, ...] = ()) -> tuple[int, int]:
        """The most levels and elements that any alternative of the layout can have."""
        if key not in self._known:
            sizes = [self._measure_entry(entry, (*trail, key)) for entry in self._table.entries.get(key, ())]
            self._known[key] = (max((s[0] for s in sizes), default=1), max((s[1] for s in sizes), default=1))
        return self._known[key]

    def _measure_entry(self, entry: Entry, trail: tuple[str, ...]) -> tuple[int, int]:
        depth = count = 0
        # An alias in values/ is as good as an include.
        root = entry.xml or Element("include", entry.line, {"layout": Value(entry.text or "")}, [])
        for element, level in _walk(root):
            place = f"{self._app / entry.file}:{element.line}"
            below = (0, 0)
            if element.tag == "include" and "layout" in element.attributes:
                key = element.attributes["layout"].text.removeprefix("@")
                if key in trail:
                    raise InputError(
                        f"{place}: the includes form a cycle: {' > '.join(f'@{k}' for k in (*trail, key))}."
                    )
                below = self.measure(key, trail) if len(trail) <= MAX_DEPTH else (MAX_DEPTH, 0)
            depth, count = max(depth, level + below[0]), count + 1 + below[1]
            if depth > MAX_DEPTH or count > MAX_LAYOUT_ELEMENTS:
                raise InputError(
                    f"{place}: with its includes the layout passes the limit of {MAX_DEPTH} levels "
                    f"or {MAX_LAYOUT_ELEMENTS:,} elements."
                )
        return depth, count


def _walk(root: Element) -> Iterator[tuple[Element, int]]:
    pending = [(root, 1)]
    while pending:
        element, level = pending.pop()
        yield element, level
        pending += ((child, level + 1) for child in reversed(element.children))


def compile_resources(app: Path) -> Table:
    """The table for `app`/res and `app`/assets, which need not exist."""
    compiler = _Compiler(app)
    if (app / "res").is_dir():
        compiler.add_folders(list(filter(Path.is_dir, visible_entries(app / "res"))))
    if (app / "assets").is_dir():
        compiler.add_assets(app / "assets")
    includes = _Includes(app, compiler.table)
    for key in compiler.table.entries:
        if key.startswith("layout/"):
            includes.measure(key)
    return compiler.table
