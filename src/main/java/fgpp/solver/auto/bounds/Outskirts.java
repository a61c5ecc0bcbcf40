package fgpp.solver.auto.bounds;

import fgpp.solver.auto.kernel.Kernel;
import fgpp.solver.auto.kernel.Memory;
import fgpp.solver.auto.kernel.Meter;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Splits a kernel into a centre, small enough for the {@link SemidefiniteBound}, and outskirts of little promise.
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

    private final Kernel kernel;
    private final int[] turn;

    /** Peels every node whose load would be at most {@code limit}. Any limit is valid. */
    public Outskirts(Kernel kernel, long limit, Memory memory, Meter meter) {
        this.kernel = kernel;
        turn = memory.ints(kernel.size());
        Arrays.fill(turn, CENTRE);
        try (Memory scratch = memory.part()) {
            long[] loads = scratch.longs(kernel.size());
            int[] queue = scratch.ints(kernel.size());
            int peeled = 0;
            for (int node = 0; node < kernel.size(); node++) {
                loads[node] = kernel.nodeTerm(node) + kernel.reach(node);
                if (loads[node] <= limit) {
                    turn[node] = peeled;
                    queue[peeled++] = node;
                }
            }
            for (int next = 0; next < peeled; next++) {
                for (int slot = kernel.start(queue[next]); slot < kernel.end(queue[next]); slot++) {
                    int other = kernel.neighbour(slot);
                    loads[other] -= Math.max(0, kernel.pair(slot));
                    if (turn[other] == CENTRE && loads[other] <= limit) {
                        turn[other] = peeled;
                        queue[peeled++] = other;
                    }
                }
                meter.charge(2L * kernel.degree(queue[next]) + 4);
            }
        }
        centre = IntStream.range(0, kernel.size()).filter(this::inCentre).toArray();
    }

    public int centreSize() {
        return centre.length;
    }

    boolean inCentre(int node) {
        return turn[node] == CENTRE;
    }

    /** The terms of the first {@code count} stand-ins. */
    long[] standIns(Subproblem problem, int count) {
        long largestGain = Long.MIN_VALUE;
        long largest = Long.MIN_VALUE;
        for (int i = 0; i < problem.count(); i++) {
            int node = problem.candidates[i];
            if (inCentre(node)) {
                continue;
            }
            long load = problem.gain[node];
            for (int slot = kernel.start(node); slot < kernel.end(node) && kernel.heaviestPair() > 0; slot++) {
                if (turn[kernel.neighbour(slot)] > turn[node] && problem.isCandidate(kernel.neighbour(slot))) {
                    load += Math.max(0, kernel.pair(slot));
                }
            }
            largestGain = Math.max(largestGain, problem.gain[node]);
            largest = Math.max(largest, load);
            problem.meter.charge(kernel.degree(node) + 2);
        }
        long[] terms = new long[count];
        for (int i = 0; i < count; i++) {
            terms[i] = Math.min(largest, largestGain + kernel.mostFrom(problem.picksLeft() - 1L - i));
        }
        return terms;
    }
}
