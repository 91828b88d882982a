"""Rebuilds art.apk from app/, with the tools of an Android SDK and a JDK on the PATH.

python -m tests.art.build BUILD_TOOLS_FOLDER D8_JAR ANDROID_JAR [FRAMEWORK_RES_APK]
"""

import sys
from pathlib import Path

from tests.views.build import main

if __name__ == "__main__":
    main(*sys.argv[1:], app=Path(__file__).parent / "app")
