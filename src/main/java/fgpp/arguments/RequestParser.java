package fgpp.arguments;

import fgpp.problem.Aggregation;
import fgpp.problem.Algorithm;
import fgpp.problem.BadInputException;
import fgpp.solver.Settings;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Transaction;

/** Every config key's default and check, and the rules between keys. */
public final class RequestParser {
    private final ConfigMap config;
    private final KnownNames known;

    private RequestParser(ConfigMap config, KnownNames known) {
        this.config = config;
        this.known = known;
    }

    /** {@code writes} says whether this is the {@code .write} form. */
    public static Request parse(Goal goal, @Nullable Object config, boolean writes, Transaction transaction) {
        return new RequestParser(new ConfigMap(config), new KnownNames(transaction)).request(goal, writes);
    }

    private Request request(Goal goal, boolean writes) {
        return new Request(
                goal,
                selection(),
                config.read(Key.INCLUDE, nodes -> new NodeList(nodes, false), NodeList.EMPTY),
                config.read(Key.EXCLUDE, nodes -> new NodeList(nodes, true), NodeList.EMPTY),
                config.read(Key.CONNECTED, Argument::flag, false),
                settings(),
                tags(writes));
    }

    private Selection selection() {
        EdgeList edges = config.readIfGiven(Key.RELATIONSHIPS, EdgeList::new);
        if (edges != null && config.has(Key.RELATIONSHIP_TYPES)) {
            throw config.get(Key.RELATIONSHIP_TYPES)
                    .refusal("left out when relationships is given", "Filter by type where you collect the list.");
        }
        return new Selection(
                config.read(Key.NODE_LABELS, known::labels, List.of()),
                config.read(Key.RELATIONSHIP_TYPES, known::types, List.of()),
                config.readIfGiven(Key.NODES, nodes -> new NodeList(nodes, false)),
                edges,
                edges != null && !config.has(Key.NODES) && !config.has(Key.NODE_LABELS),
                weighting(edges != null && edges.shape() == EdgeList.Shape.PAIR));
    }

    private Weighting weighting(boolean pairs) {
        String property = config.readIfGiven(Key.WEIGHT_PROPERTY, known::property);
        Double defaultWeight = config.readIfGiven(Key.DEFAULT_WEIGHT, Weighting::weight);
        if (property == null && defaultWeight != null) {
            throw config.get(Key.DEFAULT_WEIGHT)
                    .refusal(
                            "left out when there is no " + Key.WEIGHT_PROPERTY,
                            "Name the property that it stands in for.");
        }
        if (pairs && property != null && defaultWeight == null) {
            throw config.get(Key.WEIGHT_PROPERTY)
                    .refusal(
                            "left out when relationships holds [a, b] pairs, which have no properties",
                            "Pass [a, b, weight] instead.");
        }
        Aggregation aggregation = config.read(
                Key.AGGREGATION,
                word -> word.word(List.of(Aggregation.values()), Aggregation::name),
                property == null ? Aggregation.SINGLE : Aggregation.SUM);
        return new Weighting(property, defaultWeight, aggregation);
    }

    private Settings settings() {
        int threads = config.read(Key.CONCURRENCY, count -> count.wholeNumber(1), Settings.DEFAULT_THREADS);
        return new Settings(
                config.read(
                        Key.ALGORITHM, word -> word.word(List.of(Algorithm.values()), Algorithm::word), Algorithm.AUTO),
                config.read(Key.TOP_N, RequestParser::topN, 1),
                config.read(Key.TIME_LIMIT, RequestParser::seconds, Settings.DEFAULT_SECONDS),
                Settings.threads(threads));
    }

    private static int topN(Argument argument) {
        int topN = argument.wholeNumber(1);
        if (topN > Limits.TOP_N) {
            throw argument.refusal("at most " + Limits.TOP_N);
        }
        return topN;
    }

    private static double seconds(Argument argument) {
        String expected = "a finite number of seconds above 0";
        double seconds = argument.number(expected);
        if (seconds <= 0) {
            throw argument.refusal(expected);
        }
        return seconds;
    }

    private Tags tags(boolean writes) {
        for (Key key : List.of(Key.WRITE_LABEL, Key.WRITE_PROPERTY)) {
            if (!writes && config.has(key)) {
                throw config.get(key)
                        .refusal("left out of a call that only reads", "Add .write to the procedure's name to write.");
            }
        }
        if (writes && !config.has(Key.WRITE_LABEL) && !config.has(Key.WRITE_PROPERTY)) {
            throw new BadInputException(
                    ".write needs writeLabel, writeProperty or both in its config, such as {writeLabel: 'Chosen'}.");
        }
        return new Tags(
                config.readIfGiven(Key.WRITE_LABEL, RequestParser::newName),
                config.readIfGiven(Key.WRITE_PROPERTY, RequestParser::newName));
    }

    /** Refuses before the search what Neo4j would refuse after it. */
    private static String newName(Argument argument) {
        String expected = "a name of 1 to " + Limits.NAME_LENGTH + " characters, not blank and with no null character";
        String name = argument.text(expected);
        if (name.isBlank() || name.length() > Limits.NAME_LENGTH || name.indexOf('\0') >= 0) {
            throw argument.refusal(expected);
        }
        return name;
    }
}
