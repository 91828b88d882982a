"""Files, SharedPreferences and SQLite. The expected messages are Android 12's."""

import re
import textwrap

import pytest

from droidsim import Device
from droidsim.flow import load_flow, run_flow

PACKAGE = "com.example.store"
HEAD = f"""\
from device.app import Activity
from device.content import ContentValues
from device.database.sqlite import SQLiteDatabase, SQLiteOpenHelper
from device.java.io import *
from device.os import SystemClock, Thread

package = "{PACKAGE}"

def fails(action):
    try:
        action()
    except Exception as error:
        print(f"{{type(error).__name__}}: {{error}}")

def rows(database, sql, *arguments):
    cursor, found = database.raw_query(sql, arguments), []
    while cursor.move_to_next():
        found.append([cursor.get_string(column) for column in range(cursor.get_column_count())])
    return found

class Main(Activity):
    def on_create(self, saved_state):
        super().on_create(saved_state)
"""


@pytest.fixture
def run(tmp_path):
    """Installs an app with that on_create, launches it in a new process, and returns what it printed."""

    def launch(body, package=PACKAGE):
        source = HEAD.replace(PACKAGE, package) + textwrap.indent(textwrap.dedent(body), " " * 8)
        (tmp_path / "app.py").write_text(source)
        before = len(printed())
        device.launch(device.install(tmp_path / "app.py"))
        return printed()[before:]

    def printed():
        return [event["text"] for event in device.events() if event.get("tag") == "System.out"]

    with Device() as device:
        launch.device = device
        yield launch


KEEP = """
    preferences = self.get_shared_preferences("counts", 0)
    with self.open_file_output("log", self.MODE_APPEND) as file:
        file.write(b"x")
    database = self.open_or_create_database("notes.db")
    database.exec_sql("CREATE TABLE IF NOT EXISTS notes (text)")
    database.insert("notes", None, {"text": "a"})
    preferences.edit().put_int("launches", preferences.get_int("launches", 0) + 1).apply()
    length = self.get_file_stream_path("log").length()
    print(preferences.get_int("launches", 0), length, len(rows(database, "SELECT * FROM notes")))
"""


def test_all_three_outlast_the_process_and_the_runtime_until_pm_clear(run):
    assert run(KEEP) == ["1 1 1"]
    assert run(KEEP) == ["2 2 2"]
    run.device.kill_process("WindowManagerService")
    assert run(KEEP) == ["3 3 3"]
    assert run(KEEP, "com.example.other") == ["1 1 1"]
    assert run.device.shell(f"pm clear {PACKAGE}") == "Success\n"
    assert run(KEEP) == ["1 1 1"]
    assert run(KEEP, "com.example.other") == ["2 2 2"]


@pytest.mark.parametrize("steps", ["- launchApp: {clearState: true}", "- clearState\n- launchApp"])
def test_a_flow_clears_the_state(run, tmp_path, steps):
    assert run(KEEP) == ["1 1 1"]
    (tmp_path / "flow.yaml").write_text(f"appId: {PACKAGE}\n---\n- launchApp\n{steps}\n")
    assert run_flow(load_flow(tmp_path / "flow.yaml"), run.device).ok
    assert re.findall(r"System.out: (.*)", run.device.logcat()) == ["1 1 1", "2 2 2", "1 1 1"]


def test_what_was_not_flushed_or_committed_dies_with_the_process(run):
    run("""
        FileWriter(File(self.get_files_dir(), "draft")).write("lost")
        database = self.open_or_create_database("notes.db")
        database.exec_sql("CREATE TABLE notes (text)")
        database.begin_transaction()
        database.insert("notes", None, {"text": "lost"})
    """)
    after = 'print(File(self.get_files_dir(), "draft").length(), rows(self.open_or_create_database("notes.db"), "SELECT'
    assert run(after + ' * FROM notes"))') == ["0 []"]


