import pytest

from droidsim import InputError, explore
from droidsim.cli import main

SAVE = """
def go(self):
    Thread(self.save).start()

def save(self):
    SystemClock.sleep_between(100, 900)
    self.run_on_ui_thread(lambda: Dialog(self).show())
"""
LEAVE = "wait: [0, 1000]; back; wait: 2000"


def test_the_command_finds_explains_and_writes_a_report(write_flow, cli, tmp_path):
    status, result = cli("explore", write_flow(SAVE, LEAVE), "--schedules", 16, "--out", tmp_path / "out")
    assert (status, result["ok"], result["schedules"]) == (1, False, 16)
    crash = next(each for each in result["findings"] if each["kind"] == "crash")
    assert crash["explanation"] == (
        "Main.save's callback (app.py:20) tried to add the dialog's window after WMS removed Main's token; "
        "the other order passes."
    )
    assert crash["rate"] == crash["hits"] / 16 and 1 <= crash["first_schedule"] <= 16
    assert "WMS removed Main" in (tmp_path / "out/report.html").read_text()


def test_workers_change_nothing(write_flow):
    flow = write_flow("def go(self):\n    SystemClock.sleep_between(0, 9)\n    assert SystemClock.uptime_millis() % 4")
    alone, spread = (explore(flow, schedules=12, disturb="rotate", workers=count) for count in (1, 2))
    assert alone == spread and alone.findings


def test_a_window_of_one_looper_message_in_a_range_of_seconds(write_flow):
    methods = """
    half_gone = False

    def go(self):
        Thread(self.work).start()

    def work(self):
        SystemClock.sleep_between(0, 3000)
        assert not self.half_gone

    def on_pause(self):
        super().on_pause()
        self.half_gone = True
        Handler().post(lambda: setattr(self, "half_gone", False))
    """
    [finding] = explore(write_flow(methods, "back; wait: 3000"), schedules=40).findings
    assert "Main.work (app.py:21)" in finding.explanation and "Main.on_pause" in finding.explanation


def test_a_deadlock_between_two_workers(write_flow):
    methods = """
    def go(self):
        a, b = Lock(), Lock()
        Thread(lambda: self.both(a, b, 0)).start()
        Thread(lambda: self.both(b, a, 3)).start()

    def both(self, first, second, ms):
        SystemClock.sleep(ms)
        with first:
            with second:
                pass
    """
    [finding] = explore(write_flow(methods), schedules=40).findings
    assert (finding.kind, finding.exception) == ("frozen", "Deadlock")
    assert all("Main.both (app.py:2" in event for event in finding.race)


def test_an_anr_has_the_main_threads_stack_and_the_holder_of_its_lock(write_flow):
    methods = """
    lock = Lock()

    def go(self):
        with self.lock:
            Thread(self.sync, "sync").start()

    def sync(self):
        with self.lock:
            SystemClock.sleep_between(1000, 8000)
    """
    flow = write_flow(methods, "tapOn: Go; back; wait: 9000")
    [finding] = explore(flow, schedules=8).findings
    assert finding.kind == "anr" and finding.race
    assert 'held by "sync"' in finding.stack and "Main.sync(app.py:23)" in finding.stack


def test_injected_delay_causes_no_anr(write_flow):
    flow = write_flow(
        "def go(self):\n    SystemClock.sleep(4800)", "back; wait: 6000", tap="tapOn: {text: Go, settle: false}"
    )
    assert explore(flow, schedules=12, strategy="random").ok


def test_an_endless_loop_ends_the_search(write_flow, monkeypatch):
    monkeypatch.setattr("actors.kernel.stuck.CPU_LIMIT_S", 0.2)
    result = explore(write_flow("def go(self):\n    while True:\n        pass"))
    assert ([finding.exception for finding in result.findings], result.schedules) == (["EndlessLoop"], 1)


