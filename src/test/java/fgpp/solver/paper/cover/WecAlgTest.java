package fgpp.solver.paper.cover;

import static org.junit.jupiter.api.Assertions.assertEquals;

import fgpp.solver.paper.Calls;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class WecAlgTest {
    private static final long NO_COVER = Long.MIN_VALUE;

    @Test
    void findsTheHeaviestCoverOfExactlyKNodesAfterDecrease() {
        for (int seed = 0; seed < 300; seed++) {
            Random random = new Random(seed);
            int n = 4 + random.nextInt(7);
            int k = random.nextInt(n + 1);
            List<Piece> pieces = Stream.generate(() -> Masks.randomPiece(random, n, 1 + random.nextInt(4)))
                    .limit(random.nextInt(1 + random.nextInt(100)))
                    .filter(piece -> piece.nodes().length <= k)
                    .toList();
            Decrease decrease = new Decrease(n, k, Calls.meter());
            pieces.forEach(piece -> decrease.add(piece.nodes(), piece.nodes().length, piece.weight()));
            Piece cover = new WecAlg(n, k, Calls.meter()).heaviestCover(decrease::family);

            long[] heaviest = heaviestCoverOfEachSet(n, pieces);
            long expected = IntStream.range(0, 1 << n)
                    .filter(mask -> Integer.bitCount(mask) == k)
                    .mapToLong(mask -> heaviest[mask])
                    .max()
                    .orElseThrow();
            assertEquals(expected, cover == null ? NO_COVER : cover.weight(), "seed " + seed);
            if (cover != null) {
                assertEquals(k, Integer.bitCount(Masks.of(cover)), "seed " + seed);
                assertEquals(expected, heaviest[Masks.of(cover)], "seed " + seed);
            }
        }
    }

    private static long[] heaviestCoverOfEachSet(int n, List<Piece> pieces) {
        long[] heaviest = new long[1 << n];
        Arrays.fill(heaviest, 1, heaviest.length, NO_COVER);
        for (Piece piece : pieces) {
            int added = Masks.of(piece);
            for (int mask = 0; mask < heaviest.length; mask++) {
                if ((mask & added) == 0 && heaviest[mask] != NO_COVER) {
                    heaviest[mask | added] = Math.max(heaviest[mask | added], heaviest[mask] + piece.weight());
                }
            }
        }
        return heaviest;
    }
}
