"""StrictMode, for the one violation that the model can have: a call that the app itself marks as slow."""

from __future__ import annotations

from typing import Protocol, Self, cast

from device.os.exceptions import RuntimeException
from device.os.handler import Handler
from device.os.log import Log
from device.os.runtime import current, process_local
from device.os.service_manager import ServiceManager


class _WindowService(Protocol):
    """The part of IWindowManager that is used here."""

    def show_strict_mode_violation(self, on: bool) -> None: ...


class _Policies(dict[int, frozenset[str]]):
    """By thread id."""


class _Builder:
    def __init__(self) -> None:
        self._words: frozenset[str] = frozenset()

    def _with(self, word: str) -> Self:
        self._words |= {word}
        return self

    def detect_custom_slow_calls(self) -> Self:
        return self._with("detect")

    detect_all = detect_custom_slow_calls

    def penalty_log(self) -> Self:
        return self._with("log")

    def penalty_flash_screen(self) -> Self:
        return self._with("flash")

    def penalty_death(self) -> Self:
        return self._with("death")

    def build(self) -> frozenset[str]:
        return self._words


class StrictMode:
    """Applies a thread's policy to the calls that it marks with note_slow_call."""

    class ThreadPolicy:
        Builder = _Builder

    @staticmethod
    def set_thread_policy(policy: frozenset[str]) -> None:
        process_local(_Policies)[current().tid] = policy

    @staticmethod
    def note_slow_call(name: str) -> None:
        policy = process_local(_Policies).get(current().tid, frozenset())
        if "detect" not in policy:
            return
        if "log" in policy or len(policy) == 1:
            Log.d("StrictMode", f"StrictMode policy violation: android.os.strictmode.CustomViolation: {name}")
        if "death" in policy:
            raise RuntimeException("StrictMode ThreadPolicy violation")
        if "flash" in policy and current().looper is not None:
            # The border stays for as long as the violation holds the Looper up.
            windows = cast(_WindowService, ServiceManager.wait_for_service("window"))
            windows.show_strict_mode_violation(True)
            Handler().post_at_front_of_queue(lambda: windows.show_strict_mode_violation(False))
