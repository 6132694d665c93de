package org.flowproof.instances;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.flowproof.shop.BadInputException;
import org.flowproof.shop.Instance;

/**
 * The 20-job flow shops of E. Taillard, "Benchmarks for basic scheduling problems" (1993), rebuilt from his seeds.
 * Every job has due date 0 and weight 1, which makes the objective total flow time.
 */
public final class Taillard {
    public static final int COUNT = 30;

    private static final int JOBS = 20;
    private static final int[] MACHINES_BY_TEN = {5, 10, 20};
    private static final long MODULUS = Integer.MAX_VALUE;
    private static final List<String> SEEDS = List.of("""
            873654221 379008056 1866992158 216771124 495070989 402959317 1369363414 2021925980 573109518 88325120
            587595453 1401007982 873136276 268827376 1634173168 691823909 73807235 1273398721 2065119309 1672900551
            479340445 268827376 1958948863 918272953 555010963 2010851491 1519833303 1748670931 1923497586 1829909967""".split("\\s"));

    private Taillard() {}

    /** ta001 to ta030, by number from 1. */
    public static Instance instance(int number) {
        if (number < 1 || number > COUNT) {
            throw new BadInputException("Taillard's 20-job instances are numbered 1 to " + COUNT + ", not " + number);
        }
        int machines = MACHINES_BY_TEN[(number - 1) / 10];
        long[][] times = new long[JOBS][machines];
        long state = Long.parseLong(SEEDS.get(number - 1));
        for (int machine = 0; machine < machines; machine++) {
            for (int job = 0; job < JOBS; job++) {
                state = 16807 * state % MODULUS;
                times[job][machine] = 1 + 99 * state / MODULUS;
            }
        }
        long[] weights = new long[JOBS];
        Arrays.fill(weights, 1);
        return Instance.of(String.format(Locale.ROOT, "ta%03d", number), times, new long[JOBS], weights);
    }
}
