package org.flowproof.report.figures;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.flowproof.instances.SequenceText;
import org.flowproof.report.page.ReportTable;
import org.flowproof.shop.Instance;
import org.flowproof.shop.Schedule;
import org.flowproof.study.model.InstanceResult;
import org.flowproof.study.model.ProofRecord;
import org.flowproof.study.model.Reference;
import org.flowproof.study.model.Run;

/** The tables that list single instances and runs. */
public final class Listings {
    /** The page lists so many runs, and as many failures; results.csv has them all. */
    private static final int MOST_RUNS = 1000;

    private final List<String> methods;
    private final List<List<String>> gaps = new ArrayList<>();
    private final List<List<String>> proofs = new ArrayList<>();
    private final List<List<String>> ranges = new ArrayList<>();
    private final List<List<String>> records = new ArrayList<>();
    private final List<List<String>> runs = new ArrayList<>();
    private final List<List<String>> failures = new ArrayList<>();
    private final Map<String, Map<String, Integer>> stopReasons = new LinkedHashMap<>();

    Listings(List<String> methods) {
        this.methods = methods;
    }

    void add(InstanceResult result, InstanceFigures tally) {
        String name = result.instance().name();
        Reference reference = result.reference();
        // With no work done yet, the reference is only a placeholder.
        boolean started = result.proof().isPresent() || !result.runs().isEmpty();
        List<String> row = new ArrayList<>(List.of(
                name,
                started ? reference.status() : "not started",
                started ? cost(result, reference.value()) : NumberText.NONE));
        tally.methods().forEach(method -> row.add(gapText(method)));
        gaps.add(row);
        proofs.add(proofRow(result, tally));
        if (started && !reference.isOptimal()) {
            ranges.add(rangeRow(result, tally));
        }
        if (reference.isNewRecord()) {
            records.add(recordRow(result));
        }
        result.runs().forEach(run -> addRun(result, run));
    }

    private static String gapText(RunStatistics tally) {
        List<String> parts = new ArrayList<>();
        tally.meanGap().ifPresent(gap -> parts.add(NumberText.number(gap)));
        if (tally.missesAtZero > 0) {
            parts.add(NumberText.count(tally.missesAtZero, "miss") + " at 0");
        }
        if (tally.failed > 0) {
            parts.add(tally.failed + " failed");
        }
        return parts.isEmpty() ? NumberText.NONE : String.join(", ", parts);
    }

    private static List<String> proofRow(InstanceResult result, InstanceFigures tally) {
        Instance instance = result.instance();
        Optional<ProofRecord> proof = result.proof();
        return List.of(
                instance.name(),
                proof.map(ended -> ended.outcome().stopReason().label() + (ended.reused() ? " (reused)" : ""))
                        .orElse("not ended"),
                instance.jobCount() + "×" + instance.machineCount(),
                NumberText.number(tally.factors().tf()),
                NumberText.number(tally.factors().rdd()),
                cost(result, tally.lowerBound()),
                proof.map(ended -> Long.toString(ended.outcome().nodes())).orElse(NumberText.NONE),
                proof.map(ended -> NumberText.seconds(ended.seconds())).orElse(NumberText.NONE));
    }

    private static List<String> rangeRow(InstanceResult result, InstanceFigures tally) {
        List<String> row = new ArrayList<>(
                List.of(result.instance().name(), cost(result, tally.lowerBound()), cost(result, tally.reference())));
        for (int method = 0; method < tally.methods().size(); method++) {
            row.add(NumberText.range(tally.of(method).meanGap(), tally.gapToBound(method), ""));
        }
        return row;
    }

