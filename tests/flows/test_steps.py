import pickle
from pathlib import Path

import pytest
from PIL import Image

from droidsim import Device, InputError
from droidsim.flow import load_flow, run_flow, steps


@pytest.mark.parametrize(
    ("commands", "log"),
    [
        ("- launchApp", ["created", "created"]),
        ("- pressKey: Home\n- launchApp: {stopApp: false}", ["created"]),
        ("- pressKey: Home\n- launchApp: {stopApp: false, clearState: true}", ["created", "created"]),
        ("- stopApp\n- launchApp: {stopApp: false}", ["created", "created"]),
        ("- pressKey: Home\n- wait: 1000\n- killApp\n- launchApp: {stopApp: false}", ["created", "restored"]),
        ("- setOrientation: landscapeLeft", ["created", "restored"]),
        ("- longPressOn: Count", ["created", "held"]),
        ("- tapOn: Yes", ["created", "yes"]),
        ("- tapOn: Cafe\u0301\xa0保存", ["created", "saved"]),
        (
            "- launchApp: {arguments: {n: 7, pin: 007, on: true, s: 'true', f: 1.5}}",
            ["created", "created", "{'n': 7, 'pin': '007', 'on': True, 's': 'true', 'f': 1.5}"],
        ),
    ],
)
def test_what_the_app_sees(play, commands, log):
    assert play(commands).log() == log


def test_kill_app_spares_the_foreground_and_says_so(play):
    assert "Press Home first" in play("- killApp\n- assertVisible: Count").result.warnings[0]


def test_launch_app_sets_permissions(play):
    from device.aidl.services import IPackageManager

    device = play("- launchApp: {permissions: {all: deny, microphone: allow}}").device
    granted = [
        device.rig.do(lambda name=name: IPackageManager.get().check_permission(name, "com.example.play"))
        for name in ("android.permission.CAMERA", "android.permission.RECORD_AUDIO")
    ]
    assert granted == [False, True]


@pytest.mark.parametrize(
    ("commands", "taps"),
    [
        ("- doubleTapOn: Count", 2),
        ("- tapOn: {id: count, repeat: 3}", 3),
        ("- repeat: {times: 4, commands: [{tapOn: Count}]}", 4),
        ("- repeat: {times: 0, commands: [{tapOn: Count}]}", 0),
        ("- repeat: {while: {notVisible: taps 3}, commands: [{tapOn: Count}]}", 3),
        ("- repeat: {times: 2, while: {notVisible: taps 3}, commands: [{tapOn: Count}]}", 2),
        ("- runFlow: {when: {visible: Agree, platform: Android}, commands: [{tapOn: Count}]}", 1),
        ("- runFlow: {when: {visible: Absent}, commands: [{tapOn: Count}]}", 0),
        ("- runFlow: {when: {platform: iOS}, commands: [{tapOn: Count}]}", 0),
        ("- runFlow: {when: {true: '${FLAG || false}'}, commands: [{tapOn: Count}]}", 0),
        ("- runFlow: {env: {FLAG: 1}, commands: [{runFlow: {when: {true: '${FLAG}'}, commands: [tapOn: Count]}}]}", 1),
        ("- tapOn: {text: Count, retryTapIfNoChange: true}", 1),
        ("- anytime: {withinMs: 5000, commands: [{tapOn: Count}]}", 1),
    ],
)
def test_how_often_it_taps(play, commands, taps):
    assert play(commands).text("status") == f"taps {taps}"


def test_a_tap_that_changes_nothing_is_retried_on_request(play):
    assert play("- tapOn: {text: Yes, retryTapIfNoChange: true}").log() == ["created", "yes", "yes"]


@pytest.mark.parametrize(
    ("command", "start", "end", "duration_ms"),
    [
        ("tapOn: {point: '50%,75%'}", (200, 600), (200, 600), 10),
        ("tapOn: {point: '12, 640'}", (12, 640), (12, 640), 10),
        ("longPressOn: {point: '12,640'}", (12, 640), (12, 640), 3000),
        ("scroll", (200, 400), (200, 80), 400),
        ("swipe: {direction: DOWN}", (200, 160), (200, 720), 400),
        ("swipe: {direction: left, duration: 1000}", (360, 400), (40, 400), 1000),
        ("swipe: {direction: RIGHT}", (40, 400), (360, 400), 400),
        ("swipe: {start: '10%,80%', end: '20%,70%'}", (40, 640), (80, 560), 400),
    ],
)
def test_where_the_finger_goes(play, command, start, end, duration_ms):
    down, up = play(f"- {command}").touches()
    assert (down[:2], up[:2]) == (start, end)
    assert up[2] - down[2] == pytest.approx(duration_ms, rel=0.05, abs=2)


