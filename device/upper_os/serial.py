"""Serializable objects in a Parcel. The format is our own; what is kept and what is lost is as in Java."""

from __future__ import annotations

import enum
from collections.abc import Callable, Iterator
from typing import Any

from device.api.signatures import PRIVATE, STATIC, api_class
from device.java.arrays import Array, array_of
from device.java.classes import Class, class_of, find_class, known_class
from device.java.lang import Enum
from device.java.objects import to_string
from device.java.python_types import python_type
from device.os.exceptions import RuntimeException
from device.os.unsupported import stop_unsupported
from device.upper_os.object_streams import ObjectReading, ObjectWriting
from device.upper_os.values import BOXES

SERIALIZABLE = "Ljava/io/Serializable;"
_EXTERNALIZABLE = "Ljava/io/Externalizable;"
_NOT_KEPT = STATIC | 0x80  # or transient
_PLAIN, _SEEN, _CLASS, _ENUM, _ARRAY, _OBJECT = range(6)
# The framework's classes whose state is one value: how to take it, and how to make one from it and the Python class.
_BY_VALUE: dict[str, tuple[Callable[[Any], Any], Callable[[Any, Any], Any]]] = {
    "java.util.Date": (lambda date: BOXES["J"](date.get_time()), lambda kind, time: kind(int(time))),
    "java.util.UUID": (to_string, lambda kind, text: kind.from_string(text)),
    "java.util.Locale": (lambda locale: locale.to_language_tag(), lambda kind, tag: kind.for_language_tag(tag)),
    "java.io.File": (to_string, lambda kind, path: kind(path)),
    **dict.fromkeys(
        ("java.math.BigDecimal", "java.math.BigInteger", "java.lang.StringBuilder", "java.lang.StringBuffer"),
        (to_string, lambda kind, text: kind(text)),
    ),
}
# Collections whose class is not public, such as that of Arrays.asList, come back as these.
_PLAINEST = {
    "Ljava/util/Map;": "LinkedHashMap",
    "Ljava/util/Set;": "LinkedHashSet",
    "Ljava/util/Collection;": "ArrayList",
}


def pairs_of(items: Any) -> list[tuple[Any, Any]]:
    return list(items.items()) if isinstance(items, dict) else [(e.get_key(), e.get_value()) for e in items.entry_set()]


def _is_a(descriptor: str, cls: Class) -> bool:
    return known_class(descriptor).is_assignable_from(cls)


def _is_of_app(cls: Class) -> bool:
    return "_java_class" in vars(cls.python_type or object) and api_class(cls.descriptor) is None


def _own_classes(cls: Class) -> Iterator[Class]:
    """Itself and its superclasses, as far as they are the app's."""
    while _is_of_app(cls) and cls.superclass is not None:
        yield cls
        cls = cls.superclass


def _framework_base(cls: Class) -> Class:
    return next((each.superclass or each for each in reversed(list(_own_classes(cls)))), cls)


def _layers(cls: Class) -> Iterator[tuple[list[Any], dict[str, Any]]]:
    """For each of its Serializable classes, the base first: the fields to keep, and the methods by name."""
    for each in reversed(list(_own_classes(cls))):
        if _is_a(SERIALIZABLE, each):
            fields = [field for field in each.get_declared_fields() if not field.get_modifiers() & _NOT_KEPT]
            yield fields, {method.get_name(): method for method in each.get_declared_methods() if _is_private(method)}


def _is_private(method: Any) -> bool:
    return bool(method.get_modifiers() & PRIVATE) and len(method.get_parameter_types()) == 1


def _hook(cls: Class, name: str) -> Any:
    return next((m for each in _own_classes(cls) for m in each.get_declared_methods() if m.get_name() == name), None)


def write(parcel: Any, value: Any) -> None:
    _Writer(parcel, value).write(value)


