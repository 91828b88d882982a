"""Builds a small APK with the tools of an Android SDK, and a JDK on the PATH."""

import os
import subprocess
import tempfile
from pathlib import Path

from tests.resources.build import add

# Without these checks, plain Kotlin needs nothing of its standard library at run time.
_KOTLIN = ("-no-stdlib", "-nowarn", "-Xno-param-assertions", "-Xno-call-assertions", "-Xno-receiver-assertions")


def build(app, apk, tools, d8, android_jar, framework=None, kotlin=None):
    """`app` has AndroidManifest.xml, java/ and perhaps res/. `kotlin` is the folder of the compiler's jars.

    If it has proguard-rules.pro, R8 minifies it and writes NAME.mapping beside NAME.apk.
    """
    with tempfile.TemporaryDirectory() as folder:
        work, aapt, rules = Path(folder), f"{tools}/aapt2", app / "proguard-rules.pro"

        def run(*command):
            subprocess.run(command, cwd=work, check=True)

        link = ["-I", framework or android_jar, "--manifest", app / "AndroidManifest.xml"]
        if (app / "res").is_dir():
            run(aapt, "compile", "--dir", app / "res", "-o", "res.zip")
            link.append("res.zip")
        run(aapt, "link", *link, "-o", "app.apk", "--java", ".", "--proguard", "components.pro")
        run("javac", "--release", "8", "-cp", android_jar, "-d", ".", *work.rglob("R.java"), *app.glob("java/*.java"))
        if sources := sorted(app.glob("java/*.kt")):
            jars = os.pathsep.join(map(str, Path(kotlin).glob("*.jar")))
            visible = os.pathsep.join(map(str, [".", android_jar, *Path(kotlin).glob("kotlin-stdlib*.jar")]))
            compiler = ("java", "-cp", jars, "org.jetbrains.kotlin.cli.jvm.K2JVMCompiler", *_KOTLIN)
            run(*compiler, "-cp", visible, "-d", ".", *sources)
        dexer = ["com.android.tools.r8.D8"]
        if rules.exists():
            dexer = ["com.android.tools.r8.R8", "--pg-conf", "components.pro", "--pg-conf", rules]
            dexer += ["--pg-map-output", apk.with_suffix(".mapping")]
        dexer += ["--min-api", "21", "--lib", android_jar, "--output", "."]
        run("java", "-cp", d8, *dexer, *sorted(work.rglob("*.class")))
        add(work / "app.apk", work / "classes.dex", "classes.dex")
        apk.write_bytes((work / "app.apk").read_bytes())
