package fgpp.host;

import java.math.BigDecimal;

/**
 * The administrator's cap on {@code timeLimitSeconds}. Each call reads it, and the server's start does not, so a bad
 * value fails calls but cannot keep the server from starting.
 */
public final class TimeCap {
    public static final String PROPERTY = "fgpp.maxTimeLimitSeconds";

    private TimeCap() {}

    /** Infinite if there is none. A bad value fails the call, since ignoring it would lift the cap. */
    public static double seconds() {
        String text = System.getProperty(PROPERTY);
        if (text == null) {
            return Double.POSITIVE_INFINITY;
        }
        double seconds = parse(text);
        if (seconds > 0) {
            return seconds;
        }
        throw CallFailure.failed(
                "The server's JVM property " + PROPERTY + " must be a number of seconds above 0, but was '"
                        + text + "'. An administrator must correct it, as in server.jvm.additional=-D" + PROPERTY
                        + "=30, and restart the server.");
    }

    /** Unlike {@link Double#parseDouble}, this does not read "1d" as one second. */
    private static double parse(String text) {
        try {
            return new BigDecimal(text.strip()).doubleValue();
        } catch (NumberFormatException malformed) {
            return Double.NaN;
        }
    }
}
