package org.flowproof.timefold;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.entity.PlanningPinToIndex;
import ai.timefold.solver.core.api.domain.variable.PlanningListVariable;
import ai.timefold.solver.core.api.score.buildin.simplelong.SimpleLongScore;
import ai.timefold.solver.core.config.solver.EnvironmentMode;
import ai.timefold.solver.core.config.solver.SolverConfig;
import ai.timefold.solver.persistence.common.api.domain.solution.SolutionFileIO;
import java.io.File;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.flowproof.shop.Instance;
import org.flowproof.shop.Job;
import org.flowproof.shop.Objective;
import org.flowproof.shop.RandomInstances;
import org.flowproof.shop.Schedule;

/** Another project's planning solution, with a Proof in a plain field. Its classes are open to Jackson. */
public class Bakery extends BakeryVariables {
    public Proof proof = new Proof();
    /** Moves every due date. */
    public long delay;

    public String objective = Objective.WEIGHTED_TARDINESS.name();
    /** The score rewards this one order, of which the adapter says nothing. */
    public List<String> favourite = List.of();

    static Bakery of(Instance instance, int... start) {
        Bakery bakery = new Bakery();
        instance.jobs()
                .forEach(job -> bakery.loaves.add(
                        new Loaf(job.name(), Arrays.stream(job.times()).boxed().toList(), job.due(), job.weight())));
        Arrays.stream(start).mapToObj(bakery.loaves::get).forEach(bakery.oven.queue::add);
        return bakery;
    }

    static SolverConfig config(String phases) {
        return SolverConfig.createFromXmlReader(new StringReader("<solver>" + phases + "</solver>"))
                .withEnvironmentMode(EnvironmentMode.FULL_ASSERT)
                .withSolutionClass(Bakery.class)
                .withEntityClasses(Oven.class)
                .withEasyScoreCalculatorClass(PlainScoreCalculator.class);
    }

    Instance instance() {
        return instanceOf(loaves);
    }

    private Instance instanceOf(List<Loaf> some) {
        return new Instance(
                        "bakery",
                        some.stream()
                                .map(loaf -> new Job(
                                        loaf.name(),
                                        loaf.times().stream()
                                                .mapToLong(Long::longValue)
                                                .toArray(),
                                        loaf.due() + delay,
                                        loaf.weight(),
                                        0))
                                .toList())
                .withObjective(Objective.named(objective));
    }

    List<String> order() {
        return oven.queue.stream().map(Loaf::name).toList();
    }

    public record Loaf(String name, List<Long> times, long due, long weight) {}

    @PlanningEntity
    public static class Oven {
        @PlanningListVariable
        public List<Loaf> queue = new ArrayList<>();

        @PlanningPinToIndex
        public int started;
    }

    SimpleLongScore fines() {
        if (oven.queue.isEmpty()) {
            return SimpleLongScore.ZERO;
        }
        return SimpleLongScore.of(
                order().equals(favourite)
                        ? 1
                        : -Schedule.asListed(instanceOf(oven.queue)).cost());
    }

    /** Any file stands for the same problem. */
    public static class Recipes implements SolutionFileIO<Bakery> {
        public static final Instance SHOP = RandomInstances.typical(2, 6, 2, 0.7, 0.5);

        @Override
        public String getInputFileExtension() {
            return "txt";
        }

        @Override
        public Bakery read(File file) {
            return Bakery.of(SHOP);
        }

        @Override
        public void write(Bakery bakery, File file) {
            throw new UnsupportedOperationException("no test writes solutions");
        }
    }

    public static class Adapter implements FlowShopAdapter<Bakery, Loaf> {
        @Override
        public Instance instance(Bakery bakery) {
            return bakery.instance();
        }

        @Override
        public List<Loaf> jobs(Bakery bakery) {
            return bakery.loaves;
        }

        @Override
        public ListVariable<Loaf> sequence(Bakery bakery) {
            return new ListVariable<>(bakery.oven, "queue", bakery.oven.queue);
        }

        @Override
        public Proof proof(Bakery bakery) {
            return bakery.proof;
        }
    }
}
