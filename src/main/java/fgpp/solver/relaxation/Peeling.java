package fgpp.solver.relaxation;

import fgpp.problem.graph.Graph;
import fgpp.solver.engine.work.Memory;
import fgpp.solver.engine.work.Meter;
import java.util.Arrays;

/**
 * Removes the free nodes one by one, those that add least first (Charikar 2000). A node's <em>load</em> is its term plus
 * its positive pair terms with the nodes that go later. So no set yields more than the sum of its loads, and the last
 * nodes to go, which make good sets, yield just that if no pair term is negative.
 */
final class Peeling {
    private static final int SAMPLES = 256;

    /** Each round removes the nodes that add no more than this one of the samples, and those that then follow. */
    private static final int THRESHOLD_SAMPLE = 8;

    /** Lets the nodes that tie with the sample go too, although their sums have drifted. */
    private static final double DRIFT = 1e-9;

    /** The free nodes, the last to go first. */
    final int[] order;

    /** By place in {@link #order}. */
    final double[] loads;

    /** Each free node's place in {@link #order}; above all places for the other nodes. */
    final int[] places;

    private final RealTerms terms;
    private final Graph graph;
    private final Meter meter;

    /** What each node adds to those that are left. It drifts, so it only decides the order. */
    private final double[] adds;

    /** The places from here on are taken. */
    private int left;

    Peeling(RealTerms terms, Memory memory, Meter meter) {
        this.terms = terms;
        this.meter = meter;
        graph = terms.graph;
        left = terms.free.length;
        order = memory.ints(left);
        loads = memory.doubles(left);
        places = memory.ints(graph.nodeCount());
        adds = memory.doubles(graph.nodeCount());
        Arrays.fill(places, Integer.MAX_VALUE);
        int[] waiting = memory.ints(left);
        for (int i = 0; i < left; i++) {
            waiting[i] = terms.free[i];
            places[waiting[i]] = -1;
        }
        for (int node : waiting) {
            adds[node] = terms.own[node] + reach(node);
        }
        while (left > 0) {
            round(waiting);
        }
    }

    private double reach(int node) {
        if (terms.uniform() && left == graph.nodeCount()) {
            return Math.max(0, terms.pair(0)) * graph.degree(node);
        }
        double sum = 0;
        for (int slot = graph.start(node), end = graph.end(node); slot < end; slot++) {
            double pair = terms.pair(slot);
            sum += pair > 0 && terms.isFree(graph.neighbour(slot)) ? pair : 0;
        }
        meter.charge(graph.degree(node));
        return sum;
    }

    private void round(int[] waiting) {
        int count = left;
        double[] samples = new double[Math.min(SAMPLES, count)];
        Arrays.setAll(samples, i -> adds[waiting[(int) ((long) i * count / samples.length)]]);
        Arrays.sort(samples);
        double sample = samples[samples.length * THRESHOLD_SAMPLE / (SAMPLES + 1)];
        double threshold = sample + DRIFT * Math.abs(sample);
        for (int i = 0; i < count; i++) {
            if (adds[waiting[i]] <= threshold) {
                enqueue(waiting[i]);
            }
        }
        for (int place = count - 1; place >= left; place--) {
            remove(place, threshold);
        }
        for (int i = 0, kept = 0; i < count; i++) {
            waiting[kept] = waiting[i];
            kept += places[waiting[i]] < 0 ? 1 : 0;
        }
        meter.charge(2L * count);
    }

    private void enqueue(int node) {
        order[--left] = node;
        places[node] = left;
    }

    private void remove(int place, double threshold) {
        int node = order[place];
        UpperSum load = new UpperSum();
        load.add(terms.own[node]);
        for (int slot = graph.start(node), end = graph.end(node); slot < end; slot++) {
            int other = graph.neighbour(slot);
            double pair = places[other] < place ? terms.pair(slot) : 0;
            if (pair > 0) {
                load.add(pair);
                adds[other] -= pair;
                if (adds[other] <= threshold && places[other] < 0) {
                    enqueue(other);
                }
            }
        }
        loads[place] = load.value();
        meter.charge(2L * graph.degree(node) + 4);
    }

    /** The number of nodes up to the last one whose load is above a level. No best set at that level has any other. */
    int coreAbove(double level) {
        int count = loads.length;
        while (count > 0 && loads[count - 1] <= level) {
            count--;
        }
        return count;
    }
}
