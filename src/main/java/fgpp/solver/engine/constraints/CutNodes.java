package fgpp.solver.engine.constraints;

import fgpp.solver.engine.model.Adjacency;
import fgpp.solver.engine.work.Memory;
import fgpp.solver.engine.work.Meter;
import it.unimi.dsi.fastutil.ints.IntArrayList;

/**
 * Tells which swaps keep a set connected. One depth-first pass over the set and the anchors finds the pieces that each
 * member's removal leaves, and the entrant must have a link to every one of them. The pass numbers the nodes from 1, so
 * that each subtree is a range of numbers.
 */
final class CutNodes {
    private static final int OUTSIDE = 0;
    private static final int UNSEEN = -1;

    private final Connectivity constraint;
    private final Adjacency links;
    private final Meter meter;
    private final int[] numberOf;

    /** This and the next three are by number. */
    private final int[] nodeAt;

    /** The least number that a link from the subtree leads to. */
    private final int[] low;

    /** The number after the subtree; while the pass is within it, the next slot to look at. */
    private final int[] end;

    private final int[] parent;

    /** The numbers of the members and anchors that {@link #entrant} has links to. */
    private final IntArrayList touched = new IntArrayList();

    private int entrant;
    private int count;
    private boolean connected;

    CutNodes(Connectivity constraint, int setSize, Memory memory, Meter meter) {
        this.constraint = constraint;
        this.meter = meter;
        links = constraint.links;
        numberOf = memory.ints(links.size());
        int room = setSize + constraint.anchorCount() + 1;
        nodeAt = memory.ints(room);
        low = memory.ints(room);
        end = memory.ints(room);
        parent = memory.ints(room);
    }

    /** Makes the depth-first pass over a new set. There must be a member or an anchor. */
    void survey(IntArrayList members) {
        for (; count > 0; count--) {
            numberOf[nodeAt[count]] = OUTSIDE;
        }
        entrant = UNSEEN;
        mark(members, UNSEEN, OUTSIDE);
        for (int at = discover(members.isEmpty() ? constraint.size : members.getInt(0), 0); at > 0; ) {
            int child = nextChild(at);
            if (child >= 0) {
                at = discover(child, at);
            } else {
                end[at] = count + 1;
                low[parent[at]] = Math.min(low[parent[at]], low[at]);
                at = parent[at];
            }
        }
        connected = count == members.size() + constraint.anchorCount();
        if (!connected) {
            mark(members, OUTSIDE, UNSEEN);
        }
    }

    private void mark(IntArrayList members, int mark, int replaced) {
        for (int i = 0; i < members.size() + constraint.anchorCount(); i++) {
            int node = i < members.size() ? members.getInt(i) : constraint.size + i - members.size();
            numberOf[node] = numberOf[node] == replaced ? mark : numberOf[node];
        }
    }

    private int discover(int node, int from) {
        numberOf[node] = ++count;
        nodeAt[count] = node;
        low[count] = count;
        end[count] = links.start(node);
        parent[count] = from;
        meter.charge(links.degree(node) + 10);
        return count;
    }

    private int nextChild(int at) {
        for (int slot = end[at], last = links.end(nodeAt[at]); slot < last; slot++) {
            int number = numberOf[links.neighbour(slot)];
            if (number == UNSEEN) {
                end[at] = slot + 1;
                return links.neighbour(slot);
            }
            if (number != OUTSIDE) {
                low[at] = Math.min(low[at], number);
            }
        }
        return -1;
    }

    /** Whether the set is connected both before and after the swap. Calls for one entrant should follow each other. */
    boolean allowsSwap(int member, int outsider) {
        if (!connected) {
            return false;
        }
        if (outsider != entrant) {
            findLinks(outsider);
        }
        if (constraint.isBlank(member)) {
            return constraint.isBlank(outsider) || !touched.isEmpty();
        }
        int at = numberOf[member];
        if (constraint.isBlank(outsider)) {
            return !splits(at);
        }
        int linksToRest = touched.size() - linksInto(at, at + 1);
        for (int child = at + 1; child < end[at]; child = end[child]) {
            if (low[child] >= at) {
                int inPiece = linksInto(child, end[child]);
                if (inPiece == 0) {
                    return false;
                }
                linksToRest -= inPiece;
            }
        }
        // The root has no piece but those below it.
        return at == 1 || linksToRest > 0;
    }

    /** Whether the set falls apart without the node of this number. */
    private boolean splits(int at) {
        int pieces = at == 1 ? 0 : 1;
        for (int child = at + 1; child < end[at]; child = end[child]) {
            pieces += low[child] >= at ? 1 : 0;
        }
        return pieces > 1;
    }

    private void findLinks(int outsider) {
        entrant = outsider;
        touched.clear();
        for (int slot = links.start(outsider); slot < links.end(outsider); slot++) {
            if (numberOf[links.neighbour(slot)] != OUTSIDE) {
                touched.add(numberOf[links.neighbour(slot)]);
            }
        }
        meter.charge(links.degree(outsider));
    }

    private int linksInto(int from, int to) {
        int found = 0;
        for (int i = 0; i < touched.size(); i++) {
            found += touched.getInt(i) >= from && touched.getInt(i) < to ? 1 : 0;
        }
        meter.charge(touched.size() + 1);
        return found;
    }
}
