package fgpp.arguments;

import fgpp.problem.BadInputException;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.RelationshipType;
import org.neo4j.graphdb.Transaction;

/** Reads labels, types and property names, and refuses those that the database has never seen or hides from the caller. */
record KnownNames(Transaction transaction) {
    private static final String ALL = "*";

    /** Empty for all. */
    List<Label> labels(Argument argument) {
        return all(argument, "label", transaction.getAllLabels(), Label::name);
    }

    /** Empty for all. */
    List<RelationshipType> types(Argument argument) {
        return all(argument, "relationship type", transaction.getAllRelationshipTypes(), RelationshipType::name);
    }

    String property(Argument argument) {
        return property(argument, Stream.empty());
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

    private static <T> List<T> all(Argument argument, String kind, Iterable<T> known, Function<T, String> nameOf) {
        if (argument.items().isEmpty()) {
            throw argument.refusal("a " + kind + " or a list of at least one", "Use '*' for all.");
        }
        Set<String> names = new LinkedHashSet<>();
        for (int i = 0; i < argument.items().size(); i++) {
            names.add(argument.item(i).text("the name of a " + kind));
        }
        boolean any = names.remove(ALL);
        List<T> found = names.stream()
                .map(name -> find(argument, name, kind, known.iterator(), nameOf))
                .toList();
        return any ? List.of() : found;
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
