package org.flowproof.shop;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.Locale;

/**
 * Where an instance's times lie in the calendar. They count round the clock.
 *
 * @param start time 0
 * @param unit what the user's times count
 */
public record Timeline(LocalDateTime start, ChronoUnit unit) {

    private static final DateTimeFormatter TO_MINUTES = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm", Locale.ROOT);
    private static final DateTimeFormatter TO_SECONDS = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss", Locale.ROOT);
    private static final LocalDateTime FIRST = LocalDateTime.of(1, 1, 1, 0, 0);
    private static final LocalDateTime LAST = LocalDateTime.of(9999, 12, 31, 0, 0);

    /** A time in the user's units, to the nearest second, and held within the years 1 to 9999. */
    public LocalDateTime at(BigDecimal time) {
        return start.plusSeconds(time.multiply(unitSeconds())
                .max(BigDecimal.valueOf(start.until(FIRST, ChronoUnit.SECONDS)))
                .min(BigDecimal.valueOf(start.until(LAST, ChronoUnit.SECONDS)))
                .setScale(0, RoundingMode.HALF_UP)
                .longValue());
    }

    /** The length of one unit of the user's times, in seconds. */
    public BigDecimal unitSeconds() {
        return BigDecimal.valueOf(unit.getDuration().toMillis(), 3);
    }

    /** Such as "hours". */
    public String unitName() {
        return unit == ChronoUnit.MILLIS ? "milliseconds" : unit.name().toLowerCase(Locale.ROOT);
    }

    /** As spreadsheets read it: 2025-03-01 08:00, with seconds where there are some. */
    public static String text(LocalDateTime moment) {
        return (moment.getSecond() == 0 ? TO_MINUTES : TO_SECONDS).format(moment);
    }
}
