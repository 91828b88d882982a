"""The readers of zip files, binary XML and resources.arsc, and what the installer makes of an APK."""

import random
import shutil
import struct
import zipfile

import pytest

from device.aidl.config import DeviceConfig
from device.aidl.packages import Configuration, IntentFilter, ProviderInfo
from device.content.res import NotFoundException, Resources
from device.content.res.apk import Apk, MalformedApk, archive, binary_xml
from device.content.res.apk.chunks import chunk_at
from device.graphics.images import image_size
from droidsim.base.errors import InputError
from droidsim.load import apk as loader
from droidsim.load.installer import load_app
from tests.resources.against_aapt import compare
from tests.resources.samples import HERE, PLAIN, entries_of, zipped

MANIFEST, ARSC = "AndroidManifest.xml", "resources.arsc"


@pytest.mark.skipif(not shutil.which("aapt2"), reason="aapt2 is not installed")
@pytest.mark.parametrize("name", ["plain.apk", "utf16.apk"])
def test_the_readers_agree_with_aapt2(name):
    differences, counts = compare(HERE / name)
    assert differences == [] and counts["values"] > 50 and counts["attributes"] > 50


@pytest.mark.parametrize("name", ["plain.apk", "utf16.apk", "sparse.apks"])
def test_the_manifest_becomes_a_package(name):
    info = load_app(HERE / name)
    main, glass, box = info.activities
    assert (info.package, info.label, info.version_code, info.version_name) == (
        "com.example.res",
        "Resources",
        7,
        "1.2",
    )
    assert (info.min_sdk, info.target_sdk, info.permissions) == (26, 29, ["android.permission.SYSTEM_ALERT_WINDOW"])
    assert info.meta_data == {"answer": (42, 0), "title": ("Resources", 0)}
    assert (main.name, main.launch_mode, main.screen_orientation) == (
        "com.example.res.Main",
        "singleTask",
        "sensorLandscape",
    )
    assert sorted(main.window_soft_input_mode.split("|")) == ["adjustResize", "stateHidden"]
    assert (sorted(main.config_changes), main.exported, box.exported) == (["orientation", "screenSize"], True, False)
    assert glass.filters == [IntentFilter(["android.intent.action.VIEW"], [], [{"scheme": "demo", "host": "open"}], 3)]
    assert [(each.translucent, each.floating) for each in info.activities] == [
        (False, False),
        (True, False),
        (False, True),
    ]
    assert (main.background_color, glass.background_color, glass.label) == (0xFFFAFA00, 0, "Glass")
    notes = Apk((HERE / name).read_bytes()).identifier("xml/notes")
    assert info.providers == [
        ProviderInfo("com.example.res.Start", ["one", "two"], False, 9, False, {"paths": (None, notes)})
    ]
    assert [each.name for each in info.services + info.receivers] == ["com.example.res.Work", "com.example.res.Alarm"]


def test_labels_and_themes_are_read_for_the_devices_locale_and_mode():
    info = load_app(HERE / "sparse.apks", config=DeviceConfig(locale="fr-CA", night=True))
    assert (info.label, info.activities[0].background_color) == ("Ressources", 0xFF000033)


def test_an_xapk_installs_its_base_and_its_config_splits(tmp_path):
    inner = {name.removeprefix("splits/"): data for name, data in entries_of(HERE / "sparse.apks").items()}
    (tmp_path / "app.xapk").write_bytes(zipped({"manifest.json": "{}", **inner}, zipfile.ZIP_DEFLATED))
    assert load_app(tmp_path / "app.xapk", config=DeviceConfig(locale="fr")).label == "Ressources"


@pytest.mark.parametrize("name", ["plain.apk", "utf16.apk"])
def test_a_styled_string_keeps_its_spans_in_utf16_units(name):
    apk = Apk((HERE / name).read_bytes())
    value = apk.find("string/styled", Resources(apk, Configuration(), "")._wanted()).text
    assert (value.string, value.spans) == ("plain bold 😀 é", (("b", 6, 13),))


