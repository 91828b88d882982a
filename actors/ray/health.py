"""Tells an actor that has died or hangs from one that is only out of reach or slow, and words the cause."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable
from dataclasses import dataclass

from ray import exceptions

from actors.kernel import stuck
from actors.kernel.errors import EngineError
from actors.kernel.messages import Death
from actors.ray.remote import Remote

CHECK_S = 1.0
SILENCE_LIMIT_S = 60.0  # Android's watchdog waits as long
_FINAL = (exceptions.ActorDiedError, exceptions.OutOfMemoryError, exceptions.NodeDiedError)


@dataclass(frozen=True)
class Loss:
    """Why an actor is gone, when nobody asked for that."""

    cause: str  # completes "died: "
    culprit: int = 0  # the pid of the app that brought it about, if that is known
    offence: Death | None = None  # the culprit's own finding

    def death_of(self, pid: int, name: str) -> Death:
        if pid == self.culprit and self.offence is not None:
            return self.offence
        return Death("crash", "ProcessDied", f"Process {name} (pid {pid}) died: {self.cause}")


def loss_shown_by(error: BaseException, was_ready: bool) -> Loss | None:
    """For a failed call. None if the actor may be alive: call again, and if it is dead Ray will then say so.

    Ray raises ActorUnavailableError while it cannot reach an actor, and the errors of its object store when a result
    is lost. Neither says anything about the actor.
    """
    if not isinstance(error, _FINAL) and was_ready and isinstance(error, exceptions.RayTaskError):
        raise EngineError(f"An actor failed:\n{error}")
    if not isinstance(error, _FINAL) and (was_ready or isinstance(error, exceptions.ActorUnavailableError)):
        return None
    if not was_ready:
        return Loss(str(error))
    if isinstance(error, exceptions.OutOfMemoryError):
        return Loss("Ray killed its actor, because the machine was short of memory.")
    text = " ".join(line for line in str(error).splitlines() if not line.startswith("\t"))
    if "Worker unexpectedly exits" in text:
        return Loss("its actor ended without warning, as after a SIGKILL, a lack of memory or a crash in C code.")
    reason = text.removeprefix(exceptions.ActorDiedError.BASE_ERROR_MSG).strip() or "It gives no reason."
    return Loss(f"Ray has lost its actor. {re.split(r'(?<=[.]) ', reason)[0]}")


def loss_to_stuck_app(pid: int, name: str, offence: Death) -> Loss:
    """A call to C cannot be interrupted on the thread that runs an actor's kernel, so the whole actor has to go."""
    return Loss(f"its actor was killed, because {name} was stuck in it.", pid, offence)


@dataclass
class _Silence:
    reports: int  # read from the actor when it began
    cpu_s: float | None = None
    length_s: float = 0.0


class Silences:
    """Times the actors that owe the driver a report. One that is stopped, or whose GIL an app holds, cannot say so."""

    def __init__(self, ask_for_report: Callable[[Remote], object]) -> None:
        self._ask_for_report = ask_for_report
        self._silences: dict[Remote, _Silence] = {}

    def check(self, awaited: Iterable[Remote]) -> list[tuple[Remote, Loss]]:
        """Call it every CHECK_S. Returns the actors to give up on."""
        earlier, self._silences = self._silences, {}
        lost = []
        for remote in awaited:
            silence = earlier.get(remote)
            if silence is None or silence.reports != remote.reports_read:
                silence = _Silence(remote.reports_read)
            elif (loss := self._lengthen(remote, silence)) is not None:
                lost.append((remote, loss))
            self._silences[remote] = silence
        return lost

    def _lengthen(self, remote: Remote, silence: _Silence) -> Loss | None:
        cpu_s = remote.cpu_s()
        if not silence.length_s:
            silence.cpu_s = cpu_s
            self._ask_for_report(remote)  # a healthy actor is silent too while its app sleeps
        silence.length_s += CHECK_S  # counted by checks, so that a suspended driver blames nobody
        used_s = 0 if cpu_s is None or silence.cpu_s is None else cpu_s - silence.cpu_s
        # Twice the limit, so that an actor that can still stop its app by itself does so first.
        if remote.role == "app" and used_s >= 2 * stuck.CPU_LIMIT_S:
            culprit = next(iter(remote.pids)) if len(remote.pids) == 1 else 0
            cause = "its actor was killed, because one of the apps in it was stuck in a call to C."
            return Loss(cause, culprit, stuck.endless_loop("A call to C"))
        if silence.length_s >= SILENCE_LIMIT_S:
            return Loss(f"its actor did not answer for {SILENCE_LIMIT_S:g} s, so it was killed.")
        return None
