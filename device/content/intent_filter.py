"""IntentFilter and BroadcastReceiver."""

from __future__ import annotations

from typing import Any

from device.aidl import matching
from device.aidl import packages as wire
from device.content.intent import Intent

_PATH_KINDS = ("path", "pathPrefix", "pathPattern", "pathAdvancedPattern", "pathSuffix")  # by PatternMatcher's types


class IntentFilter:
    """IntentFilter([action[, type]]) or IntentFilter(other)."""

    def __init__(self, first: Any = None, kind: str | None = None) -> None:
        source = first._wire if isinstance(first, IntentFilter) else first
        if not isinstance(source, wire.IntentFilter):
            source = wire.IntentFilter([first] if first else [], [], [{"mimeType": kind}] if kind else [])
        self._wire: wire.IntentFilter = wire.IntentFilter(
            list(source.actions), list(source.categories), list(source.data), source.priority
        )

    def set_priority(self, priority: int) -> None:
        self._wire.priority = priority

    def get_priority(self) -> int:
        return self._wire.priority

    def add_action(self, action: str) -> None:
        self._wire.actions += [action] * (action not in self._wire.actions)

    def count_actions(self) -> int:
        return len(self._wire.actions)

    def get_action(self, index: int) -> str:
        return self._wire.actions[index]

    def has_action(self, action: str | None) -> bool:
        return action in self._wire.actions

    match_action = has_action

    def add_category(self, category: str) -> None:
        self._wire.categories += [category] * (category not in self._wire.categories)

    def count_categories(self) -> int:
        return len(self._wire.categories)

    def get_category(self, index: int) -> str:
        return self._wire.categories[index]

    def has_category(self, category: str) -> bool:
        return category in self._wire.categories

    def add_data_type(self, kind: str) -> None:
        self._wire.data.append({"mimeType": kind})

    def count_data_types(self) -> int:
        return len(matching.values_of(self._wire, "mimeType"))

    def has_data_type(self, kind: str) -> bool:
        return any(matching.types_meet(each, kind) for each in matching.values_of(self._wire, "mimeType"))

    def add_data_scheme(self, scheme: str) -> None:
        self._wire.data.append({"scheme": scheme})

    def count_data_schemes(self) -> int:
        return len(matching.values_of(self._wire, "scheme"))

    def get_data_scheme(self, index: int) -> str:
        return matching.values_of(self._wire, "scheme")[index]

    def has_data_scheme(self, scheme: str) -> bool:
        return scheme in matching.values_of(self._wire, "scheme")

    def add_data_authority(self, host: str, port: str | None) -> None:
        self._wire.data.append({"host": host} | ({"port": port} if port else {}))

    def count_data_authorities(self) -> int:
        return len(matching.values_of(self._wire, "host"))

    def add_data_path(self, path: str, kind: int) -> None:
        self._wire.data.append({_PATH_KINDS[kind]: path})

    def count_data_paths(self) -> int:
        return sum(len(matching.values_of(self._wire, kind)) for kind in _PATH_KINDS)

    def match(self, *args: Any) -> int:
        """(action, type, scheme, data, categories, tag) or (resolver, intent, resolves_type, tag)."""
        if isinstance(intent := args[1], Intent):
            kind = intent.resolve_type(args[0]) if args[2] else intent.get_type()
            args = (intent.get_action(), kind, None, intent.get_data_string(), intent.get_categories())
        action, kind, _, data, categories = args[:5]
        return matching.match(self._wire, action, kind, None if data is None else str(data), categories or ())


class BroadcastReceiver:
    """Of the system's broadcasts it hears only the sticky ones, as it is registered."""

    def on_receive(self, context: Any, intent: Intent) -> None: ...
