"""Resources, themes and configurations, from an APK and from the app folder that it is built of."""

import pytest

from device.aidl.packages import Configuration as DeviceConfiguration
from device.content import ContextThemeWrapper
from device.content.res import Configuration, NotFoundException, Resources
from device.content.res.framework import catalog, ids
from device.content.res.framework.files import FILES
from device.content.res.plurals import plural_form
from device.content.res.values import Values
from device.graphics import state
from device.java.util import Locale
from device.os import RuntimeException, UnsupportedOperationException
from device.util import TypedValue, Xml
from tests.resources.samples import HERE, context_of, ids_of

FORMS = pytest.mark.parametrize("form", ["plain.apk", "utf16.apk", "sparse.apks", "app"])
BOTH = pytest.mark.parametrize("form", ["plain.apk", "app"])
ANDROID = "http://schemas.android.com/apk/res/android"


@FORMS
def test_values(form):
    context = context_of(form, density_dpi=440)
    resources, R = context.get_resources(), ids_of(context)
    assert [resources.get_string(R(f"string/{name}")) for name in ("alias", "digits")] == ["Resources", "12"]
    assert resources.get_string(R("string/greeting"), "Al") == "Hello, Al"
    assert resources.get_string_array(R("array/words")) == ["first", "Resources"]
    assert resources.get_int_array(R("array/numbers")) == [-1, 16]
    assert [resources.get_dimension_pixel_size(R(f"dimen/{name}")) for name in ("gap", "hair", "back")] == [28, 1, -22]
    assert resources.get_dimension_pixel_offset(R("dimen/hair")) == 0
    assert (resources.get_float(R("dimen/ratio")), resources.get_fraction(R("fraction/half"), 2, 30)) == (1.5, 15)
    assert (resources.get_boolean(R("bool/off")), resources.get_color(R("color/ink"))) == (False, 0xFF112233)
    assert resources.get_resource_name(R("string/name")) == "com.example.res:string/name"
    mixed = resources.obtain_typed_array(R("array/mixed"))
    assert (mixed.get_resource_id(0, 0), mixed.get_dimension(1, 0)) == (R("drawable/dot"), 11)


@FORMS
@pytest.mark.parametrize(("density_dpi", "width"), [(160, 20), (320, 40), (640, 160)])
def test_an_image_is_chosen_and_scaled_by_density(form, density_dpi, width):
    context = context_of(form, density_dpi=density_dpi)
    assert context.get_drawable(ids_of(context)("drawable/dot")).get_intrinsic_width() == width


@BOTH
@pytest.mark.parametrize(
    ("configuration", "expected"),
    [
        ({}, "v28"),
        ({"night": True}, "night"),
        ({"night": True, "orientation": 2}, "land"),
        ({"orientation": 2, "smallest_screen_width_dp": 600}, "sw600dp"),
        ({"smallest_screen_width_dp": 600, "locale": "fr-CA"}, "fr"),
        ({"locale": "en-AU"}, "en-rGB"),
        ({"locale": "de"}, "v28"),
        ({"locale": "zh-CN"}, "zh"),
        ({"locale": "zh-HK"}, "zh-rTW"),
        ({"locale": "zh-Hans-TW"}, "zh"),
    ],
)
def test_qualifiers_go_in_androids_order(form, configuration, expected):
    context = context_of(form, **configuration)
    assert context.get_string(ids_of(context)("string/where")) == expected


@BOTH
def test_plurals_follow_the_language(form):
    context = context_of(form, locale="ru")
    cats = ids_of(context)("plurals/cats")
    forms = [context.get_resources().get_quantity_string(cats, n, n) for n in (1, 3, 11, 21)]
    assert forms == ["1 кот", "3 кота", "11 котов", "21 кот"]
    assert [plural_form(language, 0) for language in ("en", "fr", "ar", "ja", "pl")] == [
        "other",
        "one",
        "zero",
        "other",
        "many",
    ]


def test_a_missing_id_gives_androids_messages():
    resources = context_of().get_resources()
    with pytest.raises(NotFoundException, match=r"^String resource ID #0x5$"):
        resources.get_text(5)
    with pytest.raises(NotFoundException, match=r"^Resource ID #0x0$"):
        resources.get_drawable(0)
    with pytest.raises(NotFoundException, match=r"^Unable to find resource ID #0x7f7f0001$"):
        resources.get_resource_entry_name(0x7F7F0001)
    assert resources.get_identifier("nothing", "string", "com.example.res") == 0


