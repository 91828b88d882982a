"""ContentProvider, and the ContentResolver through which an app reaches its own."""

from __future__ import annotations

from importlib import import_module
from typing import Any

from device.os import Bundle, IllegalArgumentException
from device.os.binding import ignored, java
from device.os.exceptions import IllegalStateException
from device.os.unsupported import stop_unsupported

# A phone has providers for these, so an app may count on an answer.
_OF_A_PHONE = ("media", "settings", "call_log", "contacts", "sms", "mms", "downloads", "telephony", "user_dictionary")
_SELECTION, _ARGUMENTS, _ORDER = (
    f"android:query-arg-sql-{name}" for name in ("selection", "selection-args", "sort-order")
)


class ContentProvider:
    """Those of the manifest are made as the process starts: after the Application, and before its on_create."""

    _provider_context: Any = None

    def attach_info(self, context: Any, info: Any) -> None:
        if self._provider_context is None:
            self._provider_context = context
            self.on_create()

    def on_create(self) -> bool:
        return False

    def get_context(self) -> Any:
        return self._provider_context

    def require_context(self) -> Any:
        if self._provider_context is None:
            raise IllegalStateException("Cannot find context from the provider.")
        return self._provider_context

    def get_calling_package(self) -> Any:
        return self.require_context().get_package_name()

    @java("query(Uri,String[],String,String[],String,CancellationSignal)")
    def _query_with_signal(self: Any, *args: Any) -> Any:
        return self.query(*args[:5])

    @java("query(Uri,String[],Bundle,CancellationSignal)")
    def _query_with_bundle(self: Any, uri: Any, columns: Any, options: Bundle | None, signal: Any) -> Any:
        selection, arguments, order = ((options or Bundle()).get(key) for key in (_SELECTION, _ARGUMENTS, _ORDER))
        return self._query_with_signal(uri, columns, selection, arguments, order, signal)

    def bulk_insert(self: Any, uri: Any, rows: list[Any]) -> int:
        for row in rows:
            self.insert(uri, row)
        return len(rows)

    def call(self, *args: Any) -> Bundle | None:
        """([authority,] method, argument, extras)."""
        return self.call(*args[1:]) if len(args) == 4 else None

    def on_configuration_changed(self, configuration: Any) -> None: ...
    def on_low_memory(self) -> None: ...
    def on_trim_memory(self, level: int) -> None: ...
    def shutdown(self) -> None: ...


class SearchRecentSuggestionsProvider(ContentProvider):
    """It starts with its app. Only the search dialog would read it, and that is unsupported."""

    setup_suggestions = ignored("nothing can ask for the suggestions")

    def on_create(self) -> bool:
        return True


class ContentResolver:
    """Calls a provider of the app directly, as Android does within one process. Others' providers are out of reach."""

    def __init__(self) -> None:
        self._providers: dict[str, Any] = {}  # by authority; a provider, or a function that starts one
        self._observers: list[tuple[Any, bool, Any]] = []

    def _provider(self, uri: Any, complaint: str = "") -> Any:
        authority = uri if isinstance(uri, str) else uri.get_authority() if uri.get_scheme() == "content" else None
        found = self._providers.get(authority or "")
        if found is None and authority and (authority in _OF_A_PHONE or authority.startswith("com.android.")):
            stop_unsupported(f"content://{authority}", "a phone has this provider, and this device has none")
        if found is None and complaint:
            raise IllegalArgumentException(f"{complaint} {uri}")
        return found if found is None or isinstance(found, ContentProvider) else found()

    def query(self, uri: Any, columns: Any, *rest: Any) -> Any:
        provider = self._provider(uri)
        if provider is None:
            return None
        return (
            provider._query_with_bundle(uri, columns, *rest)
            if len(rest) == 2
            else provider.query(uri, columns, *rest[:3])
        )

    def get_type(self, uri: Any) -> Any:
        provider = self._provider(uri)
        return None if provider is None else provider.get_type(uri)

    def insert(self, uri: Any, values: Any) -> Any:
        return self._provider(uri, "Unknown URL").insert(uri, values)

    def bulk_insert(self, uri: Any, rows: Any) -> int:
        return int(self._provider(uri, "Unknown URL").bulk_insert(uri, rows))

    def update(self, uri: Any, values: Any, selection: str | None, arguments: Any) -> int:
        return int(self._provider(uri, "Unknown URI").update(uri, values, selection, arguments))

    def delete(self, uri: Any, selection: str | None, arguments: Any) -> int:
        return int(self._provider(uri, "Unknown URL").delete(uri, selection, arguments))

    def call(self, target: Any, method: str, argument: str | None, extras: Bundle | None) -> Any:
        authority = target if isinstance(target, str) else target.get_authority()
        return self._provider(authority, "Unknown authority").call(method, argument, extras)

    def open_input_stream(self, uri: Any) -> Any:
        return self._open("FileInputStream", uri)

    def open_output_stream(self, uri: Any, mode: str = "w") -> Any:
        return self._open("FileOutputStream", uri, "a" in mode)

    def _open(self, stream: str, uri: Any, *options: Any) -> Any:
        io = import_module("device.java.io")
        if uri.get_scheme() == "file":
            return getattr(io, stream)(uri.get_path(), *options)
        if uri.get_scheme() == "android.resource" or self._provider(uri) is not None:
            stop_unsupported("android.content.ContentResolver's streams", "only those of a file: URI are")
        raise io.FileNotFoundException(f"No content provider: {uri}")

    def register_content_observer(self, uri: Any, for_descendants: bool, observer: Any) -> None:
        self._observers.append((uri, for_descendants, observer))

    def unregister_content_observer(self, observer: Any) -> None:
        self._observers = [each for each in self._observers if each[2] is not observer]

    def notify_change(self, uri: Any, source: Any, flags: Any = 0) -> None:
        """Tells the observers of the URI, of all below it, and of those above it that watch their descendants."""
        changed = [uri.get_authority(), *uri.get_path_segments()]
        for watched_uri, for_descendants, observer in list(self._observers):
            watched = [watched_uri.get_authority(), *watched_uri.get_path_segments()]
            is_told = watched[: len(changed)] == changed or (for_descendants and changed[: len(watched)] == watched)
            if is_told and (observer is not source or observer.deliver_self_notifications()):
                observer.dispatch_change(observer is source, uri)

    take_persistable_uri_permission = release_persistable_uri_permission = ignored("no URI needs a permission here")
