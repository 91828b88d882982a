"""An APK's components. The expected orders and values are those of Android 12's source."""

from droidsim import Device
from tests.apks.conftest import PACKAGE, SMALL, Parts

RISING = ["preCreated", "created", "f.activityCreated", "postCreated", "started", "f.start", "resumed", "f.resume"]


def test_providers_start_between_the_applications_attach_and_its_on_create(app):
    assert app.said() == ["attach null", "early hello", "late", "application", *RISING, "postResumed"]


def test_fragments_go_down_before_their_activity_and_memory_is_trimmed(app):
    app.said()
    app.device.press("home")
    assert app.said() == ["prePaused", "f.pause", "paused", "f.stop", "stopped", "saved", "trim 20"]


def test_a_rotation_hands_over_the_very_objects_and_makes_the_fragment_again(app):
    app.said()
    app.device.rotate(90)
    said = app.said()
    assert "state kept Long Spot[] c3 b2 8 old 9 GREEN true {k=1099511627776}" in said
    assert [line for line in said if line.startswith("f.")] == [
        "f.pause", "f.stop", "f.destroy", "f.activityCreated", "f.start", "f.resume",
    ]  # fmt: skip


def test_saved_state_comes_through_a_parcel_after_the_death_of_the_process(app):
    app.device.press("home")
    app.device.kill(PACKAGE)
    app.device.launch(PACKAGE)
    assert app.said("state", "kept") == [
        "state null Long Parcelable[] c3 b2 8 old 0 GREEN true {k=1099511627776}",
        "kept 42 e1 -1170105035 7",  # the first number of the JVM's new Random(42)
    ]


def test_extras_and_results_keep_their_types(app):
    app.tap("START")
    assert app.said("extras", "result") == ["extras 5 -1 c a1 example.com 0", "result 3 -1 0.1"]


def test_a_request_for_permissions_is_answered_between_a_pause_and_a_resume(app):
    app.tap("ASK")
    assert app.said("paused", "permissions", "resumed") == ["paused", "permissions 4 2 [0, -1]", "resumed"]


def test_an_alert_takes_resources(app):
    app.tap("ALERT")
    assert app.device.find(text="Which?") and app.device.find(id="android:id/button2")
    app.tap("Pear")
    assert app.said() == ["chose 1"] and not app.device.find(text="Which?")


def test_an_async_task_takes_and_gives_varargs(app):
    app.tap("TASK")
    assert app.said() == ["progress half", "sum 5 RUNNING"]


def test_the_package_manager_providers_services_and_messages(app):
    app.tap("FACTS")
    assert app.said() == [
        "package 7 1.2 1.5",
        "absent com.example.absent",
        "provider content://com.example.parts.late/rows/12 text/rows",
        "service true true ComponentInfo{com.example.parts/com.example.parts.Main}",
        "immutable null",
        "message 1 3 four",
        "message 5 0 6",
    ]


def test_binding_a_service_is_unsupported():
    with Device(config=SMALL) as device:
        Parts(device).tap("BIND")
        [finding] = device.findings()
    assert finding.kind == "unsupported" and "bindService" in finding.exception and "Main.java" in finding.message


def test_the_shell_gives_extras_their_java_types(app):
    app.device.shell(f"am start -W -n '{PACKAGE}/.Main$Second' --el long 5 --ef float 0.1")
    assert app.said("shell") == ["shell 5 0.1"]


def test_a_managed_dialog_outlasts_a_rotation_without_leaking(app):
    app.tap("OLD")
    app.device.rotate(90)
    assert app.device.find(text="Dialog 1")


def test_a_fragments_result_goes_to_it_and_not_to_its_activity(app):
    app.tap("FOLLOW")
    assert app.said("f.result", "result") == ["f.result 3 -1"]


def test_a_receiver_hears_a_sticky_broadcast(app):
    app.tap("BATTERY")
    assert app.said() == ["battery 100 true"]


def test_a_list_of_many_choices_writes_to_the_apps_array(app):
    app.tap("MANY")
    app.tap("Pear")
    assert app.said() == ["1 true"]
    app.tap("DONE")
    assert app.said() == ["[true, true]"]
