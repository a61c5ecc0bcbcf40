package fgpp.arguments;

import fgpp.host.Ids;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.NotFoundException;
import org.neo4j.graphdb.Transaction;

/** Nodes or element ids from Cypher. The list can be huge, so it is checked as it is read and never copied. */
public final class NodeList {
    static final NodeList EMPTY = new NodeList(new Argument("", List.of()), false);

    private static final String EXPECTED = "a node or a node's element id";
    private static final String FOREIGN = "That is no element id of this database: MATCH the node and pass it.";

    static final String VIRTUAL = "A virtual node is not in the database: MATCH the stored nodes and pass those.";

    /**
     * Matches the last part of an element id if that number is negative or has 16 digits or more. No store has such an
     * id, and Neo4j would look for it outside the store's file.
     */
    private static final Pattern IMPOSSIBLE_ID = Pattern.compile("\\G(-|\\+?0*+\\p{Nd}{16})");

    private final Argument argument;
    private final boolean skipsMissing;

    /** With {@code skipsMissing}, an element id whose node is gone is no error. */
    NodeList(Argument argument, boolean skipsMissing) {
        this.argument = argument;
        this.skipsMissing = skipsMissing;
    }

    /** The length of the list, repeats included. */
    public int size() {
        return argument.items().size();
    }

    /** Visits the nodes in their order, repeats included. */
    public void forEach(Transaction transaction, Consumer<Node> visitor) {
        int index = 0;
        for (Object item : argument.items()) {
            Node node = isStored(item) ? (Node) item : lookUp(argument.item(index), transaction, skipsMissing);
            if (node != null) {
                visitor.accept(node);
            }
            index++;
        }
    }

    /**
     * The stored node at {@code position} in a tuple. For an error, the tuple is named as item {@code index} of the
     * list.
     */
    static Node inTuple(Argument list, int index, List<?> tuple, int position, Transaction transaction) {
        Object item = tuple.get(position);
        return isStored(item)
                ? (Node) item
                : Objects.requireNonNull(lookUp(list.item(index).item(position), transaction, false));
    }

    /** Whether the item is a node that needs no {@link #lookUp}. */
    static boolean isStored(@Nullable Object item) {
        return item instanceof Node node && !Ids.isVirtual(node);
    }

    /** The stored node that the item is, or names by its element id. Null only with {@code mayBeMissing}. */
    private static @Nullable Node lookUp(Argument item, Transaction transaction, boolean mayBeMissing) {
        if (item.value() instanceof Node node) {
            if (Ids.isVirtual(node)) {
                throw item.refusal("a stored node", VIRTUAL);
            }
            return node;
        }
        if (!(item.value() instanceof String elementId)) {
            throw item.refusal(EXPECTED, item.value() instanceof Number ? "Use elementId(n), not id(n)." : "");
        }
        if (IMPOSSIBLE_ID.matcher(elementId).find(elementId.lastIndexOf(':') + 1)) {
            throw item.refusal(EXPECTED, FOREIGN);
        }
        try {
            return transaction.getNodeByElementId(elementId);
        } catch (IllegalArgumentException malformed) {
            throw item.refusal(EXPECTED, FOREIGN);
        } catch (NotFoundException missing) {
            if (mayBeMissing) {
                return null;
            }
            throw item.refusal(EXPECTED, "No node has that element id.");
        }
    }
}
