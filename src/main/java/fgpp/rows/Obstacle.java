package fgpp.rows;

import java.util.Optional;

/** One kind of condition, as a reason why there is no set. {@link Infeasibility} lists the kinds. */
interface Obstacle {
    /** The condition in a word or two, if the call has it. */
    Optional<String> inForce();

    /**
     * A sentence or two on why this condition alone allows no set of k nodes, and on what to change. Empty unless
     * arithmetic proves it. The pool has k nodes or more, and includes at most k.
     */
    Optional<String> reason(int k);
}