def test_the_frameworks_resources_have_androids_ids():
    resources = context_of().get_resources()
    assert (resources.get_string(0x0104000A), resources.get_color(0x0106000B)) == ("OK", 0xFFFFFFFF)
    assert resources.get_identifier("simple_list_item_1", "layout", "android") == 0x01090003
    assert resources.get_resource_name(0x01020002) == "android:id/content"
    assert Resources.get_system().get_integer(0x010E0000) == 200  # config_shortAnimTime


def test_all_that_the_frameworks_styles_and_files_refer_to_exists():
    values = context_of().get_theme().get_values()
    styles = [key[6:] for key in ids._numbers() if key.startswith("style/")]
    raws = {value.raw for name in styles for value in catalog.style(name).values()}
    pending = [FILES.element(name) for name in FILES.blocks]
    for element in pending:
        pending += element.children
        raws |= {value.raw for value in element.attributes.values()}
    references = [raw for raw in raws if raw[0] in "@?" and raw != "@null"]
    assert len(references) > 150
    for raw in references:
        found = values.follow(raw)
        assert not found.resource or values.public_id(found.resource), raw


@BOTH
def test_an_element_beats_its_style_beats_the_default_style_beats_the_theme(form):
    context = context_of(form)
    R, parser = ids_of(context), context.get_resources().get_xml(ids_of(context)("layout/custom"))
    while parser.get_name() != "com.example.res.Ring":
        parser.next()
    names = ("first", "second", "third", "fourth", "ringStyle")
    *wanted, default_style = [R(f"attr/{name}") if form != "app" else name for name in names]

    def read(*args):
        array = context.obtain_styled_attributes(*args)
        return [array.get_int(index, 0) for index in range(4)]

    assert read(Xml.as_attribute_set(parser), wanted, default_style, R("style/Own")) == [1, 2, 3, 4]
    assert read(None, wanted, 0, R("style/Own")) == read(R("style/Own"), wanted) == [2, 4, 4, 4]
    assert read(wanted) == [4, 4, 4, 4]


def test_a_typed_array_behaves_as_androids():
    context = context_of()
    R, parser = ids_of(context), context.get_resources().get_xml(ids_of(context)("layout/custom"))
    for _ in range(2):
        parser.next()
    text, layout_width = 0x0101014F, 0x010100F4
    array = context.obtain_styled_attributes(parser, [text, R("attr/unset"), R("attr/ringColor"), layout_width])
    assert [array.get_index(at) for at in range(array.get_index_count())] == [2, 3]
    assert (array.get_string(0), array.get_color(1, 7), array.get_resource_id(2, -1)) == (None, 7, -1)
    assert array.get_layout_dimension(3, "layout_width") == 30
    with pytest.raises(
        UnsupportedOperationException, match=r"Failed to resolve attribute at index 2: TypedValue\{t=0x2/"
    ):
        array.get_color(2, 0)
    with pytest.raises(UnsupportedOperationException, match="Can't convert value at index 3 to color: type=0x5"):
        array.get_color(3, 0)
    array.recycle()
    with pytest.raises(RuntimeException, match="Cannot make calls to a recycled instance!"):
        array.get_int(3, 0)


def test_a_theme_gives_typed_values_with_their_ids():
    context, value = context_of(), TypedValue()
    R, theme = ids_of(context), context.get_theme()
    assert theme.resolve_attribute(R("attr/ringColor"), value, True)
    assert (value.is_color_type(), value.data, value.resource_id) == (True, 0xFF112233 - (1 << 32), R("color/ink"))
    assert theme.resolve_attribute(R("attr/ringColor"), value, False)
    assert (value.type, value.data) == (TypedValue.TYPE_REFERENCE, R("color/ink"))
    assert theme.resolve_attribute(0x010102EB, value, True)  # actionBarSize
    assert value.get_dimension(context.get_resources().get_display_metrics()) == 56
    assert theme.resolve_attribute(0x01010048, value, True)  # buttonStyle
    gravity = theme.obtain_styled_attributes(value.resource_id, [0x010100AF])
    assert (value.type, gravity.get_int(0, 0)) == (TypedValue.TYPE_REFERENCE, 0x11)
    assert not theme.resolve_attribute(R("attr/unset"), value, True)


