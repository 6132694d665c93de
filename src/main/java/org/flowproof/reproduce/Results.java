package org.flowproof.reproduce;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.flowproof.reproduce.Sample.SampleRun;

/** All runs, by cell and method. In one cell every method has the same instances in the same order. */
final class Results {
    private final Map<SizeClass, Map<String, List<SampleRun>>> runs;

    Results(List<SampleRun> all) {
        runs = all.stream().collect(Collectors.groupingBy(SampleRun::cell, Collectors.groupingBy(SampleRun::method)));
    }

    List<SampleRun> runs(SizeClass cell, String method) {
        return runs.getOrDefault(cell, Map.of()).getOrDefault(method, List.of());
    }

    boolean has(SizeClass cell, String... methods) {
        return Arrays.stream(methods).noneMatch(method -> runs(cell, method).isEmpty());
    }

    /** The cells of this size in which all of these methods ran, in the paper's order. */
    List<SizeClass> cells(Size size, String... methods) {
        return Design.cells(size).stream().filter(cell -> has(cell, methods)).toList();
    }

    double[] values(SizeClass cell, String method, ToDoubleFunction<SampleRun> measure) {
        return runs(cell, method).stream().mapToDouble(measure).toArray();
    }

    /** Values by cell and then by instance, from the method that {@code pick} names for the cell. */
    double[][] values(
            Collection<SizeClass> cells, Function<SizeClass, String> pick, ToDoubleFunction<SampleRun> measure) {
        return cells.stream()
                .map(cell -> values(cell, pick.apply(cell), measure))
                .toArray(double[][]::new);
    }

    Estimate meanNodes(SizeClass cell, String method) {
        return Estimate.mean(values(cell, method, SampleRun::nodes));
    }

    /** One method's total over another's, on all instances of these cells. */
    Estimate ratio(Collection<SizeClass> cells, String method, String other, ToDoubleFunction<SampleRun> measure) {
        return Estimate.ratio(values(cells, any -> method, measure), values(cells, any -> other, measure));
    }

    Estimate timeRatio(SizeClass cell, String method, String other) {
        return ratio(List.of(cell), method, other, SampleRun::seconds);
    }

    /** Whether Forward, or else this Backward variant, has the lower mean time. */
    Support wins(SizeClass cell, boolean forward, String backward) {
        Estimate ratio = timeRatio(cell, PaperMethods.FORWARD, backward);
        return forward ? ratio.atMost(1) : ratio.atLeast(1);
    }
}
