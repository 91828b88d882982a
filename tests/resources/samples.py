"""The test app, as its APKs and as the app folder that they are built from."""

import io
import zipfile
from pathlib import Path

from device.aidl.packages import Configuration
from device.app.loaded_apk import LoadedApk
from device.content import Context, ContextThemeWrapper
from device.content.res.apk import open_apk
from droidsim.load.installer import load_app

HERE = Path(__file__).parent
PLAIN = HERE / "plain.apk"


def context_of(name="plain.apk", classes=(), **configuration):
    """As the main activity's, where one pixel is one dp. Python classes stand in for the APK's own views."""
    info = load_app(HERE / name)
    device = Configuration(**{"density_dpi": 160, **configuration})
    base = Context()
    base._loaded_apk = LoadedApk(info, device, open_apk(info.apk) if info.apk else None)
    base._loaded_apk.find_class = {f"{info.package}.{cls.__name__}": cls for cls in classes}.get
    return ContextThemeWrapper(base, info.theme)


def ids_of(context):
    """R("string/name") is what the app's code would pass."""
    return lambda name: context.get_resources().get_identifier(name, None, context.get_package_name())


def entries_of(path=PLAIN):
    with zipfile.ZipFile(path) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


def zipped(entries, method=zipfile.ZIP_STORED):
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w", method) as archive:
        for name, content in entries.items():
            archive.writestr(name, content)
    return packed.getvalue()
