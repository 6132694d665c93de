package org.flowproof.exact.engine.groups;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.flowproof.shop.Instance;
import org.flowproof.shop.Job;
import org.flowproof.shop.Objective;

/** Small instances with what reductions and groups feed on. */
final class Structured {
    private Structured() {}

    /** Waves that may touch, a far release, jobs that are never or just late at the end, and a huge job. */
    static Instance of(int seed) {
        Random random = new Random(seed);
        int machines = 1 + random.nextInt(4);
        int longest = seed % 3 == 0 ? 3 : 20;
        long spacing = random.nextInt(4 * longest);
        int waves = 1 + random.nextInt(3);
        List<Job> jobs = new ArrayList<>();
        for (int job = 0; job < 7; job++) {
            long[] times = random.longs(machines, 0, longest + 1).toArray();
            long release = random.nextInt(waves) * spacing + (random.nextInt(25) == 0 ? 100_000 : 0);
            long due = release
                    + random.nextInt(3 * longest) * (long) (random.nextInt(4) == 0 ? 4 : 1)
                    - (random.nextInt(8) == 0 ? 1000 : 0);
            long weight = random.nextInt(4);
            for (int huge = 0; huge < 2 && job < 1 + seed % 20 / 19 && seed % 2 == 1; huge++) {
                times[random.nextInt(machines)] += random.nextInt(1 << random.nextInt(5, 21));
                weight *= random.nextInt(4) == 0 ? 300 : 1;
            }
            jobs.add(new Job("j" + job, times, due, weight, release));
        }
        return new Instance("structured-" + seed, jobs)
                .withObjective(Objective.all().get(seed % 7 == 0 ? 1 + seed % 2 : 0));
    }
}
