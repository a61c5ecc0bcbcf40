package fgpp.arguments;

import fgpp.problem.BadInputException;
import fgpp.problem.question.SizeChoice;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads a map given as {@code k}. As in the config, keys ignore letter case and a null value means the default. */
final class SizeMap {
    private static final List<String> KEYS = List.of("min", "max", "prefer", "reaching");

    private final Map<String, @Nullable Object> values = new HashMap<>();

    private SizeMap(Map<?, ?> map) {
        map.forEach((word, value) -> {
            String key = String.valueOf(word).toLowerCase(Locale.ROOT);
            if (!KEYS.contains(key)) {
                throw new BadInputException("k has the unknown key " + Shown.value(word) + ". " + advice(key));
            }
            if (values.containsKey(key)) {
                throw new BadInputException("k has " + key + " twice, once as " + Shown.value(word)
                        + ". Keys ignore letter case: keep one.");
            }
            values.put(key, value);
        });
    }

    private static String advice(String key) {
        boolean ofConfig =
                Arrays.stream(Key.values()).anyMatch(each -> each.toString().equalsIgnoreCase(key));
        return ofConfig
                ? "It belongs in the config, which follows k."
                : Suggestions.didYouMean(key, KEYS).orElse("A map for k takes min, max, prefer and reaching.");
    }

    /** {@code hasP} says whether the call has a p. */
    static SizeChoice parse(Map<?, ?> map, int defaultMin, boolean hasP) {
        return new SizeMap(map).choice(defaultMin, hasP);
    }

    private Argument get(String key) {
        return new Argument("k." + key, values.get(key));
    }

    private boolean has(String key) {
        return values.get(key) != null;
    }

    private SizeChoice choice(int defaultMin, boolean hasP) {
        SizeChoice.Preference prefer = has("prefer")
                ? get("prefer").word(List.of(SizeChoice.Preference.values()), SizeChoice.Preference::name)
                : SizeChoice.Preference.TOTAL;
        long min = has("min") ? get("min").wholeLong(0) : defaultMin;
        long max = has("max") ? get("max").wholeLong(0) : Long.MAX_VALUE;
        if (max < min) {
            throw get("max").refusal("at least k.min, which is " + min + (has("min") ? "" : " by default"));
        }
        if (min == 0 && prefer == SizeChoice.Preference.AVERAGE) {
            throw get("min").refusal("1 or more with prefer: 'AVERAGE'", "An empty set has no average.");
        }
        if (has("reaching") && !prefer.sizeFirst()) {
            throw get("reaching")
                    .refusal("left out with prefer: '" + prefer + "'", "Set prefer to 'SMALLEST' or 'LARGEST'.");
        }
        if (has("reaching") && hasP) {
            throw get("reaching").refusal("left out when p is given", "Pass null for p.");
        }
        return new SizeChoice(
                (int) Math.min(min, Integer.MAX_VALUE),
                (int) Math.min(max, Integer.MAX_VALUE),
                prefer,
                has("reaching") ? get("reaching").number("a finite number") : null);
    }
}
