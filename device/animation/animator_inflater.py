"""AnimatorInflater."""

from __future__ import annotations

from typing import Any

from device.animation.animator import Animator
from device.animation.animator_set import AnimatorSet
from device.animation.evaluators import between_colours
from device.animation.object_animator import ObjectAnimator
from device.animation.state_list_animator import StateListAnimator
from device.animation.value_animator import ValueAnimator
from device.animation.values_holder import Keyframe, PropertyValuesHolder
from device.animation.xml_elements import Node
from device.content.res.framework import ids
from device.content.res.table import ResId
from device.content.res.values import Values
from device.graphics.path_data import parse_path
from device.os.exceptions import RuntimeException
from device.os.unsupported import stop_unsupported
from device.util.typed_value import TypedValue

_FLOAT, _INT, _PATH, _COLOUR = range(4)
_VALUE_TYPES = {"floatType": _FLOAT, "intType": _INT, "pathType": _PATH, "colorType": _COLOUR}


class AnimatorInflater:
    """Reads the files of res/animator."""

    @staticmethod
    def load_animator(context: Any, resource: ResId) -> Animator:
        return animator_of(Node.load(context.get_theme(), "animator", resource))

    @staticmethod
    def load_state_list_animator(context: Any, resource: ResId) -> StateListAnimator:
        animators = StateListAnimator()
        for item in _items_in(Node.load(context.get_theme(), "animator", resource)):
            node = item.linked("animation", "animator") or next(item.children(), None)
            if node is not None:
                animators.add_state(_states_of(item), animator_of(node))
        return animators


def _items_in(node: Node) -> list[Node]:
    """At any depth: Material 3 puts a <set> round its <selector>."""
    return [node] if node.tag == "item" else [item for child in node.children() for item in _items_in(child)]


def _states_of(item: Node) -> list[int]:
    states = []
    for key, value in item.element.attributes.items():
        if key != "android:animation":
            number = ids.number_of(f"attr/{key[8:]}") if key.startswith("android:") else value.attribute
            states.append(number if item.theme.get_values().boolean(value.raw) else -number)
    return states


def animator_of(node: Node) -> Animator:
    if node.tag == "set":
        animators, children = AnimatorSet(), [animator_of(child) for child in node.children()]
        in_turn = node.get("ordering", Values.choice, 0, {"together": 0, "sequentially": 1})
        (animators.play_sequentially if in_turn else animators.play_together)(children)
        return animators
    if node.tag not in ("animator", "objectAnimator"):
        raise RuntimeException(f"Unknown animator name: {node.tag}")
    animator = ValueAnimator(()) if node.tag == "animator" else ObjectAnimator()
    animator.set_duration(node.get("duration", Values.integer, 300))
    animator.set_start_delay(node.get("startOffset", Values.integer, 0))
    node.repeat(animator)
    if (interpolator := node.interpolator()) is not None:
        animator.set_interpolator(interpolator)
    if "pathData" in node:
        path, names = parse_path(node.get("pathData", Values.string)), ("propertyXName", "propertyYName")
        axes = [(axis, node.get(name, Values.string)) for axis, name in enumerate(names) if name in node]
        animator.set_values(*(PropertyValuesHolder._of_path_axis(name, float, path, axis) for axis, name in axes))
    else:
        animator.set_values(*map(_holder_of, list(node.children()) or [node]))
    return animator


def _holder_of(node: Node) -> PropertyValuesHolder:
    frames = [child for child in node.children() if child.tag == "keyframe"]
    places = [(frame, "value") for frame in frames] or [(node, "valueFrom"), (node, "valueTo")]
    given = [typed for owner, name in places if (typed := owner.typed(name)) is not None]
    colours = range(TypedValue.TYPE_FIRST_COLOR_INT, TypedValue.TYPE_LAST_COLOR_INT + 1)
    value_type = node.get("valueType", Values.choice, _FLOAT, _VALUE_TYPES)
    value_type = _COLOUR if any(typed.type in colours for typed in given) else value_type
    if value_type == _PATH:
        stop_unsupported("An animator of a path's shape")
    kind = float if value_type == _FLOAT else int

    def value_of(owner: Node, name: str) -> tuple[Any, ...]:
        if (typed := owner.typed(name)) is None:
            return ()
        if value_type == _COLOUR:
            return (owner.get(name, Values.color),)
        return (kind(owner.get(name, Values.dimension if typed.type == TypedValue.TYPE_DIMENSION else Values.number)),)

    holder = PropertyValuesHolder(node.get("propertyName", Values.string, ""), kind)
    if frames:
        holder.set_keyframes(*_keyframes(frames, kind, [value_of(frame, "value") for frame in frames]))
    else:
        holder._set_values(kind, value_of(node, "valueFrom") + value_of(node, "valueTo"))
    if value_type == _COLOUR:
        holder.set_evaluator(between_colours)
    return holder


def _keyframes(nodes: list[Node], kind: type, values: list[tuple[Any, ...]]) -> list[Keyframe]:
    """Those without a fraction are spread evenly. An end that is left out takes the property's value."""
    frames = []
    for index, (node, value) in enumerate(zip(nodes, values, strict=True)):
        even = index / (len(nodes) - 1) if len(nodes) > 1 else 1.0
        frames.append(Keyframe(node.get("fraction", Values.number, even), kind, *value))
        frames[-1].set_interpolator(node.interpolator())
    first, last = frames[0].get_fraction() > 0, frames[-1].get_fraction() < 1
    return [Keyframe(0.0, kind)] * first + frames + [Keyframe(1.0, kind)] * last
