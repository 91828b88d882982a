"""Views, menus and animations as Java uses them. The app's source is in app/."""

from pathlib import Path

import pytest

from tests.model.puppet import BLUE, RED, WHITE, pixel

GAUGE_TOP = 48 + 112 + 20  # below the status bar, the action bar, and the margin that its params resolve to


@pytest.fixture
def heard(d):
    d.launch(d.install(Path(__file__).with_name("views.apk")))
    return lambda: [line.split(": ", 1)[1] for line in d.logcat().splitlines() if " I heard " in line]


def test_a_group_gets_its_children_through_the_full_form_of_add_view(d, heard):
    assert heard() == ["add at -1"]
    assert [pixel(d, 50, GAUGE_TOP + step) for step in (-1, 0, 99, 100)] == [WHITE, RED, RED, WHITE]


def test_a_views_parcelable_survives_the_death_of_its_process(d, heard):
    d.tap(id="gauge")
    d.press("home")
    d.kill("com.example.views")
    d.launch("com.example.views")
    assert heard()[1:] == ["level 1", "add at -1", "restored 1"]


def test_an_action_item_starts_a_tween_from_a_file(d, heard):
    d.tap(text="SLIDE")
    assert [pixel(d, x, GAUGE_TOP + 150) for x in (350, 370, 470)] == [WHITE, RED, WHITE]


def test_the_overflow_holds_the_rest_and_an_animator_finds_the_apps_own_setter(d, heard):
    d.press("menu")
    assert d.find(text="Size")[0].bounds[1] < d.find(text="Fill")[0].bounds[1] and not d.find(text="Hidden")
    d.tap(text="Fill")
    assert (heard()[1:], pixel(d, 50, GAUGE_TOP + 50)) == (["option Fill", "filled 7"], BLUE)


def test_a_sub_menu_and_a_context_menu(d, heard):
    d.press("menu")
    d.tap(text="Size")
    d.tap(text="Large")
    d.long_press(id="gauge")
    d.tap(text="Reset")
    assert heard()[1:] == ["option Size", "option Large", "context Reset"]
