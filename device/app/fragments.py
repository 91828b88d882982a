"""android.app.FragmentManager."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from typing import Any

from device.app.fragment import ACTIVITY_CREATED as ACTIVITY_CREATED
from device.app.fragment import CREATED as CREATED
from device.app.fragment import DETACHED as DETACHED
from device.app.fragment import RESUMED as RESUMED
from device.app.fragment import STARTED as STARTED
from device.app.fragment import Fragment
from device.app.fragment_moves import FragmentMoves
from device.app.fragment_transaction import FragmentTransaction, Step, _Entry
from device.os import Bundle, Handler, IllegalStateException, Looper
from device.os.exceptions import IllegalArgumentException, IndexOutOfBoundsException

SAVED_KEY, _VIEWS_KEY = "android:fragments", "android:view_state"
_SAVED_FIELDS = (
    "tag", "id", "container", "target_code", "is_added", "is_removing", "is_hidden", "is_detached", "is_from_layout",
)  # fmt: skip
_FIRST_REQUEST = 0x7FFF0000  # the activity asks for a fragment's result under a code of its own, from this one on


class FragmentManager(FragmentMoves):
    """Takes an activity's fragments through its lifecycle."""

    POP_BACK_STACK_INCLUSIVE = 1

    _level = DETACHED
    _is_state_saved = _is_destroyed = _is_executing = False
    _added: tuple[Fragment, ...] = ()
    _active: tuple[Fragment, ...] = ()  # also those that are detached, or wait on the back stack
    _back_stack: tuple[_Entry, ...] = ()
    _entry_count = 0
    _listeners: tuple[Callable[[], object], ...] = ()
    _pending: tuple[Callable[[], object], ...] = ()

    def __init__(self, activity: Any, retained: dict[int, Fragment]) -> None:
        self._activity, self._retained = activity, retained

    def begin_transaction(self) -> FragmentTransaction:
        return FragmentTransaction(self)

    def _find(self, field: str, value: Any) -> Fragment | None:
        newest_first = reversed((*self._active, *self._added)) if value else ()
        return next((each for each in newest_first if getattr(each._fragment_state, field) == value), None)

    def find_fragment_by_tag(self, tag: str | None) -> Fragment | None:
        return self._find("tag", tag)

    def find_fragment_by_id(self, container: Any) -> Fragment | None:
        return self._find("id", container)

    def get_fragments(self) -> list[Fragment]:
        return list(self._added)

    def get_back_stack_entry_count(self) -> int:
        return len(self._back_stack)

    def get_back_stack_entry_at(self, index: int) -> Any:
        if not 0 <= index < len(self._back_stack):
            raise IndexOutOfBoundsException(f"Index: {index}, Size: {len(self._back_stack)}")
        return self._back_stack[index]

    def add_on_back_stack_changed_listener(self, listener: Callable[[], object]) -> None:
        self._listeners += (listener,)

    def remove_on_back_stack_changed_listener(self, listener: Callable[[], object]) -> None:
        self._listeners = tuple(each for each in self._listeners if each != listener)

    def pop_back_stack(self, name_or_id: str | int | None = None, flags: int = 0) -> None:
        """The top entry, or all above the one that is named, and with POP_BACK_STACK_INCLUSIVE that too."""
        self._check_state_loss()
        self._enqueue(partial(self._pop, name_or_id, flags))

    def pop_back_stack_immediate(self, name_or_id: str | int | None = None, flags: int = 0) -> bool:
        self._check_state_loss()
        self.execute_pending_transactions()
        before = self._back_stack
        self._execute([partial(self._pop, name_or_id, flags)])
        return self._back_stack != before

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

    def _enqueue(self, action: Callable[[], object]) -> None:
        if not self._is_destroyed:
            self._pending += (action,)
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

    def _transact(self, steps: list[Step], entry: _Entry | None = None) -> None:
        if entry is not None:
            self._back_stack += (entry,)
        for name, fragment in steps:
            for step in self._replacing(fragment) if name == "replace" else [(name, fragment)]:
                if entry is not None:
                    entry._steps.append(step)
                self._change(*step)
        self._move_all()
        if entry is not None:
            self._tell_listeners()

    def _replacing(self, fragment: Fragment) -> list[Step]:
        there = [each for each in self._added if each._fragment_state.container == fragment._fragment_state.container]
        steps = [("remove", each) for each in reversed(there) if each is not fragment]
        return steps if len(steps) < len(there) else [*steps, ("add", fragment)]

    def _change(self, name: str, fragment: Fragment) -> None:
        """What leaves goes at once. What comes waits for the rest of the transaction."""
        state, others = fragment._fragment_state, _without(self._added, fragment)
        if name in ("hide", "show"):
            self._set_hidden(fragment, name == "hide")
        elif name in ("remove", "detach"):
            self._added, state.is_added = others, False
            state.is_removing, state.is_detached = name == "remove", name == "detach"
            self._settle(fragment)
        elif name == "add" and state.is_added:
            raise IllegalStateException(f"Fragment already added: {fragment}")
        elif name == "add" or state.is_detached:
            self._added, state.is_added, state.is_removing, state.is_detached = (*others, fragment), True, False, False
            self._active = (*_without(self._active, fragment), fragment)
        fragment._menu_changed()

    def _pop(self, name_or_id: str | int | None, flags: int) -> None:
        stack = self._back_stack
        if name_or_id is None:
            kept = 0 if flags else max(0, len(stack) - 1)
        else:
            is_named = [name_or_id in (entry.get_name(), entry.get_id()) for entry in stack]
            kept = max((index + 1 for index, each in enumerate(is_named) if each), default=len(stack))
            while flags and kept and is_named[kept - 1]:
                kept -= 1
        for index in reversed(range(kept, len(stack))):
            self._back_stack = stack[:index]
            for step in stack[index]._undoing():
                self._change(*step)
        if kept < len(stack):
            self._move_all()
            self._tell_listeners()

    def _tell_listeners(self) -> None:
        for listener in self._listeners:
            listener()

    def _move_all(self) -> None:
        for fragment in self._added:
            self._settle(fragment)
        for fragment in self._active:
            if not fragment._fragment_state.is_added:
                self._settle(fragment)

    def _settle(self, fragment: Fragment) -> None:
        """Takes it as far as the activity is, or as far as it may go if it is not added."""
        state = fragment._fragment_state
        is_awaited = any(each is fragment for entry in self._back_stack for _, each in entry._steps)
        if state.is_removing and not is_awaited:
            self._active = _without(self._active, fragment)
            self._move(fragment, DETACHED)
            state.container = state.id = 0
            state.tag = state.saved_views = None
            state.is_removing = state.is_hidden = False
        else:
            is_shown = state.is_added and state.is_in_layout == state.is_from_layout
            self._move(fragment, self._level if is_shown else min(self._level, CREATED))

    def _note_request(self, fragment: Fragment, request_code: int) -> int:
        code = max(
            (code + 1 for each in self._active for code in each._fragment_state.requests), default=_FIRST_REQUEST
        )
        fragment._fragment_state.requests[code] = request_code
        return code

    # The activity's calls

    def _take_result(self, code: int, result_code: int, data: Any) -> bool:
        """Whether it was a fragment that asked for it."""
        fragment = next((each for each in self._active if code in each._fragment_state.requests), None)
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
        self._move_all()
        if self._pending:
            self.execute_pending_transactions()

    def _note_state_not_saved(self) -> None:
        self._is_state_saved = False
        if self._pending:
            self.execute_pending_transactions()

    def _tell(self, method: str, *args: Any) -> None:
        for fragment in self._added:
            getattr(fragment, method)(*args)

    def _with_menus(self) -> list[Fragment]:
        states = ((each, each._fragment_state) for each in self._added)
        return [each for each, state in states if state.has_menu and state.shows_menu and not state.is_hidden]

    def _inflate(self, parent: Any, context: Any, attrs: Any) -> Any:
        """The view for a <fragment> in a layout."""
        written = context.obtain_styled_attributes(attrs, ["name", "id", "tag"], 0, 0)
        name = attrs.get_attribute_value(None, "class") or written.get_string(0)
        own_id, tag = written.get_resource_id(1, 0), written.get_string(2)
        container = 0 if parent is None or parent.get_id() == parent.NO_ID else parent.get_id()
        if not (own_id or tag or container):
            raise IllegalArgumentException(
                f"{attrs.get_position_description()}: Must specify unique android:id, android:tag, or have a parent "
                f"with an id for {name}"
            )
        fragment = self._find("id", own_id) or self._find("tag", tag) or self._find("id", container)
        if fragment is None:
            fragment = self._activity._loaded_apk.instantiate(name, Fragment)
            self._change("add", fragment)
        elif fragment._fragment_state.is_in_layout:
            raise IllegalArgumentException(
                f"{attrs.get_position_description()}: Duplicate id {own_id:#x}, tag {tag}, or parent id "
                f"{container:#x} with another fragment for {name}"
            )
        state = fragment._fragment_state
        state.id, state.container, state.tag = own_id or container, container, tag
        state.is_from_layout = state.is_in_layout = True
        if not state.retains:
            fragment.on_inflate(self._activity, attrs, state.saved)
        self._move(fragment, CREATED)
        self._make_view(fragment, None)
        if state.view is None:
            raise IllegalStateException(f"Fragment {name} did not create a view.")
        if own_id:
            state.view.set_id(own_id)
        self._settle(fragment)
        return state.view

    def _save(self, out_state: Bundle) -> None:
        if self._pending:
            self.execute_pending_transactions()
        self._is_state_saved = True
        if self._active:
            stack = [
                [entry._number, entry._name, [[name, self._index(each)] for name, each in entry._steps]]
                for entry in self._back_stack
            ]
            records = [self._record_of(each) for each in self._active]
            out_state[SAVED_KEY] = [records, [self._index(each) for each in self._added], stack]

    def _index(self, fragment: Fragment | None) -> int:
        return next((index for index, each in enumerate(self._active) if each is fragment), -1)

    def _record_of(self, fragment: Fragment) -> list[Any]:
        fragment.on_save_instance_state(saved := Bundle())
        name, state = self._activity._loaded_apk.component_name(type(fragment)), fragment._fragment_state
        if (views := self._view_state(state)) is not None:
            saved[_VIEWS_KEY] = views
        fields = [getattr(state, field) for field in _SAVED_FIELDS]
        requests = list(state.requests.items())
        return [name, fields, state.arguments, saved if saved.size() else None, requests, self._index(state.target)]

    def _retain(self) -> dict[int, Fragment]:
        """By their place in the saved state."""
        kept = {index: each for index, each in enumerate(self._active) if each._fragment_state.retains}
        for each in kept.values():
            each._fragment_state.is_retaining = True
        return kept

    def _restore(self, saved_state: Bundle | None) -> None:
        records, added, stack = (saved_state or Bundle()).get(SAVED_KEY) or ((), (), ())
        apk, retained, self._retained = self._activity._loaded_apk, self._retained, {}
        active = [retained.get(index) or apk.instantiate(each[0], Fragment) for index, each in enumerate(records)]
        for index, (_, fields, arguments, saved, requests, target) in enumerate(records):
            state = active[index]._fragment_state
            vars(state).update(zip(_SAVED_FIELDS, fields, strict=True), is_in_layout=False, requests=dict(requests))
            state.saved, state.target = saved and Bundle(saved), None if target < 0 else active[target]
            state.saved_views = state.saved.get(_VIEWS_KEY) if state.saved else None
            if index not in retained and arguments is not None:
                state.arguments = Bundle(arguments)
        self._active += tuple(active)
        self._added += tuple(active[index] for index in added)
        for number, name, steps in stack:
            self._back_stack += (_Entry(number, name, [(step, active[index]) for step, index in steps]),)
            self._entry_count = number + 1


def _without(fragments: tuple[Fragment, ...], fragment: Fragment) -> tuple[Fragment, ...]:
    return tuple(each for each in fragments if each is not fragment)
