"""An app that runs whatever code a test sends it, on its main thread. It works on both engines."""

import textwrap

from device.aidl.activity import IActivityManager, IntentData
from droidsim.control.link import Answer
from droidsim.load.installer import load_source

ALERT = "SYSTEM_ALERT_WINDOW"
INTERNAL = "INTERNAL_SYSTEM_WINDOW"
RED, GREEN, BLUE, WHITE, BLACK = (255, 0, 0), (0, 255, 0), (0, 0, 255), (255, 255, 255), (0, 0, 0)

SOURCE = """
import ast

from device.animation import *
from device.app import *
from device.content import *
from device.graphics import *
from device.os import *
from device.provider import *
from device.util import Log
from device.view import *
from device.widget import *

package = {package!r}
permissions = {permissions!r}
target_sdk = {target_sdk}
LP = WindowManager.LayoutParams
seen = []


class Main(Activity):
    theme = "@android:style/Theme.Material.Light.NoActionBar"

    def note(self, what):
        Log.i("life", f"{{type(self).__name__}}.{{what}}")

    def on_create(self, state):
        super().on_create(state)
        global a
        a, self.restored = self, state
        self.note("create")
        self.setup()

    def setup(self):
        self.set_content_view(box(Color.WHITE, "main"))

    def on_resume(self):
        super().on_resume()
        global a
        a = self
        self.note("resume")


def noting(name):
    def method(self, *args):
        getattr(Activity, "on_" + name)(self, *args)
        self.note(name)

    setattr(Main, "on_" + name, method)


for name in "start restart pause stop destroy new_intent activity_result user_leave_hint".split():
    noting(name)
for name in "save_instance_state restore_instance_state configuration_changed".split():
    noting(name)


def box(color=Color.RED, name="box"):
    view = View(a)
    view.set_background_color(color)
    view.set_on_touch_listener(lambda v, e: seen.append((name, e.get_action_masked(), e.get_x(), e.get_y())) or True)
    return view


def add(title, color=Color.RED, context=None, flags=LP.FLAG_NOT_FOCUSABLE, **fields):
    view = globals()[title] = box(color, title)
    params = LP(**dict(width=200, height=200, flags=flags, title=title) | fields)
    (context or a).get_system_service("window").add_view(view, params)


class Do(Service):
    def on_start_command(self, intent, flags, start_id):
        globals().update(intent.get_serializable_extra("given"), service=self)
        self.stop_self(start_id)
        *statements, last = ast.parse(intent.get_string_extra("code")).body
        ends_in_value = isinstance(last, ast.Expr)
        try:
            exec(compile(ast.Module(statements + [last] * (not ends_in_value), []), "<test>", "exec"), globals())
            value = eval(compile(ast.Expression(last.value), "<test>", "eval"), globals()) if ends_in_value else None
            plain = value is None or isinstance(value, (bool, int, float, str, list, tuple, dict, IBinder))
            answer = ["", value if plain else None]
        except Exception as error:
            answer = [type(error).__name__, str(error)]
        intent.get_serializable_extra("reply").send(answer)
        return Service.START_NOT_STICKY

{extra}
"""


class AppError(Exception):
    """str() is "ExceptionName: message"."""


class Puppet:
    def __init__(self, device, package="com.example.a", permissions=(), target_sdk=31, extra="", launch=True):
        self.device, self.package = device, package
        extra = textwrap.dedent(extra)
        source = SOURCE.format(package=package, permissions=list(permissions), target_sdk=target_sdk, extra=extra)
        device.install(load_source(source))
        self._life_seen = 0
        if launch:
            device.launch(package)

    def __call__(self, code, settle=True, **values):
        """Returns the value of the last expression. `values` become globals of the app."""

        def send():
            answer = Answer()
            extras = {"code": textwrap.dedent(code), "reply": answer, "given": values}
            IActivityManager.get().start_service(IntentData(self.package, f"{self.package}.Do", extras=extras), False)
            return answer.wait(30_000)

        error, value = self.device.rig.do(send, settle)
        if error:
            raise AppError(f"{error}: {value}")
        return value

    def life(self):
        """The lifecycle callbacks since the last look, as one string."""
        lines = [line.split(": ", 1)[1] for line in self.device.logcat().splitlines() if " I life    : " in line]
        fresh, self._life_seen = lines[self._life_seen :], len(lines)
        return " ".join(fresh)

    def touches(self):
        return [tuple(entry) for entry in self("got = list(seen); seen.clear(); got")]

    def touched(self):
        """The names of the views that have had a DOWN since the last look."""
        return [name for name, action, _, _ in self.touches() if action == 0]


def window(device, title):
    [found] = [each for each in device.windows() if each.title == title or each.title.endswith(f".{title}")]
    return found


def titles(device):
    """Of the visible windows, top first, without their packages."""
    return [each.title.rpartition(".")[2] for each in device.windows() if each.visible]


def focus(device):
    return next((each.title.rpartition(".")[2] for each in device.windows() if each.focused), None)


def pixel(device, x, y, **options):
    return device.screenshot(**options).getpixel((x, y))
