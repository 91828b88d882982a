"""The dispatcher's Binder front, which checks each caller."""

from __future__ import annotations

from device.aidl import input as wire
from device.aidl.input import IInputChannel, IInputManager, IInputPolicy, InputSnapshot, InputState, Key, Motion
from device.aidl.services import SYSTEM_UI_UID
from device.os import Binder, IllegalArgumentException, Looper, Process, SecurityException
from device.os.binder import Reference
from device.os.process import enforce_system_caller
from device.os.runtime import current
from device.server.input.connection import Connection
from device.server.input.dispatcher import Dispatcher, stamped
from device.server.input.dump import dump_dispatcher
from device.server.service_process import prepare, publish
from device.server.watchdog import start_watchdog


class InputManagerService(Binder, IInputManager):
    def __init__(self, timeout_multiplier: float) -> None:
        self._dispatcher = Dispatcher(timeout_multiplier)

    def set_policy(self, policy: IInputPolicy) -> None:
        enforce_system_caller("setWindowManagerCallbacks")
        self._dispatcher.policy = policy

    def create_input_channel(self, window: int, name: str, channel: IInputChannel, pid: int) -> None:
        enforce_system_caller("createInputChannel")
        self._dispatcher.add_connection(Connection(window, name, channel, pid))

    def remove_input_channel(self, window: int) -> None:
        enforce_system_caller("removeInputChannel")
        self._dispatcher.remove_connection(window)

    def set_input_state(self, state: InputState) -> None:
        enforce_system_caller("setInputWindows")
        self._dispatcher.set_state(state)

    def finish_input_event(self, channel: int, sequence: int) -> None:
        connection = self._dispatcher.connections.get(channel)
        if connection is not None and connection.pid == Binder.get_calling_pid():
            self._dispatcher.finish(connection, sequence)

    def set_dispatch_enabled(self, enabled: bool) -> None:
        enforce_system_caller("setInputDispatchMode")
        self._dispatcher.set_enabled(enabled)

    def inject(self, event: Motion | Key) -> None:
        uid = Binder.get_calling_uid()
        if uid >= Process.FIRST_APPLICATION_UID and uid != SYSTEM_UI_UID:
            raise SecurityException("Injecting to another application requires INJECT_EVENTS permission")
        if isinstance(event, Motion) and not 0 <= event.action >> wire.POINTER_INDEX_SHIFT < len(event.pointers):
            raise IllegalArgumentException(f"Motion event has invalid action code {event.action:#x}")
        self._dispatcher.enqueue(stamped(event, current().process.now // 1000))

    def snapshot(self) -> InputSnapshot:
        enforce_system_caller("snapshot")
        return InputSnapshot(
            self._dispatcher.state.windows, list(self._dispatcher.connections), self._dispatcher.focused
        )

    def dump(self, args: list[str]) -> str:
        enforce_system_caller("dump")
        return dump_dispatcher(self._dispatcher)


def main(config: bytes, first_pid: int, services: dict[str, Reference]) -> None:
    multiplier = prepare(config, services).timeout_multiplier
    start_watchdog(multiplier)
    publish({"input": InputManagerService(multiplier)})
    Looper.loop()
