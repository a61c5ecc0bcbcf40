package fgpp.arguments;

import fgpp.host.Ids;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.Transaction;

/** The value of {@code relationships}. The list can be huge, so it is checked as it is read and never copied. */
public final class EdgeList {
    private final Argument argument;
    private final Shape shape;

    /** What every item of one list is. */
    public enum Shape {
        RELATIONSHIP("a relationship"),
        PAIR("[a, b]"),
        TRIPLE("[a, b, weight]");

        private final String description;

        Shape(String description) {
            this.description = description;
        }
    }

    /** Receives a pair or triple. */
    public interface TupleVisitor {
        void visit(Node a, Node b, double weight);
    }

    EdgeList(Argument argument) {
        this.argument = argument;
        Shape first = argument.items().isEmpty()
                ? Shape.RELATIONSHIP
                : shapeOf(argument.items().get(0));
        if (first == null) {
            throw argument.item(0)
                    .refusal(
                            "a relationship, [a, b] or [a, b, weight]",
                            "Pass a list of them, such as collect(r) or collect([a, b]).");
        }
        shape = first;
    }

    private static @Nullable Shape shapeOf(@Nullable Object item) {
        if (item instanceof Relationship) {
            return Shape.RELATIONSHIP;
        }
        List<?> tuple = Argument.asList(item);
        int size = tuple == null ? 0 : tuple.size();
        return size == 2 ? Shape.PAIR : size == 3 ? Shape.TRIPLE : null;
    }

    public Shape shape() {
        return shape;
    }

    public int size() {
        return argument.items().size();
    }

    /** Visits a list of relationships, repeats included. */
    public void forEachRelationship(Consumer<Relationship> visitor) {
        int index = 0;
        for (Object item : argument.items()) {
            checkShape(item, index);
            Relationship relationship = (Relationship) item;
            if (Ids.isVirtual(relationship) && !joinsStoredNodes(relationship)) {
                throw argument.item(index).refusal("a relationship between stored nodes", NodeList.VIRTUAL);
            }
            visitor.accept(relationship);
            index++;
        }
    }

    /** The property names of the list's virtual relationships, which the database may never have seen. */
    Stream<String> virtualPropertyKeys() {
        return argument.items().stream()
                .filter(item -> item instanceof Relationship relationship && Ids.isVirtual(relationship))
                .flatMap(item -> ((Relationship) item).getAllProperties().keySet().stream());
    }

    private static boolean joinsStoredNodes(Relationship virtual) {
        return NodeList.isStored(virtual.getStartNode()) && NodeList.isStored(virtual.getEndNode());
    }

    /** Visits a list of triples, or of pairs, which weigh {@code pairWeight}. */
    public void forEachTuple(Transaction transaction, double pairWeight, TupleVisitor visitor) {
        int index = 0;
        for (Object item : argument.items()) {
            checkShape(item, index);
            List<?> tuple = Objects.requireNonNull(Argument.asList(item));
            visitor.visit(
                    NodeList.inTuple(argument, index, tuple, 0, transaction),
                    NodeList.inTuple(argument, index, tuple, 1, transaction),
                    shape == Shape.TRIPLE ? weight(tuple.get(2), index) : pairWeight);
            index++;
        }
    }

    private void checkShape(@Nullable Object item, int index) {
        if (shapeOf(item) != shape) {
            throw argument.item(index).refusal(shape.description + ", like the list's first item");
        }
    }

    private double weight(@Nullable Object value, int index) {
        return Weighting.isWeight(value)
                ? ((Number) Objects.requireNonNull(value)).doubleValue()
                : Weighting.weight(
                        new Argument("The weight in " + argument.item(index).name(), value));
    }
}
