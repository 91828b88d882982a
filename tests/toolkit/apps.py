"""Writes small app folders for tests."""

import io

from PIL import Image

from device.view import LayoutInflater
from device.widget import FrameLayout
from droidsim.load.appfolder import load_folder
from tests.toolkit.harness import Context

NS = 'xmlns:android="http://schemas.android.com/apk/res/android" xmlns:app="http://schemas.android.com/apk/res-auto"'
WRAPPED = 'android:layout_width="wrap_content" android:layout_height="wrap_content"'


def manifest(body='<activity android:name=".Main"/>', application="", package='package="com.example"'):
    return f"<manifest {NS} {package}>\n<application {application}>\n{body}\n</application></manifest>"


def values(body):
    return f"<resources>{body}</resources>"


def png(width, height, color="red"):
    file = io.BytesIO()
    Image.new("RGB", (width, height), color).save(file, "PNG")
    return file.getvalue()


def load(folder, files):
    """In the text of a file, NS stands for the namespaces and WRAPPED for a wrap_content size."""
    for name, content in {"AndroidManifest.xml": manifest(), **files}.items():
        if isinstance(content, str):
            content = content.replace(" NS", f" {NS}").replace("WRAPPED", WRAPPED).encode()
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_bytes(content)
    return load_folder(folder)


def inflate(folder, layout, files=(), context=Context, **options):
    """The views of res/layout/main.xml, inside a FrameLayout."""
    context = context(load(folder, {"res/layout/main.xml": layout, **dict(files)}).resources, **options)
    return LayoutInflater(context).inflate("@layout/main", FrameLayout(context))
