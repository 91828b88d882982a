# mypy: disable-error-code="misc"
"""A view's identity, its place in the tree, and the state that several parts share."""

from __future__ import annotations

import operator
from collections.abc import Iterator
from typing import TYPE_CHECKING, Any

from device.content.res.failures import NotFoundException
from device.content.res.framework import ids
from device.content.res.values import canonical
from device.graphics import state
from device.java import objects
from device.os.binding import in_apk
from device.os.exceptions import IllegalArgumentException, RuntimeException
from device.view.stored import stored

if TYPE_CHECKING:
    from device.content.res.resources import Resources
    from device.view.attach_info import AttachInfo
    from device.view.view import View
    from device.view.view_group import ViewGroup

VISIBLE, INVISIBLE, GONE = 0, 4, 8
NO_ID = -1
ViewId = str | int
_ANDROID_IDS = 0x0102


def plain_id(view_id: ViewId) -> ViewId:
    """ "@+id/title" is "title", and "@android:id/content" is "android:id/content", as is its number."""
    if isinstance(view_id, int) and view_id >> 16 == _ANDROID_IDS:
        view_id = canonical(view_id)
    if isinstance(view_id, str) and view_id.startswith("@"):
        return view_id.lstrip("@+").removeprefix("id/")
    return view_id


