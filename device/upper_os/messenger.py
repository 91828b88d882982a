"""Messenger and ResultReceiver: ways to reach a Handler that can be put in a Bundle."""

from __future__ import annotations

from typing import Any

from device.os.binder import Binder, Interface, oneway
from device.os.bundle import Bundle, flatten, unflatten
from device.os.handler import Handler
from device.os.message_queue import Message
from device.os.parcelable import Creator, Parcelable


class IRecipient(Interface):
    """Takes a Bundle from another process."""

    @oneway
    def receive(self, contents: dict[str, Any]) -> None: ...


class _Recipient(Binder, IRecipient):
    def __init__(self, owner: Any) -> None:
        self.owner = owner

    def receive(self, contents: dict[str, Any]) -> None:
        self.owner._receive(unflatten(contents))


_FIELDS = ("what", "arg1", "arg2", "obj", "reply_to", "_data")


class Messenger(Parcelable):
    """Messenger(handler), or Messenger(binder) for the one that gave that Binder."""

    CREATOR = Creator(lambda parcel: Messenger.read_messenger_or_null_from_parcel(parcel))

    def __init__(self, target: Any) -> None:
        self._handler = target
        self._binder = _Recipient(self) if isinstance(target, Handler) else target

    def send(self, message: Message) -> None:
        if isinstance(self._binder, _Recipient):
            self._binder.owner._handler.send_message(message)
        else:
            self._binder.receive(flatten({name: getattr(message, name) for name in _FIELDS}))

    def _receive(self, contents: dict[str, Any]) -> None:
        message = Message()
        vars(message).update(contents, _data=contents["_data"] and Bundle(contents["_data"]))
        self.send(message)

    def get_binder(self) -> Any:
        return self._binder

    def write_to_parcel(self, parcel: Any, flags: int = 0) -> None:
        parcel.write_strong_binder(self._binder)

    @staticmethod
    def write_messenger_or_null_to_parcel(messenger: Messenger | None, parcel: Any) -> None:
        parcel.write_strong_binder(messenger and messenger._binder)

    @staticmethod
    def read_messenger_or_null_from_parcel(parcel: Any) -> Messenger | None:
        binder = parcel.read_strong_binder()
        return None if binder is None else Messenger(binder)

    def equals(self, other: object) -> bool:
        return isinstance(other, Messenger) and self._binder is other._binder

    def hash_code(self) -> int:
        return int(self._binder.hash_code())


class ResultReceiver(Parcelable):
    """Has on_receive_result called, on the thread of its Handler if it has one."""

    CREATOR = Creator(lambda parcel: ResultReceiver._reaching(parcel.read_strong_binder()))

    def __init__(self, handler: Handler | None) -> None:
        self._result_handler = handler
        self._result_binder: Any = _Recipient(self)

    @staticmethod
    def _reaching(binder: Any) -> ResultReceiver:
        receiver = ResultReceiver(None)
        receiver._result_binder = binder
        return receiver

    def on_receive_result(self, code: int, data: Bundle | None) -> None: ...

    def send(self, code: int, data: Bundle | None) -> None:
        if isinstance(self._result_binder, _Recipient):
            self._result_binder.owner._receive({"code": code, "data": data})
        else:
            self._result_binder.receive(flatten({"code": code, "data": data}))

    def _receive(self, contents: dict[str, Any]) -> None:
        code, data = contents["code"], contents["data"]
        data = Bundle(data) if type(data) is dict else data
        if self._result_handler is None:
            self.on_receive_result(code, data)
        else:
            self._result_handler.post(lambda: self.on_receive_result(code, data))

    def write_to_parcel(self, parcel: Any, flags: int = 0) -> None:
        parcel.write_strong_binder(self._result_binder)
