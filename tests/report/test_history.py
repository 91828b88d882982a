"""The screen and the windows that a report reads from a replay, against those of the device that ran."""

from actors.replay import Recording
from device.aidl.scene import Scene, SceneLayer
from droidsim.report import film
from droidsim.report.history import Changes, read_history


def test_each_point_is_what_the_device_showed(record):
    def drive(device):
        seen = []
        for action in (lambda: device.tap(text="Go"), lambda: device.rotate(90), lambda: device.press("home")):
            action()
            seen.append((device.uptime_ms() * 1000, device.rig.scene(), device.windows()))
        return seen

    # An app that draws on chance cannot be repeated, and need not be.
    run = record("self.button.set_text(str(random.random())); AlertDialog.Builder(self).set_title('Hi').show()", drive)
    history = read_history(Recording(run.replay))
    for time_us, scene, windows in run.result:
        frame, stack = (
            [value for since_us, value in changes.kept if since_us <= time_us][-1]
            for changes in (history.frames, history.stacks)
        )
        assert frame == scene
        assert [(w.title, w.frame, w.token, w.focused, w.visible) for w in stack] == [
            (w.title, w.frame, w.token, w.focused, w.visible) for w in windows
        ]


def test_an_opening_app_never_fades_back_out(record):
    frames = read_history(Recording(record().replay)).frames.kept
    opening = [[layer for layer in scene.layers if "com.example.app" in layer.name] for _, scene in frames]
    assert any(layer.name.startswith("Splash") for layers in opening for layer in layers)
    alphas = [max(layer.alpha for layer in layers) for layers in opening if layers]
    assert alphas == sorted(alphas) and alphas[0] < 0.5 and alphas[-1] == 1


def test_a_killed_service_leaves_nothing_until_the_restart(record):
    def drive(device):
        device.rig.engine.kill_host(next(p.pid for p in device.processes() if p.name == "WindowManagerService"))
        killed_us = device.uptime_ms() * 1000
        device.settle()
        return killed_us, device.rig.scene()

    run = record(drive=drive)
    killed_us, last = run.result
    history = read_history(Recording(run.replay))
    assert next(scene for time_us, scene in history.frames.kept if time_us > killed_us).layers == []
    assert [stack for time_us, stack in history.stacks.kept if time_us <= killed_us][-1] == []
    assert history.frames.kept[-1][1] == last and last.layers


def test_thinning_keeps_the_ends_and_what_lasted_and_covers_the_run():
    changes = Changes(limit=50, pins_us=[123 * 16_666 + 5])
    for index in range(1000):
        changes.note(index * 16_666 + (index > 700) * 1_000_000, index)
        assert len(changes.kept) < 100
    changes.thin()
    kept = [value for _, value in changes.kept]
    assert (len(kept), changes.total) == (50, 1000)
    assert {0, 123, 700, 999} <= set(kept)
    assert {value // 200 for value in kept} == {0, 1, 2, 3, 4}


def test_the_buffers_to_rasterise_are_bounded():
    frames = Changes(limit=600)
    for index in range(500):
        frames.note(index * 16_666, Scene(100, 200, [SceneLayer("a", (0, 0, 100, 200), b"%d" % index)]))
    film.limit_buffers(frames)
    assert len(frames.kept) == film.MAX_BUFFERS
    assert frames.kept[-1][1].layers[0].buffer == b"499"
