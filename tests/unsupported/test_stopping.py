"""An app that reaches what is not modelled cannot catch it, and nothing that follows is held against it."""

import pytest

from droidsim import Device
from tests.unsupported.apps import PACKAGE, found, press_go, start

BIND = [("unsupported", "Context.bind_service")]
HELPERS = """
    import contextlib
    def went_on():
        Log.i("after", "went on")
    class Task(AsyncTask):
        def do_in_background(self, work):
            self.cancel()
            work()
    class IWork(Interface):
        def work(self) -> None: ...
    class Work(Binder, IWork):
        def work(self):
            self.task()
"""
WAYS_TO_CATCH = {
    "except Exception": "try:\n    gap()\nexcept Exception:\n    went_on()",
    "bare except": "try:\n    gap()\nexcept:\n    went_on()",
    "nested": "try:\n    try:\n        gap()\n    except:\n        pass\nexcept BaseException:\n    went_on()",
    "except*": "try:\n    gap()\nexcept* AttributeError:\n    went_on()",
    "raise another": "try:\n    gap()\nexcept Exception:\n    raise ValueError from None",
    "finally": "try:\n    gap()\nfinally:\n    return went_on()",
    "finally after a handler": "try:\n    1 / 0\nexcept Exception:\n    gap()\nfinally:\n    return went_on()",
    "suppress": "with contextlib.suppress(Exception):\n    gap()\nwent_on()",
    "retry": "while True:\n    try:\n        gap()\n    except:\n        pass",
    "thread": "Thread(gap).start()",
    "future": "Executor().submit(gap)",
    "cancelled task": "Task().execute(gap)",
    "idle handler": "Looper.my_queue().add_idle_handler(gap)",
    "binder stub": "stub = Work(); stub.task = gap; stub.on_transact('IWork.work', b'\\x90'); went_on()",
}


@pytest.mark.parametrize("way", WAYS_TO_CATCH)
@pytest.mark.parametrize("gap", ["self.bind_service()", "self.get_system_service('camera')"])
def test_it_cannot_be_caught(d, way, gap):
    [(kind, _)] = press_go(d, f"gap = lambda: {gap}\n{WAYS_TO_CATCH[way]}", top=HELPERS)
    assert kind == "unsupported" and "went on" not in d.logcat() and "FATAL EXCEPTION" not in d.logcat()
    assert PACKAGE not in [process.name for process in d.processes()]


def test_the_apps_own_errors_are_caught_as_python_catches_them(d):
    code = """
        steps = []
        try:
            with contextlib.suppress(KeyError):
                {}["a"]
            try:
                None.a
            finally:
                steps.append("finally")
        except TypeError:
            steps.append("wrong handler")
        except AttributeError as error:
            steps.append(error.name)
        else:
            steps.append("else")
        self.button.set_text(" ".join(steps))
    """
    assert press_go(d, code, top=HELPERS) == [] and d.find(text="finally a")


def test_blocks_nested_as_deeply_as_python_allows_still_compile(d):
    nested = "".join(f"{'    ' * depth}with Lock():\n" for depth in range(18))
    assert press_go(d, f"{nested}{'    ' * 18}self.bind_service()") == BIND


@pytest.mark.parametrize("callback", ["on_start", "on_resume", "on_pause", "on_stop"])
def test_nothing_follows_from_a_stop_in_the_lifecycle(d, callback):
    start(d, members=f"def {callback}(self): self.bind_service()")
    d.press("home")
    d.press("back")
    d.wait(30_000)
    assert d.check_invariants() == [] and found(d) == BIND


def test_neither_a_sticky_service_nor_its_app_is_started_again(d):
    service = "class Sticky(Service):\n    def on_create(self): Handler().post_delayed(lambda: self.bind_service(), 9)"
    press_go(d, "Dialog(self).show(); self.start_service(Intent(self, Sticky))", top=service)
    d.wait(120_000)
    assert found(d) == BIND
    assert [event["package"] for event in d.events() if event["event"] == "startProcess"].count(PACKAGE) == 1
    assert not [window for window in d.windows() if window.package == PACKAGE]


def test_a_failed_look_says_why_the_app_is_gone(d):
    press_go(d, "self.bind_service()")
    with pytest.raises(AssertionError, match=r"(?s)No view with text 'Go'.*Context\.bind_service is not modelled"):
        d.tap(text="Go")


def test_on_ray():
    with Device("ray") as device:
        start(device, "try:\n    self.bind_service()\nexcept:\n    pass", top="target_sdk = 36")
        device.tap(text="Go")
        device.wait(1200, settle=True)
        assert found(device) == BIND and "target_sdk 36" in device.warnings()[0]
        assert [event["package"] for event in device.events() if event["event"] == "startProcess"].count(PACKAGE) == 1
        assert device.check_invariants() == []
