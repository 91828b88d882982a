"""android.util.DisplayMetrics."""


class DisplayMetrics:
    """A display's size in pixels, and its density."""

    DENSITY_LOW = 120
    DENSITY_MEDIUM = DENSITY_DEFAULT = 160
    DENSITY_HIGH = 240
    DENSITY_XHIGH = 320
    DENSITY_XXHIGH = 480
    DENSITY_XXXHIGH = 640

    def __init__(self, width_pixels: int = 0, height_pixels: int = 0, density_dpi: int = 160) -> None:
        self.set(width_pixels, height_pixels, density_dpi)

    def set(self, width_pixels: int, height_pixels: int, density_dpi: int) -> None:
        self.width_pixels = width_pixels
        self.height_pixels = height_pixels
        self.density_dpi = density_dpi
        self.density = self.scaled_density = density_dpi / 160
        self.xdpi = self.ydpi = float(density_dpi)

    def set_to(self, other: "DisplayMetrics") -> None:
        self.set(other.width_pixels, other.height_pixels, other.density_dpi)

    def __repr__(self) -> str:
        return (
            f"DisplayMetrics{{density={self.density}, width={self.width_pixels}, height={self.height_pixels}, "
            f"scaledDensity={self.scaled_density}, xdpi={self.xdpi}, ydpi={self.ydpi}}}"
        )
