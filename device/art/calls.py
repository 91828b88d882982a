"""Which function a call runs: the APK's own, or the framework's."""

from __future__ import annotations

from typing import Any, NoReturn

from device.api.signatures import ABSTRACT, PRIVATE, STATIC, Signature
from device.art.app_classes import AppClass, is_package_private
from device.art.bind import methods
from device.art.bind.methods import INIT, Function, declarations, find_declaration, title_of
from device.art.dex.file import Member, MethodRef
from device.art.errors import java_error, null_call, pretty_method
from device.java.arrays import OBJECT
from device.java.classes import Class, FrameworkClass, class_of_type
from device.java.python_types import source_name
from device.os.exceptions import Throwable
from device.os.runtime import release
from device.os.unsupported import stop_unsupported


def own_declaration(cls: Class, name: str, descriptor: str) -> tuple[AppClass, Member] | None:
    """The member of the APK's that a reference to a class's member means."""
    for each in cls.ancestors.values():
        if isinstance(each, AppClass) and (member := each.declared(name, descriptor)):
            return each, member
        if name == INIT:
            break
    return None


def framework_part(cls: Class) -> Class:
    return cls._public[0]


def public_member(cls: Class, name: str, descriptor: str, kind: str) -> Signature:
    """The framework's member that a reference means. `kind` is for the message, such as "static method"."""
    member = find_declaration(cls, name, descriptor)
    is_field = descriptor[0] != "("
    if member is not None and member.since > release().api_level:
        start = descriptor[: descriptor.find(")") + 1]
        levels = [each.since for each in declarations(cls, name) if each.descriptor.startswith(start)]
        member = member if min(levels) <= release().api_level else None
    elif member is None and not (isinstance(cls, AppClass) and framework_part(cls).descriptor == OBJECT):
        stop_unsupported(title_of(cls.descriptor, name, descriptor), "it is not in Android's public API")
    if member is None or bool(member.flags & STATIC) != kind.startswith("static"):
        what = f"{name} of type {descriptor}" if is_field else name + descriptor
        message = f"No {kind} {what} in class {cls.descriptor} or its super{'' if is_field else ' '}classes"
        raise java_error("NoSuchFieldError" if is_field else "NoSuchMethodError", message)
    return member


def _lacks(cls: Class, member: Signature) -> NoReturn:
    named = framework_part(cls)
    if named.python_type is None and not named.is_interface() and member.name == INIT:
        stop_unsupported(named.get_name().replace("$", "."))
    owner = named.descriptor if named.descriptor != OBJECT and member.name == INIT else member.owner
    stop_unsupported(title_of(owner, *member[1:3]), "" if owner == named.descriptor else f"not for {named.get_name()}")


def static_target(cls: Class, ref: MethodRef) -> tuple[Class, Function]:
    """With the class that must be initialised first."""
    own = own_declaration(cls, ref.name, ref.descriptor)
    if own is not None and own[1].flags & STATIC:
        return own[0], own[0].function_for(own[1])
    member = public_member(cls, ref.name, ref.descriptor, "static method")
    return framework_part(cls), methods.bind_static(cls, member, ref.descriptor) or _lacks(cls, member)


def _traced(initialiser: Function) -> Function:
    """A Throwable's stack is that of its making."""

    def make(*arguments: Any) -> Any:
        made = initialiser(*arguments)
        (made if made is not None else arguments[0]).fill_in_stack_trace()
        return made

    return make


def factory(cls: Class, ref: MethodRef) -> Function:
    """Makes an object of the framework's."""
    if not isinstance(cls, FrameworkClass) or cls.flags & ABSTRACT:
        raise java_error("InstantiationError", cls.get_name())
    member = public_member(cls, INIT, ref.descriptor, "direct method")
    kind = cls.python_type
    function = (methods.bind_factory(kind, member) if isinstance(kind, type) else None) or _lacks(cls, member)
    return _traced(function) if issubclass(kind, Throwable) else function


