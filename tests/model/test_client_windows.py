"""Dialogs, popups, toasts and PhoneWindow's features."""

import pytest

from tests.model.puppet import AppError, Puppet, focus, pixel, titles, window


def toasts(d):
    return [view.text for view in d.find(id="android:id/message")]


def test_an_alert_dialog(d, app):
    app("""
        builder = AlertDialog.Builder(a).set_title("ask").set_message("Sure?")
        builder.set_positive_button("Yes", lambda dialog, which: seen.append([which]))
        dialog = builder.set_on_cancel_listener(lambda dialog: seen.append(["cancel"])).show()
    """)
    assert (window(d, "ask").type, window(d, "ask").token) == (2, window(d, "Main").token)
    assert pixel(d, 5, 100) == pytest.approx((102,) * 3, abs=1)  # Material dims by 0.6
    d.tap(text="Yes")
    for dismiss in (lambda: d.press("back"), lambda: d.tap(5, 100)):
        assert focus(d) == "Main"
        app("dialog.show()")
        dismiss()
    assert app.touches() == [(-1,), ("cancel",), ("cancel",)]
    app("dialog.set_cancelable(False); dialog.show()")
    d.press("back")
    d.tap(5, 100)
    assert focus(d) == "ask"


def test_a_progress_dialog_can_be_dismissed_from_any_thread(d, app):
    app("dialog = ProgressDialog.show(a, 'wait', 'Loading')")
    assert d.find("Loading")
    app("Thread(dialog.dismiss).start()")
    assert (titles(d)[2:], d.findings()) == (["Main"], [])


def test_a_popup_drops_down_flips_and_dismisses(d, app):
    app("""
        frame, top, bottom = FrameLayout(a), View(a), View(a)
        frame.add_view(top, FrameLayout.LayoutParams(100, 100))
        frame.add_view(bottom, FrameLayout.LayoutParams(100, 100, Gravity.BOTTOM))
        a.set_content_view(frame)
        popup = PopupWindow(box(), 300, 200, True)
    """)
    for anchor, frame, dismiss in (
        ("top", (0, 148, 300, 348), lambda: d.press("back")),
        ("bottom", (0, 884, 300, 1084), lambda: d.tap(600, 600)),
    ):
        app(f"popup.show_as_drop_down({anchor})")
        [popup] = [each for each in d.windows() if each.title.startswith("PopupWindow:")]
        assert (popup.type, popup.sub_layer, popup.frame, popup.focused) == (1000, 1, frame, True)
        dismiss()
        assert titles(d)[2:] == ["Main"]


def test_a_popup_in_on_create_has_no_token(d):
    Puppet(d, extra="Main.setup = lambda self: PopupWindow(box(), 9, 9).show_at_location(box(), 0, 0, 0)")
    [crash] = d.findings()
    assert crash.message == "Unable to add window -- token null is not valid; is your activity running?"


def test_the_title_bar_and_request_feature(d):
    extra = """
        class Titled(Main):
            theme, label = "", "The title"
        class Bare(Titled):
            def setup(self):
                self.request_window_feature(Window.FEATURE_NO_TITLE)
                super().setup()
    """
    app = Puppet(d, extra=extra)
    for name, top in (("Titled", 48 + 112), ("Bare", 48)):
        app(f"a.start_activity(Intent(a, {name}))")
        assert d.find(id="android:id/content")[0].bounds == (0, top, 720, 1184)
        assert bool(d.find("The title")) == (name == "Titled")
    with pytest.raises(
        AppError, match=r"AndroidRuntimeException: requestFeature\(\) must be called before adding content"
    ):
        app("a.request_window_feature(Window.FEATURE_NO_TITLE)")


def test_a_floating_activity_wraps_its_content_over_the_one_behind(d):
    extra = """
        class Card(Main):
            theme = "@android:style/Theme.Material.Light.Dialog"
            def setup(self):
                self.set_content_view(box(), FrameLayout.LayoutParams(300, 300))
    """
    app = Puppet(d, extra=extra)
    app("a.start_activity(Intent(a, Card))")
    left, top, right, bottom = window(d, "Card").frame
    assert titles(d)[2:] == ["Card", "Main"]
    assert min(left, top - 48, 720 - right, 1184 - bottom) > 0
    d.tap(5, 100)
    assert titles(d)[2:] == ["Main"]


@pytest.mark.parametrize(
    ("api_level", "owner"), [(31, "com.android.systemui"), (29, "com.example.a"), (19, "com.example.a")]
)
def test_toasts_take_turns(boot, api_level, owner):
    d = boot(api_level=api_level)
    Puppet(d)("Toast.make_text(a, 'short', 0).show(); Toast.make_text(a, 'long', 1).show()")
    assert (toasts(d), window(d, "Toast").package, window(d, "Toast").type) == (["short"], owner, 2005)
    for ms, expected in ((1700, ["short"]), (900, ["long"]), (2600, ["long"]), (1500, [])):
        d.wait(ms)
        assert toasts(d) == expected


def test_a_package_may_queue_five_toasts(d, app):
    app("for n in range(6): Toast.make_text(a, n, 0).show()")
    assert d.logcat().count("Package has already queued 5 toasts") == 1


def test_a_cancelled_toast_goes_at_once(d, app):
    app("toast = Toast.make_text(a, 'hi', 1); toast.show()")
    app("toast.cancel()")
    assert toasts(d) == []


def test_a_custom_toast_from_the_background_is_dropped(d, app):
    d.press("home")
    app("toast = Toast(a); toast.set_view(box()); toast.show()")
    assert "Toast" not in titles(d)
    assert "Blocking custom toast from package com.example.a" in d.logcat()


@pytest.mark.parametrize(
    ("api_level", "target_sdk", "crashes"), [(25, 26, True), (25, 25, False), (26, 26, False), (23, 26, False)]
)
def test_a_toast_whose_token_has_expired(boot, api_level, target_sdk, crashes):
    d = boot(api_level=api_level)
    Puppet(d, target_sdk=target_sdk)("Toast.make_text(a, 'late', 0).show(); SystemClock.sleep(2500)")
    assert [finding.exception for finding in d.findings()] == ["BadTokenException"] * crashes
    assert "Toast" not in titles(d)


def test_a_toast_window_of_ones_own_is_hidden_after_its_time(d):
    app = Puppet(d, target_sdk=25)
    app("add('mine', type=2005)")
    d.wait(4500)
    assert "mine" in titles(d)  # the timer waits until the app loses the focus
    d.press("home")
    with pytest.raises(AppError, match="has already been added"):
        app("add('second', type=2005)")
    d.wait(4200)
    assert not window(d, "mine").visible
