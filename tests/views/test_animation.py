"""Animators, tweens and transitions, on a device."""

import pytest

from tests.model.puppet import RED, WHITE, pixel


def test_a_set_plays_its_animators_in_order_and_ends_once(d, app):
    app("""
        def named(name):
            animator = ValueAnimator.of_int(0, 1).set_duration(50)
            animator.add_listener(on_start=lambda: seen.append("+" + name), on_end=lambda: seen.append("-" + name))
            return animator

        first, second, third, last = map(named, "abcd")
        animators = AnimatorSet()
        animators.play(second).with_(third).after(first).before(last)
        animators.add_listener(Hearing())
        animators.start()
    """)
    assert app("' '.join(seen)") == "+a animation_start -a +b +c -b +d -c -d animation_end"
    assert app("animators.get_total_duration()") == 150


def test_ending_a_set_gives_every_property_its_last_value(app):
    assert app("""
        view, animators = box(), AnimatorSet()
        holders = PropertyValuesHolder.of_float("scaleX", 3), PropertyValuesHolder.of_float(View.ALPHA, 0.25)
        animators.play_sequentially(
            ObjectAnimator.of_property_values_holder(view, *holders), ObjectAnimator.of_int(view, "scrollY", 9)
        )
        animators.start()
        animators.end()
        view.get_scale_x(), view.get_alpha(), view.get_scroll_y(), animators.is_started()
    """) == [3, 0.25, 9, False]


def test_seeking_goes_through_the_keyframes(app):
    values = app("""
        frames = Keyframe.of_float(0, 0), Keyframe.of_float(0.25, 100), Keyframe.of_float(1, 40)
        animator = ValueAnimator.of_property_values_holder(PropertyValuesHolder.of_keyframe("v", *frames))
        animator.set_interpolator(None)
        [animator.set_current_play_time(ms) or animator.get_animated_value() for ms in (30, 150, 300)]
    """)
    assert values == pytest.approx([40, 80, 40])


def test_an_animator_that_yields_is_cancelled_by_the_next(app):
    assert app("""
        view = box()
        first, second = (ObjectAnimator.of_float(view, "x", end) for end in (100, 200))
        first.set_auto_cancel(True)
        first.start()
        second.start()
        first.is_started(), second.is_started()
    """) == [False, True]


@pytest.mark.parametrize("fills", [True, False])
def test_a_tween_moves_the_drawing_and_not_the_view(d, app, fills):
    app("view = box(); stack().add_view(view, 100, 100)")
    app(
        """
        tween = TranslateAnimation(0, 0, 1, 3, 0, 0, 0, 0)
        tween.set_duration(100)
        tween.set_fill_after(fills)
        tween.set_animation_listener(Hearing())
        view.start_animation(tween)
        """,
        fills=fills,
    )
    assert app("seen, view.get_x()") == [["animation_start", "animation_end"], 0]
    assert [pixel(d, x, 100) for x in (50, 350)] == ([WHITE, RED] if fills else [RED, WHITE])


def test_a_removed_view_is_drawn_and_attached_until_its_tween_ends(d, app):
    app("view, group = box(), stack(); group.add_view(view, 100, 100)")
    app("tween = AlphaAnimation(1, 1); tween.set_duration(500); view.start_animation(tween)", settle=False)
    app("group.remove_view(view)", settle=False)
    d.wait(ms=100, settle=False)
    assert (pixel(d, 50, 100), app("view.is_attached_to_window()", settle=False)) == (RED, True)
    d.wait(ms=600)
    assert (pixel(d, 50, 100), app("view.is_attached_to_window()")) == (WHITE, False)


def test_a_layout_transition_fades_a_child_out_and_then_frees_it(d, app):
    app("view, group = box(), stack(); group.add_view(view, 100, 100); group.set_layout_transition(LayoutTransition())")
    assert app("group.remove_view(view); group.get_child_count(), view.get_parent() is group") == [0, True]
    assert app("view.get_parent(), view.get_alpha()") == [None, 1]
    assert pixel(d, 50, 100) == WHITE


def test_a_transition_tells_its_listeners_and_says_that_it_does_not_animate(d, app):
    app("group = stack()")
    app("TransitionManager.begin_delayed_transition(group, Fade().add_listener(Hearing()))")
    assert app("seen") == ["transition_start", "transition_end"]
    assert "android.transition is not modelled" in d.logcat()


def test_a_fling_goes_as_far_as_androids_and_stops_at_its_limit(d, app):
    app("free, held = OverScroller(a), OverScroller(a)")
    app("free.fling(0, 0, 0, 4000, 0, 0, 0, 99999); held.fling(0, 0, 0, 4000, 0, 0, 0, 300)")
    d.wait(ms=300)
    moved = "[(each.compute_scroll_offset(), each.get_curr_y(), each.is_finished()) for each in (free, held)]"
    free, held = app(moved)
    assert 300 < free[1] < 1294 and not free[2] and held == [True, 300, True]
    d.wait(ms=700)
    assert app(moved) == [[True, 1294, True], [False, 300, True]]  # by Android's formula, at 320 dpi
