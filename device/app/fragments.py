"""android.app.Fragment, as far as fragments without a view need it. Libraries add those to follow an activity."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from typing import Any, Self

from device.content.context import exec_start_activity
from device.os import Bundle, Handler, IllegalStateException, Looper
from device.os.binding import java
from device.os.exceptions import SuperNotCalledException
from device.os.unsupported import stop_unsupported

DETACHED, CREATED, ACTIVITY_CREATED, STARTED, RESUMED = range(5)
SAVED_KEY = "android:fragments"
_FIRST_REQUEST = 0x7FFF0000  # the activity asks for a fragment's result under a code of its own, from this one on


class _FragmentState:
    def __init__(self) -> None:
        self.level = DETACHED
        self.manager: FragmentManager | None = None
        self.tag: str | None = None
        self.arguments: Bundle | None = None
        self.saved: Bundle | None = None
        self.requests: dict[int, int] = {}  # from the activity's request codes to its own
        self.is_added = self.is_removing = self.retains = self.is_retaining = self.called_super = False


class Fragment:
    """One that makes a view, or is added to a container, is unsupported."""

    def __init__(self) -> None:
        self._fragment_state = _FragmentState()

    def _called_through(self, *args: Any) -> None:
        self._fragment_state.called_super = True

    on_create = on_activity_created = on_view_state_restored = on_start = on_resume = _called_through
    on_pause = on_stop = on_destroy_view = on_destroy = on_detach = _called_through
    on_configuration_changed = on_low_memory = on_trim_memory = _called_through

    def on_attach(self, context: Any) -> None:
        self._on_attach_to_activity(context)

    @java("onAttach(Activity)")
    def _on_attach_to_activity(self, activity: Any) -> None:
        self._called_through()

    def on_create_view(self, inflater: Any, container: Any, saved_state: Bundle | None) -> Any:
        return None

    def on_save_instance_state(self, out_state: Bundle) -> None: ...
    def on_activity_result(self, request_code: int, result_code: int, data: Any) -> None: ...
    def on_request_permissions_result(self, request_code: int, permissions: Any, results: Any) -> None: ...

    def get_fragment_manager(self) -> FragmentManager | None:
        return self._fragment_state.manager

    def get_activity(self) -> Any:
        manager = self._fragment_state.manager
        return None if manager is None else manager._activity

    get_context = get_host = get_activity

    def _require_activity(self) -> Any:
        if self.get_activity() is None:
            raise IllegalStateException(f"Fragment {self} not attached to Activity")
        return self.get_activity()

    def get_resources(self) -> Any:
        return self._require_activity().get_resources()

    def get_string(self, name: Any, *args: Any) -> Any:
        return self.get_resources().get_string(name, *args)

    def start_activity(self, intent: Any, options: Any = None) -> None:
        self._require_activity().start_activity(intent)

    def start_activity_for_result(self, intent: Any, request_code: int, options: Any = None) -> None:
        activity = self._require_activity()
        code = activity.get_fragment_manager()._note_request(self, request_code) if request_code >= 0 else -1
        exec_start_activity(intent, activity.get_activity_token(), code)

    def request_permissions(self, permissions: list[str], request_code: int) -> None:
        self._require_activity()._ask_for(permissions, partial(self.on_request_permissions_result, request_code))

    def should_show_request_permission_rationale(self, permission: str) -> bool:
        return False

    def get_parent_fragment(self) -> None:
        return None

    get_view = get_parent_fragment

    def get_tag(self) -> str | None:
        return self._fragment_state.tag

    def set_arguments(self, arguments: Bundle | None) -> None:
        self._fragment_state.arguments = arguments

    def get_arguments(self) -> Bundle | None:
        return self._fragment_state.arguments

    def set_retain_instance(self, retains: bool) -> None:
        self._fragment_state.retains = retains

    def get_retain_instance(self) -> bool:
        return self._fragment_state.retains

    def is_added(self) -> bool:
        return self._fragment_state.is_added and self._fragment_state.manager is not None

    def is_removing(self) -> bool:
        return self._fragment_state.is_removing

    def is_resumed(self) -> bool:
        return self._fragment_state.level == RESUMED

    def is_detached(self) -> bool:
        return False

    is_visible = is_hidden = is_detached

    def __repr__(self) -> str:
        return f"{type(self).__name__}{{{self._fragment_state.tag or ''}}}"


class FragmentTransaction:
    """Adds fragments by tag, and removes them."""

    def __init__(self, manager: FragmentManager) -> None:
        self._manager = manager
        self._steps: list[Callable[[], None]] = []
        self._is_committed = False

    @java("add(Fragment,String)")
    def add(self, fragment: Fragment, tag: str | None) -> Self:
        if not isinstance(fragment, Fragment):
            stop_unsupported("android.app.FragmentTransaction.add", "only a fragment without a container can be added")
        fragment._fragment_state.tag = tag
        self._steps.append(partial(self._manager._add, fragment))
        return self

    def remove(self, fragment: Fragment) -> Self:
        self._steps.append(partial(self._manager._remove, fragment))
        return self

    def is_empty(self) -> bool:
        return not self._steps

    def commit(self) -> int:
        self._manager._check_state_loss()
        if self._manager._is_destroyed:
            raise IllegalStateException("Activity has been destroyed")
        return self.commit_allowing_state_loss()

    def commit_allowing_state_loss(self) -> int:
        if self._is_committed:
            raise IllegalStateException("commit already called")
        self._is_committed = True
        self._manager._enqueue(self._steps)
        return -1

    def commit_now(self) -> None:
        self._manager._check_state_loss()
        self.commit_now_allowing_state_loss()

    def commit_now_allowing_state_loss(self) -> None:
        if not self._manager._is_destroyed:
            self._manager._execute(self._steps)


class FragmentManager:
    """Takes an activity's fragments through its lifecycle."""

    _level = DETACHED
    _is_state_saved = _is_destroyed = _is_executing = False
    _added: tuple[Fragment, ...] = ()
    _pending: tuple[Callable[[], None], ...] = ()

    def __init__(self, activity: Any, retained: dict[int, Fragment]) -> None:
        self._activity, self._retained = activity, retained

    def begin_transaction(self) -> FragmentTransaction:
        return FragmentTransaction(self)

    def find_fragment_by_tag(self, tag: str | None) -> Fragment | None:
        return next((each for each in reversed(self._added) if tag is not None and each.get_tag() == tag), None)

    def find_fragment_by_id(self, container: int) -> None:
        return None

    def get_fragments(self) -> list[Fragment]:
        return list(self._added)

    def get_back_stack_entry_count(self) -> int:
        return 0

    def is_destroyed(self) -> bool:
        return self._is_destroyed

    def is_state_saved(self) -> bool:
        return self._is_state_saved

    def execute_pending_transactions(self) -> bool:
        if self._is_executing:
            raise IllegalStateException("FragmentManager is already executing transactions")
        had_any = bool(self._pending)
        while self._pending:
            steps, self._pending = self._pending, ()
            self._execute(steps)
        return had_any

    def _check_state_loss(self) -> None:
        if self._is_state_saved:
            raise IllegalStateException("Can not perform this action after onSaveInstanceState")

    def _enqueue(self, steps: list[Callable[[], None]]) -> None:
        if not self._is_destroyed:
            self._pending += tuple(steps)
            Handler(Looper.get_main_looper()).post(self.execute_pending_transactions)

    def _execute(self, steps: Any) -> None:
        if not Looper.get_main_looper().is_current_thread():
            raise IllegalStateException("Must be called from main thread of fragment host")
        self._is_executing = True
        try:
            for step in steps:
                step()
        finally:
            self._is_executing = False

    def _add(self, fragment: Fragment) -> None:
        if any(each is fragment for each in self._added):
            raise IllegalStateException(f"Fragment already added: {fragment}")
        self._added += (fragment,)
        fragment._fragment_state.is_added, fragment._fragment_state.is_removing = True, False
        self._move(fragment, self._level)

    def _remove(self, fragment: Fragment) -> None:
        self._added = tuple(each for each in self._added if each is not fragment)
        fragment._fragment_state.is_added, fragment._fragment_state.is_removing = False, True
        self._move(fragment, DETACHED)

    def _note_request(self, fragment: Fragment, request_code: int) -> int:
        code = max((code + 1 for each in self._added for code in each._fragment_state.requests), default=_FIRST_REQUEST)
        fragment._fragment_state.requests[code] = request_code
        return code

    # The activity's calls

    def _take_result(self, code: int, result_code: int, data: Any) -> bool:
        """Whether it was a fragment that asked for it."""
        fragment = next((each for each in self._added if code in each._fragment_state.requests), None)
        if fragment is not None:
            fragment.on_activity_result(fragment._fragment_state.requests.pop(code), result_code, data)
        return fragment is not None

    def _dispatch(self, level: int) -> None:
        if level > self._level:
            self._is_state_saved = False
        elif level == DETACHED:
            self._is_destroyed = True
        if self._pending and level == DETACHED:
            self.execute_pending_transactions()
        self._level = level
        for fragment in self._added:
            self._move(fragment, level)
        if self._pending:
            self.execute_pending_transactions()

    def _note_state_not_saved(self) -> None:
        self._is_state_saved = False
        if self._pending:
            self.execute_pending_transactions()

    def _tell(self, method: str, *args: Any) -> None:
        for fragment in self._added:
            getattr(fragment, method)(*args)

    def _save(self, out_state: Bundle) -> None:
        if self._pending:
            self.execute_pending_transactions()
        self._is_state_saved = True
        if self._added:
            out_state[SAVED_KEY] = [self._record_of(each) for each in self._added]

    def _record_of(self, fragment: Fragment) -> list[Any]:
        fragment.on_save_instance_state(saved := Bundle())
        name = self._activity._loaded_apk.component_name(type(fragment))
        requests = list(fragment._fragment_state.requests.items())
        return [name, fragment.get_tag(), fragment.get_arguments(), saved if saved.size() else None, requests]

    def _retain(self) -> dict[int, Fragment]:
        """By their place in the saved state."""
        kept = {index: each for index, each in enumerate(self._added) if each._fragment_state.retains}
        for each in kept.values():
            each._fragment_state.is_retaining = True
        return kept

    def _restore(self, saved_state: Bundle | None) -> None:
        for index, (name, tag, arguments, saved, requests) in enumerate((saved_state or Bundle()).get(SAVED_KEY) or ()):
            fragment = self._retained.get(index) or self._activity._loaded_apk.instantiate(name, Fragment)
            state = fragment._fragment_state
            state.tag, state.is_added, state.saved = tag, True, None if saved is None else Bundle(saved)
            state.requests = dict(requests)
            if index not in self._retained and arguments is not None:
                state.arguments = Bundle(arguments)
            self._added += (fragment,)
        self._retained = {}

    # One fragment's moves

    def _move(self, fragment: Fragment, level: int) -> None:
        state = fragment._fragment_state
        while state.level != level:
            is_rising = state.level < level
            state.level += 1 if is_rising else -1
            (self._rise if is_rising else self._fall)(fragment, state)

    def _rise(self, fragment: Fragment, state: _FragmentState) -> None:
        if state.level == CREATED:
            state.manager = self
            _call(fragment, "on_attach", self._activity)
            self._activity._on_attach_fragment(fragment)
            if not state.is_retaining:
                _call(fragment, "on_create", state.saved)
            state.is_retaining = False
        elif state.level == ACTIVITY_CREATED:
            if fragment.on_create_view(self._activity.get_layout_inflater(), None, state.saved) is not None:
                stop_unsupported("android.app.Fragment.onCreateView", "only a fragment without a view is")
            _call(fragment, "on_activity_created", state.saved)
            state.saved = None
        else:
            _call(fragment, "on_start" if state.level == STARTED else "on_resume")

    def _fall(self, fragment: Fragment, state: _FragmentState) -> None:
        if state.level > DETACHED:
            _call(fragment, {STARTED: "on_pause", ACTIVITY_CREATED: "on_stop", CREATED: "on_destroy_view"}[state.level])
            return
        if not state.is_retaining:
            _call(fragment, "on_destroy")
        _call(fragment, "on_detach")
        state.manager = None


def _call(fragment: Fragment, name: str, *args: Any) -> None:
    fragment._fragment_state.called_super = False
    getattr(fragment, name)(*args)
    if not fragment._fragment_state.called_super:
        java_name = "on" + name[2:].title().replace("_", "")
        raise SuperNotCalledException(f"Fragment {fragment} did not call through to super.{java_name}()")
