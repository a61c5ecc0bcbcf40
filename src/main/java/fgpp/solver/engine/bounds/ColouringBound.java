package fgpp.solver.engine.bounds;

import fgpp.solver.engine.domain.BitRows;
import fgpp.solver.engine.domain.Domain;
import fgpp.solver.engine.model.Model;
import fgpp.solver.engine.work.Tuning;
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
    public static final BoundKind KIND = new BoundKind.AtNodes("colouring", true, model -> true, ColouringBound::new);

    private static final int INDEX_BITS = Integer.SIZE - Integer.numberOfLeadingZeros(Tuning.MOST_BIT_ROWS - 1);
    private static final int STRENGTH_BITS = 12;

    private final Domain domain;

    private final boolean cliques;
    private final long penalty;
    private final long[] loads;

    /** By place among the candidates. */
    private final long[] gains;

    private final long[] order;
    private final int[] classSizes;
    /** For each class, the nodes that may still join it. */
    private long[] welcome = new long[0];

    ColouringBound(Domain domain) {
        this.domain = domain;
        Model model = domain.model;
        cliques = model.heaviestPair() < 0;
        penalty = Math.abs(model.heaviestPair());
        loads = domain.loads();
        order = domain.memory.longs(Math.min(model.size(), Tuning.MOST_BIT_ROWS));
        gains = domain.memory.longs(order.length);
        classSizes = domain.memory.ints(order.length);
    }

    @Override
    public boolean tighten() {
        long picks = domain.picksLeft();
        int count = domain.count();
        if (!domain.bits.fit()) {
            domain.context.statistics().count("too many candidates for bit rows");
            return true;
        }
        if ((double) penalty * count * picks > 0x1p59) {
            return true;
        }
        long constant = priceGains();
        if (!sortByGain()) {
            return true;
        }
        colour();
        long total = domain.value() + constant + domain.model.mostFrom(picks * (picks - 1) / 2) + domain.largestLoads();
        if (!domain.limit(total)) {
            return false;
        }
        long dropBelow = domain.leastPicked() - (total - domain.cutoffValue());
        for (int i = count - 1; i >= 0; i--) {
            if (gains[i] < dropBelow) {
                domain.drop(domain.candidate(i));
            }
        }
        return true;
    }

    /** The argument holds for any gains, so the constraints are priced into them first. They are rounded up to whole steps. */
    private long priceGains() {
        for (int i = 0; i < domain.count(); i++) {
            loads[domain.candidate(i)] = domain.gain(domain.candidate(i));
        }
        long constant = domain.price();
        for (int i = 0; i < domain.count(); i++) {
            gains[i] = -domain.cutoff.sizeBounds().roundDown(-loads[domain.candidate(i)]);
        }
        return constant;
    }

    /** Packs gain, strength and place into one key per candidate, unless the gains are too far apart to fit. */
    private boolean sortByGain() {
        long largest = Long.MIN_VALUE;
        for (int i = 0; i < domain.count(); i++) {
            largest = Math.max(largest, gains[i]);
        }
        int granularityBits =
                Long.numberOfTrailingZeros(domain.cutoff.sizeBounds().granularity());
        int penaltyBits = 63 - Long.numberOfLeadingZeros(penalty | 1);
        long mostStrength = (1 << STRENGTH_BITS) - 1;
        for (int i = 0; i < domain.count(); i++) {
            int node = domain.candidate(i);
            long behind = largest - gains[i] >> granularityBits;
            if (behind >= 1L << 62 - INDEX_BITS - STRENGTH_BITS) {
                return false;
            }
            long strength = Math.min(mostStrength, (long) domain.strength(node) >> penaltyBits);
            order[i] = (behind << STRENGTH_BITS | mostStrength - strength) << INDEX_BITS | i;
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
            int place = (int) order[i] & (1 << INDEX_BITS) - 1;
            int node = domain.candidate(place);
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
            loads[node] = gains[place] - penalty * classSizes[colour]++;
            work += colour / 2 + words + 6;
        }
        domain.meter.charge(work);
    }
}
