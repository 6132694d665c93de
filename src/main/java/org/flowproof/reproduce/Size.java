package org.flowproof.reproduce;

/** How many jobs and machines an instance has. */
record Size(int jobs, int machines) {
    /** The size of Tables 1 to 3, at which every method runs on every class. */
    static final Size MAIN = new Size(12, 4);

    /** A smaller size with the m/n of {@link #MAIN}. */
    static final Size MAIN_SCALED_DOWN = new Size(9, 3);

    double ratio() {
        return (double) machines / jobs;
    }

    @Override
    public String toString() {
        return jobs + "x" + machines;
    }
}
