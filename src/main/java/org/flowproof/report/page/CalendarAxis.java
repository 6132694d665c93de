package org.flowproof.report.page;

import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import org.flowproof.shop.Timeline;

/** The labels of a time axis in the calendar, at round hours and days. */
final class CalendarAxis {

    private static final int DAY = 86_400;
    private static final int MOST_PARTS = 6;

    /** In seconds. Beyond these, steps double. */
    private static final long[] STEPS = {
        1, 5, 15, 30, 60, 300, 900, 1800, 3600, 2 * 3600, 3 * 3600, 6 * 3600, 12 * 3600, DAY, 2 * DAY, 4 * DAY, 7 * DAY
    };

    /**
     * One label.
     *
     * @param share its place on the axis, from 0 to 1
     * @param clock empty where all labels are at midnight
     */
    record Tick(double share, String day, String clock) {}

    private CalendarAxis() {}

    /** For an axis from time 0 to {@code end}, which is in the user's units. */
    static List<Tick> ticks(Timeline timeline, BigDecimal end) {
        double length = end.multiply(timeline.unitSeconds()).doubleValue();
        long step = STEPS[0];
        for (int next = 1; length / (double) step > MOST_PARTS && step < Long.MAX_VALUE / 4; next++) {
            step = next < STEPS.length ? STEPS[next] : 2 * step;
        }
        long inCalendar = timeline.start().until(timeline.at(end), ChronoUnit.SECONDS);
        long first = Math.floorMod(-timeline.start().toLocalTime().toSecondOfDay(), Math.min(step, DAY));
        List<Tick> ticks = new ArrayList<>();
        for (long seconds = first; seconds <= inCalendar; seconds += step) {
            LocalDateTime moment = timeline.start().plusSeconds(seconds);
            ticks.add(new Tick(
                    (double) seconds / length,
                    moment.toLocalDate().toString(),
                    step < DAY ? moment.toLocalTime().toString() : ""));
        }
        return ticks;
    }
}
