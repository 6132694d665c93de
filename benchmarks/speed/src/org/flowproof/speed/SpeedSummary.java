package org.flowproof.speed;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

/** The figures of a finished benchmark, for each set of instances and for all together. */
final class SpeedSummary {
    private static final double LONG_PROOF_SECONDS = 5;
    private static final double TOLERATED_RATIO = 1.1;
    private static final double TOLERATED_SECONDS = 0.05;

    private final List<TimedMethod> contenders;
    private final List<TimedMethod> engines;
    private final List<String> lines = new ArrayList<>();

    private SpeedSummary(List<TimedMethod> contenders) {
        this.contenders = contenders;
        engines = withMethod(TimedMethod.EXACT);
    }

    static List<String> of(List<TimedMethod> contenders, List<TimedRace> races) {
        SpeedSummary summary = new SpeedSummary(contenders);
        Map<String, List<TimedRace>> sets = races.stream()
                .collect(Collectors.groupingBy(race -> race.entrant().set, LinkedHashMap::new, Collectors.toList()));
        sets.forEach(summary::addTable);
        if (sets.size() > 1) {
            summary.addTable("all sets", races);
        }
        summary.lines.add("");
        summary.addThreadGains(races);
        summary.addLossesToPaper(races);
        summary.addAgreement(races);
        return summary.lines;
    }

    private List<TimedMethod> withMethod(String method) {
        return contenders.stream().filter(one -> one.method().equals(method)).toList();
    }

    /** The engine on the most threads, which the others are measured against. */
    private Optional<TimedMethod> engine() {
        return engines.stream().reduce((fewer, more) -> more);
    }

    private void addTable(String set, List<TimedRace> races) {
        lines.add("");
        lines.add(set + " (geometric means; a run without a proof counts as the time limit)");
        lines.add(String.format(
                "  %-16s %12s %12s %14s  %s",
                "method/threads",
                "proved",
                "seconds",
                engine().map(engine -> "over " + engine).orElse(""),
                "gap when unproved"));
        for (TimedMethod contender : contenders) {
            List<Timing> runs = races.stream().map(race -> race.of(contender)).toList();
            var gaps = runs.stream()
                    .filter(run -> !run.outcome().isOptimal())
                    .mapToDouble(Timing::gapPercent)
                    .summaryStatistics();
            lines.add(String.format(
                    Locale.ROOT,
                    "  %-16s %12s %12.4f %14s  %s",
                    contender,
                    (runs.size() - gaps.getCount()) + " of " + runs.size(),
                    geometricMean(runs.stream().mapToDouble(Timing::countedSeconds)),
                    engine().map(engine -> String.format(Locale.ROOT, "%.2fx", ratio(races, contender, engine)))
                            .orElse(""),
                    gaps.getCount() == 0
                            ? "-"
                            : String.format(
                                    Locale.ROOT, "mean %.1f%%, worst %.1f%%", gaps.getAverage(), gaps.getMax())));
        }
    }

    private void addThreadGains(List<TimedRace> races) {
        for (int index = 1; index < engines.size(); index++) {
            TimedMethod fewest = engines.get(0);
            TimedMethod more = engines.get(index);
            List<TimedRace> longProofs = races.stream()
                    .filter(race -> race.of(fewest).outcome().isOptimal())
                    .filter(race -> race.of(fewest).seconds() > LONG_PROOF_SECONDS)
                    .toList();
            lines.add(String.format(
                    Locale.ROOT,
                    "Speed of %s over %s, on the %d proofs that took %s longer than 5 s: %s",
                    more,
                    fewest,
                    longProofs.size(),
                    fewest,
                    longProofs.isEmpty()
                            ? "not measured"
                            : String.format(Locale.ROOT, "%.2fx", ratio(longProofs, fewest, more))));
        }
    }

    private void addLossesToPaper(List<TimedRace> races) {
        for (TimedMethod paper : withMethod(TimedMethod.PAPER)) {
            for (TimedMethod engine : engines) {
                List<String> losses = new ArrayList<>();
                for (TimedRace race : races) {
                    double ours = race.of(engine).countedSeconds();
                    double theirs = race.of(paper).countedSeconds();
                    if (ours > TOLERATED_RATIO * theirs && ours > theirs + TOLERATED_SECONDS) {
                        losses.add(
                                String.format(Locale.ROOT, "  %s: %.3f s against %.3f s", race.name(), ours, theirs));
                    }
                }
                lines.add("Instances where " + engine + " is more than 10% and 50 ms slower than paper: "
                        + losses.size());
                lines.addAll(losses);
            }
        }
    }

    private void addAgreement(List<TimedRace> races) {
        List<String> disagreements =
                races.stream().flatMap(race -> race.disagreements().stream()).toList();
        long listed =
                races.stream().filter(race -> race.entrant().listed.isPresent()).count();
        lines.add("Disagreements on %d instances, %d of them with a listed value: %d"
                .formatted(races.size(), listed, disagreements.size()));
        disagreements.forEach(disagreement -> lines.add("  " + disagreement));
    }

    private static double ratio(List<TimedRace> races, TimedMethod slower, TimedMethod faster) {
        return geometricMean(races.stream()
                .mapToDouble(race ->
                        race.of(slower).countedSeconds() / race.of(faster).countedSeconds()));
    }

    private static double geometricMean(DoubleStream values) {
        return Math.exp(values.map(Math::log).average().orElseThrow());
    }
}
