package fgpp.arguments;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.NotFoundException;
import org.neo4j.graphdb.Transaction;

/** Nodes or element ids from Cypher. The list can be huge, so it is checked as it is read and never copied. */
public final class NodeList {
    static final NodeList EMPTY = new NodeList(new Argument("", List.of()), false);

    private static final String EXPECTED = "a node or a node's element id";

    private final Argument argument;
    private final boolean skipsMissing;

    /** With {@code skipsMissing}, an element id whose node is gone is no error. */
    NodeList(Argument argument, boolean skipsMissing) {
        this.argument = argument;
        this.skipsMissing = skipsMissing;
    }

    /** Visits the nodes in their order, repeats included. */
    public void forEach(Transaction transaction, Consumer<Node> visitor) {
        int index = 0;
        for (Object item : argument.items()) {
            Node node = item instanceof Node given ? given : lookUp(argument.item(index), transaction, skipsMissing);
            if (node != null) {
                visitor.accept(node);
            }
            index++;
        }
    }

    /** The node that an element id names. Null only with {@code mayBeMissing}. */
    static @Nullable Node lookUp(Argument item, Transaction transaction, boolean mayBeMissing) {
        if (!(item.value() instanceof String elementId)) {
            throw item.refusal(EXPECTED, item.value() instanceof Number ? "Use elementId(n), not id(n)." : "");
        }
        try {
            return transaction.getNodeByElementId(elementId);
        } catch (IllegalArgumentException malformed) {
            throw item.refusal(EXPECTED, "That is no element id of this database: MATCH the node and pass it.");
        } catch (NotFoundException missing) {
            if (mayBeMissing) {
                return null;
            }
            throw item.refusal(EXPECTED, "No node has that element id.");
        }
    }
}
