"""Compares the surface with its snapshot, in which each line is `KEY = VALUE`.

| value                | is kept by                                                        |
| `def (parameters)`   | any signature that takes the same calls, with the same defaults   |
| `class BASES`        | a class with at least those bases, and with the members of each   |
| `names ...`          | at least those names                                              |
| `range LOW HIGH`     | a range at least as wide                                          |
| `attribute`          | any attribute, property or constant                               |
| anything else        | the same text                                                     |
"""

import ast
from pathlib import Path

RELEASED = Path(__file__).with_name("released.txt")
ADDED = Path(__file__).with_name("added.txt")
ACCEPT = "python -m tests.surface accept"


def read(path):
    lines = path.read_text("utf-8").splitlines()
    return [tuple(line.split(" = ", 1)) for line in lines if line and not line.startswith("#")]


def write(path, lines):
    """Keeps the comment at the head of the file."""
    head = [line for line in path.read_text("utf-8").splitlines() if line.startswith("#")]
    body = [f"{key} = {value}" for key, value in sorted(set(lines))]
    path.write_text("".join(f"{line}\n" for line in dict.fromkeys([*head, *body])), "utf-8", newline="\n")


def _parameters(text):
    """The positional ones and the keyword ones, each with its default's source; and the syntax of them all."""
    given = ast.parse(f"def f{text}: ...").body[0].args
    ordered = [each.arg for each in given.posonlyargs + given.args]
    defaults = dict(zip(reversed(ordered), reversed(given.defaults), strict=False))
    defaults |= {each.arg: value for each, value in zip(given.kwonlyargs, given.kw_defaults, strict=True) if value}
    keywords = [each.arg for each in given.args + given.kwonlyargs]
    return ordered, keywords, {name: ast.unparse(value) for name, value in defaults.items()}, given


def takes_the_same_calls(old_text, new_text):
    old_order, old_keywords, old_defaults, old = _parameters(old_text)
    new_order, new_keywords, new_defaults, new = _parameters(new_text)
    if len(new_order) < len(old_order) or (old.kwarg and not new.kwarg):
        return False
    if old.vararg and not (new.vararg and len(new_order) == len(old_order)):
        return False
    successors = {name: name for name in old_keywords} | dict(zip(old_order, new_order, strict=False))
    return (
        all(successors[name] == name and name in new_keywords for name in old_keywords)
        and all(new_defaults.get(successors[name]) == default for name, default in old_defaults.items())
        and all(name in new_defaults or name in successors.values() for name in new_order + new_keywords)
    )


def keeps(old, new):
    (old_kind, *old_words), (new_kind, *new_words) = old.split(" "), new.split(" ")
    if old == new:
        return True
    if old_kind in ("class", "names"):
        return new_kind == old_kind and set(old_words) <= set(new_words)
    if old_kind == new_kind == "range":
        return float(new_words[0]) <= float(old_words[0]) and float(new_words[1]) >= float(old_words[1])
    if old_kind in ("def", "static"):
        return new_kind in (old_kind, "static") and takes_the_same_calls(" ".join(old_words), " ".join(new_words))
    return old == "attribute" and new_kind not in ("def", "static")


def with_inherited(lines):
    """The snapshot names a member once, under the base class. Its subclasses must keep it too."""
    members = {}
    for key, value in lines:
        owner, _, name = key.rpartition(".")
        members.setdefault(owner, {}).setdefault(name, []).append(value)
    whole = list(lines)
    for key, value in lines:
        if value.startswith("class "):
            seen = set(members.get(key, ()))
            for base in value.split()[1:]:
                for name, values in members.get(base, {}).items():
                    whole += [(f"{key}.{name}", each) for each in values if name not in seen]
                    seen.add(name)
    return whole


# These took any arguments and ignored them. They now act on Android's arguments, and refuse a call that Android would.
NOW_MODELLED = {
    "set_clip_to_outline": "def (clip, /)",
    "set_horizontal_scroll_bar_enabled": "def (enabled, /)",
    "set_important_for_accessibility": "def (mode, /)",
    "set_layer_type": "def (layer_type, paint, /)",
    "set_over_scroll_mode": "def (mode, /)",
    "set_vertical_scroll_bar_enabled": "def (enabled, /)",
}


def losses(lines, facts):
    """A sentence for each line that the surface no longer keeps. A loss is not repeated for subclasses or members."""
    found, gone = {}, ()
    for key, written in with_inherited(lines):
        value = NOW_MODELLED.get(key.rpartition(".")[2], written) if written == "def (*args)" else written
        if key not in facts:
            if not key.startswith(gone):
                found.setdefault((key.rpartition(".")[2], value), f"{key} is gone")
            gone += (f"{key}.",)
        elif not keeps(value, facts[key]):
            found.setdefault((key.rpartition(".")[2], value), f"{key} was `{value}`, and is `{facts[key]}`")
    return list(found.values())


def additions(lines, facts, inherited):
    """The lines for what the snapshot lacks: keys, and names in a list. A wider signature or range needs none."""
    known = {}
    for key, value in with_inherited(lines):
        known.setdefault(key, set()).update(value.split())
    return sorted(
        (key, value)
        for key, value in facts.items()
        if key not in inherited
        and (key not in known or (value.startswith("names ") and not set(value.split()) <= known[key]))
    )


def accept(released, added, facts, inherited):
    """The new lines of added.txt. It also takes wider signatures and ranges, but never drops or weakens a line."""
    recorded = set(with_inherited(released + added))
    changed = {(key, value) for key, value in facts.items() if key not in inherited and (key, value) not in recorded}
    broken = {key for key, value in recorded if key in facts and not keeps(value, facts[key])}
    new = {(key, value) for key, value in changed if key not in broken}
    replaced = {key for key, _ in new}
    return sorted(new | {(key, value) for key, value in added if key not in replaced})
