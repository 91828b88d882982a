"""Runs the `main` of a DEX file in a bare simulated process, and gives what it prints."""

import hashlib
from pathlib import Path
from typing import NamedTuple

from actors.sim.engine import SimEngine
from actors.sim.scheduler import Scheduler
from device.art.errors import judge
from device.art.program import program_for
from device.art.runtime import Runtime
from device.java.arrays import STRING, array_of
from device.java.classes import Class
from device.os import Process, SystemClock
from device.os.exceptions import InvocationTargetException
from device.os.runtime import ProcessSpec, current

PROGRAMS = Path(__file__).parent / "programs"
_PID = 100
_bodies = []


class Outcome(NamedTuple):
    lines: list[str]
    findings: list[dict]


def enter() -> None:
    _bodies.pop()()
    Process.kill_process(_PID)


def in_app(files, body, seed=0, api_level=31, warnings=None):
    """Calls `body` on the main thread of a process that runs these DEX files. `warnings` is a list to fill."""

    def start():
        try:
            Runtime(program_for(hashlib.sha256(b"".join(files)).hexdigest(), lambda: files))
            body()
        except Exception as error:
            judge(error)  # as an app's process does with what is uncaught
            raise

    def drive():
        current().process.spawn(ProcessSpec(_PID, "program", 10000, "app", f"{__name__}:enter", api_level))
        for _ in range(120):
            SystemClock.sleep(1000)
            if _PID not in engine.kernel.processes:
                break

    _bodies.append(start)
    engine = SimEngine(Scheduler(seed), api_level=api_level)
    events = engine.events
    try:
        engine.call(drive)
    finally:
        engine.close()
    lines = [event.fields["text"] for event in events if event.name == "log" and event.fields["tag"] == "System.out"]
    if warnings is not None:
        warnings += [event.fields["message"] for event in events if event.name == "warning"]
    return Outcome(lines, [event.fields for event in events if event.name == "finding"])


def call_main(class_name, *arguments):
    words = array_of(STRING, arguments)
    try:
        Class.for_name(class_name).get_method("main", [Class.for_name("[Ljava.lang.String;")]).invoke(None, [words])
    except InvocationTargetException as error:
        raise error.get_cause() from error.get_cause().get_cause()


def run_program(file_name, *arguments, **options):
    """`file_name` is that of a DEX file under programs/, whose first part names the class."""
    files = [(PROGRAMS / file_name).read_bytes()]
    return in_app(files, lambda: call_main(file_name.partition(".")[0], *arguments), **options)
