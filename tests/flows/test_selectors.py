"""Expected values follow Maestro's Filters.kt."""

from dataclasses import fields

import pytest

from droidsim import Element
from droidsim.flow.arguments import selector
from droidsim.load.yamlfile import read_documents


def view(name, text, bounds, *children, window="main", **states):
    given = {"class_name": "View", "text": text, "id": name, "bounds": bounds, "package": "com.app", "window": window}
    blank = {field.name: False for field in fields(Element)} | {"hint": "", "content_desc": "", "enabled": True}
    return Element(**blank | given | {"children": children} | states)


def row(name, top, price):
    return view(
        name,
        "",
        (0, top, 300, top + 100),
        view(f"{name}_price", price, (0, top, 100, top + 100)),
        view(f"{name}_buy", "Buy", (200, top, 300, top + 50), clickable=True, enabled=name != "tea"),
    )


SCREEN = view(
    "root",
    "",
    (0, 0, 300, 900),
    view("title", "Buy", (0, 0, 300, 40)),
    row("tea", 300, "$5.00 (each)"),
    row("milk", 100, "two\nlines"),
    view("outer", "", (0, 500, 300, 600), view("inner", "Menu", (0, 500, 90, 600)), content_desc="Menu"),
    view("field", "typed", (0, 700, 300, 750), hint="Name", focused=True),
    view("box", "a[", (0, 800, 300, 850), checked=True, selected=True),
)


@pytest.fixture
def find(tmp_path):
    def find(written, roots=(SCREEN,)):
        (tmp_path / "selector.yaml").write_text(written)
        found = selector(read_documents(tmp_path / "selector.yaml")[0]).find(list(roots))
        return found and found.id

    return find


@pytest.mark.parametrize(
    ("written", "expected"),
    [
        ("Buy", "tea_buy"),  # what is clickable comes before the title
        ("bUY", "tea_buy"),
        ("Bu", None),
        ("Bu.*", "tea_buy"),
        ("$5.00 (each)", "tea_price"),
        (r"\Q$5.00\E.*", "tea_price"),
        ("A[", "box"),  # not a valid expression
        ("two lines", "milk_price"),
        ("two.*", "milk_price"),
        ("Name", "field"),
        ("Menu", "inner"),
        ("id: milk", "milk"),
        ("id: 'com.app:id/milk'", "milk"),
        ("id: m.*_price", "milk_price"),
        ("id: mil", None),
        ("{text: Buy, index: 0}", "title"),  # by position, whatever the order in the tree
        ("{text: Buy, index: 1}", "milk_buy"),
        ("{text: Buy, index: -1}", "tea_buy"),
        ("{text: Buy, index: 3}", None),
        ("{id: .*_buy, enabled: true}", "milk_buy"),
        ("{enabled: false}", "tea_buy"),
        ("{checked: true, selected: true}", "box"),
        ("{focused: true}", "field"),
        ("{text: Buy, below: two lines}", "tea_buy"),
        ("{text: Buy, above: {id: tea}}", "milk_buy"),
        ("{below: {id: inner}}", "field"),
        ("{text: Buy, leftOf: {id: tea_buy}}", "title"),
        ("{id: title, rightOf: two lines}", None),
        ("{id: .*_buy, rightOf: two lines, index: 0}", "milk_buy"),
        ("{text: Buy, childOf: {id: milk}}", "milk_buy"),
        ("{text: Buy, childOf: {id: nothing}}", None),
        ("{containsChild: two lines}", "milk"),
        ("{id: root, containsChild: two lines}", None),
        ("{containsDescendants: [two lines, Name]}", "root"),
        ("{id: tea, containsDescendants: [Buy, two lines]}", None),
        ("{width: 92, tolerance: 2}", "inner"),
        ("{width: 92}", None),
        ("{traits: text square}", "tea_price"),
        ("{traits: long-text}", None),
    ],
)
def test_selector(find, written, expected):
    assert find(written) == expected


def test_the_window_in_front_wins(find):
    assert find("Buy", [view("dialog", "Buy", (0, 0, 9, 9), window="dialog"), SCREEN]) == "dialog"
