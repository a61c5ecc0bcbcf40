package fgpp.problem;

/**
 * One search, as an algorithm sees it: choose k nodes under the constraints so that their score is largest.
 *
 * @param k at least the number of included nodes and at most the number that are not excluded
 * @param target stop at the first set with this score or more; {@link #OPTIMISE} asks for the best set
 */
public record Task(Units units, int k, long target, Constraints constraints) {
    public static final long OPTIMISE = Long.MAX_VALUE;

    public Graph graph() {
        return units.graph();
    }

    public boolean optimises() {
        return target == OPTIMISE;
    }
}
