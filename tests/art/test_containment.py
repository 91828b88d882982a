"""An APK reaches nothing of the host, and its failures are told apart from the model's gaps."""

import io
import keyword
import re
import tokenize

import pytest

from device.art.dex.class_path import ClassPath
from device.art.translate.method import source_of
from device.os import Handler
from tests.art.harness import PROGRAMS, in_app, run_program


def hostile(case, **options):
    return run_program("Hostile.dex", case, **options)


def test_reflection_finds_only_the_public_api():
    lines, findings = hostile("names")
    kinds = [line.partition(":")[0].removeprefix("java.lang.") for line in lines]
    expected = ["ClassNotFoundException"] * 13 + ["NoSuchMethodException"] * 7 + ["NoSuchFieldException"] * 4
    assert (kinds, findings) == ([*expected, "android.view.View", "finally"], [])


def test_names_that_mean_something_in_python_mean_nothing():
    assert hostile("odd") == (["10", "\"+__import__('os').getcwd()+\" {0} %s \\", "true", "nullnull", "finally"], [])


def test_generated_source_holds_no_text_of_the_apps():
    path = ClassPath([each.read_bytes() for each in (PROGRAMS / "Hostile.dex", PROGRAMS / "Language.dex")])
    classes = [dex.definition(number) for dex in path.files for number in range(dex.counts()[0])]
    source = "\n".join(source_of(path, cls, m)[0] for cls in classes for m in cls.members.values() if m.code_at)
    tokens = list(tokenize.generate_tokens(io.StringIO(source).readline))
    ours = "|".join([r"[a-z]\d*(_\d+)?", r"[A-Z_]+\d*", "value", *keyword.kwlist])
    assert len(tokens) > 5000
    assert not [each for each in tokens if each.type == tokenize.STRING]
    assert {
        each.string for each in tokens if each.type == tokenize.NAME and not re.fullmatch(ours, each.string)
    } == set()


def test_exceptions_are_worded_as_on_android():
    null = "java.lang.NullPointerException: Attempt to"
    assert hostile("messages").lines[:6] == [
        f"{null} read from field 'Hostile$Holder Hostile$Holder.next' on a null object reference",
        f"{null} invoke virtual method 'long Hostile$Holder.size(java.lang.String, int[])' on a null object reference",
        f"{null} get length of null array",
        "java.lang.ArrayIndexOutOfBoundsException: length=3; index=5",
        "java.lang.ClassCastException: Hostile$Holder cannot be cast to java.lang.String",
        "java.lang.ArithmeticException: divide by zero",
    ]
    assert hostile("messages").lines[6].startswith("java.lang.NullPointerException")


@pytest.mark.parametrize(
    ("case", "member"),
    [
        ("missing", "android.opengl.GLES20.glFlush()"),
        ("reflected", "android.opengl.GLES20.glFlush()"),
        ("native", "Hostile.jni()"),
    ],
)
def test_what_is_lacking_stops_the_app_past_its_handlers(case, member):
    lines, (finding,) = hostile(case)
    line = next(
        n for n, text in enumerate((PROGRAMS / "Hostile.java").read_text().split("\n"), 1) if f'"{case}":' in text
    )
    assert (lines, finding["kind"]) == ([], "unsupported")
    assert finding["message"].startswith(f"{member} is not modelled")
    assert f"Reached at Hostile.main(Hostile.java:{line})" in finding["message"]


def test_a_fault_of_the_models_is_not_the_apps_null_pointer(monkeypatch):
    monkeypatch.setattr(Handler, "_enqueue", lambda *_: None.enqueue())
    lines, (finding,) = hostile("odd")
    assert (len(lines), finding["kind"]) == (2, "unsupported")
    assert "the model failed with AttributeError" in finding["message"]


def test_only_arrays_that_are_kept_fill_the_heap():
    assert hostile("leak") == ([*["true"] * 12, "1", "2", "caught java.lang.OutOfMemoryError", "finally"], [])


def test_endless_recursion_through_the_framework_overflows_the_apps_stack():
    assert hostile("endless") == (["caught java.lang.StackOverflowError", "finally"], [])


def test_a_kill_runs_no_handler():
    assert hostile("killed").lines == []


def test_monitors_that_wait_for_each_other_are_a_deadlock():
    lines, (finding,) = hostile("deadlock")
    assert (lines, finding["kind"], finding["exception"]) == ([], "frozen", "Deadlock")
    assert finding["stack"].count("at Hostile.lock(Hostile.java:") == 2


def test_a_member_exists_from_the_release_that_added_it():
    assert hostile("backport").lines[0] == "caught java.lang.NoSuchMethodException"
    assert hostile("backport", api_level=33).lines[0].endswith("toArray(java.util.function.IntFunction)")


@pytest.mark.parametrize("seed", range(1, 6))
def test_threads_agree_with_the_jvm_under_other_schedules(seed):
    assert run_program("Threads.dex", seed=seed) == ((PROGRAMS / "Threads.out").read_text().splitlines(), [])


def test_a_long_computation_is_not_blamed_on_the_app(monkeypatch):
    def compute():
        while True:
            pass

    monkeypatch.setattr("actors.kernel.stuck.CPU_LIMIT_S", 0.1)
    findings = in_app([(PROGRAMS / "Hostile.dex").read_bytes()], compute).findings
    assert [(each["kind"], each["exception"]) for each in findings] == [("unsupported", "LongComputation")]
