package fgpp.projection;

import static org.junit.jupiter.api.Assertions.assertEquals;

import fgpp.problem.Host;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NodeIndexTest {
    @ParameterizedTest
    @ValueSource(longs = {1, 64, 1000, 100_000, Long.MAX_VALUE})
    void numbersDenseAndSparseIdsInAscendingOrder(long range) {
        long[] ids = new Random(range).longs(2000, 0, range).toArray();
        NodeIndex index = new NodeIndex(Host.NONE);
        Arrays.stream(ids).forEach(index::add);
        index.seal();

        long[] sorted = Arrays.stream(ids).distinct().sorted().toArray();
        assertEquals(sorted.length, index.size());
        for (int i = 0; i < sorted.length; i++) {
            assertEquals(sorted[i], index.id(i));
            for (long id = sorted[i] - 1; id <= sorted[i] + 1; id++) {
                assertEquals(Math.max(NodeIndex.ABSENT, Arrays.binarySearch(sorted, id)), index.indexOf(id));
            }
        }
    }
}