def test_files_and_folders(run):
    assert run("""
        folder = File(self.get_files_dir(), "a/b")
        print(folder.mkdir(), folder.mkdirs(), folder.mkdirs(), folder.get_parent_file().delete())
        note = File(folder, "note")
        print(note.create_new_file(), note.create_new_file(), folder.list(), note.list())
        file = RandomAccessFile(note, "rw")
        file.seek(2)
        file.write_short(258)
        print(folder.rename_to(File(self.get_cache_dir(), "moved")), note.exists())
        print(list(FileInputStream("/data/data/com.example.store/cache/moved/note").read_all_bytes()))
        fails(lambda: self.open_file_input("absent"))
        fails(lambda: self.open_file_output("a/b"))
        fails(lambda: self.open_file_output("shared", self.MODE_WORLD_READABLE))
        fails(lambda: FileOutputStream(self.get_files_dir()))
        fails(lambda: RandomAccessFile(File(self.get_files_dir(), "huge"), "rw").set_length(1 << 40))
    """) == [
        "False True False False",
        "True False ['note'] None",
        "True False",
        "[0, 0, 1, 2]",
        f"FileNotFoundException: /data/user/0/{PACKAGE}/files/absent: open failed: ENOENT (No such file or directory)",
        "IllegalArgumentException: File a/b contains a path separator",
        "SecurityException: MODE_WORLD_READABLE no longer supported",
        f"FileNotFoundException: /data/user/0/{PACKAGE}/files: open failed: EISDIR (Is a directory)",
        "IOException: write failed: ENOSPC (No space left on device)",
    ]


def test_no_path_reaches_the_host_or_another_app(run, tmp_path):
    run('self.open_file_output("secret").write(b"x")', "com.example.other")
    (tmp_path / "host.txt").write_text("the host's")
    assert run(f"""
        climb = File(self.get_files_dir(), "../" * 9 + "{tmp_path}/host.txt")
        print(climb.exists(), climb.delete(), File("/data/user/0/com.example.other/files/secret").exists())
        fails(lambda: FileOutputStream("{tmp_path}/new.txt"))
        fails(lambda: SQLiteDatabase.open_or_create_database("{tmp_path}/new.db"))
    """) == [
        "False False False",
        f"FileNotFoundException: {tmp_path}/new.txt: open failed: EACCES (Permission denied)",
        "SQLiteCantOpenDatabaseException: unknown error (code 14 SQLITE_CANTOPEN): Could not open database",
    ]
    assert sorted(path.name for path in tmp_path.iterdir()) == ["app.py", "host.txt"]


@pytest.mark.parametrize(
    "sql",
    [
        "ATTACH '{folder}/new.db' AS other",
        "ATTACH ? AS other",
        "/**/ VACUUM INTO '{folder}/new.db'",
        "PRAGMA temp_store_directory = '{folder}'",
        "SELECT load_extension('{folder}/x')",
    ],
)
def test_no_sql_reaches_the_host(run, tmp_path, sql):
    assert run(f"fails(lambda: rows(SQLiteDatabase.create(), {sql.format(folder=tmp_path)!r}))") == []
    assert [finding.kind for finding in run.device.findings()] == ["unsupported"]
    assert [path.name for path in tmp_path.iterdir()] == ["app.py"]


def test_an_endless_query_ends(run, monkeypatch):
    monkeypatch.setattr("device.database.sqlite.connection._MAX_TICKS", 3)
    endless = "WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i FROM n) SELECT max(i) FROM n"
    run(f"rows(SQLiteDatabase.create(), {endless!r})")
    assert [finding.kind for finding in run.device.findings()] == ["unsupported"]


def test_sql_tells_the_devices_time(run):
    assert run("""
        database = SQLiteDatabase.create()
        database.exec_sql("CREATE TABLE t (n, at DEFAULT CURRENT_TIMESTAMP)")
        database.exec_sql("INSERT INTO t (n) VALUES (1); DROP TABLE t")
        print(rows(database, "SELECT substr(at, 1, 16), date('now', '+1 day', 'localtime'), strftime('%Y') FROM t"))
    """) == ["[['2021-10-04 12:00', '2021-10-05', '2021']]"]


