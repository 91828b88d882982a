"""Reads a flow with its subflows and apps, and refuses before the run whatever cannot run."""

from __future__ import annotations

import os
from collections import Counter
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, replace
from pathlib import Path

from actors.replay.recipe import FlowSource
from device.aidl.config import DeviceConfig
from device.aidl.packages import PackageInfo
from device.aidl.services import KEYBOARD, LAUNCHER, SYSTEM_UI
from droidsim.base.errors import InputError
from droidsim.flow import arguments
from droidsim.flow.catalog import bundled_scenarios, description_of
from droidsim.flow.commands import read_step
from droidsim.flow.files import FlowFiles, StoredFiles
from droidsim.flow.model import MAX_STEPS_RUN, Expectation, Flow, Step
from droidsim.flow.steps import LaunchApp
from droidsim.flow.variables import define, substitute
from droidsim.load.config import ConfigSource, load_config
from droidsim.load.installer import is_apk, load_app
from droidsim.load.textfile import nearest
from droidsim.load.yamlfile import Node, check_version, read_documents

MAX_COMMANDS = 10_000  # with every runFlow written out
MAX_NESTING = 20  # of commands within commands, through every runFlow
_HEADER_KEYS = (
    "appId", "name", "tags", "properties", "env", "onFlowStart", "onFlowComplete",
    "version", "install", "device", "expectFinding",
)  # fmt: skip
_SYSTEM_PACKAGES = (LAUNCHER, SYSTEM_UI, KEYBOARD)
Steps = tuple[Step, ...]


def load_flow(
    source: str | Path,
    *,
    env: Mapping[str, str] | None = None,
    config: ConfigSource = None,
    install: Sequence[str | Path] = (),
) -> Flow:
    """From a file, a folder with a flow.yaml, or a bundled scenario's name. An app gives a flow that launches it.

    `env` holds variables for ${NAME}, and `config` takes the place of the flow's `device`. The apps in `install` are
    installed too, each in the place of any of the flow's with the same package. Raises InputError.
    """
    path, name = _locate(source)
    added = [Path(os.path.abspath(each)) for each in install]
    if path.suffix.lower() == ".py" or path.is_dir() or is_apk(path):
        settings = load_config(config)
        package = load_app(path, settings.api_level, settings)
        if not any("android.intent.category.LAUNCHER" in f.categories for a in package.activities for f in a.filters):
            raise InputError(f"{path}: the app has no launcher activity. Start it from a flow, with a shell step.")
        launch = LaunchApp(package.package, stop=False, place=path.name, command="launchApp", label="launchApp")
        apps = {package.package: (path.resolve(), package)}
        apps |= _added_apps(added, lambda each: load_app(each, settings.api_level, settings))
        paths, packages = zip(*apps.values(), strict=True)
        return Flow(name, settings, list(packages), package.package, (launch,), app_paths=paths)
    inherited = {key: value for key, value in os.environ.items() if key.startswith("MAESTRO_")}
    flow = _Loader(FlowFiles(path), config, added).load(
        name, inherited | {"MAESTRO_FILENAME": path.stem} | dict(env or {})
    )
    return replace(flow, description=description_of(path))


def restore_flow(source: FlowSource, packages: Mapping[str, PackageInfo], config: DeviceConfig) -> Flow:
    """The flow that a replay file has kept, with those apps and on that device."""
    added = list(map(Path, source.installed))
    return _Loader(StoredFiles(source, packages, config), config, added).load(source.name, source.env)


def _added_apps(paths: Sequence[Path], load: Callable[[Path], PackageInfo]) -> dict[str, tuple[Path, PackageInfo]]:
    apps: dict[str, tuple[Path, PackageInfo]] = {}
    for path in paths:
        package = load(path)
        if package.package in _SYSTEM_PACKAGES:
            raise InputError(f"{path}: {package.package} is part of the system and cannot be replaced.")
        if (first := apps.setdefault(package.package, (path, package))[0]) != path:
            raise InputError(f"{path} and {first} are both the package {package.package}.")
    return apps


