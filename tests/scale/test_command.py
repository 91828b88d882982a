import json

import pytest

from droidsim.cli import main
from droidsim.scale import apps, memory, workload

SERVICES = {"SurfaceFlinger", "ActivityManagerService", "InputManagerService", "WindowManagerService"}


@pytest.fixture
def scale(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    monkeypatch.delenv("DROIDSIM_ENGINE", raising=False)
    monkeypatch.setattr(workload, "PEAK_MS", 400)

    def scale(*words, status=0):
        assert main(["scale", *words]) == status
        out = capsys.readouterr().out
        return json.loads(out) if "--json" in words else out

    return scale


def edit_app(monkeypatch, old, new):
    assert old in apps._SOURCE
    monkeypatch.setattr(apps, "_SOURCE", apps._SOURCE.replace(old, new))


def test_more_apps_than_android_would_cache_stay_alive_and_do_the_whole_mix(scale, tmp_path):
    result = scale("--apps", "40", "--mix", "concurrent=0.2,overlay=0.1,animation=0.05,input=0.5,kill=0.1", "--json")
    [run] = result["runs"]
    did = run["actions"]
    assert (result["ok"], result["findings"], result["times"], run["invariants"]) == (True, [], "modelled", "hold")
    assert did["kills"] in (3, 4)  # nothing covers the last app
    assert run["alive"] == 40 - did["kills"]
    assert did["taps"] == did["taps_handled"] == 20
    assert did["overlays"] and did["animations"] and did["overtaken"] and run["frames"]["animated"]
    assert run["ramp"]["launches"]["count"] + run["peak"]["launches"]["count"] == 40 - did["overtaken"]
    assert set(run["max_queue_depth"]) == {service["name"] for service in run["peak"]["services"]} == SERVICES
    assert json.loads((tmp_path / "out/scale.json").read_text()) == result


def test_the_stages_of_a_launch_add_up_and_take_what_the_config_charges(scale):
    [run] = scale("--apps", "1", "--mix", "none", "--json")["runs"]
    stages = {stage: each["p50_ms"] for stage, each in run["peak"]["launches"]["stages"].items()}
    assert stages.pop("total") == pytest.approx(sum(stages.values()))
    # The default scheduler adds up to half to each of fork_us, bind_application_us and create_activity_us.
    assert 20 <= stages["start process"] < 32
    assert 45 <= stages["bind and create"] < 70
    assert not any(run["actions"].values())


def test_a_sweep_finds_the_service_that_animations_saturate(scale):
    # An animation sends SurfaceFlinger 120 messages a second, so at 1 ms each, it cannot keep up with nine.
    result = scale("--sweep", "12,2", "--mix", "none,animation=1", "--service-us", "1000", "--json")
    few, many = result["runs"]
    assert (few["apps"], many["apps"]) == (2, 12)
    assert [result["bottleneck"][key] for key in ("service", "apps", "saturated")] == ["SurfaceFlinger", 12, True]
    assert few["frames"]["dropped"] < many["frames"]["dropped"]
    assert few["max_queue_depth"]["SurfaceFlinger"] < many["max_queue_depth"]["SurfaceFlinger"]


def test_the_tables_and_the_report_say_that_times_are_modelled(scale, tmp_path):
    printed = scale("--sweep", "2,4")
    assert "Cold launch to first frame, ms (modelled)" in printed and "No service reaches 80% busy" in printed
    page = (tmp_path / "out/report.html").read_text("utf-8")
    assert "Busy share at the peak (modelled)" in page and "<svg" in page


def test_packed_apps_on_ray_are_measured(scale):
    result = scale("--engine", "ray", "--apps", "4", "--apps-per-actor", "3", "--mix", "kill=0", "--json")
    [run] = result["runs"]
    # System UI and the launcher take two of the first actor's places.
    assert (result["times"], run["alive"], run["app_hosts"], run["invariants"]) == ("measured", 4, 2, "hold")
    assert run["peak"]["launches"]["count"] == 1
    assert all(service["busy_ms"] == service["host_busy_ms"] > 0 for service in run["peak"]["services"])


def test_a_seed_repeats_the_modelled_figures(scale):
    def launches(seed):
        return scale("--apps", "4", "--seed", seed, "--json")["runs"][0]["ramp"]["launches"]

    assert launches("1") == launches("1") != launches("2")


def test_an_app_that_dies_unasked_fails_the_run(scale, monkeypatch):
    edit_app(monkeypatch, 'self.button.set_text("Tapped")', "1 / 0")
    result = scale("--apps", "4", "--mix", "none,input=0.25", "--json", status=1)
    assert [finding["exception"] for finding in result["findings"]] == ["ZeroDivisionError", "AppsLost"]
    assert not result["ok"] and result["runs"][0]["alive"] == 3


def test_a_device_that_never_settles_is_not_judged(scale, monkeypatch):
    monkeypatch.setattr(workload.Workload, "stop_animations", lambda self: None)
    monkeypatch.setattr("droidsim.scale.runner._SETTLE_ATTEMPTS", 1)
    result = scale("--apps", "1", "--mix", "none,animation=1", "--json", status=1)
    assert result["runs"][0]["invariants"] == "not judged"
    assert [finding["exception"] for finding in result["findings"]] == ["NeverSettled"]


@pytest.mark.parametrize(
    ("words", "message"),
    [
        ("--mix overlays=1", "Did you mean 'overlay'?"),
        ("--mix kill=2", "kill needs a share of the apps from 0 to 1"),
        ("--mix kill=nan", "kill needs a share of the apps from 0 to 1"),
        ("--sweep 10,,x", "--sweep needs numbers"),
        ("--apps 0", "--apps"),
        ("--apps-per-actor 5", "need --engine ray"),
        ("--engine ray --service-us 5", "is for --engine sim"),
        ("--engine ray --apps 1000", "Add --apps-per-actor"),
        ("--apps " + "9" * 400, "Use --apps"),
    ],
    ids=lambda text: text[:24],
)
def test_bad_input_is_refused_before_anything_starts(scale, words, message, monkeypatch, tmp_path):
    monkeypatch.setattr(memory, "available_bytes", lambda address: 4 << 30)
    assert message in scale(*words.split(), "--json", status=2)["error"]
    assert not (tmp_path / "out").exists()
