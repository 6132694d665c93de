package org.flowproof.instances.parse;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flowproof.instances.Format;
import org.flowproof.shop.BadInputException;
import org.flowproof.shop.Instance;
import org.flowproof.shop.Job;
import org.flowproof.shop.Units;
import org.jspecify.annotations.Nullable;

/** An instance in the user's decimals, as a parser fills it in. A list left empty is data that the file lacks. */
public final class Draft {
    public final String source;
    public final Format format;
    public final List<String> jobNames = new ArrayList<>();
    public final List<String> machineNames = new ArrayList<>();

    /** Job by job. */
    public final DecimalList times = new DecimalList();

    public final DecimalList dueDates = new DecimalList();
    public final DecimalList weights = new DecimalList();
    public final DecimalList releases = new DecimalList();

    /** How the file was understood, phrase by phrase. */
    public final List<String> description = new ArrayList<>();

    public final List<String> notices = new ArrayList<>();

    /** What the file itself calls this instance, if anything. */
    public String title = "";

    /** The unit that a table's header gives its times. */
    public @Nullable TimeUnit timeUnit;

    public Draft(String source, Format format) {
        this.source = source;
        this.format = format;
    }

    public void numberMachines(int count) {
        IntStream.rangeClosed(1, count).forEach(k -> machineNames.add("M" + k));
    }

    public int jobCount() {
        return times.size() / machineNames.size();
    }

    public String jobName(int job) {
        return jobNames.isEmpty() ? Integer.toString(job + 1) : jobNames.get(job);
    }

    /** Scales times and dates by one power of ten and weights by another, so that all are integers. */
    public Instance build(String name) {
        Units units = new Units(Math.max(times.scale(), Math.max(dueDates.scale(), releases.scale())), weights.scale());
        try {
            List<Job> jobs = IntStream.range(0, jobCount())
                    .mapToObj(job -> job(job, units))
                    .toList();
            return new Instance(name, jobs, machineNames, units);
        } catch (ArithmeticException overflow) {
            throw Messages.fault(source, "the numbers overflow when scaled to integers" + finestValue());
        } catch (BadInputException fault) {
            throw Messages.fault(source, fault.getMessage() + finestValue());
        }
    }

    private Job job(int job, Units units) {
        int places = units.timeDecimals();
        long[] row = new long[machineNames.size()];
        for (int machine = 0; machine < row.length; machine++) {
            row[machine] = times.scaled(job * row.length + machine, places);
        }
        return new Job(
                jobName(job),
                row,
                dueDates.isEmpty() ? 0 : dueDates.scaled(job, places),
                weights.isEmpty() ? 1 : weights.scaled(job, units.weightDecimals()),
                releases.isEmpty() ? 0 : releases.scaled(job, places));
    }

    private String finestValue() {
        DecimalList list = Stream.of(times, dueDates, weights, releases)
                .max(Comparator.comparingInt(DecimalList::scale))
                .orElseThrow();
        if (list.scale() == 0) {
            return "";
        }
        int job = list.finest() / (list.size() / jobCount());
        return ". Decimals are never rounded, and " + list.get(list.finest()).toPlainString() + " of job "
                + Messages.quote(jobName(job)) + " has " + Messages.count(list.scale(), "place")
                + "; round it in the file";
    }
}
