"""Rebuilds parts.apk from app/, with the tools of an Android SDK and a JDK on the PATH.

python -m tests.apks.build BUILD_TOOLS_FOLDER D8_JAR ANDROID_JAR [FRAMEWORK_RES_APK]
"""

import sys
from pathlib import Path

from tests.apk_builder import build

HERE = Path(__file__).parent

if __name__ == "__main__":
    build(HERE / "app", HERE / "parts.apk", *sys.argv[1:])
