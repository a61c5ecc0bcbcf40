package fgpp.solver.auto.guess;

import fgpp.solver.auto.kernel.Kernel;
import fgpp.solver.auto.kernel.Memory;
import fgpp.solver.auto.kernel.Meter;
import fgpp.solver.auto.kernel.Rows;
import java.util.Arrays;

/** Builds a set by always adding the node of largest gain. A build costs its members' rows, not the kernel's size. */
final class Greedy {
    private static final long TOUCH_BONUS = 1L << 62;
    private static final long TAKEN = Long.MIN_VALUE;

    /** In the order of their adding. */
    final int[] members;
    /** At j, the value of the first j members. */
    final long[] values;

    private final Kernel kernel;
    private final long[] gain;
    private final long[] prospects;
    private final int[] contacts;
    private final boolean[] taken;
    private final NodeHeap heap;
    private int count;
    private boolean stayNear;

    Greedy(Kernel kernel, int k, long[] ties, Memory memory, Meter meter) {
        this.kernel = kernel;
        members = memory.ints(k);
        values = memory.longs(k + 1);
        gain = memory.longs(kernel.size());
        Arrays.setAll(gain, kernel::nodeTerm);
        prospects = prospects(kernel, memory, meter);
        contacts = memory.ints(kernel.size());
        taken = memory.booleans(kernel.size());
        long[] keys = memory.longs(kernel.size());
        System.arraycopy(gain, 0, keys, 0, keys.length);
        heap = new NodeHeap(keys, ties, memory, meter);
    }

    /**
     * For each node, what its costly neighbours would add if it alone were chosen. In a cut these are its leaves, which
     * make a hub worth adding although its own gain is poor.
     */
    private static long[] prospects(Kernel kernel, Memory memory, Meter meter) {
        long[] prospects = memory.longs(kernel.size());
        for (int node = 0; node < kernel.size(); node++) {
            long term = kernel.nodeTerm(node);
            for (int slot = kernel.start(node);
                    term < 0 && term + kernel.heaviestPair() > 0 && slot < kernel.end(node);
                    slot++) {
                prospects[kernel.neighbour(slot)] += Math.max(0, term + kernel.pair(slot));
                meter.charge(1);
            }
        }
        return prospects;
    }

    /**
     * Replaces the set by {@code start} and the best nodes to fill it up with.
     *
     * @param near whether to prefer any node that touches the set or an anchor to all others
     */
    void build(int[] start, boolean near, Meter meter) {
        while (count > 0) {
            int node = members[--count];
            taken[node] = false;
            spread(node, -1, meter);
        }
        if (near != stayNear) {
            stayNear = near;
            touchAnchors(near ? 1 : -1);
        }
        while (count < members.length) {
            int node = count < start.length ? start[count] : heap.top();
            values[count + 1] = values[count] + gain[node];
            members[count++] = node;
            taken[node] = true;
            spread(node, 1, meter);
        }
    }

    /** For kernels with costly nodes: how good each node is as the start of a piece. Those with prospects come first. */
    long[] openings(Memory memory) {
        long[] openings = memory.longs(kernel.size());
        for (int node = 0; node < openings.length; node++) {
            long term = kernel.nodeTerm(node);
            openings[node] = prospects[node] > 0 ? term + 2 * prospects[node] : 2 * term - kernel.heaviestPair();
        }
        return openings;
    }

    long value() {
        return values[members.length];
    }

    private void touchAnchors(int sign) {
        Rows links = kernel.links();
        for (int slot = links.start(kernel.size()); slot < links.slots(); slot++) {
            if (links.neighbour(slot) < kernel.size()) {
                contacts[links.neighbour(slot)] += sign;
                update(links.neighbour(slot));
            }
        }
    }

    private void spread(int node, int sign, Meter meter) {
        update(node);
        for (int slot = kernel.start(node), end = kernel.end(node); slot < end; slot++) {
            int other = kernel.neighbour(slot);
            gain[other] += sign * kernel.pair(slot);
            contacts[other] += sign;
            update(other);
        }
        meter.charge(10L * kernel.degree(node) + 30);
    }

    private void update(int node) {
        heap.set(
                node,
                taken[node]
                        ? TAKEN
                        : gain[node] + (stayNear && contacts[node] > 0 ? TOUCH_BONUS + prospects[node] : 0));
    }

    /** The members and the best other nodes, {@code size} in all, ascending. */
    int[] surroundings(int size, Meter meter) {
        int[] nodes = Arrays.copyOf(members, size);
        for (int i = count; i < size; i++) {
            nodes[i] = heap.top();
            heap.set(nodes[i], TAKEN);
            meter.charge(60);
        }
        for (int i = count; i < size; i++) {
            update(nodes[i]);
        }
        Arrays.sort(nodes);
        return nodes;
    }
}
