package fgpp.projection;

import java.util.List;
import java.util.regex.Pattern;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.RelationshipType;
import org.neo4j.graphdb.Result;
import org.neo4j.graphdb.Transaction;

/**
 * Sizes from Neo4j's count store, which the public API reaches only through Cypher. A count can be slow, so it is taken
 * only beside work that takes far longer.
 */
record StoreCounts(Transaction transaction) {
    /** Returned when a count would need a name with special characters. Such a name is never put into a query. */
    static final long UNKNOWN = -1;

    private static final Pattern PLAIN = Pattern.compile("[\\p{L}\\p{N}_ -]+");

    /** The nodes with the commonest of the labels, or all nodes if there are no labels. */
    long nodesAtLeast(List<Label> labels) {
        if (labels.isEmpty()) {
            return count("()");
        }
        return labels.stream()
                .filter(label -> plain(label.name()))
                .mapToLong(label -> count("(:`" + label.name() + "`)"))
                .max()
                .orElse(0);
    }

    /** The relationships of these types, or of all types if there are none; or {@link #UNKNOWN}. */
    long relationships(List<RelationshipType> types) {
        if (types.isEmpty()) {
            return count("()-[]->()");
        }
        if (!types.stream().allMatch(type -> plain(type.name()))) {
            return UNKNOWN;
        }
        return types.stream()
                .mapToLong(type -> count("()-[:`" + type.name() + "`]->()"))
                .sum();
    }

    private static boolean plain(String name) {
        return PLAIN.matcher(name).matches();
    }

    private long count(String pattern) {
        try (Result result = transaction.execute("MATCH " + pattern + " RETURN count(*) AS count")) {
            return result.<Long>columnAs("count").next();
        }
    }
}
