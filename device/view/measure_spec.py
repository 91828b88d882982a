"""View.MeasureSpec: a mode and a size packed in one integer, with Java's values."""

UNSPECIFIED = 0
EXACTLY = 1 << 30
AT_MOST = -1 << 31
SIZE_MASK = (1 << 30) - 1
MODE_MASK = ~SIZE_MASK

MATCH_PARENT = -1
WRAP_CONTENT = -2
TOO_SMALL = 0x01000000
MEASURED_SIZE_MASK = 0x00FFFFFF


def exactly(size: int) -> int:
    return max(0, size) | EXACTLY


def child_spec(spec: int, used: int, dimension: int) -> int:
    """ViewGroup.getChildMeasureSpec: what a child that asks for `dimension` gets, once `used` is taken."""
    if dimension >= 0:
        return int(dimension) | EXACTLY
    mode = spec & MODE_MASK
    if mode == EXACTLY and dimension != MATCH_PARENT:
        mode = AT_MOST
    return max(0, (spec & SIZE_MASK) - int(used)) | mode


def resolve(size: int, spec: int, child_state: int = 0) -> int:
    """View.resolveSizeAndState: the size allowed, with the TOO_SMALL bit if a limit cut it."""
    mode, limit = spec & MODE_MASK, spec & SIZE_MASK
    if mode == EXACTLY:
        size = limit
    elif mode == AT_MOST and size > limit:
        size = limit | TOO_SMALL
    return int(size) | child_state & TOO_SMALL


def half(length: int) -> int:
    """Java's division, which rounds toward zero. It shows when a centred child is larger than its parent."""
    return int(length / 2)


class MeasureSpec:
    """Packs a size and a mode into the one integer that a parent gives to measure()."""

    UNSPECIFIED = UNSPECIFIED
    EXACTLY = EXACTLY
    AT_MOST = AT_MOST

    @staticmethod
    def make_measure_spec(size: int, mode: int) -> int:
        return int(size) & SIZE_MASK | (AT_MOST if mode == 1 << 31 else mode)

    @staticmethod
    def get_mode(spec: int) -> int:
        return spec & MODE_MASK

    @staticmethod
    def get_size(spec: int) -> int:
        return spec & SIZE_MASK

    @staticmethod
    def to_string(spec: int) -> str:
        mode = {EXACTLY: "EXACTLY", AT_MOST: "AT_MOST"}.get(spec & MODE_MASK, "UNSPECIFIED")
        return f"MeasureSpec: {mode} {spec & SIZE_MASK}"
