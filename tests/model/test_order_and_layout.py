"""Where windows go, in depth and on the screen. The display is 720 x 1280, with bars of 48 and 96."""

import pytest

from tests.model.puppet import ALERT, BLACK, BLUE, GREEN, INTERNAL, RED, WHITE, Puppet, focus, pixel, titles, window

FORM = """
    class Form(Main):
        window_soft_input_mode = {mode!r}

        def setup(self):
            global column, field
            self.get_window().add_flags({flags})
            column, field = FrameLayout(self), EditText(self)
            field.set_id("field")
            column.add_view(field, FrameLayout.LayoutParams(-1, 100, Gravity.BOTTOM))
            self.set_content_view(column)
"""


def form(d, mode, flags=0):
    app = Puppet(d, extra=FORM.format(mode=mode, flags=flags))
    app("a.start_activity(Intent(a, Form))")
    return app


@pytest.mark.parametrize(
    ("api_level", "layers"),
    [
        (31, {2002: 3, 2001: 4, 2008: 7, 2007: 9, 2038: 12, 2003: 13, 2012: 16, 2006: 23, 2010: 27, 2018: 35, 2900: 3}),
        (29, {2002: 3, 2038: 12, 2003: 13, 2009: 20, 2006: 22, 2010: 26, 2018: 33, 2900: 2}),
        (23, {2002: 3, 2005: 8, 2003: 11, 2009: 18, 2006: 20, 2010: 23, 2018: 30}),
        (17, {2025: 1, 2900: 2, 2002: 3, 2001: 4, 2028: 5, 2008: 5, 2005: 6, 2007: 7, 2003: 9, 2012: 11, 2004: 12}),
    ],
)
def test_base_layers_and_their_order(boot, api_level, layers):
    d = boot(api_level=api_level)
    app = Puppet(d, permissions=[INTERNAL, ALERT])
    app("\n".join(f"add('t{kind}', type={kind})" for kind in reversed(layers)))
    found = [each for each in d.windows() if each.title in [f"t{kind}" for kind in layers]]
    assert {each.type: each.base_layer for each in found} == {k: layer * 10000 + 1000 for k, layer in layers.items()}
    assert [each.base_layer for each in found] == sorted((each.base_layer for each in found), reverse=True)


def test_old_alert_types_sit_lower_without_the_internal_permission(d):
    Puppet(d, permissions=[ALERT], target_sdk=25)("add('alert', type=2003); add('error', type=2010)")
    assert window(d, "alert").base_layer == window(d, "error").base_layer == 101000


def test_sub_layers_and_their_ties(d, app):
    kinds = {"above": 1005, "sub": 1002, "p1": 1000, "p2": 1003, "overlay": 1004, "m1": 1001, "m2": 1001}
    app("\n".join(f"add('{name}', type={kind})" for name, kind in kinds.items()))
    assert titles(d)[2:] == ["above", "sub", "p2", "p1", "Main", "overlay", "m1", "m2"]
    assert [window(d, name).sub_layer for name in kinds] == [3, 2, 1, 1, -1, -2, -2]


def test_a_dialog_shown_in_on_create_ends_above_its_activity(d):
    extra = """
        class Early(Main):
            def setup(self):
                dialog = Dialog(self)
                dialog.set_title("early")
                dialog.show()
    """
    Puppet(d, extra=extra)("a.start_activity(Intent(a, Early))")
    assert titles(d)[2:] == ["early", "Early"]
    assert focus(d) == "early"


def test_the_wallpaper_shows_only_for_a_target(d, app):
    assert "ImageWallpaper" not in titles(d)
    app("a.get_window().add_flags(LP.FLAG_SHOW_WALLPAPER)")
    assert titles(d)[2:] == ["Main", "ImageWallpaper"]


def test_a_splash_covers_a_slow_start_and_a_snapshot_a_slow_return(d):
    app = Puppet(
        d, launch=False, extra="Main.setup = lambda self: (SystemClock.sleep(1500), self.set_content_view(box()))"
    )
    d.launch(app.package, settle=False)
    d.wait(1000)
    assert [each.title for each in d.windows() if each.visible][2:] == ["Splash Screen com.example.a"]
    d.wait(1000, settle=True)
    assert titles(d)[2:] == ["Main"]
    d.press("home")
    app("Handler().post(lambda: SystemClock.sleep(1500))", settle=False)
    d.launch(app.package, settle=False)
    d.wait(700)
    assert titles(d)[2].startswith("SnapshotStartingWindow for taskId=")
    assert pixel(d, 360, 640) == RED


