"""The icon that every app gets: its initial on a disc whose colour follows from its package name."""

from __future__ import annotations

from zlib import crc32

from device.graphics.canvas import Canvas
from device.graphics.paint import Paint

_COLOURS = (0xFF1A73E8, 0xFFD93025, 0xFF188038, 0xFFE8710A, 0xFF9334E6, 0xFF007B83, 0xFFC2185B, 0xFF3949AB)


def draw_app_icon(canvas: Canvas, package: str, label: str, x: float, y: float, radius: float) -> None:
    paint = Paint()
    paint.set_color(_COLOURS[crc32(package.encode()) % len(_COLOURS)])
    canvas.draw_circle(x, y, radius, paint)
    paint.set_color(0xFFFFFFFF)
    paint.set_text_size(radius * 1.1)
    paint.set_text_align(Paint.Align.CENTER)
    name = label if label and label != package else package.rpartition(".")[2]
    canvas.draw_text(name[:1].upper(), x, y + radius * 0.39, paint)
