"""The format of a buffer: msgpack of [width, height, operations], each operation an array that starts with its code.

An `ink` is an ARGB integer, or a linear gradient [x0, y0, x1, y1, colors, positions]. A `stroke` is a line width, and
0 fills the shape. Canvas writes this format and droidsim.raster reads it.
"""

from collections.abc import Sequence
from typing import Any

Op = Sequence[Any]

SAVE = 0
RESTORE = 1
CONCAT = 2  # an affine transform's six numbers
CLIP = 3  # left, top, right, bottom
LAYER = 4  # alpha; a SAVE whose content is blended as one at its RESTORE
FILL = 5  # ink
RECT = 6  # left, top, right, bottom, corner radius (one, or four clockwise from top left), ink, stroke
OVAL = 7  # left, top, right, bottom, ink, stroke
PATH = 8  # contours as flat lists of x and y, ink, stroke, whether ends are round
TEXT = 9  # text, x, baseline, size, font, ink
BITMAP = 10  # image file or operations, its width, height, source box, target box, alpha, tint or nil
CLEAR = 11  # left, top, right, bottom
NODE = 12  # left, top, width, height, whether it clips, alpha, transform or nil, operations
SHADOW = 13  # left, top, right, bottom, corner radius, elevation
