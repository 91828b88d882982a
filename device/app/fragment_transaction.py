"""FragmentTransaction."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any, Self

from device.app.fragment import Fragment
from device.os import IllegalStateException
from device.os.binding import java_class
from device.os.notices import not_modelled

Step = tuple[str, Fragment]
_OPPOSITES = {"add": "remove", "remove": "add", "hide": "show", "show": "hide", "detach": "attach", "attach": "detach"}


def _step(name: str) -> Callable[..., Any]:
    def note(self: FragmentTransaction, fragment: Fragment) -> FragmentTransaction:
        self._steps.append((name, fragment))
        return self

    return note


@java_class("android.app.BackStackRecord", "android.app.FragmentManager$BackStackEntry")
class _Entry:
    """A transaction on the back stack."""

    def __init__(self, number: int, name: str | None, steps: list[Step]) -> None:
        self._number, self._name, self._steps = number, name, steps

    def get_id(self) -> int:
        return self._number

    def get_name(self) -> str | None:
        return self._name

    def _undoing(self) -> list[Step]:
        return [(_OPPOSITES[name], fragment) for name, fragment in reversed(self._steps)]


class FragmentTransaction:
    """Changes to an activity's fragments, which happen together at a later turn of the main thread."""

    def __init__(self, manager: Any) -> None:
        self._manager = manager
        self._steps: list[Step] = []
        self._entry: _Entry | None = None
        self._is_committed = False

    remove, hide, show, detach, attach = map(_step, ("remove", "hide", "show", "detach", "attach"))

    def add(self, *arguments: Any) -> Self:
        """(fragment, tag), or (container, fragment) and perhaps a tag."""
        placed: Any = (0, *arguments) if isinstance(arguments[0], Fragment) else arguments
        return self._place("add", *placed)

    def replace(self, container: Any, fragment: Fragment, tag: str | None = None) -> Self:
        return self._place("replace", container, fragment, tag)

    def _place(self, name: str, container: Any, fragment: Fragment, tag: str | None = None) -> Self:
        state = fragment._fragment_state
        for what, old, new in (("tag", state.tag, tag), ("container ID", state.id, container)):
            if old and new and old != new:
                raise IllegalStateException(f"Can't change {what} of fragment {fragment}: was {old} now {new}")
        state.tag = state.tag if tag is None else tag
        if container:
            state.container = state.id = container
        self._steps.append((name, fragment))
        return self

    def add_to_back_stack(self, name: str | None) -> Self:
        self._entry = _Entry(-1, name, [])
        return self

    def set_transition(self, *animations: int) -> Self:
        not_modelled("A fragment's animation", "its view comes and goes at once")
        return self

    set_custom_animations = set_transition_style = set_transition

    def is_empty(self) -> bool:
        return not self._steps

    def commit(self) -> int:
        """Returns its id on the back stack, or -1."""
        self._manager._check_state_loss()
        if self._manager._is_destroyed:
            raise IllegalStateException("Activity has been destroyed")
        return self.commit_allowing_state_loss()

    def commit_allowing_state_loss(self) -> int:
        if self._is_committed:
            raise IllegalStateException("commit already called")
        self._is_committed = True
        if self._entry is not None:
            self._entry._number = self._manager._entry_count
            self._manager._entry_count += 1
        self._manager._enqueue(self._run)
        return -1 if self._entry is None else self._entry._number

    def commit_now(self) -> None:
        self._manager._check_state_loss()
        self.commit_now_allowing_state_loss()

    def commit_now_allowing_state_loss(self) -> None:
        if self._entry is not None:
            raise IllegalStateException("This transaction is already being added to the back stack")
        if not self._manager._is_destroyed:
            self._manager._execute([self._run])

    def _run(self) -> None:
        self._manager._transact(self._steps, self._entry)
