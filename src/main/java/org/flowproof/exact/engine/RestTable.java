package org.flowproof.exact.engine;

/**
 * For each set of a layer and each machine, a row that bounds the cost of the remaining jobs as that machine's time
 * grows. Cell c holds when the machine is busy until at least {@code start + c * step}. {@link RestPass} fills it.
 */
final class RestTable {
    final Grid grid;
    final int machines;

    /** By set, then machine: the time of a row's first cell. Before it the row says nothing. */
    final int[] starts;

    final short[] cells;

    RestTable(Grid grid, int sets, int machines, MemoryBudget memory, Workers workers) {
        this.grid = grid;
        this.machines = machines;
        int length = MemoryBudget.length((long) sets * machines * Grid.CELLS);
        memory.take(bytes(sets, machines));
        starts = new int[sets * machines];
        cells = workers.allocate((long) length * Short.BYTES, () -> new short[length]);
    }

    static long bytes(int sets, int machines) {
        return (long) sets * machines * (Integer.BYTES + Grid.CELLS * Short.BYTES);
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
        return (long) highest << grid.costShift;
    }

    /** The mean of the rows, none counted below the given bound. It tells apart states that the highest row ties. */
    long mean(int set, int[] times, long least) {
        long sum = 0;
        for (int machine = 0, row = set * machines; machine < machines; machine++, row++) {
            sum += Math.max(grid.cell(least), cell(row, times[machine]));
        }
        return (sum / machines) << grid.costShift;
    }

    private int cell(int row, int time) {
        int steps = (time - starts[row]) >> grid.timeShift;
        return cells[row * Grid.CELLS + Math.max(0, Math.min(Grid.CELLS - 1, steps))] & ~(steps >> 31);
    }
}
