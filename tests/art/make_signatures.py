"""Writes device/api/generated/signatures.bin. Only names, descriptors, flags and constants are kept.

The descriptors come from Robolectric's build of the framework and from JDK 17, which have more than the public API. The
listing that tests/unsupported/make_api_tables.py reads says which are public, and since when. It leaves out a few
packages, for which Animal Sniffer's list of API 32 says it:

    GET="mvn dependency:copy -DoutputDirectory=."
    $GET -Dartifact=org.robolectric:android-all:15-robolectric-12650502
    $GET -Dartifact=net.sf.androidscents.signature:android-api-level-32:12_r1:signature
    python -m tests.art.make_signatures package/lib/android/android-platform-21-37-merged.d.ts *.signature \\
        android-all-15-*.jar $JAVA_HOME/jmods/{java.*,jdk.unsupported}.jmod
"""

import gzip
import re
import struct
import sys
import zipfile
import zlib
from collections import defaultdict
from functools import partial
from pathlib import Path
from typing import NamedTuple

from msgspec import msgpack

from device.api import signatures
from device.api.signatures import BRIDGE, PRIVATE, PROTECTED, PUBLIC, STATIC

OUTPUT = Path(signatures.__file__).parent / "generated" / "signatures.bin"
# Hidden, but Android lets apps reach them. Without these AppCompat lays its windows out wrongly, and Gson fails.
TOLERATED = {
    "android/view/View": re.compile("makeOptionalFitsSystemWindows|computeFitSystemWindows"),
    "sun/misc/Unsafe": re.compile(
        "theUnsafe|allocateInstance|objectFieldOffset|array(BaseOffset|IndexScale)|(get|put|compareAndSwap)(?!Address).*"
    ),
}
POOL_FORMATS = {3: ">i", 4: ">f", 5: ">q", 6: ">d", 7: ">H", 8: ">H", 15: ">3s", 16: ">H", 19: ">H", 20: ">H"}
LISTED_TYPES = dict.fromkeys("BSIJFD", "number") | dict.fromkeys(("C", "java.lang.String"), "string")
LISTED_TYPES |= {"Z": "boolean", "java.lang.CharSequence": "string", "java.lang.Object": "any"}


class ClassFile(NamedTuple):
    flags: int
    superclass: str | None
    interfaces: list[str]
    members: list[tuple]  # name, descriptor, flags, constant
    generics: str


def read_class(data):
    at = 8

    def take(layout):
        nonlocal at
        values = struct.unpack_from(layout, data, at)
        at += struct.calcsize(layout)
        return values[0] if len(values) == 1 else values

    def attributes():
        return {pool[take(">H")]: take(f">{take('>I')}s") for _ in range(take(">H"))}

    def member():
        flags, name, descriptor = take(">HHH")
        value = attributes().get("ConstantValue")
        constant = value and pool[int.from_bytes(value)]
        is_text = value and pool[descriptor].startswith("L")
        return pool[name], pool[descriptor], flags, pool[constant] if is_text else constant

    count, pool = take(">H"), [None]
    while len(pool) < count:
        tag = take(">B")
        if tag == 1:
            pool.append(take(f">{take('>H')}s").replace(b"\xc0\x80", b"\0").decode(errors="replace"))
        else:
            pool += [take(POOL_FORMATS.get(tag, ">I"))] * (2 if tag in (5, 6) else 1)
    flags, own, superclass = take(">HHH")
    interfaces = [pool[pool[take(">H")]] for _ in range(take(">H"))]
    members = [member() for _ in range(take(">H"))] + [member() for _ in range(take(">H"))]
    notes = attributes()
    generics = pool[int.from_bytes(notes.get("Signature", b""))] or ""
    for inner, _, _, inner_flags in struct.iter_unpack(">HHHH", notes.get("InnerClasses", b"")[2:]):
        flags = inner_flags if inner == own else flags
    return ClassFile(flags & ~0x20, pool[pool[superclass]] if superclass else None, interfaces, members, generics)


