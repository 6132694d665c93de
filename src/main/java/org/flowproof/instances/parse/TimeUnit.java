package org.flowproof.instances.parse;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.flowproof.shop.BadInputException;

/** A unit that a header or {@code --time-unit} can name. */
public enum TimeUnit {
    MILLISECONDS("0.001", "ms millisecond milliseconds"),
    SECONDS("1", "s sec secs second seconds"),
    MINUTES("60", "min mins minute minutes minuten"),
    HOURS("3600", "h hr hrs hour hours std stunden"),
    DAYS("86400", "d day days tage"),
    WEEKS("604800", "wk wks week weeks");

    private final BigDecimal seconds;
    private final String spellings;

    TimeUnit(String seconds, String spellings) {
        this.seconds = new BigDecimal(seconds);
        this.spellings = spellings;
    }

    public static Optional<TimeUnit> named(String word) {
        String lower = word.toLowerCase(Locale.ROOT);
        return Arrays.stream(values())
                .filter(unit -> List.of(unit.spellings.split(" ")).contains(lower))
                .findFirst();
    }

    /** An amount of another unit in this one, exactly. */
    public BigDecimal convert(BigDecimal amount, TimeUnit from) {
        try {
            return Decimals.checked(amount.multiply(from.seconds).divide(seconds));
        } catch (ArithmeticException endless) {
            throw new BadInputException(amount.toPlainString() + " " + from + " is no exact decimal in " + this
                    + "; choose a finer --time-unit");
        }
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
