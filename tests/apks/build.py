"""Rebuilds parts.apk from app/, with the tools of an Android SDK and a JDK on the PATH.

python -m tests.apks.build BUILD_TOOLS_FOLDER D8_JAR ANDROID_JAR [FRAMEWORK_RES_APK]
"""

import subprocess
import sys
import tempfile
from pathlib import Path

from tests.resources.build import add

APP = Path(__file__).parent / "app"


def main(tools, d8, android_jar, framework=None):
    with tempfile.TemporaryDirectory() as folder:
        work, aapt = Path(folder), f"{tools}/aapt2"

        def run(*command):
            subprocess.run(command, cwd=work, check=True)

        run(aapt, "compile", "--dir", APP / "res", "-o", "res.zip")
        manifest = ("--manifest", APP / "AndroidManifest.xml")
        run(aapt, "link", "-I", framework or android_jar, *manifest, "res.zip", "-o", "parts.apk", "--java", ".")
        run("javac", "--release", "8", "-cp", android_jar, "-d", ".", *work.rglob("R.java"), *APP.glob("java/*.java"))
        run("java", "-cp", d8, "com.android.tools.r8.D8", "--lib", android_jar, *sorted(work.rglob("*.class")))
        add(work / "parts.apk", work / "classes.dex", "classes.dex")
        (APP.parent / "parts.apk").write_bytes((work / "parts.apk").read_bytes())


if __name__ == "__main__":
    main(*sys.argv[1:])
