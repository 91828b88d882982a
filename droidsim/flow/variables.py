"""${NAME} in a flow. Maestro evaluates JavaScript there; this reads a name, with a default after `||`."""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import replace

from droidsim.load.textfile import nearest
from droidsim.load.yamlfile import Node, quoted

MAX_TEXT_LENGTH = 10_000
_USE = re.compile(r"(\\?)\$\{([^$}]*)\}")
_NAME = re.compile(r"""([^\W\d]\w*)(?:\s*\|\|\s*(?:"([^"]*)"|'([^']*)'|([-\d.]+|true|false)))?""")


def substitute(node: Node, env: Mapping[str, str]) -> Node:
    """Nested commands and variables are left for when their own variables are known."""
    if isinstance(node.value, str):
        return replace(node, value=_text(node, env))
    if isinstance(node.value, list):
        return replace(node, value=[substitute(item, env) for item in node.value])
    if isinstance(node.value, dict):
        entries = node.value.items()
        return replace(node, value={k: v if k in ("commands", "env") else substitute(v, env) for k, v in entries})
    return node


def define(node: Node | None, env: Mapping[str, str]) -> dict[str, str]:
    """`env` with the variables of `node`, each of which may use those before it."""
    defined = dict(env)
    for name, value in (node.fields() if node else {}).items():
        defined[name] = "" if value.value is None else _text(value, defined)
    return defined


def _text(node: Node, env: Mapping[str, str]) -> str:
    def value_of(use: re.Match[str]) -> str:
        if use[1]:
            return use[0][1:]
        if (parts := _NAME.fullmatch(use[2].strip())) is None:
            raise node.error(f"{quoted(use[0])} needs JavaScript, which droidsim does not run. Use ${{NAME}}.")
        name, default = parts[1], next((part for part in parts.groups()[1:] if part is not None), None)
        if name not in env and default is None:
            hint = nearest(name, env) or " Define it under env, or write \\${...} for the text itself."
            raise node.error(f"the variable {name} is not defined.{hint}")
        return env.get(name) or default or ""

    text = node.text()
    if len(text) > MAX_TEXT_LENGTH or len(text := _USE.sub(value_of, text)) > MAX_TEXT_LENGTH:
        raise node.error(f"the text is too long: the limit is {MAX_TEXT_LENGTH:,} characters.")
    return text
