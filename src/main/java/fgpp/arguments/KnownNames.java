package fgpp.arguments;

import fgpp.problem.BadInputException;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.RelationshipType;
import org.neo4j.graphdb.Transaction;

/** Reads labels, types and property names, and refuses those that the database has never seen or hides from the caller. */
final class KnownNames {
    private static final String ALL = "*";

    private final Transaction transaction;

    // The names found so far, so that each is looked up once however often it is written.
    private final Map<String, Label> labels = new HashMap<>();
    private final Map<String, RelationshipType> types = new HashMap<>();
    private final Map<String, String> properties = new HashMap<>();

    KnownNames(Transaction transaction) {
        this.transaction = transaction;
    }

    /** Empty for all. */
    List<Label> labels(Argument argument) {
        return all(argument, "label", labels, transaction::getAllLabels, Label::name);
    }

    /** Empty for all. */
    List<RelationshipType> types(Argument argument) {
        return all(argument, "relationship type", types, transaction::getAllRelationshipTypes, RelationshipType::name);
    }

    String property(Argument argument) {
        return properties.computeIfAbsent(
                argument.text("a property name"), first -> property(argument, Stream.empty()));
    }

    /**
     * Reads a property name that is in the database or in {@code unstored}, which holds those of virtual relationships.
     * That stream is consumed only if the database lacks the name.
     */
    String property(Argument argument, Stream<String> unstored) {
        String name = argument.text("a property name");
        Iterator<String> known = Stream.concat(stream(transaction.getAllPropertyKeys()), unstored)
                .iterator();
        return find(argument, name, "property", known, Function.identity());
    }

    private static Stream<String> stream(Iterable<String> names) {
        return StreamSupport.stream(names.spliterator(), false);
    }

    private static <T> List<T> all(
            Argument argument,
            String kind,
            Map<String, T> cache,
            Supplier<Iterable<T>> known,
            Function<T, String> nameOf) {
        if (argument.items().isEmpty()) {
            throw argument.refusal("a " + kind + " or a list of at least one", "Use '*' for all.");
        }
        Set<T> found = new LinkedHashSet<>();
        boolean any = false;
        int index = 0;
        for (Object item : argument.items()) {
            String name = item instanceof String text && !text.isEmpty()
                    ? text
                    : argument.item(index).text("the name of a " + kind);
            if (name.equals(ALL)) {
                any = true;
            } else {
                found.add(cache.computeIfAbsent(
                        name, first -> find(argument, name, kind, known.get().iterator(), nameOf)));
            }
            index++;
        }
        return any ? List.of() : List.copyOf(found);
    }

    private static <T> T find(
            Argument argument, String name, String kind, Iterator<T> known, Function<T, String> nameOf) {
        Set<String> others = new LinkedHashSet<>();
        while (known.hasNext()) {
            T candidate = known.next();
            if (nameOf.apply(candidate).equals(name)) {
                return candidate;
            }
            others.add(nameOf.apply(candidate));
        }
        throw new BadInputException(argument.name() + ": the database has no " + kind + " " + Shown.value(name)
                + " that you may see. " + Suggestions.advice(name, others));
    }
}