class ViewCore:
    """The base of View's parts: the id, the parent, the visibility and the drawable state."""

    VISIBLE = VISIBLE
    INVISIBLE = INVISIBLE
    GONE = GONE
    NO_ID = NO_ID

    _context: Any
    _density: float
    _parent: Any = None  # a ViewGroup, or the window's ViewRoot
    _group: ViewGroup | None = None  # the parent, if it is a view
    _children: tuple[View, ...] = ()  # replaced on each change, so callbacks may change it during a walk
    _attach_info: AttachInfo | None = None
    _id: ViewId = NO_ID
    _tags: dict[Any, Any] | None = None
    _content_description: Any = None
    _visibility = VISIBLE
    _state = state.ENABLED
    _stale = True  # the display list must be recorded again
    _invalidate_sent = False  # invalidate() has reached the ViewRoot since the last draw
    _layout_requested = False
    _laid_out = False
    _focusable: bool | None = None  # None follows `_clickable`, as FOCUSABLE_AUTO does
    _clickable = False
    _is_apps = False  # the class is an app's, so it may override hooks that the framework's own classes leave alone
    _transient_states = 0

    def __init_subclass__(cls, **options: Any) -> None:
        super().__init_subclass__(**options)
        cls._is_apps = not cls.__module__.startswith(("device.view.", "device.widget.", "device.apps."))

    def _is_apks(self) -> bool:
        """Whether short overloads must go through the full one, which is what a Java class overrides."""
        return self._is_apps and in_apk()

    def _dp(self, dp: float) -> int:
        return int(dp * self._density + 0.5)

    def get_context(self) -> Any:
        return self._context

    def get_resources(self) -> Resources:
        return self._context.get_resources()  # type: ignore[no-any-return]

    def get_parent(self) -> Any:
        return self._parent

    def assign_parent(self, parent: Any) -> None:
        if parent is not None and self._parent is not None:
            raise RuntimeException(f"view {self} being added, but it already has a parent")
        self._parent = parent
        self._group = parent if isinstance(parent, ViewCore) else None  # type: ignore[assignment]

    def get_root_view(self: View) -> View:
        view = self
        while view._group is not None:
            view = view._group
        return view

    def walk(self: View) -> Iterator[View]:
        """This view and all below it, each before its children."""
        pending = [self]
        while pending:
            view = pending.pop()
            yield view
            pending += view._children[::-1]

    def set_id(self, view_id: ViewId) -> None:
        self._id = plain_id(view_id)

    def get_id(self) -> ViewId:
        """In an APK it is a number."""
        return self._public_id(self._id)

    def _public_id(self, view_id: ViewId) -> ViewId:
        if isinstance(view_id, str) and view_id.startswith("android:") and self.get_resources()._is_numbered:
            return ids.number_of(view_id.removeprefix("android:")) or NO_ID
        return view_id

    def _id_name(self) -> str:
        """The id as dumps give it. In an APK, a number that names no resource gives nothing."""
        if isinstance(self._id, str) or self._id == NO_ID or not self.get_resources()._is_numbered:
            return "" if self._id == NO_ID else str(self._id)
        try:
            return self.get_resources().get_resource_entry_name(self._id)
        except NotFoundException:
            return ""

    def find_view_by_id(self: View, view_id: ViewId) -> Any:
        wanted = plain_id(view_id)
        return None if wanted == NO_ID else next((view for view in self.walk() if view._id == wanted), None)

    def require_view_by_id(self: View, view_id: ViewId) -> Any:
        view = self.find_view_by_id(view_id)
        if view is None:
            raise IllegalArgumentException("ID does not reference a View inside this View")
        return view

    def set_tag(self, *key_and_tag: Any) -> None:
        """(tag) or (key, tag)"""
        key, tag = key_and_tag if len(key_and_tag) == 2 else (None, *key_and_tag)
        if isinstance(key, int) and key >> 24 & 0xFF < 2 and in_apk():
            raise IllegalArgumentException("The key must be an application-specific resource id.")
        self._tags = {**(self._tags or {}), key: tag}

    def get_tag(self, key: Any = None) -> Any:
        return None if self._tags is None else self._tags.get(key)

    def find_view_with_tag(self: View, tag: Any) -> Any:
        same = objects.equals if in_apk() else operator.eq
        return None if tag is None else next((view for view in self.walk() if same(tag, view.get_tag())), None)

    def set_has_transient_state(self, has_state: bool) -> None:
        """Calls are counted: a list must not recycle the view until each True has had its False."""
        self._transient_states = max(0, self._transient_states + (1 if has_state else -1))

    def has_transient_state(self: View) -> bool:
        return any(view._transient_states for view in self.walk())

    get_transition_name, set_transition_name = stored("transition_name")  # only transitions read it

    def set_content_description(self, description: Any) -> None:
        self._content_description = description

    def get_content_description(self) -> Any:
        return self._content_description

    def get_visibility(self) -> int:
        return self._visibility

    def set_visibility(self: View, visibility: int) -> None:
        if isinstance(visibility, bool) or visibility not in (VISIBLE, INVISIBLE, GONE):
            if not in_apk():
                raise IllegalArgumentException(f"Visibility is View.VISIBLE, INVISIBLE or GONE, not {visibility!r}")
            visibility = (VISIBLE, INVISIBLE, GONE, INVISIBLE)[visibility >> 2 & 3]  # Android reads only these bits
        old, self._visibility = self._visibility, visibility
        if old == visibility:
            return
        if GONE in (old, visibility):
            self.request_layout()
        # A window's top view is made invisible on its way in and out, and the focus inside it must last.
        if self.has_focus() and (visibility == GONE or (visibility == INVISIBLE and self._group is not None)):
            self.clear_focus()
        if self._group is not None:
            self._group._stale = True
            if self._group._transition is not None:
                self._group._on_child_visibility_changed(self, old)
        self._damage()
        if self._attach_info is not None:
            self.dispatch_visibility_changed(self, visibility)
            shown = self._attach_info.window_visibility == VISIBLE and (self._group is None or self._group.is_shown())
            if shown and VISIBLE in (old, visibility) and self._attach_info.aggregates_visibility:
                self._aggregate_visibility(visibility == VISIBLE)
        if self._attach_info is not None and any(v._keep_screen_on or v._system_ui_visibility for v in self.walk()):
            self._attach_info.root.recompute_view_attributes()

    def set_transition_visibility(self: View, visibility: int) -> None:
        """Changes what is drawn, and tells nobody."""
        self._visibility = visibility
        if self._group is not None:
            self._group.invalidate()

    def is_shown(self: View) -> bool:
        view = self
        while view._visibility == VISIBLE and view._group is not None:
            view = view._group
        return view._visibility == VISIBLE and view._parent is not None

    def _set_state(self: View, bit: int, on: bool) -> bool:
        """Returns whether that changed anything."""
        old = self._state
        self._state = old | bit if on else old & ~bit
        if self._state != old:
            self.refresh_drawable_state()
        return self._state != old

    def is_enabled(self) -> bool:
        return bool(self._state & state.ENABLED)

    def set_enabled(self: View, enabled: bool) -> None:
        if self._set_state(state.ENABLED, enabled):
            if not enabled:
                if self.is_focused():
                    self.clear_focus()
                self.cancel_pending_input_events()
            self.invalidate()

    def is_selected(self) -> bool:
        return bool(self._state & state.SELECTED)

    def set_selected(self: View, selected: bool) -> None:
        if self._set_state(state.SELECTED, selected):
            self.invalidate()
            self.dispatch_set_selected(selected)

    def dispatch_set_selected(self, selected: bool) -> None:
        for child in self._children:
            child.set_selected(selected)

    def is_activated(self) -> bool:
        return bool(self._state & state.ACTIVATED)

    def set_activated(self: View, activated: bool) -> None:
        if self._set_state(state.ACTIVATED, activated):
            self.invalidate()
            self.dispatch_set_activated(activated)

    def dispatch_set_activated(self, activated: bool) -> None:
        for child in self._children:
            child.set_activated(activated)

    def is_pressed(self) -> bool:
        return bool(self._state & state.PRESSED)

    def set_pressed(self: View, pressed: bool) -> None:
        self._set_state(state.PRESSED, pressed)
        self.dispatch_set_pressed(pressed)

    def dispatch_set_pressed(self, pressed: bool) -> None:
        for child in self._children:
            if not pressed or not (child._clickable or child._long_clickable):
                child.set_pressed(pressed)
