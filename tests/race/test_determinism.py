import pytest

from droidsim import Device, explore


def going(*lines):
    return "def go(self):\n" + "".join(f"    {line}\n" for line in lines)


@pytest.mark.parametrize(
    ("code", "name", "advice"),
    [
        ("import time; time.time()", "RealTime", "SystemClock.uptime_millis()"),
        ("from time import sleep; sleep(0.001)", "RealTime", "SystemClock.sleep(ms)"),
        ("from datetime import datetime; datetime.now()", "RealTime", "SystemClock"),
        ("import random; random.choice('ab')", "RealRandomness", "random.Random(seed)"),
        ("import random; random.Random().random()", "RealRandomness", "random.Random(seed)"),
        ("import uuid; uuid.uuid4()", "RealRandomness", "random.Random(seed)"),
        ("import threading; threading.Thread(target=print).start()", "RealThread", "from device.os"),
        ("import concurrent.futures as f; f.ThreadPoolExecutor().submit(print)", "RealThread", "Executor"),
    ],
)
def test_a_use_of_the_host_is_named_with_its_line_and_what_to_use(write_flow, cli, code, name, advice):
    result = explore(write_flow(going(code)))
    [finding] = result.findings
    assert (finding.kind, finding.exception, finding.race, result.schedules) == ("nondeterminism", name, None, 1)
    assert "Main.go(app.py:16)" in finding.message and advice in finding.message
    assert [each["message"] for each in cli("replay", finding.replay)[1]["findings"]] == [finding.message]


def test_innocent_uses_are_not_accused(write_flow):
    methods = going(
        "import datetime, os.path, random, threading, time, uuid",
        "assert random.Random(42).random() == 0.6394267984578837",  # CPython's, for that seed
        "random.seed(1); self.button.set_text(str(random.randrange(1000)))",
        "assert time.strftime('%Y', time.gmtime(0)) == '1970'",
        "assert isinstance(datetime.datetime(2020, 1, 1) + datetime.timedelta(1), datetime.date)",
        "print(object(), os.path.join('a', 'b'), uuid.UUID(int=1), threading.Lock())",
    )
    assert explore(write_flow(methods), schedules=2).ok


def test_two_runs_are_compared(write_flow):
    methods = going(
        "import sys", "sys.modules['json'].kept = n = getattr(sys.modules['json'], 'kept', 0) + 1", "print(n)"
    )
    [finding] = explore(write_flow(methods)).findings
    del __import__("json").kept
    assert finding.exception == "RunsDiffer" and "System.out" in finding.message


def test_a_plain_run_only_warns(write_flow):
    with Device() as device:
        device.launch(device.install(write_flow(going("import time; time.time()")).with_name("app.py")))
        device.tap(text="Go")
        assert "reads the host's clock" in device.logcat() and not device.findings()
