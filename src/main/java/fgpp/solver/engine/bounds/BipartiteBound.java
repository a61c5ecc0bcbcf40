package fgpp.solver.engine.bounds;

import fgpp.solver.engine.domain.Domain;
import fgpp.solver.engine.model.Model;
import fgpp.solver.engine.work.Memory;
import fgpp.solver.engine.work.Ranking;
import java.util.Arrays;
import java.util.List;

/**
 * For a model whose edges all join a left side to a right side, with no negative pair term.
 *
 * <p>Every split of the picks into a on the left and b on the right is bounded apart. Each right pick's gain is spread evenly
 * over the a left picks. A left pick then adds its own gain, and for each of the b right picks that part and their pair term. So
 * its load is its gain plus the b largest such sums, and the a largest loads bound the split. The same holds with the sides
 * exchanged. A candidate is dropped if no split has room for it.
 *
 * <p>The search branches on the left, which is the smaller side: once that is decided, the bound is exact. Each split that a
 * rough count leaves open costs a pass over the edges between candidates.
 */
final class BipartiteBound implements Bound {
    /** The bound runs again once one left candidate in this many has gone. */
    private static final int WAITING = 8;

    /** It repeats at once if it has dropped one candidate in this many. */
    private static final int REPEATING = 4;

    /** Large enough that the rounding of prices does not matter. */
    private static final long UNIT = 1 << 20;

    private final Domain domain;
    private final boolean[] onLeft;
    private final Side left;
    private final Side right;

    /** The edges between candidates, in rows by node. */
    private final int[] starts;

    private final int[] ends;
    private int[] neighbours = new int[0];
    private long[] pairs = new long[0];

    /** By node, within one split: whether it may be picked, and the part of its gain that each partner carries. */
    private final boolean[] alive;

    private final long[] parts;
    private final long[] loads;
    private final long[] values;
    private final long[] stamps;
    private long stamp;

    /** By the number of chosen nodes: their value and the left candidates when the bound last ran. */
    private final long[] boundedValue;

    private final int[] boundedLeft;

    /** By node: the best lead over the cutoff that a split has with it; negative if none has room. */
    private final long[] leads;

    /** One side's candidates. The first {@code living} are alive in the present split. */
    private static final class Side {
        final int[] nodes;

        /** At j, the sum of the j largest gains. */
        final long[] gainSums;

        int count;
        int living;

        Side(int size, int k, Memory memory) {
            nodes = memory.ints(size);
            gainSums = memory.longs(k + 1);
        }
    }

    BipartiteBound(Domain domain, boolean[] onLeft) {
        this.domain = domain;
        this.onLeft = onLeft;
        Memory memory = domain.memory;
        int n = domain.model.size();
        left = new Side(n, domain.cutoff.size(), memory);
        right = new Side(n, domain.cutoff.size(), memory);
        starts = memory.ints(n);
        ends = memory.ints(n);
        alive = memory.booleans(n);
        parts = memory.longs(n);
        loads = domain.loads();
        values = memory.longs(n);
        stamps = memory.longs(n);
        leads = memory.longs(n);
        boundedValue = memory.longs(domain.cutoff.size());
        boundedLeft = memory.ints(domain.cutoff.size());
    }

    @Override
    public boolean tighten() {
        int level = domain.chosenCount();
        listSides();
        // Leaving out one more node seldom changes much, so the bound waits until a fair share has gone.
        if (domain.value() != boundedValue[level]
                || left.count > boundedLeft[level]
                || WAITING * (boundedLeft[level] - left.count) >= boundedLeft[level]) {
            int count;
            do {
                count = domain.count();
                if (!boundSplits(false) || !boundSplits(true)) {
                    return false;
                }
            } while (REPEATING * (count - domain.count()) > count);
            boundedValue[level] = domain.value();
            boundedLeft[level] = left.count;
        }
        suggest();
        return true;
    }

