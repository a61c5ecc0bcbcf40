package fgpp.solver.engine.bounds;

import fgpp.solver.engine.domain.Domain;
import fgpp.solver.engine.domain.LiveEdges;
import fgpp.solver.engine.model.Model;
import fgpp.solver.engine.work.Memory;
import java.util.Arrays;
import java.util.function.IntToLongFunction;

/**
 * Moves every pair term between two candidates onto their loads, as evenly as it can. This approaches the bound of the
 * linear relaxation with no LP solver.
 *
 * <p>With x and y for whether the ends are picked: a positive term q splits into shares s and q - s, and qxy is at most
 * sx + (q - s)y. For a negative term and any t from 0 to -q, qxy is at most t(1 - x - y), so t comes off both loads and
 * joins a constant. Every such split is valid, and all are whole numbers, so nothing is lost to rounding.
 *
 * <p>A few sweeps over the edges between candidates, each starting from the last one's split.
 */
public final class BalancingBound implements Bound {
    public static final BoundKind KIND = new BoundKind.AtNodes("balancing", true, model -> true, BalancingBound::new);
    /** Sweeping goes on while this many more sweeps at the present pace would close the slack. */
    private static final int PATIENCE = 6;

    private static final int FIRST_PATIENCE = 100;
    private static final int FIXED_SWEEPS = 20;
    private static final int MOST_SWEEPS = 200;
    /** Keeps a huge model from spending its whole time limit before it reports any bound. */
    private static final int MOST_EDGES_SWEPT = 60_000_000;

    private final Domain domain;
    private final LiveEdges edges;
    private final IntToLongFunction gains;
    private final long[] loads;
    private int patience = FIRST_PATIENCE;
    private long constant;
    /** The mean size of the negative terms, or 0 if there are none. */
    private double softness;

    public BalancingBound(Domain domain) {
        this(domain, domain.edges, domain::gain);
    }

    /** For other terms than the domain's, under which no set is worth less. */
    BalancingBound(Domain domain, LiveEdges edges, IntToLongFunction gains) {
        this.domain = domain;
        this.edges = edges;
        this.gains = gains;
        loads = domain.loads();
    }

    /**
     * Balances a domain in which nothing is decided yet, and returns for each slot the share of its pair term that
     * the slot's owner carries. No pair term may be negative.
     */
    public long[] sharesBySlot(Memory memory) {
        int count = edges.refresh();
        gather(count);
        for (int sweep = 0; sweep < FIXED_SWEEPS; sweep++) {
            sweep(count, 0);
        }
        Model model = domain.model;
        long[] bySlot = memory.longs(2 * model.edgeCount());
        int[] next = domain.memory.ints(model.size());
        Arrays.setAll(next, model::start);
        // The edges are still in the order of their lower ends, so they meet each ascending row in its own order.
        for (int edge = 0; edge < model.edgeCount(); edge++) {
            bySlot[next[edges.ends[2 * edge]]++] = edges.shares[edge];
            bySlot[next[edges.ends[2 * edge + 1]]++] = edges.pair(edge) - edges.shares[edge];
            domain.meter.charge(2);
        }
        return bySlot;
    }

    @Override
    public boolean tighten() {
        return tighten(0);
    }

    /** @param excess by how much the chosen set is worth more under the terms here */
    boolean tighten(long excess) {
        int count = edges.refresh();
        balance(count, excess);
        if (domain.priced()) {
            // The shares have moved, so prices made afresh are better than more on top of the old ones.
            gather(count);
        }
        return domain.limitByLoads(constant + excess);
    }

    private void balance(int count, long excess) {
        gather(count);
        constant += domain.price();
        long bound = bound() + excess;
        int mostSweeps = Math.min(MOST_SWEEPS, 2 + MOST_EDGES_SWEPT / (count + 1));
        for (int sweep = 0; sweep < mostSweeps && bound >= domain.cutoffValue() && count > 0; sweep++) {
            long threshold = softness == 0 ? 0 : threshold();
            sweep(count, threshold);
            long previous = bound;
            bound = bound() + excess;
            if (sweep >= patience / 16 && previous - bound < (bound - domain.cutoffValue()) / patience + 1) {
                break;
            }
        }
        patience = PATIENCE;
    }

    private long bound() {
        return domain.value() + constant + domain.largestLoads();
    }

    private void gather(int count) {
        for (int i = 0; i < domain.count(); i++) {
            loads[domain.candidate(i)] = gains.applyAsLong(domain.candidate(i));
        }
        constant = 0;
        long negativeSum = 0;
        int negativeCount = 0;
        for (int edge = 0; edge < count; edge++) {
            int u = edges.ends[2 * edge];
            int v = edges.ends[2 * edge + 1];
            long pair = edges.pair(edge);
            long share = edges.shares[edge];
            if (pair >= 0) {
                loads[u] += share;
                loads[v] += pair - share;
            } else {
                loads[u] -= share;
                loads[v] -= share;
                constant += share;
                negativeSum -= pair;
                negativeCount++;
            }
        }
        softness = negativeCount == 0 ? 0 : (double) negativeSum / negativeCount;
        domain.meter.charge(count + (long) domain.count());
    }

    private void sweep(int count, long threshold) {
        int batch = domain.context.tuning().edgeBatch();
        if (count > batch) {
            domain.context.statistics().count("edges in batches");
        }
        for (int from = 0; from < count; from += batch) {
            sweep(from, Math.min(count, from + batch), threshold);
        }
    }

    /** Positive terms even out their ends' loads. Negative ones bring their ends' mean load to the threshold. */
    private void sweep(int from, int to, long threshold) {
        int[] ends = edges.ends;
        long[] shares = edges.shares;
        for (int edge = from; edge < to; edge++) {
            int u = ends[2 * edge];
            int v = ends[2 * edge + 1];
            long pair = edges.pair(edge);
            long old = shares[edge];
            if (pair >= 0) {
                long difference = loads[v] - loads[u];
                // Overshooting by a half evens out long chains of nodes in far fewer sweeps.
                long change = clamp(old + (difference >> 1) + (difference >> 2), pair) - old;
                shares[edge] = old + change;
                loads[u] += change;
                loads[v] -= change;
            } else {
                long change = clamp(old + (loads[u] + loads[v] >> 1) - threshold, -pair) - old;
                shares[edge] = old + change;
                loads[u] -= change;
                loads[v] -= change;
                constant += change;
            }
        }
        domain.meter.charge(2L * (to - from));
    }

    /** Holds a value between 0 and a limit. Branches would be mispredicted half of the time here. */
    private static long clamp(long value, long limit) {
        long excess = (value & ~(value >> 63)) - limit;
        return limit + (excess & excess >> 63);
    }

    /**
     * The load that parts the picks from the rest. Many loads tie with the r-th largest, so each candidate counts as
     * picked by degrees across a narrow band, and a Newton step moves the band to where r are picked.
     */
    private long threshold() {
        long centre = domain.leastPicked();
        double band = softness / 2;
        double picked = 0;
        int inBand = 0;
        for (int i = 0; i < domain.count(); i++) {
            double degree = 0.5 + (loads[domain.candidate(i)] - centre) / band;
            if (degree >= 1) {
                picked++;
            } else if (degree > 0) {
                picked += degree;
                inBand++;
            }
        }
        domain.meter.charge(domain.count());
        return centre + (long) (band * (picked - domain.picksLeft()) / inBand);
    }
}
