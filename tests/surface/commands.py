"""Describes the rest of the surface: command lines, flows, configs, the shell, the live page and the pytest plugin.

It imports by the paths of the first release, so that it can describe any release.
"""

import asyncio
import contextlib
import enum
import io
import json
import os
import re
import socket
import tempfile
from pathlib import Path
from unittest import mock

import msgspec.inspect
import typer.main

from droidsim import Device, pytest_plugin
from droidsim.cli import app, main

_APP = """
from device.app import Activity
package = "com.example.app"
class Main(Activity):
    def on_create(self, saved_state):
        raise ValueError("on purpose")
"""
_RUNS = {
    "list": "list",
    "new": "new hello",
    "run": "run app.py --engine sim --device tiny.yaml --repeat 2",
    "replay": "replay out/run.replay --out again",
    "explore": "explore app.py --device tiny.yaml --schedules 1 --out race",
    "scale": "scale --apps 1 --engine sim --out scale",
    "error": "run absent.yaml",
}


def _range(low, high):
    return f"range {'-inf' if low is None else low} {'inf' if high is None else high}"


def command_line():
    group = typer.main.get_command(app)
    for name, command in [("droidsim", group), *group.commands.items()]:
        yield f"cli {name}", "exists"
        for number, each in enumerate(command.params, 1):
            for option in [*each.opts, *each.secondary_opts] if each.opts[0][0] == "-" else [f"argument {number}"]:
                key = f"cli {name} {option}"
                yield key, "flag" if getattr(each, "is_flag", False) else "takes a value"
                if not each.required:
                    yield (
                        f"{key} default",
                        repr(each.default if isinstance(each.default, int | float | None) else str(each.default)),
                    )
                if each.multiple:
                    yield f"{key} repeats", "exists"
                if each.envvar:
                    yield f"{key} variable {each.envvar}", "exists"
                if isinstance(kind := each.type_descriptor.annotation, enum.EnumType):
                    yield f"{key} choices", " ".join(["names", *(choice.value for choice in kind)])
                elif kind in (int, float):
                    yield f"{key} limits", _range(each.min, each.max)


def _json_keys(prefix, value):
    """Three levels of them. Further down they are data, such as the names of services."""
    if isinstance(value, list):
        for each in value:
            yield from _json_keys(f"{prefix}[]", each)
    elif isinstance(value, dict) and prefix.count(".") < 3:
        for name, each in value.items():
            yield f"{prefix}.{name}", "exists"
            yield from _json_keys(f"{prefix}.{name}", each)


def outputs():
    """Runs each command once, on an app that crashes."""
    with tempfile.TemporaryDirectory() as folder, contextlib.chdir(folder):
        Path("app.py").write_text(_APP)
        Path("tiny.yaml").write_text("display: {width: 200, height: 400, density: 80}")
        for name, line in _RUNS.items():
            printed = io.StringIO()
            with contextlib.redirect_stdout(printed), contextlib.redirect_stderr(io.StringIO()):
                status = main([*line.split(), "--json"])
            result = json.loads(printed.getvalue())
            yield f"status {name}", str(status)
            yield from _json_keys(f"json {name}", result)
            for group in ("scenarios", "devices") if name == "list" else ():
                yield from ((f"bundled {group} {each['name']}", "exists") for each in result[group])
        for out in ("out", "again", "race", "scale"):
            yield from ((f"file {out}/{name}", "exists") for name in os.listdir(out))
        events = [json.loads(line) for line in Path("out/events.jsonl").read_text("utf-8").splitlines()]
        yield from ((f"json events.{key}", "exists") for key in set.intersection(*map(set, events)))


def flows():
    from droidsim.flow import commands, loader, model

    yield from ((f"flow header {key}", "exists") for key in loader._HEADER_KEYS)
    yield from ((f"flow finding {kind}", "exists") for kind in model.FINDING_KINDS)
    for name, command in commands.COMMANDS.items():
        yield f"flow {name}", " ".join(["names", *sorted(command.keys)])
        if command.short:
            yield f"flow {name} short form", command.short


def _fields(prefix, struct):
    for field in struct.fields:
        key, kind = f"{prefix}{field.encode_name}", field.type
        if isinstance(kind, msgspec.inspect.StructType):
            yield from _fields(f"{key}.", kind)
            continue
        yield key, "exists" if field.default is msgspec.NODEFAULT else repr(field.default)
        if isinstance(kind, msgspec.inspect.LiteralType):
            yield f"{key} choices", " ".join(["names", *map(str, kind.values)])
        elif hasattr(kind, "ge"):
            yield f"{key} limits", _range(kind.gt if kind.ge is None else kind.ge, kind.le)


def configs():
    from device.aidl.config import DeviceConfig

    yield from _fields("config ", msgspec.inspect.type_info(DeviceConfig))


def shell():
    from droidsim.shell import Shell
    from droidsim.shell.commands import COMMANDS

    with Device() as device:
        run = Shell(device).run
        builtins = [name for name in ("cd", "exec", "exit", "export", "sh") if run(name).status != 127]
        for name in [*COMMANDS, *builtins]:
            has_verbs = name in ("am", "appops", "dumpsys", "input", "pm", "settings", "uiautomator", "wm")
            listing = run("dumpsys -l" if name == "dumpsys" else f"{name} help").stdout.decode() if has_verbs else ""
            yield f"shell {name}", " ".join(["names", *sorted(re.findall(r"^  (\S+)$", listing, re.MULTILINE))])


def live_page():
    from aiohttp import web
    from droidsim.live import LivePage, actions

    from droidsim.flow import load_flow

    async def start(listener):
        async with LivePage(mock.Mock(), listener, load_flow("default")).serving():
            pass

    with (
        socket.create_server(("127.0.0.1", 0)) as listener,
        mock.patch.object(web, "AppRunner", wraps=web.AppRunner) as runner,
    ):
        asyncio.run(start(listener))
    for route in runner.call_args.args[0].router.routes():
        yield f"http {route.method} {route.resource.canonical}", "exists"
    for action in msgspec.inspect.type_info(actions.Action).types:
        yield f"socket {action.tag}", "exists"
        yield from _fields(f"socket {action.tag} ", action)


def plugin():
    parser, config = mock.Mock(), mock.Mock()
    pytest_plugin.pytest_addoption(parser)
    for call in parser.getgroup().addoption.call_args_list:
        yield f"pytest {call.args[0]}", repr(call.kwargs.get("default"))
        yield from ((f"pytest {call.args[0]} {choice}", "exists") for choice in call.kwargs.get("choices", ()))
    pytest_plugin.pytest_configure(config)
    for call in config.addinivalue_line.call_args_list:
        name, keywords = re.match(r"(\w+)\((.*?)\)", call.args[1]).groups()
        yield f"pytest marker {name}", " ".join(["names", *sorted(keywords.split(", "))])
    for name, value in vars(pytest_plugin).items():
        if "Fixture" in type(value).__name__:
            yield f"pytest fixture {name}", "exists"


def describe():
    parts = (command_line, outputs, flows, configs, shell, live_page, plugin)
    return {key: value for part in parts for key, value in part()}
