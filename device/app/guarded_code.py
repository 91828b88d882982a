"""Compiles an app's Python so that it cannot catch the error that a gap in the model raises.

A missing member is an ordinary AttributeError, since a `__getattr__` on the framework's classes would slow every
attribute that they do have. So the error is judged where it could be lost: each `try` gets a first handler,

    except __judge__(): pass

and other blocks whose exception the app may swallow are wrapped in a `try` with that handler. The judge stops the app,
or returns a tuple that matches nothing. A `try` costs nothing until something is raised.
"""

from __future__ import annotations

import ast
from functools import lru_cache
from types import CodeType

JUDGE = "__judge__"


def _handler(place: ast.AST) -> ast.ExceptHandler:
    handler = ast.ExceptHandler(ast.Call(ast.Name(JUDGE, ast.Load()), [], []), None, [ast.Pass()])
    for node in ast.walk(handler):
        ast.copy_location(node, place)
    return handler


def _guarded(block: list[ast.stmt]) -> list[ast.stmt]:
    return [ast.copy_location(ast.Try(block, [_handler(block[-1])], [], []), block[0])]


@lru_cache(maxsize=256)
def compile_source(filename: str, source: str) -> CodeType:
    """Lines and positions stay those of `source`. The code needs JUDGE among its builtins."""
    plain = compile(source, filename, "exec", dont_inherit=True)
    if "try" not in source and "with" not in source:
        return plain
    tree = ast.parse(source, filename)
    for node in list(ast.walk(tree)):
        if isinstance(node, ast.Try | ast.TryStar) and node.finalbody:  # which may return, or raise something else
            for handler in node.handlers:
                handler.body = _guarded(handler.body)
            node.orelse = node.orelse and _guarded(node.orelse)
        if isinstance(node, ast.Try):
            node.handlers.insert(0, _handler(node.handlers[0] if node.handlers else node.body[-1]))
        elif isinstance(node, ast.TryStar | ast.With | ast.AsyncWith):
            node.body = _guarded(node.body)
    try:
        return compile(tree, filename, "exec", dont_inherit=True)
    except (SyntaxError, RecursionError):  # Python allows 20 nested blocks, and the guards add to them
        return plain
