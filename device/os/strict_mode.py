"""StrictMode, for the one violation that the model can have: a call that the app itself marks as slow."""

from __future__ import annotations

from typing import Any, ClassVar, Protocol, Self, cast

from device.os.binding import ignored
from device.os.exceptions import RuntimeException
from device.os.handler import Handler
from device.os.log import Log
from device.os.notices import not_modelled
from device.os.runtime import current, process_local
from device.os.service_manager import ServiceManager


class _WindowService(Protocol):
    """The part of IWindowManager that is used here."""

    def show_strict_mode_violation(self, on: bool) -> None: ...


class ThreadPolicy(frozenset[str]):
    """What is detected, and the penalties."""

    LAX: ClassVar[ThreadPolicy]
    Builder: ClassVar[type[_Builder]]


class _Policies(dict[int, ThreadPolicy]):
    """By thread id."""


def has_own_policy() -> bool:
    """Whether the app has replaced the policy that this thread began with."""
    return current().tid in process_local(_Policies)


def _warn_that_nothing_is_detected(builder: Any, *args: Any) -> Any:
    not_modelled("StrictMode's detecting of disk and network use, and of leaks", "only slow calls are detected")
    return builder


class _Builder:
    def __init__(self, policy: ThreadPolicy | None = None) -> None:
        self._words: frozenset[str] = policy or frozenset()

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

    def permit_custom_slow_calls(self) -> Self:
        self._words -= {"detect"}
        return self

    permit_all = permit_custom_slow_calls

    def permit_network(self) -> Self:
        return self

    permit_disk_reads = permit_disk_writes = permit_network
    detect_disk_reads = detect_disk_writes = detect_network = _warn_that_nothing_is_detected
    detect_resource_mismatches = detect_unbuffered_io = _warn_that_nothing_is_detected
    penalty_dialog = penalty_drop_box = penalty_death_on_network = penalty_log

    def build(self) -> ThreadPolicy:
        return ThreadPolicy(self._words)


ThreadPolicy.LAX, ThreadPolicy.Builder = ThreadPolicy(), _Builder


class VmPolicy:
    """It detects nothing."""

    class Builder:
        def __init__(self, policy: VmPolicy | None = None) -> None: ...

        def penalty_log(self) -> Self:
            return self

        penalty_death = penalty_drop_box = penalty_log
        detect_all = detect_activity_leaks = detect_file_uri_exposure = _warn_that_nothing_is_detected
        detect_leaked_closable_objects = detect_leaked_sql_lite_objects = _warn_that_nothing_is_detected
        detect_leaked_registration_objects = detect_cleartext_network = _warn_that_nothing_is_detected

        def build(self) -> VmPolicy:
            return VmPolicy()


class StrictMode:
    """Applies a thread's policy to the calls that it marks with note_slow_call."""

    ThreadPolicy = ThreadPolicy
    VmPolicy = VmPolicy

    @staticmethod
    def set_thread_policy(policy: Any) -> None:
        process_local(_Policies)[current().tid] = policy

    @staticmethod
    def get_thread_policy() -> Any:
        return process_local(_Policies).get(current().tid, ThreadPolicy.LAX)

    allow_thread_disk_reads = allow_thread_disk_writes = get_thread_policy  # they are never detected

    @staticmethod
    def get_vm_policy() -> Any:
        return VmPolicy()

    set_vm_policy = enable_defaults = staticmethod(ignored("what they would detect is not modelled"))

    @staticmethod
    def note_slow_call(name: str) -> None:
        policy = StrictMode.get_thread_policy()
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
