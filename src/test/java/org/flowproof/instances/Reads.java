package org.flowproof.instances;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.util.Arrays;
import java.util.stream.Collectors;
import org.flowproof.shop.BadInputException;
import org.flowproof.shop.Instance;
import org.flowproof.shop.Units;

/** Short ways to read a text in a test. In a text, ¶ is a line end and → a tab. Flags are as on the command line. */
final class Reads {
    /** The three jobs that most tests spell in one way or another. */
    static final String SHOP = "A 3 2 d10 w2 | B 1 4 d6 w1 | C 5 2 d8 w3";

    static final String NUMBERED_SHOP = "1 3 2 d10 w2 | 2 1 4 d6 w1 | 3 5 2 d8 w3";

    private Reads() {}

    static ReadOptions options(String flags) {
        ReadOptions options = ReadOptions.DEFAULT;
        for (String flag : (flags == null ? "" : flags).split("\\s*--", -1)) {
            if (!flag.isEmpty()) {
                options = options.with(flag.substring(0, flag.indexOf(' ')), flag.substring(flag.indexOf(' ') + 1));
            }
        }
        return options;
    }

    static byte[] bytes(String text) {
        return text.replace('¶', '\n').replace('→', '\t').getBytes(UTF_8);
    }

    static Reading read(byte[] content, String flags) {
        return new InstanceReader(options(flags)).read("shop.dat", content);
    }

    static Reading read(String text, String flags) {
        return read(bytes(text), flags);
    }

    static String jobs(String text, String flags) {
        return jobs(read(text, flags).single());
    }

    /** Every job's name, times, due date, weight and any release date, in the user's units. */
    static String jobs(Instance instance) {
        Units units = instance.units();
        return instance.jobs().stream()
                .map(job -> job.name() + " "
                        + Arrays.stream(job.times())
                                .mapToObj(time -> units.time(time).toPlainString())
                                .collect(Collectors.joining(" "))
                        + " d" + units.time(job.due()) + " w" + units.weight(job.weight())
                        + (job.release() == 0 ? "" : " r" + units.time(job.release())))
                .collect(Collectors.joining(" | "));
    }

    /** The message must name the file and hold each of the parts, which & separates. */
    static void assertRefused(byte[] content, String flags, String parts) {
        assertThatExceptionOfType(BadInputException.class)
                .isThrownBy(() -> read(content, flags))
                .withMessageStartingWith("shop.dat")
                .withMessageContainingAll(parts.split(" & ", -1));
    }

    static void assertRefused(String text, String flags, String parts) {
        assertRefused(bytes(text), flags, parts);
    }
}
