package fgpp.solver.engine.domain;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fgpp.solver.engine.Specimen;
import fgpp.solver.engine.presolve.PairTwins;
import fgpp.solver.engine.presolve.Twins;
import fgpp.solver.engine.work.Memory;
import fgpp.testing.CountingHost;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** SizeBounds and twins against brute force, and the accounts that memory keeps. */
class ModelPartsTest {
    private static final int RUNS = 2_000 * Integer.getInteger("fgpp.rounds", 1);

    @Test
    void ceilingsHoldAndAveragingLowersThem() {
        int averaged = 0;
        for (int seed = 0; seed < RUNS; seed++) {
            Specimen specimen = Specimen.any(new Random(seed));
            int k = specimen.k;
            SizeBounds sizeBounds = new SizeBounds(
                    specimen.model, k, specimen.step, specimen.context().tuning(), specimen.memory, specimen.meter);
            for (int size = 1; size <= k; size++) {
                assertTrue(sizeBounds.of(size) >= specimen.opt(size), "seed " + seed);
                long before = sizeBounds.of(k);
                sizeBounds.lower(size, specimen.opt(size));
                averaged += size < k && sizeBounds.of(k) < before ? 1 : 0;
            }
        }
        assertTrue(averaged > 0);
    }

    @Test
    void someBestSetTakesTwinsInOrder() {
        int skipped = 0;
        for (int seed = 0; seed < RUNS; seed++) {
            Specimen specimen = Specimen.any(new Random(seed));
            Twins twins = PairTwins.of(specimen.model, specimen.memory, specimen.meter);
            int[] ordered = specimen.sets(0, -1)
                    .filter(set -> Arrays.stream(Specimen.nodes(set))
                            .map(twins::previous)
                            .allMatch(twin -> twin == Twins.NO_TWIN || (set >> twin & 1) != 0))
                    .toArray();
            long best = Arrays.stream(ordered).mapToLong(specimen::value).max().orElse(Incumbent.NONE);
            assertEquals(specimen.best(0, -1), best, "seed " + seed);
            skipped += ordered.length < specimen.sets(0, -1).count() ? 1 : 0;
        }
        assertTrue(skipped > 0);
    }

    @Test
    void aPartOfAClosedMemoryReservesNothing() {
        CountingHost host = new CountingHost();
        try (Memory call = new Memory(host)) {
            Memory stage = call.part();
            stage.close();
            call.part().reserve(1 << 20);
            stage.part().reserve(1 << 20);
        }
        assertEquals(0, host.reserved());
    }
}
