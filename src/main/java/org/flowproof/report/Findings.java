package org.flowproof.report;

import java.util.List;
import java.util.stream.Stream;
import org.flowproof.study.InstanceResult;
import org.flowproof.study.Proof;

/** Gathers what a report says while the study's results pass by. */
final class Findings {
    final Listings listings;
    private final Group proved;
    private final Group open;
    private int instances;
    private int provedInstances;
    private int proofs;
    private int reusedProofs;
    private long runs;
    private long plannedRuns;

    Findings(List<String> methods) {
        proved = new Group(true, methods);
        open = new Group(false, methods);
        listings = new Listings(methods);
    }

    void add(InstanceResult result) {
        boolean isProved = result.reference().isOptimal();
        listings.add(result, (isProved ? proved : open).add(result));
        instances++;
        provedInstances += isProved ? 1 : 0;
        proofs += result.proof().isPresent() ? 1 : 0;
        reusedProofs += result.proof().filter(Proof::reused).isPresent() ? 1 : 0;
        runs += result.runs().size();
        plannedRuns += result.plannedRuns();
    }

    /** Those that hold a run, proved optima first. */
    List<Group> groups() {
        return Stream.of(proved, open)
                .filter(group -> !group.instances.isEmpty())
                .toList();
    }

    String scope() {
        return Words.count(instances, "instance") + ", " + Words.count(provedInstances) + " proved optimal"
                + (reusedProofs > 0 ? " (" + Words.count(reusedProofs, "earlier proof") + " reused)" : "")
                + ", " + Words.count(runs, "run");
    }

    /** Empty when all planned work is done. */
    String unfinished() {
        if (runs >= plannedRuns && proofs == instances) {
            return "";
        }
        return "Unfinished: " + Words.count(runs) + " of " + Words.count(plannedRuns, "run") + " and "
                + Words.count(proofs) + " of " + Words.count(instances, "proof")
                + " have ended. Methods may not have met the same instances yet.";
    }
}