def _locate(source: str | Path) -> tuple[Path, str]:
    path, bundled = Path(source), bundled_scenarios()
    # os.path's tests say no to a name that is too long or out of reach, where Path's raise.
    if os.path.isfile(path / "flow.yaml"):
        return path / "flow.yaml", path.resolve().name
    if os.path.isfile(path) or os.path.isfile(path / "AndroidManifest.xml"):
        return path, path.resolve().parent.name if path.stem == "flow" else path.resolve().stem
    if (name := path.as_posix()) in bundled:
        return bundled[name], name
    if os.path.isdir(path):
        raise InputError(f"{path}: this folder has neither a flow.yaml nor an AndroidManifest.xml.")
    if not path.suffix:
        hint = nearest(name, bundled) or " 'droidsim list' shows the bundled ones."
        raise InputError(f"{source}: no such file or scenario.{hint}")
    return path, path.stem


@contextmanager
def _asked_for_at(node: Node) -> Iterator[None]:
    try:
        yield
    except InputError as error:
        raise node.error(str(error)) from None


def _parts(path: Path, origin: FlowFiles) -> tuple[dict[str, Node], Node]:
    """The header's fields, and the list of commands."""
    documents = read_documents(path, origin.text(path))
    if len(documents) > 2:
        raise documents[2].error("a flow has a header, one '---' line and its commands; this is a third part.")
    if len(documents) == 2 or (documents and isinstance(documents[0].value, dict)):
        header = replace(documents.pop(0), name="the header")
        check_version(header.fields().get("version"), "flow")
        if not documents:
            raise header.error(
                "the flow has no commands. After the header, write a '---' line and then a list of them."
            )
        return header.fields(_HEADER_KEYS), replace(documents[0], name="a flow")
    if not documents:
        raise InputError(f"{path}:1: the flow is empty. 'droidsim new NAME' writes one to start from.")
    return {}, replace(documents[0], name="a flow")


class _Loader:
    """What the files of one flow have in common."""

    def __init__(self, origin: FlowFiles, config: ConfigSource, added: Sequence[Path] = ()) -> None:
        self.origin = origin
        self.added = added
        self.path = origin.path
        self.overridden = config is not None
        self.config = load_config(config)
        self.packages: dict[str, tuple[Path, PackageInfo]] = {}
        self.package_uses: list[Node] = []
        self.expected: list[Expectation] = []
        self.expects_findings = False
        self.places: Counter[str] = Counter()
        self.commands = 0
        self.files: dict[Path, tuple[dict[str, Node], Node]] = {}

    def load(self, name: str, env: dict[str, str]) -> Flow:
        header, commands = _parts(self.path, self.origin)
        scope = Scope(self, (self.path,), env, None).enter(header)
        added = _added_apps(self.added, lambda path: self.origin.app(path, self.config))
        if added and scope.app_id is None:
            scope = replace(scope, app_id=replace(commands, value=next(iter(added))))
        steps, closing_steps = scope.body(header, commands)
        self.packages |= added
        if (weight := sum(step.weight() for step in (*steps, *closing_steps))) > MAX_STEPS_RUN:
            raise commands.error(f"the flow would run {weight:,} steps: the limit is {MAX_STEPS_RUN:,}.")
        # A flow that installs nothing is for a device that has its apps already.
        # An app that stopped as unsupported while it was read may not have got as far as its name.
        is_known = self.packages and not any(package.unsupported for _, package in self.packages.values())
        for use in self.package_uses if is_known else ():
            if use.text() not in (*self.packages, *_SYSTEM_PACKAGES):
                hint = nearest(use.text(), self.packages) or f" It installs {', '.join(self.packages)}."
                raise use.error(f"the flow does not install {use.text()!r}.{hint}")
        return Flow(
            substitute(header["name"], scope.env).text() if "name" in header else name,
            self.config,
            [package for _, package in self.packages.values()],
            scope.app_id.text() if scope.app_id else next(iter(self.packages), ""),
            steps,
            closing_steps,
            tuple(self.expected),
            self.expects_findings or bool(self.expected),
            path=self.path.resolve(),
            app_paths=tuple(path.resolve() for path, _ in self.packages.values()),
            source=self.origin.source(name, env, self.added),
        )

    def install(self, node: Node, folder: Path) -> str:
        path = folder / node.text()
        with _asked_for_at(node):
            package = self.origin.app(path, self.config)
        if package.package in _SYSTEM_PACKAGES:
            raise node.error(f"{package.package} is part of the system and cannot be replaced.")
        first, _ = self.packages.setdefault(package.package, (path, package))
        if not self.origin.are_same(first, path):
            raise node.error(f"{path} and {first} are both the package {package.package}.")
        return package.package


