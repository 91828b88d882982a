// min-api 26
import java.util.*;
import java.util.concurrent.*;

/** Seeded operations on each kind of list and queue. */
public class UtilLists {
    /** A list as Kotlin and AndroidX write theirs. */
    static class Own extends AbstractList<Integer> {
        final ArrayList<Integer> items = new ArrayList<>();
        @Override public int size() { return items.size(); }
        @Override public Integer get(int index) { return items.get(index); }
        @Override public Integer set(int index, Integer item) { return items.set(index, item); }
        @Override public void add(int index, Integer item) { items.add(index, item); modCount++; }
        @Override public Integer remove(int index) { Integer old = items.remove(index); modCount++; return old; }
    }

    static Object onList(List<Integer> list, int kind, int index, Integer item) {
        switch (kind) {
            case 0: case 1: case 2: return list.add(item);
            case 3: list.add(index, item); return "";
            case 4: return list.remove(index);
            case 5: return list.remove(item);
            case 6: return list.set(index, item);
            case 7: return list.indexOf(item) + "," + list.lastIndexOf(item) + "," + list.contains(item);
            case 8: return list.addAll(index, Arrays.asList(item, 1));
            case 9: return list.removeIf(each -> each % 7 == item);
            case 10: list.subList(Math.min(1, list.size()), Math.min(3, list.size())).clear(); return "";
            case 11: list.sort(Comparator.comparing((Integer each) -> each % 3).reversed()); return "";
            case 12: return list.removeAll(Collections.singleton(item));
            case 13: Collections.rotate(list, item); return list.hashCode();
            case 14: return list.equals(new LinkedList<>(list)) + Arrays.toString(list.toArray(new Integer[3]));
            default:
                ListIterator<Integer> cursor = list.listIterator(index);
                cursor.add(item);
                cursor.previous();
                cursor.set(cursor.previous() + 1);
                cursor.remove();
                return cursor.nextIndex();
        }
    }

    static Object onQueue(Queue<Integer> queue, int kind, Integer item) {
        Deque<Integer> deque = queue instanceof Deque ? (Deque<Integer>) queue : null;
        switch (deque == null ? kind % 8 : kind) {
            case 0: case 1: case 2: return queue.offer(item);
            case 3: return queue.add(item);
            case 4: return queue.poll();
            case 5: return queue.remove();
            case 6: return queue.remove(item);
            case 7: return queue.peek() + "," + queue.size() + "," + queue.element();
            case 8: deque.push(item); return "";
            case 9: return deque.pollLast();
            case 10: return deque.removeLastOccurrence(item);
            default:
                Iterator<Integer> cursor = deque.descendingIterator();
                Integer last = cursor.next();
                cursor.remove();
                return last + "," + deque.getLast();
        }
    }

    public static void main(String[] args) {
        Random random = new Random(1);
        for (List<Integer> list : Arrays.<List<Integer>>asList(new ArrayList<>(), new LinkedList<>(), new Vector<>(),
                new Own(), Collections.synchronizedList(new ArrayList<>()), new CopyOnWriteArrayList<>(),
                new ArrayList<>(Arrays.asList(1, 2, 3)).subList(1, 2))) {
            StringBuilder log = new StringBuilder();
            for (int turn = 0; turn < 120; turn++) {
                int kind = random.nextInt(16), index = random.nextInt(list.size() + 2), item = random.nextInt(9);
                log.append(outcome(() -> onList(list, kind, index, item))).append(list);
                if (turn % 30 == 29) System.out.println(log.toString().hashCode() + " " + list);
            }
        }
        for (Queue<Integer> queue : Arrays.<Queue<Integer>>asList(new ArrayDeque<>(), new LinkedList<>(),
                new PriorityQueue<>(), new PriorityQueue<>(Comparator.comparingInt((Integer each) -> each / 5)),
                new LinkedBlockingDeque<>(6), new ArrayBlockingQueue<>(5), new ConcurrentLinkedDeque<>(),
                new PriorityBlockingQueue<>())) {
            StringBuilder log = new StringBuilder();
            for (int turn = 0; turn < 120; turn++) {
                int kind = random.nextInt(12), item = random.nextInt(20);
                log.append(outcome(() -> onQueue(queue, kind, item))).append(queue);
            }
            System.out.println(log.toString().hashCode() + " " + queue);
        }
        List<String> words = new ArrayList<>(Arrays.asList("b", "a", "d", "c"));
        List<String> part = words.subList(0, 2), fixed = Collections.unmodifiableList(words);
        Stack<String> stack = new Stack<>();
        int[] numbers = {5, -1, 3};
        show(() -> { for (String word : words) words.remove(word); return words; }, part::size, () -> fixed.add("x"),
            () -> fixed.equals(words), () -> { fixed.iterator().remove(); return ""; }, () -> Arrays.asList(1).add(2),
            () -> { words.iterator().remove(); return ""; }, () -> Collections.emptyList().iterator().next(),
            stack::pop, () -> stack.push("a") + stack.push("b") + stack.search("a") + stack.pop() + stack,
            () -> { Collections.shuffle(words, new Random(3)); return words; }, () -> Collections.max(words),
            () -> { Collections.sort(words); return Collections.binarySearch(words, "b"); },
            () -> { Arrays.sort(numbers); return Arrays.toString(numbers) + Arrays.binarySearch(numbers, 4); },
            () -> Arrays.toString(Arrays.copyOfRange(numbers, 1, 5)), () -> Arrays.hashCode(new long[] {-1, 1L << 40}),
            () -> Arrays.deepToString(new Object[] {new char[] {'a'}, new float[] {0.1f}, new boolean[] {true}, null}),
            () -> Arrays.equals(new double[] {Double.NaN}, new double[] {Double.NaN}), () -> Objects.hash("a", 1L, null),
            () -> Arrays.copyOf(new String[] {"a"}, 2, Object[].class).getClass().getName(),
            () -> words.toArray(new String[0]).getClass().getName(), () -> new ArrayDeque<String>().add(null),
            () -> Collections.nCopies(2, "x") + "" + Collections.frequency(words, "a") + Collections.singletonMap(1, 2),
            () -> Collections.list(Collections.enumeration(words)), () -> words instanceof RandomAccess);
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
