package fgpp.solver.engine;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import fgpp.solver.engine.work.Ranking;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Selection against sorting, on ranges long enough to be sieved. */
class RankingTest {
    @Test
    void selectionAgreesWithSorting() {
        for (int seed = 0; seed < 1_000; seed++) {
            Random random = new Random(seed);
            long range = random.nextBoolean() ? 4 : 1L << 60;
            long[] keys = random.longs(1 + random.nextInt(1_500), -range, range).toArray();
            if (seed % 5 == 0) {
                Arrays.sort(keys);
            }
            int count = 1 + random.nextInt(random.nextBoolean() ? keys.length : Math.min(20, keys.length));
            int[] best = IntStream.range(0, keys.length)
                    .boxed()
                    .sorted(Comparator.comparingLong(node -> -keys[node]))
                    .limit(count)
                    .mapToInt(node -> node)
                    .sorted()
                    .toArray();
            assertArrayEquals(best, Ranking.best(keys, count), "seed " + seed);

            long[] largest =
                    Arrays.stream(best).mapToLong(node -> keys[node]).sorted().toArray();
            long[] values = new long[keys.length + 3];
            System.arraycopy(keys, 0, values, 3, keys.length);
            assertEquals(largest[0], Ranking.select(values, 3, values.length, count), "seed " + seed);
            assertArrayEquals(
                    largest, Arrays.stream(values, 3, 3 + count).sorted().toArray(), "seed " + seed);
            assertArrayEquals(
                    Arrays.stream(keys).sorted().toArray(),
                    Arrays.stream(values).skip(3).sorted().toArray());
        }
    }
}
