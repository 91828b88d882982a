"""Parses the part of the shell language that droidsim models. shlex cannot: it forgets what was quoted."""

from __future__ import annotations

import re
from dataclasses import dataclass, field

from droidsim.shell.streams import Failure

MAX_LINE = 256 << 10
MAX_NESTING = 16
MAX_STAGES = 32
_BLANKS = re.compile(r"(?:[ \t\r]|\\\n)*(?:#[^\n]*)?")
_OPERATOR = re.compile(r"&&|\|\||[;|&()\n]")
_REDIRECT = re.compile(r"&>|(\d?)(>>|>&|<<|>|<)")
_PLAIN = re.compile(r"""[^ \t\r\n;|&()<>'"\\$`]+""")
_PLAIN_IN_QUOTES = re.compile(r'[^"\\$`]+')
_VARIABLE = re.compile(r"\$(?:([A-Za-z_]\w*|[?$\d])|\{([A-Za-z_]\w*|\?)\})", re.ASCII)
_ASSIGNMENT = re.compile(r"([A-Za-z_]\w*)=", re.ASCII)
_KEYWORD = re.compile(r"(if|for|while|until|case|function|select|\{|\[\[|!)(?=\s|$)")


class Incomplete(Failure):
    """A syntax error that a further line of input could mend, such as an open quote."""


@dataclass
class Part:
    """A piece of a word: literal text, a variable's name, or a script whose output is wanted."""

    quoted: bool
    text: str = ""
    variable: str = ""
    script: Script | None = None


Word = list[Part]


@dataclass
class Command:
    assignments: list[tuple[str, Word]] = field(default_factory=list)
    words: list[Word] = field(default_factory=list)
    redirects: list[tuple[int, str, Word]] = field(default_factory=list)  # descriptor, operator, target


Script = list[tuple[str, list[Command]]]  # each pipeline, after the operator that leads to it


def parse(line: str) -> Script:
    if len(line) > MAX_LINE:
        raise too_long()
    return _Parser(line, 0).script(nested=False)


def too_long() -> Failure:
    return Failure(f"/system/bin/sh: the command line is over {MAX_LINE >> 10} KiB")


def _not_modelled(what: str) -> Failure:
    return Failure(f"/system/bin/sh: {what} is not modelled", 2)


class _Parser:
    def __init__(self, text: str, depth: int) -> None:
        self._text = text
        self._at = 0
        self._depth = depth

    def _take(self, pattern: re.Pattern[str]) -> re.Match[str] | None:
        if match := pattern.match(self._text, self._at):
            self._at = match.end()
        return match

    def _peek(self, length: int = 1) -> str:
        return self._text[self._at : self._at + length]

    def script(self, nested: bool) -> Script:
        if self._depth > MAX_NESTING:
            raise Failure("/system/bin/sh: commands are nested too deeply")
        script: Script = []
        lead = ";"
        while True:
            command = self._command()
            operator = match[0] if (match := self._take(_OPERATOR)) else ""
            if operator in ("&", "("):
                raise _not_modelled("a background job" if operator == "&" else "a subshell")
            if command != Command():
                if lead != "|":
                    script.append((lead, []))
                script[-1][1].append(command)
                if len(script[-1][1]) > MAX_STAGES:
                    raise Failure(f"/system/bin/sh: a pipeline has over {MAX_STAGES} commands")
                lead = operator if operator in ("|", "&&", "||") else ";"
            elif not operator and lead != ";":
                raise Incomplete("/system/bin/sh: syntax error: unexpected EOF")
            elif operator not in ("", "\n") and (operator, lead) != (")", ";"):
                raise Failure(f"/system/bin/sh: syntax error: unexpected '{operator}'")
            if operator == (")" if nested else ""):
                return script
            if operator == ")":
                raise Failure("/system/bin/sh: syntax error: unexpected ')'")
            if not operator:
                raise Incomplete("/system/bin/sh: syntax error: unmatched '('")

    def _command(self) -> Command:
        command = Command()
        while self._take(_BLANKS):
            if redirect := self._take(_REDIRECT):
                self._redirect(redirect, command)
            elif not self._peek() or _OPERATOR.match(self._text, self._at):
                break
            elif not command.words and (keyword := self._take(_KEYWORD)):
                raise _not_modelled(f"'{keyword[0]}'")
            elif not command.words and (assignment := self._take(_ASSIGNMENT)):
                command.assignments.append((assignment[1], self._word()))
            else:
                command.words.append(self._word())
        return command

    def _redirect(self, match: re.Match[str], command: Command) -> None:
        operator = match[2] or ">"
        descriptor = int(match[1] or operator != "<")
        if operator == "<<" or descriptor > 2 or (descriptor == 0) != (operator == "<"):
            raise _not_modelled(f"the redirection '{match[0]}'")
        self._take(_BLANKS)
        if not (target := self._word()):
            raise Failure(f"/system/bin/sh: syntax error: unexpected '{self._peek().strip() or 'newline'}'")
        command.redirects.append((descriptor, operator, target))
        if match[0] == "&>":
            command.redirects.append((2, ">&", [Part(True, "1")]))

    def _word(self) -> Word:
        word: Word = []
        while True:
            first = self._peek()
            if plain := self._take(_PLAIN):
                word.append(Part(False, plain[0]))
            elif first == "'":
                word.append(Part(True, self._until("'")))
            elif first == '"':
                word += self._double_quoted()
            elif first == "\\":
                pair = self._peek(2)
                self._at += len(pair)
                if pair != "\\\n":
                    word.append(Part(True, pair[-1]))
            elif first in ("$", "`"):
                word.append(self._expansion(quoted=False))
            else:
                return word

    def _until(self, quote: str) -> str:
        start, end = self._at + 1, self._text.find(quote, self._at + 1)
        if end < 0:
            raise Incomplete("/system/bin/sh: no closing quote")
        self._at = end + 1
        return self._text[start:end]

    def _double_quoted(self) -> Word:
        self._at += 1
        word = [Part(True)]
        while (first := self._peek()) != '"':
            if not first:
                raise Incomplete("/system/bin/sh: no closing quote")
            if plain := self._take(_PLAIN_IN_QUOTES):
                word.append(Part(True, plain[0]))
            elif first == "\\":
                pair = self._peek(2)
                self._at += len(pair)
                word.append(Part(True, "" if pair == "\\\n" else pair[-1] if pair[-1] in '"\\$`' else pair))
            else:
                word.append(self._expansion(quoted=True))
        self._at += 1
        return word

    def _expansion(self, quoted: bool) -> Part:
        if self._peek() == "`":
            return Part(quoted, script=_Parser(self._until("`"), self._depth + 1).script(nested=False))
        if variable := self._take(_VARIABLE):
            return Part(quoted, variable=variable[1] or variable[2])
        if self._peek(3) == "$((" or self._peek(2) == "${":
            raise _not_modelled("arithmetic" if self._peek(2) == "$(" else "this form of '${'")
        if self._peek(2) != "$(":
            self._at += 1
            return Part(True, "$")
        self._at += 2
        self._depth += 1
        script = self.script(nested=True)
        self._depth -= 1
        return Part(quoted, script=script)
