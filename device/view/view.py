"""android.view.View, put together from its parts, with its saved state and its descriptions of itself.

Each part, from view_core to view_window, is a mixin whose methods take the whole `View` as `self`. mypy's complaint
about that is the "misc" that those files turn off. State is class-level defaults, so a new view stores almost nothing.
It is all underscore-prefixed, so an app's subclass may use any plain name.
"""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from device.aidl.scene import Box
from device.content.res.table import Attr, ResId
from device.graphics import affine, state
from device.graphics.canvas import printable
from device.graphics.geometry import Rect
from device.java.objects import to_string
from device.os.binding import in_apk
from device.os.bundle import Bundle
from device.os.exceptions import NullPointerException
from device.os.runtime import identity_hash, process_local
from device.view.layout_inflater import LayoutInflater
from device.view.saved_state import AbsSavedState, BaseSavedState
from device.view.styling import style_view
from device.view.view_accessibility import ViewAccessibility
from device.view.view_core import NO_ID, VISIBLE
from device.view.view_direction import ViewDirection
from device.view.view_drawables import ViewDrawables
from device.view.view_drawing import ViewDrawing
from device.view.view_focus import ViewFocus
from device.view.view_input import ViewInput
from device.view.view_insets import ViewInsets
from device.view.view_layout import ViewLayout
from device.view.view_scrolling import ViewScrolling
from device.view.view_transform import ViewTransform
from device.view.view_unmodelled import ViewUnmodelled
from device.view.view_window import ViewWindow

if TYPE_CHECKING:
    from device.content.res.theme import Palette


class _ViewIds:
    last = 0


