"""An APK's layouts: the inflater, its factories, and how views and layout parameters read their attributes."""

import pytest

from device.os import IllegalStateException
from device.view import InflateException, LayoutInflater, View, ViewGroup
from device.widget import Button, EditText, FrameLayout, LinearLayout, TextView
from tests.resources.samples import context_of, ids_of
from tests.toolkit.harness import Window

BUTTON1 = 0x01020019


def inflated(context, name="main"):
    return LayoutInflater.from_context(context).inflate(ids_of(context)(f"layout/{name}"), FrameLayout(context), False)


@pytest.mark.parametrize("form", ["plain.apk", "utf16.apk", "app"])
def test_a_layout_gives_the_same_views_from_an_apk_and_from_its_folder(form, warnings):
    context = context_of(form)
    R, root = ids_of(context), inflated(context)
    title, ok, renamed, row, group, field, stub = root._children
    assert (root.get_orientation(), title.get_text(), ok.get_text()) == (LinearLayout.VERTICAL, "Resources", "OK")
    assert (title.get_layout_params().top_margin, title.get_layout_params().weight) == (10, 1)
    assert [view.get_visibility() for view in (ok, renamed, row, stub)] == [View.INVISIBLE, 0, View.GONE, View.GONE]
    assert [view.get_layout_params().width for view in (renamed, row, group.get_child_at(0))] == [20, 5, -2]
    assert [view.get_background().get_color() for view in (renamed, row)] == [0xFF00FF00, 0xFF112233]
    assert (type(field), field.get_current_text_color()) == (EditText, 0xFF112233)
    assert root.find_view_by_id(R("id/renamed")) is renamed
    stub.set_visibility(View.VISIBLE)
    late = root.find_view_by_id(R("id/late"))
    assert (root.index_of_child(late), late.get_layout_params().height, stub.get_parent()) == (6, 8, None)
    assert [each for each in warnings if not each.startswith("AndroidManifest.xml")] == []


def test_ids_are_numbers_and_dumps_give_their_names():
    context = context_of()
    R, root = ids_of(context), inflated(context)
    title, ok = root._children[:2]
    ok.set_visibility(View.VISIBLE)
    assert (title.get_id(), ok.get_id(), root.find_view_by_id(BUTTON1)) == (R("id/title"), BUTTON1, ok)
    assert root.find_view_by_id(R("id/field")).get_tag(R("id/mark")) == "tagged"
    Window(root)
    assert [node["id"] for node in root.dump_node()["children"][:2]] == ["title", "android:id/button1"]
    assert repr(title).endswith(f" #{R('id/title'):x} app:id/title}}")


def test_a_widgets_look_comes_from_its_default_style():
    context = context_of()
    styled, bare = Button(context), Button(context, None, 0)
    assert (styled.is_clickable(), styled.get_minimum_width(), styled.get_text_size()) == (True, 88, 14)
    assert (bare.is_clickable(), bare.get_minimum_width(), bare.get_background()) == (False, 0, None)
    assert TextView(context, None, 0x01010048).get_minimum_height() == 48  # buttonStyle
    assert (TextView(context).get_current_text_color(), EditText(context).get_text_size()) == (0x8A000000, 18)
    styled.set_text_appearance(context, 0x01030042)  # TextAppearance.Large
    assert styled.get_text_size() == 22


def test_a_framework_layout_inflates():
    context = context_of()
    item = LayoutInflater.from_context(context).inflate(0x01090003, FrameLayout(context), False)
    assert (item.get_id(), item.get_text_size(), item.get_padding_left(), item.get_minimum_height()) == (
        0x01020014,
        16,
        16,
        48,
    )


def test_factories_are_asked_first_and_a_clone_inherits_them():
    context, asked = context_of(), []

    class Factory:
        def on_create_view(self, parent, name, context, attrs):
            asked.append((name, type(parent)))
            return Button(context, attrs) if name == "TextView" else None

    inflater = LayoutInflater.from_context(context)
    inflater.set_factory2(Factory())
    with pytest.raises(IllegalStateException, match="A factory has already been set on this LayoutInflater"):
        inflater.set_factory2(Factory())
    clone = inflater.clone_in_context(context)
    clone.set_factory(lambda name, context, attrs: TextView(context, attrs) if name == "Button" else None)
    root = clone.inflate(ids_of(context)("layout/main"), None)
    assert [type(view) for view in root._children[:2]] == [Button, TextView]
    assert asked[:3] == [("LinearLayout", type(None)), ("TextView", LinearLayout), ("View", LinearLayout)]
    assert root.get_layout_params() is None


def test_an_apks_own_view_gets_androids_calls_in_order():
    calls = []

    class Ring(FrameLayout):
        def __init__(self, context, attrs):
            calls.append(("made", attrs.get_attribute_int_value("http://schemas.android.com/apk/res-auto", "first", 0)))
            super().__init__(context, attrs)

        def on_finish_inflate(self):
            calls.append(("finished", self.get_parent(), self.get_layout_params()))

    ring = inflated(context_of(classes=[Ring]), "custom").get_child_at(0)
    assert calls == [("made", 1), ("finished", None, None)]
    assert (type(ring.get_layout_params()), ring.get_layout_params().width) == (FrameLayout.LayoutParams, 30)


def test_a_plain_group_makes_plain_parameters():
    context = context_of()
    view = LayoutInflater.from_context(context).inflate(ids_of(context)("layout/row"), ViewGroup(context), False)
    assert (type(view.get_layout_params()), view.get_layout_params().height) == (ViewGroup.LayoutParams, 5)


@pytest.mark.parametrize(
    ("name", "message"),
    [
        ("custom", "line #4 in com.example.res:layout/custom: Error inflating class com.example.res.Ring"),
        ("sizeless", "layout/sizeless: Binary XML file line #2: You must supply a layout_height attribute."),
        ("pair", "<merge /> can be used only with a valid ViewGroup root and attachToRoot=true"),
    ],
)
def test_mistakes_give_androids_messages(name, message):
    context = context_of()
    with pytest.raises(InflateException) as error:
        LayoutInflater.from_context(context).inflate(ids_of(context)(f"layout/{name}"), None)
    assert str(error.value).startswith("Binary XML file line #") and str(error.value).endswith(message)
