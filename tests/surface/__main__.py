"""python -m tests.surface COMMAND

| accept  | adds to added.txt what the surface has gained                                          |
| release | moves added.txt to released.txt, and adds the path and names of every module there is  |
| show    | prints the surface as JSON, for the tests                                              |
"""

import json
import os
import sys

# Some modules import Ray, which reads these as it is imported. Nothing here starts it.
os.environ |= dict.fromkeys(
    ("RAY_USAGE_STATS_ENABLED", "RAY_ENABLE_WINDOWS_OR_OSX_CLUSTER", "RAY_ENABLE_UV_RUN_RUNTIME_ENV"), "0"
)

from . import commands, python_api, snapshot


def main(command):
    released, added = snapshot.read(snapshot.RELEASED), snapshot.read(snapshot.ADDED)
    facts, inherited = python_api.describe()
    facts |= commands.describe()
    modules = python_api.find_modules(released)
    if command == "show":
        print(json.dumps({"facts": facts | modules, "inherited": sorted(inherited)}))
        return 0
    accepted = snapshot.accept(released, added, facts, inherited)
    if command == "release":
        snapshot.write(snapshot.RELEASED, [*released, *accepted, *python_api.describe_modules().items()])
    snapshot.write(snapshot.ADDED, [] if command == "release" else accepted)
    print(f"Accepted {len(set(accepted) - set(added))} lines.")
    lost = snapshot.losses(released + accepted, facts | modules)
    print(*lost, sep="\n", end="\n" * bool(lost))
    return bool(lost)


if __name__ == "__main__":
    sys.exit(main(sys.argv[1]) if sys.argv[1:] in (["accept"], ["release"], ["show"]) else __doc__)
