"""The live page: in Chromium, and as a client that misbehaves."""

import asyncio
import http.client
import re
import socket
from concurrent.futures import ThreadPoolExecutor
from urllib.parse import urlsplit

import aiohttp
import pytest

from droidsim import Device
from droidsim.flow import load_flow, run_flow

APP = "com.example.live"
MARKUP = "<img src=x onerror=window.hacked=1><b>${x}</b>"


def status_of(url, target, **headers):
    connection = http.client.HTTPConnection(urlsplit(url).netloc, timeout=60)
    try:
        connection.request("GET", target, headers=headers)
        return connection.getresponse().status
    finally:
        connection.close()


@pytest.mark.parametrize("path", ["/", "/live.js", "/flow.yaml", "/socket"])
def test_every_request_needs_the_token_the_host_and_the_origin(served, path):
    parts = urlsplit(served.url)
    good = f"{path}?{parts.query}"
    assert status_of(served.url, good) == (400 if path == "/socket" else 200)
    for target in (path, f"{good}x", f"{path}?token=%C3%A9%FF"):
        assert status_of(served.url, target) == 403
    assert status_of(served.url, good, Host=f"rebound.invalid:{parts.port}") == 403
    for origin in ("null", "http://other.invalid", f"http://{parts.hostname}:{parts.port + 1}"):
        assert status_of(served.url, good, Origin=origin) == 403


def test_malformed_requests_are_refused(served):
    parts = urlsplit(served.url)
    for request in (b"\x00\xff nonsense\r\n\r\n", b"GET /" + b"a" * 20_000 + b" HTTP/1.1\r\n\r\n"):
        with socket.create_connection((parts.hostname, parts.port), timeout=60) as client:
            client.sendall(request)
            assert b" 400 " in client.recv(100)
    assert status_of(served.url, f"/../page.py?{parts.query}") == 404
    assert status_of(served.url, f"/?{parts.query}") == 200


def test_malformed_actions_are_refused(served):
    async def misbehave():
        async with aiohttp.ClientSession() as session, session.ws_connect(served.url.replace("/?", "/socket?")) as ws:
            for sent, complaint in (
                ("{", "Not an action"),
                ("[" * 10_000, "Not an action"),
                ('{"action": "format"}', "Not an action"),
                ('{"action": "touch", "phase": "down", "x": -1, "y": 0}', "Not an action"),
                ('{"action": "touch", "phase": "down", "x": 9000, "y": 0}', "outside the screen"),
                ('{"action": "touch", "phase": "up", "x": 1, "y": 1}', "not down"),
                ('{"action": "key", "name": "bakc"}', "Unknown key"),
                ('{"action": "app", "verb": "kill", "package": "a; id"}', "Not an action"),
                ('{"action": "app", "verb": "launch", "package": "a.b"}', "not installed"),
            ):
                await ws.send_str(sent)
                async for message in ws:
                    if message.type == aiohttp.WSMsgType.TEXT and "error" in message.json():
                        break
                assert complaint in message.json()["error"]
            await ws.send_str("x" * 20_000)
            async for _ in ws:
                pass
            return ws.close_code

    with ThreadPoolExecutor() as pool:  # Playwright may have a loop on this thread
        assert pool.submit(asyncio.run, misbehave()).result(60) == aiohttp.WSCloseCode.MESSAGE_TOO_BIG


class Person:
    def __init__(self, page, url, size):
        self.page, self.size = page, size
        page.goto(url)
        self.sees("#windows .focused")

    def sees(self, selector, text=None):
        self.page.locator(selector, has_text=text).first.wait_for()

    def point(self, x, y):
        box = self.page.locator("#screen").bounding_box()
        return box["x"] + x * box["width"] / self.size[0], box["y"] + y * box["height"] / self.size[1]

    def click(self, where):
        self.page.mouse.click(*self.point(*where))

    def press(self, name):
        self.page.get_by_role("button", name=name, exact=True).first.click()

    def pixel(self):
        script = "c => [...c.getContext('2d').getImageData(c.width / 10, c.height * 0.6, 1, 1).data]"
        return self.page.locator("#screen").evaluate(script)[:3]

    def save(self, path):
        with self.page.expect_download() as download:
            self.page.get_by_text("Save as flow").click()
        download.value.save_as(path)
        return load_flow(path)


def app_log(device):
    return re.findall(r"Live +: (.*)", device.logcat())


def test_a_session_in_the_browser_is_saved_as_a_flow_that_does_the_same(page, served, flow_file, until, tmp_path):
    opening = load_flow(flow_file)
    with Device(config=opening.config) as twin:
        run_flow(opening, twin)
        at = {view.id or view.text: view.center for root in twin.views() for view in root.walk()}
    person = Person(page, served.url, (540, 1080))
    until(lambda: min(person.pixel()) > 240)

    page.mouse.move(*person.point(100, at["pad"][1]))
    page.mouse.down()
    page.mouse.move(*person.point(400, at["pad"][1]), steps=4)
    page.mouse.up()
    person.sees("#log div", "dragged right")
    person.click(at["field"])
    person.sees("#windows li:not(.unseen)", "INPUT_METHOD")
    page.keyboard.type("no: ${a} #1!")
    page.keyboard.press("Backspace")
    person.click(at[MARKUP])
    person.sees("#log div", "typed no: ${a} #1")
    person.press("Back")
    person.sees("#windows .unseen", "INPUT_METHOD")
    person.press("Rotate")
    person.sees("#windows .focused", "[0,0][1080,540]")
    person.press("Rotate")
    person.sees("#windows .focused", "[0,0][540,1080]")
    person.press("Home")
    person.sees("#windows .focused", "Launcher")
    until(lambda: min(person.pixel()) < 200)
    person.press("Kill")
    person.sees("#apps li", "not running")
    person.press("Launch")
    person.sees("#windows .focused", APP)
    person.sees("#steps", "launchApp")

    flow = person.save(tmp_path / "saved.yaml")
    assert "tapOn:\n    id: field" in (tmp_path / "saved.yaml").read_text()
    with Device(config=flow.config) as device:
        result = run_flow(flow, device)
        assert result.ok, result
        assert app_log(device) == ["dragged right", "typed no: ${a} #1"]
        assert len(re.findall(rf"Start proc \d+:{APP}", device.logcat())) == 2

    # Markup in a title, a view's text, a log line, a finding and a step.
    person.click(at["Window"])
    person.sees("#windows .name", MARKUP)
    person.click(at["Crash"])
    for place in ("#log .text", "#findings summary"):
        person.sees(place, MARKUP)
    person.sees("#steps", "<img src=x")
    assert page.locator("img, i").count() == 0
    assert page.evaluate("window.hacked") is None

    page.fill("#filter", "DRAGGED")
    assert page.locator("#log > div:visible .text").all_text_contents() == ["Live dragged right"]


def test_without_a_flow_the_default_apps_are_there(page, serve, tmp_path):
    with serve() as server:
        person = Person(page, server.url, (1080, 2340))
        person.sees("#windows .focused", "Launcher")
        person.press("Launch")
        person.sees("#windows .focused", "com.example.counter")
        person.press("Kill")
        person.sees("#steps", "pidof com.example.counter")
        flow = person.save(tmp_path / "saved.yaml")
    person.sees("#status", "Disconnected")
    with Device(config=flow.config) as device:
        assert run_flow(flow, device).ok
        assert "Process com.example.counter" in device.logcat()
