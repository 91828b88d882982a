"""Small apps for the tests of what is not modelled."""

import textwrap

from droidsim.load.installer import load_source

PACKAGE = "com.example.a"
IMPORTS = "; ".join(
    f"from device.{name} import *"
    for name in ("animation", "app", "content", "graphics", "os", "util", "view", "widget")
)
SOURCE = """{imports}
package = "{package}"
class Main(Activity):
    def on_create(self, state):
        super().on_create(state)
        self.button = Button(self); self.button.set_text("Go"); self.set_content_view(self.button)
        self.button.set_on_click_listener(lambda view: self.go())
    def go(self):
{go}
{members}
{top}
"""
GO_LINE = 9
NAMESPACE = 'xmlns:android="http://schemas.android.com/apk/res/android"'
FILL = 'android:layout_width="match_parent" android:layout_height="match_parent"'
MANIFEST = """<manifest {namespace} package="{package}"><application {application}>
<activity android:name=".Main" {main}><intent-filter><action android:name="android.intent.action.MAIN"/>
<category android:name="android.intent.category.LAUNCHER"/></intent-filter></activity>
{components}
</application></manifest>"""


def source(go="pass", members="", top="", package=PACKAGE):
    """An activity whose button, Go, runs `go`. `members` are more of its methods, and `top` follows the class."""
    go, members, top = (textwrap.dedent(text).strip("\n") for text in (go, members, top))
    go, members = textwrap.indent(go, " " * 8), textwrap.indent(members, " " * 4)
    return SOURCE.format(imports=IMPORTS, package=package, go=go, members=members, top=top)


def start(device, *parts, **named):
    device.launch(device.install(load_source(source(*parts, **named))))


def press_go(device, *parts, **named):
    start(device, *parts, **named)
    device.tap(text="Go")
    return found(device)


def found(device):
    return [(finding.kind, finding.exception) for finding in device.findings()]


def folder(path, *parts, layout="", components="", application="", main="", **named):
    """As source(), in an app folder. `layout` holds the children of res/layout/main.xml."""
    (path / "res/layout").mkdir(parents=True)
    (path / "app.py").write_text(source(*parts, **named))
    (path / "res/layout/main.xml").write_text(f"<FrameLayout {NAMESPACE} {FILL}>\n{layout}</FrameLayout>")
    entries = {"components": components, "application": application, "main": main}
    (path / "AndroidManifest.xml").write_text(MANIFEST.format(namespace=NAMESPACE, package=PACKAGE, **entries))
    return path
