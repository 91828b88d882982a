"""Builds views from a layout file."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from device.os.exceptions import RuntimeException

if TYPE_CHECKING:
    from device.view.view_group import ViewGroup


class InflateException(RuntimeException, java="android.view."): ...


class LayoutInflater:
    def __init__(self, context: Any) -> None:
        self._context = context

    @staticmethod
    def from_context(context: Any) -> LayoutInflater:
        """Android's LayoutInflater.from, whose name is a keyword in Python."""
        return LayoutInflater(context)

    from_ = from_context

    def get_context(self) -> Any:
        return self._context

    def clone_in_context(self, context: Any) -> LayoutInflater:
        return LayoutInflater(context)

    def inflate(self, layout: str, root: ViewGroup | None = None, attach_to_root: bool | None = None) -> Any:
        """Returns `root` if the views were added to it, which is the default when there is one, else the top view.

        With no `root`, the top element's layout_* attributes are dropped, as on Android.
        """
        # Apps that build their views in code never pay for importing the attribute tables.
        from device.view.inflation import Inflation

        return Inflation(self._context).run(layout, root, root is not None and attach_to_root is not False)
