"""Device configs: by name, by path, or as a mapping laid over the default."""

from __future__ import annotations

from collections.abc import Mapping
from pathlib import Path
from typing import Any

import msgspec

from device.aidl.config import DeviceConfig
from droidsim.errors import InputError
from droidsim.textfile import nearest, read_text

ConfigSource = DeviceConfig | str | Path | Mapping[str, Any] | None

_PACKAGE = Path(__file__).parent
# Inside the package once installed, and beside it in a checkout.
CONFIGS = _PACKAGE / "configs" if (_PACKAGE / "configs").is_dir() else _PACKAGE.parent / "configs"


def load_config(source: ConfigSource) -> DeviceConfig:
    if source is None or isinstance(source, DeviceConfig):
        return source or DeviceConfig()
    where = "config"
    if not isinstance(source, Mapping):
        import yaml

        bundled = {path.stem: path for path in (CONFIGS / "devices").glob("*.yaml")}
        path = bundled.get(str(source), Path(source))
        if not path.exists() and not path.suffix:
            raise InputError(f"{source}: no such device config.{nearest(str(source), bundled)}")
        where, source = str(path), yaml.safe_load(read_text(path)) or {}
    try:
        return msgspec.convert(source, DeviceConfig)
    except msgspec.ValidationError as error:
        raise InputError(f"{where}: {error}") from None
