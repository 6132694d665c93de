package org.flowproof.exact.paper;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.flowproof.shop.DueDateFactors;

/** A class of the paper's tables. TF and RDD are in tenths, so the rule that admits a class is exact. */
record TableClass(int tfTenths, int rddTenths) implements Comparable<TableClass> {
    /** The paper's 21 classes, by TF and then by RDD. */
    static final List<TableClass> ALL = admitted();

    private static List<TableClass> admitted() {
        List<TableClass> classes = new ArrayList<>();
        for (int tf = 1; tf <= 9; tf += 2) {
            for (int rdd = 1; rdd <= 9 && rdd < 23 - 2 * tf; rdd += 2) {
                classes.add(new TableClass(tf, rdd));
            }
        }
        return List.copyOf(classes);
    }

    /** The one of the 21 at the least Euclidean distance. */
    static TableClass nearest(DueDateFactors factors) {
        return ALL.stream()
                .min(Comparator.comparingDouble(
                        candidate -> Math.hypot(candidate.tf() - factors.tf(), candidate.rdd() - factors.rdd())))
                .orElseThrow();
    }

    double tf() {
        return tfTenths / 10.0;
    }

    double rdd() {
        return rddTenths / 10.0;
    }

    @Override
    public int compareTo(TableClass other) {
        return tfTenths != other.tfTenths
                ? Integer.compare(tfTenths, other.tfTenths)
                : Integer.compare(rddTenths, other.rddTenths);
    }
}
