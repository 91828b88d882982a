"""Layout files, resources and themes."""

import pytest

from device.content.res import NotFoundException
from device.graphics import Color
from device.os import IllegalStateException
from device.view import LayoutInflater, View
from device.view.layout_inflater import InflateException
from device.widget import Button, TextView
from tests.toolkit.apps import inflate, load, png, values
from tests.toolkit.harness import Context, Window, frame

FLAG_COLOR = (0xD8, 0x1B, 0x60)


def test_element_beats_style_beats_parent_beats_appearance(tmp_path, warnings):
    styles = """<style name="Base"><item name="android:textColor">#f00</item><item name="android:padding">1dp</item>
        <item name="android:layout_width">50dp</item><item name="android:layout_height">@dimen/tall</item></style>
        <style name="Base.Loud"><item name="android:padding">2dp</item><item name="android:text">style</item></style>
        <dimen name="tall">10.3dp</dimen>"""
    layout = """<TextView NS style="@style/Base.Loud" android:text="a\\nb" android:paddingLeft="9dp"
        android:textAppearance="?android:attr/textAppearanceLarge"/>"""
    root = inflate(tmp_path, layout, {"res/values/styles.xml": values(styles)}, density_dpi=320)
    Window(root)
    view = root.get_child_at(0)
    assert (view.get_text(), view.get_text_size(), view.get_current_text_color()) == ("a\nb", 44, Color.RED)
    assert (frame(view), view.get_padding_left(), warnings) == ((0, 0, 100, 21), 4, [])


def test_include_and_merge(tmp_path):
    files = {
        "res/layout/row.xml": '<View NS android:id="@+id/row" android:layout_width="5px" android:layout_height="5px"/>',
        "res/layout/pair.xml": '<merge NS><Button WRAPPED android:id="@+id/a"/>'
        '<Button WRAPPED android:id="@+id/b"/></merge>',
    }
    layout = """<LinearLayout NS WRAPPED>
        <include layout="@layout/row" android:layout_width="99px"/>
        <include layout="@layout/row" android:id="@+id/big" android:layout_width="20px" android:layout_height="9px"/>
        <include layout="@layout/pair"/></LinearLayout>"""
    root = inflate(tmp_path, layout, files)
    Window(root)
    views = list(root.walk())[2:]
    assert [(view.get_id(), view.get_width()) for view in views] == [("row", 5), ("big", 20), ("a", 88), ("b", 88)]
    inflater = LayoutInflater(root.get_context())
    assert inflater.inflate("row").get_layout_params() is None
    assert inflater.inflate("row", root, False).get_layout_params().width == 5
    with pytest.raises(InflateException, match=r"res/layout/pair.xml:1: <merge /> can be used only"):
        inflater.inflate("pair")


@pytest.mark.parametrize(
    ("element", "warning"),
    [
        ("\n<Buton WRAPPED/>", "main.xml:2: view class Buton is unknown or not modelled: a placeholder is shown."),
        ("<Buton WRAPPED/>", "Did you mean 'Button'?"),
        ('<Button WRAPPED\n\n android:txet="x"/>', "main.xml:3: unknown attribute android:txet is ignored."),
        ('<Button WRAPPED text="x"/>', "main.xml:1: unknown attribute text is ignored. Did you mean 'android:text'?"),
        ('<Button WRAPPED android:text="@string/sav"/>', "no resource @string/sav. Did you mean '@string/save'?"),
        ('<ImageView WRAPPED android:src="@drawable/x"/>', "main.xml:1: src: there is no resource @drawable/x."),
        ('<Button WRAPPED android:gravity="top|centre"/>', "Did you mean 'center'?"),
        ('<Button WRAPPED android:padding="8"/>', "'8' is not a size such as 16dp"),
        ('<Button WRAPPED android:textColor="@color/loop"/>', "refers back to itself"),
        ('<Button style="@style/None"/>', "there is no style 'None'."),
        ('<Button android:layout_widht="9dp" android:layout_height="9dp"/>', "Did you mean 'android:layout_width'?"),
        ('<include layout="@layout/mian"/>', "Did you mean '@layout/main'?"),
    ],
)  # fmt: skip
def test_a_mistake_gives_one_warning_and_a_visible_mark(tmp_path, warnings, element, warning):
    files = {"res/values/v.xml": values('<string name="save">Save</string><color name="loop">@color/loop</color>')}
    root = inflate(tmp_path, f"<FrameLayout NS WRAPPED>{element}</FrameLayout>", files)
    LayoutInflater(root.get_context()).inflate("main")
    assert len(warnings) == 1
    assert warnings[0].startswith("res/layout/main.xml:") and warning in warnings[0]
    assert FLAG_COLOR in [color for _, color in Window(root, 120, 60).screenshot(3).getcolors(99999)]


