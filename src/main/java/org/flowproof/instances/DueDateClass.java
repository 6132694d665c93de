package org.flowproof.instances;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/** A tardiness factor and a relative range of due dates to ask the {@link Generator} for. */
public record DueDateClass(double tf, double rdd) {
    /** The 21 classes of Agapeevich and Fazylov (2012), by TF and then RDD. */
    public static final List<DueDateClass> PAPER = paperClasses();

    /** RDD &lt; 2.3 - 2 TF, counted in tenths since doubles would let (0.7, 0.9) in. */
    private static List<DueDateClass> paperClasses() {
        List<DueDateClass> classes = new ArrayList<>();
        for (int tf = 1; tf <= 9; tf += 2) {
            for (int rdd = 1; rdd <= 9 && rdd < 23 - 2 * tf; rdd += 2) {
                classes.add(new DueDateClass(tf / 10.0, rdd / 10.0));
            }
        }
        return List.copyOf(classes);
    }

    /** Such as tf0.1_rdd0.3. */
    public String label() {
        return "tf" + plain(tf) + "_rdd" + plain(rdd);
    }

    private static String plain(double value) {
        return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }
}