def test_points_in_a_view_and_the_delay_between_taps(play):
    played = play("- tapOn: {id: yes, point: '25%,0%', repeat: 2, delay: 250}\n- swipe: {from: Yes, direction: LEFT}")
    [button], touches = played.device.find(id="yes"), played.touches()
    assert touches[0][:2] == (100, button.bounds[1])
    assert touches[2][2] - touches[0][2] == pytest.approx(250, abs=3)
    assert [touch[:2] for touch in touches[4:]] == [button.center, (40, button.center[1])]


def test_typing(play):
    played = play("- tapOn: Name\n- inputText: 007\n- inputText: 12:30\n- inputText: No é好x\n- eraseText: 1")
    assert played.text("field") == "00712:30No é好"
    assert play(f"- tapOn: Name\n- inputText: {'x' * 52}\n- eraseText").text("field") == "xx"


def test_hide_keyboard_leaves_the_app_where_it_is(play):
    def keyboard_shows(played):
        return any(window.visible and window.type == 2011 for window in played.device.windows())

    assert keyboard_shows(play("- tapOn: Name"))
    assert not keyboard_shows(play("- tapOn: Name\n- hideKeyboard\n- hideKeyboard\n- assertVisible: Count"))


def test_back_leaves_the_app(play):
    assert not play("- back").device.find("Count")


def test_settle_false_goes_on_at_once(play):
    def home_takes_ms(command):
        *_, start, end = play(f"{command}\n- wait: 0").step_times_ms()
        return end - start

    assert home_takes_ms("- pressKey: Home") > 100
    assert home_takes_ms("- pressKey: {key: Home, settle: false}") < 10
    assert home_takes_ms("- pressKey: Home\n  settle: false") < 10
    assert home_takes_ms("- pressKey: Home\n  settle: false\n- waitForAnimationToEnd") > 100


def test_a_lookup_waits_in_device_time(play):
    *_, start, end = play("- tapOn: Later\n- assertVisible: arrived\n- wait: 0").step_times_ms()
    assert end - start == pytest.approx(3000, abs=100)
    play("- tapOn: Later\n- extendedWaitUntil: {notVisible: taps 0, timeout: 3500}")
    play("- tapOn: Later\n- extendedWaitUntil: {visible: arrived, timeout: 2500}", passes=False)


def test_a_failed_step_says_what_was_on_screen(play):
    played = play("- tapOn: {text: Absent, label: Open it}\n- tapOn: Yes", passes=False)
    [finding] = played.result.findings
    assert (finding.kind, finding.package, finding.message) == ("assertion", "com.example.play", played.result.failure)
    assert finding.message.startswith("flow.yaml:6: Open it: No view with text 'Absent'. On screen: ")
    assert "'Count' (id count)" in finding.message
    assert finding.time_ms - played.step_times_ms()[-1] == pytest.approx(17_000, abs=50)
    assert played.log() == ["created"]


def test_an_optional_step_warns_after_seven_seconds(play):
    played = play("- tapOn: {text: Absent, optional: true}\n- tapOn: Yes")
    *_, start, end = played.step_times_ms()
    assert end - start == pytest.approx(7000, abs=50)
    assert played.result.warnings[0].startswith("flow.yaml:6: tapOn 'Absent': No view")


@pytest.mark.parametrize(
    ("commands", "failure"),
    [
        ("- assertNotVisible: Count", "A view with text 'Count' is still visible"),
        ("- tapOn: {point: '400,10'}", "outside the screen, which is 400x800"),
        ("- shell: no-such-command", "status 127"),
        ("- shell: {command: echo one, output: two}", "does not have 'two'. It printed: one"),
        ("- anytime: {withinMs: 10, commands: [{assertVisible: Absent}]}", "No view with text 'Absent'"),
        ("- expectFinding: crash", "Expected a finding with kind 'crash'. Findings so far: none"),
        ("- tapOn: Crash\n- expectFinding: crash\n- expectFinding: crash", "flow.yaml:8"),
        ("- tapOn: Crash\n- expectFinding: {exception: KeyError}", "so far: crash in com.example.play: ValueError"),
    ],
)
def test_failures(play, commands, failure):
    assert failure in play(commands, passes=False).result.failure


