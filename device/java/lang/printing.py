"""print, println, append and printf, as System.out, PrintStream and PrintWriter share them."""

from __future__ import annotations

from typing import Self

from device.java import numbers, objects
from device.java.lang import text_forms
from device.java.lang.string import String
from device.java.utf16 import from_units, units
from device.os.binding import java


class Printing:
    """A subclass says where the text goes."""

    def _print_text(self, text: str) -> None:
        raise NotImplementedError

    def _line_ended(self) -> None:
        """After println and printf."""

    def print(self, value: object) -> None:
        self._print_text(objects.to_string(value))

    def println(self, value: object = "") -> None:
        self._print_text(objects.to_string(value) + "\n")
        self._line_ended()

    @java("print(char)", "append(char)")
    def _print_char(self, value: int) -> Self:
        self.print(chr(value))
        return self

    @java("println(char)")
    def _println_char(self, value: int) -> None:
        self.println(chr(value))

    @java("print(float)")
    def _print_float(self, value: float) -> None:
        self.print(numbers.float_text(value))

    @java("println(float)")
    def _println_float(self, value: float) -> None:
        self.println(numbers.float_text(value))

    @java("print(char[])")
    def _print_chars(self, chars: list[int]) -> None:
        self.print(text_forms.of_chars(chars))

    @java("println(char[])")
    def _println_chars(self, chars: list[int]) -> None:
        self.println(text_forms.of_chars(chars))

    @java("append(CharSequence)", "append(CharSequence,int,int)")
    def append(self, text: object, start: int = 0, end: int | None = None) -> Self:
        self.print(from_units(units(objects.to_string(text))[start:end]))
        return self

    @java("printf(String,Object[])", "format(String,Object[])")
    def printf(self, template: str, *values: object) -> Self:
        self.print(String.format(template, *values))
        self._line_ended()
        return self

    @java("printf(Locale,String,Object[])", "format(Locale,String,Object[])")
    def _printf_for(self, locale: object, template: str, *values: object) -> Self:
        self.print(String._format_for(locale, template, *values))
        self._line_ended()
        return self
