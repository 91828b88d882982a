"""AnimationUtils."""

from __future__ import annotations

from typing import Any

from device.animation.choreographer import animation_time_ms
from device.animation.xml_elements import Node, interpolator_of
from device.content.res.table import ResId
from device.content.res.values import Values
from device.os.exceptions import RuntimeException
from device.util.typed_value import TypedValue
from device.view.animation.layout_animation import LayoutAnimationController
from device.view.animation.tween import Animation, AnimationSet
from device.view.animation.tweens import AlphaAnimation, RotateAnimation, ScaleAnimation, TranslateAnimation


class AnimationUtils:
    """Reads the files of res/anim and res/interpolator."""

    current_animation_time_millis = staticmethod(animation_time_ms)

    @staticmethod
    def load_animation(context: Any, resource: ResId) -> Animation:
        """An animator's file raises RuntimeException, by which Fragment tells the two apart."""
        return _tween_of(Node.load(context.get_theme(), "anim", resource))

    @staticmethod
    def load_interpolator(context: Any, resource: ResId) -> Any:
        return interpolator_of(Node.load(context.get_theme(), "interpolator", resource))

    @staticmethod
    def load_layout_animation(context: Any, resource: ResId) -> LayoutAnimationController:
        node = Node.load(context.get_theme(), "anim", resource)
        if (tween := node.linked("animation", "anim")) is None:
            raise RuntimeException(f"Unknown layout animation name: {node.tag}")
        controller = LayoutAnimationController(_tween_of(tween), _distance(node, "delay")[1])
        controller.set_order(node.get("animationOrder", Values.choice, 0, {"normal": 0, "reverse": 1, "random": 2}))
        controller.set_interpolator(node.interpolator())
        return controller


def _distance(node: Node, name: str, default: float = 0.0) -> tuple[int, float]:
    """Its kind and its value: 50% is relative to the view, and 50%p to its parent."""
    typed = node.typed(name)
    if typed is None:
        return Animation.ABSOLUTE, default
    if typed.type == TypedValue.TYPE_FRACTION:
        kind = Animation.RELATIVE_TO_PARENT if typed.get_complex_unit() else Animation.RELATIVE_TO_SELF
        return kind, typed.get_fraction(1, 1)
    return Animation.ABSOLUTE, node.get(
        name, Values.dimension if typed.type == TypedValue.TYPE_DIMENSION else Values.number
    )


def _bare_tween(node: Node) -> Animation:
    def numbers(names: str, default: float = 0.0) -> list[Any]:
        return [_distance(node, name, default)[1] for name in names.split()]

    def distances(names: str) -> list[Any]:
        return [part for name in names.split() for part in _distance(node, name)]

    match node.tag:
        case "alpha":
            return AlphaAnimation(*numbers("fromAlpha toAlpha", 1.0))
        case "translate":
            return TranslateAnimation(*distances("fromXDelta toXDelta fromYDelta toYDelta"))
        case "scale":
            return ScaleAnimation(*numbers("fromXScale toXScale fromYScale toYScale"), *distances("pivotX pivotY"))
        case "rotate":
            return RotateAnimation(*numbers("fromDegrees toDegrees"), *distances("pivotX pivotY"))
        case "set":
            tweens = AnimationSet(node.get("shareInterpolator", Values.boolean, True))
            for child in node.children():
                tweens.add_animation(_tween_of(child))
            return tweens
    raise RuntimeException(f"Unknown animation name: {node.tag}")


def _tween_of(node: Node) -> Animation:
    tween = _bare_tween(node)
    for name, reader, setter in (
        ("duration", Values.integer, tween.set_duration),
        ("startOffset", Values.integer, tween.set_start_offset),
        ("fillEnabled", Values.boolean, tween.set_fill_enabled),
        ("fillBefore", Values.boolean, tween.set_fill_before),
        ("fillAfter", Values.boolean, tween.set_fill_after),
    ):
        if name in node:
            setter(node.get(name, reader))
    node.repeat(tween)
    tween.set_interpolator(node.interpolator())
    return tween
