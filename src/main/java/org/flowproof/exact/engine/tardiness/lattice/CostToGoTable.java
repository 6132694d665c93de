package org.flowproof.exact.engine.tardiness.lattice;

import org.flowproof.exact.engine.shared.MemoryBudget;
import org.flowproof.exact.engine.shared.Workers;
import org.flowproof.exact.engine.tardiness.kernel.RowScale;

/**
 * For each set of a layer and each machine, a row that bounds the cost of the remaining jobs as that machine's time
 * grows. Cell c holds when the machine is busy until at least {@code start + c * step}. {@link CostToGoPass} fills it.
 */
public final class CostToGoTable {
    final RowScale rowScale;
    final int machines;

    /** By set, then machine: the time of a row's first cell. Before it the row says nothing. */
    final int[] starts;

    final short[] cells;

    CostToGoTable(RowScale rowScale, int sets, int machines, MemoryBudget memory, Workers workers) {
        this.rowScale = rowScale;
        this.machines = machines;
        int length = MemoryBudget.length((long) sets * machines * RowScale.CELLS);
        memory.take(bytes(sets, machines));
        starts = new int[sets * machines];
        cells = workers.allocate((long) length * Short.BYTES, () -> new short[length]);
    }

    public static long bytes(int sets, int machines) {
        return (long) sets * machines * (Integer.BYTES + RowScale.CELLS * Short.BYTES);
    }

    long bytes() {
        return bytes(starts.length / machines, machines);
    }

    /** The bound for machines that are busy until these times: each row holds, so the highest does. */
    long bound(int set, int[] times) {
        int highest = 0;
        for (int machine = 0, row = set * machines; machine < machines; machine++, row++) {
            highest = Math.max(highest, cell(row, times[machine]));
        }
        return (long) highest << rowScale.costShift;
    }

    /** The bound of the last machine's row. */
    long boundOfTheLast(int set, int time) {
        return (long) cell((set + 1) * machines - 1, time) << rowScale.costShift;
    }

    /** The last time of the cell that this one is in, if that row went on to both sides. */
    int lastOfCell(int set, int time) {
        return time + ((starts[(set + 1) * machines - 1] - time - 1) & ((1 << rowScale.timeShift) - 1));
    }

    private int cell(int row, int time) {
        int steps = (time - starts[row]) >> rowScale.timeShift;
        return cells[row * RowScale.CELLS + Math.max(0, Math.min(RowScale.CELLS - 1, steps))] & ~(steps >> 31);
    }
}
