import json
import os
import signal
import subprocess
import sys
import time
from pathlib import Path

import psutil
import pytest
from PIL import Image

from actors.replay import replay
from droidsim import EngineError
from droidsim.cli import main
from droidsim.flow import steps
from droidsim.report import outputs

FILES = {"screen.png", "logcat.txt", "events.jsonl", "run.replay"}


@pytest.fixture
def cli(write, capsys):
    def cli(*words, status=0):
        returned, captured = main(words), capsys.readouterr()
        assert returned == status, captured
        assert "Traceback" not in captured.err
        return json.loads(captured.out) if "--json" in words else captured

    return cli


@pytest.fixture
def run(cli, write):
    return lambda commands, *words, status=0: cli("run", write(commands), "--engine", "sim", *words, status=status)


def test_a_run_prints_its_processes_and_its_launch(run):
    lines = [line.split() for line in run("- launchApp").out.splitlines()]
    assert [str(os.getpid()), "WindowManagerService"] in [line[1:] for line in lines]
    launch = [line[1:3] for line in lines[lines.index(["Launch", "of", "com.example.play/.Main"]) :]]
    assert launch.index(["attach", "com.example.play"]) < launch.index(["composite", "SurfaceFlinger"])
    assert lines[-1][0] == "PASSED"
    assert set(os.listdir("out")) == set(outputs.WRITERS) >= FILES


def test_a_crash_is_shown_with_the_users_line_and_leaves_its_files(run):
    shown = run("- launchApp\n- tapOn: Crash", status=1).out
    line = Path("app.py").read_text("utf-8").splitlines().index('        raise ValueError("boom [bold]now[/bold]")') + 1
    assert "boom [bold]now[/bold]" in shown and f"app.py:{line}" in shown
    assert "FATAL EXCEPTION: main" in Path("out/logcat.txt").read_text("utf-8")
    assert set(os.listdir("out")) >= FILES


def test_json_has_findings_and_the_processes_that_died(run):
    result = run("- launchApp\n- tapOn: Crash\n- expectFinding: crash", "--json")
    assert result["ok"]
    assert [(f["kind"], f["exception"], f["expected"]) for f in result["findings"]] == [("crash", "ValueError", True)]
    [app] = [process for process in result["processes"] if process["name"] == "com.example.play"]
    assert (app["alive"], app["host_pid"]) == (False, os.getpid())


def test_a_failed_step_replays(run):
    [finding] = run("- launchApp\n- tapOn: Absent", "--json", status=1)["findings"]
    with replay("out/run.replay") as replayed:
        assert replayed.divergence is None
        assert [event.fields["message"] for event in replayed.events.findings] == [finding["message"]]


def test_what_an_app_prints_stays_out_of_the_json(cli):
    Path("app.py").write_text(Path("app.py").read_text("utf-8") + "print('hello')\n", "utf-8")
    assert cli("run", "app.py", "--engine", "sim", "--device", "kitkat", "--json")["ok"]


def test_a_secure_window_comes_out_black_on_a_release_that_refuses_screenshots(cli):
    secure = "self.get_window().add_flags(0x2000)\n        self.set_content_view("
    Path("app.py").write_text(Path("app.py").read_text("utf-8").replace("self.set_content_view(", secure), "utf-8")
    Path("old.yaml").write_text("api_level: 28\ndisplay: {width: 400, height: 800, density: 160}")
    cli("run", "app.py", "--engine", "sim", "--device", "old.yaml")
    with Image.open("out/screen.png") as image:
        assert image.getpixel((200, 600)) == (0, 0, 0)


def test_the_files_are_written_after_a_service_is_killed(write, monkeypatch):
    def kill_window_manager(step, flow_run):
        device = flow_run.device
        device.rig.engine.kill_host(next(p.pid for p in device.processes() if p.name == "WindowManagerService"))

    monkeypatch.setattr(steps.Wait, "perform", kill_window_manager)
    assert main(["run", "--engine", "sim", write("- launchApp\n- wait: 1")]) in (0, 1)
    assert set(os.listdir("out")) >= FILES
    assert '"event":"runtimeRestart"' in Path("out/events.jsonl").read_text("utf-8")


def test_the_files_are_written_when_the_engine_fails(run, monkeypatch):
    def fail(*_):
        raise EngineError("The machine is gone.")

    monkeypatch.setattr(steps.Wait, "perform", fail)
    result = run("- launchApp\n- wait: 1", "--json", status=3)
    assert (result["ok"], result["error"]) == (False, "The machine is gone.")
    assert set(os.listdir("out")) >= FILES


def test_a_file_that_cannot_be_finished_is_not_left_behind(run, monkeypatch):
    def fill_the_disk(record, path):
        path.write_text("half")
        raise OSError(28, "No space left on device")

    run("- launchApp")
    monkeypatch.setitem(outputs.WRITERS, "logcat.txt", fill_the_disk)
    assert "logcat.txt was not written: No space left" in run("- launchApp", status=3).err
    assert set(os.listdir("out")) == set(outputs.WRITERS) - {"logcat.txt"}


