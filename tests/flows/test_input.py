"""Flows and device configs as people write and save them."""

import codecs
from pathlib import Path

import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from device.aidl.config import DeviceConfig
from droidsim import InputError
from droidsim.flow import load_flow, loader
from droidsim.flow.catalog import bundled_scenarios
from droidsim.flow.commands import COMMANDS
from droidsim.load import config
from droidsim.load.config import bundled_devices, load_config

BOMB = "a0: &a0 [x, x, x, x, x, x, x, x, x]\n" + "".join(
    f"a{n}: &a{n} [{', '.join([f'*a{n - 1}'] * 9)}]\n" for n in range(1, 12)
)


def refusal(load, source):
    with pytest.raises(InputError) as caught:
        load(source)
    return str(caught.value)


@pytest.mark.parametrize(
    ("commands", "line", "words"),
    [
        ("- back\n\n- tapon: Count", 7, "unknown command 'tapon'. Did you mean 'tapOn'?"),
        ("- tapOn:\n    txet: Count", 6, "Did you mean 'text'?"),
        ("- tapOn:\n  text: Count", 6, "indent it further"),
        ("- tapOn: Count\n  back:", 6, "Start it with '- '"),
        ("- tapOn:Count", 5, "a colon and a space after tapOn"),
        ("- tapOn：Count", 5, "a colon and a space after tapOn"),
        ("- tapOn:\n    id:\xa0a\n    text: b", 7, "Line 6 has the character U+00A0"),
        ("- tapOn: #1", 5, "quotes around text that has a '#'"),
        ("- tapOn: Total: 3", 5, "quotes around text that has ': '"),
        ("- tapOn:\n\ttext: Count", 6, "Indent with spaces"),
        ('- tapOn: "\\d"', 5, "single quotes"),
        ("- tapOn:\n    text: a\n    text: b", 7, "'text' is given twice, first on line 6"),
        ("- tapOn: {point: '150%,10%'}", 5, "percentages up to 100"),
        ("- tapOn: {text: a, optional: maybe}", 5, "true or false"),
        ("- tapOn: !!python/object/apply:os.getcwd []", 5, "tag"),
        ("- tapOn: a\x1b", 5, "U+001B"),
        ("- evalScript: ${1 + 1}", 5, "Maestro's command evalScript is not supported"),
        ("- repeat: {times: 0, commands: [inputRandomEmail]}", 5, "inputRandomEmail is not supported"),
        ("- inputText: ${output.a}", 5, "needs JavaScript"),
        ("- inputText: ${MAESTRO_FILENAM}", 5, "Did you mean 'MAESTRO_FILENAME'?"),
        ("- pressKey: Hmoe", 5, "Did you mean 'home'?"),
        ("- setOrientation: LANDSCAPE_LFT", 5, "Did you mean 'LANDSCAPE_LEFT'?"),
        ("- swipe: {start: '1,1'}", 5, "swipe needs end"),
        ("- launchApp: com.example.paly", 5, "Did you mean 'com.example.play'?"),
        ("- expectFinding: crsh", 5, "Did you mean 'crash'?"),
        ("- wait: [900, 100]", 5, "smaller first"),
        ("- wait: -1", 5, "from 0 to 3,600,000"),
        ("- wait: .nan", 5, "a number"),
        ("- wait: 1:30", 5, "not '1:30'"),
        ("- takeScreenshot: ../up", 5, "inside the output folder"),
        ("- runFlow: flwo.yaml", 5, "Did you mean 'flow.yaml'?"),
        ("- runFlow: ./flow.yaml", 5, "circle: flow.yaml > flow.yaml"),
        ("- repeat: {commands: [back]}", 5, "never end"),
        ("- repeat: {times: 1000000000, commands: [back]}", 5, "to 10,000"),
        ("- repeat: {times: 9999, commands: [repeat: {times: 9999, commands: [back]}]}", 5, "limit is 100,000"),
        ("- " + "[" * 100_000, 5, "limit is 50 levels"),
        ("- &loop {repeat: {times: 1, commands: [*loop]}}", 5, "*loop"),
        ("back", 5, "a list of commands"),
        ("- back\n---\n- back", 7, "third part"),
    ],
    ids=lambda value: str(value)[:30],
)
def test_a_wrong_command_is_refused_with_its_line(write, commands, line, words):
    message = refusal(load_flow, write(commands))
    assert message.startswith(f"flow.yaml:{line}: ")
    assert words in message


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("", "flow.yaml:1: the flow is empty"),
        ("appId: a.b\n", "flow.yaml:1: the flow has no commands"),
        ("\nappid: a.b\n---\n- back", "flow.yaml:2: unknown key 'appid' in the header. Did you mean 'appId'?"),
        ("version: 2\nnovelty: 1\n---\n- back", "flow.yaml:1: this flow has format version 2"),
        ("install: ap.py\n---\n- back", "flow.yaml:1: ap.py: no such file. Did you mean 'app.py'?"),
        ("device: tablt\n---\n- back", "flow.yaml:1: no device config is named 'tablt'. Did you mean 'tablet'?"),
        ("device:\n  display:\n    widht: 3\n---\n- back", "flow.yaml:3: unknown key 'widht' in display. Did you"),
        ("- launchApp", "flow.yaml:1: launchApp needs an appId"),
        (BOMB + "---\n- back", "flow.yaml:5: too many values"),
        ("# " + "x" * 1_100_000, "limit is 1,048,576 bytes"),
        (
            "env:\n  A0: xx\n" + "".join(f"  A{n + 1}: ${{A{n}}}${{A{n}}}\n" for n in range(60)) + "---\n- back",
            "too long",
        ),
    ],
    ids=lambda value: str(value)[:30],
)
def test_a_wrong_file_is_refused(write, text, words):
    Path("flow.yaml").write_text(text)
    assert words in refusal(load_flow, "flow.yaml")


