package org.flowproof.exact.engine.tardiness.bound;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.flowproof.exact.SolveOptions;
import org.flowproof.exact.engine.TunedEngine;
import org.flowproof.exact.engine.shared.FlatShop;
import org.flowproof.exact.engine.shared.JobSets;
import org.flowproof.exact.engine.shared.ProofTask;
import org.flowproof.exact.engine.shared.Workers;
import org.flowproof.exact.engine.tardiness.Rig;
import org.flowproof.exact.engine.tardiness.lattice.SearchContext;
import org.flowproof.exact.engine.tardiness.lattice.Tuning;
import org.flowproof.instances.Generator;
import org.flowproof.shop.BruteForce;
import org.flowproof.shop.Instance;
import org.flowproof.shop.PlainProblem;
import org.flowproof.shop.RandomInstances;
import org.flowproof.shop.Schedule;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each bound alone, against every prefix of every schedule. */
class PrefixBoundTest {
    @Test
    void aSubsetTableHoldsForAllJobsOrSome() {
        assertHolds(context -> {
            CoarseShop shop = context.shop;
            int[] jobs = IntStream.range(0, shop.jobs)
                    .map(rank -> shop.jobs - 1 - rank)
                    .toArray();
            int size = Math.max(1, shop.jobs - shop.horizon % 3);
            SubsetTable table = new SubsetTable(shop)
                    .grownTo(Arrays.copyOf(jobs, size / 2), context.workers)
                    .grownTo(Arrays.copyOf(jobs, size), context.workers);
            return new TableBound(shop, table, new LoadBound(shop, List.of()));
        });
    }

    @Test
    void loadsAndPricesHoldAtEveryStageOfTheirSearch() {
        assertHolds(context -> {
            List<MachinePrices> prices = new ArrayList<>();
            for (int machine = 0; machine < context.shop.machines; machine++) {
                MachineRelaxation relaxation = new MachineRelaxation(
                        context.shop, machine, context.incumbent.schedule().order());
                for (int step = 0; step <= (machine + context.shop.horizon) % 4 * 8; step++) {
                    relaxation.improve(context.incumbent.cost(), () -> {});
                }
                prices.add(relaxation.best());
            }
            return new LoadBound(context.shop, prices);
        });
    }

    @ParameterizedTest
    @ValueSource(ints = {6, 4096})
    void slotPricesWithTheExcessOfTheStartHoldForEverySetWhateverTheWidth(int width) {
        int[] raised = {0};
        assertHolds(context -> pricedSets(
                        context, 0, width, least -> raised[0] += least[least.length - 1] > least[1] ? 1 : 0)
                .over(new LoadBound(context.shop, List.of())));
        assertThat(raised[0]).isGreaterThan(20);
    }

    @ParameterizedTest
    @ValueSource(ints = {6, 40, 4096})
    void noOrderLeavesTheShopSoonerThanItsHasteAllows(int width) {
        int sharp = 0;
        for (int seed = 0; seed < Integer.getInteger("flowproof.seeds", 200); seed++) {
            Instance instance = RandomInstances.awkward(seed, 6);
            SearchContext context = Rig.context(instance, seed % 3 == 0 ? Rig.COARSE : Rig.PRICED);
            CoarseShop shop = context.shop;
            PricedSets bound = pricedSets(
                    context, (seed % 5) * (double) shop.exact.totalWeight * (double) shop.tick / 3, width, least -> {});
            PricedSets.SetReader reader = bound.new SetReader();
            boolean[] met = {false};
            BruteForce.forEachSchedule(instance, schedule -> {
                long before = 0;
                int left = 0;
                for (Rig.Prefix prefix : Rig.Prefix.allOf(schedule, shop).toList()) {
                    reader.open(prefix.set(), 0);
                    long without = bound.costBy(reader.valueWithout(prefix.last()), left);
                    left = prefix.ticks()[shop.machines - 1];
                    long whole = bound.costBy(reader.value(), left);
                    assertThat(without <= before && whole <= prefix.cost())
                            .as("%s: %s", instance, schedule)
                            .isTrue();
                    met[0] |= whole > prefix.cost() / 10 * 9;
                    before = prefix.cost();
                }
            });
            sharp += met[0] ? 1 : 0;
        }
        assertThat(sharp).isGreaterThan(40);
    }

