"""The classes of all of an APK's DEX files."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from device.api.signatures import api_class
from device.art.dex.file import ClassDef, Dex, FieldRef, Member

MAX_DEPTH = 200  # of a hierarchy


def attribute_of(cls: ClassDef, field: Member) -> str:
    """Where an object keeps an instance field. It is made of numbers, so no name of the app's can mean anything."""
    return f"x{cls.dex.number}_{field.number}"


class ClassPath:
    """As on Android, the first file that defines a class wins, and none can replace one of the framework's."""

    def __init__(self, files: Sequence[bytes]) -> None:
        self.files = [Dex(data, number) for number, data in enumerate(files)]
        self._found: dict[str, ClassDef | None] = {}

    def find(self, descriptor: str) -> ClassDef | None:
        if descriptor not in self._found:
            files = () if descriptor[0] != "L" or api_class(descriptor) else self.files
            self._found[descriptor] = next(filter(None, (dex.find(descriptor) for dex in files)), None)
        return self._found[descriptor]

    def lineage(self, descriptor: str) -> Iterator[ClassDef]:
        """The class and its superclasses, as far as the APK defines them."""
        for _ in range(MAX_DEPTH):
            if (cls := self.find(descriptor)) is None:
                return
            yield cls
            descriptor = cls.superclass or "V"

    def attribute(self, ref: FieldRef) -> str | None:
        """For an instance field. None if it is not the APK's."""
        for cls in self.lineage(ref.owner):
            if field := cls.members.get(ref[1:]):
                return attribute_of(cls, field)
        return None
