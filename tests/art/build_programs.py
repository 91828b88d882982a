"""Rebuilds the DEX files under programs/, and what the JVM prints for them. The tests need only the results.

    python -m tests.art.build_programs --d8 $ANDROID_HOME/build-tools/34.0.0/lib/d8.jar \\
        --android $ANDROID_HOME/platforms/android-34/android.jar [--oracle JAVA] [NAME...]

NAME.java has a class NAME with a `main`, and gives NAME.dex and NAME.out. Comments in it can say more:

    // also minified      R8 builds NAME.r8.dex too
    // not on the JVM     it may use android.*, and has no NAME.out but a test of its own; R8 also writes NAME.mapping
    // min-api 26         for D8; the default, 21, has it rewrite what older devices lack

Android words its exceptions differently from the JVM, so a program prints the classes of those that the runtime throws.
The oracle should be a JVM from 19 on, whose Double.toString gives the fewest digits.
"""

import argparse
import re
import shutil
import subprocess
import tempfile
from pathlib import Path

from tests.art.harness import PROGRAMS

KEEP = """-keep class {} {{ public static void main(java.lang.String[]); }}
-keepclassmembers enum * {{ public static **[] values(); }}
-keepattributes SourceFile,LineNumberTable
-dontwarn **
"""


def run(*command):
    return subprocess.run(list(map(str, command)), check=True, stdout=subprocess.PIPE).stdout


def build(source, tools, work):
    name, text, java = source.stem, source.read_text("utf-8"), tools.jdk / "bin" / "java"
    classes, android = work / "classes", ["-cp", tools.android] if "// not on the JVM" in text else []
    options = ["--release", "11", "-encoding", "UTF-8", "-nowarn", *android]
    run(tools.jdk / "bin" / "javac", *options, "-d", classes, source)
    level = (re.search(r"// min-api (\d+)", text) or [0, 21])[1]
    common = [
        "--min-api",
        level,
        "--lib",
        tools.android if "// not on the JVM" in text else tools.jdk,
        "--output",
        work,
        *sorted(classes.rglob("*.class")),
    ]
    run(java, "-cp", tools.d8, "com.android.tools.r8.D8", *common)
    shutil.move(work / "classes.dex", source.with_suffix(".dex"))
    if "// also minified" in text:
        (work / "keep").write_text(KEEP.format(name))
        mapping = [] if "// not on the JVM" not in text else ["--pg-map-output", source.with_suffix(".mapping")]
        run(java, "-cp", tools.d8, "com.android.tools.r8.R8", "--pg-conf", work / "keep", *mapping, *common)
        shutil.move(work / "classes.dex", source.with_suffix(".r8.dex"))
    if "// not on the JVM" not in text:
        settings = ["-Dstdout.encoding=UTF-8", "-Duser.language=en", "-Duser.country=US", "-Duser.timezone=UTC"]
        output = run(tools.oracle or java, *settings, "-cp", classes, name)
        source.with_suffix(".out").write_bytes(output)


def main():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("names", nargs="*")
    parser.add_argument("--d8", type=Path, required=True)
    parser.add_argument("--android", type=Path, required=True)
    parser.add_argument("--jdk", type=Path, default=Path(shutil.which("javac") or ".").resolve().parents[1])
    parser.add_argument("--oracle", type=Path, help="the `java` whose output is kept, if not that of --jdk")
    parser.add_argument("--folder", type=Path, default=PROGRAMS)
    tools = parser.parse_args()
    for source in sorted(tools.folder.iterdir()):
        if source.suffix == ".java" and (source.stem in tools.names or not tools.names):
            with tempfile.TemporaryDirectory() as work:
                build(source, tools, Path(work))


if __name__ == "__main__":
    main()
