package fgpp.solver.engine.heuristics;

import fgpp.solver.engine.model.Trackers;
import fgpp.solver.engine.work.Memory;
import fgpp.solver.engine.work.Meter;
import fgpp.solver.engine.work.NodeSet;
import java.util.SplittableRandom;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Builds a set under constraints in linear time, whatever k is. It takes the nodes in the order in which the constraints
 * invite them, but one that is not among the k most promising only when none of those is waiting.
 */
final class Flood {
    private final Trackers trackers;
    private final Meter meter;
    private final IntConsumer visitor = this::enqueue;
    private final NodeSet wanted;
    private final boolean[] seen;

    /** Two queues: the wanted nodes from place 0, and the others from place k. */
    private final int[] queue;

    private final int[] heads;
    private final int[] tails;
    private final int[] members;
    private int count;

    private Flood(int size, int[] promising, Trackers trackers, Memory memory, Meter meter) {
        this.trackers = trackers;
        this.meter = meter;
        wanted = new NodeSet(promising, size);
        seen = memory.booleans(size);
        queue = memory.ints(size);
        heads = new int[] {0, promising.length};
        tails = heads.clone();
        members = memory.ints(promising.length);
    }

    /** As many nodes as {@code promising} has, of {@code size} in all, or null if it finds none that the trackers admit. */
    static int @Nullable [] build(int size, int[] promising, Trackers trackers, Memory memory, Meter meter) {
        Flood flood = new Flood(size, promising, trackers, memory, meter);
        if (trackers.guides()) {
            int[] start = trackers.start(-1, new SplittableRandom(size));
            return start != null && flood.fill(start) ? flood.members : null;
        }
        // A flood that runs dry has seen all that its seed can reach, so no node is visited twice.
        for (int i = 0; i < promising.length + size; i++) {
            int seed = i < promising.length ? promising[i] : i - promising.length;
            if (!flood.seen[seed] && trackers.admits(seed) && flood.fill(new int[] {seed})) {
                return flood.members;
            }
            meter.charge(2);
        }
        return null;
    }

    private boolean fill(int[] start) {
        boolean guided = trackers.guides();
        for (int node : start) {
            seen[node] = true;
        }
        for (int node : start) {
            take(node);
        }
        for (int node = 0; (guided || !trackers.guides()) && node < seen.length; node++) {
            if (trackers.invites(node)) {
                enqueue(node);
            }
        }
        while (count < members.length && (heads[0] < tails[0] || heads[1] < tails[1])) {
            int node = queue[heads[heads[0] < tails[0] ? 0 : 1]++];
            if (trackers.admits(node)) {
                take(node);
            }
        }
        if (count == members.length) {
            return true;
        }
        while (count > 0) {
            trackers.remove(members[--count]);
            meter.charge(20);
        }
        return false;
    }

    private void take(int node) {
        members[count++] = node;
        trackers.add(node);
        trackers.forEachAffected(node, visitor);
        meter.charge(4);
    }

    private void enqueue(int node) {
        if (!seen[node]) {
            seen[node] = true;
            queue[tails[wanted.contains(node) ? 0 : 1]++] = node;
        }
        meter.charge(3);
    }
}
