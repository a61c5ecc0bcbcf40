package fgpp.solver.proof;

/**
 * A set with its true profit, to within about 1e-15 of its magnitude.
 *
 * @param magnitude the sum of the absolute values of its terms
 */
@SuppressWarnings("ArrayRecordComponent")
record Appraisal(int[] nodes, double profit, double magnitude) {
    /** What a proof allows for, as a share of the returned set's magnitude. */
    static final double PROMISE = 1e-12;

    /** The share that a search uses. The rest covers the errors of the appraisal itself. */
    static final double TOLERANCE = 0.95 * PROMISE;

    /**
     * The set's <em>ceiling</em>: its profit plus the tolerance. A proof counts another set as better only if it yields
     * more.
     */
    double ceiling() {
        return profit + TOLERANCE * magnitude;
    }
}
