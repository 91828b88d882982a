"""Writes device/content/res/framework/public.py: the ids, and the default values, of Android's public resources.

It takes two builds of the framework with a resources.arsc, such as Maven Central's org.robolectric:android-all: that of
the default API level for the values, and the newest for the ids and for what the first lacks.

    python -m tests.resources.make_public android-all-12.jar android-all-16.jar
"""

import io
import sys
import textwrap
import zipfile
from collections import defaultdict
from pathlib import Path

from device.aidl.packages import Configuration
from device.content.res import Resources, framework
from device.content.res.apk import Apk
from device.content.res.framework import basic
from device.content.res.framework.files import FILES
from device.util import TypedValue

PHONE = Resources(b"", Configuration(), "")._wanted()
HEADER = '"""Facts about Android\'s public resources. Written by tests/resources/make_public.py; do not edit."""\n'


def public_ids(apk):
    """By type: the names in the order of their ids. Ids that are staged for a later release are left out."""
    found = {}
    for prefix, kind in apk.arsc.types.items():
        for name, number in apk.arsc.names(prefix).items():
            if prefix < 0x0180 and any(each.is_public_at(at) for each, at in apk.arsc.alternatives(number)):
                found.setdefault((kind.name, prefix << 16), {})[number & 0xFFFF] = name
    return found


def final_entry(apk, number):
    entry = apk.find(number, PHONE)
    while entry and entry.text and entry.text.type == TypedValue.TYPE_REFERENCE:
        entry = apk.find(entry.text.data, PHONE)
    return entry


def value_text(apk, entry):
    """Of a plain value, or of the last colour of a selector."""
    value = entry.text
    if value is None and entry.file.startswith("res/color"):
        color = apk.xml(entry.file).children[-1].attributes
        value = color["android:color"].raw if list(color) == ["android:color"] else None
        if value and value.type == TypedValue.TYPE_REFERENCE:
            return value_text(apk, final_entry(apk, value.data))
    if value is None or value.type <= TypedValue.TYPE_ATTRIBUTE or "." in (value.string or "").rstrip("."):
        return None
    return f"#{value.data:08x}" if value.type >= TypedValue.TYPE_FIRST_COLOR_INT else str(value)


def image_size(apk, entry):
    """In dp. A drawable made of others has the size of the first of them."""
    entry = apk.load(entry)
    if entry.image:
        dpi = entry.qualifiers.density_dpi if 0 < entry.qualifiers.density_dpi < 1000 else 160
        return [round(side * 160 / dpi) for side in entry.image_size]
    pending = [entry.xml] if entry.xml else []
    for element in pending:
        pending += element.children
        raws = {key[8:]: value.raw for key, value in element.attributes.items()}
        if all(side in raws and raws[side].type == TypedValue.TYPE_DIMENSION for side in ("width", "height")):
            return [round(TypedValue.complex_to_float(raws[side].data)) for side in ("width", "height")]
        inner = raws.get("drawable") or raws.get("src")
        if (
            inner
            and inner.type == TypedValue.TYPE_REFERENCE
            and (size := image_size(apk, final_entry(apk, inner.data)))
        ):
            return size
    return None


def symbols(apk, number):
    bag = next(each.record_at(at).bag for each, at in apk.arsc.alternatives(number))
    return ",".join(f"{apk.name_of(key).partition('/')[2]}={value.data:x}" for key, value in bag if key >> 16 != 0x0100)


def block(words):
    return '"""\n' + "\n".join(textwrap.wrap(words, 120, break_on_hyphens=False)) + '\n"""'


def resources_of(jar):
    """The jar has more classes than an APK may have entries, so only its resources are taken."""
    packed = io.BytesIO()
    with zipfile.ZipFile(jar) as source, zipfile.ZipFile(packed, "w") as target:
        for name in source.namelist():
            if name.startswith("res/") or name in ("resources.arsc", "AndroidManifest.xml"):
                target.writestr(name, source.read(name))
    return Apk(packed.getvalue())


def main(default_build, newest_build):
    default, newest = resources_of(default_build), resources_of(newest_build)
    names, values, sizes, enums = [], [], [], defaultdict(list)
    for (kind, first), named in sorted(public_ids(newest).items(), key=lambda item: item[0][1]):
        listed = " ".join(named.get(index, "-") for index in range(max(named) + 1))
        names.append(f'    ("{kind}", {first:#010x}): {block(listed)},\n')
        for index, name in sorted(named.items()):
            key, number = f"{kind}/{name}", first + index
            apk = default if default.name_of(number) == f"android:{key}" else newest
            entry = final_entry(apk, number)
            if kind == "attr" and (words := symbols(newest, number)):
                enums[words].append(name)
            if kind in ("attr", "id", "style") or entry is None or name.startswith("config_default"):
                continue
            if key in basic.VALUES or key in FILES.blocks or name in basic.DRAWABLES:
                continue
            if text := value_text(apk, entry):
                values += [f"    {key!r}: {text!r},\n"] if len(text) < 60 else []
            elif kind in ("drawable", "mipmap"):
                width, height = image_size(apk, entry) or (
                    [32, 32] if name.startswith(("ic_", "stat_", "sym_")) else [0, 0]
                )
                sizes.append(f"{key}={width}x{height}")
    table = "; ".join(f"{','.join(attributes)}:{words}" for words, attributes in enums.items()).replace(",", ", ")
    Path(framework.__path__[0], "public.py").write_text(
        f"{HEADER}\n# By type and its first id: the names in the order of their ids, with a dash for a gap.\n"
        f"NAMES = {{\n{''.join(names)}}}\n\n# The values of enum and flag attributes, in hexadecimal.\n"
        f"SYMBOLS = {block(table)}\n\nVALUES = {{\n{''.join(values)}}}\n\n# In dp.\n"
        f"IMAGE_SIZES = {block(' '.join(sizes))}\n"
    )


if __name__ == "__main__":
    main(*sys.argv[1:])
