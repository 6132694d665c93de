package org.flowproof.report.figures;

import java.util.List;
import java.util.stream.Stream;
import org.flowproof.study.model.InstanceResult;
import org.flowproof.study.model.ProofRecord;

/** Gathers what a report says while the study's results pass by. */
public final class Findings {
    public final Listings listings;
    private final Group proved;
    private final Group open;
    private int instances;
    private int provedInstances;
    private int proofs;
    private int reusedProofs;
    private long runs;
    private long plannedRuns;

    public Findings(List<String> methods) {
        proved = new Group(true, methods);
        open = new Group(false, methods);
        listings = new Listings(methods);
    }

    public void add(InstanceResult result) {
        boolean isProved = result.reference().isOptimal();
        listings.add(result, (isProved ? proved : open).add(result));
        instances++;
        provedInstances += isProved ? 1 : 0;
        proofs += result.proof().isPresent() ? 1 : 0;
        reusedProofs += result.proof().filter(ProofRecord::reused).isPresent() ? 1 : 0;
        runs += result.runs().size();
        plannedRuns += result.plannedRuns();
    }

    /** Those that hold a run, proved optima first. */
    public List<Group> groups() {
        return Stream.of(proved, open)
                .filter(group -> !group.instances.isEmpty())
                .toList();
    }

    public String scope() {
        return NumberText.count(instances, "instance") + ", " + NumberText.count(provedInstances) + " proved optimal"
                + (reusedProofs > 0 ? " (" + NumberText.count(reusedProofs, "earlier proof") + " reused)" : "")
                + ", " + NumberText.count(runs, "run");
    }

    /** Empty when all planned work is done. */
    public String unfinished() {
        if (runs >= plannedRuns && proofs == instances) {
            return "";
        }
        return "Unfinished: " + NumberText.count(runs) + " of " + NumberText.count(plannedRuns, "run") + " and "
                + NumberText.count(proofs) + " of " + NumberText.count(instances, "proof")
                + " have ended. Methods may not have met the same instances yet.";
    }
}
