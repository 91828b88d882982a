"""Writes device/api/generated/ from a listing of Android's public API. Only names are kept.

Run it again when a test asks for it. The listing is the TypeScript declarations of an npm package, which are
made from the SDK's android.jar and so have no hidden member:

    npm pack @nativescript/types-android@9.1.1 && tar xzf nativescript-types-android-9.1.1.tgz
    python -m tests.unsupported.make_api_tables package/lib/android
"""

import importlib
import pkgutil
import re
import sys
import textwrap
from collections import defaultdict
from pathlib import Path

import device
from device.api import counterparts, table

LISTINGS = ("android-platform-21-37-merged.d.ts", "androidx-32.d.ts")
ROOTS = ("android", "java", "javax", "dalvik", "org.json", "org.xmlpull")
# Members are listed for these, for the model's classes in other packages, and for the ancestors of both.
WHOLE_PACKAGES = """android.animation android.app android.content android.content.pm android.content.res
    android.database android.database.sqlite android.graphics android.graphics.drawable android.graphics.drawable.shapes
    android.preference android.os android.text android.text.method android.text.style android.util android.view
    android.view.animation android.view.inputmethod android.widget java.io java.lang java.lang.ref java.lang.reflect
    java.math java.text java.util java.util.concurrent java.util.concurrent.atomic java.util.concurrent.locks
    java.util.regex org.json"""
GENERATED = Path(device.__path__[0], "api", "generated")
HEADER = '"""{} Written by tests/unsupported/make_api_tables.py; do not edit."""\n'
SYSTEM_SIDE = ("device.api", "device.apps", "device.art", "device.server")


def without_brackets(text):
    """Drops type arguments, whose commas are not those of the list around them."""
    count = 1
    while count:
        text, count = re.subn(r"<[^<>]*>", "", text)
    return text.replace("globalAndroid.", "android.")


def read(listing):
    """Returns the words of each class, and the text of each string constant."""
    classes, constants, scopes = {}, {}, []
    for line in listing.splitlines():
        depth, line = len(line) - len(line.lstrip("\t")), without_brackets(line.strip())
        if opening := re.match(r"(?:declare|export) (?:abstract )?(module|namespace|class) ([\w$]+)(.*)\{", line):
            scopes[depth:] = [opening[2].removeprefix("androidviewView")]  # one name clashes in TypeScript
            if opening[1] == "class":
                classes[".".join(scopes)] = [f"<{base}" for base in re.findall(r"\w+(?:\.\w+)+", opening[3])]
        elif member := re.match(r"public (?:static |abstract )*(\w+)(?:\((.*)\))?(?::(.*))?;$", line):
            name, parameters, owner = member[1], member[2], ".".join(scopes[:depth])
            if parameters is not None:
                names = ",".join(re.sub(r"^param\d+$", "_", each) for each in re.findall(r"(\w+):", parameters))
                classes[owner].append(f"{table.CONSTRUCTOR if name == 'constructor' else name}({names})")
            elif name != "class":
                classes[owner].append(name)
                constants[f"{owner}.{name}"] = member[3].strip(' "')
    return classes, constants


def wrapped(text):
    return textwrap.fill(text, 120, subsequent_indent=" ", break_long_words=False, break_on_hyphens=False)


def as_string(name, lines):
    return f'\n{name} = """\n' + "".join(f"{wrapped(line)}\n" for line in lines) + '"""\n'


def classes_of_the_model():
    """Every class on the app side, and the parcelables that apps are handed."""
    found = [module.name for module in pkgutil.walk_packages(device.__path__, "device.")]
    modules = [importlib.import_module(name) for name in found if not name.startswith(SYSTEM_SIDE)]
    pending, seen = [value for module in modules for value in vars(module).values()], {}
    while pending:
        value = pending.pop()
        if isinstance(value, type) and counterparts.is_of_the_model(value) and value not in seen:
            seen[value] = None
            pending += vars(value).values()
    return list(seen)


def ancestry(name, classes):
    bases = [word[1:] for word in classes.get(name, ()) if word.startswith("<")]
    return {name}.union(*(ancestry(base, classes) for base in bases)) & classes.keys()


def main(folder):
    classes, constants = read("\n".join(Path(folder, name).read_text() for name in LISTINGS))
    by_package = defaultdict(list)
    for name in sorted(classes):
        if name.startswith(tuple(f"{root}." for root in ROOTS)) and not name.startswith("android.support."):
            short = table.without_package(name)
            by_package[name.removesuffix(f".{short}")].append(short)
    services = [
        f"{value} {name.rpartition('.')[2]}"
        for name, value in sorted(constants.items())
        if re.fullmatch(r"android\.content\.Context\.\w+_SERVICE", name) and value[0].isalpha()
    ]
    (GENERATED / "classes.py").write_text(
        HEADER.format("Android's classes by package, and its services.")
        + as_string("CLASSES", (" ".join([package, *names]) for package, names in sorted(by_package.items())))
        + as_string("SYSTEM_SERVICES", services)
    )

    wanted = {f"{package}.{name}" for package in WHOLE_PACKAGES.split() for name in by_package[package]}
    wanted |= {name for cls in classes_of_the_model() for name in counterparts.android_classes(cls)}
    wanted |= set(counterparts.TEXT_STANDS_FOR)
    listed = sorted(set().union(*(ancestry(name, classes) for name in wanted)))
    (GENERATED / "members.py").write_text(
        HEADER.format("Each class's <bases, fields and methods(parameters).")
        + as_string("MEMBERS", (" ".join([name, *dict.fromkeys(classes[name])]) for name in listed))
    )


if __name__ == "__main__":
    main(sys.argv[1])
