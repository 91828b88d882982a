"""Tables, grids, switchers, bars and marks."""

from device.graphics.drawable import ColorDrawable, GradientDrawable
from device.view import Gravity
from device.widget import CheckedTextView, GridLayout, RatingBar, SeekBar, TableLayout, TableRow, ViewAnimator
from tests.toolkit.harness import Box, Context, Window, at_most, exactly, frame, lay_out


def test_a_table_shares_and_stretches_its_columns():
    context = Context()
    table, cells = TableLayout(context), [Box(context, width) for width in (10, 20, 30, 5, 5)]
    rows = [TableRow(context) for _ in range(3)]
    for row, cell in zip((0, 0, 1, 1, 2), cells, strict=True):
        rows[row].add_view(cell)
    for row in rows:
        table.add_view(row)
    cells[3].get_layout_params().gravity = Gravity.RIGHT
    cells[4].get_layout_params().column = 1
    table.set_column_stretchable(1, True)
    lay_out(table, exactly(100), at_most(100))
    assert [(cell.get_left(), cell.get_right()) for cell in cells] == [
        (0, 30),
        (30, 100),
        (0, 30),
        (95, 100),
        (30, 100),
    ]


def test_a_grid_fills_its_rows_and_shares_room_by_weight():
    context = Context()
    grid, cells = GridLayout(context), [Box(context) for _ in range(3)]
    grid.set_column_count(2)
    anywhere = GridLayout.UNDEFINED
    columns = (
        GridLayout.spec(anywhere, 1.0),
        GridLayout.spec(anywhere, 3.0),
        GridLayout.spec(anywhere, 2, GridLayout.FILL),
    )
    for cell, column in zip(cells, columns, strict=True):
        grid.add_view(cell, GridLayout.LayoutParams(GridLayout.spec(anywhere), column))
    lay_out(grid, exactly(100), at_most(100))
    assert list(map(frame, cells)) == [(0, 0, 30, 10), (30, 0, 100, 10), (0, 10, 100, 20)]


def test_an_animator_shows_one_child_and_wraps_round():
    animator = ViewAnimator(Context())
    for _ in range(3):
        animator.add_view(Box(animator.get_context()))
    animator.show_previous()
    assert [animator.get_child_at(index).get_visibility() for index in range(3)] == [8, 8, 0]


def test_a_tap_sets_a_rating():
    heard, bar = [], RatingBar(Context())
    bar.set_on_rating_bar_change_listener(lambda _, *change: heard.append(change))
    window = Window(bar)
    window.tap(bar.get_width() * 0.65, 5)
    bar.set_rating(1)
    assert heard == [(3.5, True), (1, False)]


def test_a_bar_gives_its_drawable_the_level():
    bar, drawable = SeekBar(Context()), ColorDrawable(0xFF00FF00)
    bar.set_progress(25)
    bar.set_progress_drawable(drawable)
    assert drawable.get_level() == 2500


def test_a_check_mark_takes_room_at_the_end():
    view, mark = CheckedTextView(Context()), GradientDrawable()
    mark.set_size(30, 90)
    view.set_check_mark_drawable(mark)
    assert frame(lay_out(view, at_most(200), at_most(200))) == (0, 0, 30, 90)
