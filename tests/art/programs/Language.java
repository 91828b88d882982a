// also minified
import java.util.*;
import java.util.function.*;

/** Classes, interfaces, arrays, exceptions, switches and the order of initialisation. */
public class Language {
    static void say(Object value) { System.out.println(value); }
    static void fails(String what, Runnable body) {
        try { body.run(); say(what + " returned"); } catch (Throwable t) { say(what + " " + t.getClass().getName()); }
    }

    interface Named { default String name() { return "named"; } static String of(Named n) { return n.name(); } }
    interface Titled extends Named { default String name() { return "titled " + Named.super.name(); } }
    static class Plain implements Named, Titled {}
    static abstract class Shape implements Comparable<Shape> {
        int id = 1; long big; float ratio; String label;
        Shape() { say("made " + describe()); }
        abstract double area();
        String describe() { return "shape"; }
        private String secret() { return "shape's"; }
        public int compareTo(Shape other) { return Double.compare(area(), other.area()); }
    }
    static class Square extends Shape implements Cloneable {
        int id = 2, side;
        Square(int side) { this.side = side; }
        double area() { return side * side; }
        String describe() { return "square " + side + " " + id + " " + super.id + " " + super.describe(); }
        private String secret() { return "square's"; }
        public String toString() { return "Square" + side; }
        public boolean equals(Object o) { return o instanceof Square && ((Square) o).side == side; }
        public int hashCode() { return side; }
        public Square clone() { try { return (Square) super.clone(); } catch (CloneNotSupportedException e) { return null; } }
    }
    enum Colour { RED, GREEN { int weight() { return 2; } }, BLUE; int weight() { return 1; } }

    static class First { static int value = note("First", 1); static final int CONSTANT = 9; }
    static class Second extends First { static int other = note("Second", Third.value + 1); }
    static class Third { static int value = note("Third", Second.other + 5); }
    static class Broken { static int value = 1 / note("Broken", 0); }
    static int note(String name, int value) { say("initialising " + name); return value; }

    static class Resource implements AutoCloseable { public void close() { throw new IllegalStateException("close"); } }
    static class Mine extends Exception {
        Mine(Throwable cause) { super("mine", cause); }
        public String getMessage() { return "<" + super.getMessage() + ">"; }
    }
    static class Countdown implements Iterable<Integer> {
        public Iterator<Integer> iterator() {
            return new Iterator<Integer>() {
                int left = 3;
                public boolean hasNext() { return left > 0; }
                public Integer next() { return left--; }
            };
        }
    }
    static class Counting extends ArrayList<String> {
        int added;
        public boolean add(String s) { added++; return super.add(s + "!"); }
    }

    static int unwinds(int n) {
        int steps = 0;
        for (int i = 0; i < 4; i++) {
            try {
                try {
                    if (i == n) continue;
                    if (i == n + 1) throw new Mine(null);
                    if (i == n + 2) return steps;
                    steps += 1;
                } finally { steps += 10; }
            } catch (Mine e) { steps += 100; }
        }
        return -steps;
    }

    static String choose(int key, String word) {
        String text = "";
        switch (key) { case -1: text += "a"; case 0: text += "b"; break; case 1: case 2: text += "c"; break; default: text += "d"; }
        switch (key) { case Integer.MIN_VALUE: text += "e"; break; case 1000: text += "f"; break; case 1: text += "g"; }
        switch (word) { case "Aa": return text + 1; case "BB": return text + 2; default: return text; }
    }

    static int depth;
    static void endless() { depth++; endless(); }
    static int deep(int n) { return n == 0 ? 0 : deep(n - 1) + 1; }
    static long many(int a, long b, double c, float d, char e, byte f, short g, boolean h, Object i) {
        return (long) (a + b + c + d + e + f + g) + (h ? 1 : 0) + (i == null ? 0 : 1);
    }