def test_repeat_keeps_the_replay_of_each_failing_run(run):
    commands = "- launchApp\n- tapOn: Later\n- wait: [2000, 4000]\n- extendedWaitUntil: {visible: arrived, timeout: 0}"
    result = run(commands, "--repeat", "8", "--json", status=1)
    replays = [entry["replay"] for entry in result["failed_runs"]]
    assert result["runs"] == 8 and 0 < len(replays) < 8
    assert sorted(map(str, Path("out").glob("failed-*"))) == replays
    assert run(commands, "--seed", str(result["seed"]), "--json", status=1)["findings"] == result["findings"]
    assert sorted(map(str, Path("out").glob("failed-*"))) == replays


def test_variables_come_from_the_command_line(run):
    assert run("- launchApp\n- assertVisible: ${WHAT}", "-e", "WHAT=Agree", "--json")["ok"]


@pytest.mark.parametrize(
    ("words", "message"),
    [
        (["run", "absent.yaml"], "absent.yaml: no such file"),
        (["run", "defualt"], "Did you mean 'default'?"),
        (["run", "x" * 5000], "no such file or scenario"),
        (["run", "--out", "app.py"], "app.py: this is a file"),
        (["run", "--out", "app.py/below"], "cannot write there"),
        (["run", "--engine", "warp"], "'warp' is not one of"),
        (["run", "--engine", "sim", "--jitter", "5"], "for --engine ray"),
        (["run", "--address", "nonsense"], "HOST:PORT"),
        (["run", "--repeat", "0"], "--repeat"),
        (["run", "--device", "phablet"], "Did you mean 'tablet'?"),
        (["run", "-e", "WHAT"], "NAME=VALUE"),
        (["run", "--sede", "1"], "--seed"),
        (["new", "."], "app.py is already there"),
    ],
)
def test_bad_input_exits_with_2_and_one_message(cli, words, message):
    captured = cli(*words, status=2)
    assert message in captured.err and not captured.out
    result = cli(*words, "--json", status=2)
    assert (result["ok"], result["findings"]) == (False, []) and message in result["error"]
    assert not Path("out").exists()


@pytest.mark.parametrize("name", ["hello", '2 "café" {保存}'])
def test_new_writes_a_flow_that_passes(cli, name):
    Path("small.yaml").write_text("display: {width: 400, height: 800, density: 160}")
    cli("new", name)
    assert cli("run", name, "--engine", "sim", "--device", "small.yaml", "--json")["ok"]


def test_list_and_version(cli):
    listed = cli("list", "--json")
    assert "default" in [entry["name"] for entry in listed["scenarios"]]
    assert "A ten-inch tablet" in cli("list").out
    assert cli("--version").out.startswith("droidsim 0.")


def start(*words, **env):
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, "text": True}
    return psutil.Popen([sys.executable, "-m", "droidsim", *words], env=os.environ | env, process_group=0, **pipes)


def test_a_reader_that_goes_away_does_not_change_the_status():
    process = start("list")
    process.stdout.close()
    with process.stderr:
        assert (process.stderr.read(), process.wait()) == ("", 0)


def test_one_seed_gives_one_event_log_whatever_the_hash_seed(write):
    flow = write(
        "- launchApp\n- anytime: {withinMs: 900, commands: [setOrientation: LANDSCAPE_LEFT]}\n"
        "- wait: [0, 900]\n- pressKey: Home\n- launchApp\n- tapOn: Crash\n- expectFinding: crash"
    )
    runs = [start("run", flow, "--engine", "sim", "--seed", "5", "--out", n, PYTHONHASHSEED=n) for n in ("1", "2")]
    assert [process.communicate()[1] for process in runs] == ["", ""]
    assert Path("1/events.jsonl").read_bytes() == Path("2/events.jsonl").read_bytes() != b""


@pytest.mark.parametrize("engine", ["sim", "ray"])
def test_ctrl_c_leaves_nothing_behind(write, tmp_path, engine):
    started = tmp_path / "started"
    source = Path("app.py").read_text("utf-8")
    Path("app.py").write_text(source.replace('Log.i("play", text)', f"open({str(started)!r}, 'w').close()"), "utf-8")
    flow = write("- launchApp\n- repeat: {times: 9999, commands: [tapOn: Count, wait: 3600000]}")
    process = start("run", flow, "--engine", engine)
    try:
        while not started.exists():
            assert process.poll() is None, process.communicate()
            time.sleep(0.05)
        family = process.children(recursive=True)
        os.killpg(process.pid, signal.SIGINT)  # as a terminal does
        assert process.communicate(timeout=120) == ("", "droidsim: Interrupted.\n")
    finally:
        if process.poll() is None:
            process.kill()
    assert process.returncode == 130
    assert (len(family) > 1) == (engine == "ray")
    _, alive = psutil.wait_procs(family, timeout=0.2)
    assert [each for each in alive if each.status() != psutil.STATUS_ZOMBIE] == []
