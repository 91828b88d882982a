"""droidsim serve"""

from __future__ import annotations

from dataclasses import replace
from typing import Annotated

import typer

from droidsim.cli import common
from droidsim.cli.common import EngineName, EngineOption, SeedOption, say
from droidsim.cli.interrupts import stopping_gently


def command(
    flow: Annotated[
        str | None, typer.Argument(metavar="[FLOW]", help="A flow, a bundled scenario or an app, to run first.")
    ] = None,
    engine: EngineOption = EngineName.sim,
    adb_port: Annotated[int, typer.Option(min=0, max=65535, metavar="P", help="For adb; 0 is any free port.")] = 5555,
    http_port: Annotated[
        int, typer.Option(min=0, max=65535, metavar="P", help="For the page; 0 is any free port.")
    ] = 8555,
    seed: SeedOption = 0,
    install: common.InstallOption = None,
) -> None:
    """Keep a device running, for adb and a browser."""
    from droidsim.device import Device
    from droidsim.flow import load_flow, run_flow
    from droidsim.serve.host import DeviceHost
    from droidsim.serve.server import Server, listen

    opening = load_flow("default" if flow is None else flow, install=install or ())
    if flow is None:
        opening = replace(opening, steps=(), closing_steps=(), expected=(), path=None)
    with (
        listen(adb_port, "--adb-port") as adb,
        listen(http_port, "--http-port") as http,
        Device(engine.value, seed, opening.config) as device,
    ):
        result = run_flow(opening, device)
        common.print_warnings(result.warnings)
        for finding in result.findings:
            if finding.message != result.failure:
                common.print_finding(finding, expected=finding not in result.unexpected)
        if result.failure is not None:
            say(f"Failed: {result.failure}\n", "bold red")
        host = DeviceHost(device)
        with Server(host, opening, adb, http) as server, stopping_gently(host.stop):
            print(f"adb:  adb connect {server.adb_address}\npage: {server.url}\nCtrl-C stops the device.", flush=True)
            host.run()
