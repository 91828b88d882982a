"""What shows only from outside a Python process: its output, its sockets and what it leaves behind."""

import json
import os
import re
import select
import shutil
import subprocess
import sys
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path

import psutil

ROOT = Path(__file__).parents[2]
PIPES = {"cwd": ROOT, "stdout": subprocess.PIPE, "stderr": subprocess.PIPE, "text": True}
GUARD_VARIABLES = ("RAY_USAGE_STATS_ENABLED", "RAY_ENABLE_WINDOWS_OR_OSX_CLUSTER", "RAY_ENABLE_UV_RUN_RUNTIME_ENV")
LIMIT_S = 200


@contextmanager
def started(*command):
    """Whatever is left of it is killed at the end. A survivor would hold its pipes open, and a read would never end."""
    # Another test's device may be open, and the program must do without that one's guard.
    env = {name: value for name, value in os.environ.items() if name not in GUARD_VARIABLES}
    with psutil.Popen(command, env=env, **PIPES) as process:
        try:
            yield process
        finally:
            with suppress(psutil.NoSuchProcess):
                for each in [*process.children(recursive=True), process] if process.poll() is None else ():
                    with suppress(psutil.NoSuchProcess):
                        each.kill()


def run(*command):
    with started(*command) as process:
        stdout, stderr = process.communicate(timeout=LIMIT_S)
    return subprocess.CompletedProcess(command, process.returncode, stdout, stderr)


def program(*arguments, under=()):
    return run(*under, sys.executable, "-m", "tests.ray.programs", *arguments)


def tracer(log):
    """Nothing, where strace is missing or may not trace."""
    command = ["strace", "-f", "--seccomp-bpf", "-qq", "-s0", "-e", "trace=connect,bind,sendto", "-o", str(log)]
    return command if shutil.which("strace") and not run(*command, "true").returncode else []


def is_running(pid):
    with suppress(psutil.NoSuchProcess):
        return psutil.Process(pid).status() != psutil.STATUS_ZOMBIE
    return False


def test_a_run_is_quiet_stays_on_loopback_and_leaves_nothing_after_ctrl_c(tmp_path):
    log = tmp_path / "calls"
    strace = tracer(log)
    done = program("interrupted", under=strace)
    assert (done.returncode, done.stderr) == (0, "")
    family, last_words = done.stdout.splitlines()
    assert last_words == "interrupted"
    assert len(json.loads(family)) >= 3
    assert [pid for pid in json.loads(family) if is_running(pid)] == []
    if strace:
        addresses = set(re.findall(r'(?:inet_addr\(|inet_pton\(AF_INET6, )"([^"]+)"', log.read_text()))
        assert addresses
        assert addresses <= {"127.0.0.1", "::1", "::ffff:127.0.0.1"}


@contextmanager
def node(*arguments):
    with started(sys.executable, "-m", "actors.ray.node", *arguments) as process:
        assert select.select([process.stdout], [], [], LIMIT_S)[0]
        address = process.stdout.readline().strip()
        assert address.startswith("127.0.0.1:"), process.communicate(timeout=LIMIT_S)
        yield process, address
        if process.poll() is None:
            process.terminate()
            process.wait(LIMIT_S)


def test_a_cluster_spreads_actors_and_survives_failed_calls_and_a_lost_node(tmp_path):
    with ExitStack() as nodes:
        head, address = nodes.enter_context(node())
        second, _ = nodes.enter_context(node("--join", address))
        scale = ["scale", "--engine", "ray", "--apps", "4", "--apps-per-actor", "2", "--mix", "none,input=1", "--json"]
        command = [sys.executable, "-m", "droidsim", *scale, "--address", address, "--out", str(tmp_path)]
        done = run(*command)
        assert done.returncode == 0, done.stderr
        [row] = json.loads(done.stdout)["runs"]
        assert (row["alive"], row["app_hosts"], row["invariants"]) == (4, 2, "hold")
        done = program("unreliable_network", address)
        assert (done.returncode, done.stderr) == (0, "")
        done = program("lose_a_node", address, str(second.pid))
        assert (done.returncode, done.stderr) == (0, "")
        assert done.stdout.splitlines() == [
            "the call failed",
            "mourned True",
            "found True",
            "sums [3, 3]",
            "alive [False, False, True, True]",
        ]
        assert head.poll() is None  # a cluster that was joined is left running
