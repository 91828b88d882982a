"""The format of a buffer: msgpack of [width, height, operations], each operation an array that starts with its code.

An `ink` is an ARGB integer; a linear gradient [x0, y0, x1, y1, colors, positions], and perhaps its tile mode; a round
one [RADIAL or SWEEP, x, y, radius, colors, positions]; [IMAGE, a BITMAP operation, whether it repeats across, and
down]; [MOVED, a transform, an ink]; or [COMPOSED, an ink, one that is blended onto it, the mode, an alpha].

A `stroke` is a line width, and 0 fills the shape. In the list below, what is in
brackets may be left out. Canvas writes this format and the package `raster` reads it.
"""

from collections.abc import Sequence
from typing import Any

Op = Sequence[Any]

SAVE = 0
RESTORE = 1
CONCAT = 2  # an affine transform's six numbers
CLIP = 3  # left, top, right, bottom
LAYER = 4  # alpha[, mode]; a SAVE whose content is blended as one at its RESTORE
FILL = 5  # ink
RECT = 6  # left, top, right, bottom, corner radius (one, or four clockwise from top left), ink, stroke
OVAL = 7  # left, top, right, bottom, ink, stroke
PATH = 8  # contours as flat lists of x and y, ink, stroke, whether ends are round[, whether even-odd]
TEXT = 9  # text, x, baseline, size, font, ink
# A tint is nil, a colour that takes the image's alpha, or the twenty numbers of a colour matrix.
BITMAP = 10  # image file or operations, its width, height, source box, target box, alpha, tint[, box to tile]
CLEAR = 11  # left, top, right, bottom
NODE = 12  # left, top, width, height, whether it clips, alpha, transform or nil, operations
SHADOW = 13  # left, top, right, bottom, corner radius, elevation
CLIP_PATH = 14  # contours[, whether even-odd]
BLEND = 15  # the number of a PorterDuff.Mode, and one operation that is drawn by it

RADIAL, SWEEP, MOVED, IMAGE, COMPOSED = "radial", "sweep", "moved", "image", "composed"
