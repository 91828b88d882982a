"""Each piece of the services' state has one owner, and the state machines refuse what their tables do not allow."""

import ast
from collections import defaultdict
from pathlib import Path

import pytest

from device.server.am.activity_state import ACTIVITY_MOVES
from device.server.moves import IllegalMove
from device.server.wm.draw_state import WindowSurface
from droidsim import Device
from tests.model.puppet import Puppet, window

SERVER = Path(__file__).parents[2] / "device" / "server"
# Fields of different classes that have the same name, with the owner of each.
NAMESAKES = {
    "am": {
        "app": {"lifecycle", "services"},  # of an ActivityRecord and of a ServiceRecord
        "timeout": {"lifecycle", "services"},  # the same
        "configuration": {"outbox", "processes"},  # of an ActivityRecord and of a ProcessRecord
        "focused": {"lifecycle", "outbox"},  # Lifecycle's, and its copy in the ActivityChanges
    },
    "wm": {},
    "input": {},
    "surfaceflinger": {},
}


def assigned_fields(node):
    """The public fields that are assigned under `node`, other than by a constructor."""
    if isinstance(node, ast.FunctionDef) and node.name in ("__init__", "__post_init__"):
        return
    if isinstance(node, ast.Attribute) and isinstance(node.ctx, ast.Store) and not node.attr.startswith("_"):
        yield node.attr
    for child in ast.iter_child_nodes(node):
        yield from assigned_fields(child)


@pytest.mark.parametrize("service", NAMESAKES)
def test_each_field_is_assigned_in_one_file(service):
    writers = defaultdict(set)
    for file in (SERVER / service).glob("*.py"):
        for name in assigned_fields(ast.parse(file.read_bytes())):
            writers[name].add(file.stem)
    assert writers
    assert {name: files for name, files in writers.items() if len(files) > 1} == NAMESAKES[service]


def test_a_window_goes_through_androids_draw_states():
    surface = WindowSurface()
    states = [surface.draw_state]
    for move in (
        lambda: surface.create_surface(7),
        surface.finish_drawing,
        lambda: surface.commit_finish_drawing(may_show=False),
        lambda: surface.commit_finish_drawing(may_show=True),
        surface.finish_drawing,  # of a later frame
        surface.reset_draw_state,
        surface.destroy_surface,
    ):
        move()
        states.append(surface.draw_state)
    assert " ".join(states) == (
        "NO_SURFACE DRAW_PENDING COMMIT_DRAW_PENDING READY_TO_SHOW HAS_DRAWN HAS_DRAWN DRAW_PENDING NO_SURFACE"
    )


def test_an_illegal_move_is_refused_and_changes_nothing():
    surface = WindowSurface()
    surface.create_surface(7)
    with pytest.raises(IllegalMove, match="createSurface needs a draw state of NO_SURFACE, not DRAW_PENDING"):
        surface.create_surface(8)
    with pytest.raises(IllegalMove, match="of COMMIT_DRAW_PENDING or READY_TO_SHOW, not DRAW_PENDING"):
        surface.commit_finish_drawing(may_show=True)
    assert (surface.surface, surface.draw_state) == (7, "DRAW_PENDING")


def test_a_window_is_not_shown_until_its_client_reports_that_it_has_drawn(d, app):
    if d.rig.engine.name != "sim":
        pytest.skip("messages can only be held on sim")
    with d.hold("finishDrawing"):
        app("Handler().post_delayed(lambda: add('w'), 100)")
        d.wait(500)
        assert (window(d, "w").draw_state, window(d, "w").visible) == ("DRAW_PENDING", False)
    assert (window(d, "w").draw_state, window(d, "w").visible) == ("HAS_DRAWN", True)


def test_an_illegal_move_is_a_finding_against_the_system_and_not_the_app(monkeypatch):
    with Device() as d:
        Puppet(d)
        monkeypatch.setitem(ACTIVITY_MOVES.table, "activityStopped", (("PAUSED",), "STOPPED"))
        d.press("home")
        [finding] = d.findings()
    assert (finding.kind, finding.package, finding.exception) == ("invariant", "android", "IllegalMove")
    assert finding.message.endswith("activityStopped needs an activity state of PAUSED, not STOPPING")
