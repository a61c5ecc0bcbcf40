package fgpp.solver.engine.model;

/** A search node as a {@link Propagator} sees it: the chosen nodes, and the candidates for the remaining picks. */
public interface Decisions {
    /** The number of nodes in the ground set. */
    int size();

    /** The number of candidates. */
    int count();

    int candidate(int index);

    boolean isCandidate(int node);

    int chosenCount();

    int chosen(int index);

    boolean isChosen(int node);

    int picksLeft();

    /** The value of the chosen set. */
    long value();

    /** The least value worth finding. */
    long cutoffValue();

    /** Chooses a candidate. There must be a pick left. */
    void take(int node);

    /** Removes a candidate. The last candidate takes its place, so loops that drop run from the end. */
    void drop(int node);

    /** Records a bound on the sets here that reach the cutoff, and tells whether it leaves room for one. */
    boolean limit(long bound);

    /** The least bound that {@link #limit} has recorded here. */
    long bound();

    /** Names the candidate that the search should branch on. */
    void suggest(int node);

    /** Room for one load for each node, which the next bound overwrites. */
    long[] loads();

    /**
     * Applies a bound of the form "any allowed picks add at most {@code constant} plus their {@link #loads}", and tells
     * whether it leaves room for the cutoff. There must be at least as many candidates as picks.
     */
    boolean limitByLoads(long constant);
}
