"""android.text.format, notifications and TimeAnimator, in an app."""

from droidsim import Device

APP = """\
from device.app import Activity, Notification
from device.java.util import GregorianCalendar
from device.text.format import DateFormat, DateUtils, Formatter

package = "com.example.formats"

class Main(Activity):
    def on_create(self, saved_state):
        super().on_create(saved_state)
"""


def run(tmp_path, *lines):
    (tmp_path / "app.py").write_text(APP + "".join(f"        {line}\n" for line in lines))
    with Device() as device:
        device.launch(device.install(tmp_path / "app.py"))
        printed = [event["text"] for event in device.events() if event.get("tag") == "System.out"]
        return printed, [finding.message for finding in device.findings()]


def test_dates_times_and_sizes(tmp_path):
    assert run(
        tmp_path,
        "print(DateFormat.format('MM/dd/yy h:mmaa kk T', GregorianCalendar(1970, 3, 6, 0, 23)))",
        "print(*map(DateUtils.format_elapsed_time, (5, 3599, 3661)))",
        "print(*(Formatter.format_file_size(self, size) for size in (900, 901, 12_340, 123_000_000)))",
        "print(Formatter.format_short_file_size(self, 1_230_000))",
    ) == (["04/06/70 12:23AM 00 T", "00:05 59:59 1:01:01", "900 B 0.90 kB 12.34 kB 123 MB", "1.2 MB"], [])


def test_a_notification_needs_a_small_icon(tmp_path):
    printed, (crash,) = run(
        tmp_path,
        "manager, builder = self.get_system_service('notification'), Notification.Builder(self, 'news')",
        "made = builder.set_small_icon(1).set_content_title('Hi').set_ongoing(True).set_auto_cancel(True).build()",
        "manager.notify(1, made)",
        "print(made.flags, made.extras.get_char_sequence('android.title'))",
        "manager.notify('tag', 1, made), manager.cancel(1)",
        "print(*(each.get_tag() for each in manager.get_active_notifications()))",
        "manager.notify(2, Notification.Builder(self, 'news').build())",
    )
    assert printed == ["18 Hi", "tag"] and "Invalid notification (no valid small icon)" in crash


def test_a_time_animator_counts_from_its_first_frame(tmp_path):
    printed, _ = run(
        tmp_path,
        "from device.animation import TimeAnimator",
        "clock = TimeAnimator()",
        "clock.set_time_listener(lambda _, total, step: (print(total, step), total > 20 and clock.cancel()))",
        "clock.start()",
    )
    totals, steps = zip(*(map(int, line.split()) for line in printed), strict=True)
    assert totals[0] == 0 and len(totals) > 1 and sum(steps) == totals[-1] > 20
