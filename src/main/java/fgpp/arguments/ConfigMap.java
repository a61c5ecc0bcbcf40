package fgpp.arguments;

import fgpp.problem.BadInputException;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The {@code config} argument, with its keys and the lengths of its lists checked. */
final class ConfigMap {
    private final Map<Key, @Nullable Object> values = new EnumMap<>(Key.class);

    ConfigMap(@Nullable Object config) {
        if (config instanceof Map<?, ?> map) {
            map.forEach((word, value) -> put(String.valueOf(word), value));
        } else if (config != null) {
            throw new Argument("config", config).refusal("a map such as {nodeLabels: 'Account'}");
        }
    }

    private void put(String word, @Nullable Object value) {
        Key key = key(word);
        if (values.containsKey(key)) {
            throw new BadInputException("config has " + key + " twice, once as " + Shown.value(word)
                    + ". Keys ignore letter case: keep one.");
        }
        if (value == null && !key.allowsNull()) {
            throw new Argument(key.toString(), null)
                    .refusal("a list", "Pass [] for none, or leave the key out for the default.");
        }
        values.put(key, value);
        key.limit().check(get(key));
    }

    private static Key key(String word) {
        for (Key key : Key.values()) {
            if (key.toString().equalsIgnoreCase(word)) {
                return key;
            }
        }
        throw new BadInputException("Unknown config key " + Shown.value(word) + ". " + KeyAdvice.forUnknown(word));
    }

    /** The key's value, which is null if it was left out. */
    Argument get(Key key) {
        return new Argument(key.toString(), values.get(key));
    }

    boolean has(Key key) {
        return values.get(key) != null;
    }

    /** Refuses {@code key} if it is given together with {@code other}. */
    void refuseWith(Key key, Key other, String advice) {
        if (has(key) && has(other)) {
            throw get(key).refusal("left out when " + other + " is given", advice);
        }
    }

    /** Refuses {@code key} if it is given without any of the keys that it modifies. */
    void refuseWithout(Key key, String advice, Key... needed) {
        if (has(key) && Arrays.stream(needed).noneMatch(this::has)) {
            String names = Arrays.stream(needed).map(Key::toString).collect(Collectors.joining(" or "));
            throw get(key).refusal("left out when there is no " + names, advice);
        }
    }

    <T> T read(Key key, Function<Argument, T> reading, T byDefault) {
        return has(key) ? reading.apply(get(key)) : byDefault;
    }

    <T> @Nullable T readIfGiven(Key key, Function<Argument, T> reading) {
        return has(key) ? reading.apply(get(key)) : null;
    }
}
