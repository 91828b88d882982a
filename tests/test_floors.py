"""Circles between the modules of all three packages. The floors themselves are import-linter's, in pyproject.toml."""

import ast
import subprocess
import sys
from graphlib import CycleError, TopologicalSorter
from pathlib import Path
from typing import NamedTuple

import pytest

from droidsim import Device

ROOT = Path(__file__).parents[1]
FILES = {
    ".".join(file.relative_to(ROOT).with_suffix("").parts).removesuffix(".__init__"): file
    for package in ("device", "actors", "droidsim")
    for file in sorted((ROOT / package).rglob("*.py"))
}
ON_IMPORT, IN_FUNCTION, FOR_TYPES = "on import", "in a function", "for types"
LARGEST_CIRCLE = 19  # View, its parts, and the few classes that its signatures name


class Import(NamedTuple):
    source: str
    target: str
    when: str
    name: str = ""  # what is taken from the target, unless that is the module itself


def imports_in(source, nodes, when=ON_IMPORT):
    for node in nodes:
        if isinstance(node, ast.Import):
            yield from (Import(source, alias.name, when) for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            assert not node.level, f"{source} has a relative import"
            for alias in node.names:
                module = f"{node.module}.{alias.name}"
                yield Import(source, module, when) if module in FILES else Import(source, node.module, when, alias.name)
        elif isinstance(node, ast.If) and getattr(node.test, "id", "") == "TYPE_CHECKING":
            yield from imports_in(source, node.body, FOR_TYPES)
            yield from imports_in(source, node.orelse, when)
        elif not isinstance(node, ast.expr):
            in_function = when == ON_IMPORT and isinstance(node, ast.FunctionDef | ast.AsyncFunctionDef)
            yield from imports_in(source, ast.iter_child_nodes(node), IN_FUNCTION if in_function else when)


@pytest.fixture(scope="module")
def imports():
    found = [each for name, file in FILES.items() for each in imports_in(name, ast.parse(file.read_bytes()).body)]
    return [each for each in found if each.target.partition(".")[0] in FILES]


def graph_of(imports):
    graph = {name: [] for name in FILES}
    for each in imports:
        if each.target in FILES and each.target != each.source:
            graph[each.source].append(each.target)
    return graph


def a_circle_in(graph):
    try:
        TopologicalSorter(graph).prepare()
    except CycleError as error:
        return error.args[1][::-1]
    return None


def reached_from(start, graph):
    reached, pending = set(), [start]
    while pending:
        fresh = set(graph[pending.pop()]) - reached
        reached |= fresh
        pending += fresh
    return reached


def packages_and_self(module):
    parts = module.split(".")
    return [".".join(parts[: count + 1]) for count in range(len(parts))]


def test_no_import_goes_by_a_forwarded_path(imports):
    """Neither import-linter nor these tests could follow it."""
    assert [each for each in imports if each.target not in FILES] == []


def test_there_is_no_circle_at_run_time(imports):
    assert a_circle_in(graph_of(each for each in imports if each.when != FOR_TYPES)) is None


def test_the_model_imports_nothing_of_its_own_inside_a_function(imports):
    assert [each for each in imports if each.when == IN_FUNCTION and each.source.startswith("device.")] == []


def test_circles_of_types_are_small_and_stay_in_one_folder(imports):
    graph = graph_of(imports)
    reach = {name: reached_from(name, graph) for name in graph}
    for name in graph:
        circle = sorted(other for other in reach[name] if name in reach[other])
        assert len(circle) <= LARGEST_CIRCLE, circle
        assert len({FILES[other].parent for other in circle}) <= 1, circle


def test_any_module_can_be_the_first_to_be_imported(imports):
    """Follows Python's order from each module, with the __init__ files on the way, which the graph above leaves out.

    A fresh interpreter for each module would take minutes.
    """
    needs = {name: [] for name in FILES}
    for each in imports:
        if each.when == ON_IMPORT and each.target in FILES:
            needs[each.source].append((packages_and_self(each.target), each))

    def load(path, finished):
        for module in path:
            if module not in finished:
                finished[module] = False
                for inner_path, each in needs[module]:
                    load(inner_path, finished)
                    assert not each.name or finished[each.target], f"too early for {each}"
                finished[module] = True

    for first in FILES:
        load(packages_and_self(first), {})


ONLY_VIEWS = """
from device.view import LayoutInflater, View

def texts(context):
    return [LayoutInflater(context).inflate("main").get_text(), View.inflate(context, "main").get_text()]
"""
MAIN = """
from device.app import Activity
from only_views import texts

class Main(Activity):
    def on_create(self, state):
        super().on_create(state)
        self.set_content_view("main")
        self.find_view_by_id("go").set_text(" and ".join(texts(self)))
"""
NAMESPACE = 'xmlns:android="http://schemas.android.com/apk/res/android"'
MANIFEST = f"""<manifest {NAMESPACE} package="com.example.views"><application><activity android:name=".Main">
<intent-filter><action android:name="android.intent.action.MAIN"/>
<category android:name="android.intent.category.LAUNCHER"/></intent-filter></activity></application></manifest>"""
LAYOUT = f"""<Button {NAMESPACE} android:id="@+id/go" android:text="go" android:textAllCaps="false"
android:layout_width="match_parent" android:layout_height="match_parent"/>"""


def test_an_app_that_never_imports_the_widgets_inflates_them(tmp_path):
    (tmp_path / "res/layout").mkdir(parents=True)
    files = {
        "AndroidManifest.xml": MANIFEST,
        "main.py": MAIN,
        "only_views.py": ONLY_VIEWS,
        "res/layout/main.xml": LAYOUT,
    }
    for name, text in files.items():
        (tmp_path / name).write_text(text)
    with Device() as device:
        device.launch(device.install(tmp_path))
        device.tap(text="go and go")
        assert device.findings() == []


def test_an_apps_entry_point_alone_provides_all_that_the_lower_floors_wait_for():
    """In a fresh interpreter, since this one has imported everything."""
    script = """
import gc
from device.os.provided import Provided
from device.view import LayoutInflater, xml_rules
try:
    LayoutInflater(None).inflate("main")
except ImportError as error:
    print(error)
import device.app.activity_thread
print(all(each.get() for each in gc.get_objects() if type(each) is Provided), "textSize" in xml_rules.MODELLED)
"""
    result = subprocess.run([sys.executable, "-c", script], cwd=ROOT, capture_output=True, text=True)
    assert result.stdout == "Outside an app, import device.widget before this call.\nTrue True\n", result.stderr
