"""The parts of the activity manager, and the commit that follows every change."""

from __future__ import annotations

from device.aidl import activity as wire
from device.aidl.activity import IntentData
from device.aidl.config import DeviceConfig
from device.aidl.services import LAUNCHER, IInit
from device.os import Binder, Message
from device.os.runtime import current, emit
from device.server.am.errors import AppErrors
from device.server.am.lifecycle import Lifecycle
from device.server.am.outbox import Outbox
from device.server.am.processes import TAG, Processes
from device.server.am.records import ProcessRecord, Task
from device.server.am.services import ActiveServices
from device.server.am.starter import Starter
from device.server.am.tasks import Tasks
from device.server.am.timers import Timers
from device.util.log import Log, event_log

HOME = IntentData(
    action=wire.ACTION_MAIN, categories=[wire.CATEGORY_HOME], flags=wire.NEW_TASK | wire.RESET_TASK_IF_NEEDED
)
_HOME_RETRY_MS = 5000


class Core:
    """A call or a timer only changes records. commit() then works out what follows, and tells everyone."""

    def __init__(self, config: DeviceConfig, first_pid: int) -> None:
        self.timers = timers = Timers(config.timeout_multiplier, self.commit)
        self.outbox = outbox = Outbox()
        self.tasks = Tasks(outbox)
        self.processes = processes = Processes(timers, outbox, first_pid, config.max_cached_processes)
        self.lifecycle = Lifecycle(timers, outbox, self.tasks, processes)
        self.starter = Starter(outbox, self.tasks, processes, self.lifecycle)
        self.services = ActiveServices(timers, processes)
        self.errors = AppErrors(timers, self.tasks, processes, self.lifecycle, self.services)
        processes.on_attached = self.services.on_attached
        processes.on_background_with_services = self.services.on_background
        processes.on_died = self._on_process_died
        self.services.on_timeout = self.errors.not_responding
        self.ready = False
        self._booted = False
        self._home_retry: Message | None = None

    def _on_process_died(self, process: ProcessRecord) -> None:
        self.lifecycle.on_process_died(process)
        self.services.on_process_died(process)

    def commit(self) -> None:
        if not self.ready:
            return
        lifecycle, outbox = self.lifecycle, self.outbox
        while True:  # again while a round has killed a process, changed the configuration or caused a relaunch
            if self.tasks.top() is None:
                self._start_home()
            lifecycle.update()
            outbox.sync_windows(lifecycle.focused, lifecycle.at_rest)
            for record in lifecycle.visibility.records:
                if outbox.ensure_configuration(record):
                    lifecycle.on_relaunched(record)
            top = self.tasks.top()
            killed = self.processes.update(top.package.package if top and not lifecycle.at_rest else "")
            if not (killed or outbox.needs_another_sync()):
                break
        outbox.flush_clients()
        current().process.busy = not lifecycle.at_rest  # a busy process keeps the device unsettled
        if not self._booted:
            self._finish_boot()

    def _start_home(self) -> None:
        # A launcher that crashes as it starts would otherwise be started again without a pause.
        crashed_us = self.errors.last_crash_us.get(LAUNCHER)
        if crashed_us is None or current().process.now - crashed_us >= _HOME_RETRY_MS * 1000:
            self.starter.start(HOME)
        else:
            self.timers.cancel(self._home_retry)
            self._home_retry = self.timers.later(lambda: None, _HOME_RETRY_MS)  # its commit tries again

    def _finish_boot(self) -> None:
        home = self.lifecycle.resumed
        starting = any(s.executing or not s.created for p in self.processes.active for s in p.services)
        if home is not None and home.idle and not starting:
            self._booted = True
            event_log("boot_progress_enable_screen", current().process.now // 1000)
            self.outbox.windows.enable_screen_after_boot()
            emit("boot", phase="completed")
            IInit.get().boot_completed()

    def force_stop(self, package: str) -> None:
        Log.i(TAG, f"Force stopping {package} user=0: from pid {Binder.get_calling_pid()}")
        self.services.force_stop(package)
        for record in list(self.tasks.by_package.get(package, ())):
            self.lifecycle.finish(record, "force-stop")
        if (process := self.processes.by_name.get(package)) is not None:
            self.processes.kill(process, f"stop {package}")
        self.errors.forget_crashes(package)

    def move_to_back(self, task: Task) -> bool:
        if task.is_home:
            return False
        if any(record.visible for record in task.activities):
            self.outbox.prepare_transition("close")
        self.tasks.move(task, to_front=False)
        return True
