package org.flowproof.report.index;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.flowproof.report.figures.Group;
import org.flowproof.report.figures.InstanceFigures;
import org.flowproof.report.figures.MethodFigures;
import org.flowproof.report.figures.NumberText;
import org.flowproof.report.figures.RunStatistics;
import org.flowproof.shop.DueDateFactors;
import org.jspecify.annotations.Nullable;

/** Each method's mean gap by the instances' measured TF and RDD. Only classes that occur get a row or a column. */
record HeatMap(List<String> tf, List<String> rdd, List<HeatCell> cells) {
    /** @param gap null when every run here failed or missed a reference of 0 */
    record HeatCell(
            String method, int tf, int rdd, @Nullable Double gap, int instances, int missesAtZero) {}

    static HeatMap of(Group group) {
        Axis tf = Axis.of(group.instances, DueDateFactors::tf);
        Axis rdd = Axis.of(group.instances, DueDateFactors::rdd);
        Map<List<Integer>, List<InstanceFigures>> classes = group.instances.stream()
                .collect(Collectors.groupingBy(instance -> List.of(tf.indexOf(instance), rdd.indexOf(instance))));
        List<HeatCell> cells = new ArrayList<>();
        for (MethodFigures method : group.figures()) {
            classes.forEach((at, instances) -> {
                List<RunStatistics> tallies = instances.stream()
                        .map(instance -> instance.of(method.index))
                        .filter(tally -> tally.runs > 0)
                        .toList();
                OptionalDouble mean = tallies.stream()
                        .flatMapToDouble(tally -> tally.meanGap().stream())
                        .average();
                Double gap = mean.isPresent() ? Double.valueOf(NumberText.forChart(mean.getAsDouble())) : null;
                int misses =
                        tallies.stream().mapToInt(tally -> tally.missesAtZero).sum();
                if (!tallies.isEmpty()) {
                    cells.add(new HeatCell(method.method, at.get(0), at.get(1), gap, tallies.size(), misses));
                }
            });
        }
        return new HeatMap(tf.labels(), rdd.labels(), cells);
    }

    /** Classes are named by their centre, in tenths. They are a tenth wide, or two tenths if that makes too many. */
    private record Axis(ToDoubleFunction<DueDateFactors> factor, boolean coarse, List<Integer> centres) {
        private static final int MOST_FINE_CLASSES = 7;
        private static final int LOWEST = -3;
        private static final int HIGHEST = 21;

        static Axis of(List<InstanceFigures> instances, ToDoubleFunction<DueDateFactors> factor) {
            Axis fine = of(instances, factor, false);
            return fine.centres.size() <= MOST_FINE_CLASSES ? fine : of(instances, factor, true);
        }

        private static Axis of(
                List<InstanceFigures> instances, ToDoubleFunction<DueDateFactors> factor, boolean coarse) {
            List<Integer> centres = instances.stream()
                    .map(instance -> centre(factor.applyAsDouble(instance.factors()), coarse))
                    .distinct()
                    .sorted()
                    .toList();
            return new Axis(factor, coarse, centres);
        }

        private static int centre(double value, boolean coarse) {
            double tenths = coarse ? 2 * Math.floor(5 * value) + 1 : Math.floor(10 * value + 0.5);
            return (int) Math.max(LOWEST, Math.min(HIGHEST, tenths));
        }

        int indexOf(InstanceFigures instance) {
            return centres.indexOf(centre(factor.applyAsDouble(instance.factors()), coarse));
        }

        List<String> labels() {
            return centres.stream()
                    .map(tenths -> (tenths == LOWEST ? "≤" : tenths == HIGHEST ? "≥" : "")
                            + String.format(Locale.ROOT, "%.1f", tenths / 10.0))
                    .toList();
        }
    }
}
