// min-api 26
import java.util.*;
import java.util.logging.Handler;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import java.util.regex.*;
import java.util.zip.*;

/** Formatter, regular expressions and the small text classes. */
public class UtilText {
    static String finds(String pattern, String text) {
        StringBuilder log = new StringBuilder(pattern + ":");
        Matcher matcher = Pattern.compile(pattern).matcher(text);
        while (matcher.find()) {
            log.append(" ").append(matcher.start()).append("-").append(matcher.end());
            for (int group = 1; group <= matcher.groupCount(); group++) log.append("/").append(matcher.group(group));
        }
        return log + " " + matcher.matches();
    }

    static Object zipped(byte[] data) throws DataFormatException {
        Deflater deflater = new Deflater();
        Inflater inflater = new Inflater();
        Checksum sum = new CRC32();
        byte[] packed = new byte[200], part = new byte[7];
        int size = 0;
        deflater.setInput(data);
        deflater.finish();
        while (!deflater.finished()) size += deflater.deflate(packed, size, 5);
        inflater.setInput(packed, 0, size + 2);
        while (!inflater.finished()) sum.update(part, 0, inflater.inflate(part));
        return sum.getValue() + " " + inflater.getRemaining() + " " + inflater.getBytesWritten();
    }

    public static void main(String[] args) {
        Locale.setDefault(Locale.US);
        Object[] values = {-42, 1234567L, (byte) -1, 0.5, -1234.5678, 2.675f, 1e-5, 99999.95, 0.0, Double.NaN, 'x', "text", null, true};
        for (String format : ("%d|%,12d|%-6d|%+d|%(08d|% d|%x|%#X|%o|%f|%.2f|%,.0f|%010.1f|%e|%.0E|%g|%.3g|%a|%s|%-7S|%.2s"
                + "|%c|%b|%h|%q|%-d|%.2d|%,s|%2$s|%1$s%<s%%%n|%").split("\\|")) {
            StringBuilder line = new StringBuilder(format);
            for (Object value : values) {
                String text = outcome(() -> String.format(format, value));
                line.append("|").append(text.replace("java.util.", "").replace("Exception", "").replace('\n', '~'));
            }
            System.out.println(line);
        }
        show(() -> String.format(Locale.GERMANY, "%,.2f", 1234.5), () -> new Formatter(new StringBuilder("a")).format("%d", 1));
        String text = "Ab1 foo_bar\r\nx.y-z aab [q] \ud83d\ude00 12:345\n";
        for (String pattern : new String[] {"\\w+", "(?i)a(b)?", "\\b", "(?m)^.|.$", "$", "[a-z&&[^aeiou]]+", "[^\\s\\d-]+",
                "\\Qx.y\\E|\\[", "(a)\\1", "(?<n>\\d+):(\\d{2,})", "a*+b", "(?<=o)_|(?<!\\w)x", "\\p{Upper}\\p{Lower}", "[]q]",
                "(?x) f o+ # note", "\\x41|\\u0062|\\061|\\x{1F600}", "(?s)r.+?x", "\\R", "(?>a+)b|(z)", "[\\w.-]+", ".", "o{2}",
                "(?i:A)B", "\\P{L}{3}", "\\Z|\\A", "(", "a{2,1}", "[a", "*", "\\"}) {
            show(() -> finds(pattern, text));
        }
        Matcher region = Pattern.compile("^\\d+$").matcher("a12b").region(1, 3);
        Scanner scanner = new Scanner("12 x 3.5\nrest of it\n");
        show(() -> Arrays.toString(",a,,b,,".split(",")) + Arrays.toString("a,b,c".split(",", 2)) + Arrays.toString("abc".split("")),
            () -> Arrays.toString(Pattern.compile("\\s*,").split("a ,b,,", -1)) + ",".split("[,]").length,
            () -> "john smith".replaceAll("(\\w+) (?<last>\\w+)", "${last}, $1\\$$10"), () -> "aaa".replaceFirst("a", "$2"),
            () -> "abc".replaceAll("x*", "-"), () -> region.find() + region.group(), () -> Pattern.compile("a").matcher("b").group(),
            () -> "a.b".matches(Pattern.quote("a.b")), () -> Matcher.quoteReplacement("$1\\"),
            () -> { Matcher m = Pattern.compile("\\d").matcher("a1b2c"); StringBuffer out = new StringBuffer();
                while (m.find()) m.appendReplacement(out, "<$0>"); return m.appendTail(out); },
            scanner::nextInt, scanner::nextInt, scanner::next, scanner::nextDouble, scanner::nextLine, scanner::nextLine, scanner::hasNext,
            () -> new Scanner("a\nb").useDelimiter("\\A").next(), () -> Collections.list(new StringTokenizer("a,,b c", ", ", true)),
            () -> new StringJoiner(",", "[", "]").add("a").add(null), () -> new StringTokenizer(" a b ").countTokens(),
            () -> Base64.getUrlEncoder().withoutPadding().encodeToString(new byte[] {-1, -2}),
            () -> Arrays.toString(Base64.getDecoder().decode("//4=")), () -> Base64.getDecoder().decode("a"),
            () -> UUID.nameUUIDFromBytes(new byte[] {1}) + " " + UUID.fromString("1-2-3-4-5").hashCode() + UUID.randomUUID().version(),
            () -> Locale.forLanguageTag("zh-Hant-TW") + new Locale("EN", "us", "x").toString() + Locale.CHINA.toLanguageTag(),
            () -> Locale.US.hashCode() + Locale.FRANCE.getDisplayLanguage() + Locale.UK.getISO3Country() + Locale.ROOT);
        Properties properties = new Properties();
        Observable subject = new Observable() { { setChanged(); } };
        Logger logger = Logger.getLogger("a.b"), parent = Logger.getLogger("a");
        List<Object> heard = new ArrayList<>();
        parent.setUseParentHandlers(false);
        parent.addHandler(new Handler() {
            @Override public void publish(LogRecord record) { heard.add(record.getLevel() + record.getMessage()); }
            @Override public void flush() {}
            @Override public void close() {}
        });
        show(() -> { properties.setProperty("k", "v"); Properties more = new Properties(properties); return more.getProperty("k") + more.stringPropertyNames(); },
            () -> { for (int n : new int[] {1, 2}) subject.addObserver((from, value) -> heard.add(n + "" + value)); subject.notifyObservers("x"); return heard; },
            () -> { logger.fine("quiet"); logger.warning(() -> "loud"); return heard + parent.getName(); },
            () -> zipped("abcabcabcabcabcabcabc, and so on".getBytes()),
            () -> new Scanner("x=12;y").findInLine("\\d+"), () -> new Locale.Builder().setLanguage("sr").setScript("latn").build().toLanguageTag());
        Random random = new Random(7);
        byte[] bytes = new byte[6];
        random.nextBytes(bytes);
        show(() -> Arrays.toString(bytes), random::nextInt, random::nextLong, random::nextDouble, random::nextFloat, random::nextBoolean,
            () -> (float) random.nextGaussian(), () -> random.nextInt(16) + " " + random.nextInt(1 << 30 | 1), () -> random.nextInt(0));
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
