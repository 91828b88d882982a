"""Writes Flow.java: seeded methods of nested loops, switches, jumps and handlers, to try the translator's layout on.

python -m tests.art.random_program SEED METHODS [FIRST] > tests/art/programs/Flow.java
"""

import random
import sys

HEAD = """// also minified
// Written by random_program.py {seed} {count} {first}.
public class Flow {{
static int fuel;
static boolean go() {{ return --fuel > 0; }}
static int risk(int n) {{ if ((n & 7) == 0) throw new IllegalStateException(); return n >> 1; }}
"""
VALUES = {
    "a": ["0", "1", "-7", "a + b", "a * 31 + 1", "b ^ (int) l", "(int) f", "risk(a + b)", "t[b & 3]", "a / (b & 3)"],
    "b": ["0", "3", "b - a", "b + 1", "a >>> 3", "s.length()", "s == null ? 0 : 1", "(int) d", "t[a % 4]"],
    "f": ["0f", "1.5f", "f * 0.5f + a", "a > b ? 0f : 2f", "(float) d"],
    "d": ["0d", "-2.25", "d / 3 + f", "b > 1 ? 0 : 1e10", "l"],
    "l": ["0L", "1L << 40", "l * 33 + a", "(long) d"],
    "s": ["null", '"text"', 'a > b ? null : "x"'],
}
TESTS = ["a < b", "(a & 1) == 0", "s != null", "f > 1", "d == 0", "l > a", "b % 3 == 1 || a > 9", "a != 0 && b != 0"]
CAUGHT = ["IllegalStateException", "ArithmeticException | NullPointerException", "RuntimeException"]


def statement(chance, depth, loops):
    def block(inner=loops):
        return "{ " + " ".join(statement(chance, depth - 1, inner) for _ in range(chance.randint(1, 3))) + " }"

    test, label = chance.choice(TESTS), f"at{depth}"
    match chance.choice("==jr" if depth <= 0 else "===iielwsstfj"):
        case "i":
            return f"if ({test}) {block()}"
        case "e":
            return f"if ({test}) {block()} else {block()}"
        case "l":
            return f"{label}: while (({test}) && go()) {block([*loops, label])}"
        case "w":
            return f"{label}: do {block([*loops, label])} while (go() && (fuel & 3) != 0);"
        case "s":
            keys = chance.sample(chance.choice(([0, 1, 2, 3, 4], [-7, 0, 1, 3, 900])), 3)
            cases = " ".join(f"case {key}: {block()} {chance.choice(('break;', ''))}" for key in keys)
            return f"switch (b % 5) {{ {cases} default: a++; }}"
        case "t":
            return f"try {block()} catch ({chance.choice(CAUGHT)} e{depth}) {block()}"
        case "f":
            return f"try {block()} finally {{ a += 3; }}"
        case "j" if loops:
            return f"if ({test}) {chance.choice(('break', 'continue'))} {chance.choice(loops)};"
        case "r":
            return f"if (({test}) && fuel < 9) return a + l;"
    name = chance.choice("aabbfdls")
    return f"{name} = {chance.choice(VALUES[name])};"


def main(seed, count, first=0):
    """The methods before `first` are left out, so that one that fails can be kept as a test."""
    chance = random.Random(seed)
    print(HEAD.format(seed=seed, count=count, first=first), end="")
    bodies = ["\n".join(statement(chance, 4, []) for _ in range(3)) for _ in range(count)]
    for number in range(first, count):
        print(
            f"static long m{number}(int a, int b, int[] t) {{ float f = 0; double d = 0; long l = 0; String s = null;"
        )
        print(bodies[number])
        print("return ((a * 31L + b) * 31 + l) * 31 + (long) (f * 8 + d) + (s == null ? 0 : 5); }")
    print("public static void main(String[] args) { int[] t = {4, 0, -3, 9}; long sum;")
    for number in range(first, count):
        call = f"try {{ sum = sum * 33 + m{number}(i * 5 - 9, i % 7, t); }} catch (RuntimeException e) {{ sum++; }}"
        print(f"sum = 0; for (int i = 0; i < 12; i++) {{ fuel = 40; {call} }} System.out.println(sum);")
    print("} }")


if __name__ == "__main__":
    main(*map(int, sys.argv[1:]))