@BOTH
def test_a_colour_list_takes_the_theme_and_its_alpha(form):
    context = context_of(form)
    R = ids_of(context)
    colors = context.get_color_state_list(R("color/states"))
    assert (colors.get_color_for_state(state.ENABLED), colors.get_color_for_state(0)) == (0xFF112233, 0x80112233)
    assert ContextThemeWrapper(context, R("style/Overlay")).get_color(R("color/states")) == 0xFF00FF00


@BOTH
def test_a_configuration_context_keeps_its_override_when_the_device_changes(form):
    context = context_of(form)
    R, override = ids_of(context), Configuration()
    override.set_to_defaults()
    override.ui_mode = Configuration.UI_MODE_NIGHT_YES
    dark = context.create_configuration_context(override)
    assert (dark.get_string(R("string/where")), context.get_string(R("string/where"))) == ("night", "v28")
    context.get_resources()._follow_device(DeviceConfiguration(orientation=2))
    seen = dark.get_resources().get_configuration()
    assert (seen.orientation, seen.ui_mode, dark.get_color(R("color/paper"))) == (2, 0x21, 0xFF000033)


def test_a_change_to_the_configuration_waits_for_update_configuration():
    context = context_of()
    R, resources = ids_of(context), context.get_resources()
    changed = Configuration(resources.get_configuration())
    changed.font_scale, changed.orientation = 2.0, Configuration.ORIENTATION_LANDSCAPE
    assert resources.get_configuration().diff(changed) == 0x40000080  # CONFIG_FONT_SCALE | CONFIG_ORIENTATION
    assert resources.get_dimension(R("dimen/back")) == -8
    resources.update_configuration(changed, resources.get_display_metrics())
    assert (resources.get_dimension(R("dimen/back")), resources.get_string(R("string/where"))) == (-16, "land")


@BOTH
def test_an_app_can_choose_its_own_locale(form):
    context = context_of(form)
    french = Configuration(context.get_resources().get_configuration())
    assert french.locale.to_language_tag() == "en-US"
    french.set_locale(Locale("fr", "CA"))
    assert context.create_configuration_context(french).get_string(ids_of(context)("string/name")) == "Ressources"
    french.set_locale(Locale("ar"))
    assert (french.get_locales().to_language_tags(), french.get_layout_direction()) == ("ar", 1)


@BOTH
def test_an_xml_resource_is_pulled_event_by_event(form):
    context = context_of(form)
    parser = context.get_resources().get_xml(ids_of(context)("xml/notes"))
    assert (parser.get_event_type(), parser.next(), parser.get_attribute_count()) == (0, parser.START_TAG, 2)
    assert parser.get_attribute_int_value(None, "count", 0) == 2
    assert parser.get_attribute_int_value(ANDROID, "count", 9) == 9
    assert parser.get_attribute_resource_value(None, "colour", 0) == ids_of(context)("color/ink")
    events = [(parser.next(), parser.get_depth(), parser.get_name() or parser.get_text()) for _ in range(7)]
    assert events == [
        (2, 2, "note"),
        (4, 2, "one"),
        (3, 2, "note"),
        (2, 2, "empty"),
        (3, 2, "empty"),
        (3, 1, "notes"),
        (1, 0, None),
    ]


@BOTH
def test_assets_are_listed(form):
    assets = context_of(form).get_assets()
    assert (assets.list(""), assets.list("pages"), assets.list("none")) == (["pages", "top.txt"], ["index.html"], [])


def test_the_table_in_a_released_replay_file_still_loads():
    """Release 0.1.0 compiled it from app/."""
    table = (HERE.parent / "stored" / "resources-v1.table").read_bytes()
    resources = Resources(table, DeviceConfiguration(orientation=2), "com.example.res")
    theme = resources.new_theme("@style/App")
    assert (resources.get_string("where"), resources.get_quantity_string("cats", 2, 2)) == ("land", "2 cats")
    assert (theme.get_color("ringColor"), resources.get_drawable("dot").get_intrinsic_width()) == (0xFF112233, 110)
    _, root = resources.get_layout("row")
    assert Values(resources, {}).pixels(root.attributes["android:layout_width"].raw) == 5
