package fgpp.solver.engine.bounds.concave;

import fgpp.solver.engine.domain.Domain;
import fgpp.solver.engine.domain.Incumbent;
import fgpp.solver.engine.model.Constraint;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.SplittableRandom;

/** Makes a set from a point: it picks the largest shares that the constraints admit, and then swaps while that gains. */
final class Rounding {
    /** Gives every candidate some chance in a sample. */
    private static final double LEAST_SHARE = 0.01;

    private final SplittableRandom random = new SplittableRandom(0);
    private final Domain domain;
    private final double lightest;
    private final double leastGain;

    /** The chosen nodes, then the picks. */
    private final int[] set;

    /** The picks' places in the block. */
    private final int[] picks;

    /** By place: what a candidate adds to the rest of the set. */
    private final double[] gains;

    private final boolean[] outside;

    Rounding(Domain domain) {
        this.domain = domain;
        lightest = Concavity.lightest(domain.model);
        leastGain = 0x1p-30 * Concavity.range(domain.model);
        set = domain.memory.ints(domain.cutoff.size());
        picks = domain.memory.ints(set.length);
        gains = domain.memory.doubles(domain.model.size());
        outside = domain.memory.booleans(domain.model.size());
    }

    /** Offers the set to the incumbent. */
    void offer(Point point) {
        offer(point.block.plain(), point.shares);
    }

    /** Offers several sets, each from shares that are disturbed at random. */
    void sample(Point point, int count) {
        double[] favour = new double[point.size()];
        for (int i = 0; i < count; i++) {
            Arrays.setAll(favour, place -> (point.shares[place] + LEAST_SHARE) / (random.nextDouble() + LEAST_SHARE));
            offer(point.block.plain(), favour);
        }
    }

    private void offer(Block block, double[] favour) {
        if (!pick(block.nodes, favour)) {
            return;
        }
        int count = domain.picksLeft();
        for (int place = 0; place < block.size(); place++) {
            gains[place] = domain.gain(block.nodes[place]);
        }
        double value = domain.value();
        for (int i = 0; i < count; i++) {
            value += gains[picks[i]];
            spread(block, picks[i], 1);
        }
        for (int swaps = 0; swaps < 2 * count; swaps++) {
            double gain = swap(block);
            if (gain == 0) {
                break;
            }
            value += gain;
        }
        Incumbent incumbent = domain.cutoff.incumbent();
        if (value > incumbent.value()) {
            domain.meter.charge((long) set.length * domain.model.size() / 2);
            incumbent.offer(domain.model, set, domain.model.value(set), domain.meter);
        }
    }

    /** Tells whether it found an allowed set. */
    private boolean pick(int[] nodes, double[] favour) {
        int[] order = new int[domain.count()];
        for (int place = 0, at = 0; place < nodes.length; place++) {
            outside[place] = domain.isCandidate(nodes[place]);
            if (outside[place]) {
                order[at++] = place;
            }
        }
        IntArrays.quickSort(order, (a, b) -> Double.compare(favour[b], favour[a]));
        domain.meter.charge(10L * order.length);
        int chosen = domain.chosenCount();
        Arrays.setAll(set, i -> i < chosen ? domain.chosen(i) : 0);
        boolean constrained = domain.cutoff.incumbent().constrained();
        int count = 0;
        domain.push();
        for (int i = 0; i < order.length && chosen + count < set.length; i++) {
            int place = order[i];
            if (outside[place] && domain.mayPickNext(nodes[place])) {
                outside[place] = false;
                set[chosen + count] = nodes[place];
                picks[count++] = place;
                if (constrained) {
                    // A pick may open the way to a node that was passed over.
                    domain.take(nodes[place]);
                    i = -1;
                }
            }
        }
        domain.pop();
        return chosen + count == set.length && allowed();
    }

    private boolean allowed() {
        for (Constraint constraint : domain.constraints()) {
            if (!constraint.accepts(set, domain.meter)) {
                return false;
            }
        }
        return true;
    }

    private void spread(Block block, int place, double sign) {
        double[] row = block.row(place);
        for (int i = 0; i < row.length; i++) {
            gains[i] += sign * row[i];
        }
        domain.meter.charge(row.length / 8 + 10);
    }

    /** Makes the best allowed swap and returns its gain, which is 0 if there is none. */
    private double swap(Block block) {
        double most = Double.NEGATIVE_INFINITY;
        for (int place = 0; place < block.size(); place++) {
            most = outside[place] && gains[place] > most ? gains[place] : most;
        }
        int chosen = domain.chosenCount();
        double best = leastGain;
        int leaving = -1;
        int entering = -1;
        for (int i = 0; i < domain.picksLeft(); i++) {
            double loss = gains[picks[i]];
            if (most - lightest - loss <= best) {
                continue;
            }
            double[] row = block.row(picks[i]);
            for (int place = 0; place < row.length; place++) {
                if (gains[place] - row[place] - loss > best && outside[place]) {
                    set[chosen + i] = block.nodes[place];
                    if (allowed()) {
                        best = gains[place] - row[place] - loss;
                        leaving = i;
                        entering = place;
                    }
                }
            }
            set[chosen + i] = block.nodes[picks[i]];
            domain.meter.charge(row.length / 3);
        }
        if (leaving < 0) {
            return 0;
        }
        spread(block, picks[leaving], -1);
        spread(block, entering, 1);
        outside[picks[leaving]] = true;
        outside[entering] = false;
        picks[leaving] = entering;
        set[chosen + leaving] = block.nodes[entering];
        return best;
    }
}
