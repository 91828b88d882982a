"""Builds views from a layout file."""

from __future__ import annotations

from collections.abc import Callable
from typing import TYPE_CHECKING, Any

from device.os.exceptions import RuntimeException
from device.os.provided import Provided

if TYPE_CHECKING:
    from device.view.view_group import ViewGroup

# inflate(context, layout, root, attach) makes widgets, so it lives on their floor.
INFLATE: Provided[Callable[[Any, str, ViewGroup | None, bool], Any]] = Provided("device.widget")


class InflateException(RuntimeException, java="android.view."):
    """A layout file cannot be made into views."""


class LayoutInflater:
    """Builds the views of a layout file, with the resources and the theme of its context."""

    SERVICE_NAME = "layout_inflater"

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
        return INFLATE.get()(self._context, layout, root, root is not None and attach_to_root is not False)