    /** Without {@code byEdges}, every left pick is taken to have the heaviest edge to every right one. */
    private boolean boundSplits(boolean byEdges) {
        int picks = domain.picksLeft();
        long need = domain.cutoffValue() - domain.value();
        long best = -1;
        boolean listed = false;
        int mostLeft = mostPicks(left);
        for (int a = picks - mostPicks(right); a <= mostLeft; a++) {
            int b = picks - a;
            long lead = left.gainSums[a] + right.gainSums[b] + domain.model.mostFrom((long) a * b) - need;
            if (lead < 0) {
                continue;
            }
            if (byEdges && !listed) {
                listEdges();
                listed = true;
            }
            revive(left, a, lead);
            revive(right, b, lead);
            if (byEdges) {
                lead = Math.min(lead, sift(right, b, left, a, need));
                lead = lead < 0 ? lead : Math.min(lead, sift(left, a, right, b, need));
            }
            if (lead >= 0) {
                best = Math.max(best, lead);
                credit(left, lead);
                credit(right, lead);
            }
        }
        if (best < 0 || !domain.limit(domain.cutoffValue() + best)) {
            return false;
        }
        for (int i = domain.count() - 1; i >= 0; i--) {
            if (leads[domain.candidate(i)] < 0) {
                domain.drop(domain.candidate(i));
            }
        }
        listSides();
        return true;
    }

    /** The most picks that a side can have. Under constraints, that is the bound for a load of one unit on each of its nodes. */
    private int mostPicks(Side side) {
        int most = Math.min(domain.picksLeft(), side.count);
        if (!domain.priced() || domain.count() < domain.picksLeft()) {
            return most;
        }
        for (int i = 0; i < domain.count(); i++) {
            loads[domain.candidate(i)] = onLeft[domain.candidate(i)] == (side == left) ? UNIT : 0;
        }
        return (int) Math.max(-1, Math.min(most, Math.floorDiv(domain.price() + domain.largestLoads(), UNIT)));
    }

    private void listSides() {
        left.count = 0;
        right.count = 0;
        for (int i = 0; i < domain.count(); i++) {
            int node = domain.candidate(i);
            Side side = onLeft[node] ? left : right;
            side.nodes[side.count++] = node;
            leads[node] = -1;
        }
        for (Side side : List.of(left, right)) {
            for (int i = 0; i < side.count; i++) {
                values[i] = domain.gain(side.nodes[i]);
            }
            Ranking.sortLargest(values, side.count, domain.picksLeft());
            for (int j = 1; j <= Math.min(side.count, domain.picksLeft()); j++) {
                side.gainSums[j] = side.gainSums[j - 1] + values[j - 1];
            }
        }
        domain.meter.charge(5L * domain.count() + 20);
    }

    /** Reads the model's rows on the side where they are shorter, and turns them round for the other side. */
    private void listEdges() {
        Model model = domain.model;
        boolean fromLeft = slotsOf(left) < slotsOf(right);
        Side read = fromLeft ? left : right;
        Side other = fromLeft ? right : left;
        int slots = slotsOf(read);
        if (neighbours.length <= 2 * slots) {
            neighbours = domain.memory.ints((int) Math.min(4L * slots, 2L * model.edgeCount()) + 1);
            pairs = domain.memory.longs(neighbours.length);
        }
        for (int i = 0; i < other.count; i++) {
            ends[other.nodes[i]] = 0;
        }
        int at = 0;
        for (int i = 0; i < read.count; i++) {
            int node = read.nodes[i];
            starts[node] = at;
            for (int slot = model.start(node), end = model.end(node); slot < end; slot++) {
                int live = domain.candidacy(model.neighbour(slot));
                neighbours[at] = model.neighbour(slot);
                pairs[at] = model.pair(slot);
                ends[neighbours[at]] += live;
                at += live;
            }
            ends[node] = at;
        }
        domain.meter.charge(slots + 2L * at + domain.count());
        for (int i = 0; i < other.count; i++) {
            int node = other.nodes[i];
            starts[node] = at;
            at += ends[node];
            ends[node] = starts[node];
        }
        for (int i = 0; i < read.count; i++) {
            int node = read.nodes[i];
            for (int slot = starts[node]; slot < ends[node]; slot++) {
                int back = ends[neighbours[slot]]++;
                neighbours[back] = node;
                pairs[back] = pairs[slot];
            }
        }
    }

