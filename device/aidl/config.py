"""A device's configuration: the schema of configs/devices/*.yaml."""

from typing import Annotated, Literal

from msgspec import Meta, Struct, field

Pixels = Annotated[int, Meta(ge=200, le=8192)]
Micros = Annotated[int, Meta(ge=1, le=1_000_000)]
LANGUAGE_TAG = r"^[a-z]{2,3}(-[A-Z][a-z]{3})?(-([A-Z]{2}|[0-9]{3}))?$"
BarSize = Annotated[int, Meta(ge=0, le=100)]


class DisplayConfig(Struct, forbid_unknown_fields=True):
    """The built-in display and its bars."""

    width: Pixels = 1080
    height: Pixels = 2340
    density: Annotated[int, Meta(ge=72, le=1000)] = 440
    refresh_rate: Annotated[int, Meta(ge=1, le=240)] = 60
    status_bar_dp: BarSize = 24
    navigation_bar_dp: BarSize = 48
    navigation: Literal["buttons", "gestures"] = "buttons"  # in landscape, buttons move to the side
    cutout_px: Annotated[int, Meta(ge=0, le=400)] = 0  # depth of a cutout in the natural top edge


class Latency(Struct, forbid_unknown_fields=True):
    """What things cost on `sim`. These are modelled, not measured."""

    binder_us: Micros = 100
    wake_us: Micros = 50
    fork_us: Micros = 20_000
    bind_application_us: Micros = 30_000
    create_activity_us: Micros = 15_000
    pushback_us: Micros = 10_000  # lost by a process each time its flood of one-way calls is held back
    serve_us: Annotated[int, Meta(ge=0, le=1_000_000)] = 0  # a service's time for each message; at 0 nothing queues


class DeviceConfig(Struct, forbid_unknown_fields=True):
    """A device's settings, as in configs/devices/."""

    version: Literal[1] = 1
    api_level: Annotated[int, Meta(ge=17, le=36)] = 31
    display: DisplayConfig = field(default_factory=DisplayConfig)
    latency: Latency = field(default_factory=Latency)
    max_cached_processes: Annotated[int, Meta(ge=0)] = 32
    timeout_multiplier: Annotated[float, Meta(gt=0, le=1000)] = 1.0
    animation_scale: Annotated[float, Meta(ge=0, le=10)] = 1.0
    screen_off_timeout_ms: Annotated[int, Meta(ge=1000)] = 2**31 - 1
    keyguard: bool = True  # whether the screen locks when it turns off
    locale: Annotated[str, Meta(pattern=LANGUAGE_TAG)] = "en-US"
    night: bool = False  # the system's dark theme
