package org.flowproof.report;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.stream.IntStream;
import org.flowproof.shop.DueDateFactors;
import org.flowproof.shop.Schedule;
import org.flowproof.study.InstanceResult;
import org.flowproof.study.Reference;
import org.flowproof.study.Run;

/** The instances that have a proved optimum, or those that lack one. No statistic spans both groups. */
final class Group {
    final boolean proved;
    final List<String> methods;
    final List<InstanceTally> instances = new ArrayList<>();
    final Convergence convergence;
    private final Map<String, Miss> worstGaps = new HashMap<>();
    private final Map<String, Miss> worstAtZero = new HashMap<>();
    private List<MethodFigures> figures = List.of();

    Group(boolean proved, List<String> methods) {
        this.proved = proved;
        this.methods = methods;
        convergence = new Convergence(methods);
    }

    InstanceTally add(InstanceResult result) {
        Reference reference = result.reference();
        List<List<Run>> runs = methods.stream()
                .map(method -> result.runs().stream()
                        .filter(run -> run.method().equals(method))
                        .toList())
                .toList();
        InstanceTally tally = new InstanceTally(
                reference.value(),
                reference.lowerBound(),
                DueDateFactors.of(result.instance()),
                runs.stream().map(ofMethod -> new Tally(ofMethod, reference)).toList());
        if (!result.runs().isEmpty()) {
            instances.add(tally);
            figures = List.of();
            convergence.add(result, runs);
        }
        for (Run run : result.runs()) {
            Optional<Schedule> missed = run.schedule().filter(schedule -> schedule.cost() > reference.value());
            if (missed.isPresent()) {
                Miss miss = new Miss(result.instance().name(), run.method(), run.seed(), missed.get(), reference);
                (miss.gap().isPresent() ? worstGaps : worstAtZero)
                        .merge(run.method(), miss, BinaryOperator.maxBy(Miss.BY_SIZE));
            }
        }
        return tally;
    }

    /** For each method that has a run here. */
    List<MethodFigures> figures() {
        if (figures.isEmpty()) {
            figures = IntStream.range(0, methods.size())
                    .filter(method -> instances.stream().anyMatch(instance -> instance.of(method).runs > 0))
                    .mapToObj(method -> new MethodFigures(this, method))
                    .toList();
        }
        return figures;
    }

    Optional<Miss> worstGap(String method) {
        return Optional.ofNullable(worstGaps.get(method));
    }

    Optional<Miss> worstAtZero(String method) {
        return Optional.ofNullable(worstAtZero.get(method));
    }

    String id() {
        return proved ? "proved" : "open";
    }

    /** What a gap is measured from. */
    String target() {
        return proved ? "optimum" : "best-known value";
    }

    String title() {
        return (proved ? "Gaps to proved optima, " : "Gaps to best-known values, ")
                + Words.count(instances.size(), "instance");
    }
}
