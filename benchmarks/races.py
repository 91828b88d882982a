"""python -m benchmarks.races [PART ...]: the figures of docs/races.md. They are counts, the same on any machine."""

from __future__ import annotations

import argparse
import statistics
import sys
import tempfile
from collections.abc import Callable

from actors.search.search import ROTAS
from droidsim import explore
from droidsim.flow import load_flow
from droidsim.flow.catalog import bundled_scenarios
from droidsim.race.disturb import DISTURBANCES
from droidsim.race.subjects import FlowSubject
from droidsim.race.survey import Survey
from droidsim.replay.repetition import Repetition
from tests.replay.altered import altered_model

# Each timing scenario, and the symptom that its report gives.
TIMING = {
    "fb01-dialog-after-finish": "BadTokenException",
    "fb02-toast-token-expires": "BadTokenException",
    "fb04-dismiss-after-rotation": "IllegalArgumentException",
    "fb06-bubble-added-twice": "IllegalStateException",
    "fb09-sync-barrier-leak": "SyncBarrierLeak",
    "fb11-double-tap-launches-twice": "StepError",
    "fb18-surface-z-order": "StepError",
}
LIMIT = 200


def first_schedule(name: str, strategy: str, seed: int) -> int | None:
    def hits(survey: Survey) -> list[int]:
        return [tally.first_schedule for tally in survey.tallies.values() if tally.finding.exception == TIMING[name]]

    survey = Survey(FlowSubject(load_flow(name)), strategy, seed, LIMIT, ())
    survey.run(on_schedule=hits)
    return min(hits(survey), default=None)


def table(options: argparse.Namespace) -> bool:
    """The median, over the seeds, of the first schedule that shows the symptom."""
    print(f"| scenario | {' | '.join(ROTAS)} |\n|{' --- |' * (len(ROTAS) + 1)}")
    met = True
    for name in TIMING:
        cells = []
        for strategy in ROTAS:
            seeds = range(1 if strategy == "exhaustive" else options.seeds)  # which draws nothing
            firsts = [first_schedule(name, strategy, seed) or float("inf") for seed in seeds]
            median, worst = (f"{n:g}" if n <= LIMIT else f"> {LIMIT}" for n in (statistics.median(firsts), max(firsts)))
            cells.append(median if len(firsts) == 1 else f"{median} ({worst})")
            met &= strategy != "mix" or statistics.median(firsts) <= LIMIT
        print(f"| {name} | {' | '.join(cells)} |", flush=True)
    return met


def replays(options: argparse.Namespace) -> bool:
    met = True
    for name, symptom in TIMING.items():
        with tempfile.TemporaryDirectory() as folder:
            finding = next(each for each in explore(name, out=folder).findings if each.exception == symptom)
            exact = 0
            for _ in range(options.replays):
                verdict = Repetition(finding.replay).run()
                exact += verdict.status == "exact" and str(finding) in map(str, verdict.findings)
        print(f"{name}: {exact} of {options.replays} replays exact. {finding.explanation}", flush=True)
        met &= exact == options.replays
    return met


def lasting(options: argparse.Namespace) -> bool:
    """Each finding of five searches, replayed on three altered models, and with the app's fixed twin."""
    met = True
    for name, symptom in TIMING.items():
        runs, survived, files = [], 0, 0
        for seed in range(5):
            with tempfile.TemporaryDirectory() as folder:
                findings = explore(name, schedules=60, seed=seed, out=folder).findings
                for path in (each.replay for each in findings if each.exception == symptom):
                    for slower in (1, 0.5, 1.9):
                        with altered_model(slower):
                            verdict = Repetition(path).run()
                        runs.append(verdict.runs if verdict.status == "reproduced" else 0)
                    verdict = Repetition(path, [bundled_scenarios()[name].with_name("fixed.py")]).run()
                    files += 1
                    survived += verdict.status == "not reproduced" and not verdict.unexpected
        print(
            f"{name}: {sum(map(bool, runs))} of {len(runs)} reproduced, {runs.count(1)} by the recipe alone, the rest "
            f"within {max(runs)} schedules. The fix survives {survived} of {files}.",
            flush=True,
        )
        met &= all(runs) and survived == files
    return met


def _survey(name: str, seed: int, enough: Callable[[Survey], bool], disturbances: tuple[str, ...] = ()) -> Survey:
    survey = Survey(FlowSubject(load_flow(name)), "mix", seed, 10**9, disturbances)
    survey.run(on_schedule=enough)
    print(f"{name}: {len(survey.tallies)} findings in {survey.schedules:,} schedules, {survey.disturbed:,} disturbed")
    for tally in survey.tallies.values():
        print(f"  {tally.hits} from schedule {tally.first_schedule}: {tally.finding}")
    sys.stdout.flush()
    return survey


def fixed(options: argparse.Namespace) -> bool:
    names = options.only or [f"{name}/fixed" for name in TIMING]
    surveys = [_survey(name, options.seed, lambda survey: survey.schedules >= options.fixed) for name in names]
    return not any(survey.tallies for survey in surveys)


def correct_scenarios() -> list[str]:
    return [name for name in bundled_scenarios() if not name.startswith("fb") or name.endswith("/fixed")]


def disturbed(options: argparse.Namespace) -> bool:
    names = options.only or correct_scenarios()
    share = -(-options.disturbed // len(names))
    surveys = [
        _survey(name, options.seed, lambda survey: survey.disturbed >= share, (*DISTURBANCES,)) for name in names
    ]
    print(f"{sum(survey.disturbed for survey in surveys):,} disturbed schedules of {len(names)} scenarios")
    return not any(survey.tallies for survey in surveys)


def main() -> int:
    parts = {part.__name__: part for part in (table, replays, lasting, fixed, disturbed)}
    parser = argparse.ArgumentParser("python -m benchmarks.races", description="Exits with 1 if a part falls short.")
    parser.add_argument("parts", nargs="*", metavar="PART", help=f"{', '.join(parts)} (default: all)")
    parser.add_argument("--seeds", type=int, default=20, help="for each cell of the table")
    parser.add_argument("--replays", type=int, default=100, help="of each finding")
    parser.add_argument("--fixed", type=int, default=5000, help="schedules for each fixed app")
    parser.add_argument("--disturbed", type=int, default=10_000, help="disturbed schedules in all")
    parser.add_argument("--seed", type=int, default=0, help="of the parts fixed and disturbed")
    parser.add_argument("--only", action="append", metavar="SCENARIO", help="limits those two parts")
    options = parser.parse_args()
    if unknown := [name for name in options.parts if name not in parts]:
        parser.error(f"no part {unknown[0]!r}; there are {', '.join(parts)}")
    results = [parts[name](options) for name in options.parts or parts]
    return int(not all(results))


if __name__ == "__main__":
    sys.exit(main())
