package fgpp.problem.question;

import java.util.function.IntToDoubleFunction;

/** Hears what is quick to learn about a whole range of sizes. Nothing that it hears needs to be the best. */
public interface Outlook {
    /** A promising set of distinct nodes. It need not be allowed. */
    void offer(int[] nodes);

    /** For each size in the range, an objective that no allowed set of that size beats. */
    void limit(IntToDoubleFunction bounds);

    /** Whether it has heard enough. */
    boolean settled();
}
