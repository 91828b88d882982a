"""What a Paint fills with in place of one colour."""

from __future__ import annotations

from collections.abc import Sequence
from enum import Enum
from typing import Any

from device.graphics import affine
from device.graphics import display_list as dl
from device.graphics.bitmap import Bitmap
from device.graphics.color import fade, to_argb
from device.graphics.color_filter import ColorFilter, PorterDuff
from device.graphics.matrix import Matrix, affine_of
from device.os.exceptions import IllegalArgumentException
from device.os.notices import not_modelled


class Shader:
    """The base of the gradients and of BitmapShader."""

    class TileMode(Enum):
        CLAMP = 0
        REPEAT = 1
        MIRROR = 2

    _local = affine.IDENTITY

    def set_local_matrix(self, matrix: Matrix | None) -> None:
        self._local = affine_of(matrix)

    def get_local_matrix(self, out: Matrix) -> bool:
        out._affine = self._local
        return self._local != affine.IDENTITY

    def _ink(self, alpha: float, color_filter: ColorFilter | None = None) -> Any:
        ink = self._own_ink(alpha, color_filter)
        return ink if self._local == affine.IDENTITY else (dl.MOVED, self._local, ink)

    def _own_ink(self, alpha: float, color_filter: ColorFilter | None) -> Any:
        return 0


class _Gradient(Shader):
    def __init__(self, where: tuple[Any, ...], colors: int | Sequence[int], positions: Any, *tile: int) -> None:
        if isinstance(colors, int):
            colors, positions = (colors, positions), None
        if len(colors) < 2:
            raise IllegalArgumentException("needs >= 2 number of colors")
        if positions is not None and len(positions) != len(colors):
            raise IllegalArgumentException("color and position arrays must be of equal length")
        self._where, self._tile = where, tile
        self._colors = [to_argb(color) for color in colors]
        self._positions = list(positions or (index / (len(colors) - 1) for index in range(len(colors))))

    def _own_ink(self, alpha: float, color_filter: ColorFilter | None) -> Any:
        colors = [fade(color, alpha) for color in self._colors]
        filtered = colors if color_filter is None else list(map(color_filter._apply, colors))
        return (*self._where, filtered, self._positions, *self._tile)


class LinearGradient(_Gradient):
    """After the two points come either two colours, or a list of colours and a list of positions or None."""

    def __init__(
        self,
        x0: float,
        y0: float,
        x1: float,
        y1: float,
        colors: int | Sequence[int],
        positions: Any = None,
        tile: Shader.TileMode = Shader.TileMode.CLAMP,
    ) -> None:
        super().__init__((x0, y0, x1, y1), colors, positions, tile.value)


class RadialGradient(_Gradient):
    """Its colours are given as LinearGradient's are."""

    def __init__(
        self, x: float, y: float, radius: float, colors: int | Sequence[int], positions: Any, tile: Shader.TileMode
    ) -> None:
        if radius <= 0:
            raise IllegalArgumentException("ending radius must be > 0")
        if tile is not Shader.TileMode.CLAMP:
            not_modelled("A RadialGradient that repeats", "its last colour goes on")
        super().__init__((dl.RADIAL, x, y, radius), colors, positions)


class SweepGradient(_Gradient):
    """It starts at three o'clock. Its colours are given as LinearGradient's are."""

    def __init__(self, x: float, y: float, colors: int | Sequence[int], positions: Any) -> None:
        super().__init__((dl.SWEEP, x, y, 0), colors, positions)


class BitmapShader(Shader):
    """Fills with an image. MIRROR repeats as REPEAT does, and past a CLAMP nothing is drawn."""

    def __init__(self, bitmap: Bitmap, across: Shader.TileMode, down: Shader.TileMode) -> None:
        self._bitmap, self._repeats = bitmap, [mode is not Shader.TileMode.CLAMP for mode in (across, down)]

    def _own_ink(self, alpha: float, color_filter: ColorFilter | None) -> Any:
        box = (0, 0, self._bitmap.get_width(), self._bitmap.get_height())
        return (
            dl.IMAGE,
            self._bitmap._op(None, box, alpha, color_filter and color_filter._for_image()),
            *self._repeats,
        )


class ComposeShader(Shader):
    """The second shader blended onto the first. `mode` is a PorterDuff.Mode or a PorterDuffXfermode."""

    def __init__(self, below: Shader, above: Shader, mode: Any) -> None:
        self._shaders, self._mode = (below, above), PorterDuff.Mode[getattr(mode, "_mode", mode).name]

    def _own_ink(self, alpha: float, color_filter: ColorFilter | None) -> Any:
        return (dl.COMPOSED, *(each._ink(1, color_filter) for each in self._shaders), self._mode.value, alpha)
