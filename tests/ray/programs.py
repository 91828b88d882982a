"""Whole programs for test_whole_programs.py: `python -m tests.ray.programs NAME [ARGUMENT...]`."""

import json
import os
import signal
import sys
import threading
from functools import partial

import psutil

from actors.ray import RayEngine, zygote
from device.os import DeadObjectException
from tests.ray import workers

zygote.BOOT_SERVICES = zygote.BOOT_APPS = 0


def interrupted():
    """Starts Ray from a thread that then ends, makes Ray want to complain, and takes a Ctrl-C."""
    engines = []
    starter = threading.Thread(target=lambda: engines.append(RayEngine(spares=0)))
    starter.start()
    starter.join()
    [engine] = engines
    a, b = engine.call(lambda: workers.start(500, 600))
    engine.call(lambda: (a.misbehave("print"), a.add_through(b, 5), engine.kill_host(b.pid)))
    print(json.dumps([process.pid for process in psutil.Process().children(recursive=True)]))
    try:
        engine.call(lambda: (os.kill(os.getpid(), signal.SIGINT), a.hang()))
    except KeyboardInterrupt:
        print("interrupted")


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
    later = engine.call(lambda: workers.start(700, 800))
    print("sums", [engine.call(lambda worker=worker: worker.add_through(kept, 2)) for worker in later])
    engine.kill_host(700)
    alive = [info.pid for info in engine.processes()]
    print("alive", [pid in alive for pid in (lost.pid, 700, kept.pid, 800)])


if __name__ == "__main__":
    globals()[sys.argv[1]](*sys.argv[2:])
