"""Rebuilds views.apk from app/, with the tools of an Android SDK and a JDK on the PATH.

python -m tests.views.build BUILD_TOOLS_FOLDER D8_JAR ANDROID_JAR [FRAMEWORK_RES_APK]
"""

import sys
from pathlib import Path

from tests.apk_builder import build

APP = Path(__file__).parent / "app"


def main(*sdk, app=APP):
    build(app, app.parent / f"{app.parent.name}.apk", *sdk)


if __name__ == "__main__":
    main(*sys.argv[1:])