def read_listing(text):
    """For each class its level, and for each member's name the parameter types and level of each of its forms."""
    classes, scopes, since = {}, [], 0
    for line in text.splitlines():
        depth, line, count = len(line) - len(line.lstrip("\t")), line.strip(), 1
        if line.startswith(("/*", "*")):
            since = int(level[1]) if (level := re.search(r"@since (\d+)", line)) else since
            continue
        line = re.sub(r"/\*.*?\*/| \| null|globalAndroid(?=\.)", lambda m: "android" * (m[0][0] == "g"), line)
        while count:
            line, count = re.subn(r"<[^<>]*>", "", line)
        if opening := re.match(r"(?:declare|export) (?:abstract )?(module|namespace|class) ([\w$]+).*\{", line):
            scopes[depth:] = [opening[2].removeprefix("androidviewView")]  # the listing renames one class
            if opening[1] == "class":
                classes[".".join(scopes)] = since, defaultdict(list)
        elif member := re.match(r"public (?:static |abstract )*(\w+)(?:\((.*)\))?(?::.*)?;$", line):
            types = None if member[2] is None else re.findall(r": ([\w.]+)", member[2])
            name = "<init>" if member[1] == "constructor" else member[1]
            classes[".".join(scopes[:depth])][1][name].append((types, since))
        since = 0
    return classes


def dotted(name):
    return name.replace("/", ".").replace("$", ".")


def level_of(forms, descriptor, by_name_alone):
    """The level at which the member became public, or None if it is hidden."""
    if not descriptor.startswith("("):
        return min((since for types, since in forms if types is None), default=None)
    ours = [
        "androidNative.Array" if arrays else LISTED_TYPES.get(dotted(name or letter), dotted(name))
        for arrays, name, letter in re.findall(r"(\[*)(?:L([^;]+);|(\w))", descriptor[: descriptor.index(")")])
    ]
    levels = [
        since
        for types, since in forms
        if types is not None
        and len(types) == len(ours)
        and all(a == b or ("." not in a and a not in ("number", "string", "boolean") and b not in ("number", "boolean"))
                for a, b in zip(types, ours, strict=True))
    ]  # fmt: skip
    return min(levels or [since for _, since in forms if by_name_alone], default=None)


def strings_in(serialized):
    """Of a stream of Java objects."""
    starts = re.finditer(rb"(?=t([\0-\3].))", serialized, re.DOTALL)
    return {serialized[m.end(1) : m.end(1) + int.from_bytes(m[1])].decode(errors="replace") for m in starts}


def main(listing_path, sniffed_path, *archives):
    listing = read_listing(Path(listing_path).read_text())
    sniffed = strings_in(gzip.decompress(Path(sniffed_path).read_bytes()))
    names = {
        entry.removeprefix("classes/").removesuffix(".class"): partial(archive.read, entry)
        for archive in map(zipfile.ZipFile, archives)
        for entry in archive.namelist()
        if entry.endswith(".class")
    }
    wanted = [name for name in sorted(names) if dotted(name) in listing or name in sniffed or name in TOLERATED]
    files = {name: read_class(names[name]()) for name in wanted}
    files = {name: file for name, file in files.items() if file.flags & (PUBLIC | PROTECTED)}
    packages = defaultdict(dict)
    for name, file in files.items():
        superclass, interfaces, members = file.superclass, list(file.interfaces), list(file.members)
        while superclass and superclass not in files:  # a hidden base lends its members to the public class
            hidden = read_class(names[superclass]())
            members += [member for member in hidden.members if member[0] != "<init>"]
            superclass, interfaces = hidden.superclass, interfaces + hidden.interfaces
        since, forms = listing.get(dotted(name), (24 if name.startswith("java/util/function/") else 0, None))
        table = defaultdict(dict)
        for member, descriptor, flags, constant in members:
            if name in TOLERATED and TOLERATED[name].fullmatch(member):
                level, flags = 0, flags & ~PRIVATE | PUBLIC
            elif forms is None:
                is_sniffed = name in sniffed and (member + descriptor in sniffed or f"{member}#{descriptor}" in sniffed)
                level = 0 if is_sniffed else None
            else:
                level = level_of(forms.get(member, ()), descriptor, name.startswith("java/"))
            if flags & (PUBLIC | PROTECTED) and level is not None:
                is_lent = flags & BRIDGE and sum(each[:2] == (member, descriptor) for each in members) > 1
                if not is_lent:
                    entry = [descriptor, flags, max(level, since), constant if flags & STATIC else None]
                    table[member].setdefault(descriptor, entry)
        package, _, simple = name.rpartition("/")
        bases = [f"L{each};" for each in dict.fromkeys(interfaces) if each in files]
        overloads = {member: list(entries.values()) for member, entries in table.items()}
        head = [file.flags, since, superclass and f"L{superclass};", bases, file.generics]
        packages[package][f"{simple};"] = [*head, overloads]
        packages[signatures.BY_SIMPLE_NAME].setdefault(simple.rpartition("$")[2], []).append(f"L{name};")
    OUTPUT.write_bytes(msgpack.encode({key: zlib.compress(msgpack.encode(each), 9) for key, each in packages.items()}))


if __name__ == "__main__":
    main(*sys.argv[1:])
