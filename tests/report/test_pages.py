"""The reports in a browser."""

import base64
import io

import pytest
from PIL import Image, ImageChops, ImageStat

from actors.kernel import stuck
from actors.kernel.engine import EventStream
from actors.kernel.messages import Event
from actors.replay import Recorder
from actors.sim.engine import SimEngine
from droidsim.base.results import Finding
from droidsim.report import (
    Mark,
    Order,
    Plot,
    RaceEntry,
    Series,
    Table,
    write_race_report,
    write_run_report,
    write_scale_report,
)

MARKUP = """</script><!--<img src=x onerror="document.title='run'"></title>&amp;"""
APP = "com.example.app"


@pytest.fixture
def show(page):
    """Opens a report, and fails if it fetches anything or breaks its own security policy."""
    trouble = []
    page.on("console", lambda message: trouble.append(message.text) if message.type == "error" else None)

    def show(path, scripted=True):
        page.on("request", lambda r: r.url.startswith(("data:", path.as_uri())) or trouble.append(r.url))
        page.goto(path.as_uri())
        if scripted:
            page.wait_for_selector("body[data-ready]")
        assert page.locator("img").count() == 0
        assert page.locator("script").count() == (2 if scripted else 0)

    yield show
    assert not trouble


def pixels(canvas):
    url = canvas.evaluate("canvas => canvas.toDataURL()")
    return Image.open(io.BytesIO(base64.b64decode(url.partition(",")[2]))).convert("RGB")


def distance(image, expected):
    """The mean difference of a channel, out of 255."""
    small = [each.resize((54, 117), Image.Resampling.BOX) for each in (image, expected)]
    return max(ImageStat.Stat(ImageChops.difference(*small)).mean)


def slide(page, time_us):
    page.fill("#slider", str(int(time_us)))


def test_the_views_follow_the_slider(record, page, show, tmp_path):
    def drive(device):
        seen = []
        for action in (device.settle, lambda: device.tap(text="Go"), lambda: device.press("home")):
            action()
            device.wait(400)
            seen.append((device.uptime_ms() * 1000 - 1000, device.screenshot(), device.windows()))
        return seen

    run = record("Log.i('Mine', 'clicked'); AlertDialog.Builder(self).set_title('Sure?').show()", drive)
    show(write_run_report(tmp_path / "report.html", run.replay, run.events))
    assert page.inner_text(".verdict") == "No findings"
    for time_us, screen, windows in run.result:
        slide(page, time_us)
        assert distance(pixels(page.locator("#screen")), screen) < 2
        rows = page.locator("#windows tbody tr").all_inner_texts()
        for row, window in zip(rows, windows, strict=True):
            assert window.token in row and "[{},{}][{},{}]".format(*window.frame) in row
            assert ("focus" in row, "hidden" in row) == (window.focused, not window.visible)

    slide(page, run.result[1][0])
    planes = page.locator("#exploded span").all_inner_texts()
    assert planes == ["Main", "Dim layer", "Sure?", "StatusBar", "NavigationBar0"]
    page.hover("#windows tr:has(.focus)")
    assert page.locator("#exploded span").nth(2).get_attribute("class") == "focused lit"

    page.fill("#logcat [type=search]", "MINE click")
    page.click("#logcat .row")
    assert page.locator("#logcat .row").count() == 1
    assert int(page.input_value("#slider")) == run.first("log", tag="Mine").time_us

    page.fill("#sequence [type=search]", "add_to_display")
    page.select_option("#sequence select", label=APP)
    lanes = {span.inner_text(): span.bounding_box() for span in page.locator(".lanes span").all()}
    arrow = page.locator(".arrow.call.right").first.bounding_box()
    ends = [lanes[name]["x"] + lanes[name]["width"] / 2 for name in ("app", "WMS")]
    assert [arrow["x"], arrow["x"] + arrow["width"]] == pytest.approx(ends, abs=1)

    page.locator("#filmstrip button").first.click()
    first = int(page.input_value("#slider"))
    page.keyboard.press("ArrowRight")
    assert first < int(page.input_value("#slider")) < run.result[0][0]
    page.click("#play")
    page.wait_for_selector("#filmstrip button.current:not(:first-child)")


