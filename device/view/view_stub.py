"""android.view.ViewStub."""

from __future__ import annotations

from typing import Any

from device.content.res.table import Attr, ResId
from device.graphics.canvas import Canvas
from device.os.exceptions import IllegalArgumentException, IllegalStateException
from device.view.layout_inflater import LayoutInflater
from device.view.view import View
from device.view.view_core import GONE, NO_ID, ViewId


class ViewStub(View):
    """Holds a place for a layout, which replaces it when it is inflated or made visible.

    ViewStub(context, layout) names the layout in code.
    """

    _android_class = "android.view.ViewStub"
    _visibility = GONE
    _will_not_draw = True
    _layout_resource: ResId = 0
    _inflated_id: ViewId = NO_ID
    _inflated: View | None = None
    _inflater: LayoutInflater | None = None
    _inflate_listener: Any = None

    def __init__(self, context: Any, attrs: Any = None, def_style_attr: Attr = 0, def_style_res: ResId = 0) -> None:
        super().__init__(context)  # it takes none of View's attributes but the id
        if isinstance(attrs, int | str):
            self._layout_resource = attrs
        elif attrs is not None:
            names = ("id", "layout", "inflatedId")
            found = context.get_theme().obtain_styled_attributes(attrs, names, def_style_attr, def_style_res)
            View.set_id(self, found.get_resource_id(0, NO_ID))
            self._layout_resource, self._inflated_id = found.get_resource_id(1), found.get_resource_id(2, NO_ID)

    def get_layout_resource(self) -> ResId:
        return self._layout_resource

    def set_layout_resource(self, layout: ResId) -> None:
        self._layout_resource = layout

    def get_inflated_id(self) -> ViewId:
        return self._inflated_id

    def set_inflated_id(self, view_id: ViewId) -> None:
        self._inflated_id = view_id

    def get_layout_inflater(self) -> LayoutInflater | None:
        return self._inflater

    def set_layout_inflater(self, inflater: LayoutInflater | None) -> None:
        self._inflater = inflater

    def set_on_inflate_listener(self, listener: Any) -> None:
        """listener(stub, inflated)"""
        self._inflate_listener = listener

    def on_measure(self, width_spec: int, height_spec: int) -> None:
        self.set_measured_dimension(0, 0)

    def draw(self, canvas: Canvas) -> None:
        """It shows nothing."""

    def set_visibility(self, visibility: int) -> None:
        if self._inflated is not None:
            self._inflated.set_visibility(visibility)
            return
        super().set_visibility(visibility)
        if visibility != GONE:
            self.inflate()

    def inflate(self) -> Any:  # type: ignore[override]
        """Puts the layout in its place, with its layout parameters, and returns the layout's top view."""
        parent = self._group
        if parent is None:
            raise IllegalStateException("ViewStub must have a non-null ViewGroup viewParent")
        if not self._layout_resource:
            raise IllegalArgumentException("ViewStub must have a valid layoutResource")
        inflater = self._inflater or LayoutInflater.from_context(self._context)
        view = self._inflated = inflater.inflate(self._layout_resource, parent, False)
        if self._inflated_id != NO_ID:
            view.set_id(self._inflated_id)
        index = parent.index_of_child(self)
        parent.remove_view(self)
        parent.add_view(view, index, self._layout_params or view._layout_params)
        if self._inflate_listener is not None:
            self._inflate_listener(self, view)
        return view
