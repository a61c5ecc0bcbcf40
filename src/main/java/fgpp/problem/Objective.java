package fgpp.problem;

/** Maximise or minimise {@code alpha1 * innerWeight + alpha2 * cutWeight + nodeWeightFactor * nodeWeight}. */
public record Objective(double alpha1, double alpha2, boolean maximise, double nodeWeightFactor) {
    public static final Objective DENSEST_SUBGRAPH = new Objective(1, 0, true);
    public static final Objective SPARSEST_SUBGRAPH = new Objective(1, 0, false);
    public static final Objective MAX_CUT = new Objective(0, 1, true);
    public static final Objective MIN_CUT = new Objective(0, 1, false);
    public static final Objective MAX_VERTEX_COVER = new Objective(1, 1, true);
    public static final Objective MIN_VERTEX_COVER = new Objective(1, 1, false);

    /** An objective in which node weights count as they are. */
    public Objective(double alpha1, double alpha2, boolean maximise) {
        this(alpha1, alpha2, maximise, 1);
    }

    /** The factor that turns this objective into one to maximise. */
    public int sign() {
        return maximise ? 1 : -1;
    }
}
