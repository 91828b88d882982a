"""Layouts that show one of their children at a time."""

from __future__ import annotations

from typing import Any

from device.content.res.values import Values
from device.os.exceptions import IllegalStateException
from device.view import xml_rules
from device.view.animation import AnimationUtils
from device.view.measure_spec import MATCH_PARENT, WRAP_CONTENT
from device.view.view import View
from device.widget.frame_layout import FrameLayout
from device.widget.xml_readers import FLAG, WHOLE, _setters


def _animation_of(source: Any, resource: Any) -> Any:
    return source if resource is None else AnimationUtils.load_animation(source, resource)


class ViewAnimator(FrameLayout):
    """Changes from one child to another with a pair of animations."""

    _android_class = "android.widget.ViewAnimator"
    _measure_all_children = _animates_first = _is_first_time = True
    _which = 0
    _in_animation: Any = None
    _out_animation: Any = None

    def set_displayed_child(self, index: int) -> None:
        count = self.get_child_count()
        self._which = 0 if index >= count else count - 1 if index < 0 else index
        had_focus, animates = self.get_focused_child() is not None, self._animates_first or not self._is_first_time
        for at, child in enumerate(self._children):
            if at == self._which:
                if animates and self._in_animation is not None:
                    child.start_animation(self._in_animation)
                self._is_first_time = False
            elif animates and self._out_animation is not None and child.get_visibility() == View.VISIBLE:
                child.start_animation(self._out_animation)
            elif child.get_animation() is self._in_animation:
                child.clear_animation()
            child.set_visibility(View.VISIBLE if at == self._which else View.GONE)
        if had_focus:
            self.request_focus(View.FOCUS_FORWARD)

    def get_displayed_child(self) -> int:
        return self._which

    def get_current_view(self) -> Any:
        return self.get_child_at(self._which)

    def show_next(self) -> None:
        self.set_displayed_child(self._which + 1)

    def show_previous(self) -> None:
        self.set_displayed_child(self._which - 1)

    def on_view_added(self, child: View) -> None:
        child.set_visibility(View.VISIBLE if len(self._children) == 1 else View.GONE)
        if len(self._children) > 1 and self.index_of_child(child) <= self._which:
            self.set_displayed_child(self._which + 1)

    def on_view_removed(self, child: View) -> None:
        left = [each for each in self._children if each is not child]
        shown = [at for at, each in enumerate(left) if each.get_visibility() == View.VISIBLE]
        self._which = shown[0] if shown else max(0, min(self._which, len(left) - 1))
        self._is_first_time |= not left
        if left:
            left[self._which].set_visibility(View.VISIBLE)

    def set_in_animation(self, animation: Any, resource: Any = None) -> None:
        """Takes an animation, or a context and a resource."""
        self._in_animation = _animation_of(animation, resource)

    def get_in_animation(self) -> Any:
        return self._in_animation

    def set_out_animation(self, animation: Any, resource: Any = None) -> None:
        self._out_animation = _animation_of(animation, resource)

    def get_out_animation(self) -> Any:
        return self._out_animation

    def set_animate_first_view(self, animates: bool) -> None:
        self._animates_first = animates

    def get_animate_first_view(self) -> bool:
        return self._animates_first

    def get_baseline(self) -> int:
        return -1 if (view := self.get_current_view()) is None else int(view.get_baseline())


class ViewFlipper(ViewAnimator):
    """Shows its next child at intervals, while it is started and can be seen."""

    _android_class = "android.widget.ViewFlipper"
    _interval_ms = 3000
    _auto_start = _is_started = _is_running = _is_seen = False

    def set_flip_interval(self, milliseconds: int) -> None:
        self._interval_ms = milliseconds

    def get_flip_interval(self) -> int:
        return self._interval_ms

    def set_auto_start(self, starts: bool) -> None:
        self._auto_start = starts

    def is_auto_start(self) -> bool:
        return self._auto_start

    def start_flipping(self) -> None:
        self._run_if(True, self._is_seen)

    def stop_flipping(self) -> None:
        self._run_if(False, self._is_seen)

    def is_flipping(self) -> bool:
        return self._is_started

    def on_attached_to_window(self) -> None:
        super().on_attached_to_window()
        if self._auto_start:
            self.start_flipping()

    def on_detached_from_window(self) -> None:
        super().on_detached_from_window()
        self._run_if(self._is_started, False)

    def on_window_visibility_changed(self, visibility: int) -> None:
        super().on_window_visibility_changed(visibility)
        self._run_if(self._is_started, visibility == View.VISIBLE)

    def _run_if(self, is_started: bool, is_seen: bool) -> None:
        self._is_started, self._is_seen = is_started, is_seen
        if self._is_running != (is_started and is_seen):
            self._is_running = not self._is_running
            self.remove_callbacks(self._flip)
            if self._is_running:
                self.post_delayed(self._flip, self._interval_ms)

    def _flip(self) -> None:
        if self._is_running:
            self.show_next()
            self.post_delayed(self._flip, self._interval_ms)


class ViewSwitcher(ViewAnimator):
    """Has two children, which a factory may make."""

    _android_class = "android.widget.ViewSwitcher"

    def _check_new_child(self, child: View, index: int) -> None:
        if len(self._children) >= 2:
            raise IllegalStateException("Can't add more than 2 views to a ViewSwitcher")
        super()._check_new_child(child, index)

    def get_next_view(self) -> Any:
        return self.get_child_at(int(self._which == 0))

    def set_factory(self, make_view: Any) -> None:
        for _ in range(2):
            child = make_view()
            self.add_view(child, child.get_layout_params() or self.LayoutParams(MATCH_PARENT, WRAP_CONTENT))

    def reset(self) -> None:
        self._is_first_time = True
        for child in self._children:
            child.set_visibility(View.GONE)


class TextSwitcher(ViewSwitcher):
    """Changes between two TextViews."""

    _android_class = "android.widget.TextSwitcher"

    def set_text(self, text: Any) -> None:
        self.get_next_view().set_text(text)
        self.show_next()

    def set_current_text(self, text: Any) -> None:
        self.get_current_view().set_text(text)


class ImageSwitcher(ViewSwitcher):
    """Changes between two ImageViews."""

    _android_class = "android.widget.ImageSwitcher"

    def set_image_drawable(self, drawable: Any) -> None:
        self.get_next_view().set_image_drawable(drawable)
        self.show_next()

    def set_image_resource(self, resource: Any) -> None:
        self.get_next_view().set_image_resource(resource)
        self.show_next()


xml_rules.register(
    {
        ViewAnimator: {
            "inAnimation": (Values.resource_id, lambda view, resource: view.set_in_animation(view._context, resource)),
            "outAnimation": (
                Values.resource_id,
                lambda view, resource: view.set_out_animation(view._context, resource),
            ),
            **_setters(ViewAnimator, FLAG, "animateFirstView"),
        },
        ViewFlipper: _setters(ViewFlipper, WHOLE, "flipInterval") | _setters(ViewFlipper, FLAG, "autoStart"),
    }
)
