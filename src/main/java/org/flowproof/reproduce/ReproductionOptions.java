package org.flowproof.reproduce;

import java.util.List;
import java.util.OptionalInt;
import org.flowproof.shop.BadInputException;

/**
 * What a reproduction runs.
 *
 * @param full whether to use the paper's sample sizes rather than the quick ones
 * @param instances one sample size for every class, which overrides both
 * @param sizes the sizes to run, written like {@code 12x4}; all of them if empty
 * @param methods the methods to run; all of them if empty
 */
public record ReproductionOptions(
        boolean full, OptionalInt instances, List<String> sizes, List<String> methods, long seed, int threads) {
    /** A confidence interval needs two. */
    static final int FEWEST_INSTANCES = 2;

    private static final int MOST_INSTANCES = 1000;

    public ReproductionOptions {
        sizes = List.copyOf(sizes);
        methods = List.copyOf(methods);
        if (instances.isPresent()
                && (instances.getAsInt() < FEWEST_INSTANCES || instances.getAsInt() > MOST_INSTANCES)) {
            throw new BadInputException(
                    "a class needs 2 to " + MOST_INSTANCES + " instances, not " + instances.getAsInt());
        }
        if (threads < 1) {
            throw new BadInputException("the number of threads must be at least 1, not " + threads);
        }
        requireKnown("size", sizes, Design.SIZES.stream().map(Size::toString).toList());
        requireKnown("method", methods, PaperMethods.ALL);
    }

    private static void requireKnown(String kind, List<String> given, List<String> known) {
        for (String name : given) {
            if (!known.contains(name)) {
                throw new BadInputException(
                        "the experiments have no " + kind + " '" + name + "'; choose from " + String.join(", ", known));
            }
        }
    }

    /** The command that gives the same instances and node counts. */
    String command() {
        return "flowproof reproduce"
                + (full ? " --full" : "")
                + (instances.isPresent() ? " --instances " + instances.getAsInt() : "")
                + (sizes.isEmpty() ? "" : " --sizes " + String.join(",", sizes))
                + (methods.isEmpty() ? "" : " --methods " + String.join(",", methods))
                + " --seed " + seed;
    }
}
