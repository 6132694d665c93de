package org.flowproof.report;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.flowproof.report.Statistics.Interval;

/** One method's results over a group of instances. */
final class MethodFigures {
    final int index;
    final String method;
    final Summary.Line line;
    final Optional<Miss> worstGap;
    final Optional<Miss> worstAtZero;

    /** Every run's gap, in rising order. */
    final double[] gaps;

    /** In rising order, and empty for a method whose runs have no times. */
    final double[] secondsToReference;

    /** Empty when a lower bound of 0 leaves the gap without a limit. */
    final OptionalDouble meanGapToBound;

    private final double[] resampled;
    private Optional<Interval> interval = Optional.empty();

    MethodFigures(Group group, int index) {
        this.index = index;
        method = group.methods.get(index);
        worstGap = group.worstGap(method);
        worstAtZero = group.worstAtZero(method);
        List<Tally> tallies = group.instances.stream()
                .map(instance -> instance.of(index))
                .filter(tally -> tally.runs > 0)
                .toList();
        gaps = tallies.stream()
                .flatMapToDouble(tally -> Arrays.stream(tally.gaps))
                .sorted()
                .toArray();
        secondsToReference = tallies.stream().noneMatch(Tally::isTimed)
                ? new double[0]
                : tallies.stream()
                        .flatMapToDouble(tally -> Arrays.stream(tally.secondsToReference))
                        .sorted()
                        .toArray();

        // Seeds on one instance are not independent evidence about other instances, so the instance is the unit.
        double[] means = tallies.stream()
                .flatMapToDouble(tally -> tally.meanGap().stream())
                .toArray();
        resampled = group.instances.size() == 1 ? gaps : means;
        line = new Summary.Line(
                method,
                group.proved,
                tallies.size(),
                tallies.stream().mapToInt(tally -> tally.runs).sum(),
                tallies.stream().mapToInt(tally -> tally.failed).sum(),
                tallies.stream().mapToInt(tally -> tally.hits).sum(),
                tallies.stream().mapToInt(tally -> tally.missesAtZero).sum(),
                Arrays.stream(means).average(),
                Arrays.stream(gaps).max());
        meanGapToBound = group.instances.stream()
                .filter(instance -> instance.of(index).meanExcess.isPresent())
                .mapToDouble(instance -> instance.gapToBound(index).orElse(Double.POSITIVE_INFINITY))
                .average()
                .stream()
                .filter(Double::isFinite)
                .findAny();
    }

    /** Computed when first asked for, since it is the one costly figure. */
    Optional<Interval> interval() {
        if (interval.isEmpty()) {
            interval = Statistics.bootstrap(resampled);
        }
        return interval;
    }

    String hitShare() {
        return Words.share(line.hits(), line.runs());
    }

    String intervalText() {
        return interval()
                .map(range -> Words.number(range.low()) + " to " + Words.number(range.high()))
                .orElse(Words.NONE);
    }

    /** Where the mean gap to the unknown optima lies. */
    String rangeText() {
        return Words.range(line.meanGap(), meanGapToBound, "%");
    }
}
