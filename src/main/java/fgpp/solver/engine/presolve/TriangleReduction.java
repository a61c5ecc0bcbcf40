package fgpp.solver.engine.presolve;

import fgpp.solver.engine.domain.Cutoff;
import fgpp.solver.engine.model.Adjacency;
import fgpp.solver.engine.model.Model;
import fgpp.solver.engine.work.Memory;
import fgpp.solver.engine.work.Meter;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Removes the nodes that lie in too few triangles for a set that is nearly a clique. It shrinks large sparse models in
 * which no degree is low, where {@link CoreReduction} removes nothing.
 *
 * <p>Let Q be the heaviest pair term and C the largest node term, and take two adjacent members with t common neighbours
 * in the set. The other members are worth at most opt(k - 2). The two add at most 2 C, and Q for each of their edges, of
 * which there are at most 1 + (k - 2) + t. So the cutoff sets a least t. The member minimum sets a least number d of edges
 * for each member, and a member thus lies in at least d t / 2 triangles.
 */
public final class TriangleReduction {
    public static final String NAME = "triangle reduction";

    /** Triangles are not counted if that takes more steps than this for each node and edge, as in a dense model. */
    private static final int MOST_STEPS = 64;

    private TriangleReduction() {}

    /** Whether any two adjacent members need a common neighbour. */
    public static boolean promising(Model model, Cutoff cutoff) {
        return leastCommon(model, cutoff) > 0;
    }

    private static long leastCommon(Model model, Cutoff cutoff) {
        int k = cutoff.size();
        if (k < 3 || model.heaviestPair() <= 0) {
            return 0;
        }
        long lacking = cutoff.value() - cutoff.sizeBounds().of(k - 2) - 2 * model.largestNodeTerm();
        return Math.max(0, edgesFor(lacking, model, 2L * k) - (k - 1));
    }

    /** The fewest edges that can add this much, kept from 0 to {@code most}. */
    private static long edgesFor(long amount, Model model, long most) {
        return amount <= 0 ? 0 : Math.min(most, (amount - 1) / model.heaviestPair() + 1);
    }

    /** The nodes that can be in a set worth finding, ascending, given the model's {@link #count}. */
    public static int[] survivors(Model model, int[] triangles, Cutoff cutoff, Meter meter) {
        long common = leastCommon(model, cutoff);
        long minimum = cutoff.memberMinimum();
        meter.charge(2L * model.size());
        return IntStream.range(0, model.size())
                .filter(node -> common == 0
                        || 2L * triangles[node]
                                >= common * edgesFor(minimum - model.nodeTerm(node), model, cutoff.size()))
                .toArray();
    }

    /** By node: a limit on the triangles that it lies in, which is exact unless the model is dense. */
    public static int[] count(Model model, Memory memory, Meter meter) {
        int n = model.size();
        int[] triangles = memory.ints(n);
        try (Memory scratch = memory.part()) {
            Adjacency upward = upward(model, scratch, meter);
            double steps = IntStream.range(0, n)
                    .mapToDouble(node -> Math.pow(upward.degree(node), 2))
                    .sum();
            if (steps > (double) MOST_STEPS * model.extent() || steps > Integer.MAX_VALUE) {
                Arrays.fill(triangles, Integer.MAX_VALUE);
                return triangles;
            }
            boolean[] marked = scratch.booleans(n);
            for (int lowest = 0; lowest < n; lowest++) {
                mark(upward, lowest, marked, true);
                for (int slot = upward.start(lowest); slot < upward.end(lowest); slot++) {
                    int middle = upward.neighbour(slot);
                    for (int at = upward.start(middle), end = upward.end(middle); at < end; at++) {
                        if (marked[upward.neighbour(at)]) {
                            triangles[lowest]++;
                            triangles[middle]++;
                            triangles[upward.neighbour(at)]++;
                        }
                    }
                    meter.charge(upward.degree(middle) + 8);
                }
                mark(upward, lowest, marked, false);
            }
        }
        return triangles;
    }

    private static void mark(Adjacency upward, int node, boolean[] marked, boolean mark) {
        for (int slot = upward.start(node); slot < upward.end(node); slot++) {
            marked[upward.neighbour(slot)] = mark;
        }
    }

    /** Each edge once, at the end of lower degree, so that even a hub has a short row. */
    private static Adjacency upward(Model model, Memory memory, Meter meter) {
        int[] starts = memory.ints(model.size() + 1);
        int[] neighbours = memory.ints(model.edgeCount());
        int at = 0;
        for (int node = 0; node < model.size(); node++) {
            int degree = model.degree(node);
            for (int slot = model.start(node), end = model.end(node); slot < end; slot++) {
                int other = model.neighbour(slot);
                if (model.degree(other) > degree || (model.degree(other) == degree && other > node)) {
                    neighbours[at++] = other;
                }
            }
            starts[node + 1] = at;
            meter.charge(2L * degree + 1);
        }
        return new Adjacency(starts, neighbours);
    }
}
