"""A window's surface and its draw state, from the first relayout until it is on screen: WindowStateAnimator."""

from __future__ import annotations

from dataclasses import dataclass, field

from device.server.moves import Moves

NO_SURFACE = "NO_SURFACE"
DRAW_PENDING = "DRAW_PENDING"  # there is a surface, and the client has yet to draw in it
COMMIT_DRAW_PENDING = "COMMIT_DRAW_PENDING"  # the client has drawn, and no placement has run since
READY_TO_SHOW = "READY_TO_SHOW"  # it waits for its activity's other windows, or for the transition
HAS_DRAWN = "HAS_DRAWN"  # it shows whenever it is meant to be visible

AWAITING_SHOW = (COMMIT_DRAW_PENDING, READY_TO_SHOW)
_DRAWN = (*AWAITING_SHOW, HAS_DRAWN)
_WITH_SURFACE = (DRAW_PENDING, *_DRAWN)

DRAW_MOVES = Moves(
    "a draw state",
    {
        "createSurface": ((NO_SURFACE,), DRAW_PENDING),
        "finishDrawing": ((DRAW_PENDING,), COMMIT_DRAW_PENDING),
        "commitFinishDrawing": (AWAITING_SHOW, READY_TO_SHOW),
        "performShow": ((READY_TO_SHOW,), HAS_DRAWN),
        "resetDrawState": (_WITH_SURFACE, DRAW_PENDING),
        "destroySurface": (_WITH_SURFACE, NO_SURFACE),
    },
)


@dataclass(eq=False, repr=False, slots=True)
class WindowSurface:
    """The part of a window that lasts as long as its surface. Only these methods change it."""

    draw_state: str = field(default=NO_SURFACE, init=False)
    surface: int = field(default=0, init=False)  # a layer of SurfaceFlinger's, whose id is never used again
    backdrop: int = field(default=0, init=False)  # a child of that layer, which dims or blurs what is behind
    shown: bool = field(default=False, init=False)

    def _move(self, move: str) -> None:
        self.draw_state = DRAW_MOVES.after(move, self.draw_state)

    def is_drawn(self) -> bool:
        """Whether the surface holds a frame that can be shown."""
        return self.draw_state in _DRAWN

    def create_surface(self, layer: int) -> None:
        self._move("createSurface")
        self.surface = layer

    def add_backdrop(self, layer: int) -> None:
        self.backdrop = layer

    def finish_drawing(self) -> None:
        """A client also reports frames that nobody waits for. As on Android, those change nothing."""
        if self.draw_state == DRAW_PENDING:
            self._move("finishDrawing")

    def commit_finish_drawing(self, may_show: bool) -> None:
        """Each placement calls this for a window that has drawn, until `may_show` lets it through."""
        self._move("commitFinishDrawing")
        if may_show:
            self._move("performShow")

    def set_shown(self, shown: bool) -> None:
        self.shown = shown

    def reset_draw_state(self) -> None:
        """The surface stays, but counts as empty until the client has drawn again."""
        self._move("resetDrawState")

    def destroy_surface(self) -> None:
        self._move("destroySurface")
        self.surface = self.backdrop = 0
        self.shown = False
