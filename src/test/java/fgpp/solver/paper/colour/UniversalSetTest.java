package fgpp.solver.paper.colour;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fgpp.solver.paper.Calls;
import fgpp.solver.paper.run.Subsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UniversalSetTest {
    /** For each item, the colourings in which it is red. */
    private record Family(List<BitSet> redIn, int size, int blues) {
        static Family of(int items, int reds, int blues) {
            List<BitSet> redIn = new ArrayList<>();
            while (redIn.size() < items) {
                redIn.add(new BitSet());
            }
            int[] size = {0};
            int achieved = new UniversalSet(items, Calls.meter()).forEach(reds, blues, red -> {
                for (int item = 0; item < items; item++) {
                    redIn.get(item).set(size[0], red[item]);
                }
                size[0]++;
            });
            return new Family(redIn, size[0], achieved);
        }

        /** Whether some colouring has these items red where {@code pattern} has a bit, and blue elsewhere. */
        boolean realises(int[] items, int pattern) {
            BitSet fitting = new BitSet();
            fitting.set(0, size);
            for (int i = 0; i < items.length; i++) {
                if ((pattern >> i & 1) != 0) {
                    fitting.and(redIn.get(items[i]));
                } else {
                    fitting.andNot(redIn.get(items[i]));
                }
            }
            return !fitting.isEmpty();
        }

        void assertRealisesAll(int reds, int strength) {
            int[] items = new int[strength];
            Subsets.first(items);
            do {
                for (int pattern = 0; pattern < 1 << strength; pattern++) {
                    if (Integer.bitCount(pattern) == reds) {
                        assertTrue(realises(items, pattern), () -> reds + " red of " + Arrays.toString(items));
                    }
                }
            } while (Subsets.next(items, redIn.size()));
        }
    }

    @Test
    void realisesEveryPatternThatItClaimsOnFewItems() {
        for (int items = 0; items <= 9; items++) {
            for (int reds = 0; reds <= items; reds++) {
                for (int blues = 0; blues <= items + 2; blues++) {
                    Family family = Family.of(items, reds, blues);
                    assertTrue(family.blues() >= Math.min(blues, items - reds));
                    family.assertRealisesAll(reds, reds + family.blues());
                }
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"300, 1, 1", "100, 1, 2", "100, 2, 1", "45, 2, 2", "40, 1, 3", "40, 3, 1", "26, 2, 3", "26, 3, 2"})
    void realisesEveryPatternWhenHashed(int items, int reds, int blues) {
        Family family = Family.of(items, reds, blues);
        assertTrue(family.size() < Subsets.count(items, Math.min(reds, blues)), "hashing is in use");
        family.assertRealisesAll(reds, reds + blues);
    }

    @ParameterizedTest
    @CsvSource({"1000, 3, 3", "3000, 2, 5", "3000, 5, 2", "20000, 1, 9"})
    void realisesSampledPatternsOnManyItems(int items, int reds, int blues) {
        Family family = Family.of(items, reds, blues);
        Random random = new Random(items);
        for (int sample = 0; sample < 3000; sample++) {
            int[] chosen = random.ints(0, items).distinct().limit(reds + blues).toArray();
            assertTrue(family.realises(chosen, (1 << reds) - 1), () -> Arrays.toString(chosen));
        }
    }

    @Test
    void isTheSameEveryTime() {
        assertEquals(Family.of(200, 2, 3), Family.of(200, 2, 3));
    }
}
