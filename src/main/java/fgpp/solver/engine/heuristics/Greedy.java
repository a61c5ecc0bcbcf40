package fgpp.solver.engine.heuristics;

import fgpp.solver.engine.model.Model;
import fgpp.solver.engine.model.Trackers;
import fgpp.solver.engine.work.Memory;
import fgpp.solver.engine.work.Meter;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** Builds a set by always adding the node of largest gain. A build costs its members' rows, not the model's size. */
final class Greedy {
    /** A build's sight: it takes the best node. A larger number is the length of the {@link Paths} that it looks along. */
    static final int BEST = 1;

    /** A build's sight: it prefers any node that has an edge to the set to all others. */
    static final int NEAR = 0;

    private static final long INVITATION = 1L << 62;
    private static final long PREFERENCE = 1L << 60;
    private static final long TOUCH = 1L << 59;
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

    /** For the next build: 1 for a node to take before the others, and -1 for one to take last. */
    private final byte[] preference;

    private final IntArrayList preferred = new IntArrayList();

    /** The nodes to add next, from the last. */
    private final IntArrayList path = new IntArrayList();

    private final Memory memory;
    private @Nullable Paths paths;
    /** What each node's gain is lowered by in choosing; empty for nothing. */
    private long[] prices = {};

    private int count;
    private boolean stayNear;

    /** The keys changed since the last pick. Beyond a share of all, the heap is left alone and ordered anew for the next. */
    private long changes;

    Greedy(Model model, int k, long[] tieBreaks, Trackers trackers, Memory memory, Meter meter) {
        this.model = model;
        this.trackers = trackers;
        this.memory = memory;
        memory.reserve(model.size());
        preference = new byte[model.size()];
        members = memory.ints(k);
        values = memory.longs(k + 1);
        gain = memory.longs(model.size());
        Arrays.setAll(gain, model::nodeTerm);
        prospects = prospects(model, memory, meter);
        contacts = memory.ints(model.size());
        taken = memory.booleans(model.size());
        long[] keys = memory.longs(model.size());
        Arrays.setAll(keys, this::key);
        heap = new NodeHeap(keys, tieBreaks, memory, meter);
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

    /** Makes all further builds choose under new prices, which suit the present set. */
    void reprice(Prices source, SplittableRandom random, Meter meter) {
        double gains =
                Arrays.stream(members).mapToDouble(node -> Math.abs(gain[node])).sum();
        prices = source.draw(members, gains, random, meter);
        changes = model.size();
    }

    /** Makes the next build take these nodes first if the sign is 1, and last if it is -1. */
    void prefer(int[] nodes, int sign, Meter meter) {
        for (int node : nodes) {
            preference[node] = (byte) sign;
            preferred.add(node);
            update(node);
            meter.charge(20);
        }
    }

    /**
     * Replaces the set by {@code start} and the best nodes to fill it up with.
     *
     * @param sight {@link #BEST}, {@link #NEAR}, or a path's length; a constraint that guides the choice comes first
     */
    void build(int[] start, int sight, Meter meter) {

        while (count > 0) {
            int node = members[--count];
            taken[node] = false;
            trackers.remove(node);
            spread(node, -1, meter);
        }
        stayNear = sight == NEAR;
        while (count < members.length) {
            int node = count < start.length ? start[count] : next(sight, meter);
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
        while (!preferred.isEmpty()) {
            int node = preferred.popInt();
            preference[node] = 0;
            update(node);
            meter.charge(20);
        }
    }

    private int next(int sight, Meter meter) {
        if (path.isEmpty()) {
            int best = bestAdmitted(meter);
            if (sight <= BEST || taken[best] || preference[best] > 0 || !trackers.guides()) {
                return best;
            }
            if (paths == null) {
                paths = new Paths(model, trackers, gain, node -> !taken[node] && preference[node] >= 0, memory);
            }
            paths.find(members, count, best, Math.min(sight, members.length - count), path, meter);
        }
        if (!path.isEmpty() && trackers.admits(path.topInt())) {
            return path.popInt();
        }
        path.clear();
        return bestAdmitted(meter);
    }

    /** If the constraints admit no node, the set can't be allowed, and any node will do. */
    private int bestAdmitted(Meter meter) {
        refresh(meter);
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
        changes += model.degree(node) + 1;
        boolean stale = stale();
        update(node);
        for (int slot = model.start(node), end = model.end(node); slot < end; slot++) {
            int other = model.neighbour(slot);
            gain[other] += sign * model.pair(slot);
            contacts[other] += sign;
            if (!stale) {
                heap.set(other, key(other));
            }
        }
        if (!stale) {
            trackers.forEachAffected(node, updater);
        }
        meter.charge((stale ? 2L : 10L) * (model.degree(node) + 3));
    }

    private boolean stale() {
        return 2 * changes > model.size();
    }

    private void refresh(Meter meter) {
        if (stale()) {
            heap.setAll(this::key, meter);
        }
        changes = 0;
    }

    private void update(int node) {
        if (!stale()) {
            heap.set(node, key(node));
        }
    }

    /** Each bonus outweighs the smaller ones, and any gain that is not near the limit of the range. */
    private long key(int node) {
        if (taken[node]) {
            return TAKEN;
        }
        boolean guided = trackers.guides();
        boolean touching = guided ? trackers.invites(node) : stayNear && contacts[node] > 0;
        long bonus = preference[node] * PREFERENCE + (touching ? (guided ? INVITATION : TOUCH) : 0);
        return bonus + gain[node] - (prices.length == 0 ? 0 : prices[node]) + (touching ? prospects[node] : 0);
    }

    /**
     * The members and the best other nodes, {@code size} in all, ascending. Half of the others are, as far as it finds them,
     * nodes that the constraints let in for some member.
     */
    int[] surroundings(int size, Meter meter) {
        refresh(meter);
        int[] nodes = Arrays.copyOf(members, size);
        int passes = trackers.isEmpty() ? 0 : (int) Math.min(model.size() - size, 4L * size);
        for (int i = count; i < size; ) {
            int node = heap.top();
            heap.set(node, TAKEN);
            double violation = 2 * i > count + size && refused.size() < passes
                    ? trackers.violationAfter(members[count - 1 - (i + refused.size()) % count], node)
                    : 0;
            if (violation > 0 && violation < Double.POSITIVE_INFINITY) {
                refused.add(node);
            } else {
                nodes[i++] = node;
            }
            meter.charge(60);
        }
        refused.addElements(refused.size(), nodes, count, size - count);
        while (!refused.isEmpty()) {
            update(refused.popInt());
            meter.charge(10);
        }
        Arrays.sort(nodes);
        return nodes;
    }
}
