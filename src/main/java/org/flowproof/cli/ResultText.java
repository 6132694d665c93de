package org.flowproof.cli;

import java.util.Locale;
import org.flowproof.instances.SequenceText;
import org.flowproof.shop.Instance;
import org.flowproof.shop.Schedule;
import org.flowproof.timefold.run.RunResult;

/** A result for people: a heading, then one labelled fact a line. */
final class ResultText {
    private final StringBuilder text = new StringBuilder();

    ResultText(Instance instance) {
        text.append(instance.name())
                .append(": ")
                .append(count(instance.jobCount(), "job"))
                .append(", ")
                .append(count(instance.machineCount(), "machine"));
    }

    static String cost(Instance instance, long scaled) {
        return instance.units().cost(scaled).toPlainString();
    }

    private static String count(long number, String noun) {
        return String.format(Locale.ROOT, "%,d %s%s", number, noun, number == 1 ? "" : "s");
    }

    ResultText fact(String label, String value) {
        text.append(String.format("%n  %-12s %s", label, value));
        return this;
    }

    ResultText sequence(String label, Schedule schedule) {
        return fact(label, SequenceText.spaced(schedule.names()));
    }

    ResultText work(RunResult result) {
        String work = result.moves() > 0 ? ", " + count(result.moves(), "move") : "";
        work += result.nodes() > 0 ? ", " + count(result.nodes(), "node") : "";
        return fact(
                "stopped",
                String.format(Locale.ROOT, "%s, after %.3f s%s", result.end().label(), result.seconds(), work));
    }

    @Override
    public String toString() {
        return text.toString();
    }
}
