"""`dumpsys SurfaceFlinger`."""

from __future__ import annotations

from collections import Counter

from device.aidl.surface import DisplayState
from device.server.dumping import java_bool
from device.server.surfaceflinger.layers import Placed

_RULE = "-" * 159
_HEADING = (
    "           Z |  Window Type |  Comp Type |  Transform |   Disp Frame (LTRB) |          Source Crop (LTRB) |"
    "     Frame Rate (Explicit) (Seamlessness) [Focused]"
)


def _unique_names(layers: list[Placed]) -> dict[int, str]:
    seen: Counter[str] = Counter()
    names = {}
    for layer in sorted((placed.layer for placed in layers), key=lambda layer: layer.id):
        names[layer.id] = f"{layer.name}#{seen[layer.name]}"
        seen[layer.name] += 1
    return names


def _describe(placed: Placed, names: dict[int, str]) -> list[str]:
    layer, (left, top, right, bottom) = placed.layer, placed.frame
    kind = "BufferStateLayer" if layer.buffer is not None or not layer.has_content() else "EffectLayer"
    return [
        f"+ {kind} ({names[layer.id]})",
        f"      layerStack={layer.state.display:4}, z={layer.state.z:9}, pos=({left},{top}), "
        f"size=({right - left:4},{bottom - top:4}), isOpaque={int(layer.state.opaque)}, "
        f"isSecure={java_bool(placed.secure)}, alpha={placed.alpha:.3f}, "
        f"backgroundBlurRadius={layer.state.blur_radius}, flags={int(not layer.state.shown):#010x}",
        f"      parent={names[layer.parent.id] if layer.parent else 'none'}",
        f"      queued-frames={len(layer.queue)}",
    ]


def _composition_row(placed: Placed, names: dict[int, str]) -> list[str]:
    left, top, right, bottom = placed.frame
    state = placed.layer.state
    kind = "DEVICE" if state.color is None else "SOLID_COLOR"
    return [
        f" {names[placed.layer.id]}",
        f"  rel {state.z:6} | {state.window_type:12} | {kind:>10} | {0:10} | {left:4} {top:4} {right:4} {bottom:4} | "
        f"{0:6.1f} {0:6.1f} {right - left:6.1f} {bottom - top:6.1f} | {'[ ]':>48}",
        _RULE,
    ]


def dump_layers(
    args: list[str], layers: list[Placed], displays: list[DisplayState], period_us: int, dropped: int
) -> str:
    names = _unique_names(layers)
    if "--list" in args:
        return "".join(f"{names[placed.layer.id]}\n" for placed in layers)
    lines = [f"VSYNC period: {period_us * 1000:9} ns", f"Dropped buffers: {dropped}", ""]
    lines.append(f"Visible layers (count = {len(layers)})")
    for placed in layers:
        lines += _describe(placed, names)
    lines.append(f"Displays ({len(displays)} entries)")
    for display in displays:
        lines.append(
            f"+ DisplayDevice{{{display.id}}} width={display.width}, height={display.height}, "
            f"powerMode={'On' if display.on else 'Off'}, isSecure={java_bool(display.secure)}"
        )
    for display in displays:
        lines += ["", f"Display {display.id} HWC layers:", _RULE, " Layer name", _HEADING, _RULE]
        for placed in layers:
            if placed.layer.is_visible() and (placed.layer.parent or placed.layer).state.display == display.id:
                lines += _composition_row(placed, names)
    return "\n".join([*lines, ""])
