package fgpp.solver.auto.bounds;

import fgpp.solver.auto.kernel.Kernel;
import java.util.Arrays;

/**
 * Sorts the candidates into classes within which every pair is worse than the best pairs by a known penalty:
 * independent sets if pair terms can be positive, and cliques if all are negative.
 *
 * <p>Taking t nodes of one class costs t(t - 1)/2 penalties on top of {@link GainBound}. Nodes join in descending gain,
 * so no t of a class are worth more than its first t, the i-th charged i - 1 penalties. The r largest charged gains
 * bound the picks. A given node may be the only pick from its class, so it is dropped only on its uncharged gain.
 *
 * <p>Costs a sort and, for each candidate, a pass over the classes.
 */
public final class ColouringBound implements Rule {
    private static final int INDEX_BITS = 12;
    private static final int TIE_BITS = 12;

    private final Subproblem problem;
    private final Reach reach;
    private final boolean cliques;
    private final long penalty;
    private final long[] loads;
    private final long[] order;
    private final int[] classSizes;
    /** For each class, the nodes that may still join it. */
    private long[] welcome = new long[0];

    public ColouringBound(Subproblem problem, Reach reach) {
        this.problem = problem;
        this.reach = reach;
        Kernel kernel = problem.kernel;
        cliques = kernel.heaviestPair() < 0;
        penalty = Math.abs(kernel.heaviestPair());
        loads = problem.memory.longs(kernel.size());
        order = problem.memory.longs(Math.min(kernel.size(), BitRows.MOST_NODES));
        classSizes = problem.memory.ints(order.length);
    }

    @Override
    public boolean tighten() {
        long picks = problem.picksLeft();
        int count = problem.count();
        if (count > BitRows.MOST_NODES || (double) penalty * count * picks > 0x1p59 || !sortByGain()) {
            return true;
        }
        colour();
        long total = problem.value() + problem.kernel.mostFrom(picks * (picks - 1) / 2) + problem.largest(loads);
        if (!problem.limit(total)) {
            return false;
        }
        long dropBelow = problem.leastPicked() - (total - problem.need());
        for (int i = count - 1; i >= 0; i--) {
            if (problem.gain[problem.candidates[i]] < dropBelow) {
                problem.drop(problem.candidates[i]);
            }
        }
        return true;
    }

    /** Packs gain, ties and place into one key per candidate, unless the gains are too far apart to fit. */
    private boolean sortByGain() {
        long largest = Long.MIN_VALUE;
        for (int i = 0; i < problem.count(); i++) {
            largest = Math.max(largest, problem.gain[problem.candidates[i]]);
        }
        int stepBits = Long.numberOfTrailingZeros(problem.goal.ceilings().step());
        int penaltyBits = 63 - Long.numberOfLeadingZeros(penalty | 1);
        long mostTies = (1 << TIE_BITS) - 1;
        for (int i = 0; i < problem.count(); i++) {
            int node = problem.candidates[i];
            long behind = largest - problem.gain[node] >> stepBits;
            if (behind >= 1L << 62 - INDEX_BITS - TIE_BITS) {
                return false;
            }
            long ties = Math.min(mostTies, reach.ties(node) >> penaltyBits);
            order[i] = (behind << TIE_BITS | mostTies - ties) << INDEX_BITS | i;
        }
        Arrays.sort(order, 0, problem.count());
        problem.meter.charge(12L * problem.count());
        return true;
    }

    private void colour() {
        BitRows.View view = problem.bits.view();
        int words = view.words;
        int count = problem.count();
        if (welcome.length < count * words) {
            welcome = problem.memory.longs(Math.max(count * words, 2 * welcome.length));
        }
        long flip = cliques ? 0 : -1;
        int classes = 0;
        long work = 0;
        for (int i = 0; i < count; i++) {
            int node = problem.candidates[(int) order[i] & (1 << INDEX_BITS) - 1];
            int index = view.index[node];
            int colour = 0;
            while (colour < classes && (welcome[colour * words + (index >> 6)] >> index & 1) == 0) {
                colour++;
            }
            if (colour == classes) {
                Arrays.fill(welcome, colour * words, (colour + 1) * words, -1);
                classSizes[classes++] = 0;
            }
            for (int word = 0; word < words; word++) {
                welcome[colour * words + word] &= view.rows[index * words + word] ^ flip;
            }
            loads[node] = problem.gain[node] - penalty * classSizes[colour]++;
            work += colour / 2 + words + 6;
        }
        problem.meter.charge(work);
    }
}
