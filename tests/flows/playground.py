"""An app that logs what is done to it, for the tests of flows."""

from device.app import Activity
from device.os import Handler
from device.util import Log
from device.view import MotionEvent
from device.widget import Button, CheckBox, EditText, LinearLayout, TextView

package = "com.example.play"
permissions = ["android.permission.CAMERA", "android.permission.RECORD_AUDIO"]


def note(text):
    Log.i("play", text)


class Main(Activity):
    def on_create(self, saved_state):
        super().on_create(saved_state)
        note("restored" if saved_state else "created")
        if extras := self.get_intent().get_extras():
            note(repr(dict(extras)))
        self.column = LinearLayout(self)
        self.column.set_orientation(LinearLayout.VERTICAL)
        self.taps = 0
        self.status = self.add(TextView, "taps 0", "status")
        self.add(Button, "Count", "count", self.count).set_on_long_click_listener(lambda view: note("held") or True)
        self.add(Button, "Yes", "yes", lambda view: note("yes"))
        self.add(Button, "Café 保存", "save", lambda view: note("saved"))
        self.add(Button, "Later", "later", lambda view: Handler().post_delayed(self.arrive, 3000))
        self.add(Button, "Crash", "crash", self.crash)
        self.add(CheckBox, "Agree", "agree")
        self.add(EditText, "", "field").set_hint("Name")
        self.set_content_view(self.column)

    def add(self, kind, text, name, on_click=None):
        view = kind(self)
        view.set_text(text)
        view.set_id(name)
        if on_click:
            view.set_on_click_listener(on_click)
        self.column.add_view(view)
        return view

    def count(self, view):
        self.taps += 1
        self.status.set_text(f"taps {self.taps}")

    def arrive(self):
        self.status.set_text("arrived")

    def crash(self, view):
        raise ValueError("boom [bold]now[/bold]")

    def dispatch_touch_event(self, event):
        if event.get_action_masked() in (MotionEvent.ACTION_DOWN, MotionEvent.ACTION_UP):
            Log.i("touch", f"{event.get_raw_x():.0f},{event.get_raw_y():.0f},{event.get_event_time()}")
        return super().dispatch_touch_event(event)
