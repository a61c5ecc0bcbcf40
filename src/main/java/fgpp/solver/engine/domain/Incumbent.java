package fgpp.solver.engine.domain;

import fgpp.solver.engine.model.Model;
import org.jspecify.annotations.Nullable;

/** The best set of one size that any thread has found. */
public final class Incumbent {
    /** Below the value of every set, yet far from overflow. */
    public static final long NONE = -(1L << 61);

    private final Model root;
    private final int size;
    private final boolean connected;
    private volatile long value = NONE;
    private int @Nullable [] nodes;

    public Incumbent(Model root, int size, boolean connected) {
        this.root = root;
        this.size = size;
        this.connected = connected;
    }

    public int size() {
        return size;
    }

    /** Whether only connected sets count. */
    public boolean connected() {
        return connected;
    }

    public long value() {
        return value;
    }

    /** The set in the root model's nodes. Never write to it. */
    public synchronized int @Nullable [] nodes() {
        return nodes;
    }

    /** Keeps the first {@link #size} nodes of {@code set}, whose value is given, if they are allowed and better. */
    public void offer(Model model, int[] set, long setValue) {
        if (setValue <= value) {
            return;
        }
        int[] found = new int[size];
        for (int i = 0; i < size; i++) {
            found[i] = model.rootNode(set[i]);
        }
        assert root.value(found) == setValue : "a running sum equals its recount";
        if (connected && !root.connects(found)) {
            return;
        }
        synchronized (this) {
            if (setValue > value) {
                nodes = found;
                value = setValue;
            }
        }
    }
}
