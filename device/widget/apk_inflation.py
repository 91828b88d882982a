"""One run of LayoutInflater.inflate in an APK, with Android's calls in Android's order, and its exceptions."""

from __future__ import annotations

from typing import Any

from device.content.context_wrapper import ContextThemeWrapper
from device.content.res.table import Element
from device.content.res.xml_parser import ElementAttributes
from device.os.exceptions import ClassCastException, ClassNotFoundException, RuntimeException, Throwable
from device.os.unsupported import stop_unsupported
from device.view.layout_inflater import InflateException, LayoutInflater, describe_place
from device.view.view import View
from device.view.view_core import GONE, INVISIBLE, VISIBLE
from device.view.view_group import ViewGroup

NO_LAYOUT = 'You must specify a layout in the include tag: <include layout="@layout/layoutID" />'
MAX_DEPTH = 128  # includes count as a level


class _Attributes(ElementAttributes):
    _is_numbered = True
    _java_names = ("android.content.res.XmlBlock$Parser", "android.util.AttributeSet")

    def __init__(self, file: str, element: Element) -> None:
        self._file, self._line, self._written = file, element.line, element.attributes


def _themed(context: Any, attrs: _Attributes) -> Any:
    """With the element's android:theme laid over it, if it has one."""
    if "android:theme" not in attrs._written and "style" not in attrs._written:
        return context
    theme = context.get_theme().obtain_styled_attributes(attrs, ("theme",)).get_resource_id(0)
    return ContextThemeWrapper(context, theme) if theme else context


class ApkInflation:
    """Walks one layout file and its includes."""

    def __init__(self, inflater: LayoutInflater, file: str) -> None:
        self._inflater, self._file = inflater, file
        self._at: _Attributes  # the element that was reached last, for messages

    def run(self, element: Element, root: ViewGroup | None, attach: bool) -> View:
        context = self._inflater.get_context()
        try:
            return self._run(context, element, root, attach)
        except Throwable as error:
            raise InflateException(f"{describe_place(context, self._at)}: {error}") from error

    def _reach(self, element: Element) -> _Attributes:
        self._at = _Attributes(self._file, element)
        return self._at

    def _run(self, context: Any, element: Element, root: ViewGroup | None, attach: bool) -> View:
        attrs = self._reach(element)
        if element.tag == "merge":
            if root is None or not attach:
                raise InflateException("<merge /> can be used only with a valid ViewGroup root and attachToRoot=true")
            self._add_children(element, root, context, 1)
            return root
        view = self._create(root, element.tag, _themed(context, attrs), attrs)
        params = None if root is None else root.generate_layout_params(attrs)
        if root is not None and not attach:
            view.set_layout_params(params)
        self._finish(element, view, 1)
        if root is None or not attach:
            return view
        root.add_view(view, params)
        return root

    def _create(self, parent: View | None, name: str, context: Any, attrs: _Attributes) -> View:
        inflater = self._inflater
        if name == "view":
            name = attrs.get_attribute_value(None, "class") or name
        outer = inflater._element_context
        try:
            view: View | None = inflater._ask_factories(parent, name, context, attrs)
            inflater._element_context = context
            if view is None and "." in name:
                view = inflater.create_view(context, name, None, attrs)
            elif view is None:
                view = inflater.on_create_view(context, parent, name, attrs)
            assert view is not None
            return view
        except InflateException:
            raise
        except Throwable as error:
            if isinstance(error, ClassNotFoundException):
                _stop_if_of_android(name)
            raise InflateException(f"{describe_place(context, attrs)}: Error inflating class {name}") from error
        finally:
            inflater._element_context = outer

    def _finish(self, element: Element, view: View, depth: int) -> None:
        self._add_children(element, view, view.get_context(), depth)
        view.on_finish_inflate()

    def _add_children(self, element: Element, parent: View, context: Any, depth: int) -> None:
        if depth > MAX_DEPTH:
            raise InflateException(f"with its includes, the layout has over {MAX_DEPTH} levels.")
        wants_focus = False
        for child in element.children:
            attrs = self._reach(child)
            if child.tag == "requestFocus":
                wants_focus = True
            elif child.tag == "tag":
                found = context.get_theme().obtain_styled_attributes(attrs, ("id", "value"))
                parent.set_tag(found.get_resource_id(0), found.get_text(1))
            elif child.tag == "merge":
                raise InflateException("<merge /> must be the root element")
            elif not isinstance(parent, ViewGroup):
                if child.tag == "include":
                    raise InflateException("<include /> can only be used inside of a ViewGroup")
                raise ClassCastException(f"{parent._java_name()} cannot be cast to android.view.ViewGroup")
            elif child.tag == "include":
                self._include(attrs, parent, context, depth)
            else:
                view = self._create(parent, child.tag, _themed(context, attrs), attrs)
                params = parent.generate_layout_params(attrs)
                self._finish(child, view, depth + 1)
                parent.add_view(view, params)
        if wants_focus:
            parent.restore_default_focus()

    def _include(self, include: _Attributes, parent: ViewGroup, context: Any, depth: int) -> None:
        themed, named = _themed(context, include), include._written.get("layout")
        if named is None:
            raise InflateException(NO_LAYOUT)
        layout = themed.get_theme().get_values().resource_id(named.raw)
        if not layout:
            raise InflateException(
                f"You must specify a valid layout reference. The layout ID {named.text} is not valid."
            )
        outer = self._file
        self._file, element = themed.get_resources()._element("layout", layout)
        attrs = self._reach(element)
        if element.tag == "merge":
            self._add_children(element, parent, themed, depth + 1)
        else:
            view = self._create(parent, element.tag, _themed(context, attrs) if themed is context else themed, attrs)
            try:
                params = parent.generate_layout_params(include)
            except RuntimeException:  # the <include> gives no size, so the layout's own parameters hold
                params = parent.generate_layout_params(attrs)
            view.set_layout_params(params)
            self._finish(element, view, depth + 1)
            overrides = themed.get_theme().obtain_styled_attributes(include, ("id", "visibility"))
            if overrides.get_resource_id(0):
                view.set_id(overrides.get_resource_id(0))
            if overrides.has_value(1):
                view.set_visibility((VISIBLE, INVISIBLE, GONE)[overrides.get_int(1) % 3])
            parent.add_view(view)
        self._file = outer


def _stop_if_of_android(name: str) -> None:
    if "." not in name or (name.startswith("android.") and not name.startswith(("android.support.", "android.arch."))):
        stop_unsupported(f"<{name}>")
