from types import SimpleNamespace

import pytest

from droidsim import InputError

APP = "com.example.app"


@pytest.fixture
def app(device, write_flow):
    return device.install(write_flow('def go(self):\n    self.button.set_text("Done")').with_name("app.py"))


def shows(device):
    return any(window.visible and window.title.endswith(".Main") for window in device.windows())


def test_a_window_does_not_show_while_finish_drawing_is_held(device, app):
    with device.hold("finishDrawing", sender=APP) as held:
        device.launch(app, settle=False)
        device.wait(1000)
        assert not shows(device)
        assert [(call.method, call.receiver) for call in held.caught] == [
            ("IWindowSession.finish_drawing", "WindowManagerService")
        ]
    assert shows(device) and not device.findings()


def test_delayed_calls_go_on_by_themselves_and_nothing_overtakes_them(device, app):
    device.launch(app)
    delayed = device.delay("IInputChannel.dispatch", to=APP, ms=300, count=1)
    device.tap(text="Go")
    device.wait(200)
    assert not device.find("Done")
    device.wait(200)
    assert device.find("Done")  # so the finger went down before it came up
    assert len(delayed.caught) == 1


def test_a_frozen_app_gets_an_anr_and_catches_up_when_thawed(device, app):
    device.launch(app)
    x, y = device.find("Go")[0].center
    device.freeze(APP)
    device.tap(x, y)
    device.wait(1000)
    device.thaw(APP)
    assert device.find("Done") and not device.findings()
    device.freeze(APP)
    device.tap(x, y)
    device.wait(7000)
    assert [finding.kind for finding in device.findings()] == ["anr"]
    device.kill_process(APP)
    assert not shows(device) and device.check_invariants() == []


def test_killing_a_service_restarts_the_runtime(device, app):
    device.launch(app)
    device.kill_process("WindowManagerService")
    assert [window.package for window in device.windows() if window.focused] == ["com.android.launcher3"]


def test_mistakes_are_named(device):
    with pytest.raises(InputError, match="Did you mean 'finish_drawing'"):
        device.hold("finish_drawng")
    with pytest.raises(InputError, match="Did you mean 'SurfaceFlinger'"):
        device.freeze("SurfaceFlnger")


def test_on_another_engine_a_hold_is_refused(device, monkeypatch):
    with monkeypatch.context() as patch, pytest.raises(InputError, match=r"need the engine 'sim'.* on 'ray'"):
        patch.setattr(device.rig, "engine", SimpleNamespace(name="ray"))
        device.hold("relayout")


def test_an_app_that_returns_with_its_old_surface_is_shown_only_once_it_has_drawn_again(device, app):
    # ActivityRecord.setVisibility resets the draw state of a hidden client's windows.
    device.launch(app)
    device.press("home", settle=False)
    device.wait(100)
    device.freeze(APP)  # it has paused, and has yet to hear that it is hidden
    device.wait(1000)
    device.launch(APP, settle=False)
    device.wait(500)
    [window] = [window for window in device.windows() if window.title.startswith(APP)]
    assert (window.draw_state, window.visible) == ("DRAW_PENDING", False)
    device.thaw(APP)
    assert [(w.draw_state, w.visible) for w in device.windows() if w.package == APP] == [("HAS_DRAWN", True)]
