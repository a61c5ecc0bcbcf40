package fgpp.solver.engine.model;

/** The {@link Decisions} of a search for a sum over pairs. A propagator may bound the objective only where it has these. */
public interface PairDecisions extends Decisions {
    Model model();

    /** A node's term plus its pair terms with the chosen set. */
    long gain(int node);

    /** Fills the picks with the first of these candidates that the constraints admit, offers that set, and undoes it. */
    void tryInOrder(int[] nodes, int length);
}
