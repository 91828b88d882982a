"""Uri, intent filters and parcels. The expected values are from Android's documentation and its CTS."""

import pytest

from device.aidl.matching import NO_MATCH_CATEGORY, NO_MATCH_DATA, NO_MATCH_TYPE, match
from device.aidl.packages import IntentFilter
from device.content import UriMatcher
from device.net import Uri
from device.os import Parcel
from droidsim import Device


def test_the_parts_of_a_uri():
    uri = Uri.parse("http://bob%40x:pw@example.com:8080/a%20b//c/?q=1+2&q=%C3%A9&empty#top")
    assert (uri.get_scheme(), uri.get_user_info(), uri.get_host()) == ("http", "bob@x:pw", "example.com")
    assert (uri.get_port(), uri.get_path_segments(), uri.get_fragment()) == (8080, ["a b", "c"], "top")
    assert (uri.get_query_parameter("q"), uri.get_query_parameters("q")) == ("1 2", ["1+2", "é"])
    assert (uri.get_query_parameter("empty"), uri.get_query_parameter("other")) == ("", None)
    mail = Uri.parse("mailto:nobody@example.com")
    assert (mail.is_opaque(), mail.get_scheme_specific_part(), mail.get_path()) == (True, "nobody@example.com", None)


def test_a_builder_encodes_and_roots_the_path():
    built = (
        Uri.Builder().scheme("http").authority("a.com").path("x y").append_path("z/").append_query_parameter("k", "&")
    )
    assert str(built.build()) == "http://a.com/x%20y/z%2F?k=%26"
    assert str(Uri.from_parts("tel", "+1 2", None)) == "tel:%2B1%202"
    assert Uri.parse("a://b/c?d#e").build_upon().build() == Uri.parse("a://b/c?d#e")


def test_a_uri_matcher():
    matcher = UriMatcher(UriMatcher.NO_MATCH)
    for code, path in enumerate(("people", "people/#", "people/#/phones", "calls/filter/*")):
        matcher.add_uri("contacts", path, code)
    paths = ("people", "people/5", "people/5/phones", "calls/filter/x", "people/x", "calls")
    assert [matcher.match(Uri.parse(f"content://contacts/{path}")) for path in paths] == [0, 1, 2, 3, -1, -1]


@pytest.mark.parametrize(
    ("data", "kind", "uri", "expected"),
    [
        ([], None, None, 0x108000),
        ([], None, "http://a", NO_MATCH_DATA),
        ([{"scheme": "http"}], None, "http://a", 0x208000),
        ([{"scheme": "http", "host": "*.a.com"}], None, "http://www.a.com/", 0x308000),
        ([{"scheme": "http", "host": "a", "port": "80"}], None, "http://a:81", NO_MATCH_DATA),
        ([{"scheme": "http", "host": "a", "pathPattern": r"/.*\.pdf"}], None, "http://a/b.pdf", 0x508000),
        ([{"scheme": "http", "host": "a", "pathPrefix": "/b"}], None, "http://a/c", NO_MATCH_DATA),
        ([{"mimeType": "image/*"}], "image/png", "content://a", 0x608000),
        ([{"mimeType": "image/*"}], "image/png", "http://a", NO_MATCH_DATA),
        ([{"mimeType": "image/*"}], "text/plain", None, NO_MATCH_TYPE),
    ],
)
def test_a_filter_matches_data(data, kind, uri, expected):
    assert match(IntentFilter(["go"], [], data), "go", kind, uri, []) == expected
    assert expected < 0 or match(IntentFilter(["go"], [], data), "go", kind, uri, ["other"]) == NO_MATCH_CATEGORY


def test_a_parcel_has_androids_layout_and_can_be_written_over():
    parcel = Parcel.obtain()
    parcel.write_int(0)
    parcel.write_string("ab")
    parcel.write_byte(-1)
    parcel.set_data_position(0)
    parcel.write_int(parcel.data_size())
    assert parcel.marshall().hex(" ", 4) == "14000000 02000000 61006200 00000000 ffffffff"
    assert (parcel.read_string(), parcel.read_int(), parcel.read_long()) == ("ab", -1, 0)


PYTHON_APP = """
from device.app import Activity, Application
from device.graphics import Point
from device.os import Parcelable
from device.util import Log

package = "com.example.a"

class Spot(Parcelable):
    def __init__(self, x): self.x = x
    def write_to_parcel(self, parcel, flags): parcel.write_int(self.x)
    class CREATOR:
        create_from_parcel = staticmethod(lambda parcel: Spot(parcel.read_int()))

class Main(Activity):
    def on_create(self, state):
        super().on_create(state)
        self.register_activity_lifecycle_callbacks(self)
        if state:
            Log.i("Seen", f"{state.get_parcelable('spot').x} {state.get_parcelable('point').y}")

    def on_activity_post_stopped(self, activity): Log.i("Seen", "stopped")
    def on_trim_memory(self, level): Log.i("Seen", f"trim {level}")
    def on_create_options_menu(self, menu): Log.i("Seen", "menu")

    def on_save_instance_state(self, state):
        state.put_parcelable("spot", Spot(4))
        state.put_parcelable("point", Point(1, 2))
"""


def test_a_python_app_has_the_same_callbacks_and_parcelables(tmp_path):
    (tmp_path / "app.py").write_text(PYTHON_APP)
    with Device() as device:
        device.launch(package := device.install(tmp_path / "app.py"))
        device.press("home")
        device.kill(package)
        device.launch(package)
        seen = [line.partition(": ")[2] for line in device.logcat().splitlines() if " I Seen" in line]
        assert (seen, device.findings()) == (["menu", "stopped", "trim 20", "4 2", "menu"], [])
