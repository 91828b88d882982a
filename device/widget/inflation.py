"""One run of LayoutInflater.inflate in a Python app, where a mistake gives a warning and a mark on the screen."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from types import FunctionType
from typing import Any

from device.api import table
from device.content.context_wrapper import ContextThemeWrapper
from device.content.res.resources import NotFoundException
from device.content.res.table import Element, Value
from device.os.notices import nearest, warn_once
from device.os.unsupported import report_unsupported, stop_unsupported
from device.view.attribute_set import TAG, AttributeSet
from device.view.layout_inflater import InflateException, LayoutInflater
from device.view.surface_view import SurfaceView
from device.view.view import View
from device.view.view_group import ViewGroup
from device.view.view_stub import ViewStub
from device.widget import compound_button as toggles
from device.widget.apk_inflation import NO_LAYOUT, ApkInflation
from device.widget.placeholder import Placeholder

MAX_DEPTH = 64  # includes count as a level
MAX_ELEMENTS = 10_000

_CLASSES: dict[str, type[View]] = {cls.__name__: cls for cls in (View, SurfaceView, ViewStub)}  # and see register_views
_LIBRARIES = ("android.", "androidx.", "com.google.android.material.")
# Library classes that differ from a framework widget only in their look.
_STAND_INS = {
    "NestedScrollView": "ScrollView", "LinearLayoutCompat": "LinearLayout", "SwitchCompat": "Switch",
    "SwitchMaterial": "Switch", "TextInputEditText": "EditText",
}  # fmt: skip
_SEARCHED = ("android.widget", "android.webkit", "android.app", "android.view")  # for a tag without a package
# What these show comes from code that does not run here, so even a run that only looks at them depends on them.
_LIVE_CONTENT = (
    "android.app.Fragment", "android.webkit.WebView", "android.widget.VideoView", "android.view.TextureView",
    "android.opengl.GLSurfaceView",
)  # fmt: skip
_SIZES = ("android:layout_width", "android:layout_height")
_VARARGS = 0x04
_LOADERS: dict[str, Callable[[str], object]] = {}


def _class_named(name: str) -> type[View] | None:
    if name not in _CLASSES and name in _LOADERS:
        register_views([_LOADERS[name](name)])
    return _CLASSES.get(name)


def _framework_class(name: str) -> type[View] | None:
    if name.startswith(_LIBRARIES):
        name = name.rpartition(".")[2]
        name = _STAND_INS.get(name) or name.removeprefix("AppCompat").removeprefix("Material")
    return _class_named(name)


def _real_class(name: str, is_like_a_typo: bool) -> str:
    """The full name of the class that Android would make for this tag, or "" if the tag is a mistake."""
    if name == "fragment":
        return "android.app.Fragment"
    if "." not in name:
        return next((f"{package}.{name}" for package in _SEARCHED if table.is_class(f"{package}.{name}")), "")
    if name.startswith("android.") and not name.startswith("android.support."):
        return name if table.is_class(name) else ""
    return "" if is_like_a_typo and name.startswith(_LIBRARIES) else name  # a library's, which no table lists


def _names_class(element: Element) -> bool:
    return "android:name" in element.attributes or "class" in element.attributes


def _takes_attributes(cls: type) -> bool:
    init = cls.__init__  # type: ignore[misc]
    return (
        not isinstance(init, FunctionType) or init.__code__.co_argcount > 2 or bool(init.__code__.co_flags & _VARARGS)
    )


def register_views(classes: Iterable[object]) -> None:
    """Lets layout files name the views among `classes`."""
    _CLASSES.update({cls.__name__: cls for cls in classes if isinstance(cls, type) and issubclass(cls, View)})


def register_later(names: Iterable[str], load: Callable[[str], object]) -> None:
    """As register_views, for classes that `load` imports when a layout first names them."""
    _LOADERS.update(dict.fromkeys(names, load))


def find_view_class(context: Any, name: str) -> type | None:
    """By its full name: the framework's, or the app's own."""
    package, _, simple = name.rpartition(".")
    cls = _class_named(simple)
    if cls is not None and package == f"android.{cls.__module__.split('.')[1]}":
        return cls
    is_of_android = package in ("android.widget", "android.view", "android.webkit", "android.app")
    return None if is_of_android else context.load_class(name)


def inflate(inflater: LayoutInflater, file: str, element: Element, root: ViewGroup | None, attach: bool) -> View:
    is_apk = inflater.get_context().get_resources()._is_numbered
    return (ApkInflation if is_apk else Inflation)(inflater, file).run(element, root, attach)


class Inflation:
    """Walks one layout file and its includes, and counts their elements against the limit."""

    def __init__(self, inflater: LayoutInflater, file: str) -> None:
        self._inflater, self._context = inflater, inflater.get_context()
        self._file = file
        self._elements = 0

    def run(self, element: Element, root: ViewGroup | None, attach: bool) -> View:
        if element.tag == "layout":
            stop_unsupported("<layout>", "there is no data binding", place=f"{self._file}:{element.line}")
        if element.tag == "merge":
            if root is None or not attach:
                raise self._error(
                    element, "<merge /> can be used only with a valid ViewGroup root and attachToRoot=true"
                )
            self._add_children(element, root, 1)
            return root
        view = self._build(element, element.attributes, root, 1)
        if root is None or not attach:
            return view
        root.add_view(view)
        return root

    def _error(self, element: Element, message: str) -> InflateException:
        return InflateException(f"{self._file}:{element.line}: {message}")

    def _build(self, element: Element, written: dict[str, Value], parent: ViewGroup | None, depth: int) -> View:
        outer = self._context
        if "android:theme" in written:
            self._context = ContextThemeWrapper(
                outer, outer.get_theme().get_values().resource_id(written["android:theme"].raw)
            )
        attrs = AttributeSet(self._context, written)
        attrs._file, attrs._line = self._file, element.line
        made = self._inflater._ask_factories(parent, element.tag, self._context, attrs)
        view, custom = self._create(element, attrs) if made is None else (made, True)
        if not attrs._applied:
            attrs.apply_to(view)
        if parent is not None:
            view._layout_params = parent.generate_default_layout_params()
            view._layout_params.width = view._layout_params.height = ViewGroup.LayoutParams.WRAP_CONTENT
            attrs.fill_layout_params(view._layout_params)
        attrs.report(view, parent, custom)
        # A flawed element has been warned of. Its size may be misspelt or in a missing style, so it must not crash.
        if parent is not None and not attrs._flawed and not isinstance(parent, Placeholder | toggles.RadioGroup):
            for name in _SIZES:
                if not attrs.has_value(name):
                    raise self._error(element, f"You must supply a {name.removeprefix('android:')} attribute.")
        self._add_children(element, view, depth + 1)
        view.on_finish_inflate()
        self._context = outer
        return view

    def _create(self, element: Element, attrs: AttributeSet) -> tuple[View, bool]:
        """The view, and whether its class is the app's own."""
        name = element.tag
        if name == "view" and "class" in element.attributes:
            name = element.attributes["class"].text
        cls = _framework_class(name)
        custom = cls is None
        if custom and not name.startswith(_LIBRARIES):
            cls = self._context.load_class(name if "." in name else f"{self._context.get_package_name()}.{name}")
        if cls is None:
            return self._placeholder(element, name), False
        if not issubclass(cls, View):
            raise self._error(element, f"Class is not a View {name}")
        return (cls(self._context, attrs) if _takes_attributes(cls) else cls(self._context)), custom

    def _placeholder(self, element: Element, name: str) -> Placeholder:
        place = f"{self._file}:{element.line}"
        hint = nearest(name.rpartition(".")[2], [*_CLASSES, *_LOADERS, "include", "merge", "requestFocus"])
        real_name = _real_class(name, is_like_a_typo=bool(hint))
        message = f"view class {name} is unknown or not modelled: a placeholder is shown.{'' if real_name else hint}"
        warn_once(TAG, f"{place}: {message}", placeholder=name if real_name else "")
        if real_name in _LIVE_CONTENT or (real_name.endswith("FragmentContainerView") and _names_class(element)):
            report_unsupported(real_name, "a placeholder is shown", place=place)
        return Placeholder(self._context, name, real_name, place)

    def _add_children(self, element: Element, parent: View, depth: int) -> None:
        wants_focus = False
        for child in element.children:
            self._elements += 1
            if depth > MAX_DEPTH or self._elements > MAX_ELEMENTS:
                raise self._error(
                    child, f"with its includes, the layout has over {MAX_DEPTH} levels or {MAX_ELEMENTS:,} elements."
                )
            if child.tag == "requestFocus":
                wants_focus = True
            elif child.tag == "tag":
                attrs = AttributeSet(self._context, child.attributes)
                parent.set_tag(
                    (attrs.get_attribute_value(None, "id") or "").rpartition("/")[2], attrs.get_string("value")
                )
            elif child.tag == "merge":
                raise self._error(child, "<merge /> must be the root element")
            elif not isinstance(parent, ViewGroup):
                raise self._error(child, f"<{element.tag}> is not a ViewGroup, so it cannot hold <{child.tag}>.")
            elif child.tag == "include":
                self._include(child, parent, depth)
            else:
                parent.add_view(self._build(child, child.attributes, parent, depth))
        if wants_focus:
            parent.restore_default_focus()

    def _include(self, element: Element, parent: ViewGroup, depth: int) -> None:
        layout = element.attributes.get("layout")
        if layout is None:
            raise self._error(element, NO_LAYOUT)
        outer = self._file
        try:
            self._file, included = self._context.get_resources().get_layout(layout.text)
        except NotFoundException as error:
            warn_once(TAG, f"{layout.place}: {error}")
            parent.add_view(Placeholder(self._context, layout.text))
            return
        if included.tag == "merge":
            self._add_children(included, parent, depth + 1)
        else:
            parent.add_view(self._build(included, _overridden(included, element), parent, depth + 1))
        self._file = outer


def _overridden(root: Element, include: Element) -> dict[str, Value]:
    """An <include> replaces the id, visibility and theme, and all the layout_* attributes if it gives both sizes."""
    has_layout = all(size in include.attributes for size in _SIZES)
    kept = {key: value for key, value in root.attributes.items() if not (has_layout and ":layout_" in key)}
    return kept | {
        key: value
        for key, value in include.attributes.items()
        if key in ("android:id", "android:visibility", "android:theme") or (has_layout and ":layout_" in key)
    }
