"""Filter, which narrows an adapter's items on a thread of its own."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from typing import Any

from device.java.objects import to_string
from device.os import Handler, HandlerThread
from device.util import Log

_IDLE_MS = 3000


class Filter:
    """A subclass gives perform_filtering, which runs on the thread "Filter", and publish_results."""

    class FilterResults:
        """What perform_filtering found."""

        values: Any = None
        count = 0

    def __init__(self) -> None:
        self._results_handler = Handler()
        self._worker: Handler | None = None

    def filter(self, constraint: Any, listener: Callable[[int], object] | None = None) -> None:
        """A request that has not yet started is dropped. `listener` hears the count, after the results."""
        if self._worker is None:
            (thread := HandlerThread("Filter")).start()
            self._worker = Handler(thread.get_looper())
        self._worker.remove_callbacks_and_messages(None)
        text = None if constraint is None else to_string(constraint)
        self._worker.post(partial(self._work, self._worker, text, listener))

    def _work(self: Any, worker: Handler, constraint: str | None, listener: Callable[[int], object] | None) -> None:
        try:
            results = self.perform_filtering(constraint)
        except Exception as error:
            results = Filter.FilterResults()
            Log.w("Filter", f"An exception occured during performFiltering()!\n{error}")
        self._results_handler.post(partial(self._publish, constraint, results, listener))
        worker.post_delayed(partial(self._retire, worker), _IDLE_MS)

    def _publish(self: Any, constraint: str | None, results: Any, listener: Callable[[int], object] | None) -> None:
        self.publish_results(constraint, results)
        if listener is not None:
            listener(-1 if results is None else results.count)

    def _retire(self, worker: Handler) -> None:
        self._worker = None
        worker.get_looper().quit()

    def convert_result_to_string(self, value: Any) -> Any:
        return "" if value is None else to_string(value)


class PrefixFilter(Filter):
    """Keeps the items that have a text, or a word of one, that starts with the constraint in either case."""

    def __init__(self, items: Callable[[], Any], texts: Callable[[Any], Any], show: Callable[[Any], None]) -> None:
        super().__init__()
        self._all_items, self._texts_of, self._show = items, texts, show

    def perform_filtering(self, constraint: str | None) -> Filter.FilterResults:
        prefix, results = (constraint or "").lower(), Filter.FilterResults()

        def matches(item: Any) -> bool:
            texts = (to_string(text).lower() for text in self._texts_of(item))
            return any(part.startswith(prefix) for text in texts for part in (text, *text.split(" ")))

        results.values = [item for item in list(self._all_items()) if not prefix or matches(item)]
        results.count = len(results.values)
        return results

    def publish_results(self, constraint: str | None, results: Filter.FilterResults) -> None:
        self._show(results.values)
