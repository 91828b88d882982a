"""Compiles a .9.png as aapt does: the marks along its edges become a chunk, and the edges are cut off."""

import io
import struct
from collections.abc import Sequence

_MARK = (0, 0, 0, 255)


def _cuts(edge: Sequence[object]) -> list[int]:
    """Where each run of marks starts and ends."""
    marks = [False, *(pixel == _MARK for pixel in edge), False]
    return [at for at in range(len(marks) - 1) if marks[at] != marks[at + 1]]


def compile_nine_patch(data: bytes) -> bytes | None:
    """None if it has no marks, or more than the chunk can hold."""
    from PIL import Image, PngImagePlugin

    image = Image.open(io.BytesIO(data)).convert("RGBA")
    width, height = image.width - 2, image.height - 2
    top, bottom = (_cuts([image.getpixel((x + 1, y)) for x in range(width)]) for y in (0, height + 1))
    left, right = (_cuts([image.getpixel((x, y + 1)) for y in range(height)]) for x in (0, width + 1))
    if not 0 < len(top) < 256 or not 0 < len(left) < 256:
        return None
    across, down = bottom or top, right or left  # with no marks for the content, it is what stretches
    padding = (across[0], width - across[-1], down[0], height - down[-1])
    chunks, packed = PngImagePlugin.PngInfo(), io.BytesIO()
    chunks.add(b"npTc", struct.pack(f">xBB9x4i4x{len(top + left)}i", len(top), len(left), *padding, *top, *left))
    image.crop((1, 1, width + 1, height + 1)).save(packed, "PNG", pnginfo=chunks)
    return packed.getvalue()
