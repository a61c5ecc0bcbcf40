package fgpp.arguments;

import fgpp.problem.BadInputException;
import fgpp.problem.Host;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Entity;
import org.neo4j.graphdb.Path;

/** Reads one map of {@code quotas}. Its keys ignore letter case, as the config's do. */
final class QuotaParser {
    private static final String LABEL = "label";
    private static final String PROPERTY = "property";
    private static final String VALUE = "value";
    private static final String NODES = "nodes";
    private static final String SUM_OF = "sumOf";
    private static final String MIN = "min";
    private static final String MAX = "max";
    private static final List<String> KEYS = List.of(LABEL, PROPERTY, VALUE, NODES, SUM_OF, MIN, MAX);

    /** The bytes of a rule with its name, and of the views of its lists. */
    private static final long RULE_BYTES = 320;

    private final Argument quota;
    private final Map<String, @Nullable Object> values = new HashMap<>();

    private QuotaParser(Argument quota) {
        this.quota = quota;
        if (!(quota.value() instanceof Map<?, ?> map)) {
            throw quota.refusal("a map such as {label: 'Nurse', min: 2} or {property: 'sector', max: 3}");
        }
        map.forEach((word, value) -> put(String.valueOf(word), value));
    }

    /** A map or a list of maps. */
    static List<QuotaRule> parse(Argument quotas, KnownNames known, Host host) {
        int count = quotas.items().size();
        checkLengths(quotas);
        host.reserve(RULE_BYTES * count);
        return IntStream.range(0, count)
                .mapToObj(i -> {
                    QuotaRule rule = new QuotaParser(quotas.item(i)).rule(known);
                    host.reserve(8L * rule.labels().size() + CategoryKeys.bytes(rule.value()));
                    return rule;
                })
                .toList();
    }

    /** Many quotas can share one long list at no cost to Cypher, so the limit is on their total length. */
    private static void checkLengths(Argument quotas) {
        long[] valueItems = {0};
        long[] otherItems = {0};
        for (Object quota : quotas.items()) {
            if (!(quota instanceof Map<?, ?> map)) {
                return;
            }
            map.forEach((word, value) -> {
                List<?> list = Argument.asList(value);
                (VALUE.equalsIgnoreCase(String.valueOf(word)) ? valueItems : otherItems)[0] +=
                        list == null ? 0 : list.size();
            });
            CountLimit.ALL_VALUE_ITEMS.check("The value of all quotas together", valueItems[0]);
            CountLimit.ITEMS.check("The nodes and label of all quotas together", otherItems[0]);
        }
    }

    private String key(String word) {
        for (String key : KEYS) {
            if (key.equalsIgnoreCase(word)) {
                return key;
            }
        }
        throw new BadInputException(
                quota.name() + " has the unknown key " + Shown.value(word) + ". " + Suggestions.advice(word, KEYS));
    }

    private void put(String word, @Nullable Object value) {
        String key = key(word);
        if (values.containsKey(key)) {
            throw new BadInputException(quota.name() + " has " + key + " twice, once as " + Shown.value(word)
                    + ". Keys ignore letter case: keep one.");
        }
        values.put(key, value);
        // A null limit is no limit. Any other null, read as left out, would make this a different quota.
        if (value == null && !key.equals(MIN) && !key.equals(MAX)) {
            throw get(key).refusal("given a value or left out");
        }
    }

    private Argument get(String key) {
        return new Argument(quota.name() + "." + key, values.get(key));
    }

    private boolean has(String key) {
        return values.get(key) != null;
    }

    private QuotaRule rule(KnownNames known) {
        if (has(VALUE) && !has(PROPERTY)) {
            throw quota.refusal(
                    "a map with a property for its value", "Write it as {property: 'role', value: 'MED', min: 1}.");
        }
        if (!has(LABEL) && !has(PROPERTY) && !has(NODES) && !has(SUM_OF)) {
            throw quota.refusal(
                    "a map with label, property, nodes or sumOf",
                    "Say what it counts, as in {label: 'Nurse', min: 2}.");
        }
        if (!has(MIN) && !has(MAX)) {
            throw quota.refusal("a map with min, max or both");
        }
        double min = limit(MIN, Double.NEGATIVE_INFINITY);
        double max = limit(MAX, Double.POSITIVE_INFINITY);
        if (min > max) {
            throw get(MIN).refusal("at most its max, " + Shown.value(values.get(MAX)));
        }
        return new QuotaRule(
                quota.name(),
                has(LABEL) ? known.labels(get(LABEL)) : List.of(),
                has(NODES) ? new NodeList(get(NODES), false) : null,
                has(PROPERTY) ? known.property(get(PROPERTY)) : null,
                has(VALUE) ? category(get(VALUE)) : null,
                has(SUM_OF) ? known.property(get(SUM_OF)) : null,
                min,
                max);
    }

    private double limit(String key, double none) {
        if (!has(key)) {
            return none;
        }
        return has(SUM_OF) ? get(key).number("a finite number") : (double) get(key).wholeLong(0);
    }

    private static Object category(Argument value) {
        CountLimit.VALUE_ITEMS.check(value);
        Object category = value.items().stream().allMatch(QuotaParser::isStorable)
                ? CategoryKeys.of(Objects.requireNonNull(value.value()))
                : null;
        if (category == null) {
            throw value.refusal(
                    "a value that a property can equal, such as 'MED' or 3",
                    "For particular nodes, use the quota's key nodes.");
        }
        return category;
    }

    private static boolean isStorable(@Nullable Object item) {
        return item != null
                && !(item instanceof Map || item instanceof Entity || item instanceof Path)
                && Argument.asList(item) == null;
    }
}
