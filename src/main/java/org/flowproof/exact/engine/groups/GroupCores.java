package org.flowproof.exact.engine.groups;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.flowproof.exact.Cutoff;
import org.flowproof.exact.Progress;
import org.flowproof.exact.SolveOptions;
import org.flowproof.exact.engine.shared.FlatShop;
import org.flowproof.exact.engine.shared.Incumbent;
import org.flowproof.exact.engine.shared.MemoryBudget;
import org.flowproof.exact.engine.shared.ProofTask;
import org.flowproof.exact.engine.shared.StopCheck;
import org.flowproof.exact.engine.shared.Workers;
import org.flowproof.exact.engine.tardiness.lattice.Tuning;
import org.flowproof.shop.Schedule;

/** The groups and reductions that a proof rests on, found again for its certificate. */
public final class GroupCores {
    /** Jobs that no other core has, in a good order, and a bound on their cost in a shop of their own. */
    public record Core(List<Integer> order, long bound) {}

    private GroupCores() {}

    /** All jobs are one core if the groups fall short of a proof, or of half of any other bound that is known. */
    public static List<Core> of(Schedule best, long knownBound, SolveOptions options, Cutoff cutoff) {
        Incumbent incumbent = new Incumbent(best, Progress.NONE, false, List.of());
        List<GroupSearch> started = new ArrayList<>();
        Runnable poll = () -> {
            List<JobGroup> groups = started.get(0).groups();
            if (groups.size() == 1 || JobGroup.boundOf(groups) >= knownBound || cutoff.reached()) {
                throw new StopCheck.Stopped();
            }
        };
        try (Workers workers = new Workers(options.threads(), Tuning.DEFAULT.chunkWork(), poll);
                MemoryBudget memory = new MemoryBudget(options.memoryBytes())) {
            ProofTask task =
                    new ProofTask(best.instance(), options, 0, 1, incumbent, workers, memory, Optional.empty());
            started.add(new GroupSearch(task, Tuning.DEFAULT));
            started.get(0).run();
        } catch (StopCheck.Stopped enough) {
            // The groups keep what they have reached.
        }
        List<JobGroup> groups = started.get(0).groups();
        if (groups.size() == 1
                || JobGroup.boundOf(groups) < (knownBound == best.cost() ? knownBound : knownBound / 2)) {
            groups = List.of(
                    new JobGroup(new FlatShop(best.instance()), best.order(), knownBound, Reduction.FIRST_CAP, 0));
        }
        return groups.stream()
                .filter(group -> group.bound() > 0)
                .map(group -> new Core(group.reduce().keptOf(group.order()), group.bound()))
                .toList();
    }
}
