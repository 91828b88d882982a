"""addWindow's checks, with Android's exceptions and messages."""

import pytest

from tests.model.puppet import ALERT, INTERNAL, AppError, Puppet, titles, window

NOT_VALID = r"BadTokenException: Unable to add window -- token {} is not valid; is your activity running\?"
W = r"android\.view\.ViewRootImpl\$W@[0-9a-f]+"
DENIED = rf"BadTokenException: Unable to add window {W} -- permission denied for window type {{}}"
BAR = "STATUS_BAR_SERVICE"


@pytest.mark.parametrize(
    ("permissions", "code", "error"),
    [
        ([], "add('w', context=service)", NOT_VALID.format("null")),
        ([], "add('w', token=Binder())", NOT_VALID.format(r"android\.os\.Binder@\w+")),
        ([], "add('w', type=1000, token=Binder())", NOT_VALID.format(r"\S+")),
        ([], "add('w', type=1000, token=a.get_activity_token())", NOT_VALID.format(r"android\.os\.BinderProxy@\w+")),
        *[([], f"add('w', type={kind})", NOT_VALID.format("null")) for kind in (2005, 2011, 2013, 2031, 2032, 2035)],
        ([], "add('w', type=2011, token=a.get_activity_token())", NOT_VALID.format(r"\S+")),
        *[([], f"add('w', type={kind})", DENIED.format(kind)) for kind in (2038, 2000, 2008, 2012, 2999)],
        *[([ALERT], f"add('w', type={kind})", DENIED.format(kind)) for kind in (2002, 2003, 2006, 2007, 2010)],
        ([], "add('w', private_flags=LP.PRIVATE_FLAG_IS_ROUNDED_CORNERS_OVERLAY)", DENIED.format(2)),
        ([], "add('w', type=2030)", DENIED.format(2030)),
        ([], "add('w', type=100)", rf"InvalidDisplayException: .* {W} -- the specified window type 100 is not valid"),
        ([INTERNAL], "add('w', type=2014)", "InvalidDisplayException: .* window type 2014 is not valid"),
        ([], "add('w', type=2037)", rf"InvalidDisplayException: .* {W} -- the specified display can not be found"),
        ([], "add('w', context=a.create_display_context(Display(7)))", "the specified display can not be found"),
        ([], "add('w', type=3)", rf"BadTokenException: Unable to add window -- window {W} has already been added"),
        ([INTERNAL, BAR], "add('w', type=2000)", rf"{W} -- another window of type 2000 already exists"),
        ([INTERNAL], "add('w', type=2000)", "SecurityException: .*STATUS_BAR_SERVICE"),
        ([], "add('w', type=2024)", "SecurityException: .*STATUS_BAR_SERVICE"),
        ([], "add('w', private_flags=LP.PRIVATE_FLAG_TRUSTED_OVERLAY)", "SecurityException: .*INTERNAL_SYSTEM_WINDOW"),
        ([], "a.get_window_manager().add_view(box(), LP(), 10)", rf"add Window {W} -- requested userId is not valid"),
        ([], "a.get_window_manager().add_view(None, LP())", "IllegalArgumentException: view must not be null"),
        ([], "a.get_window_manager().add_view(box(), ViewGroup.LayoutParams())", "Params must be WindowManager.Layout"),
        ([], "add('w', x='left')", "BadParcelableException"),
        ([], "add('w', alpha=float('nan'))", "BadParcelableException"),
        ([], "add('w', width=2**40)", "BadParcelableException"),
    ],
)
def test_refusals(d, permissions, code, error):
    app = Puppet(d, permissions=permissions)
    before = titles(d)
    with pytest.raises(AppError, match=error):
        app(code)
    assert titles(d) == before


def test_a_sub_window_cannot_have_sub_windows(app):
    app("add('panel', type=1000)")
    with pytest.raises(AppError, match=NOT_VALID.format(W)):
        app("add('inner', type=1000, token=panel.get_window_token())")


