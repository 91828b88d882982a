from device.app import Activity
from device.content import Intent
from device.widget import Button, TextView

package = "com.example.transit"


class Timetable:
    instance = None

    def next_bus(self):
        return "Next bus 12:07"


class Main(Activity):
    def on_create(self, saved_state):
        super().on_create(saved_state)
        Timetable.instance = Timetable()
        stop = Button(self)
        stop.set_text("King Street")
        stop.set_on_click_listener(lambda view: self.start_activity(Intent(self, Detail)))
        self.set_content_view(stop)


class Detail(Activity):
    def on_resume(self):
        super().on_resume()
        text = TextView(self)
        text.set_text(Timetable.instance.next_bus())
        self.set_content_view(text)
