import pytest

from droidsim import Device
from droidsim.load.installer import load_source
from droidsim.shell import Shell

APP = """
from device.app import Activity, Service
from device.os import SystemClock
from device.util import Log
from device.view import WindowManager
from device.widget import Button, EditText, LinearLayout

package = "com.example.probe"
permissions = ["SYSTEM_ALERT_WINDOW"]

class Main(Activity):
    def on_create(self, saved_state):
        super().on_create(saved_state)
        intent = self.get_intent()
        extras = intent.get_string_extra("s"), intent.get_int_extra("i", 0), intent.get_boolean_extra("z", False)
        Log.i("Probe", f"extras {extras}")
        Log.w("Probe", "two\\nlines")
        Log.d("Other", "escape \\x1b[2J")
        button, field, column = Button(self), EditText(self), LinearLayout(self)
        button.set_text('<b>"Go" & \\x01')
        button.set_id("go")
        button.set_on_click_listener(lambda view: Log.i("Probe", "click"))
        button.set_on_long_click_listener(lambda view: Log.i("Probe", "long click") or True)
        field.set_id("field")
        column.set_orientation(LinearLayout.VERTICAL)
        column.add_view(button)
        column.add_view(field)
        self.set_content_view(column)

class Secret(Activity):
    def on_create(self, saved_state):
        super().on_create(saved_state)
        self.get_window().add_flags(WindowManager.LayoutParams.FLAG_SECURE)
        self.set_content_view(Button(self))

class Keys(Activity):
    def on_key_down(self, code, event):
        Log.i("Probe", f"{code} {event.get_repeat_count()} {event.is_long_press()}")
        return True

class Worker(Service):
    def on_start_command(self, intent, flags, start_id):
        Log.i("Probe", f"start {start_id}")
        return Service.START_NOT_STICKY
"""


@pytest.fixture
def phone(request):
    """With the app above installed. An indirect parameter is its API level."""
    level = getattr(request, "param", 31)
    with Device(config={"api_level": level}) as device:
        device.install(load_source(APP, api_level=level))
        yield device


@pytest.fixture
def sh(phone):
    """Returns the output of a line, which must end with the given status."""

    def run(line, status=0):
        result = Shell(phone).run(line)
        assert result.status == status, result.output
        return result.output.decode()

    return run