    private static List<String> recordRow(InstanceResult result) {
        Reference reference = result.reference();
        String finders = result.runs().stream()
                .filter(run -> run.schedule()
                        .filter(found -> found.cost() == reference.value())
                        .isPresent())
                .map(Run::method)
                .distinct()
                .collect(Collectors.joining(", "));
        return List.of(
                result.instance().name(),
                finders.isEmpty() ? "the exact search" : finders,
                reference.status(),
                reference.tableValue().map(BigDecimal::toPlainString).orElse(NumberText.NONE),
                cost(result, reference.value()),
                SequenceText.spaced(reference.best().names()));
    }

    private void addRun(InstanceResult result, Run run) {
        stopReasons
                .computeIfAbsent(run.method(), unused -> new TreeMap<>())
                .merge(run.ending().label(), 1, Integer::sum);
        String name = result.instance().name();
        String seed = Long.toString(run.seed());
        if (run.isFailed() && failures.size() < MOST_RUNS) {
            failures.add(List.of(name, run.method(), seed, run.ending().label(), run.detail()));
        }
        if (runs.size() < MOST_RUNS) {
            OptionalDouble reached = RunStatistics.secondsTo(result.reference(), run);
            Optional<Long> cost = run.schedule().map(Schedule::cost);
            runs.add(List.of(
                    name,
                    run.method(),
                    run.ending().label(),
                    seed,
                    cost.map(value -> cost(result, value)).orElse(NumberText.NONE),
                    cost.map(result.reference()::gapPercent)
                            .map(gap -> gap.isPresent() ? NumberText.number(gap) : "miss at 0")
                            .orElse(NumberText.NONE),
                    reached.isPresent() ? NumberText.seconds(reached.getAsDouble()) : NumberText.NONE,
                    NumberText.seconds(run.seconds()),
                    run.moves() > 0 ? Long.toString(run.moves()) : NumberText.NONE));
        }
    }

    private static String cost(InstanceResult result, long scaled) {
        return result.instance().units().cost(scaled).toPlainString();
    }

    public ReportTable gaps() {
        return new ReportTable(
                "instances", "Mean gap on each instance (%)", withMethods("Instance", "Status", "Reference"), gaps, 2);
    }

    public ReportTable ranges() {
        String caption = "Unproved instances: where the optimum lies, and so each mean gap to it (%)";
        return new ReportTable("ranges", caption, withMethods("Instance", "Lower bound", "Best known"), ranges, 1);
    }

    public ReportTable proofs() {
        List<String> header =
                List.of("Instance", "Stop reason", "Size", "TF", "RDD", "Lower bound", "Nodes", "Seconds");
        return new ReportTable("proofs", "The exact search on each instance", header, proofs, 2);
    }

    public ReportTable records() {
        List<String> header = List.of("Instance", "Found by", "Status", "Table", "New value", "Sequence");
        return new ReportTable("records", "New records: schedules that beat the given table", header, records, 6);
    }

    public ReportTable runs() {
        List<String> header = List.of(
                "Instance",
                "Method",
                "Stop reason",
                "Seed",
                "Objective",
                "Gap (%)",
                "Seconds to reference",
                "Seconds",
                "Moves");
        return new ReportTable(
                "runs", runs.size() < MOST_RUNS ? "Every run" : "The first " + MOST_RUNS + " runs", header, runs, 3);
    }

    public ReportTable failures() {
        String caption = failures.size() < MOST_RUNS ? "Failed runs" : "The first " + MOST_RUNS + " failed runs";
        return new ReportTable(
                "failures", caption, List.of("Instance", "Method", "Seed", "Stop reason", "Cause"), failures, 5);
    }

    public ReportTable stopReasons() {
        List<List<String>> rows = new ArrayList<>();
        stopReasons.forEach((method, counts) ->
                counts.forEach((reason, count) -> rows.add(List.of(method, reason, count.toString()))));
        return new ReportTable("stop-reasons", "Why runs stopped", List.of("Method", "Stop reason", "Runs"), rows, 2);
    }

    private List<String> withMethods(String... leading) {
        List<String> header = new ArrayList<>(List.of(leading));
        header.addAll(methods);
        return header;
    }
}
