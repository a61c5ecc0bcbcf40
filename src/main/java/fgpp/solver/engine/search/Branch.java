package fgpp.solver.engine.search;

import org.jspecify.annotations.Nullable;

/** A decision with all those before it. Immutable, so any thread can take it over. */
final class Branch {
    final @Nullable Branch parent;
    final int depth;
    final int node;
    final boolean taken;
    /** No set worth finding below this branch is worth more. */
    final long bound;

    Branch(@Nullable Branch parent, int node, boolean taken, long bound) {
        this.parent = parent;
        this.depth = parent == null ? 0 : parent.depth + 1;
        this.node = node;
        this.taken = taken;
        this.bound = bound;
    }
}
