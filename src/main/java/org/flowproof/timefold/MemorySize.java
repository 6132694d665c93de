package org.flowproof.timefold;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.flowproof.shop.BadInputException;

/** Reads a memory budget as the command line and solver XML write it. */
public final class MemorySize {
    private static final Pattern SIZE = Pattern.compile("(\\d{1,19}(?:\\.\\d{1,9})?) ?(?:([kmgt])(?:i?b)?|b)");

    private MemorySize() {}

    /** The bytes in a size such as {@code 512m}, {@code 1.5g} or {@code 2GB}. Units are powers of 1024. */
    public static long parse(String text) {
        Matcher matcher = SIZE.matcher(text.strip().toLowerCase(Locale.ROOT));
        if (!matcher.matches()) {
            throw new BadInputException("'" + text + "' is not a memory size; write it like 512m or 2g");
        }
        int power = matcher.group(2) == null ? 0 : "kmgt".indexOf(matcher.group(2)) + 1;
        long bytes = new BigDecimal(matcher.group(1))
                .multiply(BigDecimal.valueOf(1L << (10 * power)))
                .min(BigDecimal.valueOf(Long.MAX_VALUE))
                .longValue();
        if (bytes == 0) {
            throw new BadInputException("the memory budget must be positive, not '" + text + "'");
        }
        return bytes;
    }
}
