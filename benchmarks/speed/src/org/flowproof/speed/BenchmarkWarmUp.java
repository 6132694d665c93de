package org.flowproof.speed;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import org.flowproof.instances.DueDateClass;
import org.flowproof.instances.Generator;
import org.flowproof.shop.Objective;

/** Runs a contender on generated instances of many sizes and classes. Their negative seeds are no benchmark's. */
final class BenchmarkWarmUp {
    /** Jobs and machines. Their count shares no factor with the 21 classes, so that all pairs come up. */
    private static final int[][] SIZES = {{12, 4}, {16, 8}, {20, 5}, {14, 6}, {20, 10}, {12, 3}, {30, 5}, {40, 1}};

    /** Every class can be drawn this closely at every size. */
    private static final double LOOSE_DELTA = 0.2;

    private static final Duration LONGEST_RUN = Duration.ofMillis(400);

    private BenchmarkWarmUp() {}

    static void run(TimedMethod contender, Duration duration, Objective objective) {
        long started = System.nanoTime();
        Duration limit = Collections.min(List.of(duration, LONGEST_RUN));
        for (int round = 0; Duration.ofNanos(System.nanoTime() - started).compareTo(duration) < 0; round++) {
            int[] size = SIZES[round % SIZES.length];
            // A stride of 5 reaches loose and tight classes within the first few rounds.
            DueDateClass dueDates = DueDateClass.PAPER.get(5 * round % DueDateClass.PAPER.size());
            contender.time(
                    new Generator(size[0], size[1], dueDates.tf(), dueDates.rdd(), LOOSE_DELTA)
                            .generate(-1L - round)
                            .withObjective(objective),
                    limit);
        }
    }
}
