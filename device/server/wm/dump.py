"""The window manager's state, as data and as `dumpsys window`."""

from __future__ import annotations

from device.aidl.layout_params import FORMAT_OPAQUE, SOFT_INPUT_WORDS
from device.aidl.layout_params import LayoutParams as LP
from device.aidl.window import WindowInfo, WindowSnapshot
from device.server.dumping import flag_names, java_bool, short_box, type_name
from device.server.wm.containers import ActivityToken, DisplayContent, WindowState
from device.server.wm.placement import Placer
from device.server.wm.state import Root

_CUTOUT_MODES = {1: "shortEdges", 2: "never", 3: "always"}


def _all_windows(root: Root) -> list[WindowState]:
    return [w for d in root.displays.values() for w in d.with_ime_at_target(d.tree_order(everything=True))]


def list_windows(root: Root, visible_only: bool) -> list[WindowInfo]:
    windows = [w for d in root.displays.values() for w in d.windows if w.shown] if visible_only else _all_windows(root)
    return [
        WindowInfo(
            id=window.id,
            name=repr(window),
            title=window.title,
            package=window.attrs.package_name,
            pid=window.session.pid,
            type=window.attrs.type,
            flags=window.attrs.flags,
            frame=window.frames.frame,
            visible=window.shown,
            focused=window is root.focus,
            base_layer=window.base_layer,
            sub_layer=window.sub_layer,
            display=window.token.display.id,
            token=window.token.name,
            parent=window.parent.id if window.parent else 0,
            draw_state=window.draw_state,
            alpha=window.attrs.alpha,
            surface=window.surface,
            client=window.client,
        )
        for window in windows
    ]


def snapshot(placer: Placer) -> WindowSnapshot:
    root = placer.root
    activities = [token for token in root.display.tokens.values() if isinstance(token, ActivityToken)]
    system = [token for display in root.displays.values() for token in display.system_tokens]
    layers = [layer for window in root.windows.values() for layer in (window.surface, window.backdrop)]
    return WindowSnapshot(
        windows=list_windows(root, visible_only=False),
        activities=[token.name for token in activities],
        focused_application=root.focused_app.name if root.focused_app else "",
        session_pids=[session.pid for session in root.sessions],
        surface_session_pids=[session.pid for session in root.sessions if session.windows],
        empty_implicit_tokens=sum(not token.explicit and not token.windows for token in system),
        layers=[layer for layer in (*layers, placer.surfaces.flash_layer) if layer],
        snapshots=sum(bool(token.snapshot and token.snapshot.key) for token in activities),
    )


def _gravity(gravity: int) -> str:
    if gravity & 0x77 == 0x77:
        return "FILL"
    if gravity & 0x77 == 0x11:
        return "CENTER"
    vertical = {0x30: "TOP", 0x50: "BOTTOM", 0x10: "CENTER_VERTICAL", 0x70: "FILL_VERTICAL"}.get(gravity & 0x70)
    sides = {3: "START", 5: "END"} if gravity & 0x800000 else {3: "LEFT", 5: "RIGHT"}
    horizontal = (sides | {1: "CENTER_HORIZONTAL", 7: "FILL_HORIZONTAL"}).get(gravity & 7)
    return " ".join(name for name in (vertical, horizontal) if name)


def _attrs(attrs: LP) -> str:
    def size(value: int) -> str:
        return {-1: "fill", -2: "wrap"}.get(value, str(value))

    modes = [attrs.soft_input_mode & mask for mask in (LP.SOFT_INPUT_MASK_STATE, LP.SOFT_INPUT_MASK_ADJUST)]
    words = [word for word, value in SOFT_INPUT_WORDS.items() if value and value in modes]
    soft_input = " ".join(word.lower().replace("state", "state=").replace("adjust", "adjust=") for word in words)
    cutout = _CUTOUT_MODES.get(attrs.layout_in_display_cutout_mode)
    parts = [
        f"({attrs.x},{attrs.y})({size(attrs.width)}x{size(attrs.height)})",
        f"gr={_gravity(attrs.gravity)}" if attrs.gravity else "",
        f"sim={{{soft_input}}}" if soft_input else "",
        f"layoutInDisplayCutoutMode={cutout}" if cutout else "",
        f"ty={type_name(attrs.type)}",
        "" if attrs.format == FORMAT_OPAQUE else "fmt=TRANSLUCENT",
        f"alpha={attrs.alpha}" if attrs.alpha != 1 else "",
    ]
    return f"{{{' '.join(part for part in parts if part)}\n      fl={' '.join(flag_names(attrs.flags))}}}"


