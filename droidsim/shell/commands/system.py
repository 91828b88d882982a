"""Properties, settings and processes."""

from __future__ import annotations

from device.aidl.services import IPackageManager, ISettings
from device.os import Build, Process
from device.os.runtime import INIT_PID, SHELL_PID, release
from device.server.dumping import format_uid
from droidsim.shell.call import Call, whole_number
from droidsim.shell.streams import Failure

_FATAL_SIGNALS = ("9", "KILL", "15", "TERM")
_USERS = {"init": "root", "shell": "shell", "service": "system"}


def properties(call: Call) -> dict[str, str]:
    return {
        "ro.build.type": "userdebug",
        "ro.build.version.codename": "REL",
        "ro.build.version.release": release().version,
        "ro.build.version.sdk": str(release().api_level),
        "ro.product.brand": Build.MANUFACTURER,
        "ro.product.device": Build.MODEL,
        "ro.product.manufacturer": Build.MANUFACTURER,
        "ro.product.model": Build.MODEL,
        "ro.product.name": Build.MODEL,
        "ro.sf.lcd_density": str(call.device.config.display.density),
        "sys.boot_completed": "1",
    }


def getprop(call: Call) -> None:
    call.options("")
    if len(call.args) > 2:
        raise Failure('getprop: Max 2 arguments (see "getprop --help")')
    if call.args:
        call.print(properties(call).get(call.args[0], "".join(call.args[1:])))
    else:
        call.print(*(f"[{name}]: [{value}]" for name, value in properties(call).items()))


def identity(call: Call) -> None:
    uid = Process.SHELL_UID
    only_uid = call.options("u")
    call.no_more()
    call.print(str(uid) if only_uid else f"uid={uid}(shell) gid={uid}(shell) groups={uid}(shell) context=u:r:shell:s0")


def _setting_arguments(call: Call, count: int) -> list[str]:
    if call.args and call.args[0].lower() not in ("system", "secure", "global"):
        raise Failure(f"Invalid namespace '{call.args[0]}'", 255)
    if len(call.args) != count:
        raise Failure("Bad arguments" if len(call.args) < count else "Too many arguments", 255)
    return [call.args[0].lower(), *call.args[1:]]


def _get_setting(call: Call) -> None:
    value = ISettings.get().get_setting(*_setting_arguments(call, 2))
    call.print("null" if value is None else value)


def _put_setting(call: Call) -> None:
    ISettings.get().put_setting(*_setting_arguments(call, 3))
    call.settle()


def _delete_setting(call: Call) -> None:
    namespace, name = _setting_arguments(call, 2)
    existed = ISettings.get().get_setting(namespace, name) is not None
    ISettings.get().put_setting(namespace, name, None)
    call.settle()
    call.print(f"Deleted {int(existed)} rows")


def _list_settings(call: Call) -> None:
    values = ISettings.get().list_settings(*_setting_arguments(call, 1))
    call.print(*sorted(f"{name}={value}" for name, value in values.items()))


def settings(call: Call) -> None:
    call.no_options()
    call.dispatch({"get": _get_setting, "put": _put_setting, "delete": _delete_setting, "list": _list_settings})


def ps(call: Call) -> None:
    """Every process, with or without -A. Memory is not modelled, so its columns are 0."""
    call.options("Ae")
    call.no_more()
    call.print(f"{'USER':12} {'PID':>5} {'PPID':>5} {'VSZ':>7} {'RSS':>6} {'WCHAN':12} {'ADDR':>8} S NAME")
    for process in sorted(call.device.rig.engine.processes(), key=lambda process: process.pid):
        package = IPackageManager.get().get_package(process.name) if process.role == "app" else None
        user = format_uid(package.uid).replace("u0a", "u0_a") if package else _USERS.get(process.role, "?")
        parent = 0 if process.pid == INIT_PID else INIT_PID
        call.print(f"{user:12} {process.pid:5} {parent:5} {0:7} {0:6} {'0':12} {0:8} S {process.name}")


def pidof(call: Call) -> None:
    single = call.options("s")
    pids = [str(process.pid) for process in call.device.rig.engine.processes() if process.name in call.args]
    if pids:
        call.print(" ".join(pids[:1] if single else pids))
    else:
        call.status = 1


def kill(call: Call) -> None:
    """It has root's rights, so it can end any app or service."""
    signal = call.args.pop(0)[1:] if call.args and call.args[0].startswith("-") else "TERM"
    if signal == "s" and call.args:
        signal = call.args.pop(0)
    if signal.upper().removeprefix("SIG") not in ("0", *_FATAL_SIGNALS):
        raise call.not_modelled(f"the signal {signal}")
    if not call.args:
        raise Failure("usage: kill [-s signame | -signum | -signame] { job | pid | pgrp } ...")
    alive = [process.pid for process in call.device.rig.engine.processes()]
    for arg in call.args:
        if (pid := whole_number(arg)) is None:
            call.fail(f"/system/bin/sh: kill: {arg}: arguments must be jobs or process IDs")
        elif pid not in alive:
            call.fail(f"/system/bin/sh: kill: {arg}: No such process")
        elif pid in (INIT_PID, SHELL_PID):
            call.fail(f"/system/bin/sh: kill: {arg}: Operation not permitted")
        elif signal != "0":
            Process.kill_process(pid)
    call.settle()