class View(
    ViewLayout,
    ViewDirection,
    ViewTransform,
    ViewScrolling,
    ViewDrawing,
    ViewDrawables,
    ViewInput,
    ViewFocus,
    ViewWindow,
    ViewInsets,
    ViewAccessibility,
    ViewUnmodelled,
):
    """A rectangle of a window that is measured, laid out and drawn, and takes input. The base of every widget."""

    BaseSavedState = BaseSavedState

    _android_class = "android.view.View"  # what uiautomator reports, for an app's subclasses too
    _is_placeholder = False  # stands for a class in a layout file that is unknown
    _save_enabled = _saved_by_parent = True
    _identity: int | None = None

    _default_style: Attr = 0  # the theme's attribute that names this widget's style, such as "buttonStyle"

    def __init__(self, context: Any, attrs: Any = None, *default_style: Any) -> None:
        """`default_style` is Android's defStyleAttr and defStyleRes."""
        if context is None:
            raise NullPointerException(
                "Attempt to invoke virtual method 'android.content.res.Resources "
                "android.content.Context.getResources()' on a null object reference"
            )
        self._context = context
        resources = context.get_resources()
        self._density = resources._metrics.density
        if not resources._is_numbered:
            self._apply_default_style()
            if attrs is not None:
                attrs.apply_to(self)
            return
        self._clear_style()
        if attrs is not None or default_style or self._default_style:
            style_view(self, attrs, *(*(default_style or (self._default_style,)), 0)[:2])

    def _apply_default_style(self) -> None:
        """In a Python app, a widget takes its look from the theme's colours here, before any XML attributes apply."""

    def _clear_style(self) -> None:
        """In an APK all of a widget's look comes from styles. Here it drops what its class has by default."""

    def _palette(self) -> Palette:
        return self._context.get_theme().get_palette()  # type: ignore[no-any-return]

    @staticmethod
    def inflate(context: Any, layout: ResId, root: Any = None) -> Any:
        return LayoutInflater.from_context(context).inflate(layout, root)

    @staticmethod
    def generate_view_id() -> int:
        counter = process_local(_ViewIds)
        counter.last += 1
        return counter.last

    def on_finish_inflate(self) -> None:
        """A hook for subclasses: the children in the layout file have been added."""

    def bring_to_front(self) -> None:
        if self._group is not None:
            self._group.bring_child_to_front(self)

    def set_save_enabled(self, enabled: bool) -> None:
        self._save_enabled = enabled

    def is_save_enabled(self) -> bool:
        return self._save_enabled

    def set_save_from_parent_enabled(self, enabled: bool) -> None:
        self._saved_by_parent = enabled

    def is_save_from_parent_enabled(self) -> bool:
        return self._saved_by_parent

    def on_save_instance_state(self) -> Any:
        """Plain data to keep across recreation, or None. Only a view with an id is asked."""
        return AbsSavedState.EMPTY_STATE if self._is_apks() else None

    def _saved_fields(self, **fields: Any) -> Any:
        """A widget's state. Java needs a Parcelable, and a subclass there needs one even if it is empty."""
        return Bundle(fields) if in_apk() and (fields or self._is_apps) else fields or None

    def on_restore_instance_state(self, saved: Any) -> None:
        """Gets what on_save_instance_state returned."""

    def save_hierarchy_state(self, container: Any) -> None:
        """Takes a dict or a SparseArray. Views that share an id overwrite each other, as on Android."""
        self.dispatch_save_instance_state(container)

    def restore_hierarchy_state(self, container: Any) -> None:
        self.dispatch_restore_instance_state(container)

    def dispatch_save_instance_state(self, container: Any) -> None:
        self._save_own_state(container)
        for child in self._children:
            if child._saved_by_parent:
                child.dispatch_save_instance_state(container)

    def dispatch_restore_instance_state(self, container: Any) -> None:
        self._restore_own_state(container)
        for child in self._children:
            if child._saved_by_parent:
                child.dispatch_restore_instance_state(container)

    def _save_own_state(self, container: Any) -> None:
        if self._id != NO_ID and self._save_enabled and (saved := self.on_save_instance_state()) is not None:
            if isinstance(container, dict):
                container[str(self._id)] = saved
            else:
                container.put(self._public_id(self._id), saved)

    def _restore_own_state(self, container: Any) -> None:
        key = str(self._id) if isinstance(container, dict) else self._public_id(self._id)
        if self._id != NO_ID and (saved := container.get(key)) is not None:
            self.on_restore_instance_state(saved)

    def get_accessibility_class_name(self) -> str:
        return self._android_class

    def dump_node(self) -> dict[str, Any]:
        """This view and those shown below it, with uiautomator's fields."""
        to_screen = self._to_screen()
        return self._dump(to_screen, self._screen_box(to_screen))

    def _dump(self, to_screen: affine.Affine, bounds: Box) -> dict[str, Any]:
        children = []
        for child in self._children:
            if child._visibility == VISIBLE and child._alpha > 0:
                child_to_screen = affine.multiply(to_screen, child._to_parent())
                box = Rect(*child._screen_box(child_to_screen))
                if box.intersect(bounds) and not box.is_empty():
                    children.append(child._dump(child_to_screen, (box.left, box.top, box.right, box.bottom)))
        return {
            "class": self.get_accessibility_class_name(),
            "text": "",
            "hint": "",
            "id": self._id_name(),
            "content_desc": printable(to_string(self._content_description or "")),
            "checkable": False,
            "checked": bool(self._state & state.CHECKED),
            "clickable": bool(self._clickable),
            "enabled": self.is_enabled(),
            "focusable": bool(self.is_focusable()),
            "focused": self.is_focused(),
            "scrollable": any(self.can_scroll_vertically(way) or self.can_scroll_horizontally(way) for way in (-1, 1)),
            "long_clickable": bool(self._long_clickable),
            "password": False,
            "selected": self.is_selected(),
            "bounds": list(bounds),
            "children": children,
        } | self._dump_fields()

    def _dump_fields(self) -> dict[str, Any]:
        """The fields of dump_node that a widget fills in itself."""
        return {}

    def _java_name(self) -> str:
        cls = type(self)
        if cls.__module__.startswith(("device.view.", "device.widget.")):
            return f"android.{cls.__module__.split('.')[1]}.{cls.__name__}"
        return f"{self._context.get_package_name()}.{cls.__name__}"

    def __repr__(self) -> str:
        """View.toString, with the flags that are modelled."""
        if self._identity is None:
            self._identity = identity_hash()
        own: tuple[bool, ...] = (self.is_focusable(), self.is_enabled(), not self._will_not_draw, False, False)
        own += (self._clickable, self._long_clickable, False)
        now: tuple[bool, ...] = (
            self._group is None and self._parent is not None,
            self.is_focused(),
            self.is_selected(),
        )
        now += (self.is_pressed(), False, self.is_activated(), self._stale, self._invalidate_sent)
        flags = "VIG"[self._visibility // 4] + _letters("FEDHVCLX", own) + " " + _letters("RFSPHAID", now)
        number, name = self.get_id(), self._id_name()
        name = f" app:id/{name}" if name and not name.isdigit() else ""
        name = f" #{number & 0xFFFFFFFF:x}{name}" if isinstance(number, int) and number != NO_ID else name
        frame = f"{self._left},{self._top}-{self._right},{self._bottom}"
        return f"{self._java_name()}{{{self._identity:x} {flags} {frame}{name.replace('app:id/android:', 'android:')}}}"


def _letters(letters: str, flags: tuple[bool, ...]) -> str:
    return "".join(letter if on else "." for letter, on in zip(letters, flags, strict=True))
