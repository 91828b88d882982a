"""Porter and Duff's ways of blending one image onto another."""

from PIL import Image, ImageChops

from device.graphics.color_filter import PorterDuff

SRC_OVER = PorterDuff.Mode.SRC_OVER.value

# How much of the source and of the destination is kept: none, all, or where the other one is ("in") or is not ("out").
_SHARES = {
    "CLEAR": "none none", "SRC": "all none", "DST": "none all", "DST_OVER": "out all", "SRC_IN": "in none",
    "DST_IN": "none in", "SRC_OUT": "out none", "DST_OUT": "none out", "SRC_ATOP": "in out", "DST_ATOP": "out in",
    "XOR": "out out", "ADD": "all all",
}  # fmt: skip
# These are exact where both images are opaque, and MULTIPLY and SCREEN everywhere.
_MIXES = {
    "MULTIPLY": ImageChops.multiply, "SCREEN": ImageChops.screen, "DARKEN": ImageChops.darker,
    "LIGHTEN": ImageChops.lighter, "OVERLAY": ImageChops.overlay,
}  # fmt: skip


def _kept(image: Image.Image, share: str, other: Image.Image) -> Image.Image:
    if share in ("none", "all"):
        return image if share == "all" else Image.new(image.mode, image.size)
    alpha = other.split()[3]
    return ImageChops.multiply(
        image, Image.merge(image.mode, [alpha if share == "in" else ImageChops.invert(alpha)] * 4)
    )


def blend(target: Image.Image, tile: Image.Image, at: tuple[int, int], mode: int, coverage: Image.Image | None) -> None:
    """Changes `target` under the tile, as far as `coverage` says."""
    name = PorterDuff.Mode(mode).name
    source, below = tile.convert("RGBa"), target.crop((*at, at[0] + tile.width, at[1] + tile.height)).convert("RGBa")
    if name in _MIXES:
        mixed = _MIXES[name](below, source)
    else:
        of_source, of_below = _SHARES[name].split()
        mixed = ImageChops.add(_kept(source, of_source, below), _kept(below, of_below, source))
    below.paste(mixed, None, coverage)
    target.paste(below.convert("RGBA"), at)
