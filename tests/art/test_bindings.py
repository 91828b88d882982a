"""Holds what the model declares against Android's public signatures."""

import importlib
import pkgutil

import pytest

import device
from device.api import signatures
from device.art.bind import methods
from device.art.bind.conversions import to_java, to_python
from device.art.bind.forms import words_of
from device.java.arrays import array_of
from device.java.classes import FrameworkClass, class_of_type, framework_class, known_class
from device.java.lang import Float, Long
from device.java.python_types import descriptor_of
from device.os import Handler
from device.os.binding import Unsigned, java

NOT_FOR_APPS = ("device.api", "device.apps", "device.art", "device.server")


@pytest.fixture(scope="module")
def model_classes():
    names = [module.name for module in pkgutil.walk_packages(device.__path__, "device.")]
    modules = [importlib.import_module(name) for name in names if not name.startswith(NOT_FOR_APPS)]
    pending, seen = [value for module in modules for value in vars(module).values()], {}
    while pending:
        value = pending.pop()
        if isinstance(value, type) and value.__module__.startswith("device.") and value not in seen:
            seen[value] = None
            pending += vars(value).values()
    return list(seen)


def test_every_mark_names_a_public_member_that_the_function_can_take(model_classes):
    used, marked = set(), {}
    for kind in model_classes:
        marks = {
            (cls, mark): name for cls in methods.model_classes(kind) for mark, name in methods.marks_in(cls).items()
        }
        marked |= marks
        names = {mark.partition("(")[0] for _, mark in marks}
        public = [each for each in class_of_type(kind).ancestors.values() if isinstance(each, FrameworkClass)]
        for member in (member for each in public for name in names for member in each.api.named(name)):
            for cls, mark in marks:
                is_named = mark in (member.name, methods.mark_of(member))
                if is_named and (member.descriptor[0] != "(" or methods.binding_in(kind, member)):
                    used.add((cls, mark))
    assert len(used) > 200
    assert not "\n".join(sorted(f"{cls.__module__}.{cls.__qualname__}: {mark}" for cls, mark in marked.keys() - used))


def test_every_declared_base_is_public(model_classes):
    declared = [name for cls in model_classes for name in vars(cls).get("_java_names", ())[1:]]
    assert len(declared) > 10
    assert [name for name in declared if framework_class(descriptor_of(name)) is None] == []


def test_an_exported_class_is_an_instance_of_what_it_stands_for(model_classes):
    simple_names = {cls.__name__ for cls in model_classes}
    named = [known_class(each) for name in sorted(simple_names) for each in signatures.classes_called(name)]
    exported = [cls for cls in named if isinstance(cls.python_type, type)]
    assert len(exported) > 200
    assert [cls for cls in exported if not cls.takes(cls.python_type)] == []


def binding(kind, owner, name, descriptor):
    found = methods.binding_in(kind, methods.find_declaration(known_class(descriptor_of(owner)), name, descriptor))
    return found and found.name


def test_annotations_and_marks_choose_among_overloads():
    class Text:
        __module__ = "device.widget.example"

        def set_text(self, text: str | None) -> None: ...
        def set_text_color(self, color: Unsigned) -> None: ...
        def set_hint(self, text: str) -> None: ...

        @java("setHint(int)")
        def _set_hint_resource(self, resource: int) -> None: ...

        @java()
        def length(self) -> float: ...

    def bound(name, descriptor):
        return binding(Text, "android.widget.TextView", name, descriptor)

    assert bound("setText", "(Ljava/lang/CharSequence;)V") == "set_text"
    assert bound("setText", "(I)V") is bound("setText", "([CII)V") is bound("length", "()I") is None
    assert bound("setTextColor", "(I)V") == "set_text_color"
    assert bound("setTextColor", "(Landroid/content/res/ColorStateList;)V") is None
    assert (bound("setHint", "(I)V"), bound("setHint", "(Ljava/lang/CharSequence;)V")) == (
        "_set_hint_resource",
        "set_hint",
    )


def test_a_python_only_method_is_no_member():
    assert hasattr(Handler, "schedule")
    assert list(methods.declarations(class_of_type(Handler), "schedule")) == []


def test_conversions():
    assert to_python("I", words_of("Unsigned", {}))(-1) == 0xFFFFFFFF
    assert to_python("[B", words_of("bytes | None", {}))(array_of("B", [-1, 2])) == b"\xff\x02"
    assert [to_java("I")(0xFF000000), to_java("Z")("text"), to_java("C")("a")] == [-16777216, 1, 97]
    assert to_java("F")(0.1) == 0.10000000149011612
    assert [type(to_java(f"Ljava/lang/{box.__name__};")(1)) for box in (Long, Float)] == [Long, Float]
    assert to_java("[[I")([(1, 1 << 31)])[0].element == "I"
    assert to_java("Ljava/util/List;")(["a"]).get(0) == "a"
