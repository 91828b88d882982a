"""Apps that misbehave in one line, which is always line 12 of their file."""

from droidsim.load.installer import load_source

SOURCE = """\
import ctypes, importlib, os, posix, re, signal, sys, threading, time
from device.app import Activity
from device.os import Handler, Process, SystemClock, Thread
from device.util import Log
package = {package!r}
class Main(Activity):
    def on_create(self, state):
        super().on_create(state)
        {when}
        Log.i("app", "created")
    def act(self):
        {line}
        Log.i("app", "went on")
def swallow(action):
    while True:
        try:
            action()
        except BaseException:
            pass
def hoard(action, kept=[]):
    while True:
        try:
            action()
        except BaseException as error:
            kept.append(error)
def deadlock(lock=threading.Lock()):
    lock.acquire()
    lock.acquire()
def hold_the_gil():
    mutex = ctypes.create_string_buffer(64)
    for _ in range(2):
        ctypes.PyDLL(None).pthread_mutex_lock(mutex)
"""
PACKAGE = "com.example.bad"
REGEX = "re.match('(a+)+$', 'a' * 64 + 'b')"


def source(line, when="self.act()", package=PACKAGE):
    return SOURCE.format(line=line, when=when, package=package)


def launch(device, line, when="self.act()", package=PACKAGE):
    device.launch(device.install(load_source(source(line, when, package))))


def running(device):
    return [process.name for process in device.processes()]
