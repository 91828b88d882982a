"""Rebuilds views.apk from app/, with the tools of an Android SDK and a JDK on the PATH.

python -m tests.views.build BUILD_TOOLS_FOLDER D8_JAR ANDROID_JAR [FRAMEWORK_RES_APK]
"""

import subprocess
import sys
import tempfile
from pathlib import Path

from tests.resources.build import add

APP = Path(__file__).parent / "app"


def main(tools, d8, android_jar, framework=None, app=APP):
    with tempfile.TemporaryDirectory() as folder:
        work, aapt = Path(folder), f"{tools}/aapt2"

        def run(*command):
            subprocess.run(command, cwd=work, check=True)

        run(aapt, "compile", "--dir", app / "res", "-o", "res.zip")
        manifest = ("--manifest", app / "AndroidManifest.xml")
        run(aapt, "link", "-I", framework or android_jar, *manifest, "res.zip", "-o", "views.apk", "--java", ".")
        run("javac", "--release", "8", "-cp", android_jar, "-d", ".", *work.rglob("R.java"), app / "java/Main.java")
        run("java", "-cp", d8, "com.android.tools.r8.D8", "--lib", android_jar, *sorted(work.rglob("*.class")))
        add(work / "views.apk", work / "classes.dex", "classes.dex")
        (app.parent / f"{app.parent.name}.apk").write_bytes((work / "views.apk").read_bytes())


if __name__ == "__main__":
    main(*sys.argv[1:])
