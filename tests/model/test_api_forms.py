"""The overloads and helper classes that apps ported from Java reach for. The expectations are from Android's source."""

from tests.model.puppet import Puppet, titles, window

OTHERS = """
class B(Main):
    pass


class Worker(IntentService):
    def on_handle_intent(self, intent):
        SystemClock.sleep(50)
        seen.append((Thread.current_thread().get_name(), intent.get_int_extra("n")))

    def on_destroy(self):
        super().on_destroy()
        seen.append("destroyed")
"""


def test_handler_overloads_and_message_data(d, app):
    app("""
        h = Handler(lambda message: seen.append(message.get_data().get_int("n")))
        m = h.obtain_message(1); m.get_data().put_int("n", 5); m.send_to_target()
        Message.obtain(h, lambda: seen.append("runnable")).send_to_target()
        token = object()
        h.post_delayed(lambda: seen.append("removed"), token, 10)
        h.post_at_time(lambda: seen.append("removed"), token, SystemClock.uptime_millis() + 10)
        h.post_delayed(lambda: seen.append("kept"), "other", 10)
        h.remove_callbacks_and_messages(token)
    """)
    d.wait(50)
    assert app("seen") == [5, "runnable", "kept"]


def test_a_nested_bundle_is_shared(app):
    assert app("b = Bundle({'in': {}}); b.get_bundle('in').put_int('n', 1); b.get_bundle('in').get_int('n')") == 1


def test_async_task_get_and_its_executors(app):
    got = app("""
        class Task(AsyncTask):
            def do_in_background(self, n):
                SystemClock.sleep(20)
                return n * 2
        AsyncTask.execute(lambda: seen.append("serial"))
        AsyncTask.THREAD_POOL_EXECUTOR.execute(lambda: seen.append("pool"))
        Task().execute(21).get(), sorted(seen)
    """)
    assert got == [42, ["pool", "serial"]]


def test_a_count_down_timer_skips_the_ticks_that_it_missed(d, app):
    app("""
        class Timer(CountDownTimer):
            def on_tick(self, left):
                seen.append(round(left, -2))
                SystemClock.sleep(1500 if len(seen) == 2 else 0)
            def on_finish(self):
                seen.append("finish")
        Timer(4500, 1000).start()
        Timer(4500, 1000).start().cancel()
    """)
    d.wait(5000)
    assert app("seen") == [4500, 3500, 1500, 500, "finish"]


def test_an_intent_service_works_in_turn_and_stops(d):
    app = Puppet(d, extra=OTHERS)
    app("for n in (1, 2): a.start_service(Intent(a, Worker).put_extra('n', n))")
    d.wait(500)
    assert app("seen") == [["IntentService[Worker]", 1], ["IntentService[Worker]", 2], "destroyed"]


def test_null_is_a_key_like_any_other(d):
    app = Puppet(d, extra=OTHERS.replace('get_int_extra("n")', "get_int_extra(None)"))
    app("a.start_service(Intent(a, Worker).put_extra(None, 7).put_extra('null', 8))")
    d.wait(500)
    assert app("seen") == [["IntentService[Worker]", 7], "destroyed"]


def test_lifecycle_callbacks_callers_and_ways_to_finish(d):
    app = Puppet(d, extra=OTHERS)
    app("""
        class Watcher(Application.ActivityLifecycleCallbacks):
            def on_activity_created(self, activity, state): seen.append("created " + activity.get_local_class_name())
            def on_activity_destroyed(self, activity): seen.append("destroyed " + activity.get_local_class_name())
        a.get_application().register_activity_lifecycle_callbacks(Watcher())
        first = a
        a.start_activity_for_result(Intent(a, B), 3)
    """)
    assert app("a.get_calling_activity().get_class_name(), first.get_calling_package()") == ["com.example.a.Main", None]
    app("first.finish_activity(3)")
    assert app("seen") == ["created B", "destroyed B"]
    app("a.start_activity(Intent(a, B))")
    app("first.finish_and_remove_task()")
    assert not [each for each in d.windows() if each.package == app.package]


def test_an_animator_pauses_and_turns_round(d, app):
    app("v = ValueAnimator(); v.set_int_values(0, 1000); v.set_interpolator(None); v.set_duration(1000)")
    app("v.start(); Handler().post_delayed(v.pause, 400)")
    d.wait(2000)
    paused_at = app("v.get_animated_value()")
    assert 350 < paused_at <= 400 and app("v.is_paused()")
    app("v.add_update_listener(lambda v: seen.append(v.get_animated_value())); v.resume()", settle=False)
    d.wait(200)
    app("v.reverse()")
    values = app("seen")
    assert paused_at < values[0] < 450 and 550 < max(values) < 650 and values[-1] == 0
    assert app("seen.clear(); v.reverse(); seen") == [1000]


def test_a_choice_keeps_its_alert_open_and_a_dialog_restores_itself(d, app):
    app("""
        chosen = lambda dialog, which: seen.append(which)
        build = lambda: AlertDialog.Builder(a).set_title(None).set_single_choice_items(["x", "y"], 0, chosen)
        g = build().show()
    """)
    d.tap(text="y")
    assert app("seen, g.is_showing()") == [[1], True] and not d.find(text="None")
    assert [d.find(text=text)[0].checked for text in "xy"] == [False, True]
    app("state = g.on_save_instance_state(); g.dismiss(); g = build().create(); g.on_restore_instance_state(state)")
    assert app("g.is_showing()")


def test_a_drop_down_with_gravity_and_its_update(d, app):
    app("b = View(a); a.set_content_view(b, FrameLayout.LayoutParams(400, 100))")
    app("p = PopupWindow(View(a), 150, 60); p.show_as_drop_down(b, 0, 0, Gravity.END)")

    def frame():
        return next(each.frame for each in d.windows() if each.type == 1000)

    assert frame() == (250, 148, 400, 208)
    app("p.set_overlap_anchor(True); p.update(b, -10, 0, 100, -1)")
    assert frame() == (290, 48, 390, 108)


def test_the_insets_controller_hides_bars_and_waits_for_focus_to_show_the_keyboard(d, app):
    app("a.get_window().get_insets_controller().hide(WindowInsets.Type.system_bars())")
    assert titles(d) == ["Main"]
    app("a.get_window().get_decor_view().get_window_insets_controller().show(WindowInsets.Type.system_bars())")
    app(
        "g = Dialog(a); e = EditText(a); g.set_content_view(e); e.request_focus(); g.show()\n"
        "g.get_window().get_insets_controller().show(WindowInsets.Type.ime())"
    )
    assert window(d, "InputMethod").visible and window(d, "StatusBar").visible
    app("g.get_window().get_insets_controller().hide(WindowInsets.Type.ime())")
    assert "InputMethod" not in titles(d)


def test_what_a_context_tells(d, app):
    got = app("""
        from device.hardware.display import DisplayManager
        try:
            raise IllegalStateException("oops")
        except IllegalStateException as error:
            error.print_stack_trace()
        context = ContextThemeWrapper(ContextWrapper(a), "")
        while isinstance(context, ContextWrapper) and not isinstance(context, Activity):
            context = context.get_base_context()
        bounds = a.get_window_manager().get_current_window_metrics().get_bounds()
        context is a, a.get_application_info().target_sdk_version, bounds.height(), a.get_display().get_rotation()
    """)
    assert got == [True, 31, 1280, 0]
    assert "System.err: java.lang.IllegalStateException: oops" in d.logcat()
