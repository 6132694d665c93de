package org.flowproof.exact.engine;

import org.flowproof.exact.Cutoff;
import org.flowproof.exact.ExactSolver;
import org.flowproof.exact.Outcome;
import org.flowproof.exact.PartOutcome;
import org.flowproof.exact.SolveOptions;
import org.flowproof.shop.Instance;
import org.flowproof.shop.Job;
import org.flowproof.shop.Schedule;

/** The method {@code exact}: depth-first search over prefixes. */
public final class TunedEngine implements ExactSolver {
    @Override
    public Outcome solve(Instance instance, SolveOptions options) {
        PartOutcome whole = solvePart(instance, options, 0, 1);
        options.progress().boundRaised(whole.partBound());
        return new Outcome(whole.schedule(), whole.partBound(), whole.stopReason(), whole.nodes());
    }

    /** Searches one of several independent parts of a proof. Parts count from 0. */
    public PartOutcome solvePart(Instance instance, SolveOptions options, int part, int parts) {
        Search search = new Search(instance, options);
        options.progress().scheduleImproved(search.best);
        for (int first = part; first < instance.jobCount(); first += parts) {
            search.append(first, 0, new long[instance.machineCount()], 0);
        }
        long bound = search.stopped ? 0 : search.best.cost();
        return new PartOutcome(part, parts, search.best, bound, search.cutoff.reason(), search.nodes);
    }

    private static final class Search {
        final Instance instance;
        final SolveOptions options;
        final Cutoff cutoff;
        final int[] order;
        final boolean[] placed;
        Schedule best;
        long nodes;
        boolean stopped;

        Search(Instance instance, SolveOptions options) {
            this.instance = instance;
            this.options = options;
            cutoff = new Cutoff(options);
            order = new int[instance.jobCount()];
            placed = new boolean[order.length];
            best = options.incumbent().orElseGet(() -> Schedule.asListed(instance));
        }

        void append(int job, int depth, long[] before, long costBefore) {
            long[] free = before.clone();
            long cost = costBefore + run(instance.job(job), free);
            order[depth] = job;
            placed[job] = true;
            long bound = cost;
            for (int next = 0; next < order.length; next++) {
                bound += placed[next] ? 0 : run(instance.job(next), free.clone());
            }
            if (bound < best.cost() && depth + 1 == order.length) {
                best = Schedule.of(instance, order);
                options.progress().scheduleImproved(best);
            } else if (bound < best.cost()) {
                stopped |= nodes++ % 256 == 0 && cutoff.reached();
                for (int next = 0; next < order.length && !stopped; next++) {
                    if (!placed[next]) {
                        append(next, depth + 1, free, cost);
                    }
                }
            }
            placed[job] = false;
        }

        static long run(Job job, long[] free) {
            long time = job.release();
            for (int machine = 0; machine < free.length; machine++) {
                time = Math.max(time, free[machine]) + job.time(machine);
                free[machine] = time;
            }
            return job.weight() * Math.max(0, time - job.due());
        }
    }
}
