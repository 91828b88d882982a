"""Text with spans, its layout and its markup. The expected values follow Android's documented rules."""

import pytest

from device.graphics import Typeface
from device.os.exceptions import IndexOutOfBoundsException
from device.text import (
    Html,
    InputFilter,
    Layout,
    Selection,
    SpannableString,
    SpannableStringBuilder,
    Spanned,
    StaticLayout,
    TextPaint,
    TextUtils,
    TruncateAt,
    style,
)
from device.text.format import DateUtils, Formatter
from device.text.method import DigitsKeyListener, LinkMovementMethod
from device.text.util import Linkify
from device.widget import EditText, TextView
from tests.toolkit.harness import Context, Window, at_most, exactly, lay_out


def stretch(text, span):
    return str(text)[text.get_span_start(span) : text.get_span_end(span)]


def paint_of(size=20):
    paint = TextPaint()
    paint.set_text_size(size)
    return paint


def styled(text, span, start, end):
    text = SpannableString(text)
    text.set_span(span, start, end, Spanned.SPAN_EXCLUSIVE_EXCLUSIVE)
    return text


@pytest.mark.parametrize(
    ("flags", "covered"),
    [
        (Spanned.SPAN_EXCLUSIVE_EXCLUSIVE, "bc"),
        (Spanned.SPAN_INCLUSIVE_EXCLUSIVE, "<bc"),
        (Spanned.SPAN_EXCLUSIVE_INCLUSIVE, "bc>"),
        (Spanned.SPAN_INCLUSIVE_INCLUSIVE, "<bc>"),
    ],
)
def test_flags_say_whether_a_span_takes_in_text_at_its_edges(flags, covered):
    text, span = SpannableStringBuilder("abcd"), object()
    text.set_span(span, 1, 3, flags)
    text.insert(3, ">").insert(1, "<")
    assert stretch(text, span) == covered


def test_an_exclusive_span_goes_with_its_text_and_the_cursor_follows_typing():
    span = object()
    text = SpannableStringBuilder(styled("abcd", span, 1, 3))
    Selection.set_selection(text, 4)
    text.delete(1, 3).append("😀")
    assert (text.get_span_start(span), text.length(), Selection.get_selection_end(text)) == (-1, 4, 4)
    assert Selection.get_selection_end(SpannableString(text)) == -1
    with pytest.raises(IndexOutOfBoundsException, match=r"setSpan \(0 ... 5\) ends beyond length 4"):
        text.set_span(span, 0, 5, 0)


def test_an_edit_is_filtered_and_then_told_to_watchers():
    calls, text = [], SpannableStringBuilder("ab")

    class Watcher:
        before_text_changed = on_text_changed = after_text_changed = lambda self, s, *n: calls.append((str(s), *n))

    text.set_span(Watcher(), 0, 2, Spanned.SPAN_INCLUSIVE_INCLUSIVE)
    text.set_filters([InputFilter.LengthFilter(3)])
    text.replace(1, 2, "xyz")
    assert calls == [("ab", 1, 1, 2), ("axy", 1, 1, 2), ("axy",)]


def test_html():
    text = Html.from_html("<p>a  <b>b &amp; c</b></p><p><a href='x:y'>d</a><br>e</p>")
    assert str(text) == "a b & c\n\nd\ne\n\n"
    bold, link = text.get_spans(0, text.length(), style.CharacterStyle)
    assert (stretch(text, bold), bold.get_style(), link.get_url()) == ("b & c", Typeface.BOLD, "x:y")
    assert Html.to_html(styled("a<b", bold, 0, 1)) == '<p dir="ltr"><b>a</b>&lt;b</p>\n'


def test_linkify():
    text = SpannableString("see example.com/a, or me@example.org.")
    assert Linkify.add_links(text, Linkify.ALL)
    assert {span.get_url() for span in text.get_spans(0, 37)} == {"http://example.com/a", "mailto:me@example.org"}


def test_a_layout_breaks_and_cuts_short():
    paint, text = paint_of(), "one two three four"
    plan = StaticLayout.Builder.obtain(text, 0, len(text), paint, int(paint.measure_text("one two t")))
    layout = plan.build()
    assert [layout.get_line_start(line) for line in range(layout.get_line_count())] == [0, 8, 14]
    assert layout.get_offset_for_horizontal(1, paint.measure_text("th")) == 10
    layout = plan.set_max_lines(2).set_ellipsize(TruncateAt.END).build()
    assert (layout.get_line_count(), layout.get_ellipsis_start(1), layout.get_ellipsis_count(1)) == (2, 5, 5)
    assert TextUtils.ellipsize(text, paint, paint.measure_text("…four"), TruncateAt.START) == "…four"
    large = styled("ab", style.AbsoluteSizeSpan(40), 1, 2)
    assert Layout.get_desired_width(large, paint) == paint.measure_text("a") + paint_of(40).measure_text("b")


@pytest.mark.parametrize("kind", [TextView, EditText])
def test_text_with_spans_is_placed_as_plain_text_is(kind):
    def measured(text):
        view = kind(Context())
        view.set_text(text)
        view.set_line_spacing(3, 1)
        lay_out(view, at_most(120), at_most(2000))
        return view.get_text(), view.get_width(), view.get_height(), view.get_baseline(), view.get_line_count()

    text = "one two three\nfour five six seven eight nine ten"
    assert measured(styled(text, style.UnderlineSpan(), 0, 3)) == measured(text)


def test_a_span_is_drawn_and_a_link_is_tapped():
    clicks, link = [], style.ClickableSpan()
    link.on_click = clicks.append
    text = styled("link and then other text", link, 0, 4)
    text.set_span(style.BackgroundColorSpan(0xFFFF0000), 0, 4, 0)
    view = TextView(Context())
    view.set_text(text)
    view.set_movement_method(LinkMovementMethod.get_instance())
    window = Window(view)
    assert window.screenshot().getpixel((1, 1))[:3] == (255, 0, 0)
    window.tap(390, 5)
    window.tap(5, 5)
    assert clicks == [view]


def test_auto_size_takes_the_largest_size_that_fits():
    view = TextView(Context())
    view.set_text("Hello")
    view.set_max_lines(1)
    view.set_auto_size_text_type_uniform_with_preset_sizes([10, 20, 30, 40], 0)
    lay_out(view, exactly(int(paint_of(30).measure_text("Hello"))), exactly(200))
    assert view.get_text_size() == 30


def test_digits_and_formats():
    assert DigitsKeyListener.get_instance(True, True).filter("-1.2.a-3", 0, 8, "", 0, 0) == "-1.23"
    assert [DateUtils.format_elapsed_time(each) for each in (5, 3725)] == ["00:05", "1:02:05"]
    assert [Formatter.format_file_size(None, each) for each in (900, 901, 1_500_000)] == ["900 B", "0.90 kB", "1.50 MB"]
