package fgpp.solver.auto;

import fgpp.solver.auto.guess.Pieces;
import fgpp.solver.auto.kernel.Kernel;
import fgpp.solver.auto.kernel.Memory;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What all attempts of one call share. */
record Context(Set<Tactic> tactics, int threads, @Nullable Pieces pieces, Grounds grounds, Memory memory) {
    /** Each thread's copy of a search grows with the kernel, so large kernels get fewer threads. */
    private static final long MOST_EDGES_IN_ALL_THREADS = 12_000_000;
    /** A search keeps about this many times more for a node than for an edge. */
    private static final long EDGES_PER_NODE = 4;

    int threadsFor(Kernel kernel) {
        long footprint = 1 + EDGES_PER_NODE * kernel.size() + kernel.edgeCount();
        return (int) Math.max(1, Math.min(threads, MOST_EDGES_IN_ALL_THREADS / footprint));
    }

    boolean uses(Tactic tactic) {
        return tactics.contains(tactic);
    }
}