def test_markup_stays_text(record, page, show, tmp_path):
    on_click = f"""
        text = {MARKUP!r}
        Log.i(text, text)
        params = WindowManager.LayoutParams(width=400, height=400, type=WindowManager.LayoutParams.TYPE_APPLICATION)
        params.set_title(text)
        self.get_window_manager().add_view(Button(self), params)
        def fail():
            SystemClock.sleep(500)
            raise ValueError(text + "\\ud800")
        Thread(fail, text).start()
    """
    run = record(on_click, lambda device: (device.tap(text="Go"), device.wait(900)))
    show(write_run_report(tmp_path / "r.html", run.replay, run.events, title=MARKUP, facts={MARKUP: MARKUP}))
    assert page.title() == f"{MARKUP} · droidsim run"
    assert int(page.input_value("#slider")) == run.first("finding").time_us
    slide(page, run.first("finding").time_us - 100_000)
    page.fill("#logcat [type=search]", "onerror")
    page.fill("#sequence [type=search]", "onerror")
    for place in ("h1", "dt:last-of-type >> nth=-1", ".message", "#windows", "#exploded", "#logcat", "#sequence"):
        assert MARKUP in page.text_content(place), place
    assert page.locator("img").count() == 0


def test_a_secure_window_is_black_and_not_in_the_file(record, page, show, tmp_path):
    on_click = """
        self.get_window().add_flags(WindowManager.LayoutParams.FLAG_SECURE)
        Handler().post_delayed(lambda: self.button.set_background_color(0xFFFF00FF), 100)
    """
    run = record(
        on_click, lambda device: (device.tap(text="Go"), device.wait(300), device.screenshot(include_secure=True))
    )
    assert run.result[-1].getpixel((300, 900)) == (255, 0, 255)
    show(write_run_report(tmp_path / "report.html", run.replay, run.events))
    screen = pixels(page.locator("#screen"))
    assert screen.crop((0, 40, screen.width, screen.height - 60)).getextrema() == ((0, 0),) * 3
    assert page.locator("#windows .pill", has_text="secure").count() == 1
    for url in page.evaluate("data.pictures"):
        picture = Image.open(io.BytesIO(base64.b64decode(url.partition(",")[2]))).convert("RGB")
        red, green, blue = picture.getpixel((picture.width // 4, picture.height // 3))
        assert not (red > 200 and green < 60 and blue > 200)


def test_a_hundred_thousand_events(record, page, show, tmp_path):
    run = record()
    last = list(run.events)[-1]
    for index in range(100_000):
        call = {"method": f"IFlood.call{index}x", "target": 500}
        name, fields = (
            ("oneway", call) if index % 2 else ("log", {"priority": "I", "tag": "T", "text": f"line{index}x"})
        )
        run.events.append(Event(last.time_us + index + 1, name, 1040, 1040, APP, "main", index, None, fields))
    show(write_run_report(tmp_path / "report.html", run.replay, run.events))
    assert "line99998x" in page.inner_text("#logcat .current") and "call99999x" in page.inner_text("#sequence .current")
    slide(page, last.time_us + 50_002)
    assert "line50000x" in page.inner_text("#logcat .current") and "call50001x" in page.inner_text("#sequence .current")
    assert page.locator("*").count() < 1000
    page.fill("#logcat [type=search]", "line777")
    assert page.inner_text("#logcat .count").startswith("55 of 50,")  # the even ones of 777, 777x and 777xx
    page.eval_on_selector("#sequence .list", "list => list.scrollTop = list.scrollHeight")
    page.wait_for_selector("#sequence .row:has-text('call99999x')")

    page.evaluate("VirtualList.MAX_HEIGHT = 100_000")  # as with more rows than a browser can lay out
    page.fill("#logcat [type=search]", "line")
    slide(page, last.time_us + 100_000)
    view, row = (page.locator(f"#logcat {part}").bounding_box() for part in (".list", ".current"))
    assert "line99998x" in page.inner_text("#logcat .current") and 0 < row["y"] - view["y"] < view["height"]


def test_an_endless_loop_and_a_replay_that_diverges(record, page, show, tmp_path, monkeypatch):
    with monkeypatch.context() as patch:
        patch.setattr(stuck, "CPU_LIMIT_S", 0.3)
        run = record("while True: pass", tracing=False)
    show(write_run_report(tmp_path / "report.html", run.replay))
    assert "EndlessLoop" in page.inner_text(".finding")
    assert page.locator("#sequence .row[title^='IInputManager.inject (synchronous)']").count()

    show(write_run_report(tmp_path / "report.html", record("Log.i('T', random.random())").replay))
    assert "The events stop early" in page.inner_text(".notice")


def test_a_run_with_no_frames_and_lost_events(page, show, tmp_path):
    recorder, events = Recorder(), EventStream(limit=2)
    SimEngine(recorder=recorder).close()
    finding = {"kind": "crash", "package": APP, "exception": "Early", "message": "", "stack": ""}
    for index, (name, fields) in enumerate([("finding", finding), ("a", {}), ("b", {})]):
        events.append(Event(1_000_000 + index, name, 2, 2, "shell", "shell", 1, None, fields))
    show(write_run_report(tmp_path / "report.html", recorder.save(tmp_path / "run.replay"), events))
    assert page.inner_text("#filmstrip") == "No frame was composed."
    assert "Early" in page.inner_text(".finding") and "The oldest 1 " in page.inner_text(".notice")


def test_a_race_side_by_side(record, page, show, tmp_path):
    def order(back_after_ms):
        def drive(device):
            device.tap(text="Go", settle=False)
            device.wait(back_after_ms)
            device.press("back")
            device.wait(1000)
            return device.screenshot()

        run = record("Handler().post_delayed(lambda: Dialog(self).show(), 800)", drive, config={"api_level": 29})
        shown = [e for e in run.events if e.name == "begin" and "Main.go" in e.fields["slice"]]
        marks = [Mark(MARKUP, shown[0].time_us, APP), Mark("Back", run.first("dispatchKey").time_us, "shell")]
        return run, Order(run.replay, marks)

    (failed, failing), (passed, passing) = order(100), order(1200)
    finding = Finding(**failed.first("finding").fields)
    never = Order(failed.replay, [Mark("this", None), Mark("that", None)])
    entries = [RaceEntry(finding, 37, 4, failing, passing, MARKUP), RaceEntry(finding, 200, 0, never)]
    show(write_race_report(tmp_path / "report.html", entries, schedules=200))
    rates = page.locator("#overview tbody tr").all_inner_texts()
    assert "37 of 200 (18.5%)" in rates[0] and "200 of 200 (100.0%)" in rates[1]
    left, right = page.locator("#finding-1 .order").all()
    assert left.bounding_box()["y"] == right.bounding_box()["y"]
    for column, run, letters in ((left, failed, ["B", "A"]), (right, passed, ["A", "B"])):
        assert column.locator(".marks .badge").all_inner_texts() == letters
        assert column.locator(".marked .badge").all_inner_texts() == letters
        view = column.locator(".list").bounding_box()
        assert all(0 < row.bounding_box()["y"] - view["y"] < view["height"] for row in column.locator(".marked").all())
        column.locator(".marks button:has(.markA)").click()
        assert MARKUP in column.locator(".row.markA").inner_text()
        assert distance(pixels(column.locator("canvas")), run.result) < 2
    assert [each.locator(".outcome").inner_text() for each in (left, right)] == [
        "crash: BadTokenException",
        "No findings",
    ]
    left.locator(".row button").click()
    assert "am_on_paused_called" in left.locator(".list").inner_text() and not left.locator(".row button").count()
    assert page.locator("#finding-2 .order").count() == 1 and "never happens" in page.inner_text("#finding-2")


def test_scale_tables_and_plots(page, show, tmp_path):
    sections = [
        Table(MARKUP, ["name", "ms"], [[MARKUP, 1234.56], ["b", 0.012345], ["c", None]]),
        Plot("Latency", "apps", "ms", [Series(MARKUP, [(1, 5), (10, 10), (100, 15)]), Series("none", [])], log_x=True),
        Plot("Load", "service", "%", [Series("busy", [(MARKUP, 10), ("WMS", 40), ("IMS", float("nan"))])], "bar"),
        Plot("Flat", "x", "y", [Series("zero", [(0, 0)])]),
        Plot("Empty", "x", "y", []),
    ]
    show(write_scale_report(tmp_path / "report.html", sections), scripted=False)
    assert page.locator("td").all_inner_texts() == [MARKUP, "1,235", "b", "0.0123", "c", "–"]
    dots = [dot.bounding_box() for dot in page.locator("[aria-label=Latency] circle").all()]
    for axis, sign in (("x", 1), ("y", -1)):  # equal steps: by ratio across, and by difference up
        first, second = (sign * (dots[i + 1][axis] - dots[i][axis]) for i in (0, 1))
        assert first > 20 and first == pytest.approx(second, abs=0.5)
    short, long = (bar.bounding_box()["width"] for bar in page.locator("[aria-label=Load] rect").all())
    assert long == pytest.approx(4 * short, rel=0.01)
    assert page.inner_text(".legend li") == MARKUP and "Nothing was measured." in page.inner_text("main")
