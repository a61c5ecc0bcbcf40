package fgpp.solver.engine.constraints;

import fgpp.solver.engine.model.PairDecisions;
import fgpp.solver.engine.model.Propagator;
import fgpp.solver.engine.work.Memory;
import fgpp.solver.engine.work.Meter;
import fgpp.solver.engine.work.Ranking;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.List;

/**
 * The linear relaxation of {@link Conflicts}, for models in which no edge earns, so that picks add at most their gains.
 *
 * <p>Each of some cliques has a multiplier of 0 or more, which comes off the gain of each of its nodes. Allowed picks
 * have at most one node of a clique, so they add at most the sum of the multipliers plus the r largest such loads. That
 * holds for any multipliers, and is counted in whole numbers.
 *
 * <p>Good multipliers come from Sinkhorn scaling, as in Haller and Savchynskyy's solver for independent sets. A candidate
 * has the <em>share</em> exp((load - threshold) / temperature). A sweep scales the shares of each clique to a sum of at
 * most 1, and all shares to a sum of r. The temperature follows the distance to the cutoff, so the bound is only as
 * precise as a prune needs. The multipliers are kept from one search node to the next.
 */
final class CliqueBound {
    private static final int SWEEPS = 6;
    private static final int MOST_ROUNDS = 30;

    /** Scaling ends with the first round that closes less than this share of the gap to the cutoff. */
    private static final double LEAST_PROGRESS = 0.2;

    /** The same for the first bound, from whose multipliers all later ones start. */
    private static final double FIRST_PROGRESS = 0.03;

    /** The temperature, as a multiple of the gap for each pick. */
    private static final double HEAT = 0.5;

    private static final int ROUNDING_INTERVAL = 4;
    private static final double LARGEST_EXPONENT = 25;

    private final PairDecisions decisions;
    private final Meter meter;
    private final List<int[]> cliques;
    private final double[] multipliers;

    /** The cliques with two or more candidates. The i-th has the {@link #places} up to {@code ends[i]}. */
    private final int[] live;

    private final int[] ends;
    private final int[] places;

    /** By live clique: what this round has scaled its shares by, and the most that leaves its multiplier at 0 or more. */
    private final double[] scales;

    private final double[] largestScales;

    /** By node: its place among the candidates. */
    private final int[] placeOf;

    /** By place. */
    private final long[] loads;

    private final long[] ranked;
    private final double[] shares;
    private final int[] order;
    private long applications;
    private int liveCount;
    private long constant;
    private long threshold;

    CliqueBound(List<int[]> cliques, PairDecisions decisions, Memory memory, Meter meter) {
        this.cliques = cliques;
        this.decisions = decisions;
        this.meter = meter;
        multipliers = memory.doubles(cliques.size());
        live = memory.ints(cliques.size());
        ends = memory.ints(cliques.size());
        places = memory.ints(cliques.stream().mapToInt(clique -> clique.length).sum());
        scales = memory.doubles(cliques.size());
        largestScales = memory.doubles(cliques.size());
        placeOf = memory.ints(decisions.size());
        loads = memory.longs(decisions.size());
        ranked = memory.longs(decisions.size());
        order = memory.ints(decisions.size());
        shares = memory.doubles(decisions.size());
    }

    /** Improves the multipliers, and returns the bound that they give. */
    long improve() {
        listLive();
        long bound = evaluate();
        double gap = (double) bound - decisions.cutoffValue();
        for (int round = 0; round < MOST_ROUNDS && liveCount > 0 && bound >= decisions.cutoffValue(); round++) {
            scale(Math.max(1, HEAT * gap / decisions.picksLeft()));
            long before = bound;
            bound = evaluate();
            gap = (double) bound - decisions.cutoffValue();
            if (round > 0 && (double) before - bound < (applications == 0 ? FIRST_PROGRESS : LEAST_PROGRESS) * gap) {
                break;
            }
        }
        return bound;
    }

    /** After {@link #improve}: prunes and fixes by its loads, and tells whether a set may be left. */
    boolean apply() {
        int best = -1;
        double mostDoubt = 0;
        for (int i = 0; i < decisions.count(); i++) {
            int node = decisions.candidate(i);
            decisions.loads()[node] = loads[i];
            // Deciding on a node settles most if its share is far from whole and it carries large multipliers.
            double doubt = shares[i] * (1 - shares[i]) * (decisions.gain(node) - loads[i]);
            best = doubt > mostDoubt ? node : best;
            mostDoubt = Math.max(mostDoubt, doubt);
        }
        if (best >= 0) {
            decisions.suggest(best);
        }
        if (applications++ % ROUNDING_INTERVAL == 0) {
            round();
        }
        return decisions.limitByLoads(constant);
    }

