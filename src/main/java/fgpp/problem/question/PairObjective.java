package fgpp.problem.question;

/** Maximise or minimise {@code alpha1 * innerWeight + alpha2 * cutWeight + nodeWeightFactor * nodeWeight}. */
public record PairObjective(double alpha1, double alpha2, boolean maximise, double nodeWeightFactor)
        implements Objective {
    public static final PairObjective DENSEST_SUBGRAPH = new PairObjective(1, 0, true);
    public static final PairObjective SPARSEST_SUBGRAPH = new PairObjective(1, 0, false);
    public static final PairObjective MAX_CUT = new PairObjective(0, 1, true);
    public static final PairObjective MIN_CUT = new PairObjective(0, 1, false);
    public static final PairObjective MAX_VERTEX_COVER = new PairObjective(1, 1, true);
    public static final PairObjective MIN_VERTEX_COVER = new PairObjective(1, 1, false);

    /** An objective in which node weights count as they are. */
    public PairObjective(double alpha1, double alpha2, boolean maximise) {
        this(alpha1, alpha2, maximise, 1);
    }
}
