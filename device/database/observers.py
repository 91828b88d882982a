"""The observers of adapters, cursors and content providers."""

from __future__ import annotations

from typing import Any

from device.java.util.array_list import ArrayList
from device.os.binding import java
from device.os.exceptions import IllegalArgumentException, IllegalStateException


class Observable:
    """A list of observers, which a subclass reads as `m_observers`."""

    def __init__(self) -> None:
        self.m_observers: Any = ArrayList()

    def register_observer(self, observer: Any) -> None:
        if observer is None:
            raise IllegalArgumentException("The observer is null.")
        if self.m_observers.contains(observer):
            raise IllegalStateException(f"Observer {observer} is already registered.")
        self.m_observers.add(observer)

    def unregister_observer(self, observer: Any) -> None:
        if observer is None:
            raise IllegalArgumentException("The observer is null.")
        if not self.m_observers.contains(observer):
            raise IllegalStateException(f"Observer {observer} was not registered.")
        self.m_observers.remove(observer)

    def unregister_all(self) -> None:
        self.m_observers.clear()


class DataSetObserver:
    """Hears that the data of an adapter or a cursor has changed, or is gone."""

    def on_changed(self) -> None: ...
    def on_invalidated(self) -> None: ...


class DataSetObservable(Observable):
    """Tells the newest observer first, so that one may unregister itself meanwhile."""

    def notify_changed(self) -> None:
        for observer in reversed(list(self.m_observers)):
            observer.on_changed()

    def notify_invalidated(self) -> None:
        for observer in reversed(list(self.m_observers)):
            observer.on_invalidated()


class ContentObserver:
    """Hears of changes at a URI: on its handler's thread, or without one on the thread that made the change."""

    def __init__(self, handler: Any = None) -> None:
        self._observer_handler = handler

    def deliver_self_notifications(self) -> bool:
        return False

    @java("onChange(boolean)", "onChange(boolean,Uri)", "onChange(boolean,Uri,int)")
    def on_change(self, is_own: bool, *uri_and_flags: Any) -> None:
        """Each longer form calls the next shorter one."""
        if uri_and_flags:
            self.on_change(is_own, *uri_and_flags[:-1])

    @java("dispatchChange(boolean)", "dispatchChange(boolean,Uri)")
    def dispatch_change(self, is_own: bool, uri: Any = None) -> None:
        if self._observer_handler is None:
            self.on_change(is_own, uri)
        else:
            self._observer_handler.post(lambda: self.on_change(is_own, uri))


class ContentObservable(Observable):
    """A list of ContentObservers."""

    def dispatch_change(self, is_own: bool, uri: Any = None) -> None:
        for observer in list(self.m_observers):
            if not is_own or observer.deliver_self_notifications():
                observer.dispatch_change(is_own, uri)
