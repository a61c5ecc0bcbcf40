package fgpp.solver.engine.bounds.sdp;

/**
 * Follows the rounds on one sign problem, and decides when to give up and branch. No proof depends on this.
 *
 * <p>A problem is <em>near</em> from the round in which its estimate first comes close to the aim. Until then, what a round
 * has <em>reached</em> is its estimate. From then on it is what a proof gave, or would probably give.
 */
final class Rounds {
    static final int MOST = 60;

    /** Rounds go on while this many more at the present speed would reach the aim. */
    private static final double PATIENCE = 1.6;

    private static final double NEAR_PATIENCE = 3;

    /** Beyond this many nodes, the patience grows with their number. */
    private static final double PATIENT_SIZE = 100;

    /** A near problem's estimate must also be about to fall by this share of its lead over the proofs. */
    private static final double LEAST_FALL = 0.5;

    /** While the estimate is below the aim, there is a round for each so many nodes: a branch gains little among many. */
    private static final int NODES_PER_ROUND = 35;

    private static final int LEAST_FIRST_ROUNDS = 6;
    private static final int LEAST_ROUNDS = 2;

    /** A proof that is this many times as far above a known set as the aim is will hardly get between the two. */
    private static final int HOPELESS = 4;

    private final double aim;
    private final double known;
    private final int size;
    private final boolean first;
    private final double[] estimates = new double[MOST + 1];
    private final double[] history = new double[MOST + 1];
    private int round;

    /** The first round whose history compares with the present one. Near rounds reach higher values than earlier ones. */
    private int since = 1;

    private boolean wasNear;

    /**
     * For a problem of {@code size} nodes.
     *
     * @param known the value of some choice of picks, or negative infinity
     * @param first whether the problem starts from random vectors
     */
    Rounds(double aim, double known, int size, boolean first) {
        this.aim = aim;
        this.known = known;
        this.size = size;
        this.first = first;
    }

    /** Notes a round that proved no bound below the aim. */
    boolean worthAnother(double estimate, double reached, boolean near, Pace pace) {
        round++;
        estimates[round] = estimate;
        history[round] = reached;
        since = near && !wasNear ? round : since;
        wasNear = near;
        if (near && round > since && !first && reached - known > HOPELESS * (aim - known)) {
            return false;
        }
        if (round < (first ? LEAST_FIRST_ROUNDS : LEAST_ROUNDS) || (estimate < aim && round * NODES_PER_ROUND < size)) {
            return true;
        }
        double patience = (near ? NEAR_PATIENCE : PATIENCE * pace.power(0.8)) * Math.max(1, size / PATIENT_SIZE);
        int span = Math.max(2, round / 3);
        if (near && span < round && fall(estimates, span) * patience < LEAST_FALL * (reached - estimate)) {
            return false;
        }
        int back = (round - since + 2) / 3;
        return back == 0 ? near : fall(history, back) * patience > reached - aim;
    }

    /** The mean fall of the values in each of the last rounds. */
    private double fall(double[] values, int rounds) {
        return (values[round - rounds] - values[round]) / rounds;
    }
}