def _window(index: int, window: WindowState) -> list[str]:
    frames, activity = window.frames, window.activity
    lines = [
        f"  Window #{index} {window}:",
        f"    mDisplayId={window.token.display.id} rootTaskId={activity.state.task if activity else 1} "
        f"mSession={window.session} mClient={window.client or 'null'}",
        f"    mOwnerUid={window.session.uid} showForAllUsers=false package={window.attrs.package_name} "
        f"appop={window.app_op or 'NONE'}",
        f"    mAttrs={_attrs(window.attrs)}",
        f"    Requested w={window.requested[0]} h={window.requested[1]} mLayoutSeq={window.sequence}",
    ]
    if window.parent is not None:
        lines.append(f"    mParentWindow={window.parent} mLayoutAttached=true")
    lines.append(f"    mBaseLayer={window.base_layer} mSubLayer={window.sub_layer}    mToken={window.token.name}")
    if activity is not None:
        lines.append(f"    mActivityRecord={activity.name}")
    lines += [
        f"    mViewVisibility={window.view_visibility:#x} mHaveFrame=true mObscured=false",
        f"    mHasSurface={java_bool(window.surface)} isReadyForDisplay()={java_bool(window.shown)} "
        "mWindowRemovalAllowed=false",
        f"    Frames: containing={short_box(frames.parent)} parent={short_box(frames.parent)} "
        f"display={short_box(frames.display)}",
        f"    mFrame={short_box(frames.frame)} last={short_box(frames.frame)}",
        f"    WindowStateAnimator{{{window.hash} {window.title}}}:",
    ]
    if window.surface:
        lines.append(f"      Surface: shown={java_bool(window.shown)} layer=0 alpha={window.attrs.alpha}")
    return [
        *lines,
        f"      mDrawState={window.draw_state}       mLastHidden={java_bool(not window.shown)}",
        f"    isOnScreen={java_bool(window.shown)}",
        f"    isVisible={java_bool(window.shown)}",
    ]


def _focus(root: Root) -> list[str]:
    return [
        f"  mCurrentFocus={root.focus or 'null'}",
        f"  mFocusedApp={root.focused_app.name if root.focused_app else 'null'}",
    ]


def _windows(placer: Placer) -> list[str]:
    root, display = placer.root, placer.root.display
    lines = [line for index, window in enumerate(_all_windows(root)) for line in _window(index, window)]
    return [
        *lines,
        "",
        *_focus(root),
        f"  mInputMethodTarget in display# 0 {display.ime_target or 'null'}",
        f"  mWallpaperTarget={display.wallpaper_target or 'null'}",
        f"  mDisplayFrozen={java_bool(placer.freeze.frozen)} mRotation={display.geometry.rotation}",
        f"  Animation settings: disabled=false window=1.0 transition={root.animation_scale} "
        f"animator={root.animator_scale}",
    ]


def _display(placer: Placer, display: DisplayContent) -> list[str]:
    geometry, physical = display.geometry, display.geometry.physical
    (width, height), configuration = geometry.size(0), geometry.configuration
    overridden = geometry.forced_size or geometry.forced_density
    base = f" base={width}x{height} {geometry.density}dpi" if overridden else ""
    lines = [
        f"  Display: mDisplayId={display.id} rootTasks={len({token.state.task for token in display.active})}",
        f"    init={physical.width}x{physical.height} {physical.density}dpi{base} "
        f"cur={geometry.bounds[2]}x{geometry.bounds[3]} app={configuration.width_pixels}x{configuration.height_pixels}",
    ]
    if display is placer.root.display:
        rotation = placer.rotation
        lines += [
            *_focus(placer.root),
            "  DisplayRotation",
            f"    mCurrentAppOrientation={rotation.orientation} mRotation={geometry.rotation} "
            f"mCurrentRotation=ROTATION_{geometry.rotation * 90}",
            f"    mUserRotationMode=USER_ROTATION_{'FREE' if rotation.follows_sensor else 'LOCKED'} "
            f"mUserRotation=ROTATION_{rotation.user_rotation * 90}",
        ]
    return lines


def _displays(placer: Placer) -> list[str]:
    return [line for display in placer.root.displays.values() for line in _display(placer, display)]


def _tokens(placer: Placer) -> list[str]:
    lines = ["  All tokens:"]
    for display in placer.root.displays.values():
        lines.append(f"  Display #{display.id}")
        for token in display.tokens.values():
            lines += [f"  {token.name}:", f"    windows={token.windows}", f"    windowType={token.type}"]
    return lines


def _policy(placer: Placer) -> list[str]:
    policy, awake = placer.policy, java_bool(placer.root.awake)
    return [
        f"    mAwake={awake} mScreenOnEarly={awake} mScreenOnFully={awake}",
        "    KeyguardServiceDelegate",
        f"      showing={java_bool(policy.locked)}",
        f"      occluded={java_bool(policy.occluded)}",
    ]


def _sessions(placer: Placer) -> list[str]:
    return [
        f"  Session {session}:\n    mNumWindow={len(session.windows)} mClientDead=false "
        f"mSurfaceSession=android.view.SurfaceSession@{session.hash_code():x}"
        for session in placer.root.sessions
        if session.windows
    ]


_SECTIONS = {
    "policy": ("POLICY STATE", _policy),
    "sessions": ("SESSIONS", _sessions),
    "displays": ("DISPLAY CONTENTS", _displays),
    "tokens": ("TOKENS", _tokens),
    "windows": ("WINDOWS", _windows),
}


def dump_window_manager(placer: Placer, args: list[str]) -> str:
    wanted = next((arg for arg in args if not arg.startswith("-")), "")
    names = [name for name in _SECTIONS if wanted in ("", "all", name, name[0])]
    if not names:
        return f"Bad window command, or no windows match: {wanted}\nUse -h for help.\n"
    parts = [
        "\n".join([f"WINDOW MANAGER {_SECTIONS[name][0]} (dumpsys window {name})", *_SECTIONS[name][1](placer), ""])
        for name in names
    ]
    return "\n".join(parts)
