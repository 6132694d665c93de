package org.flowproof.exact.engine.groups;

import java.util.List;
import org.flowproof.exact.Cutoff;
import org.flowproof.exact.SolveOptions;
import org.flowproof.exact.engine.shared.EnginePart;
import org.flowproof.exact.engine.shared.FlatShop;
import org.flowproof.exact.engine.shared.Incumbent;
import org.flowproof.exact.engine.shared.ProofTask;
import org.flowproof.exact.engine.tardiness.lattice.Tuning;
import org.flowproof.shop.PlainProblem;
import org.flowproof.shop.Schedule;

/** The groups and reductions that a proof rests on, found again for its certificate. */
public final class GroupCores {
    /** Jobs that no other core has, in a good order, and a bound on their cost in a shop of their own. */
    public record Core(List<Integer> order, long bound) {}

    private GroupCores() {}

    /** All jobs are one core if the groups fall short of a proof, or of half of any other bound that is known. */
    public static List<Core> of(Schedule best, long knownBound, SolveOptions options, Cutoff cutoff) {
        List<JobGroup> groups;
        SolveOptions own = SolveOptions.defaults()
                .withThreads(options.threads())
                .withMemoryBytes(options.memoryBytes())
                .withStopRequest(cutoff::reached);
        try (ProofTask task = new ProofTask(
                new Incumbent(best),
                own,
                ProofTask.Portion.WHOLE,
                Tuning.DEFAULT.parts(),
                Tuning.DEFAULT.chunkWork())) {
            // A certificate needs the groups themselves, whatever else might prove the bound.
            task.switchOff(EnginePart.GROUP_CHAIN);
            GroupSearch search = new GroupSearch(task, Tuning.DEFAULT);
            task.stopWhen(work -> search.groups().size() == 1 || JobGroup.boundOf(search.groups()) >= knownBound);
            task.run(search);
            groups = search.groups();
        }
        if (groups.size() == 1
                || JobGroup.boundOf(groups) < (knownBound == best.cost() ? knownBound : knownBound / 2)) {
            groups = List.of(new JobGroup(
                    new FlatShop(PlainProblem.of(best.instance())), best.order(), knownBound, Reduction.FIRST_CAP, 0));
        }
        return groups.stream()
                .filter(group -> group.bound() > 0)
                .map(group -> new Core(group.reduce(true).keptOf(group.order()), group.bound()))
                .toList();
    }
}