    /** Tries the candidates by descending load. Those that gain come first, so that no blank keeps one of them out. */
    private void round() {
        long[] byNode = decisions.loads();
        for (int i = 0; i < decisions.count(); i++) {
            order[i] = decisions.candidate(i);
        }
        IntArrays.quickSort(order, 0, decisions.count(), (a, b) -> {
            int gaining = Boolean.compare(decisions.gain(b) > 0, decisions.gain(a) > 0);
            return gaining != 0 ? gaining : Long.compare(byNode[b], byNode[a]);
        });
        meter.charge(30L * decisions.count());
        decisions.tryInOrder(order, decisions.count());
    }

    private void listLive() {
        for (int i = 0; i < decisions.count(); i++) {
            placeOf[decisions.candidate(i)] = i;
        }
        liveCount = 0;
        for (int clique = 0, start = 0; clique < cliques.size(); clique++) {
            int end = start;
            for (int node : cliques.get(clique)) {
                places[end] = placeOf[node];
                end += decisions.isCandidate(node) ? 1 : 0;
            }
            if (end > start + 1) {
                live[liveCount] = clique;
                ends[liveCount++] = end;
                start = end;
            }
        }
        meter.charge(2L * places.length + decisions.count());
    }

    /** Sets the loads, the constant and the threshold, which is the r-th largest load. */
    private long evaluate() {
        int count = decisions.count();
        int picks = decisions.picksLeft();
        for (int i = 0; i < count; i++) {
            loads[i] = decisions.gain(decisions.candidate(i));
        }
        constant = 0;
        double most = Propagator.LARGEST_PRICE / picks / Math.max(1, liveCount);
        int at = 0;
        for (int i = 0; i < liveCount; i++) {
            multipliers[live[i]] = Math.max(0, Math.min(most, multipliers[live[i]]));
            long multiplier = (long) multipliers[live[i]];
            constant += multiplier;
            for (; at < ends[i]; at++) {
                loads[places[at]] -= multiplier;
            }
        }
        System.arraycopy(loads, 0, ranked, 0, count);
        threshold = Ranking.select(ranked, 0, count, picks);
        meter.charge(at + 5L * count);
        return decisions.value() + constant + Arrays.stream(ranked, 0, picks).sum();
    }

    private void scale(double temperature) {
        for (int i = 0; i < decisions.count(); i++) {
            shares[i] = exp(((double) loads[i] - threshold) / temperature);
        }
        for (int i = 0; i < liveCount; i++) {
            scales[i] = 1;
            largestScales[i] = exp(multipliers[live[i]] / temperature);
        }
        for (int sweep = 0; sweep < SWEEPS; sweep++) {
            scaleCliques();
            scaleToPicks();
            meter.charge(2L * ends[liveCount - 1] + 4L * liveCount + 2L * decisions.count());
        }
        for (int i = 0; i < liveCount; i++) {
            multipliers[live[i]] -= scales[i] == 1 ? 0 : temperature * Math.log(scales[i]);
        }
        meter.charge(8L * decisions.count() + 12L * liveCount);
    }

    private static double exp(double exponent) {
        return exponent == 0 ? 1 : Math.exp(Math.max(-LARGEST_EXPONENT, Math.min(LARGEST_EXPONENT, exponent)));
    }

    private void scaleCliques() {
        for (int i = 0, start = 0; i < liveCount; start = ends[i++]) {
            double sum = Double.MIN_NORMAL;
            for (int at = start; at < ends[i]; at++) {
                sum += shares[places[at]];
            }
            double scale = Math.min(scales[i] / sum, largestScales[i]);
            double factor = scale / scales[i];
            for (int at = start; factor != 1 && at < ends[i]; at++) {
                shares[places[at]] *= factor;
            }
            scales[i] = scale;
        }
    }

    /** A share above 1 counts as 1. One step moves the others by a factor of 2 at most. */
    private void scaleToPicks() {
        double wanted = decisions.picksLeft();
        double sum = Double.MIN_NORMAL;
        for (int i = 0; i < decisions.count(); i++) {
            wanted -= shares[i] > 1 ? 1 : 0;
            sum += shares[i] > 1 ? 0 : shares[i];
        }
        double factor = Math.max(0.5, Math.min(2, wanted / sum));
        for (int i = 0; i < decisions.count(); i++) {
            shares[i] *= factor;
        }
    }
}
