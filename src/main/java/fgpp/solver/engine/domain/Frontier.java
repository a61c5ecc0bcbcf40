package fgpp.solver.engine.domain;

import fgpp.solver.engine.model.Model;
import fgpp.solver.engine.model.Trackers;
import fgpp.solver.engine.work.Memory;
import fgpp.solver.engine.work.Meter;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/**
 * One node of a search in a large sparse model. Unlike a {@link Domain} it lists only the near candidates and
 * keeps all sums up to date, so a decision costs one row whatever the model's size. No pair term may be negative.
 */
public final class Frontier implements Audit.Region {
    private static final byte CANDIDATE = 0;
    private static final byte CHOSEN = 1;
    private static final byte DROPPED = 2;

    public final Model model;
    public final Cutoff cutoff;
    public final FixedSplit split;
    public final Meter meter;
    public final Trackers trackers;
    public final long[] pull;
    /** The sum of each node's pair terms with candidates. */
    public final long[] reach;
    /** Each node's term plus its shares, under the split, of its pair terms with candidates. */
    public final long[] load;

    public final int[] chosen;
    /** Every node that has an edge to the chosen set, whether or not it is still a candidate. */
    public final int[] touched;

    public int touchedCount;
    public int chosenCount;
    public long value;

    private final byte[] state;
    private final int[] contacts;
    /** The candidates as a circular doubly linked list in the split's order. Its sentinel is n, the model's size. */
    private final int[] next;

    private final int[] previous;
    private final int[] trail;
    private final IntArrayList marks = new IntArrayList();
    private int trailSize;
    /** No candidate comes after this index of {@link FixedSplit#outwards}. */
    private int rim;

    public Frontier(Model model, Cutoff cutoff, FixedSplit split, Memory memory, Meter meter) {
        this.model = model;
        this.cutoff = cutoff;
        this.split = split;
        this.meter = meter;
        trackers = cutoff.trackers(model, memory, meter);
        int n = model.size();
        pull = memory.longs(n);
        reach = memory.longs(n);
        Arrays.setAll(reach, model::reach);
        load = memory.longs(n);
        System.arraycopy(split.loads, 0, load, 0, n);
        chosen = memory.ints(cutoff.size());
        touched = memory.ints(n);
        memory.reserve(n);
        state = new byte[n];
        contacts = memory.ints(n);
        trail = memory.ints(n);
        next = memory.ints(n + 1);
        previous = memory.ints(n + 1);
        for (int i = 0, last = n; i <= n; i++) {
            int node = i < n ? split.order[i] : n;
            next[last] = node;
            previous[node] = last;
            last = node;
        }
        rim = n - 1;
        meter.charge(8L * n);
    }

    @Override
    public Model model() {
        return model;
    }

    @Override
    public Cutoff cutoff() {
        return cutoff;
    }

    /** The number of nodes that are chosen or dropped. */
    public int decided() {
        return trailSize;
    }

    @Override
    public boolean isCandidate(int node) {
        return state[node] == CANDIDATE;
    }

    @Override
    public boolean isChosen(int node) {
        return state[node] == CHOSEN;
    }

    public int picksLeft() {
        return chosen.length - chosenCount;
    }

    public boolean isFar(int node) {
        return state[node] == CANDIDATE && contacts[node] == 0;
    }

    /** The candidate furthest from the deepest core. There must be one. */
    public int outermost() {
        while (!isCandidate(split.outwards[rim])) {
            rim--;
        }
        return split.outwards[rim];
    }

    /**
     * The far candidate after this one in the split's order. Pass n, the model's size, to get the first. Returns n
     * after the last.
     */
    public int nextFar(int node) {
        int far = next[node];
        while (far < contacts.length && contacts[far] > 0) {
            far = next[far];
        }
        return far;
    }

    /** Offers the chosen set, which must be complete, to the incumbent. */
    public void offer() {
        cutoff.incumbent().offer(model, chosen, value, meter);
    }

    public void push() {
        marks.add(trailSize);
        marks.add(rim);
    }

    public void pop() {
        rim = marks.popInt();
        for (int mark = marks.popInt(); trailSize > mark; ) {
            int node = trail[--trailSize];
            if (state[node] == CHOSEN) {
                release(node);
            }
            state[node] = CANDIDATE;
            next[previous[node]] = node;
            previous[next[node]] = node;
            spread(node, 1);
        }
    }

    public void take(int node) {
        remove(node, CHOSEN);
        chosen[chosenCount++] = node;
        trackers.add(node);
        value += model.nodeTerm(node) + pull[node];
        for (int slot = model.start(node), end = model.end(node); slot < end; slot++) {
            int other = model.neighbour(slot);
            pull[other] += model.pair(slot);
            if (contacts[other]++ == 0) {
                touched[touchedCount++] = other;
            }
        }
    }

    private void release(int node) {
        for (int slot = model.start(node), end = model.end(node); slot < end; slot++) {
            int other = model.neighbour(slot);
            pull[other] -= model.pair(slot);
            touchedCount -= --contacts[other] == 0 ? 1 : 0;
        }
        chosenCount--;
        trackers.remove(node);
        value -= model.nodeTerm(node) + pull[node];
    }

    /**
     * Drops a candidate. While nothing is chosen, it also drops each node that has then lost too much reach, by the two
     * rules of {@code CoreReduction}.
     */
    public void drop(int node) {
        remove(node, DROPPED);
        if (chosenCount > 0) {
            return;
        }
        long minimum = cutoff.memberMinimum();
        long leastHalf = cutoff.value() - split.halfSums[chosen.length - 1];
        for (int at = trailSize - 1; at < trailSize; at++) {
            for (int slot = model.start(trail[at]), end = model.end(trail[at]); slot < end; slot++) {
                int other = model.neighbour(slot);
                long term = model.nodeTerm(other);
                if (isCandidate(other)
                        && (term + reach[other] < minimum || term + (reach[other] + 1 >> 1) < leastHalf)) {
                    remove(other, DROPPED);
                }
            }
        }
    }

    private void remove(int node, byte newState) {
        state[node] = newState;
        trail[trailSize++] = node;
        next[previous[node]] = next[node];
        previous[next[node]] = previous[node];
        spread(node, -1);
    }

    private void spread(int node, int sign) {
        for (int slot = model.start(node), end = model.end(node); slot < end; slot++) {
            int other = model.neighbour(slot);
            reach[other] += sign * model.pair(slot);
            load[other] += sign * split.neighbourShare(node, slot);
        }
        meter.charge(3L * model.degree(node) + 4);
    }
}
