"""Kotlin's runtime and coroutines, from an APK that bundles them.

They are not ours to ship, so the APK is built here, once, from kotlin/. It needs `java` and `aapt2` on the PATH, and
DROIDSIM_ANDROID_TOOLS to name a folder with d8.jar, android.jar, and the jars below from Maven Central.
"""

import hashlib
import os
import shutil
import subprocess
import zipfile
from pathlib import Path

import pytest

from droidsim import Device

SOURCES = Path(__file__).with_name("kotlin")
LIBRARIES = ("kotlin-stdlib-1.9.24", "kotlinx-coroutines-core-jvm-1.8.1", "kotlinx-coroutines-android-1.8.1")
COMPILER = (
    "kotlin-compiler-1.9.24", "kotlin-script-runtime-1.9.24", "kotlin-reflect-1.6.10", "trove4j-1.0.20200330",
    "annotations-13.0", *LIBRARIES[:2],
)  # fmt: skip
# Each line follows from Kotlin's documentation, whatever the schedule.
EXPECTED = """groups: {t=3.75, c=4.0}
sorted: Item(name=cake, price=0.0)
builders: [2, 3, 2, 9]
sequence: [[1, 2], [4, 8]]
text: 001, 022
format: 1.25 [X, Y]1.5
kinds: [SMALL, LARGE] Idle 1 Item
others: 1>2 0 1.5s Failure(java.lang.IllegalStateException: no)
threads: [DefaultDispatcher, DefaultDispatcher] main 3
mutex: 24
blocking: DefaultDispatcher
executor: pool
timeout: null
failure: broken
handler: handled
interrupt: null
channel: [0, 1, 2, 3]
flow: [1, 4, 9]
state: Loaded(count=3)
destroyed: true"""


def build(tools, work):
    def jars(*names):
        return [str(tools / f"{name}.jar") for name in names]

    def run(*command):
        subprocess.run(command, cwd=work, check=True, capture_output=True)

    libraries, (android, d8) = jars(*LIBRARIES), jars("android", "d8")
    compiler = ("java", "-cp", os.pathsep.join(jars(*COMPILER)), "org.jetbrains.kotlin.cli.jvm.K2JVMCompiler")
    run(*compiler, "-no-stdlib", "-no-reflect", "-cp", os.pathsep.join([*libraries, android]), "-d", "own.jar", SOURCES)
    run("java", "-cp", d8, "com.android.tools.r8.D8", "--min-api", "26", "--lib", android, "own.jar", *libraries)
    run("aapt2", "link", "-I", android, "--manifest", SOURCES / "AndroidManifest.xml", "-o", "app.apk")
    with zipfile.ZipFile(work / "app.apk", "a", zipfile.ZIP_DEFLATED) as apk, zipfile.ZipFile(libraries[2]) as main:
        apk.write(work / "classes.dex", "classes.dex")
        for name in main.namelist():
            if name.startswith("META-INF/services/"):
                apk.writestr(name, main.read(name))
    return work / "app.apk"


@pytest.fixture(scope="module")
def apk(tmp_path_factory):
    folder = os.environ.get("DROIDSIM_ANDROID_TOOLS")
    if not (folder and shutil.which("java") and shutil.which("aapt2")):
        pytest.skip("building the Kotlin app needs java, aapt2 and DROIDSIM_ANDROID_TOOLS")
    digest = hashlib.sha256(b"".join(path.read_bytes() for path in sorted(SOURCES.iterdir()))).hexdigest()
    kept = Path(folder) / f"coroutines-{digest[:12]}.apk"
    if not kept.exists():
        shutil.move(build(Path(folder), tmp_path_factory.mktemp("kotlin")), kept)
    return kept


@pytest.mark.parametrize("seed", range(3))
def test_coroutines_run_on_each_dispatcher(apk, seed):
    with Device(seed=seed, config={"api_level": 30}) as device:  # there Back finishes the activity
        device.launch(device.install(apk))
        device.wait(ms=2000)
        device.tap(text="done")
        device.press("back")
        device.wait(ms=1000)
        assert device.findings() == []
        said = [line.split(": ", 1)[1] for line in device.logcat().splitlines() if " I kotlin " in line]
        assert said == EXPECTED.splitlines()
