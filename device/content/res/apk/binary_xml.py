"""Reads compiled XML into the elements that an app folder's files also become."""

import struct

from device.content.res.apk.archive import MalformedApk
from device.content.res.apk.chunks import NO_INDEX, STRING_POOL, Chunk, StringPool, chunk_at, reading
from device.content.res.framework import ids
from device.content.res.table import ANDROID_NAMESPACE, Element, Value

MAX_BYTES = 16 * 1024 * 1024
MAX_DEPTH = 128
MAX_PARTS = 500_000  # elements and attributes

_START, _END, _TEXT, _RESOURCE_MAP = 0x0102, 0x0103, 0x0104, 0x0180
_ELEMENT = struct.Struct("<4xIHHH")
_ATTRIBUTE = struct.Struct("<III3xBI")


def parse(data: bytes | memoryview, file: str) -> Element:
    """The root element. `file` is its path in the APK."""
    if len(data) > MAX_BYTES:
        raise MalformedApk(f"{file} is too large: the limit is {MAX_BYTES:,} bytes.")
    if bytes(data[:64]).lstrip(b"\xef\xbb\xbf \t\r\n").startswith(b"<"):
        raise MalformedApk(f"{file} is plain text, where an APK has XML that aapt has compiled.")
    with reading(file):
        return _Parser(file).read(chunk_at(memoryview(data), 0))


class _Parser:
    def __init__(self, file: str) -> None:
        self._file = file
        self._attribute_ids: tuple[int, ...] = ()
        self._open = [Element("", 0, {}, [])]
        self._parts = 0

    def read(self, document: Chunk) -> Element:
        strings = None
        for chunk in document.children():
            if chunk.kind == STRING_POOL:
                strings = StringPool(chunk)
            elif chunk.kind == _RESOURCE_MAP:
                count = (len(chunk.data) - chunk.header_size) // 4
                self._attribute_ids = struct.unpack_from(f"<{count}I", chunk.data, chunk.header_size)
            elif strings is None:
                continue
            elif chunk.kind == _START:
                self._start(chunk, strings)
            elif chunk.kind == _END and len(self._open) > 1:
                self._open.pop()
            elif chunk.kind == _TEXT:
                (index,) = struct.unpack_from("<I", chunk.data, chunk.header_size)
                self._open[-1].texts.append((len(self._open[-1].children), strings[index]))
        if not self._open[0].children:
            raise ValueError("it has no element")
        return self._open[0].children[0]

    def _start(self, chunk: Chunk, strings: StringPool) -> None:
        (line,) = struct.unpack_from("<I", chunk.data, 8)
        tag, first, step, count = _ELEMENT.unpack_from(chunk.data, chunk.header_size)
        self._parts += 1 + count
        if len(self._open) > MAX_DEPTH:
            raise MalformedApk(f"{self._file}: elements are nested too deeply: the limit is {MAX_DEPTH} levels.")
        if self._parts > MAX_PARTS:
            raise MalformedApk(f"{self._file}: too many elements and attributes: the limit is {MAX_PARTS:,}.")
        element = Element(strings[tag], line, {}, [])
        for index in range(count):
            namespace, name, _, kind, data = _ATTRIBUTE.unpack_from(
                chunk.data, chunk.header_size + first + index * step
            )
            attribute = self._attribute_ids[name] if name < len(self._attribute_ids) else 0
            # Android goes by the id. A shrinker may have changed or emptied the name.
            known = ids.attribute_key(attribute)
            if isinstance(known, str):
                key, attribute = f"android:{known}", 0
            elif attribute:
                key = f"app:{strings[name]}"
                key = f"app:{attribute:#x}" if key in element.attributes else key
            elif namespace == NO_INDEX:
                key = strings[name]
            else:
                key = f"{'android' if strings[namespace] == ANDROID_NAMESPACE else 'app'}:{strings[name]}"
            element.attributes[key] = Value(strings.typed(kind, data), self._file, line, attribute)
        self._open[-1].children.append(element)
        self._open.append(element)