def test_tokens_need_their_permission_and_take_their_windows_with_them(d, app):
    add_token = "token = Binder(); WindowManagerGlobal.get_window_manager_service().add_window_token(token, 2013, 0)"
    with pytest.raises(AppError, match="SecurityException: Requires MANAGE_APP_TOKENS permission"):
        app(add_token)
    system = Puppet(d, "com.example.system", ["MANAGE_APP_TOKENS"])
    system(add_token)
    with pytest.raises(AppError, match=r"token \S+ is not for an application"):
        system("add('w', token=token)")
    system("add('paper', type=2013, token=token)")
    assert window(d, "paper").base_layer == 11000
    system("WindowManagerGlobal.get_window_manager_service().remove_window_token(token, 0)")
    assert "paper" not in [each.title for each in d.windows()]


def test_a_token_whose_activity_is_on_its_way_out(d):
    other = Puppet(d, "com.example.b")
    app = Puppet(d)
    other("add('guest', token=token)", token=app("a.get_activity_token()"))
    d.shell("settings put global transition_animation_scale 10")
    d.force_stop(app.package, settle=False)
    with pytest.raises(AppError, match=r"BadTokenException: Unable to add window -- app for token \S+ is exiting"):
        other("add('late', token=token)")
    d.wait(4000)
    assert "guest" not in [each.title for each in d.windows()]


def test_a_system_window_drops_an_activity_token(d, app):
    app("add('w', type=2038, token=a.get_activity_token())")
    assert window(d, "w").token.startswith("WindowToken{")


def test_another_apps_tokens_give_no_power_over_it(d, app):
    token, client = app("a.get_activity_token(), a.get_window().get_decor_view().get_window_token()")
    other = Puppet(d, "com.example.b")
    code = """
        from device.aidl.activity import IActivityManager
        IActivityManager.get().finish_activity(token, 0, None)
        session = WindowManagerGlobal.get_window_session()
        session.remove(client)
        session.relayout(client, None, 1, 1, 0)
    """
    assert other(code, token=token, client=client) is None
    d.launch(app.package)
    assert not app("a.is_finishing()")
    assert titles(d)[2:] == ["Main"]


@pytest.mark.parametrize(
    "call",
    [
        "ServiceManager.get_service('window_internal').add_token(Binder(), 2011)",
        "ServiceManager.get_service('SurfaceFlinger').capture(0, 'eye')",
        "ServiceManager.get_service('SurfaceFlinger').create_layer('mine', 0, 0)",
        "ServiceManager.get_service('window').set_event_dispatching(False)",
        "ServiceManager.get_service('package').set_permission(package, 'x', True)",
        "ServiceManager.get_service('activity').force_stop_package('com.android.launcher3')",
        "from device.aidl.input import Key; ServiceManager.get_service('input').inject(Key(0, 4))",
        "ServiceManager.add_service('window', Binder())",
    ],
)
def test_the_systems_calls_are_closed_to_apps(app, call):
    with pytest.raises(AppError, match="SecurityException"):
        app(call)


def test_no_malformed_call_takes_a_service_down(d, app):
    before = d.processes()
    refused = app("""
        from device.os.runtime import current
        junk = [b"", b"\\xc1", b"\\x90", b"\\x96" + b"\\xc0" * 6, b"\\x91\\xd4\\x01\\x00", b"\\x91" * 5000]
        refused = 0
        for target in [WindowManagerGlobal.get_window_session(), *ServiceManager.cached_services().values()]:
            for method in ["INothing.here", *target._methods]:
                for data in junk:
                    refused += not current().transact(target, method, data)[0]
        refused
    """)
    assert refused > 500
    assert d.processes() == before
    assert d.findings() == []


@pytest.mark.parametrize(
    ("declared", "mode", "target_sdk", "kind", "allowed", "shown"),
    [
        ([], "allow", 31, 2038, True, True),
        ([ALERT], "ignore", 31, 2038, True, False),
        ([ALERT], "deny", 31, 2038, False, False),
        ([ALERT], "deny", 22, 2002, True, False),
        ([ALERT], "default", 25, 2002, True, True),
    ],
)
def test_the_overlay_app_op(d, declared, mode, target_sdk, kind, allowed, shown):
    app = Puppet(d, permissions=declared, target_sdk=target_sdk)
    d.shell(f"appops set {app.package} SYSTEM_ALERT_WINDOW {mode}")
    if allowed:
        app(f"add('w', type={kind})")
    else:
        with pytest.raises(AppError, match=DENIED.format(kind)):
            app(f"add('w', type={kind})")
    assert ("w" in titles(d)) == shown


