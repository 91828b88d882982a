"""What shows only from outside a Python process: its output, its sockets and what it leaves behind."""

import json
import re
import shutil
import subprocess
import sys
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path

import psutil

ROOT = Path(__file__).parents[2]
PIPES = {"cwd": ROOT, "stdout": subprocess.PIPE, "stderr": subprocess.PIPE, "text": True}


def program(*arguments, under=()):
    return subprocess.run([*under, sys.executable, "-m", "tests.ray.programs", *arguments], timeout=300, **PIPES)


def tracer(log):
    """Nothing, where strace is missing or may not trace."""
    command = ["strace", "-f", "--seccomp-bpf", "-qq", "-s0", "-e", "trace=connect,bind,sendto", "-o", str(log)]
    return command if shutil.which("strace") and not subprocess.run([*command, "true"], **PIPES).returncode else []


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
    with subprocess.Popen([sys.executable, "-m", "actors.ray.node", *arguments], **PIPES) as process:
        try:
            address = process.stdout.readline().strip()
            assert address.startswith("127.0.0.1:"), process.stderr.read()
            yield process, address
        finally:
            process.terminate()


def test_actors_spread_over_two_nodes_and_one_of_them_is_lost(tmp_path):
    with ExitStack() as nodes:
        head, address = nodes.enter_context(node())
        second, _ = nodes.enter_context(node("--join", address))
        scale = ["scale", "--engine", "ray", "--apps", "4", "--apps-per-actor", "2", "--mix", "none,input=1", "--json"]
        command = [sys.executable, "-m", "droidsim", *scale, "--address", address, "--out", str(tmp_path)]
        done = subprocess.run(command, timeout=300, **PIPES)
        assert done.returncode == 0, done.stderr
        [run] = json.loads(done.stdout)["runs"]
        assert (run["alive"], run["app_hosts"], run["invariants"]) == (4, 2, "hold")
        done = program("lose_a_node", address, str(second.pid))
        assert (done.returncode, done.stderr) == (0, "")
        assert done.stdout.splitlines() == [
            "the call failed",
            "mourned True",
            "sums [3, 3]",
            "alive [False, False, True, True]",
        ]
        assert head.poll() is None  # a cluster that was joined is left running
