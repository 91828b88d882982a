"""`dumpsys input`."""

from __future__ import annotations

from device.aidl.input import InputWindow
from device.os.runtime import current
from device.server.dumping import flag_names, java_bool, short_box, type_name
from device.server.input.dispatcher import Dispatcher

_OCCLUSION_MODES = {"trusted": "BLOCK_UNTRUSTED", "block": "BLOCK_UNTRUSTED", "opacity": "USE_OPACITY"}


def _window(index: int, window: InputWindow, timeout_ms: int) -> str:
    return (
        f"      {index}: name='{window.name}', id={window.id}, displayId={window.display}, "
        f"paused={java_bool(window.paused)}, focusable={java_bool(window.focusable)}, "
        f"hasWallpaper={java_bool(window.has_wallpaper)}, visible={java_bool(window.visible)}, "
        f"alpha={window.alpha:.2f}, flags={' | '.join(flag_names(window.flags)) or '0x0'}, "
        f"type={type_name(window.type)}, frame={short_box(window.frame)}, globalScale=1.000000, "
        f"applicationInfo.name={window.application}, touchableRegion={short_box(window.touchable_region)}, "
        f"ownerPid={window.pid}, ownerUid={window.uid}, dispatchingTimeout={timeout_ms}ms, "
        f"trustedOverlay={java_bool(window.occlusion == 'trusted')}, "
        f"touchOcclusionMode={_OCCLUSION_MODES[window.occlusion]}"
    )


def _section(title: str, rows: list[str], empty: str = "<none>") -> list[str]:
    return [f"  {title}:", *rows] if rows else [f"  {title}: {empty}"]


def dump_dispatcher(dispatcher: Dispatcher) -> str:
    state, windows, timeout = dispatcher.state, dispatcher.windows, dispatcher.timeout_ms
    focused, requested = windows.get(dispatcher.focused), windows.get(state.focus_request)
    application = f"    displayId=0, name='{state.focused_application}', dispatchingTimeout={timeout}ms"
    touched = [
        f"    {display}: name='{target.window.name}', pointerIds={target.pointers}"
        for display, touch in dispatcher.touches.items()
        for target in touch.targets.values()
    ]
    lines = [
        "INPUT MANAGER (dumpsys input)",
        "",
        "Input Dispatcher State:",
        f"  DispatchEnabled: {java_bool(dispatcher.enabled)}",
        f"  DispatchFrozen: {java_bool(state.frozen)}",
        "  InputFilterEnabled: false",
        "  FocusedDisplayId: 0",
        *_section("FocusedApplications", [application] if state.focused_application else []),
        *_section("FocusedWindows", [f"    displayId=0, name='{focused.name}'"] if focused else []),
        *_section(
            "FocusRequests",
            [f"    displayId=0, name='{requested.name}' result='{dispatcher.focus_result}'"] if requested else [],
        ),
        *_section("TouchStates", touched, "<no displays touched>"),
    ]
    for display in dict.fromkeys(window.display for window in state.windows):
        lines += [f"  Display: {display}", "    Windows:"]
        lines += [_window(i, w, timeout) for i, w in enumerate(w for w in state.windows if w.display == display)]
    lines.append(
        f"  InboundQueue: length={len(dispatcher.inbound)}" if dispatcher.inbound else "  InboundQueue: <empty>"
    )
    rows = []
    now = current().process.now
    for connection in dispatcher.connections.values():
        rows.append(
            f"    {connection.window}: channelName='{connection.name}', windowName='{connection.name}', "
            f"status=NORMAL, monitor=false, responsive={java_bool(connection.responsive)}"
        )
        rows.append(
            f"      WaitQueue: length={len(connection.waiting)}" if connection.waiting else "      WaitQueue: <empty>"
        )
        rows += [f"        {what}, wait={(now - sent) // 1000}ms" for sent, what in connection.waiting.values()]
    return "\n".join([*lines, *_section("Connections", rows), ""])
