"""ServiceLoader."""

from __future__ import annotations

from collections import abc
from collections.abc import Callable
from typing import Any

from device.java.lang import Class
from device.java.reflection import running_app
from device.java.util.elements import Printed
from device.java.util.errors import non_null
from device.java.util.iterators import Iterator, Mapped, Reader
from device.os.exceptions import ClassNotFoundException, Error, Throwable


class ServiceConfigurationError(Error, java="java.util."):
    """A provider of a service cannot be made."""


class ServiceLoader(Printed):
    """Makes the classes that the APK's META-INF/services lists for an interface, each when it is first reached."""

    def __init__(self, service: Class) -> None:
        self._service = non_null(service)
        self.reload()

    @staticmethod
    def load(service: Class, loader: Any = None) -> ServiceLoader:
        return ServiceLoader(service)

    def reload(self) -> None:
        self._made: dict[str, Any] = {}

    def _names(self) -> list[str]:
        app = running_app()
        listing = app and app.read_file(f"META-INF/services/{self._service.get_name()}")
        lines = (line.partition("#")[0].strip() for line in (listing or b"").decode(errors="replace").splitlines())
        return list(dict.fromkeys(filter(None, lines)))

    def _provider(self, name: str) -> Any:
        if name not in self._made:
            problem = f"{self._service.get_name()}: Provider {name}"
            try:
                provider = Class.for_name(name, initialise=False)
            except ClassNotFoundException as error:
                raise ServiceConfigurationError(f"{problem} not found", error) from error
            if not self._service.is_assignable_from(provider):
                raise ServiceConfigurationError(f"{problem} not a subtype")
            try:
                self._made[name] = provider.new_instance()
            except Throwable as error:
                raise ServiceConfigurationError(f"{problem} could not be instantiated", error) from error
        return self._made[name]

    def iterator(self) -> Iterator:
        return Mapped(Reader(self._names()), self._provider)

    def __iter__(self) -> abc.Iterator[Any]:
        return self.iterator()

    def for_each(self, action: Callable[[Any], object]) -> None:
        for provider in self:
            action(provider)

    def to_string(self) -> str:
        return f"java.util.ServiceLoader[{self._service.get_name()}]"
