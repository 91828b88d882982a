"""android.media, as far as it plays and records nothing."""

from device.graphics.bitmap import Bitmap

__all__ = ["ThumbnailUtils"]


class ThumbnailUtils:
    """Thumbnails of bitmaps."""

    @staticmethod
    def extract_thumbnail(source: Bitmap | None, width: int, height: int, options: int = 0) -> Bitmap | None:
        """The middle of `source`, scaled to fill that size."""
        if source is None:
            return None
        across, down = source.get_width(), source.get_height()
        scale = max(width / across, height / down)
        left, top = (across - width / scale) / 2, (down - height / scale) / 2
        return Bitmap(width, height, [source._op((left, top, across - left, down - top), (0, 0, width, height))])