def test_subflows_cannot_multiply_or_nest_without_end(write, monkeypatch):
    monkeypatch.setattr(loader, "MAX_COMMANDS", 500)
    for depth, width, words in ((18, 10, "too many commands"), (30, 1, "nested too deeply")):
        for level in range(depth):
            Path(f"{level}.yaml").write_text(f"- runFlow: {level + 1}.yaml\n" * width)
        Path(f"{depth}.yaml").write_text("- back")
        assert words in refusal(load_flow, "0.yaml")


@pytest.mark.parametrize(
    "save",
    [
        lambda text: codecs.BOM_UTF8 + text.encode(),
        lambda text: text.replace("\n", "\r\n").encode("utf-16"),
        lambda text: text.encode("utf-16-be"),
        lambda text: text.replace("\n", " \r\n").encode(),
    ],
)
def test_how_the_files_were_saved_does_not_count(write, save):
    clean = load_flow(write("- launchApp\n- tapOn: Café 保存"))
    for path in (Path("flow.yaml"), Path("app.py")):
        path.write_bytes(save(path.read_text("utf-8")))
    flow = load_flow("flow.yaml")
    assert (flow.steps, flow.config, flow.packages[0].activities) == (
        clean.steps,
        clean.config,
        clean.packages[0].activities,
    )


def test_anchors_merges_and_places(write):
    first, second, block = load_flow(
        write("- tapOn: &a {text: A, index: 1}\n- tapOn: {<<: *a, text: B}\n- runFlow: {commands: [wait: 1, wait: 1]}")
    ).steps
    assert (first.selector.text, second.selector.text, second.selector.index) == ("A", "B", 1)
    assert len({block.place, *(step.place for step in block.steps)}) == 3


WORDS = st.sampled_from(sorted({*COMMANDS, *(key for command in COMMANDS.values() for key in command.keys)}))
VALUES = st.recursive(
    WORDS | st.sampled_from(["1", "-1", "''", "true", "~", "'5%,5%'", "'${X}'", "²", "1e999"]),
    lambda inner: (
        st.lists(inner, max_size=3).map(lambda items: f"[{', '.join(items)}]")
        | st.dictionaries(WORDS, inner, max_size=3).map(
            lambda d: "{" + ", ".join(f"{k}: {v}" for k, v in d.items()) + "}"
        )
    ),
    max_leaves=6,
)


@settings(max_examples=150, deadline=None, derandomize=True, suppress_health_check=list(HealthCheck))
@given(st.sampled_from(sorted(COMMANDS)), VALUES)
def test_any_argument_is_read_or_refused_with_a_line(write, command, value):
    try:
        assert load_flow(write(f"- {command}: {value}")).steps[0].command == command
    except InputError as error:
        assert str(error).startswith("flow.yaml:5: ")


def test_everything_bundled_loads_and_describes_itself():
    assert all(load_flow(name).description for name in bundled_scenarios())
    assert {name: load_config(name).api_level for name in bundled_devices()}["kitkat"] == 19


def test_a_config_is_laid_over_the_default_file(tmp_path, monkeypatch):
    assert load_config(None) == load_config("default") == DeviceConfig()
    (tmp_path / "devices").mkdir()
    (tmp_path / "devices/default.yaml").write_text("api_level: 28\ndisplay: {width: 500, height: 900}")
    (tmp_path / "mine.yaml").write_text("display: {width: 0600}\nkeyguard: no")
    monkeypatch.setattr(config, "CONFIGS", tmp_path)
    monkeypatch.setattr(config, "_default", config._default.__wrapped__)
    assert load_config(None).api_level == 28
    for source in (tmp_path / "mine.yaml", {"display": {"width": 600}, "keyguard": False}):
        loaded = load_config(source)
        assert (loaded.api_level, loaded.display.width, loaded.display.height, loaded.keyguard) == (28, 600, 900, False)


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (
            "version: 1\napi_levl: 30",
            "d.yaml:2: unknown key 'api_levl' in the device config. Did you mean 'api_level'?",
        ),
        ("api_level: 99", "d.yaml:1: api_level needs a whole number from 17 to 36, not '99'."),
        ("api_level: 30\napi_level: 29", "d.yaml:2: the key 'api_level' is given twice, first on line 1."),
        ("timeout_multiplier: 0", "d.yaml:1: timeout_multiplier needs a number above 0, not '0'."),
        ("display:\n  navigation: gesture", "d.yaml:2: unknown navigation 'gesture'. Did you mean 'gestures'?"),
        ("version: 2", "d.yaml:1: this device config has format version 2, and this droidsim reads version 1."),
        ("- 1", "d.yaml:1: the device config needs keys and values, not a list."),
    ],
)
def test_a_wrong_config_is_refused(write, text, words):
    Path("d.yaml").write_text(text)
    assert refusal(load_config, "d.yaml") == words


def test_a_wrong_mapping_is_refused():
    assert "Did you mean 'density'?" in refusal(load_config, {"display": {"densty": 320}})
    assert "api_level needs a whole number" in refusal(load_config, {"api_level": True})
