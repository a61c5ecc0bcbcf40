package fgpp.solver.auto;

import fgpp.solver.auto.guess.Pieces;
import fgpp.solver.auto.kernel.Kernel;
import fgpp.solver.auto.kernel.Memory;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What all attempts of one call share. */
record Setting(Set<Tactic> tactics, int threads, @Nullable Pieces pieces, Grounds grounds, Memory memory) {
    /** Each thread's copy of a search grows with the kernel, so huge kernels get fewer threads. */
    private static final long MOST_EDGES_IN_ALL_THREADS = 12_000_000;

    int threadsFor(Kernel kernel) {
        return (int)
                Math.max(1, Math.min(threads, MOST_EDGES_IN_ALL_THREADS / (1L + kernel.size() + kernel.edgeCount())));
    }

    boolean uses(Tactic tactic) {
        return tactics.contains(tactic);
    }
}
