// min-api 26
import java.util.*;
import java.util.concurrent.*;

/** Seeded operations on each kind of map and set, with their order of iteration. */
public class UtilMaps {
    enum Color { RED, GREEN, BLUE }

    static class Point {
        final int x;
        Point(int x) { this.x = x; }
        @Override public boolean equals(Object other) { return other instanceof Point && ((Point) other).x == x; }
        @Override public int hashCode() { return x * 65599; }
        @Override public String toString() { return "P" + x; }
    }

    static Object key(int n) {
        switch (n % 5) {
            case 0: return "key" + n;
            case 1: return n * 37;
            case 2: return (long) n << 30;
            case 3: return new Point(n);
            default: return n / 2.0;
        }
    }

    static <K> Object onMap(Map<K, Integer> map, int kind, K key, Integer value) {
        switch (kind) {
            case 0: case 1: case 2: return map.put(key, value);
            case 3: return map.remove(key);
            case 4: return map.get(key) + "," + map.containsKey(key) + "," + map.containsValue(value);
            case 5: return map.putIfAbsent(key, value);
            case 6: return map.merge(key, value, (a, b) -> a.equals(b) ? null : a + b);
            case 7: return map.computeIfAbsent(key, each -> value);
            case 8: return map.replace(key, value) + "," + map.getOrDefault(key, -1);
            case 9: return map.values().removeIf(each -> each == value + 8);
            case 10: return map.keySet().remove(key);
            default: return map.hashCode() + "," + map.equals(new HashMap<>(map));
        }
    }

    static Object onSorted(NavigableMap<Integer, Integer> map, int kind, int a, int b) {
        NavigableMap<Integer, Integer> view = b % 2 == 0 ? map : map.descendingMap();
        switch (kind) {
            case 0: return view.floorKey(a) + "," + view.ceilingEntry(a) + "," + view.lowerKey(a) + view.higherKey(a);
            case 1: return view.subMap(a, a % 2 == 0, b, true);
            case 2: return view.headMap(a, true).tailMap(b).firstKey();
            case 3: return view.tailMap(a, false).pollFirstEntry();
            case 4: return view.headMap(a).put(b, 0);
            case 5: return view.navigableKeySet().tailSet(a, true).descendingSet().higher(b);
            default: return map.put(a, b);
        }
    }

    public static void main(String[] args) {
        Random random = new Random(2);
        Map<Object, Integer> bounded = new LinkedHashMap<Object, Integer>(4, 0.75f, true) {
            @Override protected boolean removeEldestEntry(Map.Entry<Object, Integer> eldest) { return size() > 9; }
        };
        for (Map<Object, Integer> map : Arrays.<Map<Object, Integer>>asList(new HashMap<>(), new HashMap<>(3, 0.5f),
                new LinkedHashMap<>(), bounded, new Hashtable<>(), Collections.synchronizedMap(new HashMap<>()))) {
            StringBuilder log = new StringBuilder();
            for (int turn = 0; turn < 120; turn++) {
                int kind = random.nextInt(12), n = random.nextInt(60), value = random.nextInt(6);
                log.append(outcome(() -> onMap(map, kind, key(n), value)));
                if (turn % 40 == 39) System.out.println(log.toString().hashCode() + " " + map);
            }
            System.out.println(new HashMap<>(map).keySet() + " " + new HashSet<>(map.keySet()));
        }
        for (NavigableMap<Integer, Integer> map : Arrays.<NavigableMap<Integer, Integer>>asList(new TreeMap<>(),
                new TreeMap<>(Collections.reverseOrder()))) {
            for (int turn = 0; turn < 60; turn++) {
                int kind = random.nextInt(9), a = random.nextInt(20), b = random.nextInt(20);
                show(() -> onSorted(map, kind, a, b));
            }
        }
        Map<String, Integer> shared = new ConcurrentHashMap<>(), plain = new HashMap<>();
        for (String word : "one two three four five".split(" ")) shared.put(word, plain.size() + word.length());
        plain.putAll(shared);
        Map<Object, Object> same = new IdentityHashMap<>(), colors = new HashMap<>(), weak = new WeakHashMap<>();
        BitSet bits = new BitSet();
        show(() -> shared + " " + plain, () -> shared.put("a", null), () -> new TreeMap<>(plain).put(null, 1),
            () -> { for (String word : plain.keySet()) plain.remove(word); return plain; },
            () -> { for (String word : shared.keySet()) shared.remove(word); return shared; },
            () -> { for (Map.Entry<String, Integer> entry : plain.entrySet()) entry.setValue(0); return plain; },
            () -> Collections.unmodifiableMap(plain).entrySet().iterator().next().setValue(1),
            () -> new TreeSet<Object>().add(new Point(1)), () -> new TreeSet<>(plain.keySet()).headSet("p"),
            () -> new HashSet<Object>(Arrays.asList(1, 1L, 1.0, 1f, true, '\1', (short) 1, null)).size(),
            () -> { same.put(new Point(1), 1); same.put(new Point(1), 2); return same.size(); },
            () -> { for (int n = 0; n < 9; n++) weak.put(n * 100, n); return weak; },
            () -> { colors.put(Color.RED, 1); return colors.get(Color.RED); },
            () -> EnumSet.complementOf(EnumSet.of(Color.GREEN)) + "" + EnumSet.allOf(Color.class),
            () -> { Map<Color, Integer> map = new EnumMap<>(Color.class); map.put(Color.BLUE, 1); map.put(Color.RED, 2); return map; },
            () -> { bits.set(3, 70); bits.clear(10, 66); bits.flip(0); bits.set(4, false); return bits + "" + bits.hashCode(); },
            () -> bits.nextClearBit(5) + "," + bits.previousSetBit(60) + "," + bits.size() + Arrays.toString(bits.toLongArray()));
    }

    interface Step { Object run() throws Exception; }

    /** The result, or the class of the exception. Android words some messages otherwise than the JVM. */
    static String outcome(Step step) {
        try {
            return String.valueOf(step.run());
        } catch (Exception e) {
            return (e instanceof IndexOutOfBoundsException ? IndexOutOfBoundsException.class : e.getClass()).getName();
        }
    }

    static void show(Step... steps) {
        for (Step step : steps) System.out.println(outcome(step));
    }
}
