"""Runs one node of a Ray cluster, behind the guard, until it is interrupted: `python -m actors.ray.node --help`.

`ray start` would do as well, but it starts the dashboard process, which reaches outside the machine.
"""

from __future__ import annotations

import argparse
import ipaddress
import os
import signal
import sys
import time
from typing import Any

from actors.kernel.errors import EngineError
from actors.ray import cluster

# By default Ray takes most of a minute to give up on a node, and the device waits for its apps meanwhile.
_HEALTH_CHECKS = {
    "health_check_initial_delay_ms": 1000,
    "health_check_period_ms": 500,
    "health_check_timeout_ms": 5000,
    "health_check_failure_threshold": 4,
}


def start(ip: str, port: int, join: str | None) -> Any:
    if join is not None:
        cluster.check_address(join)
    cluster.prepare(network=not ipaddress.ip_address(ip).is_loopback)
    from ray._private.authentication.authentication_token_setup import ensure_token_if_auth_enabled
    from ray._private.node import Node
    from ray._private.parameter import RayParams

    ensure_token_if_auth_enabled(create_token_if_missing=join is None)
    options: dict[str, Any] = {"node_ip_address": ip, "include_dashboard": False, "include_log_monitor": False}
    if join is None:
        options |= {"gcs_server_port": port or None, "no_monitor": True, "_system_config": _HEALTH_CHECKS}
    else:
        options |= {"gcs_address": join}
    return Node(RayParams(object_store_memory=cluster.OBJECT_STORE_BYTES, **options), head=join is None)


def main() -> int:
    parser = argparse.ArgumentParser(prog="python -m actors.ray.node", description="Run one node of a Ray cluster.")
    parser.add_argument("--ip", type=ipaddress.ip_address, default="127.0.0.1", help="this machine's address")
    parser.add_argument("--port", type=int, default=0, help="the head's port; by default a free one")
    parser.add_argument("--join", metavar="HOST:PORT", help="the head; without it, this node is the head")
    arguments = parser.parse_args()
    try:
        node = start(str(arguments.ip), arguments.port, arguments.join)
    except Exception as error:
        print(error if isinstance(error, EngineError) else f"Could not start the node: {error}", file=sys.stderr)
        return 3
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    print(node.gcs_address, flush=True)
    try:
        while not node.dead_processes():
            time.sleep(1)
    except KeyboardInterrupt:
        return 0
    finally:
        with cluster.no_survivors(node):
            node.kill_all_processes(check_alive=False, allow_graceful=True)
    print(f"A process of this node has died. Its logs are in {node.get_logs_dir_path()}{os.sep}", file=sys.stderr)
    return 3


if __name__ == "__main__":
    sys.exit(main())
