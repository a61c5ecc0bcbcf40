package fgpp.solver.engine.bounds.sdp;

import fgpp.solver.engine.domain.Domain;
import fgpp.solver.engine.model.EvenSplit;
import fgpp.solver.engine.model.Model;
import fgpp.solver.engine.work.Memory;
import fgpp.solver.engine.work.Meter;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Splits a model into a centre, small enough for the {@link SemidefiniteBound}, and a periphery of little promise.
 *
 * <p>Each positive pair term with an end in the periphery is credited to the periphery, and negative ones are ignored. A pick
 * from there then adds at most the largest <em>load</em>, which is a node's gain plus its credits. So the bound can replace
 * the periphery by r <em>stand-ins</em> with that limit as their term and no edges.
 *
 * <p>The periphery's nodes are peeled off one by one, and a term goes to the end that is peeled first. The i-th pick in that order has
 * at most r - i partners to be credited for, which lowers the later stand-ins. {@link #widened} adds nodes that share the
 * terms among them instead. That removes far more of a graph with many small dense regions, but it gives no such order.
 * Immutable.
 */
public final class Periphery {
    private static final int CENTRE = Integer.MAX_VALUE;

    /** The turn of all nodes that share their pair terms. It comes after those of the peeled nodes. */
    private static final int SHARING = CENTRE - 1;

    /** Ascending. */
    final int[] centre;

    private final Model model;
    private final int[] turn;

    /** By node: its shares of the terms among the sharing nodes. Empty if there are none. */
    private final long[] shared;

    /** Peels every node whose load would be at most {@code limit}. Any limit is valid. */
    public Periphery(Model model, long limit, Memory memory, Meter meter) {
        this.model = model;
        shared = new long[0];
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

    private Periphery(Model model, int[] turn, long[] shared) {
        this.model = model;
        this.turn = turn;
        this.shared = shared;
        centre = IntStream.range(0, model.size()).filter(this::inCentre).toArray();
    }

    /** The split of the terms within the centre that {@link #widened} needs. */
    public EvenSplit splitCentre(Memory memory, Meter meter) {
        return new EvenSplit(model, centre, this::inCentre, memory, meter);
    }

    /** This peeled periphery, and also the nodes whose loads the split keeps within the limit. Any limit is valid. */
    public Periphery widened(EvenSplit split, long limit, Memory memory, Meter meter) {
        assert shared.length == 0 : "a second widening would lose the shares of the first";
        int[] turns = memory.ints(model.size());
        long[] sums = memory.longs(model.size());
        try (Memory scratch = memory.part()) {
            boolean[] dense = split.above(limit, scratch);
            Arrays.setAll(turns, node -> inCentre(node) && !dense[node] ? SHARING : turn[node]);
        }
        for (int node : centre) {
            for (int slot = model.start(node); slot < model.end(node); slot++) {
                sums[node] += turns[model.neighbour(slot)] == SHARING ? split.share(slot) : 0;
            }
            meter.charge(model.degree(node));
        }
        return new Periphery(model, turns, sums);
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
        boolean ordered = true;
        for (int i = 0; i < domain.count(); i++) {
            int node = domain.candidate(i);
            if (inCentre(node)) {
                continue;
            }
            ordered &= turn[node] != SHARING;
            long load = domain.gain(node) + (turn[node] == SHARING ? shared[node] : 0);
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
            terms[i] = Math.min(largest, largestGain + model.mostFrom(domain.picksLeft() - 1L - (ordered ? i : 0)));
        }
        return terms;
    }
}
