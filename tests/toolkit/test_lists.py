"""ListView, GridView and Spinner. The messages are Android 12's."""

import textwrap

import pytest

from droidsim import Device

HEAD = """\
from device.app import Activity
from device.widget import *

package = "com.example.lists"
ROW = "@android:layout/simple_list_item_1"

class Main(Activity):
    def on_create(self, saved_state):
        super().on_create(saved_state)
        items = [f"Item {number}" for number in range(100)]
"""
LIST = """
view = ListView(self)
view.set_id("list")
view.set_adapter(adapter := ArrayAdapter(self, ROW, items))
self.set_content_view(view)
"""


@pytest.fixture
def show(tmp_path):
    def launch(body):
        (tmp_path / "app.py").write_text(HEAD + textwrap.indent(body, " " * 8))
        device.launch(device.install(tmp_path / "app.py"))
        return device

    with Device() as device:
        yield launch


def rows(device):
    return [view for view in device.views()[0].walk() if view.text.startswith("Item")]


def printed(device):
    return [event["text"] for event in device.events() if event.get("tag") == "System.out"]


def test_only_the_rows_in_sight_exist_and_they_are_used_again(show):
    made = "class Counting(ArrayAdapter):\n    def get_view(self, at, old, parent):\n"
    made += "        old or print('made')\n        return super().get_view(at, old, parent)\n"
    device = show(made + LIST.replace("ArrayAdapter", "Counting"))
    shown = len(rows(device))
    assert rows(device)[0].text == "Item 0" and shown < 20
    for _ in range(6):
        device.swipe(500, 2000, 500, 300, 100)
    assert rows(device)[-1].text == "Item 99"
    assert rows(device)[-1].bounds[3] == device.find(id="list")[0].bounds[3]
    assert len(printed(device)) < 2 * shown and not device.findings()


def test_a_click_counts_headers_and_the_place_survives_a_rotation(show):
    listen = "view.set_on_item_click_listener(lambda _, row, at, id: print(at, id, view.get_item_at_position(at)))"
    device = show(LIST + "view.add_header_view(TextView(self))\n" + listen)
    device.tap(text="Item 2")
    assert printed(device) == ["3 2 Item 2"]
    device.swipe(500, 2000, 500, 1000, 2000)
    first = rows(device)[0].text
    device.rotate(90)
    assert rows(device)[0].text == first != "Item 0"


@pytest.mark.parametrize("notifies", [True, False])
def test_a_change_without_notice_crashes_at_the_next_layout(show, notifies):
    change = "adapter.notify_data_set_changed()" if notifies else "view.request_layout()"
    device = show(LIST + f"view.set_on_item_click_listener(lambda *_: (items.pop(0), {change}))")
    device.tap(text="Item 0")
    if notifies:
        assert rows(device)[0].text == "Item 1" and not device.findings()
    else:
        [crash] = device.findings()
        assert crash.message.startswith("The content of the adapter has changed but ListView did not receive")


def test_in_a_scroll_view_a_list_is_one_row_tall(show):
    device = show(
        LIST.replace("self.set_content_view(view)", "(s := ScrollView(self)).add_view(view)\nself.set_content_view(s)")
    )
    assert [row.text for row in rows(device)] == ["Item 0"]


def test_a_grid_shares_out_its_width(show):
    device = show(LIST.replace("ListView", "GridView") + "view.set_num_columns(3)\nview.set_horizontal_spacing(30)")
    assert [row.bounds[::2] for row in rows(device)[:4]] == [(0, 340), (370, 710), (740, 1080), (0, 340)]


def test_a_spinner_tells_of_its_first_item_and_of_a_choice(show):
    device = show(LIST.replace("ListView", "Spinner") + "view.set_on_item_selected_listener(lambda *at: print(at[2]))")
    assert printed(device) == ["0"]
    device.tap(text="Item 0")
    device.tap(text="Item 3")
    assert printed(device) == ["0", "3"]
    assert [row.text for row in rows(device)] == ["Item 3"] and len(device.views()) == 1
