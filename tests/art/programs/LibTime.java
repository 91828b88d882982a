// min-api 26
import java.text.*;
import java.time.*;
import java.time.format.*;
import java.time.temporal.*;
import java.util.*;

/** SimpleDateFormat, and seeded arithmetic with java.time. */
public class LibTime {
    public static void main(String[] args) {
        Locale.setDefault(Locale.US);
        TimeZone.setDefault(TimeZone.getTimeZone("America/New_York"));
        Date date = new Date(1_625_400_005_123L);
        for (String pattern : "yyyy-MM-dd'T'HH:mm:ss.SSSZ|EEE, d MMM yy h:mm a z|EEEE MMMM D w ''k'o''c'|yyyyMMddHHmmssXXX|G u F K|q".split("\\|")) {
            show(() -> new SimpleDateFormat(pattern).format(date));
            if (pattern.contains("yy")) show(() -> new SimpleDateFormat(pattern).parse(new SimpleDateFormat(pattern).format(date)).getTime());
        }
        DateFormat strict = new SimpleDateFormat("d/M/y");
        show(() -> strict.parse("31/2/2021"), () -> { strict.setLenient(false); return strict.parse("31/2/2021"); }, () -> strict.parse("1-2"),
            () -> DateFormat.getDateInstance().format(date) + DateFormat.getTimeInstance(DateFormat.SHORT).format(date.getTime()),
            () -> date.toInstant() + " " + Date.from(Instant.EPOCH).getTime() + TimeZone.getDefault().toZoneId());
        Random random = new Random(5);
        ZoneId zone = ZoneId.of("Europe/Berlin");
        for (int turn = 0; turn < 40; turn++) {
            ZonedDateTime start = Instant.ofEpochMilli(1_000_000_000_000L + random.nextInt(700_000) * 1_000_003L).atZone(zone);
            ChronoUnit unit = ChronoUnit.values()[3 + turn % 8];
            ZonedDateTime end = start.plus(random.nextInt(30) - 9, unit).minusHours(random.nextInt(3));
            System.out.println(end + " " + unit.between(start, end) + " " + Duration.between(start, end) + " " + end.getDayOfWeek()
                + " " + Period.between(start.toLocalDate(), end.toLocalDate()) + " " + end.toInstant() + " " + ZonedDateTime.parse(end.toString()).equals(end));
        }
        LocalDateTime time = LocalDateTime.of(2020, 1, 31, 2, 30);
        DateTimeFormatter form = DateTimeFormatter.ofPattern("EEE dd MMM yyyy hh:mm:ss.SS a");
        show(() -> time.plusMonths(1) + " " + time.withYear(2021).withMonth(3).withDayOfMonth(28).atZone(zone), () -> LocalDate.of(2021, 2, 29),
            () -> time.format(form), () -> LocalDateTime.parse(time.format(form), form), () -> time.toLocalDate().format(form),
            () -> LocalDate.parse("2021-02-30"), () -> LocalDate.parse("30.02.2021", DateTimeFormatter.ofPattern("dd.MM.yyyy")),
            () -> time.format(DateTimeFormatter.ISO_DATE_TIME) + time.atOffset(ZoneOffset.ofHours(-3)).format(DateTimeFormatter.ISO_OFFSET_DATE_TIME),
            () -> LocalTime.of(23, 0).plusMinutes(90) + " " + LocalTime.parse("10:15:30.5").truncatedTo(ChronoUnit.SECONDS),
            () -> Instant.parse("2007-12-03T10:15:30Z").plus(Duration.ofMillis(1500)).toEpochMilli(), () -> Instant.EPOCH.plus(1, ChronoUnit.YEARS),
            () -> Duration.parse("P1DT-2H0.5S") + " " + Duration.ofSeconds(-1, 5).getSeconds() + Duration.ofMinutes(135).toHours(),
            () -> LocalDate.ofEpochDay(-200_000) + " " + Month.of(2).length(true) + DayOfWeek.SUNDAY.plus(1).getDisplayName(TextStyle.SHORT, Locale.US),
            () -> time.with(TemporalAdjusters.next(DayOfWeek.FRIDAY)) + " " + time.with(TemporalAdjusters.previousOrSame(DayOfWeek.MONDAY)).with(LocalTime.NOON),
            () -> time.plusDays(1).with(TemporalAdjusters.lastDayOfMonth()) + " " + time.with(TemporalAdjusters.lastInMonth(DayOfWeek.FRIDAY)).with(DayOfWeek.SUNDAY),
            () -> time.get(ChronoField.DAY_OF_WEEK) + " " + time.with(ChronoField.MILLI_OF_SECOND, 5).withDayOfYear(366), () -> LocalTime.NOON.get(ChronoField.YEAR),
            () -> YearMonth.from(time).plusMonths(13).atEndOfMonth() + YearMonth.of(2020, 2).format(DateTimeFormatter.ofPattern(" MMMM yyyy ")) + YearMonth.of(5, 1),
            () -> ZoneId.of("Nowhere/City"), () -> ZoneId.of("UTC+8") + " " + time.toEpochSecond(ZoneOffset.UTC),
            () -> DateTimeFormatter.ofPattern("HH:mm XXX z").withZone(ZoneId.systemDefault()).format(Instant.EPOCH));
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
