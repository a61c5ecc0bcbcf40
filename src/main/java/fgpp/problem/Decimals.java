package fgpp.problem;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;

/**
 * Reads doubles as the short decimals that users wrote, so that 0.1 + 0.2 is 0.3. A decimal is <em>short</em> if it has
 * at most 15 digits.
 */
public final class Decimals {
    /** What {@link #places} gives for a number with no short decimal form. */
    public static final int NOT_SHORT = -1;

    /** Decimals of up to 15 digits survive the trip through a double. */
    private static final double SHORT = 1e15;

    /** The powers of ten that a double holds exactly. */
    private static final double[] POWERS = {
        1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19,
        1e20, 1e21, 1e22
    };

    /** In the order of preference. Just above a power of two, a decimal that is not the nearest may still serve. */
    private static final List<MathContext> ROUNDINGS = List.of(
            new MathContext(15, RoundingMode.HALF_EVEN),
            new MathContext(16, RoundingMode.HALF_EVEN),
            new MathContext(16, RoundingMode.UP),
            new MathContext(17, RoundingMode.HALF_EVEN));

    private Decimals() {}

    /**
     * The shortest decimal that reads as this finite double, and the nearest one if there are several. Before JDK 19,
     * {@link BigDecimal#valueOf(double)} can give a longer one, as it does for 4.938e21.
     */
    public static BigDecimal shortest(double value) {
        BigDecimal printed = BigDecimal.valueOf(value);
        if (printed.precision() <= 15) {
            return printed;
        }
        BigDecimal exact = new BigDecimal(value);
        for (MathContext rounding : ROUNDINGS) {
            BigDecimal rounded = exact.round(rounding);
            if (rounded.doubleValue() == value) {
                return rounded.stripTrailingZeros();
            }
        }
        return printed;
    }

    /** The fewest decimal places, {@code atLeast} or more, that write {@code value} exactly, or {@link #NOT_SHORT}. */
    public static int places(double value, int atLeast) {
        if (atLeast == 0 && value == Math.rint(value)) {
            return 0;
        }
        for (int places = atLeast; places < POWERS.length; places++) {
            double digits = Math.rint(value * POWERS[places]);
            if (Math.abs(digits) >= SHORT) {
                break;
            }
            if (digits / POWERS[places] == value) {
                return places;
            }
        }
        return NOT_SHORT;
    }

    public static double power(int places) {
        return POWERS[places];
    }

    /** The decimal sum where both terms and the sum are short, else the floating-point sum. */
    public static double add(double a, double b) {
        int places = places(a, 0);
        if (places != NOT_SHORT) {
            places = places(b, places);
        }
        if (places <= 0) {
            return a + b;
        }
        double x = Math.rint(a * POWERS[places]);
        double y = Math.rint(b * POWERS[places]);
        return Math.abs(x) + Math.abs(y) < SHORT ? (x + y) / POWERS[places] : a + b;
    }
}
