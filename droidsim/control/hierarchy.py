"""The views on screen, asked of the apps that own them. All of it runs on a thread of the shell."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

from device.aidl.layout_params import LayoutParams
from device.aidl.window import IWindowManager, WindowInfo
from device.os import DeadObjectException
from droidsim.base.results import Element
from droidsim.control.link import Answer

_WITHOUT_VIEWS = (LayoutParams.TYPE_WALLPAPER, LayoutParams.TYPE_STATUS_BAR, LayoutParams.TYPE_NAVIGATION_BAR)
_MAX_LISTED = 20


def _element(node: dict[str, Any], window: WindowInfo) -> Element:
    children = tuple(_element(child, window) for child in node.pop("children"))
    left, top, right, bottom = node.pop("bounds")
    bounds = (left, top, right, bottom)
    return Element(
        node.pop("class"), bounds=bounds, package=window.package, window=window.title, children=children, **node
    )


def window_trees(timeout_ms: float, display: int = 0) -> list[tuple[WindowInfo, Element]]:
    """Each visible window with its top view, front first. A window whose process does not answer is left out."""
    asked = []
    for window in IWindowManager.get().list_windows(True):
        own_bar = window.type in _WITHOUT_VIEWS and window.package == "com.android.systemui"
        if window.client is not None and window.display == display and not own_bar:
            answer = Answer()
            try:
                window.client.dump_views(answer)
            except DeadObjectException:
                continue
            asked.append((window, answer))
    return [(window, _element(node, window)) for window, answer in asked if (node := answer.wait(timeout_ms))]


def matches(element: Element, text: str | None, view_id: str | None) -> bool:
    shown = (element.text or element.hint, element.content_desc)
    return (text is None or text in shown) and (view_id is None or view_id in (element.id, element.resource_id))


def describe_screen(roots: Iterable[Element]) -> str:
    """For an error message: what there was to see."""
    parts = []
    for root in roots:
        labels = [
            f"{text!r}" + (f" (id {view.id})" if view.id and ":" not in view.id else "") if text else f"id {view.id}"
            for view in root.walk()
            if (text := (view.text or view.hint or view.content_desc)[:60]) or (view.id and ":" not in view.id)
        ]
        more = f" and {len(labels) - _MAX_LISTED} more" if len(labels) > _MAX_LISTED else ""
        parts.append(f"{root.window}: {', '.join(labels[:_MAX_LISTED]) or 'no text'}{more}")
    return "On screen: " + ("; ".join(parts) or "no window with views") + "."
