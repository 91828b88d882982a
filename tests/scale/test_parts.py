import re

import pytest

from benchmarks.method import interleave
from droidsim.base.errors import InputError
from droidsim.scale import memory
from droidsim.scale.observer import percentiles
from droidsim.scale.results import Percentiles

GB = 1 << 30


def write(root, files):
    for name, text in files.items():
        (root / name).parent.mkdir(parents=True, exist_ok=True)
        (root / name).write_text(f"{text}\n")
    return root


def test_a_version_2_cgroup_is_limited_by_its_parent_and_may_reclaim_its_file_cache(tmp_path):
    files = {"proc/self/cgroup": "0::/jobs/one"}
    for folder, limit in (("jobs", 1000), ("jobs/one", "max")):
        for name, text in (("max", limit), ("current", 600), ("stat", "anon 500\ninactive_file 100")):
            files[f"sys/fs/cgroup/{folder}/memory.{name}"] = text
    assert list(memory.cgroup_headroom(write(tmp_path, files))) == [500]


def test_a_container_sees_its_version_1_cgroup_at_the_root(tmp_path):
    files = {
        "proc/self/cgroup": "5:cpu:/docker/abc\n4:memory:/docker/abc",
        "sys/fs/cgroup/memory/memory.limit_in_bytes": 1000,
        "sys/fs/cgroup/memory/memory.usage_in_bytes": 300,
        "sys/fs/cgroup/memory/memory.stat": "total_inactive_file 50",
    }
    assert list(memory.cgroup_headroom(write(tmp_path, files))) == [750]
    assert list(memory.cgroup_headroom(tmp_path / "no cgroups")) == []


def advice(*run):
    with pytest.raises(InputError) as refusal:
        memory.check_fits(*run)
    return int(re.search(r"(\d+)\.$", str(refusal.value))[1])


def test_the_flag_that_a_refusal_names_is_the_least_change_that_fits():
    packed = advice("ray", 5000, 1, 8 * GB)
    memory.check_fits("ray", 5000, packed, 8 * GB)
    assert advice("ray", 5000, packed - 1, 8 * GB) == packed
    most = advice("sim", 10**6, 1, GB)
    memory.check_fits("sim", most, 1, GB)
    assert advice("sim", most + 1, 1, GB) == most


def test_percentiles_are_by_nearest_rank():
    assert percentiles([1000 * ms for ms in range(200, 0, -1)]) == Percentiles(100, 190, 198)
    assert percentiles([7000]) == Percentiles(7, 7, 7)


def test_a_benchmark_cancels_the_drift_that_it_shares_with_its_baseline():
    slowdowns = iter([1, 1, 5, 5, 2, 2])
    figure = interleave(lambda: 3 * next(slowdowns), lambda: next(slowdowns), 3, warm_up=False)
    assert (figure.ratios, figure.ours, figure.baseline) == ([3, 3, 3], 6, 2)
