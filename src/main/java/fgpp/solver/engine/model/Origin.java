package fgpp.solver.engine.model;

import org.jspecify.annotations.Nullable;

/**
 * What presolve knows of a root model beyond its terms. The root's restrictions share it, so it numbers nodes as the
 * root does.
 *
 * @param shift what was taken off the term of every pair, adjacent or not. A pair that has no edge in the graph has the
 *     pair term -shift
 * @param concaveDiagonal a diagonal d for which y'(Q + diag d)y is at most 0 whenever y sums to 0, where Q holds the
 *     pair terms; null if none is known
 * @param twinTest what two nodes must pass, beyond having equal terms, to be twins
 */
@SuppressWarnings("ArrayRecordComponent")
public record Origin(long shift, double @Nullable [] concaveDiagonal, TwinTest twinTest) {
    /** For a model with no shift, no known diagonal and no further test of twins. */
    public static final Origin PLAIN = new Origin(0, null, (a, b) -> true);

    /** A test on two nodes. */
    public interface TwinTest {
        boolean passes(int a, int b);
    }
}