    /** After a few turns of prices and searches, on three threads. Half of the searches have a ceiling that they may reach. */
    private static PricedSets pricedSets(
            SearchContext context, double hasteOfATick, int width, Consumer<long[]> onExcess) {
        CoarseShop shop = context.shop;
        SlotRelaxation slots =
                new SlotRelaxation(shop, context.incumbent.schedule().order());
        long haste = slots.toPrice(hasteOfATick);
        slots.steerAfresh(job -> 1, 1 + shop.horizon % 3, 10, context.workers);
        PricedSets bound = null;
        long[] least = {};
        long enough = shop.horizon % 2 == 0 ? Long.MAX_VALUE : new FixedPoint(shop).of(context.incumbent.cost() / 4);
        try (Workers three = new Workers(3, 1, () -> {})) {
            for (int turn = 0; turn <= shop.horizon % 4; turn++) {
                slots.steer(job -> job == shop.horizon % 7 ? 0.3 : 1, 8, context.workers);
                JobTotals totals = slots.leastTotals(1 + shop.horizon % 5 / 3, context.workers);
                StartExcess.Found excess = new StartExcess(shop, slots, totals, haste, three)
                        .search(
                                width,
                                Math.max(0, shop.jobs - shop.horizon % 3),
                                enough,
                                context.memory,
                                context.scheduler);
                bound = new PricedSets(shop, haste, totals.least, excess, slots.priceOfAllTime());
                least = excess.least();
            }
        }
        onExcess.accept(least);
        return bound;
    }

    @Test
    void pricesThatAllowForTheStartsCloseMuchOfWhatOthersLeave() {
        Instance instance = new Generator(18, 10, 0.7, 0.5, 0.05).generate(1001);
        long optimum =
                new TunedEngine().solve(instance, SolveOptions.defaults()).lowerBound();
        CoarseShop shop = new CoarseShop(new FlatShop(PlainProblem.of(instance)), 512);
        SlotRelaxation slots =
                new SlotRelaxation(shop, Schedule.asListed(instance).order());
        try (ProofTask task =
                Rig.task(instance, Tuning.DEFAULT, SolveOptions.defaults().withThreads(1))) {
            StartBound starts = new StartBound(shop, slots, task);
            slots.steerAfresh(job -> 1, 3, 60, task.workers);
            starts.raise(500);
            long first = starts.bound();
            for (int turn = 0; turn < 15; turn++) {
                slots.steer(job -> 1, 8, task.workers);
                starts.raise(500);
            }
            assertThat(starts.bound()).isBetween(first + (optimum - first) / 4, optimum);
        }
    }

    @Test
    void theStartBoundHoldsAtEveryWidthAndOftenPassesThePrices() {
        int passed = 0;
        for (int seed = 0; seed < 300; seed++) {
            Instance instance = RandomInstances.awkward(seed, 7);
            long optimum = BruteForce.optimum(instance);
            CoarseShop shop = new CoarseShop(new FlatShop(PlainProblem.of(instance)), seed % 2 == 0 ? 512 : 4);
            SlotRelaxation slots =
                    new SlotRelaxation(shop, Schedule.asListed(instance).order());
            try (ProofTask task =
                    Rig.task(instance, Tuning.DEFAULT, SolveOptions.defaults().withThreads(1 + seed % 3))) {
                slots.steer(job -> 1, 40, task.workers);
                StartBound starts = new StartBound(shop, slots, task);
                starts.raise(0);
                long priced = starts.bound();
                for (int width = 2; width < 5000; width *= 7) {
                    starts.raise(width);
                }
                passed += starts.bound() > priced ? 1 : 0;
                if (seed % 30 == 0) {
                    for (int turn = 0; turn < 10_000 && starts.canGoOn(); turn++) {
                        starts.improve(100 * slots.stepWork());
                    }
                    assertThat(starts.canGoOn()).as("%s", instance).isFalse();
                }
                assertThat(task.incumbent.bound())
                        .as("%s", instance)
                        .isEqualTo(starts.bound())
                        .isLessThanOrEqualTo(optimum);
            }
        }
        assertThat(passed).isGreaterThan(50);
    }

    /** With room for every start of two jobs, their least excess cannot depend on the words that hold them. */
    @Test
    void theExcessOfManyJobsIsThatOfEveryPair() {
        for (int seed = 0; seed < 5; seed++) {
            Instance instance = new Generator(120, 3, 0.7, 0.3, 0.2).generate(seed);
            CoarseShop shop = new CoarseShop(new FlatShop(PlainProblem.of(instance)), 128);
            FixedPoint scale = new FixedPoint(shop);
            SlotRelaxation slots =
                    new SlotRelaxation(shop, Schedule.asListed(instance).order());
            try (ProofTask task =
                    Rig.task(instance, Tuning.DEFAULT, SolveOptions.defaults().withThreads(2))) {
                Workers workers = task.workers;
                slots.steer(job -> 1, 30, workers);
                JobTotals totals = slots.leastTotals(workers);
                long least = Long.MAX_VALUE;
                for (int first = 0; first < shop.jobs; first++) {
                    for (int second = 0; second < shop.jobs; second++) {
                        int[] free = new int[shop.machines];
                        long excess = scale.of(shop.append(first, free, 0, free))
                                + scale.of(shop.append(second, free, 0, free))
                                - totals.least[first]
                                - totals.least[second];
                        for (int machine = 0; machine < free.length; machine++) {
                            excess += slots.priceUntil(machine, free[machine]);
                        }
                        least = first == second ? least : Math.min(least, excess);
                    }
                }
                long[] found = new StartExcess(shop, slots, totals, 0, workers)
                        .search(40_000, 2, Long.MAX_VALUE, task.memory, task.scheduler)
                        .least();
                assertThat(found[2]).as("%s", instance.name()).isEqualTo(least);
            }
        }
    }

