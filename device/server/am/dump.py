"""The activity manager's state, as data and as `dumpsys activity`."""

from __future__ import annotations

from device.aidl.activity import LAUNCH_MODES, ActivitySnapshot, ActivitySummary, short_component
from device.server.am.core import Core
from device.server.am.records import ActivityRecord, Task
from device.server.dumping import java_bool


def snapshot(core: Core) -> ActivitySnapshot:
    activities = [
        ActivitySummary(
            name=record.name,
            package=record.package.package,
            component=record.component,
            task=task.id,
            state=record.state,
            visible=record.visible,
            finishing=record.finishing,
            pid=record.app.pid if record.app else 0,
            token=record,
            thread=record.app.thread if record.app else None,
        )
        for task in core.tasks.top_first()
        for record in reversed(task.activities)
    ]
    return ActivitySnapshot(activities, {pid: process.name for pid, process in core.processes.by_pid.items()})


def _task_name(task: Task) -> str:
    uid = task.activities[0].package.uid
    identity = (
        f"I={short_component(task.intent.package, task.intent.name)}" if task.is_home else f"A={uid}:{task.affinity}"
    )
    return (
        f"Task{{{task.hash:x} #{task.id} type={'home' if task.is_home else 'standard'} {identity} U=0 "
        f"visible={java_bool(any(record.visible for record in task.activities))} mode=fullscreen "
        f"translucent={java_bool(not any(record.occludes for record in task.activities))} sz={len(task.activities)}}}"
    )


def _activity(index: int, record: ActivityRecord) -> list[str]:
    package = record.package.package
    return [
        f"    * Hist #{index}: {record}",
        f"      packageName={package} processName={package}",
        f"      app={record.app or 'null'}",
        f"      Intent {{ {record.intent.describe()} }}",
        f"      rootOfTask={java_bool(index == 0)} taskAffinity={record.task.affinity or 'null'}",
        f"      mActivityComponent={record.component}",
        f"      launchCount={record.launch_count} mHaveState={java_bool(record.has_state)}",
        f"      state={record.state} stopped={java_bool(record.state == 'STOPPED')} "
        f"finishing={java_bool(record.finishing)}",
        f"      keysPaused={java_bool(record.keys_paused)} inHistory=true idle={java_bool(record.idle)}",
        f"      occludesParent={java_bool(record.occludes)} launchMode={LAUNCH_MODES.index(record.info.launch_mode)}",
        f"      mVisibleRequested={java_bool(record.visible)} mVisible={java_bool(not record.is_off_screen())} "
        f"reportedDrawn={java_bool(record.drawn)}",
    ]


def _activities(core: Core) -> list[str]:
    resumed = core.lifecycle.resumed
    lines = ["ACTIVITY MANAGER ACTIVITIES (dumpsys activity activities)", "Display #0 (activities from top to bottom):"]
    for task in core.tasks.top_first():
        lines.append(f"  * {_task_name(task)}")
        if resumed is not None and resumed.task is task:
            lines.append(f"    mResumedActivity: {resumed}")
        for index, record in reversed(list(enumerate(task.activities))):
            lines += _activity(index, record)
        lines.append("")
    return [*lines, f"  ResumedActivity: {resumed or 'null'}", f"  mFocusedApp={core.lifecycle.focused or 'null'}"]


def _services(core: Core) -> list[str]:
    lines = ["ACTIVITY MANAGER SERVICES (dumpsys activity services)"]
    for services in core.services.by_package.values():
        for service in services.values():
            lines += [
                f"  * ServiceRecord{{{service.hash_code():x} u0 {service.component}}}",
                f"    app={service.app or 'null'}",
                f"    isForeground={java_bool(service.foreground)} startRequested=true "
                f"lastStartId={service.last_start_id}",
            ]
    return lines


def _processes(core: Core) -> list[str]:
    processes = core.processes
    rows = [
        f"  *APP* UID {p.package.uid} {p} cached={java_bool(p in processes.cached)}" for p in processes.by_pid.values()
    ]
    return ["ACTIVITY MANAGER RUNNING PROCESSES (dumpsys activity processes)", *rows]


_SECTIONS = {"activities": _activities, "services": _services, "processes": _processes}


def dump_activity_manager(core: Core, args: list[str]) -> str:
    wanted = next((arg for arg in args if not arg.startswith("-")), "")
    sections = [section for name, section in _SECTIONS.items() if wanted in ("", name, name[0])]
    if not sections:
        return f"Bad activity command, or no activities match: {wanted}\nUse -h for help.\n"
    return "\n".join("\n".join([*section(core), ""]) for section in sections)
