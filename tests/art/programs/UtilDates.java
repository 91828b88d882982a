// min-api 26
import java.util.*;

/** Seeded operations on calendars, in zones with and without daylight saving. */
public class UtilDates {
    static String fields(Calendar calendar) {
        StringBuilder text = new StringBuilder().append(calendar.getTimeInMillis());
        for (int field = 0; field < Calendar.FIELD_COUNT; field++) text.append(" ").append(calendar.get(field));
        for (int field = Calendar.WEEK_OF_MONTH; field <= Calendar.DAY_OF_YEAR; field++) text.append(" ").append(calendar.getActualMaximum(field));
        return text.toString();
    }

    public static void main(String[] args) {
        Random random = new Random(3);
        TimeZone.setDefault(TimeZone.getTimeZone("America/New_York"));
        Locale.setDefault(Locale.US);
        int[] rolled = {1, 2, 3, 4, 5, 6, 7, 8, 9, 12};  // not the hours, which JVM 17 moves by a whole turn
        for (String zone : new String[] {"UTC", "America/New_York", "Europe/Berlin", "GMT+5:30"}) {
            Locale locale = zone.startsWith("E") ? Locale.GERMANY : Locale.US;
            Calendar calendar = Calendar.getInstance(TimeZone.getTimeZone(zone), locale);
            for (int turn = 0; turn < 40; turn++) {
                calendar.setTimeInMillis(1_200_000_000_000L + random.nextInt(400_000) * 1_000_003L);
                int kind = random.nextInt(5), field = 2 + random.nextInt(12), amount = random.nextInt(50) - 12;
                if (kind == 0) calendar.add(field, amount);
                if (kind == 1) calendar.roll(rolled[field % rolled.length], amount);
                if (kind == 2) calendar.clear();
                if (kind >= 2) calendar.set(field, field == Calendar.DAY_OF_WEEK || field == Calendar.AM_PM ? 1 : amount + 12);
                if (kind == 4) calendar.set(Calendar.DAY_OF_WEEK, 1 + random.nextInt(7));
                System.out.println(kind + " " + field + " " + amount + ": " + fields(calendar));
            }
        }
        Calendar strict = new GregorianCalendar(2021, Calendar.FEBRUARY, 30);
        strict.setLenient(false);
        Date date = new Date(1_625_400_000_123L);
        TimeZone york = TimeZone.getDefault();
        show(strict::getTime, () -> fields(new GregorianCalendar(2021, 2, 14, 2, 30)), () -> fields(new GregorianCalendar(2021, 10, 7, 1, 30)),
            () -> { Calendar old = Calendar.getInstance(TimeZone.getTimeZone("GMT")); old.setTimeInMillis(-20_000_000_000_000L); return fields(old); },
            () -> date + " " + date.getYear() + date.getDay() + date.getHours() + date.getTimezoneOffset() + date.hashCode(),
            () -> { date.setMonth(12); return date.getTime(); }, () -> new Date(99, 11, 31).before(date),
            () -> york.getRawOffset() + " " + york.getDSTSavings() + york.useDaylightTime() + york.getDisplayName(),
            () -> TimeZone.getTimeZone("GMT-8").getID() + TimeZone.getTimeZone("Nowhere").getID(),
            () -> String.format("%tF %<tT %<tr %<tD %<tc %<tB %<TA %<tj %<tL %<tz %<ts", date));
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