def test_a_post_can_run_before_the_posters_next_line(write_flow):
    methods = """
    def go(self):
        Thread(self.load).start()

    def load(self):
        SystemClock.sleep(100)
        self.run_on_ui_thread(lambda: self.result)
        self.result = 1
    """
    [finding] = explore(write_flow(methods, "wait: 300"), schedules=4).findings
    assert finding.exception == "AttributeError"
    assert "callback (app.py:20)" in finding.race[0] and "went on after posting" in finding.race[1]


def test_a_failure_that_needs_no_race_says_so(write_flow):
    [finding] = explore(write_flow("def go(self):\n    assert False"), schedules=3).findings
    assert (finding.race, finding.rate, finding.departures) == (None, 1, ())
    assert finding.explanation.startswith("No race is needed") and finding.replay.exists()


def test_a_disturbance_finds_lost_state_but_a_step_that_it_spoils_is_no_finding(write_flow, cli):
    correct = write_flow('def go(self):\n    self.button.set_text("Done")', "wait: 300; assertVisible: Done")
    result = explore(correct, schedules=16, disturb="all")
    assert result.ok and result.disturbed

    leaky = write_flow("def go(self):\n    Dialog(self).show()", "wait: 500")
    assert explore(leaky, schedules=4).ok
    [finding] = explore(leaky, schedules=8, disturb=["rotate"]).findings
    assert finding.exception == "WindowLeaked" and "rotated" in " ".join(finding.departures)
    assert [each["exception"] for each in cli("replay", finding.replay)[1]["findings"]] == ["WindowLeaked"]


def test_a_function_is_searched_and_its_assertion_is_a_finding(write_flow, cli):
    app = write_flow(SAVE).with_name("app.py")

    def saves_at_once(device):
        device.launch(device.install(app))
        device.tap(text="Go")
        device.wait(600)
        assert any(window.type == 2 for window in device.windows()), "no dialog"

    [finding] = explore(saves_at_once, schedules=8).findings
    assert (finding.kind, finding.package) == ("assertion", "saves_at_once")
    assert finding.message.startswith("test_explore.py:") and "no dialog" in finding.message
    assert "Main.save" in finding.explanation
    assert cli("replay", finding.replay)[1]["findings"][0]["message"] == finding.message


SEEN = []


@pytest.mark.droidsim_explore(schedules=3)
def test_the_marker_gives_each_schedule_a_device(device, request):
    assert device not in SEEN
    SEEN.append(device)
    request.addfinalizer(lambda: len(SEEN) >= 3 or pytest.fail("the test ran only once"))


def test_the_marker_fails_a_test_that_one_schedule_fails(write_flow, tmp_path, capsys):
    write_flow(SAVE)
    (tmp_path / "test_marked.py").write_text(
        "import pytest\n"
        "@pytest.mark.droidsim_explore(schedules=8)\n"
        "def test_it(device, request):\n"
        "    device.launch(device.install(request.path.with_name('app.py')))\n"
        "    device.tap(text='Go'); device.wait(600)\n"
        "    device.find(text='Go') and len(device.views()) > 1 or pytest.fail('no dialog')\n"
    )
    words = [str(tmp_path), "-q", "--rootdir", str(tmp_path), "-p", "no:cacheprovider", "--import-mode=importlib"]
    assert pytest.main(words) == pytest.ExitCode.TESTS_FAILED
    assert "test_marked.py:6: no dialog" in capsys.readouterr().out


@pytest.mark.parametrize(
    ("words", "complaint"),
    [
        (["--disturb", "rotat"], "Did you mean 'rotate'"),
        (["--strategy", "fast"], "Unknown strategy 'fast'"),
        (["--schedules", "0"], "--schedules"),
        (["--workers", "9999"], "workers needs a whole number"),
    ],
)
def test_bad_options(words, complaint, capsys):
    assert main(["explore", "default", *words]) == 2
    assert complaint in capsys.readouterr().err


def test_a_function_must_take_a_device():
    with pytest.raises(InputError, match="a function that takes one Device"):
        explore(lambda: None)
