package fgpp.solver.engine.bounds.sdp;

import fgpp.solver.engine.model.Model;
import fgpp.solver.engine.work.Meter;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.LongSummaryStatistics;

/**
 * How the {@link SemidefiniteBound} reads pair terms, so that its solver sees numbers of like size.
 *
 * <p>A term below the clamp is raised to it. That can only raise a set's value, so any clamp is valid. It applies
 * between candidates only: once either end is chosen, the other's gain holds the exact term. The offset then comes off
 * every pair, edge or not, which changes all sets of one size alike.
 *
 * @param unit the size of a typical term after both steps
 */
public record Conditioning(long clamp, long offset, double unit) {
    /** Stands for a clamp that raises nothing. */
    public static final long NO_CLAMP = -Model.RANGE;

    private static final int SAMPLES = 2_000;
    /** Where this share of the pairs are edges, the offset is their median term. Otherwise it is 0. */
    private static final double DENSE = 0.6;
    /** The clamp lies below a good set's worst term by this many times the range of its terms. */
    private static final double HEADROOM = 1;

    /** Takes the offset and the unit from the pairs in the centre. */
    public static Conditioning of(Model model, Periphery periphery, long clamp, int k, Meter meter) {
        long slots = 0;
        for (int node : periphery.centre) {
            slots += model.degree(node);
        }
        LongArrayList sample = new LongArrayList();
        long edgeEnds = 0;
        long stride = 1 + slots / SAMPLES;
        for (int node : periphery.centre) {
            for (int slot = model.start(node); slot < model.end(node); slot++) {
                if (periphery.inCentre(model.neighbour(slot)) && edgeEnds++ % stride == 0) {
                    sample.add(Math.max(clamp, model.pair(slot)));
                }
            }
            meter.charge(2L * model.degree(node));
        }
        sample.unstableSort(null);
        double size = periphery.centreSize();
        long median = edgeEnds > DENSE * size * (size - 1) && edgeEnds > 0 ? sample.getLong(sample.size() / 2) : 0;
        long offset = Math.abs((double) median) * k * k < Model.RANGE ? median : 0;
        double spread = sample.longStream()
                .mapToDouble(term -> Math.abs(term - offset))
                .average()
                .orElse(0);
        return new Conditioning(clamp, offset, Math.max(1, spread > 0 ? spread : Math.abs(offset)));
    }

    /** A clamp that leaves the pairs of a good set alone, and those that are somewhat worse than its worst. */
    public static long clampFor(Model model, int[] set, Meter meter) {
        IntSet members = new IntOpenHashSet(set);
        LongSummaryStatistics terms = new LongSummaryStatistics();
        for (int node : set) {
            for (int slot = model.start(node); slot < model.end(node); slot++) {
                if (members.contains(model.neighbour(slot))) {
                    terms.accept(model.pair(slot));
                }
            }
            meter.charge(4L * model.degree(node));
        }
        if (terms.getCount() < (long) set.length * (set.length - 1)) {
            terms.accept(0);
        }
        if (terms.getMin() >= terms.getMax()) {
            return NO_CLAMP;
        }
        return Math.max(NO_CLAMP, terms.getMin() - (long) (HEADROOM * (terms.getMax() - terms.getMin())));
    }

    /**
     * This conditioning, with its clamp lowered until it no longer lifts a set to the cutoff.
     *
     * @param picks the set's nodes between which the clamp applies
     * @param shortfall by how much the set's true value misses the cutoff, above 0
     */
    public Conditioning notLifting(Model model, int[] picks, long shortfall, Meter meter) {
        LongArrayList raised = new LongArrayList();
        for (int i = 0; i < picks.length && clamp > Math.min(0, model.lightestPair()); i++) {
            for (int j = 0; j < i; j++) {
                long term = model.pairOf(picks[i], picks[j]);
                if (term < clamp) {
                    raised.add(term);
                }
            }
            meter.charge(8L * i);
        }
        // A clamp above the offset drops to it at once, and then its distance doubles. So there are at most 64 steps.
        long lowered = clamp;
        while (lift(raised, lowered) >= (double) shortfall) {
            lowered = Math.max(NO_CLAMP, lowered - Math.max((long) unit, Math.abs(offset - lowered)));
            meter.charge(raised.size());
        }
        return new Conditioning(lowered, offset, unit);
    }

    private static double lift(LongArrayList terms, long toClamp) {
        return terms.longStream()
                .mapToDouble(term -> Math.max(0, toClamp - term))
                .sum();
    }

    /** A pair's term as the solver sees it. */
    double read(long term) {
        return (Math.max(clamp, term) - offset) / unit;
    }
}
