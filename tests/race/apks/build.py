"""Rebuilds the APKs that have a race, and their repaired twins. A twin is app/ with the files of fixed/ laid over it.

python -m tests.race.apks.build KOTLINC/lib BUILD_TOOLS_FOLDER D8_JAR ANDROID_JAR [FRAMEWORK_RES_APK]
"""

import shutil
import sys
import tempfile
from pathlib import Path

from tests.apk_builder import build

HERE = Path(__file__).parent
BANK, WATCH, SLIDER = HERE.parents[2] / "configs/scenarios/fb01-apk", HERE / "watch", HERE / "slider"


def main(kotlin, *sdk, folders=(BANK, WATCH, SLIDER)):
    for folder in folders:
        with tempfile.TemporaryDirectory() as sources:
            for name in ("app", "fixed"):
                shutil.copytree(folder / name, sources, dirs_exist_ok=True)
                build(Path(sources), folder / f"{name}.apk", *sdk, kotlin=kotlin)


if __name__ == "__main__":
    main(*sys.argv[1:])
