package fgpp.solver.paper.cover;

import fgpp.solver.paper.run.PaperMeter;
import java.util.List;

/**
 * Decides whether a few nodes can hit every piece of a family, by branching on the nodes of a piece not yet hit. A node
 * that has been tried is barred from its later siblings. Unhit pieces that share no free node each need a node of their
 * own, so a branch ends when there are more of those than nodes left to take.
 */
final class HittingSets {
    enum Answer {
        YES,
        NO,
        GAVE_UP
    }

    private static final int ALL_HIT = -1;
    private static final int DEAD_END = -2;

    // A node's state. One barred at some depth holds BARRED plus that depth.
    private static final int TAKEN = -1;
    private static final int FREE = 0;
    private static final int AVOIDED = 1;
    private static final int BARRED = 2;

    private final PaperMeter meter;
    private final int[] states;
    /** For each node, the last scan in which a disjoint piece claimed it. */
    private final long[] claims;

    private long scans;
    private long stepsLeft;

    // One entry per depth: the piece branched on, and the place in it of the node taken.
    private final int[] branches;
    private final int[] places;

    HittingSets(int nodeCount, int k, PaperMeter meter) {
        this.meter = meter;
        states = meter.ints(nodeCount);
        claims = meter.longs(nodeCount);
        branches = meter.ints(k);
        places = meter.ints(k);
    }

    /** Whether {@code most} nodes, none of them {@code avoided}, hit all pieces. Gives up after {@code steps}. */
    Answer exists(List<Piece> pieces, int most, int[] avoided, long steps) {
        stepsLeft = steps;
        setStates(avoided, AVOIDED);
        int depth = 0;
        int branch;
        do {
            branch = scan(pieces, most - depth);
            if (branch == ALL_HIT) {
                break;
            }
            if (branch != DEAD_END) {
                branches[depth] = branch;
                places[depth++] = -1;
            }
            while (depth > 0 && !takeNext(pieces.get(branches[depth - 1]).nodes(), depth - 1)) {
                depth--;
            }
        } while (depth > 0 && stepsLeft > 0);
        for (int i = 0; i < depth; i++) {
            setStates(pieces.get(branches[i]).nodes(), FREE);
        }
        setStates(avoided, FREE);
        if (branch == ALL_HIT) {
            return Answer.YES;
        }
        return depth == 0 ? Answer.NO : Answer.GAVE_UP;
    }

    /** The unhit piece with the fewest free nodes, if there is one and {@code most} more nodes might do. */
    private int scan(List<Piece> pieces, int most) {
        scans++;
        int narrowest = ALL_HIT;
        int fewest = Integer.MAX_VALUE;
        int disjoint = 0;
        for (int i = 0; i < pieces.size(); i++) {
            int[] nodes = pieces.get(i).nodes();
            meter.tick(nodes.length);
            stepsLeft -= nodes.length;
            int free = freeUnlessHit(nodes);
            if (free == 0 || (free > 0 && claim(nodes) && ++disjoint > most)) {
                return DEAD_END;
            }
            if (free > 0 && free < fewest) {
                fewest = free;
                narrowest = i;
            }
        }
        return narrowest;
    }

    /** The number of free nodes, or -1 if one is taken. */
    private int freeUnlessHit(int[] nodes) {
        int free = 0;
        for (int node : nodes) {
            if (states[node] == TAKEN) {
                return -1;
            }
            free += states[node] == FREE ? 1 : 0;
        }
        return free;
    }

    /** Claims the free nodes, unless this scan has claimed one already. */
    private boolean claim(int[] nodes) {
        for (int node : nodes) {
            if (states[node] == FREE && claims[node] == scans) {
                return false;
            }
        }
        for (int node : nodes) {
            claims[node] = scans;
        }
        return true;
    }

    /** Bars the node taken at this depth and takes the next. If there is none, lifts this depth's bars. */
    private boolean takeNext(int[] nodes, int depth) {
        if (places[depth] >= 0) {
            states[nodes[places[depth]]] = BARRED + depth;
        }
        while (++places[depth] < nodes.length) {
            if (states[nodes[places[depth]]] == FREE) {
                states[nodes[places[depth]]] = TAKEN;
                return true;
            }
        }
        for (int node : nodes) {
            states[node] = states[node] == BARRED + depth ? FREE : states[node];
        }
        return false;
    }

    private void setStates(int[] nodes, int state) {
        meter.tick(nodes.length);
        for (int node : nodes) {
            states[node] = state;
        }
    }
}
