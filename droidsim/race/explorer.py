"""explore(): search, then shrink, explain and record each finding."""

from __future__ import annotations

import getpass
import hashlib
import inspect
import os
import tempfile
from collections.abc import Callable, Iterable
from contextlib import ExitStack
from dataclasses import asdict, astuple, replace
from pathlib import Path
from typing import TYPE_CHECKING

from actors.replay.record import RecordedFinding
from actors.search.base import Strategy
from actors.search.search import ROTAS
from droidsim.base.atomic import drafting, writable_folder
from droidsim.base.errors import InputError
from droidsim.base.keeping import keep_finding
from droidsim.device import Device
from droidsim.flow import Flow, load_flow
from droidsim.load.config import ConfigSource, load_config
from droidsim.load.textfile import nearest
from droidsim.race.disturb import parse_disturbances
from droidsim.race.explain import Explanation, explain
from droidsim.race.grouping import Group
from droidsim.race.results import Exploration, RaceFinding
from droidsim.race.shrink import Shrinker
from droidsim.race.subjects import FlowSubject, FunctionSubject, Subject
from droidsim.race.survey import Survey

if TYPE_CHECKING:
    from droidsim.report.outputs import RunRecord

DEFAULT_SCHEDULES = 200
MAX_WORKERS = 128
Progress = Callable[[str, int, int, int], object]  # the stage, how much of it is done, of what, and findings so far


def explore(
    subject: Callable[[Device], object] | Flow | str | Path,
    *,
    schedules: int = DEFAULT_SCHEDULES,
    seed: int = 0,
    strategy: str = "mix",
    disturb: str | Iterable[str] = (),
    workers: int = 1,
    config: ConfigSource = None,
    out: str | Path | None = None,
    _progress: Progress = lambda *_: None,
) -> Exploration:
    """Runs a flow, or a function that takes a Device, under many schedules on `sim`.

    The function gets a fresh device each time. An exception from it is a finding of the kind "assertion". The replay
    files go to `out`, or else to a folder in the system's temporary directory.
    """
    for name, value, most in (("schedules", schedules, 10**9), ("workers", workers, MAX_WORKERS)):
        if not isinstance(value, int) or not 1 <= value <= most:
            raise InputError(f"{name} needs a whole number from 1 to {most:,}, not {value!r}.")
    if strategy not in ROTAS:
        raise InputError(f"Unknown strategy {strategy!r}; there are {', '.join(ROTAS)}.{nearest(strategy, ROTAS)}")
    survey = Survey(_as_subject(subject, config), strategy, seed, schedules, parse_disturbances(disturb))
    folder = None if out is None else writable_folder(Path(out))

    def searching(survey: Survey) -> None:
        _progress("Searching", survey.schedules, schedules, len(survey.tallies))

    survey.run(workers, searching)
    for tally in list(survey.tallies.values()):
        survey.check_repeats(tally.simplest, tally.first_schedule)
    findings: list[RaceFinding] = []
    for number, group in enumerate(survey.tallies, 1):
        _progress("Explaining", number - 1, len(survey.tallies), len(survey.tallies))
        with _Files(folder, number) as files:
            findings.append(_conclude(survey, group, files))
    return Exploration(findings, survey.schedules, survey.disturbed, survey.exhausted, list(survey.warnings))


def _as_subject(subject: Callable[[Device], object] | Flow | str | Path, config: ConfigSource) -> Subject:
    if isinstance(subject, str | Path):
        return FlowSubject(load_flow(subject, config=config))
    if isinstance(subject, Flow):
        return FlowSubject(subject if config is None else replace(subject, config=load_config(config)))
    name = getattr(subject, "__name__", type(subject).__name__)
    try:
        inspect.signature(subject).bind(None)
    except (TypeError, ValueError):
        raise InputError(f"explore needs a flow, or a function that takes one Device; {name} is neither.") from None
    if inspect.iscoroutinefunction(subject) or inspect.isgeneratorfunction(subject):
        raise InputError(f"explore needs a plain function; calling {name} would not run it.")
    return FunctionSubject(subject, name, load_config(config))


class _Files(ExitStack):
    """The replay files of one finding. They get their names together, so that the two share a number."""

    def __init__(self, folder: Path | None, number: int) -> None:
        super().__init__()
        self._folder = folder
        self._number = number

    def save(self, run: RunRecord, suffix: str) -> Path:
        from droidsim.report.outputs import write_replay  # reports are slow to load

        if self._folder is not None:
            write_replay(run, draft := self.enter_context(drafting(self._folder / f"finding{suffix}")))
            return draft
        # Named by its content, so that searches do not overwrite each other's files and a repeat adds none.
        write_replay(run, draft := _scratch_folder() / f"{os.getpid()}.draft")
        return draft.replace(draft.with_name(hashlib.sha256(draft.read_bytes()).hexdigest()[:12] + suffix))

    def keep(self, failing: Path, other_order: Path | None) -> tuple[Path, Path | None]:
        return (failing, other_order) if self._folder is None else keep_finding(failing, other_order, self._number)


def _scratch_folder() -> Path:
    """A replay file holds code, so it is not left where another user could swap it."""
    user = os.getuid() if hasattr(os, "getuid") else getpass.getuser()
    folder = Path(tempfile.gettempdir(), f"droidsim-findings-{user}")
    folder.mkdir(0o700, exist_ok=True)
    status = folder.lstat()
    if folder.is_symlink() or (isinstance(user, int) and (status.st_uid != user or status.st_mode & 0o022)):
        return Path(tempfile.mkdtemp(prefix="droidsim-findings-"))
    return folder


def _conclude(survey: Survey, group: Group, files: _Files) -> RaceFinding:
    tally = survey.tallies[group]
    if tally.finding.kind == "unsupported":
        sentence = "This is a gap in droidsim, not a fault of the app. What lies behind it was not searched."
        why = Explanation(sentence, tally.simplest, ())
    elif not survey.obstacle:
        shrinker = Shrinker(survey.trial, group, tally.simplest)
        shrinker.shrink(survey.without(group))
        why = explain(shrinker)
    else:
        why = Explanation(f"The search stopped here, since {survey.obstacle}.", tally.simplest, ())

    outcome, run = survey.trial.record(Strategy(why.failing))
    shown, record = outcome.findings, run.record
    record.searched, record.explanation = True, why.sentence
    if group in shown:
        record.about = outcome.all_findings.index(shown[group])
    elif tally.finding.exception == "RunsDiffer":  # no single run shows it
        record.about = len(record.findings)
        record.findings.append(RecordedFinding(*astuple(tally.finding)))
    replay, other_order = files.save(run, ".replay"), None
    if why.other_order is not None:
        _, other = survey.trial.record(Strategy(why.other_order))
        other.record.searched = True
        other_order = files.save(other, ".other-order.replay")
    replay, other_order = files.keep(replay, other_order)
    return RaceFinding(
        **asdict(shown.get(group, tally.finding)),
        first_schedule=tally.first_schedule,
        hits=tally.hits,
        rate=tally.hits / survey.schedules,
        replay=replay,
        race=why.race,
        explanation=why.sentence,
        departures=why.departures,
        other_order=other_order,
        _marks=why.marks,
    )
