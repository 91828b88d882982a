"""A display's size, bars and cutout in each rotation, and the Configuration that follows from them."""

from __future__ import annotations

from dataclasses import dataclass, field

from device.aidl.activity import SCREEN_ORIENTATIONS as _ASKED
from device.aidl.config import DisplayConfig
from device.aidl.packages import Configuration
from device.aidl.scene import Box
from device.aidl.window import NO_INSETS
from device.graphics.placing import Gravity
from device.server.wm.layout import largest


@dataclass
class Geometry:
    """Change it only through its methods, which keep the derived fields right."""

    physical: DisplayConfig
    forced_size: tuple[int, int] | None = None
    forced_density: int | None = None
    rotation: int = 0
    locale: str = "en-US"
    night: bool = False
    # Derived from the fields above
    bounds: Box = NO_INSETS
    cutout: Box = NO_INSETS
    app_size: tuple[int, int] = (0, 0)
    configuration: Configuration = field(default_factory=Configuration)

    def __post_init__(self) -> None:
        self._derive()

    def turn(self, rotation: int) -> None:
        self.rotation = rotation
        self._derive()

    def force_size(self, size: tuple[int, int] | None) -> None:
        """As `wm size` does. None gives the display its real size back."""
        self.forced_size = size
        self._derive()

    def force_density(self, density: int | None) -> None:
        """As `wm density` does. None gives the display its real density back."""
        self.forced_density = density
        self._derive()

    @property
    def density(self) -> int:
        return self.forced_density or self.physical.density

    def size(self, rotation: int) -> tuple[int, int]:
        width, height = self.forced_size or (self.physical.width, self.physical.height)
        return (height, width) if rotation % 2 else (width, height)

    def bars(self, rotation: int) -> tuple[int, int, int]:
        """The status bar's height, the navigation bar's thickness, and the edge that it is on."""
        status = max(int(self.physical.status_bar_dp * self.density / 160 + 0.5), self._cutout(rotation)[1])
        navigation = int(self.physical.navigation_bar_dp * self.density / 160 + 0.5)
        width, height = self.size(rotation)
        # In landscape a phone's buttons stay on its short edge, now a side. A tablet keeps them at the bottom.
        moves = self.physical.navigation == "buttons" and width > height and height * 160 // self.density < 600
        return status, navigation, (Gravity.LEFT if rotation == 3 else Gravity.RIGHT) if moves else Gravity.BOTTOM

    def _cutout(self, rotation: int) -> Box:
        depth = self.physical.cutout_px
        return ((0, depth, 0, 0), (depth, 0, 0, 0), (0, 0, 0, depth), (0, 0, depth, 0))[rotation]

    def _room(self, rotation: int, below_status_bar: bool) -> tuple[int, int]:
        """The size that the navigation bar and the cutout leave for apps."""
        status, size, edge = self.bars(rotation)
        navigation = {Gravity.LEFT: (size, 0, 0, 0), Gravity.RIGHT: (0, 0, size, 0)}.get(edge, (0, 0, 0, size))
        left, top, right, bottom = largest(navigation, self._cutout(rotation), (0, status * below_status_bar, 0, 0))
        width, height = self.size(rotation)
        return max(1, width - left - right), max(1, height - top - bottom)

    def _derive(self) -> None:
        self.bounds = (0, 0, *self.size(self.rotation))
        self.cutout = self._cutout(self.rotation)
        self.app_size = self._room(self.rotation, below_status_bar=True)
        width_dp, height_dp = (side * 160 // self.density for side in self.app_size)
        smallest = min(self._room(rotation, below_status_bar=True)[0] for rotation in (0, 1)) * 160 // self.density
        landscape = self.bounds[2] > self.bounds[3]
        self.configuration = Configuration(
            Configuration.ORIENTATION_LANDSCAPE if landscape else Configuration.ORIENTATION_PORTRAIT,
            self.density,
            width_dp,
            height_dp,
            smallest,
            *self._room(self.rotation, below_status_bar=False),
            self.rotation,
            self.locale,
            self.night,
            *self.bars(self.rotation)[:2],
        )

    def rotation_for(self, orientation: int, wanted: int) -> int:
        """The rotation that an ActivityInfo.SCREEN_ORIENTATION_* gives, when the user wants `wanted`."""
        if orientation == _ASKED["unspecified"]:
            return wanted
        if orientation == _ASKED["locked"]:
            return self.rotation
        width, height = self.size(0)
        portrait, landscape = ((0, 2), (1, 3)) if width <= height else ((3, 1), (0, 2))
        allowed = {
            _ASKED["nosensor"]: (0,),
            _ASKED["portrait"]: portrait[:1],
            _ASKED["reversePortrait"]: portrait[1:],
            _ASKED["sensorPortrait"]: portrait,
            _ASKED["userPortrait"]: portrait,
            _ASKED["landscape"]: landscape[:1],
            _ASKED["reverseLandscape"]: landscape[1:],
            _ASKED["sensorLandscape"]: landscape,
            _ASKED["userLandscape"]: landscape,
        }.get(orientation, (0, 1, 2, 3))
        return next(rotation for rotation in (wanted, self.rotation, allowed[0]) if rotation in allowed)
