package org.flowproof.instances;

import java.util.ArrayList;
import java.util.List;
import org.flowproof.instances.parse.Draft;
import org.flowproof.instances.parse.Messages;
import org.flowproof.shop.Instance;
import org.flowproof.shop.Objective;
import org.flowproof.shop.Units;

/** Turns one file's drafts into named instances, each with its description and the notices on its objective. */
final class Entries {
    private Entries() {}

    /** {@code wanted} counts from 1, and 0 asks for all. */
    static List<Reading.Entry> of(String source, String stem, List<Draft> drafts, int wanted, Objective objective) {
        if (wanted > drafts.size()) {
            throw Messages.fault(
                    source,
                    "there is no --instance " + wanted + ": the file holds "
                            + Messages.count(drafts.size(), "instance"));
        }
        List<Reading.Entry> entries = new ArrayList<>();
        for (int number = 1; number <= drafts.size(); number++) {
            if (wanted == 0 || wanted == number) {
                String which =
                        wanted > 0 && drafts.size() > 1 ? "instance " + number + " of " + drafts.size() + ", " : "";
                entries.add(entry(
                        drafts.get(number - 1), drafts.size() > 1 ? stem + "-" + number : stem, which, objective));
            }
        }
        return entries;
    }

    private static Reading.Entry entry(Draft draft, String name, String which, Objective objective) {
        Instance instance = draft.build(name).withObjective(objective);
        String description = which + draft.format + " format, " + Messages.count(instance.jobCount(), "job") + ", "
                + Messages.count(instance.machineCount(), "machine") + "; " + String.join("; ", draft.description)
                + (instance.units().equals(Units.WHOLE) ? "" : "; decimals kept exactly");
        List<String> notices = new ArrayList<>(draft.notices);
        if (objective.usesDueDates()) {
            notices.addAll(onDueDates(draft, instance));
        }
        return new Reading.Entry(instance, draft.source, draft.format, description, notices);
    }

    private static List<String> onDueDates(Draft draft, Instance instance) {
        List<String> notices = new ArrayList<>();
        boolean weighted = instance.objective().usesWeights() && !draft.weights.isEmpty();
        if (draft.dueDates.isEmpty()) {
            boolean released = instance.jobs().stream().anyMatch(job -> job.release() > 0);
            String meaning = weighted
                    ? "no due dates: with due date 0, the objective is total weighted completion time"
                            + (released ? "" : " (weighted flow time)")
                    : "no due dates and no weights: with due date 0 and weight 1, the objective is total "
                            + (released ? "completion time" : "flow time (the sum of completion times)");
            notices.add(meaning + "; for the end of the last job, give --objective makespan");
        } else if (instance.objective().usesWeights() && !weighted) {
            notices.add("no weights: with weight 1, the objective is total tardiness");
        }
        if (instance.jobs().stream().allMatch(job -> job.due() / 10 > instance.horizon())) {
            notices.add(
                    "every due date is far beyond all the work, so no job can be late; are dates and times in one unit?");
        }
        return notices;
    }
}
