package org.flowproof.exact.engine.makespan;

/** Another way to the proof, which may be quicker than the tree. */
public interface SecondSearch {
    SecondSearch NONE = (treeNeeds, round) -> {};

    /** It may search now. Both are estimated nanoseconds: of the rest of the tree, and of the round that comes next. */
    void consider(double treeNeeds, long round);

    default long nodes() {
        return 0;
    }
}
