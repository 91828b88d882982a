"""The filters. Each passes lines on as they come, so it can follow a logcat that has no end."""

from __future__ import annotations

import re
import warnings
from collections import deque
from collections.abc import Iterator

from droidsim.shell.call import Call, lines_of, whole_number
from droidsim.shell.streams import Failure

_ESCAPES = {"n": "\n", "t": "\t", "r": "\r", "a": "\a", "b": "\b", "e": "\x1b", "f": "\f", "v": "\v", "\\": "\\"}
_CLASSES = {
    "alpha": "a-zA-Z", "digit": "0-9", "alnum": "a-zA-Z0-9", "upper": "A-Z", "lower": "a-z", "space": r"\s",
    "blank": r" \t", "xdigit": "0-9a-fA-F", "punct": r"!-/:-@\[-`{-~",
}  # fmt: skip
_REGEX_TOKEN = re.compile(r"\[\^?\]?(?:\[:\w+:\]|[^\]])*\]|\\.|.", re.DOTALL)


def echo(call: Call) -> None:
    """mksh's, which reads escapes unless it is given -E."""
    flags = ""
    while call.args and re.fullmatch(r"-[neE]+", call.args[0]):
        flags += call.args.pop(0)
    text = " ".join(call.args)
    if "E" not in flags:
        text = re.sub(r"\\(.)", lambda match: _ESCAPES.get(match[1], match[0]), text)
    call.write(text if "n" in flags else f"{text}\n")


def cat(call: Call) -> None:
    call.options("")
    for _, pieces in call.inputs():
        for piece in pieces:
            call.write(piece)
            if call.stdio.stdout.broken:
                return


def _amount(call: Call) -> tuple[bool, str]:
    """Whether head or tail is to count bytes, and how many."""
    if call.args and re.fullmatch(r"-[0-9]+", call.args[0]):
        call.args[0] = f"-n{call.args[0][1:]}"
    option, amount = [("-n", "10"), *call.options("n:c:")][-1]
    if not re.fullmatch(r"\+?[0-9]{1,18}", amount):
        raise Failure(f"{call.name}: not integer: {amount}")
    return option == "-c", amount


def _titled(call: Call) -> Iterator[Iterator[bytes]]:
    for index, (name, pieces) in enumerate(call.inputs()):
        if len(call.args) > 1:
            call.write("\n" * bool(index) + f"==> {name} <==\n")
        yield pieces


def head(call: Call) -> None:
    in_bytes, amount = _amount(call)
    for pieces in _titled(call):
        left = int(amount)
        for batch in (pieces if in_bytes else lines_of(pieces)) if left else ():
            call.write(batch[:left] if isinstance(batch, bytes) else b"".join(batch[:left]))
            if (left := left - len(batch)) <= 0:
                break


def tail(call: Call) -> None:
    in_bytes, amount = _amount(call)
    count = int(amount)
    for pieces in _titled(call):
        if amount.startswith("+"):
            skip = max(0, count - 1)
            for batch in pieces if in_bytes else lines_of(pieces):
                call.write(batch[skip:] if isinstance(batch, bytes) else b"".join(batch[skip:]))
                skip = max(0, skip - len(batch))
        elif in_bytes:
            kept = b""
            for piece in pieces:
                kept = (kept + piece)[-count:] if count else b""
            call.write(kept)
        else:
            call.write(b"".join(deque((line for lines in lines_of(pieces) for line in lines), maxlen=count)))


def wc(call: Call) -> None:
    flags = dict(call.options("lwc"))
    rows = []
    for name, pieces in call.inputs():
        counts, last = {"-l": 0, "-w": 0, "-c": 0}, b""
        for piece in pieces:
            counts["-l"] += piece.count(b"\n")
            counts["-c"] += len(piece)
            if "-w" in flags or not flags:  # a word may go on from the piece before
                counts["-w"] += len((last + piece).split()) - len(last.split())
            last = piece[-1:]
        rows.append(([count for flag, count in counts.items() if flag in flags or not flags], name))
    if len(call.args) > 1 and rows:
        rows.append(([sum(column) for column in zip(*(numbers for numbers, _ in rows), strict=True)], "total"))
    for numbers, name in rows:
        width = 7 if len(numbers) > 1 and not call.args else 0
        call.print(" ".join([*(f"{number:{width}}" for number in numbers), *[name] * bool(call.args)]))


