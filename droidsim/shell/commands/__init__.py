"""What is in /system/bin."""

from collections.abc import Callable

from droidsim.shell.call import Call
from droidsim.shell.commands import am, dumpsys, inject, logcat, packages, screen, system, text, toybox

COMMANDS: dict[str, Callable[[Call], None]] = {
    "am": am.am,
    "appops": packages.appops,
    "cat": text.cat,
    "cmd": packages.cmd,
    "dumpsys": dumpsys.dumpsys,
    "echo": text.echo,
    "false": toybox.false,
    "getprop": system.getprop,
    "grep": text.grep,
    "head": text.head,
    "id": system.identity,
    "input": inject.input_command,
    "kill": system.kill,
    "logcat": logcat.logcat,
    "ls": toybox.ls,
    "mkdir": toybox.mkdir,
    "monkey": am.monkey,
    "pidof": system.pidof,
    "pm": packages.pm,
    "ps": system.ps,
    "pwd": toybox.pwd,
    "rm": toybox.rm,
    "screencap": screen.screencap,
    "settings": system.settings,
    "sleep": toybox.sleep,
    "tail": text.tail,
    "true": toybox.true,
    "uiautomator": screen.uiautomator,
    "wc": text.wc,
    "wm": screen.wm,
}

# The commands that need the runtime to be up, each with the service it chiefly calls.
SERVICES = {
    "am": "activity",
    "appops": "appops",
    "cmd": "package",
    "dumpsys": "dumpsys",
    "input": "input",
    "monkey": "activity",
    "pm": "package",
    "ps": "package",
    "screencap": "SurfaceFlinger",
    "settings": "settings",
    "uiautomator": "window",
    "wm": "window",
}
