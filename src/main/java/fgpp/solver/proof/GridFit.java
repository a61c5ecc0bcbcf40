package fgpp.solver.proof;

import fgpp.problem.graph.Graph;
import fgpp.problem.graph.Members;
import fgpp.problem.score.Grid;
import fgpp.problem.score.Profits;
import fgpp.problem.score.Scoring;
import it.unimi.dsi.fastutil.doubles.Double2IntOpenHashMap;
import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import org.jspecify.annotations.Nullable;

/**
 * Looks for a grid on whose points some given terms fall, or very nearly.
 *
 * <p>Where countless sets tie, as they do if every weight is 1/3, a plain grid rounds each of them up to above the best
 * profit, and no search can visit them all. But those sets are made of a few distinct terms. On a grid that rounds none
 * of those terms up, they score no more than they yield, and need no visit. Every grid gives true bounds, so a poor fit
 * costs only time.
 */
final class GridFit {
    /** In a graph with fewer edges a plain grid is nearly always fine enough. */
    private static final int LARGE_GRAPH = 10_000;

    private static final int SAMPLES = 2_000;
    private static final int MOST_GRAPH_TERMS = 16;
    private static final int MOST_SET_TERMS = 256;
    private static final int MOST_TRIES = 1_000_000;

    /** The share of a set's magnitude that rounding may add to it. The grid's slack may take the same share again. */
    private static final double ALLOWANCE = 0.4 * Appraisal.TOLERANCE;

    private static final int[] SMALL_DENOMINATORS = {2, 3, 4, 5, 6, 7, 8, 9, 11, 13, 16, 17, 19};

    private final Double2IntOpenHashMap counts = new Double2IntOpenHashMap();
    private double magnitude;

    private GridFit() {}

    /** A grid for a large graph in which a sample shows only a few distinct terms, or null. */
    static @Nullable Grid toGraph(Scoring scoring, Grid plain, SetLimits limits, int k) {
        Graph graph = scoring.graph();
        if (graph.edgeCount() < LARGE_GRAPH) {
            return null;
        }
        Profits profits = plain.profits();
        GridFit fit = new GridFit();
        for (int i = 0; i < SAMPLES && fit.counts.size() <= MOST_GRAPH_TERMS; i++) {
            int slot = (int) (2L * graph.edgeCount() * i / SAMPLES);
            fit.add(profits.inner() * graph.weight(slot));
            fit.add(profits.cut() * graph.cutWeight(slot));
            fit.add(profits.node() * graph.nodeWeight((int) ((long) graph.nodeCount() * i / SAMPLES)));
        }
        return fit.counts.size() > MOST_GRAPH_TERMS
                ? null
                : fit.grid(plain, Math.min(limits.rewards(k), limits.costs(k)));
    }

    /**
     * A grid for the terms of one set, or null if the plain one serves it as well, or none does.
     *
     * @param lesserSide a limit on any set's rewards, or on any set's costs
     */
    static @Nullable Grid toSet(Graph graph, Appraisal set, Grid plain, double lesserSide) {
        Profits profits = plain.profits();
        GridFit fit = new GridFit();
        Members members = new Members(graph, set.nodes());
        for (int node : set.nodes()) {
            fit.add(profits.node() * graph.nodeWeight(node));
            for (int slot = graph.start(node); slot < graph.end(node); slot++) {
                if (!members.has(graph.neighbour(slot))) {
                    fit.add(profits.cut() * graph.cutWeight(slot));
                } else if (graph.neighbour(slot) < node) {
                    fit.add(profits.inner() * graph.weight(slot));
                }
            }
            if (fit.counts.size() > MOST_SET_TERMS) {
                return null;
            }
        }
        double terms = fit.counts.values().intStream().asLongStream().sum();
        Grid grid = terms <= ALLOWANCE * set.magnitude() * plain.scale() ? null : fit.grid(plain, lesserSide);
        return grid != null && grid.slack() <= ALLOWANCE * set.magnitude() ? grid : null;
    }

    private void add(double term) {
        if (term != 0) {
            counts.addTo(term, 1);
            magnitude += Math.abs(term);
        }
    }

    /**
     * Divides the most frequent term into so many parts that the terms in a simple ratio to it are whole too, then tries
     * multiples of that number until the other terms happen to come close.
     */
    private @Nullable Grid grid(Grid plain, double lesserSide) {
        double[] terms = counts.keySet().toDoubleArray();
        if (terms.length == 0) {
            return null;
        }
        DoubleArrays.quickSort(terms, (a, b) -> Integer.compare(counts.get(b), counts.get(a)));
        double base = Math.abs(terms[0]);
        double mostParts = base * plain.scale();
        double parts = 1;
        for (double term : terms) {
            parts *= denominator(Math.abs(term) / base * parts, mostParts / parts);
        }
        // Sets that tie with these terms may have others, and simple fractions are the likeliest.
        for (int denominator : SMALL_DENOMINATORS) {
            parts *= denominator(parts / denominator, mostParts / parts / MOST_SET_TERMS);
        }
        double most = Math.floor(mostParts / parts);
        for (int i = 0; i < MOST_TRIES / terms.length && i < most / 2; i++) {
            Grid grid = plain.fittedTo((most - i) * parts / base, lesserSide);
            if (fits(grid, terms)) {
                return grid;
            }
        }
        return null;
    }

    private boolean fits(Grid grid, double[] terms) {
        double left = ALLOWANCE * magnitude * grid.scale();
        for (int i = 0; i < terms.length && left >= 0; i++) {
            left -= counts.get(terms[i]) * (grid.round(terms[i]) - terms[i] * grid.scale());
        }
        return left >= 0;
    }

    /** The least q up to {@code most} that makes q x whole but for floating-point errors, by continued fractions; else 1. */
    private static double denominator(double x, double most) {
        double before = 0;
        double q = 1;
        for (double rest = x - Math.floor(x); q <= most; ) {
            if (Math.abs(q * x - Math.rint(q * x)) <= q * x * 0x1p-50) {
                return q;
            }
            double inverse = 1 / rest;
            double next = Math.floor(inverse) * q + before;
            before = q;
            q = next;
            rest = inverse - Math.floor(inverse);
        }
        return 1;
    }
}
