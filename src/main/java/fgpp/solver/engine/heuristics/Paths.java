package fgpp.solver.engine.heuristics;

import fgpp.solver.engine.model.Model;
import fgpp.solver.engine.model.Trackers;
import fgpp.solver.engine.work.Memory;
import fgpp.solver.engine.work.Meter;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;

/**
 * Looks ahead for a greedy build that a constraint guides. A good node may lie behind poor ones, so this searches outward
 * from the set, layer by layer, for the path that gains most for each of its nodes.
 */
final class Paths {
    private static final int MOST_STEPS = 6_000;
    private static final int UNSEEN = -2;
    private static final int SET = -1;

    private final Model model;
    private final Trackers trackers;
    private final long[] gain;
    private final IntPredicate usable;
    private final IntConsumer visitor = this::visit;

    /** By node: its place in the queue, or {@link #UNSEEN}. */
    private final int[] placeOf;

    private final IntArrayList queue = new IntArrayList();

    /** By place: the place of the node before it on its best path, and what that path gains. */
    private final IntArrayList before = new IntArrayList();

    private final LongArrayList totals = new LongArrayList();
    private int from;
    private int layerStart;
    private int steps;

    /** Reads the gains as the caller changes them. */
    Paths(Model model, Trackers trackers, long[] gain, IntPredicate usable, Memory memory) {
        this.model = model;
        this.trackers = trackers;
        this.gain = gain;
        this.usable = usable;
        placeOf = memory.ints(model.size());
        Arrays.fill(placeOf, UNSEEN);
        memory.reserve(24L * Math.min(model.size(), MOST_STEPS));
    }

    /**
     * Puts the best path of at most {@code longest} nodes on a stack, with the node beside the set on top.
     *
     * @param next the best single node to add
     */
    void find(int[] members, int count, int next, int longest, IntArrayList path, Meter meter) {
        steps = 0;
        layerStart = 0;
        from = SET;
        visit(next);
        for (int i = count - 1; i >= 0 && steps < MOST_STEPS; i--) {
            trackers.forEachAffected(members[i], visitor);
        }
        int best = SET;
        double bestRate = Double.NEGATIVE_INFINITY;
        for (int length = 1; layerStart < queue.size(); length++) {
            int first = layerStart;
            layerStart = queue.size();
            for (from = first; from < layerStart; from++) {
                if ((double) totals.getLong(from) / length > bestRate) {
                    bestRate = (double) totals.getLong(from) / length;
                    best = from;
                }
                if (length < longest && steps < MOST_STEPS) {
                    trackers.forEachAffected(queue.getInt(from), visitor);
                }
            }
        }
        for (int place = best; place != SET; place = before.getInt(place)) {
            path.add(queue.getInt(place));
        }
        queue.forEach((int node) -> placeOf[node] = UNSEEN);
        meter.charge(3L * steps + 6L * queue.size());
        queue.clear();
        before.clear();
        totals.clear();
    }

    private void visit(int node) {
        int place = placeOf[node];
        if (++steps > 2 * MOST_STEPS || (place == UNSEEN ? !usable.test(node) : place < layerStart)) {
            return;
        }
        long total = gain[node] + (from == SET ? 0 : totals.getLong(from) + model.pairOf(queue.getInt(from), node));
        if (place == UNSEEN) {
            placeOf[node] = queue.size();
            queue.add(node);
            before.add(from);
            totals.add(total);
        } else if (total > totals.getLong(place)) {
            before.set(place, from);
            totals.set(place, total);
        }
    }
}
