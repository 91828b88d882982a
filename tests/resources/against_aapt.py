"""Compares what our readers find in APKs with what `aapt2 dump` prints.

python -m tests.resources.against_aapt APK...
"""

import re
import subprocess
import sys
from collections import Counter
from pathlib import Path

from device.content.res.apk import Apk
from device.content.res.framework import ids
from device.java.numbers import float_of_bits, i32
from device.util import TypedValue


def dump(*arguments):
    return subprocess.run(["aapt2", "dump", *map(str, arguments)], capture_output=True, check=True).stdout.decode(
        errors="replace"
    )


def agrees(apk, value, printed):
    """`printed` is aapt2's text for one value. It gives only the first line of a string."""
    kind, data = value.type, value.data
    if kind == TypedValue.TYPE_STRING:
        return value.string.partition("\n")[0] in printed or not value.string.isprintable() or "\ufffd" in printed
    if kind == TypedValue.TYPE_NULL or (kind == TypedValue.TYPE_REFERENCE and not data):
        return printed in ("@null", "@empty", "(id)")
    if kind <= TypedValue.TYPE_ATTRIBUTE:
        name = (apk.name_of(data) or "").partition(":")[2]
        return printed[0] == "@?"[kind - 1] and printed[1:] in (f"{data:#010x}", name)
    if kind == TypedValue.TYPE_FLOAT:
        return abs(float(printed) - float_of_bits(data)) <= 1e-5 * abs(float(printed))
    if kind in (TypedValue.TYPE_DIMENSION, TypedValue.TYPE_FRACTION):
        number, unit = re.fullmatch(r"(-?[\d.]+)(.*)", printed).groups()
        ours = TypedValue.complex_to_float(data)
        # Some builds of aapt2 print a negative size as if it had no sign.
        near = ours < 0 or abs(float(number) - ours) < 1e-4 * max(1, ours)
        return near and str(value).replace("dip", "dp").endswith(unit)
    if kind == TypedValue.TYPE_INT_BOOLEAN:
        return printed in ("true" if data else "false", "(id)")
    return printed in (str(i32(data)), f"{data:#010x}", f"#{data:08x}")


def compare_table(apk, path, counts):
    blocks = re.split(r"^    resource ", dump("resources", path), flags=re.MULTILINE)[1:]
    for block in blocks:
        number, name = int(block[:10], 16), block[11:].split()[0]
        printed = re.findall(r"^      \([^)\n]*\) (.*(?:\n        .*)*)", block, re.MULTILINE)
        records = [each.record_at(offset) for each, offset in apk.arsc.alternatives(number)]
        if not records and not printed:
            continue
        counts["resources"] += 1
        if not apk.name_of(number).endswith(f":{name}") or len(records) != len(printed):
            yield f"{name}: {apk.name_of(number)} with {len(records)} alternatives, not {len(printed)}"
        for record in () if name.startswith(("attr/", "^attr", "id/")) else records:
            counts["values"] += 1 + len(record.bag)
            if not any(record_agrees(apk, record, text) for text in printed):
                yield f"{name}: {record}"


def record_agrees(apk, record, text):
    head, *lines = text.split("\n")
    try:
        if record.value is not None:
            return agrees(apk, record.value, head)
        if f"size={len(record.bag)}" not in head or (record.parent and f"{record.parent:#010x}" not in head):
            return False
        if not head.startswith("(style)"):
            return all(value.string is None or agrees(apk, value, text) for _, value in record.bag)
        items = dict(re.findall(r"(0x\w{8})\)?=(.*)", "\n".join(lines)))
        return all(agrees(apk, value, items[f"{key:#010x}"]) for key, value in record.bag)
    except (ValueError, AttributeError, KeyError):
        return False


def walk(element):
    yield element
    for child in element.children:
        yield from walk(child)


def compare_xml(apk, path, file, counts):
    printed = re.split(r"^ *E: ", dump("xmltree", "--file", file, path), flags=re.MULTILINE)[1:]
    counts["files"] += 1
    for element, text in zip(walk(apk.xml(file)), printed, strict=True):
        written = re.findall(r"^ *A: (?:\S*:)?([^:=(]*)(?:\((0x\w+)\))?=(.*)", text, re.MULTILINE)
        if not text.startswith(f"{element.tag} (line={element.line})") or len(written) != len(element.attributes):
            yield f"{file}: <{element.tag}> on line {element.line}"
        theirs = {int(number, 16) if number else name: value for name, number, value in written}
        for key, value in element.attributes.items():
            counts["attributes"] += 1
            name = key.rpartition(":")[2]
            number = value.attribute or (key.startswith("android:") and ids.number_of(f"attr/{name}"))
            text = theirs.get(number) or theirs[name]
            if not agrees(apk, value.raw, text if value.raw.string is not None else text.partition(" (Raw")[0]):
                yield f"{file}:{element.line}: {key} is {value.raw!r}, not {text}"


def compare(path, max_files=25):
    """The differences, and how much was compared: the whole table, and XML files taken evenly."""
    apk, counts = Apk(Path(path).read_bytes()), Counter()
    files = [name for name in apk.files() if name.startswith("res/") and name.endswith(".xml") and "/raw" not in name]
    differences = list(compare_table(apk, path, counts))
    for file in ("AndroidManifest.xml", *files[:: len(files) // max_files + 1]):
        differences += compare_xml(apk, path, file, counts)
    return differences, counts


if __name__ == "__main__":
    total = Counter()
    for each in sys.argv[1:]:
        found, compared = compare(each)
        total += compared + Counter(differences=len(found))
        print(Path(each).name, dict(compared), *found[:5], sep="\n  " if found else " ")
    print(dict(total))
