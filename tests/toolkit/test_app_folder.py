"""Reading manifests, and refusing what cannot be read."""

import codecs

import pytest

from droidsim.base.errors import InputError
from droidsim.load.appfolder import load_folder
from droidsim.load.textfile import read_text
from tests.toolkit.apps import load, manifest, png, values
from tests.toolkit.harness import Context

MANIFEST = "AndroidManifest.xml"


def test_manifest_fields(tmp_path):
    body = """<activity android:name="Main" android:launchMode="singleTask" android:screenOrientation="portrait"
        android:configChanges="orientation | screenSize" android:taskAffinity=":side" android:noHistory="true"/>
        <activity android:name="${applicationId}.ui.Ghost" android:theme="@style/Clear" android:label="Boo"/>
        <activity android:name=".Off" android:enabled="false"/>
        <activity-alias android:name=".Door" android:targetActivity=".Main">
        <intent-filter><action android:name="${applicationId}.OPEN"/></intent-filter></activity-alias>
        <service android:name="org.other.Sync"/>"""
    resources = """<string name="app">Café</string><style name="Clear" parent="android:Theme.Translucent"/>
        <style name="Red"><item name="android:windowBackground">#f00</item></style>"""
    files = {
        MANIFEST: manifest(body, 'android:label="@string/app" android:theme="@style/Red" android:name=".App"'),
        "res/values/v.xml": values(resources),
        "res/values/.DS_Store": b"\0",
        "ui/ghost.py": "x = 1\r\n",
        ".venv/junk.py": "(",
    }
    info = load(tmp_path, files)
    main, ghost, door = info.activities
    assert (info.label, info.application_class, info.sources) == ("Café", "com.example.App", {"ui/ghost.py": "x = 1\n"})
    assert (main.name, main.label, main.launch_mode, main.screen_orientation) == (
        "com.example.Main",
        "Café",
        "singleTask",
        "portrait",
    )
    assert (main.config_changes, main.task_affinity, main.no_history) == (
        ["orientation", "screenSize"],
        "com.example:side",
        True,
    )
    assert (main.background_color, main.translucent, ghost.translucent) == (0xFFFF0000, False, True)
    assert (ghost.name, ghost.label) == ("com.example.ui.Ghost", "Boo")
    assert (door.target_activity, door.launch_mode, door.filters[0].actions) == (
        main.name,
        "singleTask",
        ["com.example.OPEN"],
    )
    assert [service.name for service in info.services] == ["org.other.Sync"]


def test_a_manifest_with_no_package(tmp_path):
    files = {MANIFEST: manifest(package="")}
    assert load(tmp_path / "My App", files).package == "com.example.my_app"
    assert load(tmp_path / "other", {**files, "main.py": 'package = "org.notes"'}).package == "org.notes"


def test_what_is_missing_or_ignored_is_logged_by_the_app(tmp_path, warnings):
    body = (
        '<activity android:name=".A"\n android:launchMod="singleTop" android:label="@string/no"/><receiver/><receiver/>'
    )
    table = load(tmp_path, {MANIFEST: manifest(body)}).resources
    Context(table)
    Context(table)
    assert warnings == [
        f"{MANIFEST}:4: <receiver> is not modelled, and is ignored wherever it appears.",
        f"{MANIFEST}:4: unknown attribute android:launchMod of <activity> is ignored."
        " Did you mean 'android:launchMode'?",
        f"{MANIFEST}:4: android:label: there is no resource @string/no.",
    ]


def includes(*names):
    return "<merge>" + "".join(f'<include layout="@layout/{name}"/>' for name in names) + "</merge>"


