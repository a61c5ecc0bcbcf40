package fgpp.solver.paper.cover;

import fgpp.solver.paper.run.PaperMeter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Procedure Decrease of section 2.2: of the pieces of each size, keep only a representative family. The rest of a cover
 * has k - i nodes, so a dropped piece of size i has a kept one that fits in its place and weighs no less (lemma 4).
 */
public final class Decrease {
    private final int k;
    private final PaperMeter meter;
    private final HittingSets hittingSets;
    /** The family of size i is at i - 1. They are made as needed, since k may be far above any piece's size. */
    private final List<RepresentativeFamily> families = new ArrayList<>();

    private final long[] toBeat;

    public Decrease(int nodeCount, int k, PaperMeter meter) {
        this.k = k;
        this.meter = meter;
        hittingSets = new HittingSets(nodeCount, k, meter);
        toBeat = meter.longs(k + 1);
        Arrays.fill(toBeat, Long.MIN_VALUE);
    }

    /** A piece of this size and at most this weight is represented already. */
    public long toBeat(int size) {
        return toBeat[size];
    }

    /** Takes the first {@code size} of {@code nodes} as a piece. */
    public void add(int[] nodes, int size, long weight) {
        while (families.size() < size) {
            families.add(new RepresentativeFamily(families.size() + 1, k, hittingSets, meter));
        }
        RepresentativeFamily family = families.get(size - 1);
        family.add(nodes, weight);
        toBeat[size] = family.toBeat();
    }

    /** The kept pieces of this size, heaviest first. */
    public List<Piece> family(int size) {
        return size > families.size() ? List.of() : families.get(size - 1).pieces();
    }
}
