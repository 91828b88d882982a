"""Lists, suggestions and pickers. The messages are Android 12's."""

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


SUGGEST = """
field = AutoCompleteTextView(self)
field.set_id("field")
field.set_adapter(ArrayAdapter(self, ROW, ["Item New York", "Item Newark", "Item Renew"]))
column = LinearLayout(self)
column.add_view(field, 1000, 200)
self.set_content_view(column)
"""


def suggested(device):
    return [view.text for root in device.views() for view in root.walk() if view.id.endswith("text1")]


def test_suggestions_start_at_two_letters_and_match_the_start_of_a_word(show):
    device = show(SUGGEST)
    device.tap(id="field")
    device.type_text("n")
    assert suggested(device) == []
    device.type_text("e")
    assert suggested(device) == ["Item New York", "Item Newark"]
    device.type_text("wa")
    device.tap(text="Item Newark")
    assert device.find(id="field")[0].text == "Item Newark"
    assert suggested(device) == [] and not device.findings()


def test_a_tokenizer_completes_only_the_last_token(show):
    tokens = "field.set_tokenizer(MultiAutoCompleteTextView.CommaTokenizer())"
    device = show(SUGGEST.replace("AutoC", "MultiAutoC") + tokens)
    device.tap(id="field")
    device.type_text("a, yo")
    device.tap(text="Item New York")
    assert device.find(id="field")[0].text == "a, Item New York, "


def test_a_cursor_adapter_follows_its_cursor(show):
    body = """
from device.database import MatrixCursor
def cursor(*names):
    made = MatrixCursor(["_id", "name"])
    for number, name in enumerate(names, 7):
        made.add_row([number, name])
    return made
first = cursor("Item a", "Item b")
adapter = SimpleCursorAdapter(self, ROW, first, ["name"], ["android:id/text1"], 0)
def clicked(parent, row, at, id):
    adapter.change_cursor(cursor("Item c"))
    print(id, first.is_closed())
view = ListView(self)
view.set_adapter(adapter)
view.set_on_item_click_listener(clicked)
self.set_content_view(view)
"""
    device = show(body)
    device.tap(text="Item b")
    assert printed(device) == ["8 True"] and [row.text for row in rows(device)] == ["Item c"]


def test_a_group_opens_on_a_tap_and_stays_open_through_a_rotation(show):
    body = """
def label(text):
    made = TextView(self)
    made.set_text(text)
    return made
class Groups(BaseExpandableListAdapter):
    get_group_count = get_children_count = lambda *_: 2
    get_group_id = get_child_id = lambda *place: place[-1]
    is_child_selectable = lambda *_: True
    get_group_view = lambda _, group, is_open, *more: label(f"Item {group} {is_open}")
    get_child_view = lambda _, group, child, is_last, *more: label(f"Item {group}.{child} {is_last}")
view = ExpandableListView(self)
view.set_id("list")
view.set_adapter(Groups())
view.set_on_child_click_listener(lambda *click: print(*click[2:], hex(view.get_expandable_list_position(3))))
self.set_content_view(view)
"""
    device = show(body)
    device.tap(text="Item 1 False")
    device.rotate(90)
    assert [row.text for row in rows(device)] == ["Item 0 False", "Item 1 True", "Item 1.0 False", "Item 1.1 True"]
    device.tap(text="Item 1.1 True")
    assert printed(device) == ["1 1 1 -0x7ffffffeffffffff"]


def turn(device, wheel, by):
    left, top, right, bottom = device.find(id=wheel)[0].bounds
    device.tap((left + right) // 2, bottom - 20 if by > 0 else top + 20)


@pytest.mark.parametrize(("most", "heard"), [(9, ["0 9", "9 0"]), (2, ["0 1"])])
def test_a_number_picker_wraps_only_if_it_has_more_than_three_values(show, most, heard):
    body = f"view = NumberPicker(self)\nview.set_id('wheel')\nview.set_max_value({most})\nself.set_content_view(view)\n"
    device = show(body + "view.set_on_value_changed_listener(lambda _, old, new: print(old, new))")
    turn(device, "wheel", -1)
    turn(device, "wheel", 1)
    assert printed(device) == heard


@pytest.mark.parametrize(
    ("dialog", "start", "wheel", "chosen"),
    [
        ("Date", "2024, 0, 31", "month", "2024 1 29"),
        ("Date", "2023, 11, 31", "day", "2024 0 1"),
        ("Time", "11, 59, False", "minute", "12 0"),
        ("Time", "23, 5, True", "hour", "0 5"),
    ],
)
def test_a_picker_dialog_reports_what_its_wheels_come_to(show, dialog, start, wheel, chosen):
    device = show(
        f"from device import app\napp.{dialog}PickerDialog(self, lambda _, *set: print(*set), {start}).show()"
    )
    turn(device, f"android:id/{wheel}", 1)
    device.tap(text="OK")
    assert printed(device) == [chosen]
