package org.flowproof.study;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.flowproof.shop.Instance;
import org.flowproof.shop.RandomInstances;
import org.flowproof.study.method.OwnMethods;
import org.flowproof.study.model.InstanceResult;
import org.flowproof.study.model.Run;
import org.flowproof.study.model.RunLimit;
import org.flowproof.study.model.WorkerOptions;

/** Small, repeatable studies for tests, and ways to compare their folders. */
public final class Plans {
    public static final WorkerOptions QUICK =
            WorkerOptions.defaults().withoutCache().withWarmUp(Duration.ZERO);
    public static final Instance A = RandomInstances.typical(1, 7, 3, 0.6, 0.5).withName("a");
    public static final Instance B = RandomInstances.typical(2, 7, 2, 0.4, 0.7).withName("b");

    private Plans() {}

    public static StudyPlan of(String methods, int seeds, Instance... instances) {
        return StudyPlan.of(List.of(instances))
                .withMethods(Arrays.stream(methods.split(","))
                        .map(OwnMethods::builtIn)
                        .toList())
                .withSeeds(1, seeds)
                .withBudget(RunLimit.ofMoves(200));
    }

    public static Heard run(Path folder, StudyPlan plan) {
        return run(folder, plan, QUICK);
    }

    public static Heard run(Path folder, StudyPlan plan, WorkerOptions options) {
        Heard heard = new Heard();
        if (!StudyRunner.open(folder, plan, heard).run(options)) {
            throw new AssertionError("the comparison did not finish");
        }
        return heard;
    }

    /** Every result, without what depends on the clock. */
    public static List<String> results(Path folder) {
        List<String> lines = new ArrayList<>();
        for (InstanceResult result : Study.open(folder).results()) {
            lines.add(result.instance() + " " + result.reference().status() + " "
                    + result.reference().value());
            for (Run run : result.runs()) {
                lines.add(run.method() + " " + run.seed() + " " + run.schedule()
                        + run.ending().label() + run.moves());
            }
        }
        return lines;
    }

    public static List<Path> files(Path folder) {
        try (Stream<Path> tree = Files.walk(folder)) {
            return tree.filter(Files::isRegularFile).sorted().toList();
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        }
    }

    public static Map<Path, String> snapshot(Path folder) throws IOException {
        Map<Path, String> contents = new TreeMap<>();
        for (Path file : files(folder)) {
            contents.put(file, Arrays.toString(Files.readAllBytes(file)));
        }
        return contents;
    }
}