    public static void main(String[] args) throws Exception {
        say(Named.of(new Plain()));
        Square square = new Square(3);
        Shape shape = square;
        say(shape.describe() + shape.id + square.id + shape.secret() + square.secret() + shape.big + shape.ratio + shape.label);
        say(square.clone().equals(square) + " " + (square.clone() == square));
        List<Shape> shapes = new ArrayList<>(Arrays.asList(new Square(5), square));
        shapes.sort(null);
        say(shapes + " " + shapes.contains(square.clone()) + " " + new HashSet<>(shapes));
        for (Colour c : Colour.values()) say(c + " " + c.ordinal() + " " + c.weight() + " " + c.compareTo(Colour.GREEN));
        switch (Colour.valueOf("BLUE")) { case RED: say("red"); break; case BLUE: say("blue"); }
        fails("valueOf", () -> Colour.valueOf("PINK"));

        say(Second.CONSTANT); say(Second.value); say(Second.other + " " + Third.value);
        fails("initialiser", () -> say(Broken.value));
        fails("again", () -> say(Broken.value));

        int[][] grid = new int[2][3];
        grid[1][2] = 7;
        byte[] bytes = {1, -2, 127}; char[] chars = {'a', '\uffff'}; short[] shorts = {-300, 2}; boolean[] flags = {true, false};
        long[] longs = {1L << 40, -1}; float[] floats = {0.1f, 0}; double[] doubles = new double[2];
        bytes[2]++; chars[1]++; floats[1] = 2; doubles[0] = 0.5; flags[1] ^= true;
        say(Arrays.deepToString(grid) + Arrays.toString(bytes) + (int) chars[1] + Arrays.toString(shorts) + Arrays.toString(flags));
        say(Arrays.toString(longs.clone()) + Arrays.toString(floats) + Arrays.toString(doubles));
        Object[] things = new String[] {"a"};
        Object any = args.length > 5 ? "text" : grid;
        say((any instanceof Object[]) + " " + (any instanceof int[]) + " " + (any instanceof Cloneable) + " " + (things instanceof Comparable[]));
        int[] none = args.length > 5 ? grid[0] : null;
        Shape nothing = args.length > 5 ? shape : null;
        fails("store", () -> things[0] = 1);
        fails("below", () -> say(bytes[args.length - 1]));
        fails("above", () -> bytes[3] = 0);
        fails("negative", () -> say(new int[args.length - 1].length));
        fails("huge", () -> say(new long[Integer.MAX_VALUE - args.length][].hashCode()));
        fails("length", () -> say(none.length));
        fails("field", () -> nothing.id = 2);
        fails("call", () -> say(nothing.area()));
        fails("lock", () -> { synchronized (nothing) { say("in"); } });
        fails("cast", () -> say((String) any));
        fails("box", () -> say((Long) (args.length > 5 ? any : (Object) 1)));
        fails("throw", () -> { throw (RuntimeException) (Object) nothing; });
        fails("recursion", Language::endless);
        say(depth > 1000 && deep(3000) == 3000);

        for (int n = -2; n < 4; n++) say(unwinds(n));
        try (Resource r = new Resource()) { throw new Mine(new Error("root")); } catch (Mine e) {
            say(e.getMessage() + e.getLocalizedMessage() + e.getCause() + e.getSuppressed()[0]);
        }
        say(new RuntimeException(new Error()).getMessage() + new Error().getMessage() + new AssertionError(5).getMessage());
        for (int key : new int[] {-2, -1, 0, 1, 2, 3, 1000, Integer.MIN_VALUE}) say(choose(key, "Aa") + choose(key, "BB") + choose(key, ""));
        say(many(1, 2L << 40, 3.5, 4.5f, 'a', (byte) -6, (short) 7, true, null));

        Function<Integer, Integer> twice = x -> x * 2;
        Comparator<String> shortest = Comparator.comparing(String::length);
        say(twice.andThen(x -> x + 1).apply(4) + " " + shortest.reversed().compare("a", "bb"));
        new Countdown().forEach(Language::say);
        Counting counting = new Counting();
        ((List<String>) counting).add("x");
        say(counting + " " + counting.added + " " + counting.size());
    }
}
