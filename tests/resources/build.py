"""Rebuilds the APKs beside this file from app/, with the tools of an Android SDK and a JDK on the PATH.

python -m tests.resources.build BUILD_TOOLS_FOLDER D8_JAR ANDROID_JAR [FRAMEWORK_RES_APK]
"""

import subprocess
import sys
import tempfile
import zipfile
from pathlib import Path

HERE = Path(__file__).parent
APP = HERE / "app"


def add(archive, path, name):
    with zipfile.ZipFile(archive, "a") as file:
        file.writestr(zipfile.ZipInfo(name), path.read_bytes(), zipfile.ZIP_DEFLATED)


def main(tools, d8, android_jar, framework=None):
    with tempfile.TemporaryDirectory() as folder:
        work = Path(folder)

        def run(*command):
            subprocess.run(command, cwd=work, check=True)

        inputs = ("-I", framework or android_jar, "-A", APP / "assets")
        link = (f"{tools}/aapt2", "link", *inputs, "--manifest", APP / "AndroidManifest.xml", "compiled.zip")
        run(f"{tools}/aapt2", "compile", "--dir", APP / "res", "-o", "compiled.zip")
        run(*link, "-o", "plain.apk", "--java", ".")
        run(*link, "-o", "base.apk", "--enable-sparse-encoding", "--split", "fr.apk:fr", "--split", "big.apk:xxxhdpi")
        run(
            f"{tools}/aapt",
            "package",
            *inputs,
            "--utf16",
            "-M",
            APP / "AndroidManifest.xml",
            "-S",
            APP / "res",
            "-F",
            "utf16.apk",
        )
        run("javac", "--release", "8", "-cp", android_jar, "-d", ".", "com/example/res/R.java", APP / "java/Main.java")
        run("java", "-cp", d8, "com.android.tools.r8.D8", "--lib", android_jar, "com/example/res/Main.class")
        for name in ("plain.apk", "base.apk", "utf16.apk"):
            add(work / name, work / "classes.dex", "classes.dex")
        for name in ("fr.apk", "base.apk", "big.apk"):
            add(work / "sparse.apks", work / name, f"splits/{name}")
        for name in ("plain.apk", "utf16.apk", "sparse.apks"):
            (HERE / name).write_bytes((work / name).read_bytes())


if __name__ == "__main__":
    main(*sys.argv[1:])
