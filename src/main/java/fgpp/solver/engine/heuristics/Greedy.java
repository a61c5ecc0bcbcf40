package fgpp.solver.engine.heuristics;

import fgpp.solver.engine.model.Model;
import fgpp.solver.engine.model.Trackers;
import fgpp.solver.engine.work.Memory;
import fgpp.solver.engine.work.Meter;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.function.IntConsumer;

/** Builds a set by always adding the node of largest gain. A build costs its members' rows, not the model's size. */
final class Greedy {
    private static final long TOUCH_BONUS = 1L << 62;
    private static final long TAKEN = Long.MIN_VALUE;

    /** In the order of their adding. */
    final int[] members;
    /** At j, the value of the first j members. */
    final long[] values;

    private final Model model;
    private final long[] gain;
    private final long[] prospects;
    private final int[] contacts;
    private final boolean[] taken;
    private final NodeHeap heap;
    private final Trackers trackers;
    private final IntConsumer updater = this::update;

    /** The nodes that the constraints have turned away in this build. */
    private final IntArrayList refused = new IntArrayList();

    private int count;
    private boolean stayNear;

    Greedy(Model model, int k, long[] ties, Trackers trackers, Memory memory, Meter meter) {
        this.model = model;
        this.trackers = trackers;
        members = memory.ints(k);
        values = memory.longs(k + 1);
        gain = memory.longs(model.size());
        Arrays.setAll(gain, model::nodeTerm);
        prospects = prospects(model, memory, meter);
        contacts = memory.ints(model.size());
        taken = memory.booleans(model.size());
        long[] keys = memory.longs(model.size());
        Arrays.setAll(keys, this::key);
        heap = new NodeHeap(keys, ties, memory, meter);
    }

    /**
     * For each node, what its costly neighbours would add if it alone were chosen. In a cut these are its leaves, which
     * make a hub worth adding although its own gain is poor.
     */
    private static long[] prospects(Model model, Memory memory, Meter meter) {
        long[] prospects = memory.longs(model.size());
        for (int node = 0; node < model.size(); node++) {
            long term = model.nodeTerm(node);
            for (int slot = model.start(node);
                    term < 0 && term + model.heaviestPair() > 0 && slot < model.end(node);
                    slot++) {
                prospects[model.neighbour(slot)] += Math.max(0, term + model.pair(slot));
                meter.charge(1);
            }
        }
        return prospects;
    }

    /**
     * Replaces the set by {@code start} and the best nodes to fill it up with.
     *
     * @param near whether to prefer any node that has an edge to the set to all others, unless a constraint guides the choice
     */
    void build(int[] start, boolean near, Meter meter) {
        while (count > 0) {
            int node = members[--count];
            taken[node] = false;
            trackers.remove(node);
            spread(node, -1, meter);
        }
        stayNear = near;
        while (count < members.length) {
            int node = count < start.length ? start[count] : bestAdmitted(meter);
            values[count + 1] = values[count] + gain[node];
            members[count++] = node;
            taken[node] = true;
            trackers.add(node);
            spread(node, 1, meter);
        }
        while (!refused.isEmpty()) {
            int node = refused.popInt();
            taken[node] = false;
            update(node);
        }
    }

    /** If the constraints admit no node, the set can't be allowed, and any node will do. */
    private int bestAdmitted(Meter meter) {
        while (!taken[heap.top()] && !trackers.admits(heap.top())) {
            int node = heap.top();
            refused.add(node);
            taken[node] = true;
            update(node);
            meter.charge(40);
        }
        return taken[heap.top()] ? refused.popInt() : heap.top();
    }

    /** For models with costly nodes: how good each node is as the start of a piece. Those with prospects come first. */
    long[] openings(Memory memory) {
        long[] openings = memory.longs(model.size());
        for (int node = 0; node < openings.length; node++) {
            long term = model.nodeTerm(node);
            openings[node] = prospects[node] > 0 ? term + 2 * prospects[node] : 2 * term - model.heaviestPair();
        }
        return openings;
    }

    long value() {
        return values[members.length];
    }

    private void spread(int node, int sign, Meter meter) {
        update(node);
        for (int slot = model.start(node), end = model.end(node); slot < end; slot++) {
            int other = model.neighbour(slot);
            gain[other] += sign * model.pair(slot);
            contacts[other] += sign;
            update(other);
        }
        trackers.forEachAffected(node, updater);
        meter.charge(10L * model.degree(node) + 30);
    }

    private void update(int node) {
        heap.set(node, key(node));
    }

    private long key(int node) {
        boolean touching = trackers.guides() ? trackers.invites(node) : stayNear && contacts[node] > 0;
        return taken[node] ? TAKEN : gain[node] + (touching ? TOUCH_BONUS + prospects[node] : 0);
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
