package fgpp.solver.engine.bounds;

import fgpp.solver.engine.domain.BitRows;
import fgpp.solver.engine.domain.Domain;
import fgpp.solver.engine.domain.Reach;
import fgpp.solver.engine.model.Model;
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
public final class ColouringBound implements Bound {
    private static final int INDEX_BITS = 12;
    private static final int TIE_BITS = 12;

    private final Domain domain;
    private final Reach reach;
    private final boolean cliques;
    private final long penalty;
    private final long[] loads;
    private final long[] order;
    private final int[] classSizes;
    /** For each class, the nodes that may still join it. */
    private long[] welcome = new long[0];

    public ColouringBound(Domain domain, Reach reach) {
        this.domain = domain;
        this.reach = reach;
        Model model = domain.model;
        cliques = model.heaviestPair() < 0;
        penalty = Math.abs(model.heaviestPair());
        loads = domain.memory.longs(model.size());
        order = domain.memory.longs(Math.min(model.size(), BitRows.MOST_NODES));
        classSizes = domain.memory.ints(order.length);
    }

    @Override
    public boolean tighten() {
        long picks = domain.picksLeft();
        int count = domain.count();
        if (count > BitRows.MOST_NODES || (double) penalty * count * picks > 0x1p59 || !sortByGain()) {
            return true;
        }
        colour();
        long total = domain.value() + domain.model.mostFrom(picks * (picks - 1) / 2) + domain.largest(loads);
        if (!domain.limit(total)) {
            return false;
        }
        long dropBelow = domain.leastPicked() - (total - domain.cutoffValue());
        for (int i = count - 1; i >= 0; i--) {
            if (domain.gain(domain.candidate(i)) < dropBelow) {
                domain.drop(domain.candidate(i));
            }
        }
        return true;
    }

    /** Packs gain, ties and place into one key per candidate, unless the gains are too far apart to fit. */
    private boolean sortByGain() {
        long largest = Long.MIN_VALUE;
        for (int i = 0; i < domain.count(); i++) {
            largest = Math.max(largest, domain.gain(domain.candidate(i)));
        }
        int stepBits = Long.numberOfTrailingZeros(domain.cutoff.sizeBounds().step());
        int penaltyBits = 63 - Long.numberOfLeadingZeros(penalty | 1);
        long mostTies = (1 << TIE_BITS) - 1;
        for (int i = 0; i < domain.count(); i++) {
            int node = domain.candidate(i);
            long behind = largest - domain.gain(node) >> stepBits;
            if (behind >= 1L << 62 - INDEX_BITS - TIE_BITS) {
                return false;
            }
            long ties = Math.min(mostTies, reach.ties(node) >> penaltyBits);
            order[i] = (behind << TIE_BITS | mostTies - ties) << INDEX_BITS | i;
        }
        Arrays.sort(order, 0, domain.count());
        domain.meter.charge(12L * domain.count());
        return true;
    }

    private void colour() {
        BitRows.View view = domain.bits.view();
        int words = view.words;
        int count = domain.count();
        if (welcome.length < count * words) {
            welcome = domain.memory.longs(Math.max(count * words, 2 * welcome.length));
        }
        long flip = cliques ? 0 : -1;
        int classes = 0;
        long work = 0;
        for (int i = 0; i < count; i++) {
            int node = domain.candidate((int) order[i] & (1 << INDEX_BITS) - 1);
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
            loads[node] = domain.gain(node) - penalty * classSizes[colour]++;
            work += colour / 2 + words + 6;
        }
        domain.meter.charge(work);
    }
}
