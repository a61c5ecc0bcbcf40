package fgpp.arguments;

/** The stated limits on single values. Those on lists are in {@link CountLimit}, and on a projection in {@code SizeLimit}. */
public final class Limits {
    public static final int TOP_N = 1_000_000;

    /**
     * The largest absolute value of a weight or an alpha. Keeps the objective of a billion edges far from a float's
     * overflow.
     */
    public static final double LARGEST_FACTOR = 1e100;

    /**
     * The smallest absolute value, other than 0, of an alpha and of a graph's heaviest weight. Keeps the objective far
     * from underflow.
     */
    public static final double SMALLEST_FACTOR = 1e-100;

    /** The longest label or property name that every supported Neo4j stores. */
    public static final int NAME_LENGTH = 16_383;

    /** The pairs for {@code sharedLabels}. A neighbour that d nodes share makes d(d - 1)/2, whatever {@code minShared} is. */
    public static final long SHARED_PAIRS = 1_000_000_000;

    private Limits() {}
}
