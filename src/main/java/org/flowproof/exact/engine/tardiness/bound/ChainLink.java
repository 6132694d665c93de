package org.flowproof.exact.engine.tardiness.bound;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.flowproof.exact.engine.shared.FlatShop;
import org.flowproof.exact.engine.shared.JobSets;
import org.flowproof.exact.engine.shared.Workers;
import org.flowproof.shop.Job;
import org.flowproof.shop.PlainProblem;

/**
 * One group of a {@link GroupChain}, with the jobs that earlier groups may have left to it, as a shop of its own. It runs the
 * {@link StartLayers} from every {@link Handoff} of the last group, under slot prices for these jobs alone.
 */
final class ChainLink {
    static final int TURNS = 8;
    private static final int STEPS_OF_A_TURN = 8;

    /** The searches between the prices' steps are so many times narrower than the last. */
    static final int NARROWING = 16;

    private final FlatShop whole;
    private final CoarseShop shop;
    private final FixedPoint scale;
    private final Workers workers;

    /** The whole shop's number of each job. The group's own come first. */
    private final int[] jobs;

    private final int ownJobs;
    private final Map<Integer, Integer> numbers;

    /** The whole shop's time at which this one's starts, and the cost from which its costs count. */
    private final long origin;

    private final long base;

    /** By the number of jobs left. */
    private final Map<Integer, List<Handoff>> entries;

    private final SlotRelaxation slots;

    /** No job of this group or a later one is released before {@code opens}, so a job that was left over starts no sooner either. */
    ChainLink(FlatShop whole, int[] group, long opens, List<Handoff> before, int ticksPerOperation, Workers workers) {
        this.whole = whole;
        this.workers = workers;
        ownJobs = group.length;
        jobs = IntStream.concat(
                        Arrays.stream(group),
                        before.stream()
                                .flatMap(one -> one.left().stream())
                                .distinct()
                                .mapToInt(Integer::intValue))
                .toArray();
        numbers = IntStream.range(0, jobs.length)
                .boxed()
                .collect(Collectors.toMap(job -> jobs[job], Function.identity()));
        List<Job> own = Arrays.stream(jobs)
                .mapToObj(job -> new Job(
                        Integer.toString(job),
                        whole.problem.times(job),
                        whole.due[job],
                        whole.weight[job],
                        Math.max(opens, whole.release[job])))
                .toList();
        origin = own.stream().mapToLong(Job::release).min().orElseThrow();
        shop = new CoarseShop(new FlatShop(PlainProblem.of(whole.problem.derive(own))), ticksPerOperation);
        scale = new FixedPoint(shop);
        base = before.stream().mapToLong(Handoff::cost).min().orElseThrow();
        entries =
                before.stream().collect(Collectors.groupingBy(one -> one.left().size()));
        slots = new SlotRelaxation(
                shop, IntStream.range(0, Math.min(jobs.length, ownJobs + 2)).toArray());
    }

    CoarseShop shop() {
        return shop;
    }

    /**
     * Returns all ways in which the jobs so far can stand when the next group opens. One stands for those that cost too much to list.
     *
     * @param nextOpens the largest long if no group follows
     * @param enough a cost of these jobs beyond which a way is of no use
     */
    List<Handoff> run(int width, long nextOpens, long enough) {
        slots.steerAfresh(this::shareOf, 3, 30, workers);
        for (int turn = 0; turn < TURNS; turn++) {
            StartMix met = slots.noStarts();
            int[] length = {0};
            search(slots.leastTotals(workers), Math.max(2, width / NARROWING), enough, layers -> {
                length[0]++;
                layers.tables().forEach(table -> met.add(table, length[0]));
            });
            slots.allowFor(met);
            slots.steer(this::shareOf, STEPS_OF_A_TURN, workers);
        }
        Exits exits = new Exits(slots.leastTotals(workers), width / 4 + 2, nextOpens, enough);
        search(exits.plans, width, enough, exits::collect);
        return exits.all();
    }

    /** Few ways leave a given job over. */
    private double shareOf(int job) {
        return job < ownJobs ? 1 : 0.1;
    }

    /** A cost of the whole shop on this one's scale. One that is too high for that counts as less. */
    private long scaled(long cost) {
        return scale.of(Math.max(0, Math.min(cost - base, scale.toBound(4 * FixedPoint.LARGEST * jobs.length))));
    }

