package org.flowproof.reproduce;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.flowproof.instances.SafeCsv;
import org.flowproof.reproduce.Sample.SampleRun;

/** The results as CSV, from every single run up to the verdicts. */
final class CsvFiles {
    private CsvFiles() {}

    static String runs(Results results) {
        StringBuilder csv = new StringBuilder("jobs,machines,tf,rdd,seed,method,optimum,nodes,cpu_seconds\n");
        forEachSample(results, (cell, method) -> {
            for (SampleRun run : results.runs(cell, method)) {
                csv.append(key(cell))
                        .append(SafeCsv.row(run.seed(), method, run.optimum(), run.nodes(), rounded(run.seconds())));
            }
        });
        return csv.toString();
    }

    static String means(Results results) {
        StringBuilder csv = new StringBuilder("jobs,machines,tf,rdd,method,instances,mean_nodes,mean_nodes_low,"
                + "mean_nodes_high,mean_cpu_seconds,paper_mean_nodes,paper_mean_seconds\n");
        forEachSample(results, (cell, method) -> {
            Estimate nodes = results.meanNodes(cell, method);
            double[] seconds = results.values(cell, method, SampleRun::seconds);
            Optional<PaperFigure> paper = PaperFigure.find(cell, method);
            csv.append(key(cell))
                    .append(SafeCsv.row(
                            method,
                            seconds.length,
                            Math.round(nodes.value()),
                            Math.round(nodes.low()),
                            Math.round(nodes.high()),
                            rounded(Arrays.stream(seconds).average().orElseThrow()),
                            paper.map(PaperFigure::nodes).orElse(null),
                            paper.map(PaperFigure::seconds).orElse(null)));
        });
        return csv.toString();
    }

    static String rule(Results results) {
        StringBuilder csv = new StringBuilder("jobs,machines,instances,right_instances,classes,right_classes,"
                + "time_over_always_right,time_over_always_forward,time_over_always_backward\n");
        for (RuleScore score : RuleScore.all(results)) {
            csv.append(SafeCsv.row(
                    score.size().jobs(),
                    score.size().machines(),
                    score.instances(),
                    score.rightInstances(),
                    score.classes().size(),
                    score.rightClasses(),
                    rounded(score.overBest().value()),
                    rounded(score.overForward().value()),
                    rounded(score.overBackward().value())));
        }
        return csv.toString();
    }

    static String verdicts(List<ClaimVerdict> verdicts) {
        StringBuilder csv = new StringBuilder("claim,verdict,evidence\n");
        verdicts.forEach(verdict -> csv.append(SafeCsv.row(verdict.claim(), verdict.finding(), verdict.evidence())));
        return csv.toString();
    }

    private static void forEachSample(Results results, BiConsumer<SizeClass, String> visitor) {
        for (Size size : Design.SIZES) {
            for (SizeClass cell : Design.cells(size)) {
                PaperMethods.ALL.stream()
                        .filter(method -> results.has(cell, method))
                        .forEach(method -> visitor.accept(cell, method));
            }
        }
    }

    private static String key(SizeClass cell) {
        return cell.size().jobs() + "," + cell.size().machines() + "," + cell.tf() + "," + cell.rdd() + ",";
    }

    private static BigDecimal rounded(double value) {
        return new BigDecimal(value, new MathContext(5));
    }
}
