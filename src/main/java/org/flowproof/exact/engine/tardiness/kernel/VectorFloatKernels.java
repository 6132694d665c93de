package org.flowproof.exact.engine.tardiness.kernel;

import java.util.Optional;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorSpecies;

/** Eight lanes at once. It blends where it could take a maximum, whose care for NaN costs several instructions. */
public final class VectorFloatKernels implements FloatKernels {
    private static final VectorSpecies<Float> FLOATS = FloatVector.SPECIES_256;

    static Optional<FloatKernels> ifInHardware() {
        return FloatVector.SPECIES_PREFERRED.length() >= LANES
                ? Optional.of(new VectorFloatKernels())
                : Optional.empty();
    }

    @Override
    public void rankChildren(ChildTable table) {
        float[] front = table.front;
        FloatVector zero = FloatVector.zero(FLOATS);
        for (int lane = 0; lane < table.lanes; lane += LANES) {
            FloatVector end = FloatVector.fromArray(FLOATS, table.release, lane);
            FloatVector rank = FloatVector.fromArray(FLOATS, table.base, lane);
            for (int machine = 0; machine < front.length; machine++) {
                FloatVector free = FloatVector.broadcast(FLOATS, front[machine]);
                end = end.blend(free, end.lt(free))
                        .add(FloatVector.fromArray(FLOATS, table.times, machine * table.lanes + lane));
                rank = rank.add(end.mul(table.rates[machine]));
            }
            FloatVector late = end.sub(FloatVector.fromArray(FLOATS, table.due, lane));
            rank.add(late.blend(zero, late.lt(zero)).mul(FloatVector.fromArray(FLOATS, table.weight, lane)))
                    .intoArray(table.ranks, lane);
        }
    }

    /** Four jobs before share each load of the jobs after. */
    @Override
    public void pairCosts(float[] before, float[] after, float[] shares, int size, float[] pairs) {
        for (int a = 0; a < size; a += 4) {
            for (int b = 0; b < size; b += LANES) {
                FloatVector first = FloatVector.zero(FLOATS);
                FloatVector second = first;
                FloatVector third = first;
                FloatVector fourth = first;
                for (int machine = 1; machine < shares.length; machine++) {
                    int at = machine * size + a;
                    FloatVector times = FloatVector.fromArray(FLOATS, after, (machine - 1) * size + b);
                    FloatVector share = FloatVector.broadcast(FLOATS, shares[machine]);
                    first = first.add(times.sub(before[at]).abs().mul(share));
                    second = second.add(times.sub(before[at + 1]).abs().mul(share));
                    third = third.add(times.sub(before[at + 2]).abs().mul(share));
                    fourth = fourth.add(times.sub(before[at + 3]).abs().mul(share));
                }
                first.intoArray(pairs, a * size + b);
                second.intoArray(pairs, (a + 1) * size + b);
                third.intoArray(pairs, (a + 2) * size + b);
                fourth.intoArray(pairs, (a + 3) * size + b);
            }
        }
    }

    @Override
    public void softMinima(float[] values, float[] pairs, float sharpness, float[] least, float[] sums) {
        int size = values.length;
        FloatVector zero = FloatVector.zero(FLOATS);
        for (int b = 0; b < size; b += LANES) {
            FloatVector lowest = FloatVector.broadcast(FLOATS, Float.MAX_VALUE);
            for (int a = 0; a < size; a++) {
                FloatVector value =
                        FloatVector.fromArray(FLOATS, pairs, a * size + b).add(values[a]);
                lowest = lowest.blend(value, value.lt(lowest));
            }
            FloatVector sum = zero;
            for (int a = 0; a < size; a++) {
                FloatVector root = lowest.sub(FloatVector.fromArray(FLOATS, pairs, a * size + b)
                                .add(values[a]))
                        .mul(sharpness / 8)
                        .add(1);
                root = root.blend(zero, root.lt(zero));
                FloatVector square = root.mul(root);
                FloatVector fourth = square.mul(square);
                FloatVector weight = fourth.mul(fourth);
                weight.intoArray(pairs, a * size + b);
                sum = sum.add(weight);
            }
            lowest.intoArray(least, b);
            sum.intoArray(sums, b);
        }
    }
}