def test_children_of_an_unknown_container_stay_usable(tmp_path, warnings):
    layout = """<androidx.constraintlayout.widget.ConstraintLayout NS android:layout_width="match_parent"
        android:layout_height="match_parent">
        <com.google.android.material.button.MaterialButton android:id="@+id/go" android:layout_width="0dp"
        android:layout_height="wrap_content" app:layout_constraintTop_toTopOf="parent"/>
        </androidx.constraintlayout.widget.ConstraintLayout>"""
    button = Window(inflate(tmp_path, layout)).view.find_view_by_id("go")
    assert (type(button), frame(button), len(warnings)) == (Button, (0, 0, 400, 48), 1)


def test_a_missing_size_is_an_error_as_on_android(tmp_path):
    with pytest.raises(InflateException, match=r"res/layout/main.xml:2: You must supply a layout_height attribute"):
        inflate(tmp_path, '\n<View NS android:layout_width="1dp"/>')


def test_the_apps_own_views_get_their_attributes(tmp_path, warnings):
    class Ring(View):
        def __init__(self, context, attrs):
            super().__init__(context, attrs)
            self.color, self.early_padding = attrs.get_color("ringColor"), self.get_padding_top()

    class Plain(TextView):
        def __init__(self, context):
            super().__init__(context)

    layout = """<merge NS><com.example.Ring WRAPPED app:ringColor="#00f" android:padding="3dp"/>
        <view class="com.example.Plain" WRAPPED android:text="hi"/></merge>"""
    _, ring, plain = inflate(tmp_path, layout, classes=[Ring, Plain]).walk()
    assert (ring.color, ring.early_padding, plain.get_text(), warnings) == (Color.BLUE, 3, "hi", [])


def test_on_click_names_a_method_of_the_context(tmp_path):
    class Screen(Context):
        def send_message(self, view):
            self.clicked = view

    layout = '<merge NS><Button WRAPPED android:onClick="sendMessage"/><Button WRAPPED android:onClick="gone"/></merge>'
    root, good, bad = inflate(tmp_path, layout, context=Screen).walk()
    good.perform_click()
    assert root.get_context().clicked is good
    with pytest.raises(IllegalStateException, match=r"Could not find method gone\(View\) in a parent or ancestor"):
        bad.perform_click()


def test_shape_selector_and_image_drawables(tmp_path, warnings):
    files = {
        "res/drawable/box.xml": """<shape NS><solid android:color="#00f"/><corners android:radius="10dp"/>
            <stroke android:width="2dp" android:color="#0f0"/><padding android:left="10dp" android:top="10dp"
            android:right="10dp" android:bottom="10dp"/></shape>""",
        "res/drawable/press.xml": """<selector NS>
            <item android:state_pressed="true" android:drawable="@android:color/black"/>
            <item android:drawable="@drawable/box"/></selector>""",
        "res/drawable-xhdpi/dot.png": png(40, 40),
    }
    root = inflate(
        tmp_path, '<ImageButton NS WRAPPED android:background="@drawable/press" android:src="@drawable/dot"/>', files
    )
    window = Window(root, 50, 50)
    image = window.screenshot()
    assert (frame(root.get_child_at(0)), warnings) == ((0, 0, 40, 40), [])
    assert [image.getpixel(at) for at in ((0, 0), (0, 20), (5, 20), (20, 20))] == [
        (255, 255, 255),
        (0, 255, 0),
        (0, 0, 255),
        (255, 0, 0),
    ]
    window.touch(0, 5, 5)
    assert window.screenshot().getpixel((5, 20)) == (0, 0, 0)


def test_a_drawable_that_contains_itself_ends(tmp_path, warnings):
    items = '<item android:drawable="@drawable/loop"/>' * 9
    files = {"res/drawable/loop.xml": f"<layer-list NS>{items}</layer-list>"}
    Window(inflate(tmp_path, '<View NS WRAPPED android:background="@drawable/loop"/>', files))
    assert len(warnings) == 1 and "contains itself" in warnings[0]


