"""android.graphics.PixelFormat."""


class PixelFormat:
    """The constants for the format of a window or a surface."""

    UNKNOWN = 0
    TRANSLUCENT = -3
    TRANSPARENT = -2
    OPAQUE = -1
    RGBA_8888 = 1
    RGBX_8888 = 2
    RGB_888 = 3
    RGB_565 = 4
    RGBA_F16 = 0x16
    RGBA_1010102 = 0x2B

    @staticmethod
    def format_has_alpha(format: int) -> bool:
        return format in (-3, -2, 1, 0x16, 0x2B)
