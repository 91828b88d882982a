"""The methods of View and ViewGroup that libraries override or call."""

from tests.model.puppet import BLUE, RED, pixel

PRESSED, ENABLED, WINDOW_FOCUSED = 0x10100A7, 0x101009E, 0x101009D


def test_a_view_adds_its_own_states_and_a_child_may_share_them(app):
    states = app("""
        class Ticked(FrameLayout):
            def on_create_drawable_state(self, extra):
                return self.merge_drawable_states(super().on_create_drawable_state(extra + 1), [77])

        group, child = Ticked(a), box()
        child.set_duplicate_parent_state_enabled(True)
        child.set_clickable(True)
        group.add_view(child)
        group.set_pressed(True)
        list(child.get_drawable_state())
    """)
    assert states == [ENABLED, PRESSED, 77]


def test_the_state_follows_the_windows_focus(d, app):
    app("view = box(); stack().add_view(view)")
    assert WINDOW_FOCUSED in app("list(view.get_drawable_state())")
    app("Dialog(a).show()")
    assert WINDOW_FOCUSED not in app("list(view.get_drawable_state())")


def test_a_group_chooses_the_order_in_which_children_are_drawn_and_touched(d, app):
    app("""
        class Backwards(FrameLayout):
            def get_child_drawing_order(self, count, position):
                return count - 1 - position

        group = Backwards(a)
        group.set_children_drawing_order_enabled(True)
        group.add_view(box(Color.RED, "first"))
        group.add_view(box(Color.BLUE, "second"))
        a.set_content_view(group)
    """)
    d.tap(100, 100)
    assert (pixel(d, 100, 100), app.touched()) == (RED, ["first"])


def test_a_detached_child_stays_in_the_window_until_it_is_removed(app):
    app("view, group = box(), stack(); group.add_view(view); view.add_on_attach_state_change_listener(Hearing())")
    app("""
        seen.clear()
        group.detach_view_from_parent(0)
        seen.append(view.get_parent())
        group.attach_view_to_parent(view, 0, view.get_layout_params())
        seen.append(group.get_child_count())
        group.detach_view_from_parent(view)
        group.remove_detached_view(view, False)
    """)
    assert app("seen") == [None, 1, "view_detached_from_window"]


def test_an_ancestor_takes_its_share_of_a_nested_scroll(app):
    assert app("""
        class Collapsing(FrameLayout):
            def on_start_nested_scroll(self, child, target, axes):
                return axes == View.SCROLL_AXIS_VERTICAL

            def on_nested_pre_scroll(self, target, dx, dy, consumed):
                consumed[1] = dy // 2

        outer, middle, inner, consumed = Collapsing(a), FrameLayout(a), box(), [0, 0]
        outer.add_view(middle)
        middle.add_view(inner)
        inner.set_nested_scrolling_enabled(True)
        started = [inner.start_nested_scroll(axis) for axis in (1, 2)]
        started, inner.dispatch_nested_pre_scroll(0, 30, consumed, None), consumed, outer.get_nested_scroll_axes()
    """) == [[False, True], True, [0, 15], 2]


def test_start_and_end_follow_the_direction_of_an_ancestor(app):
    assert app("""
        group, view, params = FrameLayout(a), box(), FrameLayout.LayoutParams(1, 1)
        params.set_margin_start(7)
        view.set_padding_relative(3, 0, 5, 0)
        group.add_view(view, params)
        group.set_layout_direction(View.LAYOUT_DIRECTION_RTL)
        params.left_margin, params.right_margin, view.get_padding_left(), view.get_padding_start()
    """) == [0, 7, 5, 3]


def test_an_overlay_is_drawn_above_the_children(d, app):
    app("""
        group, mark = stack(), ColorDrawable(Color.BLUE)
        group.add_view(box())
        mark.set_bounds(0, 0, 100, 100)
        group.get_overlay().add(mark)
    """)
    assert (pixel(d, 50, 100), pixel(d, 150, 100)) == (BLUE, RED)


def test_a_gesture_detector_tells_taps_from_presses_and_flings(d, app):
    app("""
        detector, view = GestureDetector(a, Hearing()), View(a)
        view.set_on_touch_listener(lambda view, event: detector.on_touch_event(event) or True)
        a.set_content_view(view)
    """)

    def heard():
        d.wait(ms=400)
        return app("got = list(dict.fromkeys(seen)); seen.clear(); got")

    d.tap(200, 200)
    assert heard() == ["down", "single_tap_up", "single_tap_confirmed"]
    d.tap(200, 200)
    d.wait(ms=60)
    d.tap(200, 200)
    assert "double_tap" in heard()
    d.long_press(200, 200)
    assert heard() == ["down", "show_press", "long_press"]
    d.swipe(200, 900, 200, 200, duration_ms=100)
    assert heard() == ["down", "scroll", "fling"]


def test_a_pinch_scales(d, app):
    app("""
        class Pinch(ScaleGestureDetector.SimpleOnScaleGestureListener):
            def on_scale(self, detector):
                seen.append(detector.get_scale_factor())
                return True

        detector = ScaleGestureDetector(a, Pinch())
        for action, y in ((0, None), (0x105, 400), (2, 500), (2, 1000)):
            detector.on_touch_event(MotionEvent(action, [(0, 0, 0)] + [(1, 0, y)] * bool(y)))
    """)
    assert app("seen") == [1, 2]


def test_a_view_hears_when_an_ancestor_or_the_window_hides_it(d, app):
    app("""
        class Watcher(View):
            def on_visibility_aggregated(self, visible):
                seen.append(visible)

        group = stack()
        group.add_view(Watcher(a))
        group.set_visibility(View.INVISIBLE)
        group.set_visibility(View.GONE)
        group.set_visibility(View.VISIBLE)
    """)
    d.press("home")
    assert app("seen") == [True, False, True, False]
