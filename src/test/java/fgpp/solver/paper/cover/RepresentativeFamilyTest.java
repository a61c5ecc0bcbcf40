package fgpp.solver.paper.cover;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fgpp.solver.paper.Calls;
import fgpp.solver.paper.run.PaperMeter;
import fgpp.solver.paper.run.Subsets;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The allowances stand for elimination alone, a change of test part way, and the search tree alone. */
class RepresentativeFamilyTest {
    @ParameterizedTest
    @ValueSource(longs = {0, 40, Long.MAX_VALUE})
    void representsAndStaysWithinKChooseI(long allowance) {
        for (int seed = 0; seed < 150; seed++) {
            Random random = new Random(seed);
            int k = 1 + random.nextInt(7);
            int size = 1 + random.nextInt(k);
            int n = k + random.nextInt(4);
            List<Piece> all = Stream.generate(() -> Masks.randomPiece(random, n, size))
                    .limit(random.nextInt(200))
                    .toList();
            RepresentativeFamily family = family(n, size, k, allowance);
            all.stream()
                    .filter(piece -> piece.weight() > family.toBeat())
                    .forEach(piece -> family.add(piece.nodes(), piece.weight()));
            List<Piece> kept = family.pieces();
            assertTrue(kept.size() <= Math.rint(Subsets.count(k, size)), "seed " + seed);
            for (int avoided = 0; avoided < 1 << n; avoided++) {
                if (Integer.bitCount(avoided) <= k - size) {
                    assertEquals(heaviestMissing(all, avoided), heaviestMissing(kept, avoided), "seed " + seed);
                }
            }
        }
    }

    /** Each i-subset of k nodes is the only one to miss the other k - i. */
    @ParameterizedTest
    @ValueSource(longs = {0, 40, Long.MAX_VALUE})
    void keepsKChooseIWhereAllAreNeeded(long allowance) {
        RepresentativeFamily family = family(8, 4, 8, allowance);
        int[] subset = {0, 1, 2, 3};
        do {
            family.add(subset, 0);
        } while (Subsets.next(subset, 8));
        assertEquals(70, family.pieces().size());
        assertEquals(0, family.toBeat());
    }

    private static RepresentativeFamily family(int n, int size, int k, long allowance) {
        PaperMeter meter = Calls.meter();
        return new RepresentativeFamily(size, k, new HittingSets(n, k, meter), allowance, meter);
    }

    private static long heaviestMissing(List<Piece> pieces, int avoided) {
        return pieces.stream()
                .filter(piece -> (Masks.of(piece) & avoided) == 0)
                .mapToLong(Piece::weight)
                .max()
                .orElse(Long.MIN_VALUE);
    }
}
