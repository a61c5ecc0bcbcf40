package fgpp.arguments;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Transaction;

/** The value of {@code nodeWeights}. The list can be huge, so it is checked as it is read and never copied. */
public final class NodeWeightList {
    private final Argument argument;

    /** Receives the entry at a place in the list. */
    public interface Visitor {
        void visit(int place, Node node, @Nullable Double weight);
    }

    NodeWeightList(Argument argument) {
        if (Argument.asList(argument.value()) == null) {
            throw argument.refusal(
                    "a list of [node, weight]",
                    "Pass collect([n, score]), or name a property with " + Key.NODE_WEIGHT_PROPERTY + ".");
        }
        this.argument = argument;
    }

    /** Visits the entries in their order, repeats included. */
    public void forEach(Transaction transaction, Visitor visitor) {
        int place = 0;
        for (Object item : argument.items()) {
            List<?> entry = Argument.asList(item);
            if (entry == null || entry.size() != 2) {
                throw argument.item(place)
                        .refusal("[node, weight]", "Pass a list of them, such as collect([n, score]).");
            }
            int at = place++;
            Node node = NodeList.inTuple(argument, at, entry, 0, transaction);
            Object weight = entry.get(1);
            visitor.visit(
                    at, node, weight == null ? null : Weighting.weight(weight, () -> "The weight in " + name(at)));
        }
    }

    /** The name of the entry at a place, for a message. */
    public String name(int place) {
        return argument.item(place).name();
    }
}
