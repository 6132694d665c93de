package org.flowproof.exact.engine.tardiness.lattice;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.Supplier;
import org.flowproof.exact.engine.shared.FlatShop;
import org.flowproof.exact.engine.tardiness.bound.CoarseShop;
import org.flowproof.exact.engine.tardiness.kernel.EdgeStep;
import org.flowproof.exact.engine.tardiness.kernel.RowKernels;
import org.flowproof.exact.engine.tardiness.kernel.RowScale;
import org.flowproof.shop.Branchless;

/**
 * Bounds the cost of the remaining jobs for each set of a layer, from the bounds of the next layer.
 *
 * <p>Suppose machine k is busy until t, and job i runs next. Then i leaves each machine l from k on no earlier than t
 * plus its times from k to l, and no earlier than if all machines were at their floors. That bounds i's cost, and lets
 * every row l of the next set be read, so the highest of them holds. Some job does run next, so the least over the
 * edges holds for the set. Following the delay from machine to machine is what charges for idle time still to come.
 */
public final class CostToGoPass {
    /** A thread's source of what is known about the jobs done. */
    public interface Floors {
        /** Writes the set's floor and returns its least cost. */
        long read(int set, int[] floor);

        /** A bound on a whole schedule, for the set that was read last, once its rows are in the table. */
        default long total(CostToGoTable table, int set, int[] floor, long spent, long toGo) {
            return spent + toGo;
        }
    }

    private final SearchContext context;
    private final CoarseShop shop;
    private final int machines;
    private final RowScale rowScale;

    public CostToGoPass(SearchContext context, RowScale rowScale) {
        this.context = context;
        this.rowScale = rowScale;
        shop = context.shop;
        machines = shop.machines;
    }

    /** Roughly the nanoseconds for an edge. */
    public static long edgeWork(int machines) {
        return 20 + machines * (8L + machines / 2);
    }

    /** The layer of the full set, after which nothing costs anything. Rows will line up with the given floor. */
    public Layer lastLayer(int[] floor) {
        Layer layer = new Layer(1, 0, context.memory);
        CostToGoTable table = new CostToGoTable(rowScale, 1, machines, context.memory, context.workers);
        for (int machine = 0; machine < machines; machine++) {
            int stepsToHorizon = ((shop.horizon - floor[machine]) >> rowScale.timeShift) + 1;
            table.starts[machine] = floor[machine] + (stepsToHorizon << rowScale.timeShift);
        }
        layer.table = table;
        return layer;
    }

    /** Fills a layer's bounds, cuts what cannot stay below the limit, and writes each set's bound on a whole schedule. */
    public void run(Layer layer, Layer next, Supplier<Floors> floors, long limit, long[] totals) {
        CostToGoTable table = new CostToGoTable(rowScale, layer.size, machines, context.memory, context.workers);
        long work = edgeWork(machines) * (1 + layer.edges() / Math.max(1, layer.size));
        context.workers.forEach(layer.size, work, (from, to) -> {
            Filler filler =
                    new Filler(layer, table, next, context.tuning.kernels().choose((to - from) * work));
            Floors known = floors.get();
            for (int set = from; set < to; set++) {
                long spent = known.read(set, filler.floor);
                layer.costToGo[set] = filler.fill(set, limit - spent);
                totals[set] = known.total(table, set, filler.floor, spent, layer.costToGo[set]);
            }
        });
        layer.table = table;
        context.nodes += layer.size;
    }

    private final class Filler {
        private final Layer layer;
        private final CostToGoTable table;
        private final Layer next;
        private final CostToGoTable nextTable;
        private final RowKernels kernels;
        private final EdgeStep step = new EdgeStep(machines, rowScale.timeShift, rowScale.ramps);
        private final int[] floor = new int[machines];
        private final int[] ends = new int[machines];
        private final short[] jobAtFloor = new short[shop.jobs];
        private final short[] costToGoAtFloor = new short[shop.jobs];

        Filler(Layer layer, CostToGoTable table, Layer next, RowKernels kernels) {
            this.layer = layer;
            this.table = table;
            this.next = next;
            this.kernels = kernels;
            nextTable = Objects.requireNonNull(next.table);
        }

        long fill(int set, long slack) {
            long least = FlatShop.DEAD;
            int first = layer.firstEdge[set];
            int count = layer.firstEdge[set + 1] - first;
            for (int i = 0; i < count; i++) {
                int target = layer.target[first + i];
                int job = layer.job[first + i];
                long cost = shop.append(job, floor, 0, ends);
                long costToGo = Branchless.max(next.costToGo[target], nextTable.bound(target, ends));
                if (cost + costToGo >= slack) {
                    layer.target[first + i] = Layer.CUT;
                    continue;
                }
                jobAtFloor[i] = rowScale.cell(cost);
                costToGoAtFloor[i] = rowScale.cell(costToGo);
                if (cost + costToGo <= least) {
                    startRows(set, job, target, cost + costToGo == least);
                    least = cost + costToGo;
                }
            }
            if (least == FlatShop.DEAD) {
                return least;
            }
            Arrays.fill(
                    table.cells,
                    set * machines * RowScale.CELLS,
                    (set + 1) * machines * RowScale.CELLS,
                    RowScale.CEILING);
            for (int i = 0; i < count; i++) {
                if (layer.target[first + i] != Layer.CUT) {
                    step.jobAtFloor = jobAtFloor[i];
                    step.costToGoAtFloor = costToGoAtFloor[i];
                    lowerRows(set, layer.job[first + i], layer.target[first + i]);
                }
            }
            return least;
        }

        /**
         * Starts each row where a delay first matters to the cheapest edge, so that no cell is spent on a machine's
         * slack. Any start is valid. It is lined up with the next set's, so a delay that stays on one machine loses
         * nothing to rounding.
         */
        private void startRows(int set, int job, int target, boolean tied) {
            int within = (1 << rowScale.timeShift) - 1;
            int harmless = shop.due[job];
            for (int machine = machines - 1; machine >= 0; machine--) {
                int time = shop.time[job * machines + machine];
                int nextStart = nextTable.starts[target * machines + machine];
                harmless = Math.max(ends[machine], Math.min(harmless, nextStart)) - time;
                int start = harmless - ((harmless + time - nextStart) & within);
                int row = set * machines + machine;
                table.starts[row] = tied ? Math.max(table.starts[row], start) : start;
            }
        }

        private void lowerRows(int set, int job, int target) {
            int whole = shop.through[(job + 1) * machines - 1];
            int before = 0;
            for (int machine = 0; machine < machines; machine++) {
                int enter = table.starts[set * machines + machine] - before;
                before = shop.through[job * machines + machine];
                step.enter[machine] = enter;
                step.leave[machine] = before - nextTable.starts[target * machines + machine];
                step.rampAt[machine] = rowScale.rampAt(job, enter + whole);
            }
            int rows = machines * RowScale.CELLS;
            kernels.lowerRows(step, table.cells, set * rows, nextTable.cells, target * rows);
        }
    }
}
