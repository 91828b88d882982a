// min-api 26
import java.util.*;
import java.util.function.*;
import java.util.stream.*;

/** Streams, collectors, Optional and the functional interfaces. */
public class UtilStreams {
    public static void main(String[] args) {
        List<String> words = Arrays.asList("pear", "fig", "apple", "fig", "plum");
        Function<Integer, Integer> twice = n -> n * 2;
        Predicate<String> small = word -> word.length() < 4;
        Stream<String> used = words.stream();
        StringBuilder seen = new StringBuilder();
        show(() -> words.stream().filter(small.negate()).map(String::toUpperCase).sorted().collect(Collectors.toList()),
            () -> words.stream().distinct().skip(1).limit(2).collect(Collectors.joining(",", "<", ">")),
            () -> words.stream().collect(Collectors.groupingBy(String::length, Collectors.counting())),
            () -> words.stream().collect(Collectors.groupingBy(word -> word.charAt(0), TreeMap::new, Collectors.toSet())),
            () -> words.stream().collect(Collectors.partitioningBy(small)),
            () -> words.stream().collect(Collectors.toMap(Function.identity(), String::length)),
            () -> words.stream().collect(Collectors.toMap(word -> word, String::length, Integer::sum)),
            () -> words.stream().mapToInt(String::length).summaryStatistics(),
            () -> words.stream().max(Comparator.comparing(String::length).thenComparing(Comparator.reverseOrder())),
            () -> words.stream().peek(seen::append).anyMatch(small) + " " + seen, used::count, used::count,
            () -> words.stream().flatMap(word -> Stream.of(word, "-")).reduce("", String::concat),
            () -> Arrays.toString(words.stream().toArray(String[]::new)), () -> Stream.empty().findFirst(),
            () -> Stream.iterate(1, n -> n * 3).limit(5).map(twice.andThen(twice).compose(n -> (Integer) n + 1)).collect(Collectors.toList()),
            () -> IntStream.rangeClosed(1, 5).mapToObj(Integer::toString).collect(StringBuilder::new, StringBuilder::append, StringBuilder::append),
            () -> LongStream.range(0, 3).boxed().collect(Collectors.toList()).equals(Arrays.asList(0L, 1L, 2L)),
            () -> Arrays.stream(new int[] {3, 1, 2}).sorted().average(), () -> DoubleStream.of(0.1, 0.2).sum(),
            () -> StreamSupport.stream(words.spliterator(), false).count(),
            () -> Optional.ofNullable((String) null).map(String::length).orElse(-1), () -> Optional.empty().get(),
            () -> Optional.of("a").filter(small).orElseThrow(IllegalStateException::new));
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