@pytest.mark.parametrize(
    ("fields", "frame"),
    [
        ("", (260, 516, 460, 716)),
        ("gravity=Gravity.TOP | Gravity.LEFT, x=10, y=20", (10, 68, 210, 268)),
        ("gravity=Gravity.BOTTOM | Gravity.END, x=10, y=20", (510, 964, 710, 1164)),
        ("gravity=Gravity.TOP | Gravity.LEFT, horizontal_margin=0.25", (180, 48, 380, 248)),
        ("gravity=Gravity.FILL_HORIZONTAL | Gravity.TOP", (0, 48, 720, 248)),
        ("width=-1, height=-1", (0, 48, 720, 1184)),
        ("width=5000", (0, 516, 720, 716)),
        ("gravity=Gravity.TOP | Gravity.LEFT, x=-50, y=-500", (0, 48, 200, 248)),
        ("gravity=Gravity.TOP | Gravity.LEFT, flags=8 | LP.FLAG_LAYOUT_IN_SCREEN", (0, 0, 200, 200)),
        ("gravity=Gravity.TOP | Gravity.LEFT, x=-50, y=-100, flags=8 | LP.FLAG_LAYOUT_NO_LIMITS", (-50, -52, 150, 148)),
        ("width=-1, height=-1, flags=8 | LP.FLAG_TRANSLUCENT_NAVIGATION", (0, 0, 720, 1280)),
        ("width=-1, height=-1, fit_insets_types=WindowInsets.Type.navigation_bars()", (0, 0, 720, 1184)),
    ],
)
def test_frames(d, app, fields, frame):
    app(f"add('w', type=2038, {fields})")
    assert window(d, "w").frame == frame
    assert pixel(d, (frame[0] + frame[2]) // 2, (frame[1] + frame[3]) // 2) == RED


def test_a_sub_window_is_placed_in_its_parent_and_follows_it(d, app):
    app("add('parent', width=400, height=400, gravity=Gravity.TOP | Gravity.LEFT, x=100)")
    app("add('child', type=1000, token=parent.get_window_token(), gravity=Gravity.BOTTOM | Gravity.RIGHT)")
    assert window(d, "child").frame == (300, 248, 500, 448)
    app("p = parent.get_layout_params(); p.x = 0; a.get_window_manager().update_view_layout(parent, p)")
    assert window(d, "child").frame == (200, 248, 400, 448)
    app("parent.set_visibility(View.GONE)")
    assert "child" not in titles(d)


@pytest.mark.parametrize(
    ("mode", "rotation", "frame"),
    [(0, 0, (0, 0, 720, 1280)), (2, 0, (0, 80, 720, 1280)), (0, 90, (80, 0, 1280, 720)), (1, 90, (0, 0, 1280, 720))],
)
def test_cutout_modes(boot, mode, rotation, frame):
    d = boot({"cutout_px": 80})
    app = Puppet(d)
    d.rotate(rotation)
    app(
        f"p = a.get_window().get_attributes(); p.layout_in_display_cutout_mode = {mode}; "
        "a.get_window().set_attributes(p)"
    )
    assert window(d, "Main").frame == frame


@pytest.mark.parametrize(
    ("degrees", "status", "navigation"),
    [
        (90, (0, 0, 1280, 48), (1184, 0, 1280, 720)),
        (270, (0, 0, 1280, 48), (0, 0, 96, 720)),
        (0, (0, 0, 720, 48), (0, 1184, 720, 1280)),
    ],
)
def test_the_bars_have_parameters_for_each_rotation(d, degrees, status, navigation):
    d.rotate(degrees)
    assert (window(d, "StatusBar").frame, window(d, "NavigationBar0").frame) == (status, navigation)


def test_fullscreen_hides_the_status_bar_even_under_a_dialog(d, app):
    content = "a.find_view_by_id('android:id/content').get_location_on_screen()"
    assert app(content) == [0, 48]
    app("a.get_window().add_flags(LP.FLAG_FULLSCREEN)")
    assert app(content) == [0, 0]
    app("Dialog(a).show()")
    assert not window(d, "StatusBar").visible
    app("a.get_window().clear_flags(LP.FLAG_FULLSCREEN)")
    assert window(d, "StatusBar").visible


@pytest.mark.parametrize(
    ("api_level", "mode", "flags", "resizes", "pans"),
    [
        (31, "adjustResize", 0, True, False),
        (31, "adjustPan", 0, False, True),
        (31, "adjustNothing", 0, False, False),
        (31, "", 0, False, True),
        (23, "adjustResize|stateHidden", 0x400, False, True),
    ],
)
def test_adjust_modes(boot, api_level, mode, flags, resizes, pans):
    d = boot(api_level=api_level)
    app = form(d, mode, flags)
    height, top = app("column.get_height(), column.get_location_on_screen()[1]")
    d.tap(id="field")
    keyboard = window(d, "InputMethod")
    assert titles(d)[titles(d).index("InputMethod") + 1] == "Form"
    assert window(d, "Form").frame == (0, 0, 720, 1280)
    assert app("column.get_height()") == (keyboard.frame[1] - top if resizes else height)
    assert (app("column.get_location_on_screen()[1]") < top) == pans
    assert (d.find(id="field")[0].center[1] < keyboard.frame[1]) == (resizes or pans)


def test_keys_type_and_back_closes_the_keyboard_before_the_activity(d):
    app = form(d, "adjustResize")
    d.tap(id="field")
    for key in ("Shift", "H", "i", "x", "Del", "?123", "!"):
        d.tap(text=key)
    d.type_text(" é你")
    assert app("field.get_text()") == "Hi! é你"
    d.press("back")
    assert titles(d)[2:] == ["Form"]
    d.press("back")
    assert titles(d)[2:] == ["Main"]


@pytest.mark.parametrize(
    ("mode", "focused", "shows"),
    [
        ("stateVisible", True, True),
        ("stateVisible", False, False),
        ("stateHidden|adjustResize", True, False),
        ("adjustResize", True, True),
        ("adjustPan", True, False),
    ],
)
def test_soft_input_states(d, mode, focused, shows):
    extra = FORM.format(mode=mode, flags=0) + f"            {focused} and field.request_focus()"
    Puppet(d, extra=extra)("a.start_activity(Intent(a, Form))")
    assert ("InputMethod" in titles(d)) == shows


@pytest.mark.parametrize(("flags", "above"), [(0x8, True), (0x20008, False), (0x20000, True)])
def test_which_side_of_the_keyboard_a_window_is_on(d, flags, above):
    app = form(d, "adjustResize")
    d.tap(id="field")
    app(f"add('w', flags={flags})")
    assert (titles(d).index("w") < titles(d).index("InputMethod")) == above


def test_a_dialog_with_a_field_makes_room_for_the_keyboard(d, app):
    app("field = EditText(a); field.set_id('field'); AlertDialog.Builder(a).set_title('ask').set_view(field).show()")
    before = window(d, "ask").frame
    d.tap(id="field")
    assert window(d, "ask").frame[1] < before[1]
    assert window(d, "ask").frame[3] <= window(d, "InputMethod").frame[1]


def test_alpha_and_dim(d, app):
    app("add('w', color=Color.BLACK, alpha=0.25)")
    assert pixel(d, 360, 600) == pytest.approx((191,) * 3, abs=1)
    app("add('dim', gravity=Gravity.TOP, flags=LP.FLAG_DIM_BEHIND, dim_amount=0.5)")
    assert pixel(d, 10, 1000) == pytest.approx((127,) * 3, abs=1)
    assert pixel(d, 360, 100) == RED


@pytest.mark.parametrize(("api_level", "blurs"), [(31, True), (30, False)])
def test_blur_behind(boot, api_level, blurs):
    d = boot(api_level=api_level)
    Puppet(d)("add('w'); add('b', gravity=Gravity.TOP, flags=LP.FLAG_BLUR_BEHIND, blur_behind_radius=40)")
    assert (pixel(d, 255, 600) != WHITE) == blurs


def test_secure_windows_are_black_in_screenshots(d, app):
    app("a.get_window().add_flags(LP.FLAG_SECURE); add('plain')")
    assert (pixel(d, 10, 600), pixel(d, 360, 600)) == (BLACK, RED)
    assert pixel(d, 10, 600, include_secure=True) == WHITE


def test_android_11_refuses_the_screenshot(boot):
    d = boot(api_level=30)
    Puppet(d)("a.get_window().add_flags(LP.FLAG_SECURE)")
    with pytest.raises(AssertionError, match="FB is protected: PERMISSION_DENIED"):
        d.screenshot()


def test_a_surface_view_is_a_layer_behind_a_hole(d, app):
    app("""
        def video(color, size):
            view = SurfaceView(a)
            def paint(holder):
                canvas = holder.lock_canvas()
                canvas.draw_color(color)
                holder.unlock_canvas_and_post(canvas)
            view.get_holder().add_callback(paint)
            frame.add_view(view, FrameLayout.LayoutParams(size, size))
            return view
        frame = FrameLayout(a)
        a.set_content_view(frame)
        large = video(Color.BLUE, 600)
        frame.add_view(box(), FrameLayout.LayoutParams(100, 100))
    """)
    assert titles(d)[2:] == ["Main"]
    assert (pixel(d, 50, 100), pixel(d, 300, 300)) == (RED, BLUE)
    app("large.set_z_order_on_top(True)")
    assert pixel(d, 50, 100) == BLUE
    app("frame.remove_view(large); video(Color.GREEN, 300)")
    assert pixel(d, 200, 200) == GREEN
    assert d.shell("dumpsys SurfaceFlinger --list").count("SurfaceView") == 1
    d.press("home")
    assert "SurfaceView" not in d.shell("dumpsys SurfaceFlinger --list")
    d.launch(app.package)
    assert pixel(d, 200, 200) == GREEN
