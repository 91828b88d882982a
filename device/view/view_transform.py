# mypy: disable-error-code="misc"
"""Where a view appears: translation, scale, rotation, and coordinates in the window and on the screen."""

from __future__ import annotations

import math
from typing import TYPE_CHECKING

from device.aidl.scene import Box
from device.graphics import affine
from device.graphics.geometry import Point, Rect
from device.graphics.matrix import Matrix
from device.util.property import float_property
from device.view.view_core import VISIBLE, ViewCore
from device.view.view_property_animator import ViewPropertyAnimator

if TYPE_CHECKING:
    from device.view.view import View


class ViewTransform(ViewCore):
    """The part of View that moves, scales, turns and fades it."""

    ALPHA, X, Y, Z = map(float_property, ("alpha", "x", "y", "z"))
    TRANSLATION_X, TRANSLATION_Y, TRANSLATION_Z = map(float_property, ("translationX", "translationY", "translationZ"))
    ROTATION, ROTATION_X, ROTATION_Y = map(float_property, ("rotation", "rotationX", "rotationY"))
    SCALE_X, SCALE_Y = map(float_property, ("scaleX", "scaleY"))

    _alpha = _transition_alpha = 1.0
    _translation_x = _translation_y = _translation_z = _elevation = _rotation = _rotation_x = _rotation_y = 0.0
    _scale_x = _scale_y = 1.0
    _pivot_x: float | None = None  # None is the centre
    _pivot_y: float | None = None
    _transformed = False  # until a property is first set, no matrix needs to be worked out
    _animation_matrix: affine.Affine | None = None
    _animator: ViewPropertyAnimator | None = None

    def _set_property(self: View, name: str, value: float) -> None:
        """These need a new frame but no new display list."""
        if getattr(self, name) != value:
            setattr(self, name, float(value))
            self._transformed = True
            if self._visibility == VISIBLE:
                self._damage()

    def set_alpha(self: View, alpha: float) -> None:
        self._set_property("_alpha", alpha)

    def get_alpha(self) -> float:
        return self._alpha

    def set_transition_alpha(self: View, alpha: float) -> None:
        self._set_property("_transition_alpha", alpha)

    def get_transition_alpha(self) -> float:
        return self._transition_alpha

    def set_translation_x(self: View, x: float) -> None:
        self._set_property("_translation_x", x)

    def get_translation_x(self) -> float:
        return self._translation_x

    def set_translation_y(self: View, y: float) -> None:
        self._set_property("_translation_y", y)

    def get_translation_y(self) -> float:
        return self._translation_y

    def set_x(self: View, x: float) -> None:
        self.set_translation_x(x - self._left)

    def get_x(self: View) -> float:
        return self._left + self._translation_x

    def set_y(self: View, y: float) -> None:
        self.set_translation_y(y - self._top)

    def get_y(self: View) -> float:
        return self._top + self._translation_y

    def set_scale_x(self: View, scale: float) -> None:
        self._set_property("_scale_x", scale)

    def get_scale_x(self) -> float:
        return self._scale_x

    def set_scale_y(self: View, scale: float) -> None:
        self._set_property("_scale_y", scale)

    def get_scale_y(self) -> float:
        return self._scale_y

    def set_rotation(self: View, degrees: float) -> None:
        self._set_property("_rotation", degrees)

    def get_rotation(self) -> float:
        return self._rotation

    def set_rotation_x(self: View, degrees: float) -> None:
        self._set_property("_rotation_x", degrees)

    def get_rotation_x(self) -> float:
        return self._rotation_x

    def set_rotation_y(self: View, degrees: float) -> None:
        self._set_property("_rotation_y", degrees)

    def get_rotation_y(self) -> float:
        return self._rotation_y

    def is_pivot_set(self) -> bool:
        return self._pivot_x is not None or self._pivot_y is not None

    def reset_pivot(self: View) -> None:
        self._pivot_x = self._pivot_y = None
        self._damage()

    def set_pivot_x(self: View, x: float) -> None:
        self._set_property("_pivot_x", x)

    def get_pivot_x(self: View) -> float:
        return self.get_width() / 2 if self._pivot_x is None else self._pivot_x

    def set_pivot_y(self: View, y: float) -> None:
        self._set_property("_pivot_y", y)

    def get_pivot_y(self: View) -> float:
        return self.get_height() / 2 if self._pivot_y is None else self._pivot_y

    def _set_depth(self: View, name: str, value: float) -> None:
        if getattr(self, name) == value:
            return
        self._stale = True  # the depth changes the view's shadow
        if self._group is not None:
            self._group._stale = True  # and the order in which the parent draws its children
        self._set_property(name, value)

    def set_elevation(self: View, elevation: float) -> None:
        self._set_depth("_elevation", elevation)

    def get_elevation(self) -> float:
        return self._elevation

    def set_translation_z(self: View, z: float) -> None:
        self._set_depth("_translation_z", z)

    def get_translation_z(self) -> float:
        return self._translation_z

    def set_z(self: View, z: float) -> None:
        self.set_translation_z(z - self._elevation)

    def get_z(self) -> float:
        return self._elevation + self._translation_z

    def animate(self: View) -> ViewPropertyAnimator:
        if self._animator is None:
            self._animator = ViewPropertyAnimator(self)
        return self._animator

    def _own_matrix(self: View) -> affine.Affine | None:
        if not self._transformed:
            return None
        if self._animation_matrix is not None:
            return self._animation_matrix
        scale_x, scale_y = self._scale_x, self._scale_y
        if self._rotation_x or self._rotation_y:  # seen from far away, a turn about x or y only shortens the view
            scale_x *= round(math.cos(math.radians(self._rotation_y)), 9)
            scale_y *= round(math.cos(math.radians(self._rotation_x)), 9)
        turn = affine.about_pivot(scale_x, scale_y, self._rotation, self.get_pivot_x(), self.get_pivot_y())
        return affine.multiply((1, 0, self._translation_x, 0, 1, self._translation_y), turn)

    def get_matrix(self: View) -> Matrix:
        return Matrix(self._own_matrix())

    def set_animation_matrix(self: View, matrix: Matrix | None) -> None:
        """It applies in place of the view's own transform."""
        self._animation_matrix = None if matrix is None else matrix._affine
        self._transformed = True
        self._damage()

    def transform_matrix_to_global(self: View, matrix: Matrix) -> None:
        matrix.pre_concat(Matrix(self._to_screen()))

    def transform_matrix_to_local(self: View, matrix: Matrix) -> None:
        matrix.post_concat(Matrix(affine.invert(self._to_screen())))

    def _to_parent(self: View) -> affine.Affine:
        """From this view's coordinates to its parent's, or for a top view to the screen's."""
        x, y = self._left, self._top
        if self._group is not None:
            x, y = x - self._group._scroll_x, y - self._group._scroll_y
        elif self._attach_info is not None:
            x, y = x + self._attach_info.window_left, y + self._attach_info.window_top - self._attach_info.pan_y
        own = self._own_matrix()
        return (1, 0, x, 0, 1, y) if own is None else affine.multiply((1, 0, x, 0, 1, y), own)

    def _to_screen(self: View) -> affine.Affine:
        return (
            self._to_parent() if self._group is None else affine.multiply(self._group._to_screen(), self._to_parent())
        )

    def _screen_box(self: View, to_screen: affine.Affine) -> Box:
        left, top, right, bottom = affine.map_box(to_screen, 0, 0, self.get_width(), self.get_height())
        return (round(left), round(top), round(right), round(bottom))

    def get_location_on_screen(self: View, out: list[int] | None = None) -> list[int]:
        """Fills `out`, as on Android, and also returns it."""
        x, y = (0, 0) if self._attach_info is None else affine.map_point(self._to_screen(), 0, 0)
        out = [] if out is None else out
        out[:2] = round(x), round(y)
        return out

    def get_location_in_window(self: View, out: list[int] | None = None) -> list[int]:
        out = self.get_location_on_screen(out)
        if self._attach_info is not None:
            out[0] -= self._attach_info.window_left
            out[1] -= self._attach_info.window_top
        return out

    def get_drawing_rect(self: View, rect: Rect) -> None:
        rect.set(self._scroll_x, self._scroll_y, self._scroll_x + self.get_width(), self._scroll_y + self.get_height())

    def get_hit_rect(self: View, rect: Rect) -> None:
        rect.set(self._screen_box(self._own_matrix() or affine.IDENTITY))
        rect.offset(self._left, self._top)

    def get_global_visible_rect(self: View, rect: Rect, offset: Point | None = None) -> bool:
        """Sets `rect` to the part that the ancestors leave visible, in the window. Returns whether there is one."""
        rect.set(self._screen_box(self._to_screen()))
        visible, group = not rect.is_empty(), self._group
        while visible and group is not None:
            visible, group = rect.intersect(group._screen_box(group._to_screen())), group._group
        if self._attach_info is not None:
            rect.offset(-self._attach_info.window_left, -self._attach_info.window_top)
        if offset is not None:
            x, y = self.get_location_in_window()
            offset.set(x - self._scroll_x, y - self._scroll_y)
        return visible

    def get_local_visible_rect(self: View, rect: Rect) -> bool:
        visible = self.get_global_visible_rect(rect)
        x, y = self.get_location_in_window()
        rect.offset(self._scroll_x - x, self._scroll_y - y)
        return visible

    def request_rectangle_on_screen(self: View, rect: Rect, immediate: bool = False) -> bool:
        """Asks each ancestor to scroll `rect`, given in this view's content, into sight."""
        child, rect, scrolled = self, Rect(rect), False
        while child._group is not None:
            scrolled |= child._group.request_child_rectangle_on_screen(child, Rect(rect), immediate)
            rect.offset(child._left - child._scroll_x, child._top - child._scroll_y)
            child = child._group
        if self._attach_info is not None:
            self._attach_info.root.request_rectangle_on_screen()
        return scrolled
