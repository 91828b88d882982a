"""Whole programs for test_whole_programs.py: `python -m tests.ray.programs NAME [ARGUMENT...]`."""

import faulthandler
import gc
import json
import logging
import os
import resource
import signal
import sys
import threading
from functools import partial
from unittest import mock

import psutil

from actors.ray import RayEngine, cluster, guard, zygote
from device.os import DeadObjectException
from tests.ray import workers

zygote.BOOT_SERVICES = zygote.BOOT_APPS = 0


def settings():
    """All that droidsim or Ray changes in this process."""
    return {
        **os.environ,
        "signals": [signal.getsignal(number) for number in signal.Signals],
        "hooks": (sys.excepthook, logging.getLogRecordFactory(), faulthandler.is_enabled(), os._exit),
        "gc": (gc.isenabled(), gc.get_threshold(), gc.get_freeze_count()),
        "files": resource.getrlimit(resource.RLIMIT_NOFILE),
    }


def assert_restored(before):
    from ray._private import node, ray_constants, worker

    assert settings() == before
    assert (node.Node.start_api_server.__module__, worker.listen_error_messages.__module__) == (
        node.__name__,
        worker.__name__,
    )
    assert ray_constants.RAY_ENABLE_UV_RUN_RUNTIME_ENV and logging.getLogger("ray").level == logging.INFO
    assert (sys.platform == "linux") == ray_constants.ENABLE_RAY_CLUSTER


def interrupted():
    """Starts Ray from a thread that then ends, and makes Ray want to complain. A second engine takes a Ctrl-C."""
    signal.signal(signal.SIGINT, signal.default_int_handler)  # it is ignored in a job that a script has started
    resource.setrlimit(resource.RLIMIT_NOFILE, (1000, resource.getrlimit(resource.RLIMIT_NOFILE)[1]))
    before, engines = settings(), []
    starter = threading.Thread(target=lambda: engines.append(RayEngine(spares=0)))
    starter.start()
    starter.join()
    [engine] = engines
    a, b = engine.call(lambda: workers.start(500, 600))
    engine.call(lambda: (a.misbehave("print"), a.add_through(b, 5), engine.kill_host(b.pid)))
    engine.close()
    assert_restored(before)

    engine = RayEngine(spares=0)
    assert sys.modules["ray"]._private.node.Node.start_api_server.__module__ == guard.__name__
    [c] = engine.call(lambda: workers.start(500))
    host = psutil.Process(engine.call(c.host_pid))
    assert engine.call(c.guard_variables) == ["0", "0", "0"]
    host.suspend()
    print(json.dumps([process.pid for process in psutil.Process().children(recursive=True)]))
    try:
        engine.call(lambda: (os.kill(os.getpid(), signal.SIGINT), c.hang()))
    except KeyboardInterrupt:
        print("interrupted")
    assert_restored(before)


def unreliable_network(address):
    """Ray's own switch for tests makes calls from this process fail, before or after they are carried out."""
    chances = {"num_failures": 4, "req_failure_prob": 5, "resp_failure_prob": 20, "in_flight_failure_prob": 5}
    chances["num_lower_bound_resp_failures"] = 1  # the first call, which is a poll, fails for certain
    os.environ["RAY_testing_rpc_failure"] = json.dumps({"CoreWorkerService.grpc_client.PushTask": chances})  # noqa: SIM112
    cluster.connect(address)
    from actors.ray import health

    with mock.patch.object(health, "loss_shown_by", wraps=health.loss_shown_by) as judged:
        engine = RayEngine(address=address, spares=0)
        [worker] = engine.call(lambda: workers.start(500))
    assert type(judged.call_args.args[0]).__name__ == "ActorUnavailableError"
    assert engine.call(lambda: [(worker.hear(n), worker.add(n, 1))[1] for n in range(20)]) == [*range(1, 21)]
    assert engine.call(worker.heard) == [*range(20)]
    assert engine.call(lambda: engine.settle(60_000_000)) and not engine.events.findings


def lose_a_node(address, node_pid):
    engine = RayEngine(address=address, spares=0)
    node = psutil.Process(int(node_pid))
    by_node = {}
    # In a cluster's first moments a node may not know of the other yet, and keeps an actor that was meant for it.
    for pid in range(100, 700, 200):
        for worker in engine.call(partial(workers.start, pid, pid + 100)):
            by_node[node in psutil.Process(engine.call(worker.host_pid)).parents()] = worker
        if len(by_node) == 2:
            break
    lost, kept, on_node = by_node[True], by_node[False], node.children(recursive=True)
    engine.call(lambda: (kept.add_through(lost, 5), kept.watch(lost), engine.settle(60_000_000)))
    for process in [node, *on_node]:
        process.kill()
    try:
        engine.call(lost.hang)
    except DeadObjectException:
        print("the call failed")
    engine.call(lambda: engine.settle(60_000_000))
    print("mourned", [event.fields["dead"] for event in engine.events if event.name == "mourned"] == [lost.pid])
    found = {event.pid: event.fields["message"] for event in engine.events.findings}
    print("found", (kept.pid not in found and "node" in found[lost.pid]) or found)
    later = engine.call(lambda: workers.start(700, 800))
    print("sums", [engine.call(lambda worker=worker: worker.add_through(kept, 2)) for worker in later])
    engine.kill_host(700)
    alive = [info.pid for info in engine.processes()]
    print("alive", [pid in alive for pid in (lost.pid, 700, kept.pid, 800)])


if __name__ == "__main__":
    globals()[sys.argv[1]](*sys.argv[2:])