class _Writer:
    def __init__(self, parcel: Any, root: Any) -> None:
        self._parcel, self._root = parcel, root
        self._seen: dict[int, tuple[int, Any]] = {}  # by address, which only finds an entry

    def write(self, value: Any) -> None:
        parcel = self._parcel
        if value is None or type(value) in (str, bytes, *BOXES.values()):
            parcel.write_int(_PLAIN)
            parcel.write_value(value)
        elif id(value) in self._seen:
            parcel.write_int(_SEEN)
            parcel.write_int(self._seen[id(value)][0])
        elif isinstance(value, Class):
            self._begin(_CLASS, value)
        elif isinstance(value, Enum | enum.Enum):
            self._begin(_ENUM, Enum.get_declaring_class(value))  # type: ignore[arg-type]
            parcel.write_string(value._name_)
        else:
            self._seen[id(value)] = len(self._seen), value
            if isinstance(value, Array):
                self._begin(_ARRAY, class_of(value))
                parcel._write_each(value, self.write)
            else:
                replace = _hook(class_of(value), "writeReplace")
                self._write_object(replace.invoke(value, []) if replace else value)

    def _begin(self, kind: int, cls: Class) -> None:
        self._parcel.write_int(kind)
        self._parcel.write_string(cls.descriptor)

    def _write_object(self, value: Any) -> None:
        cls = class_of(value)
        plainest = _plainest(cls)
        if plainest and not _is_of_app(cls) and (api_class(cls.descriptor) is None or cls.get_modifiers() & 0x600):
            cls = known_class(f"Ljava/util/{plainest};")
        base = _framework_base(cls)
        if not _is_a(SERIALIZABLE, cls):
            root = class_of(self._root).get_name()
            raise RuntimeException(
                f"Parcelable encountered IOException writing serializable object (name = {root})",
                python_type("Ljava/io/NotSerializableException;")(cls.get_name()),
            )
        self._begin(_OBJECT, cls)
        if _is_a(_EXTERNALIZABLE, cls):
            value.write_external(stream := ObjectWriting(value, []))
            self._parcel._write_each(stream._items, self.write)
            return
        if base.get_name() in _BY_VALUE and base is cls:
            self.write(_BY_VALUE[base.get_name()][0](value))
        elif plainest and _is_a(SERIALIZABLE, base):
            self.write(value.comparator() if _is_sorted(base) else None)
            items = [each for pair in pairs_of(value) for each in pair] if _is_a("Ljava/util/Map;", cls) else value
            self._parcel._write_each(items, self.write)
        elif _is_a(SERIALIZABLE, base):
            self._write_state(value, cls, base)
        for fields, methods in _layers(cls):
            stream = ObjectWriting(value, fields)
            methods["writeObject"].invoke(
                value, [stream]
            ) if "writeObject" in methods else stream.default_write_object()
            self._parcel._write_each(stream._items, self.write)

    def _write_state(self, value: Any, cls: Class, base: Class) -> None:
        """Of one of the framework's other classes, such as Random, if it holds only numbers and text."""
        state = dict(getattr(value, "__dict__", {"": value})) if base is cls else {}
        is_known = base is cls or base.get_name() == "java.lang.Number"
        if not is_known or isinstance(value, BaseException) or not all(map(_is_plain, state.values())):
            stop_unsupported(f"Serialising {base.get_name()}")
        self._parcel.write_bundle(state)


def _is_plain(value: Any) -> bool:
    if type(value) is int:
        return -1 << 63 <= value < 1 << 63
    return value is None or type(value) is str or type(value) in BOXES.values()


def _plainest(cls: Class) -> str | None:
    return next((name for kind, name in _PLAINEST.items() if _is_a(kind, cls)), None)


def _is_sorted(cls: Class) -> bool:
    return any(_is_a(f"Ljava/util/{name};", cls) for name in ("SortedMap", "SortedSet", "PriorityQueue"))


def read(parcel: Any) -> Any:
    return _Reader(parcel).read()


class _Reader:
    def __init__(self, parcel: Any) -> None:
        self._parcel = parcel
        self._made: list[Any] = []

    def read(self) -> Any:
        parcel = self._parcel
        kind = parcel.read_int()
        if kind == _PLAIN:
            return parcel.read_value()
        if kind == _SEEN:
            return self._made[parcel.read_int()]
        descriptor = parcel.read_string()
        cls = find_class(descriptor) if descriptor else None
        if cls is None:
            raise RuntimeException(
                f"Parcelable encountered ClassNotFoundException reading a Serializable object (name = {descriptor})"
            )
        if kind == _CLASS:
            return cls
        if kind == _ENUM:
            return Enum.value_of(cls, parcel.read_string())
        if kind == _ARRAY:
            self._made.append(array := array_of(descriptor[1:]))
            array += parcel._read_each(self.read)
            return array
        number = len(self._made)
        value = self._read_external(cls) if _is_a(_EXTERNALIZABLE, cls) else self._read_object(cls)
        if resolve := _hook(cls, "readResolve"):
            self._made[number] = resolve.invoke(value, [])
        return self._made[number]

    def _read_external(self, cls: Class) -> Any:
        self._made.append(value := cls.new_instance())
        value.read_external(ObjectReading(value, [], self._parcel._read_each(self.read)))
        return value

    def _read_object(self, cls: Class) -> Any:
        """No constructor of a Serializable class runs; that of its first other superclass does."""
        base = _framework_base(cls)
        if base.get_name() in _BY_VALUE:
            self._made.append(_BY_VALUE[base.get_name()][1](cls.python_type, self.read()))
            return self._made[-1]
        cls.initialise()
        kind: Any = cls
        self._made.append(value := kind.allocate() if _is_of_app(cls) else cls.python_type.__new__(cls.python_type))
        if _is_a(SERIALIZABLE, base) and not _plainest(cls):
            vars(value).update(self._parcel.read_bundle())
        elif _is_a(SERIALIZABLE, base):
            order = self.read()
            base.python_type.__init__(value, *([] if order is None else [order]))
            items = self._parcel._read_each(self.read)
            if _is_a("Ljava/util/Map;", base):
                for key, each in zip(items[::2], items[1::2], strict=True):
                    base.python_type.put(value, key, each)
            else:
                for each in items:
                    base.python_type.add(value, each)
        elif plain := next((each for each in _own_classes(cls) if not _is_a(SERIALIZABLE, each)), None):
            model = plain.new_instance()
            for field in (field for each in _own_classes(plain) for field in each.get_declared_fields()):
                if not field.get_modifiers() & STATIC:
                    field.set(value, field.get(model))
        for fields, methods in _layers(cls):
            stream = ObjectReading(value, fields, self._parcel._read_each(self.read))
            methods["readObject"].invoke(value, [stream]) if "readObject" in methods else stream.default_read_object()
        return value