@dataclass(frozen=True)
class Scope:
    """Where a command stands: in which file, and with which variables and default app."""

    loader: _Loader
    files: tuple[Path, ...]  # the chain of runFlow that leads here
    env: Mapping[str, str]
    app_id: Node | None
    depth: int = 0

    def with_env(self, node: Node | None) -> Scope:
        return replace(self, env=define(node, self.env))

    def enter(self, header: dict[str, Node]) -> Scope:
        loader, folder, scope = self.loader, self.files[-1].parent, self.with_env(header.get("env"))
        given = {key: substitute(header[key], scope.env) for key in ("appId", "install", "device") if key in header}
        if "device" in given:
            config = loader.origin.config(given["device"], folder)
            if len(self.files) == 1 and not loader.overridden:
                loader.config = config
            elif config != loader.config and not loader.overridden:
                raise given["device"].key_error("a subflow runs on its caller's device, and this one differs from it.")
        app_id = given.get("appId", self.app_id)
        for node in given["install"].one_or_more() if "install" in given else ():
            package = loader.install(node, folder)
            app_id = app_id or replace(node, value=package)
        for node in substitute(header["expectFinding"], scope.env).one_or_more() if "expectFinding" in header else ():
            fields = node.fields(arguments.EXPECTATION_KEYS) if isinstance(node.value, dict) else {"kind": node}
            loader.expected.append(arguments.expectation_in(fields, node, self._short_place(node)))
        return replace(scope, app_id=app_id)

    def body(self, header: dict[str, Node], commands: Node) -> tuple[Steps, Steps]:
        opening, closing = (header.get(key) for key in ("onFlowStart", "onFlowComplete"))
        return self._hook(opening) + self.steps(commands), self._hook(closing)

    def _hook(self, node: Node | None) -> Steps:
        return () if node is None or node.is_empty else self.steps(node)

    def steps(self, node: Node) -> Steps:
        if self.depth >= MAX_NESTING:
            raise node.error(f"commands are nested too deeply: the limit is {MAX_NESTING} levels.")
        if not isinstance(node.value, list) or not node.value:
            raise node.error(f"{node.name} needs a list of commands, each on a line that starts with '- '.")
        inner = replace(self, depth=self.depth + 1)
        return tuple(read_step(item, inner) for item in node.items())

    def subflow(self, node: Node) -> tuple[Steps, Steps]:
        path = self.files[-1].parent / node.text()
        if path not in self.loader.files:
            with _asked_for_at(node):
                self.loader.files[path] = _parts(path, self.loader.origin)
        if any(self.loader.origin.are_same(path, file) for file in self.files):
            raise node.error(f"runFlow goes in a circle: {' > '.join(file.name for file in (*self.files, path))}.")
        header, commands = self.loader.files[path]
        return replace(self, files=(*self.files, path)).enter(header).body(header, commands)

    def use_package(self, given: Node | None, command: Node) -> str:
        if (node := given or self.app_id) is None:
            raise command.key_error(f"{command.name} needs an appId, here or in the header.")
        self.loader.package_uses.append(node)
        return node.text()

    def _short_place(self, node: Node) -> str:
        """The same wherever the flow is run from, since it goes into events and schedules."""
        return f"{Path(os.path.relpath(node.file, self.files[0].parent)).as_posix()}:{node.key_line or node.line}"

    def new_place(self, node: Node) -> str:
        loader, place = self.loader, self._short_place(node)
        loader.commands += 1
        if loader.commands > MAX_COMMANDS:
            raise node.error(f"too many commands: the limit is {MAX_COMMANDS:,}, with every runFlow written out.")
        loader.places[place] += 1
        return place if loader.places[place] == 1 else f"{place}#{loader.places[place]}"