def test_a_loop_that_never_ends_is_stopped(play, monkeypatch):
    monkeypatch.setattr(steps, "MAX_REPEATS", 5)
    played = play("- repeat: {while: {visible: Count}, commands: [{tapOn: Count}]}", passes=False)
    assert "still holds after 5 rounds" in played.result.failure
    assert played.text("status") == "taps 5"


def test_a_step_that_fails_after_a_crash_is_no_second_finding(play):
    result = play("- tapOn: Crash\n- tapOn: Count", passes=False).result
    assert [(finding.kind, finding.exception) for finding in result.findings] == [("crash", "ValueError")]
    assert result.failure.startswith("flow.yaml:7")


def test_expected_findings(play):
    wanted = "{kind: crash, exception: ValueError, message: 'boom [bold]', package: com.example.play}"
    for played in (
        play(f"- tapOn: Crash\n- expectFinding: {wanted}"),
        play("- tapOn: Crash", f"expectFinding: {wanted}\n"),
    ):
        assert (len(played.result.findings), played.result.unexpected) == (1, [])
    assert play("- back", "expectFinding: crash\n", passes=False).result.failure.startswith("flow.yaml:4: Expected")
    play("- assertVisible: Absent", "expectFinding: {kind: assertion, message: Absent}\n")
    play("- back", "expectFinding: assertion\n", passes=False)
    play("- tapOn: Crash\n- expectFinding: crash\n- assertVisible: Absent", passes=False)


def test_the_seed_draws_waits_and_anytime(play):
    def drawn_ms(seed):
        times = play("- anytime: {withinMs: [2000, 3000], commands: [back]}\n- wait: [100, 900]\n- wait: 0", seed=seed)
        _, anytime, wait, after, back = times.step_times_ms()
        return after - wait, back - anytime

    draws = [drawn_ms(seed) for seed in (1, 2, 3, 1)]
    assert draws[0] == draws[3] and len(set(draws)) == 3
    assert all(100 <= wait <= 901 and 2000 <= anytime <= 3001 for wait, anytime in draws)


def test_a_failed_flow_does_not_go_on_in_the_background(play):
    commands = "- anytime: {withinMs: [500, 600], commands: [{tapOn: Yes}]}\n- shell: 'false'"
    assert play(commands, "onFlowComplete: [{wait: 1000}]\n", passes=False).log() == ["created"]


def test_subflows_variables_and_hooks(play):
    Path("parts").mkdir()
    Path("parts/type.yaml").write_text(
        "env: {END: '${END || \"!\"}'}\nonFlowComplete: [inputText: '${END}']\n---\n- inputText: ${WHO} \\${WHO}\n"
    )
    commands = "- tapOn: Name\n- runFlow: parts/type.yaml\n- runFlow: {file: parts/type.yaml, env: {WHO: Bo, END: .}}"
    assert play(commands, "env: {WHO: Al}\n").text("field") == "Al ${WHO}!Bo ${WHO}."
    hooks = "onFlowStart: [launchApp, tapOn: Yes]\nonFlowComplete: [tapOn: {id: save}]\n"
    assert play("- assertVisible: Absent", hooks, passes=False).log() == ["created", "yes", "created", "saved"]


def test_screenshots_are_drawn_only_for_a_folder(play, tmp_path):
    assert play("- takeScreenshot: shots/one").result.screenshots == []
    [path] = play("- takeScreenshot: shots/one\n- setOrientation: LANDSCAPE_RIGHT", out="out").result.screenshots
    assert path == Path("out/shots/one.png")
    with Image.open(path) as image:
        assert image.size == (400, 800)


def test_a_flow_needs_no_files_once_it_is_loaded(write):
    data = pickle.dumps(load_flow(write("- launchApp\n- tapOn: {text: Count, below: {id: status}}")))
    Path("app.py").unlink()
    flow = pickle.loads(data)
    with Device(config=flow.config) as device:
        assert run_flow(flow, device).ok
        assert device.find("taps 1")


def test_a_flow_may_use_the_apps_that_a_device_has(write):
    Path("bare.yaml").write_text("appId: com.example.play\n---\n- launchApp\n")
    with Device() as device:
        with pytest.raises(InputError, match=r"bare\.yaml:3: Package 'com\.example\.play' is not installed"):
            run_flow(load_flow("bare.yaml"), device)
        device.install("app.py")
        assert run_flow(load_flow("bare.yaml"), device).ok
