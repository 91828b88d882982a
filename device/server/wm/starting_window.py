"""Starting windows: a splash screen or the task's last picture, shown until the app has drawn."""

from __future__ import annotations

from device.aidl.layout_params import VISIBLE
from device.aidl.layout_params import LayoutParams as LP
from device.aidl.window import StartingWindow
from device.graphics.app_icon import draw_app_icon
from device.graphics.canvas import Canvas
from device.server.wm.containers import APPLICATION_LAYER, ActivityToken, WindowOwner, WindowState
from device.server.wm.state import Root

_FLAGS = LP.FLAG_LAYOUT_IN_SCREEN | LP.FLAG_LAYOUT_INSET_DECOR | LP.FLAG_NOT_FOCUSABLE | LP.FLAG_NOT_TOUCHABLE
_ICON_DP = 108


def add_starting_window(root: Root, owner: WindowOwner, token: ActivityToken, request: StartingWindow) -> None:
    """Adds none if the activity already has something to show."""
    if token.starting_window is not None or any(window.is_drawn() for window in token.windows):
        return
    geometry, state = token.display.geometry, token.state
    snapshot = token.snapshot if request.allow_snapshot else None
    if snapshot is None and not request.allow_splash:
        return
    if snapshot is not None and snapshot.frame != geometry.bounds:
        snapshot = None  # the display has turned since, so a splash screen takes its place
    attrs = LP(
        type=LP.TYPE_APPLICATION_STARTING,
        flags=_FLAGS,
        token=token.binder,
        title=f"SnapshotStartingWindow for taskId={state.task}" if snapshot else f"Splash Screen {state.package}",
        package_name=state.package,
        fit_insets_types=0,
        layout_in_display_cutout_mode=LP.LAYOUT_IN_DISPLAY_CUTOUT_MODE_ALWAYS,
    )
    window = WindowState(root.new_id(), owner, None, attrs, VISIBLE, token, None, APPLICATION_LAYER, relaid_out=True)
    root.add_window(window)
    window.create_surface(root.composer.create_layer(attrs.title, 0, owner.pid))
    window.finish_drawing()  # its content reaches SurfaceFlinger before the transaction that shows it
    if snapshot and snapshot.key:
        window.snapshot_key = snapshot.key
        return
    _, _, width, height = geometry.bounds
    canvas = Canvas(width, height)
    canvas.draw_color(request.background_color)
    if snapshot is None:
        draw_app_icon(canvas, state.package, state.label, width / 2, height / 2, _ICON_DP * geometry.density / 320)
    root.composer.queue_buffer(window.surface, canvas.finish())
