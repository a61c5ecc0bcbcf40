package fgpp.solver.engine.bounds;

import fgpp.solver.engine.domain.Domain;
import fgpp.solver.engine.model.Model;
import fgpp.solver.engine.work.Memory;
import fgpp.solver.engine.work.Meter;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Splits a model into a centre, small enough for the {@link SemidefiniteBound}, and outskirts of little promise.
 *
 * <p>The outskirts are peeled off one by one. Each such node is credited with its positive pair terms to the nodes
 * peeled later or never, and negative ones are ignored. The i-th pick from the outskirts then adds at most the largest
 * such load, and has at most r - i partners to be credited for. So the bound can replace the outskirts by r
 * <em>stand-ins</em> with those limits as their terms and no edges. Immutable.
 */
public final class Outskirts {
    private static final int CENTRE = Integer.MAX_VALUE;

    /** Ascending. */
    final int[] centre;

    private final Model model;
    private final int[] turn;

    /** Peels every node whose load would be at most {@code limit}. Any limit is valid. */
    public Outskirts(Model model, long limit, Memory memory, Meter meter) {
        this.model = model;
        turn = memory.ints(model.size());
        Arrays.fill(turn, CENTRE);
        try (Memory scratch = memory.part()) {
            long[] loads = scratch.longs(model.size());
            int[] queue = scratch.ints(model.size());
            int peeled = 0;
            for (int node = 0; node < model.size(); node++) {
                loads[node] = model.nodeTerm(node) + model.reach(node);
                if (loads[node] <= limit) {
                    turn[node] = peeled;
                    queue[peeled++] = node;
                }
            }
            for (int next = 0; next < peeled; next++) {
                for (int slot = model.start(queue[next]); slot < model.end(queue[next]); slot++) {
                    int other = model.neighbour(slot);
                    loads[other] -= Math.max(0, model.pair(slot));
                    if (turn[other] == CENTRE && loads[other] <= limit) {
                        turn[other] = peeled;
                        queue[peeled++] = other;
                    }
                }
                meter.charge(2L * model.degree(queue[next]) + 4);
            }
        }
        centre = IntStream.range(0, model.size()).filter(this::inCentre).toArray();
    }

    public int centreSize() {
        return centre.length;
    }

    boolean inCentre(int node) {
        return turn[node] == CENTRE;
    }

    /** The terms of the first {@code count} stand-ins. */
    long[] standIns(Domain domain, int count) {
        long largestGain = Long.MIN_VALUE;
        long largest = Long.MIN_VALUE;
        for (int i = 0; i < domain.count(); i++) {
            int node = domain.candidate(i);
            if (inCentre(node)) {
                continue;
            }
            long load = domain.gain(node);
            for (int slot = model.start(node); slot < model.end(node) && model.heaviestPair() > 0; slot++) {
                if (turn[model.neighbour(slot)] > turn[node] && domain.isCandidate(model.neighbour(slot))) {
                    load += Math.max(0, model.pair(slot));
                }
            }
            largestGain = Math.max(largestGain, domain.gain(node));
            largest = Math.max(largest, load);
            domain.meter.charge(model.degree(node) + 2);
        }
        long[] terms = new long[count];
        for (int i = 0; i < count; i++) {
            terms[i] = Math.min(largest, largestGain + model.mostFrom(domain.picksLeft() - 1L - i));
        }
        return terms;
    }
}
