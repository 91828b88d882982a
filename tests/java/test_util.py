"""java.util where the JVM is no oracle: its Python face, Android's own ways, and what comes from the device.

The programs named Util* in tests/art/programs hold the rest against the JVM.
"""

import enum
import subprocess
import sys
from pathlib import Path

import pytest

from actors.sim.engine import SimEngine
from device.java.lang import Class
from device.java.reflection import running_app
from device.java.util import (
    UUID,
    ArrayList,
    Calendar,
    ConcurrentModificationException,
    Date,
    EnumSet,
    Formatter,
    HashMap,
    HashSet,
    List,
    Map,
    Properties,
    Random,
    ServiceConfigurationError,
    ServiceLoader,
    TreeMap,
)
from device.java.util.regex import Pattern, PatternSyntaxException
from device.java.util.regex import pattern as patterns
from device.os import SystemClock, UnsupportedOperationException
from droidsim import Device
from tests.art.harness import PROGRAMS, in_app


def on_device(body, **options):
    engine = SimEngine(**options)
    try:
        return engine.call(body)
    finally:
        engine.close()


def findings_of(folder, statement):
    header = "from device.app import Activity\nfrom device.java.util import *\nfrom device.java.util.regex import *\n"
    activity = "class Main(Activity):\n    def on_create(self, state):\n        super().on_create(state)\n"
    (folder / "app.py").write_text(f'{header}package = "com.example.util"\n{activity}        {statement}\n')
    with Device() as device:
        device.launch(device.install(folder / "app.py"))
        return [(each.kind, each.message) for each in device.findings()]


def test_collections_read_as_pythons_do():
    items, ages = ArrayList([5, 7, 0]), TreeMap({"b": 2, "a": 1})
    items[0] = 6
    assert (len(items), items[-1], items[:2], 7 in items, items == [6, 7, 0]) == (3, 0, [6, 7], True, True)
    assert (items.remove(0), items.remove_value(0), str(items), bool(ArrayList())) == (6, True, "[7]", False)
    ages["c"] = 3
    del ages["b"]
    assert (list(ages), dict(ages), list(ages.items())) == (["a", "c"], {"a": 1, "c": 3}, [("a", 1), ("c", 3)])
    with pytest.raises(KeyError):
        ages["b"]


def test_a_pythons_enum_serves_as_javas():
    Size = enum.Enum("Size", "SMALL MEDIUM LARGE")
    assert on_device(lambda: list(EnumSet.complement_of(EnumSet.of(Size.MEDIUM)))) == [Size.SMALL, Size.LARGE]


def test_the_factories_refuse_changes_nulls_and_duplicates():
    with pytest.raises(UnsupportedOperationException):
        List.of(1).add(2)
    with pytest.raises(ValueError, match="duplicate key: a"):
        Map.of("a", 1, "a", 2)
    assert Map.of("a", 1) == HashMap({"a": 1}) and HashSet([1]) != HashSet([True])


@pytest.mark.parametrize(("removed", "fails"), [("a", True), ("b", True), ("c", False)])
def test_androids_list_iterator_keeps_the_size_that_it_began_with(removed, fails):
    """On the JVM, "b" passes and "c" fails."""
    items = ArrayList("abc")
    try:
        for item in items:
            if item == removed:
                items.remove(item)
    except ConcurrentModificationException:
        assert fails
    else:
        assert not fails


@pytest.mark.parametrize(
    ("api_level", "index", "message"),
    [(31, 3, "Index: 3, Size: 1"), (31, -1, "length=10; index=-1"), (34, 3, "Index 3 out of bounds for length 1")],
)
def test_a_bad_index_has_the_releases_message(api_level, index, message):
    with pytest.raises(IndexError, match=message):
        on_device(lambda: ArrayList(["a"]).get(index), api_level=api_level)


def test_patterns_are_in_androids_dialect():
    assert Pattern.matches(r"\w+\s\d", "né\u00a0٣")
    with pytest.raises(PatternSyntaxException, match=r"Syntax error in regexp pattern near index 4\n\\\{a}\n {4}\^"):
        Pattern.compile(r"\{a}")


@pytest.mark.parametrize("pattern", ["(" * 60, "[" * 60, "a{999999999}", "((a{999}){999}){999}"])
def test_a_huge_pattern_is_refused_quickly(pattern):
    with pytest.raises(UnsupportedOperationException, match="is not modelled"):
        Pattern.compile(pattern)


def test_a_catastrophic_match_stops_the_app_and_not_the_device(tmp_path, monkeypatch):
    monkeypatch.setattr(patterns, "MATCH_LIMIT_S", 0.05)
    [(kind, message)] = findings_of(tmp_path, r'Pattern.matches(r"(a|aa)+\1b", "a" * 200 + "cb")')
    assert kind == "unsupported" and "(a|aa)+" in message


def test_a_name_in_another_language_is_reported_and_not_passed_off(tmp_path):
    [(kind, message)] = findings_of(tmp_path, 'Formatter(Locale.FRANCE).format("%tB %.1f", Date(), 0.5)')
    assert kind == "unsupported" and "'fr'" in message


def test_chance_and_time_come_from_the_device():
    def body():
        SystemClock.sleep(61_000 - SystemClock.uptime_millis())
        now = Formatter().format("%tF %<tR", Calendar.get_instance()).to_string()
        return str(Date())[:19], now, [Random().next_long() for _ in range(2)], str(UUID.random_uuid())

    date, now, numbers, _ = first = on_device(body)
    assert (date, now) == ("Mon Oct 04 12:01:01", "2021-10-04 12:01")
    assert numbers[0] != numbers[1] and on_device(body) == first


def test_properties_read_their_text_format():
    class Source:
        read = iter([*map(ord, "# note\na = 1\\\n  2\r\nb\\ c:\\u0041\\t\n d e\nf"), -1]).__next__

    def body():
        (properties := Properties()).load(Source)
        return dict(properties)

    assert on_device(body) == {"a": "12", "b c": "A\t", "d": "e", "f": ""}


def test_services_are_those_that_the_apk_lists():
    def body():
        files = {
            "META-INF/services/java.util.List": b"java.util.Vector # a note\n\njava.util.ArrayList\njava.util.Date"
        }
        running_app().read_file = files.get
        providers = ServiceLoader.load(Class.for_name("java.util.List")).iterator()
        seen.extend(type(providers.next()).__name__ for _ in range(2))
        with pytest.raises(ServiceConfigurationError) as failure:
            providers.next()
        seen.append(failure.value.get_message())

    seen = []
    in_app([(PROGRAMS / "UtilStreams.dex").read_bytes()], body)
    assert seen == ["Vector", "ArrayList", "java.util.List: Provider java.util.Date not a subtype"]


def test_a_class_loads_only_what_it_needs():
    script = "import sys; from device.java.util import ArrayList, HashMap; print(*sys.modules)"
    root = Path(__file__).parents[2]
    loaded = subprocess.run([sys.executable, "-c", script], cwd=root, capture_output=True, text=True).stdout.split()
    heavy = ("calendar", "formatter", "concurrent", "stream", "regex", "tree_map")
    assert "device.java.util.hash_map" in loaded
    assert not {"regex", "tzdata", "device.art", *(f"device.java.util.{name}" for name in heavy)} & set(loaded)
