"""`logcat`: a filtered view of the event stream."""

from __future__ import annotations

import re
from collections import deque
from dataclasses import dataclass

from actors.kernel.messages import Event
from device.os.runtime import current, process_local
from droidsim.control.logcat import BUFFERS, entry_of, printable, wall_time
from droidsim.shell.call import Call, whole_number
from droidsim.shell.streams import Failure

_PRIORITIES = "VDIWEFS"
_FORMATS = {
    "brief": "{priority}/{tag:8}({pid:5}): {line}",
    "process": "{priority}({pid:5}) {line}  ({tag})",
    "raw": "{line}",
    "tag": "{priority}/{tag:8}: {line}",
    "thread": "{priority}({pid:5}:{tid:5}) {line}",
    "threadtime": "{time} {pid:5} {tid:5} {priority} {tag:8}: {line}",
    "time": "{time} {priority}/{tag:8}({pid:5}): {line}",
    "long": "{line}",
}
_DEFAULT_BUFFERS = ["main", "system", "crash"]
_MAX_BACKLOG = 10_000  # for a reader that does not keep up; older entries are dropped, as logd does
_BATCH = 500

Entry = tuple[Event, str, str, str]  # with its priority, tag and text


class _Cleared(dict[str, int]):
    """The time up to which each buffer has been cleared. The device's own record stays whole."""


@dataclass
class _Filter:
    buffers: list[str]
    levels: dict[str, int]  # by tag, and "*"
    pid: int | None
    regex: re.Pattern[str] | None
    cleared: _Cleared

    def entry(self, event: Event) -> Entry | None:
        if self.pid not in (None, event.pid):
            return None
        for buffer in self.buffers:
            if event.time_us > self.cleared.get(buffer, 0) and (entry := entry_of(event, buffer)):
                priority, tag, text = entry
                wanted = _PRIORITIES.index(priority) >= self.levels.get(tag, self.levels.get("*", 0))
                return (event, *entry) if wanted and (self.regex is None or self.regex.search(text)) else None
        return None


def _format(entry: Entry, style: str) -> str:
    event, priority, tag, text = entry
    time, tag = wall_time(event.time_us).strftime("%m-%d %H:%M:%S.%f")[:-3], printable(tag).replace("\n", "\\n")
    lines = "".join(
        _FORMATS[style].format(time=time, pid=event.pid, tid=event.tid, priority=priority, tag=tag, line=line) + "\n"
        for line in printable(text).split("\n")
    )
    return f"[ {time} {event.pid:5}:{event.tid:5} {priority}/{tag:8} ]\n{lines}\n" if style == "long" else lines


def _buffers(options: list[tuple[str, str]]) -> list[str]:
    buffers = []
    for name in (name for option, value in options if option == "-b" for name in value.split(",")):
        if name not in (*BUFFERS, "default"):
            raise Failure(f"logcat: Unknown buffer '{name}' listed for -b.")
        buffers += {"all": [*_DEFAULT_BUFFERS, "events"], "default": _DEFAULT_BUFFERS}.get(name, [name])
    return buffers or _DEFAULT_BUFFERS


def _levels(specs: list[str]) -> dict[str, int]:
    levels = {}
    for spec in " ".join(specs).replace(",", " ").split():
        tag, colon, letter = spec.partition(":")
        letter = letter[:1].upper() if colon and letter != "*" else "D" if tag == "*" else "V"
        if not tag or not letter or letter not in _PRIORITIES:
            raise Failure(f"logcat: Invalid filter expression '{spec}'.")
        levels[tag] = _PRIORITIES.index(letter)
    return levels


def _count(call: Call, flags: dict[str, str], *options: str) -> int | None:
    for option in options:
        if option in flags:
            if ":" in flags[option] and option in ("-t", "-T"):
                raise call.not_modelled(f"{option} with a time")
            if (number := whole_number(flags[option])) is None or number < 1:
                raise Failure(f"logcat: {option} {flags[option]} out of range.")
            return number
    return None


def _filter(call: Call, options: list[tuple[str, str]]) -> _Filter:
    flags = dict(options)
    specs = ["*:S"] * ("-s" in flags) + (call.args or [call.variables.get("ANDROID_LOG_TAGS", "").strip("'")])
    try:
        regex = re.compile(flags["-e"]) if "-e" in flags else None
    except (re.error, RecursionError, OverflowError):
        raise Failure(f"logcat: Invalid regular expression '{flags['-e']}'.") from None
    return _Filter(_buffers(options), _levels(specs), _count(call, flags, "--pid"), regex, process_local(_Cleared))


def logcat(call: Call) -> None:
    options = call.options("cdsb:e:m:t:T:v:", "pid=", "clear")
    flags, wanted, engine = dict(options), _filter(call, options), call.device.rig.engine
    if (style := flags.get("-v", "threadtime")) not in _FORMATS:
        raise call.not_modelled(f"the format {style}")
    newest, limit = _count(call, flags, "-t", "-T"), _count(call, flags, "-m")
    engine.sync()
    if "-c" in flags or "--clear" in flags:
        wanted.cleared.update(dict.fromkeys(wanted.buffers, current().process.now))
        return
    entries = [entry for event in engine.events if (entry := wanted.entry(event))][-(newest or 0) :]
    arrived: deque[Entry] = deque(maxlen=_MAX_BACKLOG)

    def listen(event: Event) -> None:
        if entry := wanted.entry(event):
            arrived.append(entry)
            call.job.wake()

    # Device.shell() and flows cannot press Ctrl-C, so for them logcat ends as it does with -d.
    follows = call.job.attended and "-d" not in flags and "-t" not in flags
    engine.events.listeners.append(listen)
    try:
        while not call.stdio.stdout.broken:
            entries = entries[:limit]
            for start in range(0, len(entries), _BATCH):
                call.write("".join(_format(entry, style) for entry in entries[start : start + _BATCH]))
            limit = None if limit is None else limit - len(entries)
            if not follows or limit == 0:
                return
            call.job.wait(lambda: arrived or call.stdio.stdout.broken)
            entries = [arrived.popleft() for _ in range(len(arrived))]
    finally:
        engine.events.listeners.remove(listen)
