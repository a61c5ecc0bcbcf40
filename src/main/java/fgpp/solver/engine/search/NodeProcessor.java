package fgpp.solver.engine.search;

import fgpp.solver.engine.presolve.Twins;

/** One explorer's state in a {@link Tree}: the sets that agree with the decisions made so far. */
public abstract class NodeProcessor {
    /** Stands for a node to branch on when no set worth finding is left. */
    public static final int CLOSED = -1;

    private static final int CONSISTENT = Integer.MAX_VALUE;

    private final Twins twins;
    private int depth;
    /** The depth of the first decision that contradicts an earlier conclusion. */
    private int contradiction = CONSISTENT;

    protected NodeProcessor(Twins twins) {
        this.twins = twins;
    }

    /**
     * Takes a node, or leaves it out along with its later twins.
     *
     * <p>When a stolen branch is replayed, this processor's bounds may have taken or dropped the node already. If they
     * did the opposite of the decision, the branch holds no set worth finding, and stays closed until the decision is
     * undone.
     */
    final void decide(int node, boolean taken) {
        push();
        depth++;
        boolean open = isCandidate(node);
        if (open ? taken && picksLeft() == 0 : taken != isChosen(node)) {
            contradiction = Math.min(contradiction, depth);
        } else if (!taken) {
            for (int twin = node; twin != Twins.NO_TWIN; twin = twins.next(twin)) {
                if (isCandidate(twin)) {
                    drop(twin);
                }
            }
        } else if (open) {
            take(node);
        }
    }

    /** Undoes the last decision, and all that was concluded since. */
    final void undo() {
        pop();
        contradiction = contradiction == depth ? CONSISTENT : contradiction;
        depth--;
    }

    /**
     * Like {@link #examine}, but returns the node's earliest twin that is a candidate: leaving it out drops all later
     * ones.
     */
    final int branchNode() {
        int node = contradiction == CONSISTENT ? examine() : CLOSED;
        while (node != CLOSED && twins.previous(node) != Twins.NO_TWIN && isCandidate(twins.previous(node))) {
            node = twins.previous(node);
        }
        return node;
    }

    /** Applies the bounds, offers any complete set to the incumbent, and returns a candidate or {@link #CLOSED}. */
    public abstract int examine();

    /** After {@link #examine} has returned a candidate: no set worth finding here is worth more. */
    public abstract long bound();

    protected abstract void push();

    protected abstract void pop();

    protected abstract boolean isCandidate(int node);

    protected abstract boolean isChosen(int node);

    protected abstract int picksLeft();

    protected abstract void take(int node);

    protected abstract void drop(int node);
}
