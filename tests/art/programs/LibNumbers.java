// min-api 26
import java.math.*;
import java.text.*;
import java.util.*;

/** Seeded arithmetic on big numbers, and the formats of numbers. */
public class LibNumbers {
    static BigDecimal decimal(Random random) {
        return BigDecimal.valueOf(random.nextInt(2000) - 500, random.nextInt(7) - 2);
    }

    static String all(Step... steps) {
        StringBuilder line = new StringBuilder();
        for (Step step : steps) line.append(outcome(step).replace("java.lang.", "")).append(" ");
        return line.toString().trim();
    }

    public static void main(String[] args) {
        Locale.setDefault(Locale.US);
        Random random = new Random(4);
        for (int turn = 0; turn < 40; turn++) {
            BigDecimal a = decimal(random), b = turn % 3 == 0 ? new BigDecimal("0.80") : decimal(random);
            RoundingMode mode = RoundingMode.values()[turn % 8];
            MathContext context = new MathContext(1 + turn % 5, RoundingMode.values()[turn % 7]);
            System.out.println(all(() -> a.add(b), () -> a.subtract(b, context), () -> a.multiply(b), () -> a.divide(b),
                () -> a.divide(b, 2, mode), () -> a.divide(b, context), () -> a.remainder(b), () -> a.setScale(1, mode),
                a::stripTrailingZeros, a::toPlainString, () -> a.pow(3), () -> a.movePointLeft(2), a::hashCode, a::intValue,
                a::doubleValue, () -> a.compareTo(b), a::toEngineeringString));
            BigInteger x = new BigInteger(90, random).subtract(BigInteger.ONE.shiftLeft(89)), y = BigInteger.valueOf(random.nextInt());
            System.out.println(all(() -> x.divide(y), () -> x.remainder(y), () -> x.mod(y), () -> x.and(y).not(), () -> x.toString(36),
                () -> new BigInteger(x.toByteArray()).equals(x), x::hashCode, x::bitLength, x::longValue, x::doubleValue,
                () -> x.shiftRight(70), () -> y.modPow(x.abs(), BigInteger.valueOf(1009)), () -> y.abs().nextProbablePrime()));
        }
        double[] values = {0, 0.5, -1234.5625, 1234567.891, 0.00123, 99.999, Double.POSITIVE_INFINITY};
        for (String pattern : "#|0.00|#.##|#.00|#,##0.0#|000|0.0%|0.00E0|'#'0 x;(0)|$#,###".split("\\|")) {
            StringBuilder line = new StringBuilder(pattern);
            for (double value : values) line.append("|").append(new DecimalFormat(pattern).format(value).replace("\u221e", "inf"));
            System.out.println(line);
        }
        NumberFormat rounding = NumberFormat.getInstance(Locale.GERMANY);
        rounding.setMaximumFractionDigits(1);
        rounding.setRoundingMode(RoundingMode.UP);
        show(() -> rounding.format(1234.51), () -> rounding.parse("1.234,5x"), () -> NumberFormat.getInstance().parse("-12").getClass(),
            () -> NumberFormat.getInstance().parse("x"), () -> NumberFormat.getIntegerInstance().format(Long.MAX_VALUE),
            () -> NumberFormat.getCurrencyInstance().format(new BigDecimal("-5.005")), () -> NumberFormat.getPercentInstance().parse("50%"),
            () -> new DecimalFormat("0").format("text"), () -> new BigDecimal(0.1), () -> BigDecimal.valueOf(1e10), () -> new BigDecimal("1e"),
            () -> new BigInteger(1, new byte[] {-1, 0}).toString(16), () -> String.format("%,.1f %032x", new BigDecimal("1234.25"), BigInteger.TEN),
            () -> MessageFormat.format("{1} isn''t '{0}' but {0,number,#.0} {2} {5}", 2, "it", 12345),
            () -> Normalizer.normalize("\u00e9", Normalizer.Form.NFD).length(),
            () -> { List<String> words = Arrays.asList("b", "A", "\u00e4b", "a", "ac"); words.sort(Collator.getInstance()); return words.indexOf("ac") + words.get(0); });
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
