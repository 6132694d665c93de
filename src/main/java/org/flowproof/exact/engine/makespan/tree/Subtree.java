package org.flowproof.exact.engine.makespan.tree;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * Schedules that are still to be searched.
 *
 * @param path the moves to a node
 * @param choices those of its children that are meant, all at one end; if there are none, the whole node is meant
 */
@SuppressWarnings("ArrayRecordComponent")
public record Subtree(int[] path, int[] choices) {
    public static Subtree at(int[] path) {
        return new Subtree(path, new int[0]);
    }

    Subtree choices(int from, int to) {
        return new Subtree(path, Arrays.copyOfRange(choices, from, to));
    }

    /** The whole node that a move leads to. */
    Subtree child(int move) {
        int[] longer = Arrays.copyOf(path, path.length + 1);
        longer[path.length] = move;
        return at(longer);
    }

    /** For a checkpoint: a bound, the length of the path, the path and the choices. */
    public long[] encode(long bound) {
        return LongStream.concat(
                        LongStream.of(bound, path.length),
                        IntStream.concat(IntStream.of(path), IntStream.of(choices))
                                .asLongStream())
                .toArray();
    }

    public static Subtree decode(long[] numbers) {
        int[] moves = Arrays.stream(numbers).skip(2).mapToInt(Math::toIntExact).toArray();
        int length = Math.toIntExact(numbers[1]);
        return new Subtree(Arrays.copyOf(moves, length), Arrays.copyOfRange(moves, length, moves.length));
    }
}
