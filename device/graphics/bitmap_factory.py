"""android.graphics.BitmapFactory."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from device.graphics.bitmap import Bitmap
from device.graphics.images import image_size
from device.java import io as java_io
from device.java.arrays import new_array, to_bytes


class BitmapFactory:
    """Makes bitmaps from image files. Each method returns None for what is not one."""

    class Options:
        """Those that change a bitmap's size are followed. The rest choose among ways to hold pixels."""

        in_just_decode_bounds = in_mutable = in_dither = in_purgeable = in_input_shareable = False
        in_prefer_quality_over_speed = False
        in_scaled = in_premultiplied = True
        in_sample_size = in_density = in_target_density = in_screen_density = out_width = out_height = 0
        in_preferred_config = Bitmap.Config.ARGB_8888
        in_bitmap = in_temp_storage = None
        out_mime_type: str | None = None

    @staticmethod
    def decode_resource(resources: Any, name: int | str, options: Options | None = None) -> Bitmap | None:
        """The image is scaled to the display's density."""
        image, scale = resources._load_image(name)
        return _decode(image, options, scale if options is None or options.in_scaled else 1)

    @staticmethod
    def decode_byte_array(
        data: Sequence[int], offset: int, length: int, options: Options | None = None
    ) -> Bitmap | None:
        return _decode(to_bytes(data[offset : offset + length]), options)

    @staticmethod
    def decode_stream(stream: Any, padding: Any = None, options: Options | None = None) -> Bitmap | None:
        data, buffer = b"", new_array("B", 1 << 16)
        while stream is not None and (count := stream.read(buffer, 0, len(buffer))) > 0:
            data += to_bytes(buffer[:count])
        return _decode(data, options)

    @staticmethod
    def decode_file(path: str | None, options: Options | None = None) -> Bitmap | None:
        is_there = path is not None and java_io.File(path).is_file()
        return BitmapFactory.decode_stream(java_io.FileInputStream(path) if is_there else None, None, options)


def _decode(data: bytes, options: BitmapFactory.Options | None, scale: float = 1) -> Bitmap | None:
    size, options = image_size(data), options or BitmapFactory.Options()
    if size is None:
        options.out_width = options.out_height = -1
        return None
    sampled = [max(1, side // max(1, options.in_sample_size)) for side in size]
    width, height = sampled if options.in_just_decode_bounds else (max(1, int(side * scale + 0.5)) for side in sampled)
    options.out_width, options.out_height = width, height
    options.out_mime_type = "image/" + {0x89: "png", 0xFF: "jpeg", ord("G"): "gif", ord("B"): "bmp"}.get(
        data[0], "webp"
    )
    if options.in_just_decode_bounds:
        return None
    bitmap = Bitmap(*size, data)
    if (width, height) == size and not options.in_mutable:
        return bitmap
    return Bitmap.create_scaled_bitmap(bitmap, width, height)
