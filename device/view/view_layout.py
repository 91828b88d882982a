# mypy: disable-error-code="misc"
"""Measuring a view and giving it its frame."""

from __future__ import annotations

from collections.abc import Callable
from typing import TYPE_CHECKING, Any

from device.aidl.scene import Box
from device.os.exceptions import IllegalStateException, NullPointerException
from device.util.log import Log
from device.view import measure_spec
from device.view.measure_spec import EXACTLY, MEASURED_SIZE_MASK, MODE_MASK, SIZE_MASK, TOO_SMALL
from device.view.view_core import GONE, VISIBLE, ViewCore
from device.view.view_tree_observer import without

if TYPE_CHECKING:
    from device.view.view import View

# Android never reuses the size of a view that has requested layout, so nested RelativeLayouts or weights take
# exponential time. Past this many measures the size is reused, so that a deep layout cannot hang a run.
MAX_FORCED_MEASURES = 16


class ViewLayout(ViewCore):
    """The part of View that measures it and lays it out."""

    MeasureSpec = measure_spec.MeasureSpec
    MEASURED_SIZE_MASK = MEASURED_SIZE_MASK
    MEASURED_STATE_MASK = ~MEASURED_SIZE_MASK
    MEASURED_STATE_TOO_SMALL = TOO_SMALL
    MEASURED_HEIGHT_STATE_SHIFT = 16

    _left = _top = _right = _bottom = 0
    _padding: Box = (0, 0, 0, 0)
    _padding_relative = False
    _minimum_width = _minimum_height = 0
    _layout_params: Any = None
    _measured_width = _measured_height = 0
    _measured_state = 0  # as get_measured_state returns it
    _dimension_set = False
    _specs: tuple[int, int] | None = None  # those of the last measure
    _measure_cache: dict[tuple[int, int], tuple[int, int, int]] | None = None
    _measure_owed = False  # the size came from the cache, so on_measure must still run before layout
    _forced_measures = 0
    _layout_required = False
    _in_layout_requests: list[View] | None = None  # on a window's top view, while it is being laid out
    _layout_listeners: tuple[Callable[..., Any], ...] = ()

    def get_left(self) -> int:
        return self._left

    def get_top(self) -> int:
        return self._top

    def get_right(self) -> int:
        return self._right

    def get_bottom(self) -> int:
        return self._bottom

    def get_width(self) -> int:
        return self._right - self._left

    def get_height(self) -> int:
        return self._bottom - self._top

    def get_baseline(self) -> int:
        return -1

    def get_layout_params(self) -> Any:
        return self._layout_params

    def set_layout_params(self: View, params: Any) -> None:
        if params is None:
            raise NullPointerException("Layout parameters cannot be null")
        group = self._group
        # Python apps may give any kind of params. Java's would have to be of the parent's kind already.
        self._layout_params = params if group is None or group._is_apks() else group._own_params(params)
        self._resolve_layout_params()
        self.request_layout()

    def set_padding(self: View, left: int, top: int, right: int, bottom: int) -> None:
        if self._padding_relative:
            self._padding_relative = False
        self._set_padding(left, top, right, bottom)

    def _set_padding(self: View, left: int, top: int, right: int, bottom: int) -> None:
        padding = (int(left), int(top), int(right), int(bottom))
        if padding != self._padding:
            self._padding = padding
            self.request_layout()

    def get_padding_left(self) -> int:
        return self._padding[0]

    def get_padding_top(self) -> int:
        return self._padding[1]

    def get_padding_right(self) -> int:
        return self._padding[2]

    def get_padding_bottom(self) -> int:
        return self._padding[3]

    def set_minimum_width(self: View, width: int) -> None:
        self._minimum_width = int(width)
        self.request_layout()

    def set_minimum_height(self: View, height: int) -> None:
        self._minimum_height = int(height)
        self.request_layout()

    def get_minimum_width(self) -> int:
        return self._minimum_width

    def get_minimum_height(self) -> int:
        return self._minimum_height

    def get_suggested_minimum_width(self: View) -> int:
        background = self._background
        return self._minimum_width if background is None else max(self._minimum_width, background.get_minimum_width())

    def get_suggested_minimum_height(self: View) -> int:
        background = self._background
        if background is None:
            return self._minimum_height
        return max(self._minimum_height, background.get_minimum_height())

    def is_layout_requested(self) -> bool:
        return self._layout_requested

    def is_laid_out(self) -> bool:
        return self._laid_out

    def is_in_layout(self: View) -> bool:
        return self.get_root_view()._in_layout_requests is not None

    def force_layout(self) -> None:
        self._forget_measures()
        self._layout_requested = self._stale = True

    def request_layout(self: View) -> None:
        self._layout_requested = self._stale = True
        top = self
        top._forget_measures()
        while top._group is not None:
            top = top._group
            top._forget_measures()
        if (requests := top._in_layout_requests) is not None:
            if self._group is not None and not self._group._layout_requested:
                count = len(requests)
                self._group.request_layout()
                del requests[count:]  # the ancestors only passed this view's request on
            requests.append(self)
        elif self._parent is not None and not self._parent.is_layout_requested():
            self._parent.request_layout()

    def _forget_measures(self) -> None:
        if self._specs is not None:
            self._measure_cache, self._forced_measures = None, 0

    def measure(self: View, width_spec: int, height_spec: int) -> None:
        specs = (width_spec, height_spec)
        if self._layout_requested and self._forced_measures < MAX_FORCED_MEASURES:
            self._forced_measures += 1
            known = None
        elif specs == self._specs or (self._specs is not None and self._already_has_size(width_spec, height_spec)):
            self._specs = specs
            return
        else:
            # Layouts with weights measure a child twice at each level; remembering keeps that from multiplying.
            cache = self._measure_cache = self._measure_cache or {}
            if self._specs is not None:
                cache[self._specs] = (self._measured_width, self._measured_height, self._measured_state)
            known = cache.get(specs)
        if known is None:
            if self._is_apps and self._specs is None:
                self.on_rtl_properties_changed(self.get_layout_direction())
            self._dimension_set = False
            self.on_measure(width_spec, height_spec)
            if not self._dimension_set:
                raise IllegalStateException(
                    f"View with id {self._id}: {self._java_name()}#onMeasure() did not set the measured dimension "
                    "by calling setMeasuredDimension()"
                )
        else:
            self._measured_width, self._measured_height, self._measured_state = known
        self._measure_owed = known is not None
        self._layout_required = True
        self._specs = specs

    def _already_has_size(self, width_spec: int, height_spec: int) -> bool:
        return width_spec == self._measured_width | EXACTLY and height_spec == self._measured_height | EXACTLY

    def on_measure(self: View, width_spec: int, height_spec: int) -> None:
        self.set_measured_dimension(
            self.get_default_size(self.get_suggested_minimum_width(), width_spec),
            self.get_default_size(self.get_suggested_minimum_height(), height_spec),
        )

    def set_measured_dimension(self, width: int, height: int) -> None:
        width, height = max(0, int(width)), max(0, int(height))
        self._measured_width = width & MEASURED_SIZE_MASK
        self._measured_height = height & MEASURED_SIZE_MASK
        self._measured_state = width & TOO_SMALL | (height & TOO_SMALL) >> 16
        self._dimension_set = True

    def get_measured_width(self) -> int:
        return self._measured_width

    def get_measured_height(self) -> int:
        return self._measured_height

    def get_measured_state(self) -> int:
        return self._measured_state

    def get_measured_width_and_state(self) -> int:
        return self._measured_width | self._measured_state & TOO_SMALL

    def get_measured_height_and_state(self) -> int:
        return self._measured_height | self._measured_state << 16 & TOO_SMALL

    @staticmethod
    def get_default_size(size: int, spec: int) -> int:
        return spec & SIZE_MASK if spec & MODE_MASK else size

    @staticmethod
    def resolve_size(size: int, spec: int) -> int:
        return measure_spec.resolve(size, spec) & MEASURED_SIZE_MASK

    resolve_size_and_state = staticmethod(measure_spec.resolve)

    @staticmethod
    def combine_measured_states(first: int, second: int) -> int:
        return first | second

    def layout(self: View, left: int, top: int, right: int, bottom: int) -> None:
        frame = (int(left), int(top), int(right), int(bottom))
        if self._group is None and self._attach_info is not None and self._in_layout_requests is None:
            self._lay_out_window(frame)
        else:
            self._lay_out(frame)

    def _lay_out_window(self: View, frame: Box) -> None:
        """As ViewRootImpl.performLayout: requests made during layout get one more pass, then the next frame."""
        requesters = self._pass_collecting_requests(frame)
        if not requesters or self._specs is None or self._attach_info is None:
            return
        for view in requesters:
            Log.w("View", f"requestLayout() improperly called by {view} during layout: running second layout pass")
            ancestor: View | None = view
            while ancestor is not None:
                ancestor.force_layout()
                ancestor = ancestor._group
        self.measure(*self._specs)
        for view in self._pass_collecting_requests(frame):
            message = f"requestLayout() improperly called by {view} during second layout pass: posting in next frame"
            Log.w("View", message)
            view.post(view.request_layout)

    def _pass_collecting_requests(self: View, frame: Box) -> list[View]:
        requests: list[View] = []
        self._in_layout_requests = requests
        try:
            self._lay_out(frame)
        finally:
            self._in_layout_requests = None
        return [view for view in dict.fromkeys(requests) if view._awaits_layout()]

    def _awaits_layout(self: View) -> bool:
        view = self
        while view._visibility != GONE and view._group is not None:
            view = view._group
        return self._layout_requested and self._attach_info is not None and view._visibility != GONE

    def _lay_out(self: View, frame: Box) -> None:
        if self._measure_owed and self._specs is not None:
            self._measure_owed = False
            self.on_measure(*self._specs)
        old = (self._left, self._top, self._right, self._bottom)
        changed = frame != old
        if changed:
            self._set_frame(frame)
        if changed or self._layout_required:
            self.on_layout(changed, *frame)
            self._layout_required = False
            for listener in self._layout_listeners:
                listener(self, *frame, *old)
        self._layout_requested = False
        self._laid_out = True

    def _set_frame(self: View, frame: Box) -> None:
        old_size = (self._right - self._left, self._bottom - self._top)
        self._left, self._top, self._right, self._bottom = frame
        size = (frame[2] - frame[0], frame[3] - frame[1])
        if size != old_size:
            self._stale = True
            self.on_size_changed(*size, *old_size)
        if self._visibility == VISIBLE:
            if self._group is not None and self._group._is_apps:
                self._group._stale = True  # it may draw by where its children are, as a list draws its dividers
            self._damage()

    def set_left_top_right_bottom(self: View, left: int, top: int, right: int, bottom: int) -> None:
        if (left, top, right, bottom) != (self._left, self._top, self._right, self._bottom):
            self._set_frame((left, top, right, bottom))

    def set_left(self: View, left: int) -> None:
        self.set_left_top_right_bottom(left, self._top, self._right, self._bottom)

    def set_top(self: View, top: int) -> None:
        self.set_left_top_right_bottom(self._left, top, self._right, self._bottom)

    def set_right(self: View, right: int) -> None:
        self.set_left_top_right_bottom(self._left, self._top, right, self._bottom)

    def set_bottom(self: View, bottom: int) -> None:
        self.set_left_top_right_bottom(self._left, self._top, self._right, bottom)

    def offset_left_and_right(self: View, offset: int) -> None:
        self.set_left_top_right_bottom(self._left + offset, self._top, self._right + offset, self._bottom)

    def offset_top_and_bottom(self: View, offset: int) -> None:
        self.set_left_top_right_bottom(self._left, self._top + offset, self._right, self._bottom + offset)

    def on_layout(self, changed: bool, left: int, top: int, right: int, bottom: int) -> None:
        """A subclass with children lays them out here."""

    def on_size_changed(self, width: int, height: int, old_width: int, old_height: int) -> None:
        """A hook for subclasses."""

    def add_on_layout_change_listener(self, listener: Callable[..., Any]) -> None:
        """listener(view, left, top, right, bottom, old_left, old_top, old_right, old_bottom)"""
        if listener not in self._layout_listeners:
            self._layout_listeners += (listener,)

    def remove_on_layout_change_listener(self, listener: Callable[..., Any]) -> None:
        self._layout_listeners = without(self._layout_listeners, listener)
