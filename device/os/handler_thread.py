"""HandlerThread."""

from __future__ import annotations

from device.os.looper import Looper
from device.os.thread import Thread, WaitSet, priority_not_modelled


class HandlerThread(Thread):
    """A thread that runs a Looper. get_looper() waits until the started thread has one."""

    def __init__(self, name: str, priority: int = 0) -> None:
        super().__init__(name=name)
        if priority:
            priority_not_modelled()
        self._looper: Looper | None = None
        self._prepared = WaitSet()

    def on_looper_prepared(self) -> None:
        """Runs on the thread before it loops."""

    def run(self) -> None:
        Looper.prepare()
        self._looper = Looper.my_looper()
        self._prepared.wake_all("HandlerThread.getLooper")
        self.on_looper_prepared()
        Looper.loop()

    def get_looper(self) -> Looper | None:
        if not self.is_alive():
            return None
        self._prepared.wait_until(lambda: self._looper)
        return self._looper

    def get_thread_id(self) -> int:
        return self._looper.owner.tid if self._looper and self.is_alive() else -1

    def quit(self) -> bool:
        if looper := self.get_looper():
            looper.quit()
        return looper is not None

    def quit_safely(self) -> bool:
        if looper := self.get_looper():
            looper.quit_safely()
        return looper is not None