REFUSED = {
    "AndroidManifest.xml:4: android:launchMode: 'singletop' is not one of .* Did you mean 'singleTop'": {
        MANIFEST: manifest('<activity android:name=".A"\nandroid:launchMode="singletop"/>')
    },
    ":3: <application> cannot hold <activty>. Did you mean 'activity'": {MANIFEST: manifest("<activty/>")},
    ":3: <activity> needs android:name": {MANIFEST: manifest("<activity/>")},
    ":4: com.example.A is already declared on line 3": {MANIFEST: manifest('<activity android:name=".A"/>\n' * 2)},
    "no <activity> before this alias": {
        MANIFEST: manifest('<activity-alias android:name=".A" android:targetActivity=".B"/>')
    },
    ":4: malformed XML: mismatched tag .inside <activity>, opened on line 3": {MANIFEST: manifest("<activity>")},
    ":1: 'my app' is not a package name": {MANIFEST: manifest(package='package="my app"')},
    ":1: the file is empty": {MANIFEST: ""},
    "must be <manifest>": {MANIFEST: "<html/>"},
    "not a text file|not valid": {MANIFEST: b"\x03\x00\x08\x00\x9c\x07\x00\x00\x01\x00\x1c\x00"},
    "main.py:2: SyntaxError": {"main.py": "\nx = = 1"},
    "'layouts' is not a kind of resource. Did you mean 'layout'": {"res/layouts/a.xml": "<View/>"},
    "'lnad' is not a resource qualifier. Did you mean 'land'": {"res/layout-lnad/a.xml": "<View/>"},
    "v.xml:1: <strng> is not a kind of value. Did you mean 'string'": {"res/values/v.xml": values('<strng name="a"/>')},
    "v.xml:2: @string/a is already defined at res/values/v.xml:1": {
        "res/values/v.xml": values('<string name="a"/>\n' * 2)
    },
    "a.png: this is not a whole PNG": {"res/drawable/a.png": png(9, 9)[:45]},
    "a.png: the image is too large": {"res/drawable/a.png": png(5000, 1)},
    "a.xml: too large": {"res/layout/a.xml": " " * 3_000_000},
    "nested too deeply": {"res/layout/a.xml": "<a>" * 9999 + "</a>" * 9999},
    "b.xml:1: the includes form a cycle: @layout/a > @layout/b > @layout/a": {
        "res/layout/a.xml": includes("b"),
        "res/layout-land/b.xml": includes("a"),
    },
    "passes the limit of 64 levels or 10,000 elements": {
        f"res/layout/a{n}.xml": includes(*[f"a{n + 1}"] * 10) for n in range(12)
    },
    "refers to another entity": {"res/values/v.xml": '<!DOCTYPE r [<!ENTITY a "x"><!ENTITY b "&a;&a;">]><r>&b;</r>'},
    "is external": {"res/values/v.xml": '<!DOCTYPE r [<!ENTITY a SYSTEM "other.xml">]><r>&a;</r>'},
    "entities pass the limit": {"res/values/v.xml": f'<!DOCTYPE r [<!ENTITY a "{"x" * 9999}">]><r>{"&a;" * 9999}</r>'},
}


@pytest.mark.parametrize("message", REFUSED)
def test_bad_folders_are_refused_with_place_and_cause(tmp_path, message):
    with pytest.raises(InputError, match=message) as caught:
        load(tmp_path, REFUSED[message])
    assert str(caught.value).startswith(str(tmp_path))


def test_a_gradle_project_root_is_pointed_to_its_app(tmp_path):
    load(tmp_path / "app/src/main", {})
    with pytest.raises(InputError, match=r"needs an AndroidManifest.xml. Try .*app/src/main"):
        load_folder(tmp_path)


@pytest.mark.parametrize("mark", ["", "\ufeff"])
@pytest.mark.parametrize("encoding", ["utf-8", "utf-16-le", "utf-16-be", "utf-32-le", "utf-32-be"])
def test_xml_as_people_save_it(tmp_path, encoding, mark):
    text = '\n\n<?xml version="1.0" encoding="utf-8"?>\n' + manifest(application='android:label="Café 中文"')
    assert load(tmp_path, {MANIFEST: (mark + text.replace("\n", "\r\n")).encode(encoding)}).label == "Café 中文"


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        ('<?xml version="1.0" encoding="GBK"?><a>中文</a>', "gbk"),
        ('<?xml version="1.0" encoding="UTF-16"?><a>é</a>', "utf-8"),
        ("#!/usr/bin/python\n# -*- coding: latin-1 -*-\nx = 'é'", "latin-1"),
    ],
)
def test_a_declared_encoding_is_used(tmp_path, text, encoding):
    (tmp_path / "file").write_bytes(text.encode(encoding))
    assert read_text(tmp_path / "file") == text


@pytest.mark.parametrize(
    ("data", "message"),
    [
        (b"a\ncaf\xe9\n", "flow.yaml:2: byte 0xE9 is not valid UTF-8. Save the file as UTF-8."),
        (codecs.BOM_UTF16_LE + b"a\0b", "is not valid UTF-16-LE"),
        (b"# coding: klingon\n", "'klingon' is unknown"),
        (b"# coding: rot13\n", "is not a text encoding"),
        (b"x" * 101, "too large: the limit is 100 bytes"),
    ],
)
def test_text_that_cannot_be_read(tmp_path, data, message):
    (tmp_path / "flow.yaml").write_bytes(data)
    with pytest.raises(InputError, match=message):
        read_text(tmp_path / "flow.yaml", max_bytes=100)


def test_a_missing_file_suggests_its_neighbour(tmp_path):
    (tmp_path / "flow.yaml").touch()
    with pytest.raises(InputError, match=r"no such file. Did you mean 'flow.yaml'"):
        read_text(tmp_path / "flow.yml")
    with pytest.raises(InputError, match="this is a folder"):
        read_text(tmp_path)
