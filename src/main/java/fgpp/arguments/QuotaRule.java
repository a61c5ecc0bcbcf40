package fgpp.arguments;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Label;

/**
 * One entry of {@code quotas}. It covers the nodes that match all of its labels, nodes and value.
 *
 * @param name the entry, as a message calls it
 * @param labels a node needs any one of them; empty for any node
 * @param nodes null for any node
 * @param property the property that puts nodes into categories, or null
 * @param value the one category, as {@link CategoryKeys#of} gives it, or null for a quota on each
 * @param sumOf the property to add up, or null to count nodes
 * @param min negative infinity for no lower limit
 * @param max positive infinity for no upper limit
 */
public record QuotaRule(
        String name,
        List<Label> labels,
        @Nullable NodeList nodes,
        @Nullable String property,
        @Nullable Object value,
        @Nullable String sumOf,
        double min,
        double max) {}