def direct_target(cls: Class, ref: MethodRef) -> Function:
    """A private method, or a constructor of an object of the APK's."""
    if isinstance(cls, AppClass):
        own = own_declaration(cls, ref.name, ref.descriptor)
        if own is None or own[1].flags & STATIC:
            raise java_error(
                "NoSuchMethodError", f"No direct method {ref.name}{ref.descriptor} in class {cls.descriptor}"
            )
        return own[0].function_for(own[1])
    if ref.name != INIT:
        raise java_error("IllegalAccessError", f"Method '{pretty_method(ref)}' is inaccessible")
    member, kind = public_member(cls, INIT, ref.descriptor, "direct method"), cls.python_type
    if cls.descriptor == OBJECT or (kind is None and _needs_no_class(cls, member)):
        return _nothing
    function = (methods.bind_initialiser(kind, member) if isinstance(kind, type) else None) or _lacks(cls, member)
    initialiser = _traced(function) if issubclass(kind, Throwable) else function

    def initialise(instance: Any, *arguments: Any) -> None:
        # It must not start an object of the framework's anew, nor run on one of another class.
        if not isinstance(instance, kind) or not hasattr(instance, "_java_class"):
            raise java_error("VerifyError", f"a constructor of {cls.get_name()} is called on another object")
        initialiser(instance, *arguments)

    return initialise


def _nothing(instance: Any) -> None:
    pass


def _needs_no_class(cls: Class, constructor: Signature) -> bool:
    """An abstract class of callbacks holds no state. Any of its methods that the app calls is still reported."""
    is_plain = cls.superclass is not None and cls.superclass.descriptor == OBJECT
    return is_plain and bool(cls.flags & ABSTRACT) and constructor.descriptor == "()V"


def _framework_target(kind: type, actual: Class, named: Class, ref: MethodRef) -> Function:
    """`kind` is the framework's share of the receiver's class."""
    has_it = find_declaration(actual, ref.name, ref.descriptor) is not None
    if not has_it and own_declaration(named, ref.name, ref.descriptor):
        raise java_error("AbstractMethodError", f'abstract method "{pretty_method(ref)}"')
    member = public_member(actual if has_it else named, ref.name, ref.descriptor, "virtual method")
    function = methods.bind_instance(kind, member, ref.descriptor)
    if (
        function is None
        and member.flags & ABSTRACT
        and isinstance(actual, AppClass)
        and framework_part(actual).descriptor == OBJECT
    ):
        raise java_error("AbstractMethodError", f'abstract method "{pretty_method(ref)}"')
    return function or _lacks(actual if has_it else named, member)


def virtual_target(named: Class, ref: MethodRef, kind: type) -> Function:
    """For a receiver of the Python class `kind`."""
    if kind is type(None):

        def on_null(*arguments: Any) -> NoReturn:
            raise null_call(ref, "interface" if named.is_interface() else "virtual")

        return on_null
    actual = class_of_type(kind)
    if not named.takes(kind) and find_declaration(framework_part(actual).ancestors[OBJECT], *ref[1:3]) is None:
        if not isinstance(actual, AppClass) and isinstance(named, FrameworkClass):
            stop_unsupported(title_of(*ref[:3]), f"not for the model's {kind.__name__}, which is no {named.get_name()}")
        message = f"Class '{actual.get_name()}' does not implement interface '{source_name(ref.owner)}'"
        raise java_error("IncompatibleClassChangeError", f"{message} in call to '{pretty_method(ref)}'")
    if not isinstance(actual, AppClass):
        return _framework_target(kind, actual, named, ref)
    own = own_declaration(named, ref.name, ref.descriptor)
    if own is None or not own[1].flags & PRIVATE:
        package = own[0].get_package_name() if own and is_package_private(own[1]) else None
        own = actual.find_virtual(ref.name, ref.descriptor, package)
    return own[0].function_for(own[1]) if own else _framework_target(kind._framework_base, actual, named, ref)  # type: ignore[attr-defined]


def super_target(caller: Class, named: Class, ref: MethodRef) -> Function:
    start = named if named.is_interface() or caller.superclass is None else caller.superclass
    if isinstance(start, AppClass) and (own := start.find_virtual(ref.name, ref.descriptor)):
        return own[0].function_for(own[1])
    function = _framework_target(
        caller.python_type._framework_base if caller.python_type else object, start, named, ref
    )

    def call(receiver: Any, *arguments: Any) -> Any:
        if caller.descriptor not in getattr(receiver, "_java_class", start).ancestors:
            raise java_error("VerifyError", f"super.{ref.name} is called on an object of another class")
        return function(receiver, *arguments)

    return call
