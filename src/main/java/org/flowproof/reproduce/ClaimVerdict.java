package org.flowproof.reproduce;

import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;

/** One claim of the paper, what we find, and the figures that say so. */
record ClaimVerdict(String claim, String finding, String evidence) {
    static final String AGREE = "We agree";
    static final String DISAGREE = "We disagree";
    static final String UNCLEAR = "Unclear";
    static final String NOT_TESTED = "Not tested";

    /** How many of its cases a claim needs. */
    enum Quorum {
        MOST,
        NINE_IN_TEN,
        ALL;

        int of(int cases) {
            return switch (this) {
                case MOST -> cases / 2 + 1;
                case NINE_IN_TEN -> (9 * cases + 9) / 10;
                case ALL -> cases;
            };
        }
    }

    /**
     * We agree when enough cases hold. We disagree only when too few would hold even if every case that its confidence
     * interval leaves open went the paper's way.
     *
     * @param unit what a case is, in the plural; unused for a single case
     */
    static ClaimVerdict of(String claim, List<Support> cases, Quorum quorum, String unit, Supplier<String> figures) {
        if (cases.isEmpty()) {
            return new ClaimVerdict(claim, NOT_TESTED, "This run left out the sizes or methods that it needs.");
        }
        int needed = quorum.of(cases.size());
        int holding = Collections.frequency(cases, Support.HOLDS);
        int open = Collections.frequency(cases, Support.POSSIBLE);
        String count = cases.size() == 1
                ? ""
                : "Holds in " + holding + " of " + cases.size() + " " + unit + " (" + needed + " needed"
                        + (open == 0 ? "" : ", " + open + " more within sampling error") + "). ";
        String finding = holding >= needed ? AGREE : holding + open >= needed ? UNCLEAR : DISAGREE;
        return new ClaimVerdict(claim, finding, (count + figures.get()).strip());
    }
}
