package fgpp.arguments;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.NotFoundException;
import org.neo4j.graphdb.Path;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.spatial.Point;

/** Writes a value into an error message as Cypher would, cut short however long or deep it is. */
public final class Shown {
    private static final int MOST_CHARACTERS = 80;
    private static final int MOST_ITEMS = 4;
    private static final int MOST_LEVELS = 2;
    private static final List<String> NAMING_PROPERTIES = List.of("name", "title", "id");

    private Shown() {}

    public static String value(@Nullable Object value) {
        return value(value, MOST_LEVELS);
    }

    /** A number without trailing zeros, and with an exponent only if it is very large or small. */
    public static String decimal(BigDecimal number) {
        BigDecimal stripped = number.stripTrailingZeros();
        return shortened(
                stripped.scale() < 0 && stripped.scale() > -16 ? stripped.toPlainString() : stripped.toString());
    }

    /** A node by its labels, or by its id if it has none or has just been deleted. */
    public static String labelled(Node node) {
        List<String> labels = new ArrayList<>();
        try {
            node.getLabels().forEach(label -> labels.add(value(label.name())));
        } catch (NotFoundException deleted) {
            return value(node);
        }
        return labels.isEmpty()
                ? value(node) + ", which has no label"
                : "a node labelled " + items(labels.stream(), labels.size(), 1);
    }

    /** A node by its id, and by its name if it has one. Other properties stay out, because callers log their warnings. */
    public static String named(Node node) {
        try {
            for (String key : NAMING_PROPERTIES) {
                Object name = node.getProperty(key, null);
                if (name != null) {
                    return value(node) + " (" + key + ": " + value(name) + ")";
                }
            }
            return value(node);
        } catch (NotFoundException deleted) {
            return value(node);
        }
    }

    /** A node by its id, labels and first few properties, so that a person can recognise it. */
    public static String described(Node node) {
        try {
            StringBuilder labels = new StringBuilder();
            node.getLabels().forEach(label -> labels.append(':').append(label.name()));
            return value(node) + " (" + shortened(labels.toString()) + " "
                    + value(new TreeMap<>(node.getAllProperties())) + ")";
        } catch (NotFoundException deleted) {
            return value(node);
        }
    }

    private static String value(@Nullable Object value, int levels) {
        if (value instanceof String || value instanceof Character) {
            return "'" + shortened(value.toString()) + "'";
        }
        if (value instanceof Node node) {
            return "node " + node.getElementId();
        }
        if (value instanceof Relationship relationship) {
            return "relationship " + relationship.getElementId();
        }
        if (value instanceof Path) {
            return "a path";
        }
        if (value instanceof Point) {
            return "a point";
        }
        if (value instanceof Map<?, ?> map) {
            Stream<String> entries = map.entrySet().stream()
                    .map(entry ->
                            shortened(String.valueOf(entry.getKey())) + ": " + value(entry.getValue(), levels - 1));
            return "{" + items(entries, map.size(), levels) + "}";
        }
        List<?> list = Argument.asList(value);
        if (list != null) {
            return "[" + items(list.stream().map(item -> value(item, levels - 1)), list.size(), levels) + "]";
        }
        return shortened(String.valueOf(value));
    }

    private static String items(Stream<String> items, int count, int levels) {
        if (levels == 0) {
            return "...";
        }
        return items.limit(MOST_ITEMS).collect(Collectors.joining(", ", "", count > MOST_ITEMS ? ", ..." : ""));
    }

    private static String shortened(String text) {
        return text.codePointCount(0, text.length()) <= MOST_CHARACTERS
                ? text
                : text.substring(0, text.offsetByCodePoints(0, MOST_CHARACTERS)) + "...";
    }
}
