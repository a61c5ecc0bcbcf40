package fgpp.solver.proof;

/**
 * A set with its true gain, to within about 1e-15 of its size.
 *
 * @param size the sum of the absolute values of its terms, which is not its number of nodes
 */
@SuppressWarnings("ArrayRecordComponent")
record Appraisal(int[] nodes, double gain, double size) {
    /** What a proof allows for, as a share of the returned set's size. */
    static final double PROMISE = 1e-12;

    /** The share that a search uses. The rest covers the errors of the appraisal itself. */
    static final double TOLERANCE = 0.95 * PROMISE;

    /**
     * The set's <em>ceiling</em>: its gain plus the tolerance. A proof counts another set as better only if it gains
     * more.
     */
    double ceiling() {
        return gain + TOLERANCE * size;
    }
}
