package org.flowproof.instances.parse;

import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.flowproof.shop.BadInputException;
import org.jspecify.annotations.Nullable;

/** A calendar date with a time of day, which is midnight if the text gives none. */
public record Moment(LocalDateTime local, @Nullable ZoneOffset offset) {
    private static final List<String> MONTHS =
            List.of("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec");
    private static final String MONTH = "(?:" + String.join("|", MONTHS) + ")[a-z]{0,6}";
    private static final Pattern DATE = Pattern.compile("(?<a>\\d{4}|\\d\\d?|" + MONTH + ")[-/. ]"
            + "(?<b>\\d\\d?|" + MONTH + ")(?:[-/. ]|, )(?<c>\\d{4}|\\d\\d?)"
            + "(?:(?:t|,? )(?<hour>\\d\\d?):(?<rest>\\d\\d(?::\\d\\d(?:\\.\\d{1,9})?)?) ?(?<half>[ap]m)?"
            + "(?<offset>z|[+-]\\d\\d:?\\d\\d)?)?");

    /** Which comes first in a date such as 01/02/2025. */
    public enum DateOrder {
        DMY,
        MDY
    }

    public static boolean isDate(String text) {
        return text.length() >= 6 && DATE.matcher(text.toLowerCase(Locale.ROOT)).matches();
    }

    /** The order that this text shows, as 14/03/2025 does and 02/03/2025 does not. */
    public static Optional<DateOrder> orderShownBy(String text) {
        Matcher parts = DATE.matcher(text.toLowerCase(Locale.ROOT));
        if (!parts.matches() || isName(parts.group("a")) || isName(parts.group("b"))) {
            return Optional.empty();
        }
        int first = number(parts.group("a"));
        int second = number(parts.group("b"));
        return first > 31 || (first > 12) == (second > 12)
                ? Optional.empty()
                : Optional.of(first > 12 ? DateOrder.DMY : DateOrder.MDY);
    }

    public static Moment parse(String text, @Nullable DateOrder order) {
        Matcher parts = DATE.matcher(text.toLowerCase(Locale.ROOT));
        if (!parts.matches()) {
            throw new BadInputException(Messages.quote(text) + " is not a date such as 2025-03-01 or 2025-03-01T08:00");
        }
        try {
            String offset = parts.group("offset");
            return new Moment(
                    date(parts, order).atTime(time(parts)),
                    offset == null ? null : ZoneOffset.of(offset.toUpperCase(Locale.ROOT)));
        } catch (DateTimeException | NumberFormatException fault) {
            throw new BadInputException(Messages.quote(text) + " is not a date in the calendar", fault);
        }
    }

    private static LocalDate date(Matcher parts, @Nullable DateOrder order) {
        int first = number(parts.group("a"));
        int second = number(parts.group("b"));
        int third = Integer.parseInt(parts.group("c"));
        if (first > 31) {
            return LocalDate.of(first, second, third);
        }
        boolean dayFirst;
        if (isName(parts.group("a")) || isName(parts.group("b"))) {
            dayFirst = isName(parts.group("b"));
        } else if (order != null) {
            dayFirst = order == DateOrder.DMY;
        } else if (first > 12 || second > 12 || first == second) {
            dayFirst = first > 12;
        } else {
            throw new BadInputException(Messages.quote(parts.group())
                    + " may start with the day or the month; say which with --date-order dmy or --date-order mdy");
        }
        return LocalDate.of(third < 100 ? 2000 + third : third, dayFirst ? second : first, dayFirst ? first : second);
    }

    private static LocalTime time(Matcher parts) {
        if (parts.group("hour") == null) {
            return LocalTime.MIDNIGHT;
        }
        int hour = Integer.parseInt(parts.group("hour"));
        String half = parts.group("half");
        return LocalTime.parse("00:" + parts.group("rest"))
                .withHour(half == null ? hour : hour % 12 + (half.equals("pm") ? 12 : 0));
    }

    private static boolean isName(String part) {
        return Character.isLetter(part.charAt(0));
    }

    private static int number(String part) {
        return isName(part) ? MONTHS.indexOf(part.substring(0, 3)) + 1 : Integer.parseInt(part);
    }

    public BigDecimal secondsAfter(Moment start) {
        ZoneOffset from = start.offset;
        if (from == null && offset != null) {
            throw new BadInputException("this date has a time zone offset, so --start-date needs one too");
        }
        Duration span = from == null || offset == null
                ? Duration.between(start.local, local)
                : Duration.between(start.local.atOffset(from), local.atOffset(offset));
        return BigDecimal.valueOf(span.toSeconds())
                .add(BigDecimal.valueOf(span.toNanosPart(), 9))
                .stripTrailingZeros();
    }
}
