package org.flowproof.exact.engine.rules.tails;

import java.util.List;
import java.util.stream.IntStream;
import org.flowproof.exact.engine.rules.view.LineOpenings;
import org.flowproof.exact.engine.rules.view.RestTable;
import org.flowproof.exact.engine.shared.JobSets;
import org.flowproof.exact.engine.shared.ProofTask;
import org.flowproof.shop.LineStep;
import org.jspecify.annotations.Nullable;

/**
 * The part {@code tail-table}. It makes a {@link TailTable} once the search is dear enough. When that is dearer, it makes one for
 * the {@link LineSide#backwards line run backwards} too. From then on each table weeds out the other's endings, which can thus be
 * longer, and so make a better table in turn.
 */
public final class TailBounds {
    private final ProofTask task;
    private final LineOpenings lines;
    private final LineStep step;
    private final int[] free;

    /** What the lanes hold. */
    private long span;

    private @Nullable TailTable tails;
    private @Nullable TailTable heads;
    private List<RestTable> tables = List.of();
    private boolean possible;

    /** For the endings of each table, in the next turn. */
    private long endingWork;

    public TailBounds(ProofTask task, LineOpenings lines) {
        this.task = task;
        this.lines = lines;
        step = LineStep.of(task.instance);
        free = lines.free();
        possible = lines.count == 1
                && free.length >= 2
                && free.length <= TailIndex.MOST_JOBS
                && task.instance.horizon() < 1L << 40
                && TailTable.bytes(step, free) / Long.BYTES < Integer.MAX_VALUE / 2;
        endingWork = possible ? TailTable.work(step, free) / 3 + 1 : 0;
    }

    /** Whether the task's memory has room for the tables of both sides of its one line, and as much again. */
    public static boolean fitTwice(ProofTask task) {
        int jobs = task.instance.jobCount() - task.options.pinnedStart().size();
        return jobs <= TailIndex.MOST_JOBS
                && 4
                                * TailTable.bytes(
                                        LineStep.of(task.instance),
                                        IntStream.range(0, jobs).toArray())
                        <= task.memory.unused();
    }

    /** The work of its next turn, once the search has had this much; or 0. */
    public long workAfter(long searchWork) {
        if (!possible) {
            return 0;
        }
        long work = TailTable.work(step, free) + endingWork;
        boolean endsInTime = tails == null || 2.0 * (double) work < task.clock.nanosLeft() * task.workers.threads();
        return endsInTime && searchWork > (tails == null ? work / 32 : work / 16) ? work : 0;
    }

    public void improve() {
        long bytes = TailTable.bytes(step, free);
        if (tails == null) {
            possible = task.memory.trySpare(bytes);
            if (!possible) {
                return;
            }
            span = Math.max(
                    1, step.clock.working(task.incumbent.schedule().completionAt(step.jobs - 1)) - lines.left[0]);
            LaneKernel.FASTEST.choose(TailTable.work(step, free));
            tails = new TailTable(task, LineSide.forwards(task.instance, lines), span);
        } else if (heads == null && task.memory.trySpare(bytes)) {
            heads = new TailTable(task, LineSide.backwards(task.instance, lines), span);
        }
        long limit = task.incumbent.limit();
        long latest = step.clock.working(Math.min(task.instance.horizon(), (limit - 1) / step.weight[0]));
        int most = tails.lanes.sumOf(latest - lines.left[0]);
        if ((heads != null && !fill(heads, tails, most)) || !fill(tails, heads, most)) {
            task.incumbent.raiseBound(limit);
            possible = false;
            return;
        }
        tables = List.of(new TailLookups(tails, limit));
        possible = tails.endings.canGrow();
        endingWork *= 4;
    }

    /** Returns false, and leaves the table, if no ending is left. */
    private boolean fill(TailTable table, @Nullable TailTable opposite, int most) {
        int from = table.endings.length();
        table.endings.weedBy(opposite, most);
        table.endings.lengthen(endingWork);
        if (table.endings.count() == 0) {
            return false;
        }
        new TailFiller(table, from == 1 ? 1 : table.endings.length())
                .run(task.workers, TailTable.work(step, free) + table.endings.work());
        return true;
    }

    public List<RestTable> tables() {
        return tables;
    }

    /** An order whose ending was weeded out costs at least the limit of that time. */
    private final class TailLookups implements RestTable {
        private final TailTable table;
        private final long limit;

        TailLookups(TailTable table, long limit) {
            this.table = table;
            this.limit = limit;
        }

        @Override
        public boolean knowsTheLoads() {
            return true;
        }

        @Override
        public Lookup reader() {
            return new TailReader();
        }

        private final class TailReader implements Lookup {
            private final int[] number = new int[step.jobs];
            private final int[] lengths = new int[step.machines];
            private int rest;

            /** An end never costs less than itself, so a later one is enough. */
            private final int most = table.lanes.sumOf(Math.min(limit - 1, task.instance.horizon()) - lines.left[0]);

            TailReader() {
                IntStream.range(0, free.length).forEach(job -> number[free[job]] = job);
            }

            @Override
            public void turnTo(long[] done) {
                rest = 0;
                for (int job = 0; job < free.length; job++) {
                    rest |= JobSets.contains(done, 0, free[job]) ? 0 : 1 << job;
                }
            }

            @Override
            public long after(int job, int line, long value, long[] left, int at, long enough) {
                long origin = lines.left[0];
                for (int machine = 0; machine < lengths.length; machine++) {
                    lengths[machine] = table.lanes.of(left[at + machine] - origin);
                }
                int least = table.least(rest ^ (1 << number[job]), number[job], lengths, most);
                return least > most ? limit : Math.min(limit, step.charge(job, origin + table.lanes.timeOf(least)));
            }
        }
    }
}