def test_the_errors_that_sqlite_and_cursors_are_known_for(run):
    assert run("""
        database = self.open_or_create_database("notes.db")
        database.exec_sql("CREATE TABLE notes (id INTEGER PRIMARY KEY, text UNIQUE)")
        print(database.insert("notes", None, {"text": "12 a"}), database.insert("notes", None, {"text": "12 a"}))
        fails(lambda: database.insert_or_throw("notes", None, {"text": "12 a"}))
        fails(lambda: database.raw_query("SELECT * FROM absent"))
        fails(lambda: database.exec_sql("SELECT 1"))
        cursor = database.query("notes", None, "id = ?", ["1"], None, None, None)
        fails(lambda: cursor.get_string(0))
        print(cursor.move_to_first(), cursor.get_int(cursor.get_column_index("TEXT")))
        fails(lambda: cursor.get_string(cursor.get_column_index("absent")))
        cursor.close()
        fails(lambda: cursor.get_string(0))
        fails(database.end_transaction)
        database.close()
        fails(lambda: database.delete("notes"))
    """) == [
        "1 -1",
        "SQLiteConstraintException: UNIQUE constraint failed: notes.text (code 2067 SQLITE_CONSTRAINT_UNIQUE)",
        "SQLiteException: no such table: absent (code 1 SQLITE_ERROR): , while compiling: SELECT * FROM absent",
        "SQLiteException: unknown error (code 0 SQLITE_OK): Queries can be performed using SQLiteDatabase query or "
        "rawQuery methods only.",
        "CursorIndexOutOfBoundsException: Index -1 requested, with a size of 1",
        "True 12",
        "IllegalStateException: Couldn't read row 0, col -1 from CursorWindow.  Make sure the Cursor is initialized "
        "correctly before accessing data from it.",
        "IllegalStateException: attempt to re-open an already-closed object: SQLiteQuery: SELECT * FROM notes WHERE "
        "id = ?",
        "IllegalStateException: Cannot perform this operation because there is no current transaction.",
        "IllegalStateException: attempt to re-open an already-closed object: SQLiteDatabase: "
        f"/data/user/0/{PACKAGE}/databases/notes.db",
    ]


def test_a_failed_inner_transaction_undoes_the_outer_and_other_threads_wait(run):
    assert run("""
        database = SQLiteDatabase.create()
        database.exec_sql("CREATE TABLE t (n)")
        database.begin_transaction()
        database.insert("t", None, {"n": 1})
        reader = Thread(lambda: print(rows(database, "SELECT n FROM t")))
        reader.start()
        SystemClock.sleep(10)
        database.begin_transaction()
        database.end_transaction()
        database.set_transaction_successful()
        print("ending")
        database.end_transaction()
        reader.join()
    """) == ["ending", "[]"]


def test_a_helper_creates_upgrades_and_refuses_to_downgrade(run):
    opening = """
        class Helper(SQLiteOpenHelper):
            def on_create(self, database):
                print("create")
            def on_upgrade(self, database, old, new):
                print("upgrade", old, new)
        fails(Helper(self, "notes.db", None, {}).get_writable_database)
    """
    assert [run(opening.format(version)) for version in (1, 1, 3, 2)] == [
        ["create"],
        [],
        ["upgrade 1 3"],
        ["SQLiteException: Can't downgrade database from version 3 to 2"],
    ]


def test_preferences_keep_their_types_and_tell_only_of_changes(run):
    assert run("""
        preferences = self.get_shared_preferences("p", 0)
        preferences.register_on_shared_preference_change_listener(lambda _, key: print("changed", key))
        editor = preferences.edit().put_long("n", 1).put_string("s", "a")
        print(preferences.contains("n"))
        editor.commit()
        preferences.edit().put_long("n", 1).put_string("s", None).commit()
        fails(lambda: preferences.get_int("n", 0))
        preferences.edit().put_boolean("kept", True).clear().commit()
        print(list(preferences.get_all().key_set()))
    """) == [
        "False",
        "changed s",
        "changed n",
        "changed s",
        "ClassCastException: java.lang.Long cannot be cast to java.lang.Integer",
        "changed None",
        "changed kept",
        "['kept']",
    ]