    @Test
    void theQuickBoundHoldsAndIsExactForWeightedFlowTimeOnOneMachine() {
        for (int seed = 0; seed < 400; seed++) {
            Instance instance = RandomInstances.awkward(seed, 6);
            long optimum = BruteForce.optimum(instance);
            QuickBound bound = new QuickBound(new FlatShop(PlainProblem.of(instance)));
            for (int machine = 0; machine < instance.machineCount(); machine++) {
                assertThat(bound.onMachine(machine)).as("%s", instance).isLessThanOrEqualTo(optimum);
            }
        }
        Instance flowTime = Instance.of("flow", new long[][] {{4}, {1}, {6}}, new long[3], new long[] {1, 2, 9});
        assertThat(new QuickBound(new FlatShop(PlainProblem.of(flowTime))).onMachine(0))
                .isEqualTo(BruteForce.optimum(flowTime));
    }

    @Test
    void slotPricesHoldAtEveryStep() {
        int useful = 0;
        for (int seed = 0; seed < 120; seed++) {
            Instance instance = RandomInstances.awkward(seed, 6);
            long optimum = BruteForce.optimum(instance);
            SearchContext context = Rig.context(instance, seed % 3 == 0 ? Rig.COARSE : Rig.PRICED);
            SlotRelaxation slots = new SlotRelaxation(
                    context.shop, context.incumbent.schedule().order());
            long best = 0;
            for (int step = 0; step < 150; step++) {
                if (step % 10 == 9) {
                    if (step % 30 == 29) {
                        slots.sharpen();
                    }
                    slots.steer(job -> 1, 10, context.workers);
                    long everyWait = pricedBound(slots, 1, context);
                    assertThat(pricedBound(slots, 2 + step / 10, context))
                            .as("%s", instance)
                            .isLessThanOrEqualTo(everyWait);
                    best = Math.max(best, everyWait);
                }
            }
            assertThat(best).as("%s", instance).isLessThanOrEqualTo(optimum);
            useful += best > context.shop.exact.costAlone() ? 1 : 0;
        }
        assertThat(useful).isGreaterThan(50);
    }

    @Test
    void theOverdueWeightNeverAddsUpToMoreThanTheOptimum() {
        int useful = 0;
        for (int seed = 0; seed < 600; seed++) {
            Instance instance = RandomInstances.awkward(seed, 7);
            SearchContext context = Rig.context(instance, Rig.BARE);
            long bound = OverdueBound.of(context.shop.exact, context.workers);
            assertThat(bound).as("%s", instance).isLessThanOrEqualTo(BruteForce.optimum(instance));
            useful += bound > 0 ? 1 : 0;
        }
        assertThat(useful).isGreaterThan(150);
    }

    private static void assertHolds(Function<SearchContext, PrefixBound> maker) {
        int useful = 0;
        for (int seed = 0; seed < Integer.getInteger("flowproof.seeds", 250); seed++) {
            Instance instance = RandomInstances.awkward(seed, 6);
            SearchContext context = Rig.context(instance, seed % 3 == 0 ? Rig.COARSE : Rig.PRICED);
            PrefixBound.Reader reader = maker.apply(context).reader();
            BruteForce.forEachSchedule(
                    instance,
                    schedule -> assertThat(holds(reader, schedule, context.shop))
                            .as("%s: %s", instance, schedule)
                            .isTrue());
            reader.open(JobSets.all(instance.jobCount()), 0);
            useful += reader.cost() > BruteForce.optimum(instance) / 2 ? 1 : 0;
        }
        assertThat(useful).isGreaterThan(90);
    }

    private static boolean holds(PrefixBound.Reader reader, Schedule schedule, CoarseShop shop) {
        int[] floor = new int[shop.machines];
        Rig.Prefix before = new Rig.Prefix(new long[1], -1, 0, new int[shop.machines]);
        boolean holds = true;
        for (Rig.Prefix prefix : Rig.Prefix.allOf(schedule, shop).toList()) {
            reader.open(prefix.set(), 0);
            reader.floor(floor);
            holds &= reader.cost() <= prefix.cost() && isNowhereAbove(floor, prefix.ticks());
            reader.floorWithout(prefix.last(), floor);
            holds &= reader.costWithout(prefix.last(), Long.MAX_VALUE) <= before.cost()
                    && isNowhereAbove(floor, before.ticks());
            before = prefix;
        }
        return holds;
    }

    private static boolean isNowhereAbove(int[] floor, int[] ticks) {
        return IntStream.range(0, floor.length).allMatch(machine -> floor[machine] <= ticks[machine]);
    }

    private static long pricedBound(SlotRelaxation slots, int stride, SearchContext context) {
        long totals =
                Arrays.stream(slots.leastTotals(stride, context.workers).least).sum();
        return new FixedPoint(context.shop).toBound(totals - slots.priceOfAllTime());
    }
}