def _translate(pattern: str, extended: bool) -> str:
    """From a POSIX regular expression to Python's."""

    def token(match: re.Match[str]) -> str:
        text = match[0]
        if text[0] == "[" and len(text) > 1:
            inside = re.sub(r"\[:(\w+):\]|[\[\\]", lambda m: _CLASSES.get(m[1]) or re.escape(m[0]), text[1:])
            return f"[{inside}"
        if text in (r"\<", r"\>"):
            return r"\b"
        if not extended and text[-1] in "|(){}+?":
            return text[-1] if len(text) == 2 else f"\\{text}"
        if not extended and text == "*" and pattern[: match.start()] in ("", "^"):
            return r"\*"
        return text

    return _REGEX_TOKEN.sub(token, pattern)


def _compile(patterns: list[str], flags: dict[str, str]) -> re.Pattern[str]:
    either = "|".join(re.escape(each) if "-F" in flags else _translate(each, "-E" in flags) for each in patterns)
    whole = f"^(?:{either})$" if "-x" in flags else rf"(?<!\w)(?:{either})(?!\w)" if "-w" in flags else either
    try:
        with warnings.catch_warnings(action="ignore"):
            return re.compile(whole, re.IGNORECASE if "-i" in flags else 0)
    except (re.error, RecursionError, OverflowError) as error:
        raise Failure(f"grep: bad REGEX '{patterns[0]}': {getattr(error, 'msg', 'too big')}", 2) from None


def grep(call: Call) -> None:
    options = call.options("EFivwxcnoqhe:m:A:B:C:")
    flags = dict(options)
    patterns = [value for option, value in options if option == "-e"]
    if not patterns and not call.args:
        raise Failure("grep: no REGEX", 2)
    regex = _compile(patterns or [call.args.pop(0)], flags)
    numbers: dict[str, int] = {}
    for option in ("-m", "-C", "-A", "-B"):
        if option in flags:
            if (number := whole_number(flags[option])) is None or number < 0:
                raise Failure(f"grep: not integer: {flags[option]}", 2)
            numbers[option] = number
    found = 0
    for name, pieces in call.inputs():
        label = name if len(call.args) > 1 and "-h" not in flags else ""
        count = _search(call, regex, flags, numbers, label, pieces)
        if "-c" in flags and "-q" not in flags:
            call.print(f"{label}:{count}" if label else str(count))
        found += count
    call.status = 2 if call.status else int(not found)


def _search(
    call: Call,
    regex: re.Pattern[str],
    flags: dict[str, str],
    numbers: dict[str, int],
    label: str,
    pieces: Iterator[bytes],
) -> int:
    """Prints one input's matches with their context, and returns how many there were."""
    after, before = (numbers.get(option, numbers.get("-C", 0)) for option in ("-A", "-B"))
    limit = 1 if "-q" in flags else numbers.get("-m")
    recent: deque[str] = deque(maxlen=before)
    count = number = last_shown = owed = 0
    out: list[str] = []

    def show(at: int, text: str, mark: str) -> None:
        nonlocal last_shown
        if (after or before) and 0 < last_shown < at - 1:
            out.append("--\n")
        last_shown = at
        out.append(mark.join([*[label] * bool(label), *[str(at)] * ("-n" in flags), text]) + "\n")

    for lines in lines_of(pieces):
        for raw in lines:
            number, line = number + 1, raw.decode(errors="surrogateescape").removesuffix("\n")
            if count != limit and bool(regex.search(line)) != ("-v" in flags):
                count, owed = count + 1, after
                while recent:
                    show(number - len(recent), recent.popleft(), "-")
                for text in [m[0] for m in regex.finditer(line) if m[0]] if "-o" in flags else [line]:
                    show(number, text, ":")
            elif owed:
                owed -= 1
                show(number, line, "-")
            else:
                recent.append(line)
        if out and "-c" not in flags and "-q" not in flags:
            call.write("".join(out).encode(errors="surrogateescape"))
        out.clear()
        if (count == limit and not owed) or call.stdio.stdout.broken:
            break
    return count