    private int slotsOf(Side side) {
        int slots = 0;
        for (int i = 0; i < side.count; i++) {
            slots += domain.model.degree(side.nodes[i]);
        }
        return slots;
    }

    /** A node is alive unless its gain is more than the lead below the last of the largest gains. */
    private void revive(Side side, int picks, long lead) {
        long least = picks == 0 ? Long.MAX_VALUE : side.gainSums[picks] - side.gainSums[picks - 1] - lead;
        side.living = 0;
        for (int i = 0; i < side.count; i++) {
            int node = side.nodes[i];
            alive[node] = domain.gain(node) >= least;
            if (alive[node]) {
                side.nodes[i] = side.nodes[side.living];
                side.nodes[side.living++] = node;
            }
        }
        domain.meter.charge(2L * side.count);
    }

    private void credit(Side side, long lead) {
        for (int i = 0; i < side.living; i++) {
            leads[side.nodes[i]] = Math.max(leads[side.nodes[i]], lead);
        }
    }

    /** Bounds a split by the loads of one side, leaves alive those that it has room for, and returns its lead over the need. */
    private long sift(Side own, int ownPicks, Side other, int otherPicks, long need) {
        if (ownPicks == 0) {
            return Long.MAX_VALUE;
        }
        for (int i = 0; i < other.living; i++) {
            parts[other.nodes[i]] = -Math.floorDiv(-domain.gain(other.nodes[i]), ownPicks);
        }
        int[] best = Ranking.best(other.nodes, other.living, parts, otherPicks);
        long least = Arrays.stream(best).mapToLong(node -> parts[node]).min().orElse(Long.MAX_VALUE);
        for (int i = 0; i < own.living; i++) {
            loads[own.nodes[i]] = domain.gain(own.nodes[i]) + mostFromPartners(own.nodes[i], best, least);
        }
        for (int i = 0; i < own.living; i++) {
            values[i] = loads[own.nodes[i]];
        }
        long lastPicked = Ranking.select(values, 0, own.living, ownPicks);
        long lead = -need;
        for (int i = 0; i < ownPicks; i++) {
            lead += values[i];
        }
        domain.meter.charge(6L * other.living + 4L * own.living);
        for (int i = own.living - 1; i >= 0 && lead >= 0; i--) {
            int node = own.nodes[i];
            if (loads[node] < lastPicked - lead) {
                alive[node] = false;
                own.nodes[i] = own.nodes[--own.living];
                own.nodes[own.living] = node;
            }
        }
        return lead;
    }

    /** A partner with no edge to the node brings only its part, so none but the {@code best} need be considered. */
    private long mostFromPartners(int node, int[] best, long least) {
        if (best.length == 0) {
            return 0;
        }
        stamp++;
        int count = 0;
        for (int slot = starts[node], end = ends[node]; slot < end; slot++) {
            int partner = neighbours[slot];
            long value = parts[partner] + pairs[slot];
            if (value > least && alive[partner]) {
                values[count++] = value;
                stamps[partner] = stamp;
            }
        }
        for (int partner : best) {
            if (stamps[partner] != stamp) {
                values[count++] = parts[partner];
            }
        }
        Ranking.select(values, 0, count, best.length);
        long sum = 0;
        for (int i = 0; i < best.length; i++) {
            sum += values[i];
        }
        domain.meter.charge(ends[node] - starts[node] + 2L * count + 5);
        return sum;
    }

    /** The weakest first: it is soon ruled out, and is then out of the way of the strong ones. */
    private void suggest() {
        double bestKey = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < left.count; i++) {
            int node = left.nodes[i];
            double key = -loads[node] - 1e-3 * domain.model.degree(node);
            if (key > bestKey && domain.isCandidate(node)) {
                bestKey = key;
                domain.suggest(node);
            }
        }
    }
}
