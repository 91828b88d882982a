"""The lifecycle states of an activity, as the activity manager sees them, and the moves between them.

Lifecycle makes every move. PAUSING, STOPPING and DESTROYING wait for the app's report, or for a timeout.
"""

from __future__ import annotations

from device.server.moves import Moves

INITIALIZING, STARTED, RESUMED, PAUSING, PAUSED = "INITIALIZING", "STARTED", "RESUMED", "PAUSING", "PAUSED"
STOPPING, STOPPED, DESTROYING, DESTROYED = "STOPPING", "STOPPED", "DESTROYING", "DESTROYED"

DORMANT = (STOPPED, DESTROYED)  # it needs no surfaces, and does not keep its process out of the cache
_NO_INSTANCE = (INITIALIZING, DESTROYED)
_BEHIND = (STARTED, PAUSED, STOPPING, STOPPED)
_ANY = (*_NO_INSTANCE, *_BEHIND, RESUMED, PAUSING, DESTROYING)

ACTIVITY_MOVES = Moves(
    "an activity state",
    {
        "launchResumed": (_NO_INSTANCE, RESUMED),
        "launchPaused": (_NO_INSTANCE, PAUSED),
        "resume": (_BEHIND, RESUMED),
        "startPausing": ((RESUMED,), PAUSING),
        "completePause": ((PAUSING,), PAUSED),
        "makeActive": ((STOPPING, STOPPED), STARTED),
        "relaunchPaused": ((STARTED, PAUSED), PAUSED),
        "stop": ((STARTED, PAUSED), STOPPING),
        "activityStopped": ((STOPPING,), STOPPED),
        "destroy": (_BEHIND, DESTROYING),
        # The instance is gone, which its process's death can bring about at any time.
        "cleanUp": (_ANY, DESTROYED),
        "reset": (_ANY, INITIALIZING),  # the same, with no launch counted and no saved state to come back with
    },
)
