"""Checks against files from real apps and devices."""

import json
import re
from xml.etree import ElementTree

import pytest
from msgspec import msgpack
from PIL import Image, ImageChops

from device.view import LayoutInflater
from device.widget import FrameLayout, TextView
from device.widget.placeholder import Placeholder
from droidsim.load.appfolder import load_folder
from droidsim.load.appfolder.res_folder import compile_resources
from tests.toolkit.harness import REAL, Context, Window, at_most, lay_out, needs_real_files

pytestmark = needs_real_files


def show(table, layout, density_dpi=440):
    context = Context(table, density_dpi=density_dpi)
    return Window(LayoutInflater(context).inflate(layout, FrameLayout(context)), 1080, 2000)


@pytest.mark.parametrize("app", ["apidemos", "espresso_basic"])
def test_every_layout_inflates_and_draws(app, warnings):
    table = msgpack.encode(compile_resources(REAL / "apps" / app))
    layouts = sorted((REAL / "apps" / app / "res" / "layout").iterdir())
    assert len(layouts) >= 2
    for path in layouts:
        window = show(table, path.stem)
        views = list(window.view.walk())[1:]
        elements = [e for e in ElementTree.parse(path).iter() if e.tag not in ("merge", "requestFocus")]
        assert [type(view).__name__ for view in views] == [element.tag for element in elements], path.name
        assert not any(isinstance(view, Placeholder) for view in views)
        image = window.screenshot(0.25)
        drawn = ImageChops.difference(image, Image.new("RGB", image.size, "white")).getbbox()
        assert drawn or not any(view.get_text() for view in views if isinstance(view, TextView)), path.name
    assert not [warning for warning in warnings if "unknown" in warning]


def operand(expression, root):
    def edge(match):
        return str(getattr(root.require_view_by_id(match[1]), f"get_{match[2]}")())

    arithmetic = re.sub(r"([a-z]\w*)\.(\w+)", edge, expression)
    assert re.fullmatch(r"[-+/() \d]+", arithmetic)
    return eval(arithmetic.replace("/", "//"))


def line_on_screen(view, relation):
    x, y = view.get_location_on_screen()
    width, height = view.get_width(), view.get_height()
    lines = {"Left": x, "Right": x + width, "Top": y, "Bottom": y + height, "Baseline": y + view.get_baseline()}
    return lines[relation.removesuffix("Aligned")]


def holds(relation, a, b, root):
    if relation == "Equal":
        return operand(a, root) == operand(b, root)
    outer, inner = root.require_view_by_id(a), root.require_view_by_id(b)
    if "Center" not in relation:
        return line_on_screen(outer, relation) == line_on_screen(inner, relation)
    # As ViewAsserts has it: the second view starts half the spare room into the first.
    start, size = ("Left", "get_width") if relation.startswith("Horizontal") else ("Top", "get_height")
    spare = getattr(outer, size)() - getattr(inner, size)()
    return line_on_screen(inner, start) - line_on_screen(outer, start) == spare // 2


@pytest.mark.parametrize("density_dpi", [160, 420, 440])
def test_cts_relations_hold(density_dpi):
    table = msgpack.encode(compile_resources(REAL / "cts_widget"))
    checked = 0
    for case in json.loads((REAL / "cts_widget" / "assertions.json").read_text()):
        root = show(table, case["layout"].removesuffix(".xml"), density_dpi).view
        for assertion in case["assertions"]:
            assert holds(**assertion, root=root), (case["test"], assertion)
            checked += 1
    assert checked == 39


def test_text_is_as_large_as_on_a_real_settings_screen():
    dump = (REAL / "uiautomator" / "appium_settings_top.xml").read_text()
    rows = re.findall(r'text="([^"]+)" resource-id="android:id/(title|summary)".*?bounds="([^"]+)"', dump)
    errors = []
    for text, kind, bounds in rows[:-1]:  # the last is cut by the screen's edge
        left, top, right, bottom = map(int, re.findall(r"\d+", bounds))
        view = TextView(Context(density_dpi=440))
        view.set_text(text.replace("&amp;", "&"))
        view.set_text_size(0, {"title": 44, "summary": 39}[kind])
        lay_out(view, at_most(1080), at_most(500))
        assert view.get_height() == bottom - top
        if kind == "summary":  # the titles' widths fit no weight of Roboto, so that phone has its own typeface there
            errors.append(abs(view.get_width() - (right - left)))
    assert len(errors) == 8
    assert max(errors) <= 1


def test_manifest_of_a_gradle_project():
    info = load_folder(REAL / "apps" / "espresso_basic")
    package = "com.example.android.testing.espresso.BasicSample"
    assert (info.package, info.label) == (package, "app_name")  # its strings do not include that one
    assert [activity.name for activity in info.activities] == [f"{package}.MainActivity", f"{package}.ShowTextActivity"]
    assert [activity.exported for activity in info.activities] == [True, False]
    assert info.activities[0].filters[0].categories == ["android.intent.category.LAUNCHER"]


def test_large_manifest():
    info = load_folder(REAL / "apps" / "apidemos")
    activities = {activity.name.removeprefix(info.package): activity for activity in info.activities}
    assert "android.permission.CAMERA" in info.permissions
    assert info.application_class == f"{info.package}.ApiDemosApplication"
    assert activities[".app.DialogActivity"].floating
    assert not activities[".app.HelloWorld"].floating
    assert activities[".app.CreateShortcuts"].target_activity == f"{info.package}.app.LauncherShortcuts"
