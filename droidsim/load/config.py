"""Device configs: by name, by path, or as a mapping. Each is laid over configs/devices/default.yaml."""

from __future__ import annotations

import re
from collections.abc import Mapping
from functools import cache
from pathlib import Path
from typing import Any

import msgspec
from msgspec import inspect

from device.aidl.config import DeviceConfig
from droidsim.base.errors import InputError
from droidsim.load.textfile import nearest
from droidsim.load.yamlfile import Node, check_version, read_documents

ConfigSource = DeviceConfig | str | Path | Mapping[str, Any] | None

_PACKAGE = Path(__file__).parents[1]
# Inside the package once installed, and beside it in a checkout.
CONFIGS = _PACKAGE / "configs" if (_PACKAGE / "configs").is_dir() else _PACKAGE.parent / "configs"


def bundled_devices() -> dict[str, Path]:
    return {path.stem: path for path in sorted((CONFIGS / "devices").glob("*.yaml"))}


def load_config(source: ConfigSource) -> DeviceConfig:
    if isinstance(source, DeviceConfig):
        return source
    if source is None:
        return msgspec.convert(_default(), DeviceConfig)
    if isinstance(source, Mapping):
        return config_from(Node.of(source, "config", "the device config"))
    if not isinstance(source, str | Path):
        raise InputError(f"A device config is a name, a path or a mapping, not {source!r}.")
    return config_from(Node(str(source), "config"))


def config_from(node: Node, folder: Path = Path()) -> DeviceConfig:
    """From the settings themselves, or from a name, or a path that starts at `folder`."""
    if isinstance(node.value, str) and not node.is_empty:
        bundled = bundled_devices()
        path = bundled.get(node.value, folder / node.value)
        if not path.suffix and not path.is_file():
            hint = nearest(node.value, bundled) or f" There are {', '.join(bundled)}."
            raise node.error(f"no device config is named {node.value!r}.{hint}")
        try:
            return msgspec.convert(_laid_over(_default(), _read(path)), DeviceConfig)
        except InputError as error:
            raise node.error(str(error)) if node.line else error from None
    return msgspec.convert(_laid_over(_default(), node), DeviceConfig)


def _read(path: Path) -> Node:
    documents = read_documents(path) or [Node(None, str(path))]
    if len(documents) > 1:
        raise documents[1].error("a device config has one part, with no second '---'. Is this a flow?")
    documents[0].name = "the device config"
    return documents[0]


@cache
def _default() -> dict[str, Any]:
    return _laid_over({}, _read(CONFIGS / "devices" / "default.yaml"))


@cache
def _schema() -> inspect.Type:
    return inspect.type_info(DeviceConfig)


def _laid_over(base: dict[str, Any], node: Node) -> dict[str, Any]:
    # A later format may have keys that this one lacks, so its version is the better complaint.
    check_version(node.fields().get("version"), "device config")
    settings: dict[str, Any] = _value(node, _schema(), base)
    return settings


def _value(node: Node, kind: inspect.Type, base: Any) -> Any:
    match kind:
        case inspect.StructType():
            kinds, base = {field.name: field.type for field in kind.fields}, base or {}
            return base | {key: _value(each, kinds[key], base.get(key)) for key, each in node.fields(kinds).items()}
        case inspect.IntType():
            return node.integer(kind.ge, kind.le)
        case inspect.FloatType():
            number = node.number(kind.ge, kind.le)
            if kind.gt is not None and number <= kind.gt:
                raise node.wrong(f"a number above {kind.gt}")
            return number
        case inspect.StrType(pattern=str(pattern)) if not re.fullmatch(pattern, node.text()):
            raise node.wrong("a language tag such as fr, en-GB or zh-Hant-TW")
        case inspect.BoolType():
            return node.boolean()
        case inspect.LiteralType():
            by_text = {str(value): value for value in kind.values}
            return by_text[node.choice(by_text)]
    return node.text()
