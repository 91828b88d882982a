"""Prints the figures in docs/views.md: python -m tests.toolkit.benchmark"""

import timeit
import tracemalloc

from actors.sim.engine import SimEngine
from device.widget import Button, ImageView, LinearLayout, TextView
from droidsim import raster
from tests.toolkit.harness import Context, Window


def screen():
    context = Context(density_dpi=440)
    column = LinearLayout(context)
    column.set_orientation(LinearLayout.VERTICAL)
    column.set_background_color(0xFFFAFAFA)
    for number in range(8):
        row = LinearLayout(context)
        column.add_view(row)
        for kind in (TextView, Button, TextView):
            view = kind(context)
            view.set_text(f"Item {number}")
            row.add_view(view)
        row.add_view(ImageView(context))
    return Window(column, 1080, 2340)


def report(what, action, repeat):
    print(f"{what}: {min(timeit.repeat(action, number=1, repeat=repeat)) * 1000:.2f} ms")


def main():
    window = screen()
    report("build, lay out and record 41 views", lambda: screen().canvas.finish(), 300)
    report("record them again, unchanged", lambda: (window.frame(), window.canvas.finish()), 300)
    report("rasterise at 1080 x 2340", lambda: (raster._buffer_image.cache_clear(), window.screenshot()), 10)
    report("the same with the buffer cached", window.screenshot, 10)
    tracemalloc.start()
    windows = [screen() for _ in range(100)]
    print(f"memory: {tracemalloc.get_traced_memory()[0] / len(windows) / 1024:.0f} KiB a window")
    print(f"buffer: {len(window.canvas.finish())} bytes")


if __name__ == "__main__":
    SimEngine().call(main)
