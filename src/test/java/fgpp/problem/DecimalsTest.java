package fgpp.problem;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class DecimalsTest {
    @Test
    void aDecimalOfUpToFifteenDigitsComesBackAsItWasWritten() {
        Random random = new Random(1);
        for (int round = 0; round < 20_000; round++) {
            long digits = random.nextLong() % (long) Math.pow(10, 1 + round % 15);
            BigDecimal written = BigDecimal.valueOf(digits, random.nextInt(round % 2 == 0 ? 40 : 200) - 25);
            assertEquals(0, written.compareTo(Decimals.shortest(written.doubleValue())), written::toString);
        }
    }

    @Test
    void noShorterDecimalReadsAsTheSameDouble() {
        Random random = new Random(2);
        for (int exponent = -300; exponent < 300; exponent++) {
            for (double value : List.of(Math.scalb(1.0, exponent), Math.scalb(random.nextGaussian(), exponent))) {
                BigDecimal shortest = Decimals.shortest(value).stripTrailingZeros();
                assertEquals(value, shortest.doubleValue());
                for (RoundingMode mode : List.of(RoundingMode.UP, RoundingMode.DOWN)) {
                    if (shortest.precision() > 1) {
                        MathContext shorter = new MathContext(shortest.precision() - 1, mode);
                        assertNotEquals(
                                value, new BigDecimal(value).round(shorter).doubleValue());
                    }
                }
            }
        }
    }
}
