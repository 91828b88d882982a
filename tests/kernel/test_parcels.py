"""Parcels are ordinary msgpack: the plain library reads what msgspec wrote, and reads it the same way."""

from datetime import UTC, datetime

import msgpack
import msgspec
import pytest
from hypothesis import example, given, settings
from hypothesis import strategies as st

from actors.kernel.messages import CALL, ERROR, KILL, OBITUARY, ONEWAY, REPLY, START
from actors.kernel.process import Process
from device.os import Binder, Interface, parcel
from device.os.binder import decode, encode
from droidsim import Device
from droidsim.flow import load_flow, run_flow
from tests.model.puppet import AppError, Puppet

SCENARIOS = ("default", "dialogs", "keyboard", "overlays", "rotation", "lock-screen", "fb03-old-overlay-type")


def reference(code, address):
    return ("reference", code, bytes(address))


def use_what_the_scenarios_leave_out(device):
    app = Puppet(device)
    app("a.get_system_service('display').register_display_listener(lambda *_: None)")
    app("a.get_system_service('display').create_virtual_display('mine', 300, 300, 160)")
    app("watcher = RotationWatcher(lambda rotation: None); watcher.enable()")
    app("toast = Toast(a); toast.set_view(box()); toast.show()")
    app("Settings.Global.get_float(None, 'animator_duration_scale')")
    app("a.get_shared_preferences('mine', 0).edit().put_int('count', 1).commit()")
    with pytest.raises(AppError, match="SecurityException"):
        app("ServiceManager.add_service('mine', Binder())")
    device.rotate(90)
    device.shell("settings put global animator_duration_scale 2; dumpsys; am start -n no.such/.App")
    device.check_invariants()
    device.kill(app.package)


@pytest.fixture(scope="module")
def messages(tmp_path_factory):
    """Every message that any process received."""
    received, receive = [], Process.receive
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(
            Process, "receive", lambda process, message: received.append(message) or receive(process, message)
        )
        for name in SCENARIOS:
            flow = load_flow(name)
            with Device(config=flow.config) as device:
                run_flow(flow, device, tmp_path_factory.mktemp(name))
        with Device() as device:
            use_what_the_scenarios_leave_out(device)
    return received


def test_the_runs_call_every_system_interface(messages):
    declared = {each.__name__ for each in Interface.__subclasses__() if each.__module__.startswith("device.")}
    declared.discard("IRecipient")  # a Messenger's, from one app to another
    called = {message.method.partition(".")[0] for message in messages if message.kind in (CALL, ONEWAY)}
    assert {"IWindowSession", "IServiceManager"} <= declared
    assert declared - called == set()
    assert {message.kind for message in messages} >= {CALL, ONEWAY, REPLY, ERROR, START, KILL, OBITUARY}


def test_msgpack_reads_every_parcel_as_msgspec_does(messages):
    parcels = {message.data: message.method for message in messages if message.data}
    assert len(parcels) > 500
    for data, method in parcels.items():
        expected = msgspec.msgpack.decode(data, ext_hook=reference)
        assert msgpack.unpackb(data, ext_hook=reference, strict_map_key=False) == expected, method
        assert parcel.unpack(data, reference) == expected, method


def test_msgpack_reads_every_whole_message(messages):
    for message in messages:
        assert msgpack.unpackb(msgspec.msgpack.encode(message)) == list(msgspec.structs.astuple(message))


scalars = st.none() | st.booleans() | st.integers(-(2**63), 2**64 - 1) | st.floats(allow_nan=False) | st.text()
keys = st.recursive(scalars | st.binary(), lambda inner: st.tuples(inner, inner), max_leaves=3)
values = st.recursive(keys, lambda inner: st.lists(inner) | st.dictionaries(keys, inner), max_leaves=10)


@settings(max_examples=30, deadline=None)
@given(values)
@example({(1, (2, 3)): "cell", 4: {5, 6}, None: b"\xff"})
@example([datetime(2021, 10, 4, 12, 30, 1, 999_999, UTC), datetime(1900, 1, 1, tzinfo=UTC), datetime(2021, 10, 4)])
def test_whatever_an_app_saves_is_read_back_as_msgspec_would(value):
    data = encode(value)
    assert repr(decode(data)) == repr(msgspec.msgpack.decode(data))


def test_a_binder_in_untyped_data_keeps_its_identity(engine):
    def there_and_back():
        token = Binder()
        return decode(encode({"token": [token]}))["token"][0] is token, parcel.describe(encode([1, token]))

    assert engine.call(there_and_back) == (True, "[1, '<binder>']")


@pytest.mark.parametrize("data", [b"\xc1", b"\x92\x01", b"\x01\x02", b"\xa1\xff", b"\x81\x80\x01", b"\x91" * 9999])
def test_bytes_that_are_no_parcel_are_refused_and_can_still_be_described(data):
    with pytest.raises(msgspec.DecodeError):
        decode(data)
    assert parcel.describe(data) == f"<{len(data)} bytes that cannot be read>"
