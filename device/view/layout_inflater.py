"""Builds views from a layout file."""

from __future__ import annotations

from collections.abc import Callable
from typing import TYPE_CHECKING, Any

from device.content.res.table import Element, ResId
from device.content.res.xml_parser import ElementAttributes, XmlBlockParser, XmlPullParserException
from device.os.binding import java
from device.os.exceptions import (
    ClassNotFoundException,
    IllegalStateException,
    NullPointerException,
    RuntimeException,
    Throwable,
)
from device.os.provided import Provided

if TYPE_CHECKING:
    from device.view.view_group import ViewGroup

# These know the widgets, so they live on their floor.
INFLATE: Provided[Callable[[LayoutInflater, str, Element, ViewGroup | None, bool], Any]] = Provided("device.widget")
FIND_VIEW_CLASS: Provided[Callable[[Any, str], type | None]] = Provided("device.widget")

_PREFIXES = ("android.widget.", "android.webkit.", "android.app.")  # and last "android.view."


class InflateException(RuntimeException, java="android.view."):
    """A layout file cannot be made into views."""


class LayoutInflater:
    """Builds the views of a layout file, with the resources and the theme of its context.

    LayoutInflater(original, context) has the factories of the original. A factory has the method
    on_create_view(parent, name, context, attrs), without `parent` if it is given to set_factory, and may return None.
    """

    SERVICE_NAME = "layout_inflater"

    # Each with whether it takes the parent. The one that was set last comes first.
    _factories: tuple[tuple[Any, bool], ...] = ()
    _private_factories: tuple[tuple[Any, bool], ...] = ()
    _is_factory_set = False
    _filter: Any = None
    _element_context: Any = None  # that of the element being made, which android:theme may have changed

    def __init__(self, context: Any, new_context: Any = None) -> None:
        self._context = context if new_context is None else new_context
        if new_context is not None:
            self._factories, self._private_factories = context._factories, context._private_factories
            self._filter = context._filter

    @staticmethod
    @java("from")
    def from_context(context: Any) -> LayoutInflater:
        """Android's LayoutInflater.from, whose name is a keyword in Python."""
        return context.get_system_service(LayoutInflater.SERVICE_NAME)  # type: ignore[no-any-return]

    from_ = from_context

    def get_context(self) -> Any:
        return self._context

    def clone_in_context(self, context: Any) -> LayoutInflater:
        return LayoutInflater(self, context)

    def _add_factory(self, factory: Any, takes_parent: bool) -> None:
        if self._is_factory_set:
            raise IllegalStateException("A factory has already been set on this LayoutInflater")
        if factory is None:
            raise NullPointerException("Given factory can not be null")
        self._is_factory_set = True
        self._factories = ((factory, takes_parent), *self._factories)

    def set_factory(self, factory: Any) -> None:
        self._add_factory(factory, False)

    def set_factory2(self, factory: Any) -> None:
        self._add_factory(factory, True)

    def get_factory(self) -> Any:
        """Where it has inherited factories and has one of its own too, one that asks them all."""
        if len(self._factories) > 1:
            return _FactoryMerger(self._factories)
        return self._factories[0][0] if self._factories else None

    def get_factory2(self) -> Any:
        return self.get_factory() if any(takes_parent for _, takes_parent in self._factories) else None

    def _set_private_factory(self, factory: Any) -> None:
        """Asked after the app's factories. An activity is that of its window's inflater."""
        self._private_factories = ((factory, True), *self._private_factories)

    def set_filter(self, view_filter: Any) -> None:
        self._filter = view_filter

    def get_filter(self) -> Any:
        return self._filter

    def inflate(
        self, layout: ResId | XmlBlockParser, root: ViewGroup | None = None, attach_to_root: bool | None = None
    ) -> Any:
        """Returns `root` if the views were added to it, which is the default when there is one, else the top view.

        With no `root`, the top element's layout_* attributes are dropped, as on Android.
        """
        if attach_to_root is None:
            return self.inflate(layout, root, root is not None)
        run = INFLATE.get()
        if isinstance(layout, XmlBlockParser):
            try:
                file, element = layout._file, layout._take_element()
            except XmlPullParserException as error:
                raise InflateException(f"{layout.get_position_description()}: No start tag found!") from error
        else:
            file, element = self._context.get_resources()._element("layout", layout)
        return run(self, file, element, root, root is not None and attach_to_root)

    def _ask_factories(self, parent: Any, name: str, context: Any, attrs: ElementAttributes) -> Any:
        return _first_view(self._factories + self._private_factories, parent, name, context, attrs)

    def on_create_view(self, *args: Any) -> Any:
        """([[context,] parent,] name, attrs): for a tag with no package. Each form calls the next shorter."""
        if len(args) > 2:
            return self.on_create_view(*args[1:])
        name, attrs = args
        prefix = next(
            (each for each in _PREFIXES if FIND_VIEW_CLASS.get()(self._context, each + name)), "android.view."
        )
        return self.create_view(name, prefix, attrs)

    def create_view(self, *args: Any) -> Any:
        """([context,] name, prefix, attrs): makes a view by the constructor that takes a context and attributes."""
        context = args[0] if len(args) == 4 else self._element_context or self._context
        name, prefix, attrs = args[-3:]
        name = (prefix or "") + name
        cls = FIND_VIEW_CLASS.get()(context, name)
        if cls is None:
            raise ClassNotFoundException(name)
        place = describe_place(context, attrs)
        if not hasattr(cls, "_android_class"):
            raise InflateException(f"{place}: Class is not a View {name}")
        if self._filter is not None and not self._filter(cls):
            raise InflateException(f"{place}: Class not allowed to be inflated {name}")
        try:
            view = cls(context, attrs)
        except Throwable as error:
            raise InflateException(f"{place}: Error inflating class {name}") from error
        if hasattr(view, "set_layout_inflater") and view._android_class == "android.view.ViewStub":
            view.set_layout_inflater(self.clone_in_context(context))
        return view


def describe_place(context: Any, attrs: ElementAttributes) -> str:
    """Such as "Binary XML file line #9 in com.example:layout/main"."""
    parts = attrs._file.removesuffix(".xml").split("/")
    name = f"layout/{parts[-1]}" if len(parts) == 3 and parts[1].startswith("layout") else attrs._file
    return f"{attrs.get_position_description()} in {context.get_package_name()}:{name}"


def _first_view(factories: tuple[tuple[Any, bool], ...], parent: Any, *rest: Any) -> Any:
    for factory, takes_parent in factories:
        create = getattr(factory, "on_create_view", factory)
        view = create(parent, *rest) if takes_parent else create(*rest)
        if view is not None:
            return view
    return None


class _FactoryMerger:
    _java_names = ("android.view.LayoutInflater$FactoryMerger", "android.view.LayoutInflater$Factory2")

    def __init__(self, factories: tuple[tuple[Any, bool], ...]) -> None:
        self._factories = factories

    def on_create_view(self, *args: Any) -> Any:
        return _first_view(self._factories, *(args if len(args) == 4 else (None, *args)))