def repacked(chunk):
    """A chunk of resources.arsc with 16-bit offsets and compact entries, as aapt2 writes for Android 14."""
    header, body = bytearray(chunk.data[: chunk.header_size]), bytes(chunk.data[chunk.header_size :])
    if chunk.kind in (0x0002, 0x0200):
        body = b"".join(map(repacked, chunk.children()))
    elif chunk.kind == 0x0201:
        count, start = struct.unpack_from("<II", header, 12)
        offsets, entries = [], b""
        for offset in struct.unpack_from(f"<{count}I", body):
            offsets.append(0xFFFF if offset == 0xFFFFFFFF else len(entries) // 4)
            if offset != 0xFFFFFFFF:
                entry = bytes(chunk.data[start + offset :])
                _, flags, key, parent, size = struct.unpack_from("<HHIII", entry)
                compact = struct.pack("<HHI", key, 8 | parent >> 24 << 8, size)
                entries += entry[: 16 + 12 * size] if flags & 1 else compact
        index = struct.pack(f"<{count}H", *offsets) + b"\0\0" * (count % 2)
        header[9], body = 2, index + entries
        struct.pack_into("<I", header, 16, len(header) + len(index))
    struct.pack_into("<I", header, 4, len(header) + len(body))
    return bytes(header) + body


def records(apk):
    numbers = [number for prefix in apk.arsc.types for number in apk.arsc.names(prefix).values()]
    return {
        (apk.name_of(number), each.qualifiers): each.record_at(offset)
        for number in numbers
        for each, offset in apk.arsc.alternatives(number)
    }


def test_compact_entries_and_short_offsets_hold_the_same():
    entries = entries_of()
    smaller = repacked(chunk_at(memoryview(entries[ARSC]), 0))
    assert len(smaller) < len(entries[ARSC])
    assert records(Apk(zipped(entries | {ARSC: smaller}))) == records(Apk(PLAIN.read_bytes()))


@pytest.mark.parametrize(
    ("kind", "options"),
    [("PNG", {}), ("JPEG", {}), ("JPEG", {"progressive": True}), ("GIF", {}), ("BMP", {}), ("WEBP", {}),
     ("WEBP", {"lossless": True}), ("WEBP", {"exif": b"Exif\0\0II*\0"})],
)  # fmt: skip
def test_the_size_of_an_image_comes_from_its_header(tmp_path, kind, options):
    from PIL import Image

    Image.new("RGB", (301, 17)).save(tmp_path / "image", kind, **options)
    data = (tmp_path / "image").read_bytes()
    assert (image_size(data), image_size(data[:9])) == ((301, 17), None)


def changed(name, content):
    return zipped({key: value for key, value in (entries_of() | {name: content}).items() if value is not None})


def nested(depth):
    """The manifest's first element, started again and again."""
    document = chunk_at(memoryview(entries_of()[MANIFEST]), 0)
    chunks = list(document.children())
    start = next(bytes(chunk.data) for chunk in chunks if chunk.kind == 0x0102)
    body = bytes(chunks[0].data) + start * depth
    return struct.pack("<HHI", 3, 8, 8 + len(body)) + body


SET = HERE / "sparse.apks"
REFUSED = {
    "the file is empty": lambda: b"",
    "it is not a zip file": lambda: b"package = 'com.example'",
    "the file is cut short": lambda: PLAIN.read_bytes()[:5000],
    "part of the file is missing": lambda: PLAIN.read_bytes()[:2000] + PLAIN.read_bytes()[3000:],
    "this zip file is not an APK": lambda: zipped({"a.txt": "a"}),
    "bundletool build-apks": lambda: zipped({"BundleConfig.pb": "", "base/manifest/AndroidManifest.xml": ""}),
    "AndroidManifest.xml is plain text": lambda: changed(MANIFEST, "<manifest/>"),
    "AndroidManifest.xml is malformed": lambda: changed(MANIFEST, entries_of()[MANIFEST][:900]),
    "resources.arsc is malformed": lambda: changed(ARSC, entries_of()[ARSC][:900]),
    "nested too deeply: the limit is 128": lambda: changed(MANIFEST, nested(binary_xml.MAX_DEPTH + 2)),
    "no classes.dex": lambda: changed("classes.dex", None),
    "classes.dex is not a whole DEX file": lambda: changed("classes.dex", entries_of()["classes.dex"][:200]),
    "'classes.dex' is damaged": lambda: changed("x", None).replace(b"dex\n0", b"dex\n1"),
    "only the split 'config.fr'": lambda: entries_of(SET)["splits/fr.apk"],
    "no base APK": lambda: zipped({"fr.apk": entries_of(SET)["splits/fr.apk"]}),
    "a set cannot hold another set": lambda: zipped({"inner.apk": SET.read_bytes()}),
}


@pytest.mark.parametrize("cause", REFUSED)
def test_a_bad_apk_is_refused_with_its_name_and_the_cause(tmp_path, cause):
    (tmp_path / "app.apk").write_bytes(REFUSED[cause]())
    with pytest.raises(InputError) as error:
        load_app(tmp_path / "app.apk")
    assert str(error.value).startswith(f"{tmp_path / 'app.apk'}: ") and cause in str(error.value)


def test_an_app_for_a_newer_android_is_refused():
    with pytest.raises(InputError, match=r"needs API level 26 \(its minSdkVersion\), and the device has 25"):
        load_app(PLAIN, 25)


@pytest.mark.parametrize(
    ("module", "limit", "message"),
    [
        (loader, "MAX_APK_BYTES", "too large: the limit is 10 bytes"),
        (archive, "MAX_ENTRIES", "too many entries: the limit is 10"),
        (archive, "MAX_UNPACKED_BYTES", r"it unpacks to [\d,]+ bytes: the limit is 10"),
        (archive, "MAX_ENTRY_BYTES", r"'AndroidManifest.xml' unpacks to [\d,]+ bytes: the limit is 10"),
        (binary_xml, "MAX_PARTS", "too many elements and attributes: the limit is 10"),
    ],
)
def test_an_apk_past_a_limit_is_refused(monkeypatch, module, limit, message):
    monkeypatch.setattr(module, limit, 10)
    with pytest.raises(InputError, match=message):
        load_app(PLAIN)


def test_an_entry_is_not_unpacked_past_the_size_that_it_declares():
    data = zipped({MANIFEST: bytes(1_000_000)}, zipfile.ZIP_DEFLATED)
    with pytest.raises(MalformedApk, match="its size or its checksum is wrong"):
        Apk(data.replace(struct.pack("<I", 1_000_000), struct.pack("<I", 10))).read(MANIFEST)


def mutated(data, rng):
    data = bytearray(data)
    for _ in range(rng.choice((1, 1, 2, 8))):
        at = rng.randrange(len(data))
        data[at : at + 4] = rng.choice(
            (rng.randbytes(4), b"\xff" * 4, bytes(4), bytes([rng.randrange(32)]) + data[at + 1 : at + 4])
        )
    return bytes(data)


def use_everything(data):
    """Only the installer's refusal and Android's exception for a missing resource may come of a damaged APK."""
    loader.package_of_apk(data, "app.apk", DeviceConfig())
    apk = Apk(data)
    resources = Resources(apk, Configuration(), "")
    for number in NUMBERS:
        for use in (resources.get_string, resources.get_xml, resources.get_string_array, resources.get_resource_name):
            try:
                use(number)
            except NotFoundException:
                continue


NUMBERS = [prefix << 16 | index for prefix in range(0x7F01, 0x7F0F) for index in (0, 1)]


def fuzz(seeds):
    entries, whole, installed = entries_of(), PLAIN.read_bytes(), 0
    for seed in seeds:
        rng = random.Random(seed)
        name = rng.choice((MANIFEST, ARSC, ARSC, "res/layout/main.xml", "res/xml/notes.xml", None))
        data = zipped(entries | {name: mutated(entries[name], rng)}) if name else mutated(whole, rng)
        try:
            use_everything(data)
            installed += 1
        except InputError:
            continue
    return installed


def test_a_damaged_apk_is_refused_or_read():
    assert 15 < fuzz(range(150)) < 145


def test_the_code_of_an_instant_run_build_comes_after_its_own():
    entries = entries_of() | {"instant-run.zip": zipped({"slice_0-classes.dex": b"slice", "notes.txt": b""})}
    assert Apk(zipped(entries)).dex_files == [*Apk(PLAIN.read_bytes()).dex_files, b"slice"]