    /** A job that a way has not left over counts as one of its start, so each way enters at a length of its own. */
    private void search(JobTotals plans, int width, long enough, Consumer<StartLayers> onLayer) {
        StartLayers.Terms terms = new StartLayers.Terms(slots, plans, 0, true);
        StartLayers layers = new StartLayers(shop, terms, width, scaled(enough) - slots.boundFrom(plans), workers);
        int mostLeft = entries.keySet().stream().max(Comparator.naturalOrder()).orElseThrow();
        for (int left = mostLeft; left >= -ownJobs; left--) {
            for (Handoff entry : entries.getOrDefault(left, List.of())) {
                enter(entry, layers);
            }
            onLayer.accept(layers);
            if (left > -ownJobs) {
                layers.lengthen();
            }
        }
    }

    private void enter(Handoff entry, StartLayers layers) {
        long[] set = new long[JobSets.words(jobs.length)];
        for (int job = ownJobs; job < jobs.length; job++) {
            JobSets.add(set, 0, job);
        }
        entry.left().forEach(job -> JobSets.remove(set, 0, numbers.getOrDefault(job, 0)));
        int[] ends = new int[shop.machines];
        Arrays.setAll(ends, machine ->
                (int) Math.min(shop.horizon, Math.max(0, entry.front()[machine] - origin) / shop.tick));
        layers.add(set, ends, scaled(entry.cost()));
    }

    /** The next group's first job may follow any start. The jobs that the start lacks then run after that one. */
    private final class Exits {
        final JobTotals plans;
        private final long priced;
        private final int most;
        private final long nextOpens;
        private final List<Handoff> found = new ArrayList<>();

        /** By job: the least that it costs if it is left over. */
        private final long[] leftOver = new long[jobs.length];

        private long ceiling;

        Exits(JobTotals plans, int most, long nextOpens, long enough) {
            this.plans = plans;
            this.most = most;
            this.nextOpens = nextOpens;
            priced = slots.boundFrom(plans);
            ceiling = enough;
            long[] front = new long[shop.machines];
            front[0] = nextOpens;
            Arrays.setAll(
                    leftOver,
                    job -> nextOpens == Long.MAX_VALUE
                            ? FlatShop.DEAD
                            : whole.append(jobs[job], front, 0, new long[shop.machines]));
        }

        void collect(StartLayers layers) {
            ceiling = Math.min(ceiling, base + scale.toBound(priced + layers.ceiling()));
            for (StartTable table : layers.tables()) {
                for (int start = 0; start < table.count(); start++) {
                    if (start % 4096 == 4095) {
                        workers.poll();
                    }
                    if (table.excess[start] < layers.ceiling()) {
                        consider(table, start);
                    }
                }
            }
        }

        private void consider(StartTable table, int start) {
            int at = start * JobSets.words(jobs.length);
            long spent = table.net[start];
            long later = 0;
            for (int job = 0; job < jobs.length && base + later < ceiling; job++) {
                boolean done = JobSets.contains(table.jobs, at, job);
                spent += done ? plans.least[job] : 0;
                later += done ? 0 : leftOver[job];
            }
            if (base + later < ceiling && base + later + scale.toBound(spent) < ceiling) {
                add(table, start, base + scale.toBound(spent));
            }
        }

        private void add(StartTable table, int start, long cost) {
            long[] front = new long[shop.machines];
            Arrays.setAll(front, machine -> origin + table.free[start * shop.machines + machine] * shop.tick);
            List<Integer> left = IntStream.range(0, jobs.length)
                    .filter(job -> !JobSets.contains(table.jobs, start * JobSets.words(jobs.length), job))
                    .mapToObj(job -> jobs[job])
                    .toList();
            long[] lifted = front.clone();
            lifted[0] = Math.max(front[0], nextOpens);
            long own = cost;
            for (int job : left) {
                own += whole.append(job, lifted, 0, new long[shop.machines]);
            }
            found.add(new Handoff(
                    left, front, cost, Math.max(own, base + scale.toBound(priced + table.excess[start]))));
            if (found.size() == 2 * most) {
                keepTheCheapest();
            }
        }

        private void keepTheCheapest() {
            found.sort(Comparator.comparingLong(Handoff::bound));
            ceiling = found.size() > most ? Math.min(ceiling, found.get(most).bound()) : ceiling;
            found.removeIf(one -> one.bound() >= ceiling);
        }

        List<Handoff> all() {
            keepTheCheapest();
            found.add(Handoff.ofAllFrom(ceiling, shop.machines));
            return found;
        }
    }
}
