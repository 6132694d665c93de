package org.flowproof.exact.engine;

import org.flowproof.exact.engine.makespan.SecondSearch;
import org.flowproof.exact.engine.rules.RuleSearch;
import org.flowproof.exact.engine.rules.tails.TailBounds;
import org.flowproof.exact.engine.shared.EnginePart;
import org.flowproof.exact.engine.shared.ProofTask;
import org.flowproof.exact.engine.tardiness.lattice.Tuning;

/**
 * Hands a makespan proof of few jobs to the engine for rules, once. That engine's tail tables take seconds whatever the instance,
 * where the tree takes from a moment to many minutes.
 */
final class LayeredHandover implements SecondSearch {
    /** The estimated nanoseconds of a usual proof, for each set of jobs and machine. */
    private static final double USUAL_WORK = 500;

    /** It gives up after so many times that. */
    private static final int PATIENCE = 16;

    private static final int LEAST_CHUNKS = 1000;

    private final ProofTask task;
    private final Tuning tuning;
    private final double usual;
    private boolean open;
    private long nodes;

    /** No checkpoint holds its work. So a resumed run stays with the tree, and thus always gets further. */
    LayeredHandover(ProofTask task, Tuning tuning) {
        this.task = task;
        this.tuning = tuning;
        int machines = task.instance.machineCount();
        usual = Math.scalb(USUAL_WORK * machines, task.instance.jobCount()) / tuning.boundEffort();
        open = task.runs(EnginePart.TAIL_TABLE)
                && task.portion.parts() == 1
                && task.resumed().isEmpty();
    }

    @Override
    public void consider(double treeNeeds, long round) {
        if (!open || treeNeeds < usual || (double) round < usual / 256 || task.scheduler.workUntilTheLimit() < usual) {
            return;
        }
        open = false;
        if (!TailBounds.fitTwice(task)) {
            return;
        }
        long work = (long) Math.max(Math.min(treeNeeds, PATIENCE * usual), (double) LEAST_CHUNKS * tuning.chunkWork());
        try (ProofTask inner = task.innerWhole(task.incumbent, task.options.pinnedStart(), work)) {
            inner.switchOff(EnginePart.PLAIN_RELAXATION);
            RuleSearch search = new RuleSearch(inner, tuning);
            inner.run(search);
            nodes = search.nodes();
            task.scheduler.takeAccountsOf(inner.scheduler, 1);
        }
    }

    @Override
    public long nodes() {
        return nodes;
    }
}