def test_a_revoked_permission(d, app):
    assert app("Settings.can_draw_overlays(a)")
    d.revoke(app.package, ALERT)
    assert not app("Settings.can_draw_overlays(a)")
    with pytest.raises(AppError, match=DENIED.format(2038)):
        app("add('w', type=2038)")


def test_android_6_has_other_rules_and_words(boot):
    app = Puppet(boot(api_level=23), permissions=[ALERT])
    app("add('phone', type=2002); add('toast', type=2005); add('again', type=2005)")
    with pytest.raises(AppError, match=r"permission denied for this window type$"):
        app("add('w', type=2038)")


def test_adding_twice_and_removing_what_is_not_there(app):
    app("add('w'); wm = a.get_window_manager()")
    with pytest.raises(
        AppError, match=r"IllegalStateException: View .* has already been added to the window manager\."
    ):
        app("wm.add_view(w, LP())")
    for call in ("remove_view(box())", "update_view_layout(box(), LP())"):
        with pytest.raises(AppError, match=r"IllegalArgumentException: View=.* not attached to window manager"):
            app(f"wm.{call}")


def test_a_view_whose_add_failed_counts_as_added(app):
    with pytest.raises(AppError, match="BadTokenException"):
        app("add('w', context=service)")
    with pytest.raises(AppError, match="has already been added"):
        app("a.get_window_manager().add_view(w, LP())")


def test_remove_view_is_deferred_and_a_dying_view_can_be_added_again(d, app):
    app("add('w'); wm = a.get_window_manager(); w.add_on_attach_state_change_listener(lambda v, on: seen.append([on]))")
    assert app("wm.remove_view(w); w.is_attached_to_window()")
    assert "w" not in titles(d)
    app("wm.add_view(w, w.get_layout_params())")
    app("wm.remove_view(w); wm.add_view(w, w.get_layout_params())")
    assert "w" in titles(d)
    assert not app("wm.remove_view_immediate(w); w.is_attached_to_window()")
    assert app.touches() == [(True,), (False,)] * 3


def test_update_view_layout_moves_the_window_but_cannot_change_its_type(d, app):
    app("add('w', gravity=Gravity.TOP | Gravity.LEFT); p = w.get_layout_params()")
    app("p.x, p.y, p.width = 10, 20.0, 300; a.get_window_manager().update_view_layout(w, p)")
    assert window(d, "w").frame == (10, 68, 310, 268)
    app("p.type = 2038; a.get_window_manager().update_view_layout(w, p)")
    [crash] = d.findings()
    assert crash.message == "Window type can not be changed after the window is added."


def test_a_leaked_window_is_reported_and_removed_and_the_app_lives(d, app):
    app("Dialog(a).show(); a.finish()")
    [leak] = d.findings()
    assert (leak.kind, leak.exception) == ("leak", "WindowLeaked")
    assert "android.view.WindowLeaked: Activity com.example.a.Main has leaked window DecorView@" in d.logcat()
    assert app.package in [process.name for process in d.processes()]
    assert [each for each in d.windows() if each.package == app.package] == []


@pytest.mark.parametrize(
    ("api_level", "call", "crashes"),
    [(31, "request_layout", True), (31, "invalidate", False), (25, "invalidate", True)],
)
def test_the_thread_check(boot, api_level, call, crashes):
    d = boot(api_level=api_level)
    app = Puppet(d)
    app("add('w')")
    app(f"Thread(lambda: (SystemClock.sleep(5), w.{call}())).start()")
    d.wait(100, settle=True)
    expected = (
        "CalledFromWrongThreadException",
        "Only the original thread that created a view hierarchy can touch its views.",
    )
    assert [(f.exception, f.message) for f in d.findings()] == [expected] * crashes


def test_a_dead_client_leaves_nothing_behind(d, app):
    app("add('over', type=2038); add('panel', type=1000); Dialog(a).show()")
    d.kill(app.package)
    assert [each for each in d.windows() if each.package == app.package] == []
    for dump in ("SurfaceFlinger --list", "input", "window"):
        assert app.package not in d.shell(f"dumpsys {dump}")


def test_the_surface_session_goes_with_the_last_window(d, app):
    app("add('over', type=2038, context=service); a.finish()")
    assert ":u0a100}" in d.shell("dumpsys window sessions")
    app("service.get_system_service('window').remove_view(over)")
    assert ":u0a100}" not in d.shell("dumpsys window sessions")