@pytest.mark.parametrize(
    ("folders", "configuration", "expected"),
    [
        (["", "-land"], {"orientation": 1}, ""),
        (["", "-land", "-v21"], {"orientation": 2}, "-land"),
        (["", "-v21", "-v26", "-v33"], {}, "-v26"),
        (["", "-sw600dp", "-w300dp", "-port"], {}, "-w300dp"),
        (["", "-fr", "-night", "-en-rGB"], {}, ""),
        (["-port", "-en"], {}, "-en"),
        (["", "-xhdpi", "-xxhdpi", "-xxxhdpi"], {"density_dpi": 440}, "-xxhdpi"),
        (["-ldpi", "-hdpi"], {"density_dpi": 160}, "-hdpi"),
        (["-mdpi", "-hdpi"], {"density_dpi": 440}, "-hdpi"),
    ],
)
def test_qualifiers_choose_as_android_does(tmp_path, folders, configuration, expected):
    files = {f"res/values{folder}/v.xml": values(f'<string name="which">{folder}</string>') for folder in folders}
    assert Context(load(tmp_path, files).resources, **configuration).resources.get_string("which") == expected


def test_strings_follow_aapts_rules(tmp_path):
    strings = r"""<string name="a">  it\'s
        <b>bold</b>\n\u00e9 "  two  " </string><string name="b">\@home &amp; &name;</string>
        <string name="c">%2$s has %1$d%%</string><string-array name="d"><item>@string/b</item></string-array>
        <plurals name="e"><item quantity="one">%d cat</item><item quantity="other">%d cats</item></plurals>"""
    table = load(
        tmp_path, {"res/values/s.xml": '<!DOCTYPE resources [<!ENTITY name "X">]>' + values(strings)}
    ).resources
    resources = Context(table).resources
    assert resources.get_string("@string/a") == "it's bold\né   two  "
    assert resources.get_string_array("d") == ["@home & X"]
    assert resources.get_string("c", 5, "Al") == "Al has 5%"
    assert resources.get_quantity_string("e", 2, 2) == "2 cats"
    with pytest.raises(NotFoundException, match=r"there is no resource @string/aa. Did you mean '@string/a'"):
        resources.get_string("aa")


@pytest.mark.parametrize(
    ("name", "expected"),
    [
        ("", ""),
        ("@android:style/Theme.NoTitleBar.Fullscreen", "windowNoTitle windowFullscreen"),
        ("Theme.AppCompat.Light.NoActionBar", "windowNoTitle"),
        ("@style/Theme.MaterialComponents.DayNight.Dialog", "windowIsFloating backgroundDimEnabled"),
        ("@android:style/Theme.Translucent.NoTitleBar", "windowNoTitle windowIsTranslucent"),
        ("Theme_Wallpaper", "windowShowWallpaper"),
    ],
)
def test_built_in_themes(name, expected, warnings):
    theme = Context(theme=name).theme
    flags = (
        "windowNoTitle",
        "windowFullscreen",
        "windowIsFloating",
        "backgroundDimEnabled",
        "windowIsTranslucent",
        "windowShowWallpaper",
    )
    assert ([flag for flag in flags if theme.get_boolean(flag, False)], warnings) == (expected.split(), [])


def test_an_unknown_theme_warns_and_falls_back(warnings):
    assert Context(theme="Theme.Translucnet").theme.get_color("windowBackground", 0) == 0xFFFAFAFA
    assert "Did you mean 'Theme.Translucent'?" in warnings[0]


def test_an_apps_theme_inherits_and_reaches_widgets(tmp_path, warnings):
    styles = """<style name="App" parent="Theme.AppCompat"><item name="colorPrimaryDark">#123456</item>
        <item name="android:buttonStyle">@style/Big</item>\n<item name="android:windowNoTitel">true</item></style>
        <style name="Big" parent="Widget.AppCompat.Button"><item name="android:textSize">30sp</item></style>"""
    root = inflate(tmp_path, "<Button NS WRAPPED/>", {"res/values/s.xml": values(styles)}, theme="@style/App")
    button = root.get_child_at(0)
    assert root.get_context().theme.get_color("statusBarColor", 0) == 0xFF123456
    assert (button.get_text_size(), button.get_current_text_color()) == (30, Color.WHITE)
    assert warnings == [
        "res/values/s.xml:3: windowNoTitel is not a window attribute that is modelled. Did you mean 'windowNoTitle'?"
    ]
