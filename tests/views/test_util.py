"""android.util and the plain classes of android.view. Expected values are those of Android 12's own classes."""

from contextlib import closing

import pytest

from actors.sim.engine import SimEngine
from device.animation import ArgbEvaluator
from device.graphics import Insets, Rect
from device.os.exceptions import ArrayIndexOutOfBoundsException, IllegalArgumentException
from device.util import (
    ArrayMap,
    ArraySet,
    Base64,
    LruCache,
    Patterns,
    Range,
    Size,
    SparseArray,
    SparseIntArray,
    StateSet,
)
from device.view import Gravity, KeyEvent, MotionEvent, VelocityTracker, WindowInsets, animation


def test_a_sparse_array_keeps_its_keys_in_order():
    array = SparseArray()
    for key in (30, -1, 7):
        array.put(key, f"v{key}")
    assert str(array) == "{-1=v-1, 7=v7, 30=v30}"
    assert (array.index_of_key(8), array.get(8), array.get(8, "none")) == (-3, None, "none")
    assert SparseIntArray().get(1) == 0
    with pytest.raises(ArrayIndexOutOfBoundsException):
        array.key_at(3)


def test_removing_by_index_shifts_nothing_until_the_array_is_next_read():
    array = SparseArray()
    for key in range(4):
        array.put(key, key)
    array.remove_at(0)
    array.remove_at(1)
    assert str(array) == "{2=2, 3=3}"


def test_array_maps_are_in_the_order_of_their_hashes():
    entries = ArrayMap()
    for key in ("pear", "fig", "banana"):  # 3436774, 101380 and -1396355227
        entries.put(key, len(key))
    assert [entries.key_at(index) for index in range(3)] == ["banana", "fig", "pear"]
    assert (entries.remove_at(1), entries.index_of_key("pear"), entries.index_of_key("fig")) == (3, 1, -2)
    assert ArraySet([5, -2, 5]).value_at(0) == -2


def test_a_cache_drops_what_was_used_longest_ago():
    dropped = []

    class Cache(LruCache):
        def size_of(self, key, value):
            return len(value)

        def entry_removed(self, evicted, key, old, new):
            dropped.append((evicted, key))

    cache = Cache(4)
    cache.put("a", "xx")
    cache.put("b", "xx")
    cache.get("a")
    cache.put("c", "x")
    cache.put("c", "y")
    assert (dropped, cache.size()) == ([(True, "b"), (False, "c")], 3)


def test_base64_follows_its_flags():
    data = bytes(range(250, 256)) * 10 + b"!"
    assert [len(line) for line in Base64.encode_to_string(data, Base64.DEFAULT).split("\n")] == [76, 8, 0]
    assert Base64.encode_to_string(b"\xfb\xff", Base64.URL_SAFE | Base64.NO_PADDING | Base64.NO_WRAP) == "-_8"
    assert Base64.decode("aG\nk", Base64.DEFAULT) == Base64.decode("aGk=", Base64.DEFAULT) == b"hi"
    for bad in ("a", "aGk==", "aG=k"):
        with pytest.raises(IllegalArgumentException, match="bad base-64"):
            Base64.decode(bad, Base64.DEFAULT)


@pytest.mark.parametrize(
    ("name", "good", "bad"),
    [
        ("EMAIL_ADDRESS", "a.b+c@d-e.co", "a@b"),
        ("WEB_URL", "https://me:pw@a.example.org:80/x?y=%20#z", "http://a b.com"),
        ("IP_ADDRESS", "10.0.0.255", "10.0.0.256"),
        ("PHONE", "+1 (555) 010-9999", "12"),
    ],
)
def test_patterns(name, good, bad):
    def matches():
        return [getattr(Patterns, name).matcher(text).matches() for text in (good, bad)]

    with closing(SimEngine()) as engine:
        assert engine.call(matches) == [True, False]


def test_small_values():
    assert Size.parse_size("3*4") == Size(3, 4)
    assert str(Range(1, 5).intersect(3, 9).extend(0)) == "[0, 5]"
    assert StateSet.state_set_matches([1, -2], [3, 1, 0, 2])
    assert not StateSet.state_set_matches([1, -2], [1, 2])


@pytest.mark.parametrize(
    ("interpolator", "at_three_tenths"),
    [
        (animation.AnticipateInterpolator(), -0.099),
        (animation.OvershootInterpolator(), 0.951),
        (animation.AnticipateOvershootInterpolator(), -0.108),
        (animation.BounceInterpolator(), 0.9074),
        (animation.CycleInterpolator(2), -0.5878),
        (animation.PathInterpolator(0.4, 0, 0.2, 1), 0.3673),
    ],
)
def test_interpolators(interpolator, at_three_tenths):
    assert interpolator.get_interpolation(0.3) == pytest.approx(at_three_tenths, abs=1e-3)


def test_colours_mix_in_linear_light():
    assert ArgbEvaluator().evaluate(0.5, -0x1000000, -1) & 0xFFFFFFFF == 0xFFBABABA


def test_start_is_right_when_the_layout_is_right_to_left():
    out = Rect()
    Gravity.apply(Gravity.START | Gravity.TOP, 10, 10, Rect(0, 0, 100, 100), out, 1)
    assert tuple(out) == (90, 0, 100, 10)


def test_a_modifier_without_a_side_matches_either_key():
    left_shift = KeyEvent.META_SHIFT_LEFT_ON | KeyEvent.META_SHIFT_ON
    assert KeyEvent.meta_state_has_modifiers(left_shift, KeyEvent.META_SHIFT_ON)
    assert not KeyEvent.meta_state_has_modifiers(left_shift | KeyEvent.META_CTRL_ON, KeyEvent.META_SHIFT_ON)


def test_velocity_is_that_of_the_last_moment():
    tracker = VelocityTracker.obtain()
    for ms in range(0, 80, 10):  # x is t squared over 100, so its slope at 70 ms is 1.4
        tracker.add_movement(MotionEvent.obtain(0, ms, MotionEvent.ACTION_MOVE, ms * ms / 100, -ms))
    tracker.compute_current_velocity(1000)
    assert (tracker.get_x_velocity(), tracker.get_y_velocity()) == pytest.approx((1400, -1000))


def test_insets_can_be_built():
    kinds = WindowInsets.Type
    insets = WindowInsets.Builder().set_system_window_insets(Insets.of(0, 24, 0, 48)).build()
    assert tuple(insets.get_insets(kinds.status_bars())) == (0, 24, 0, 0)
    assert tuple(insets.inset(0, 30, 0, 8).get_system_window_insets()) == (0, 0, 0, 40)
    assert WindowInsets.Builder().build().is_consumed() and not insets.is_consumed()
