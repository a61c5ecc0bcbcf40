package fgpp.arguments;

import fgpp.host.TimeCap;
import fgpp.problem.BadInputException;
import fgpp.problem.Host;
import fgpp.problem.graph.Aggregation;
import fgpp.problem.graph.Metric;
import fgpp.problem.question.Algorithm;
import fgpp.solver.Settings;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Transaction;

/** Every config key's default and check, and the rules between keys. */
public final class RequestParser {
    private final ConfigMap config;
    private final KnownNames known;
    private final Host host;
    private final List<String> warnings = new ArrayList<>();

    private RequestParser(ConfigMap config, KnownNames known, Host host) {
        this.config = config;
        this.known = known;
        this.host = host;
    }

    public static Request parse(Goal goal, @Nullable Object config, Form form, Transaction transaction, Host host) {
        return new RequestParser(new ConfigMap(config), new KnownNames(transaction), host).request(goal, form);
    }

    private Request request(Goal goal, Form form) {
        boolean writes = form == Form.WRITE;
        if (writes && goal.sizes().size() > 1) {
            throw new Argument("k", goal.sizes())
                    .refusal("one size for .write", "Compare the sizes without .write, then write the one you want.");
        }
        DistanceRules rules = new DistanceRules(config, known, warnings);
        rules.refuseForeignKeys(goal);
        Selection selection = selection(goal.objective() instanceof DistanceProblem);
        Request request = new Request(
                goal,
                selection,
                nodeWeighting(),
                rules.targets(goal, selection, form),
                conditions(),
                settings(goal),
                config.read(Key.VIRTUAL_RELATIONSHIPS, VirtualEdges::parse, VirtualEdges.NONE),
                tags(writes),
                warnings);
        if (goal.objective() instanceof DistanceProblem problem) {
            rules.check(problem, request);
        }
        return request;
    }

    private Selection selection(boolean lengths) {
        EdgeList edges = config.readIfGiven(Key.RELATIONSHIPS, EdgeList::new);
        config.refuseWith(Key.RELATIONSHIP_TYPES, Key.RELATIONSHIPS, "Filter by type where you collect the list.");
        for (Key key : List.of(Key.RELATIONSHIPS, Key.RELATIONSHIP_TYPES, Key.WEIGHT_PROPERTY)) {
            config.refuseWith(key, Key.VECTOR_PROPERTY, "The vectors make all the edges and weights.");
        }
        for (Key key : List.of(Key.RELATIONSHIPS, Key.WEIGHT_PROPERTY, Key.VECTOR_PROPERTY)) {
            config.refuseWith(key, Key.SHARED_LABELS, "The shared neighbours make all the edges and weights.");
        }
        config.refuseWithout(
                Key.METRIC, "Say what it compares: vectors or neighbours.", Key.VECTOR_PROPERTY, Key.SHARED_LABELS);
        Weighting weighting = weighting(edges, lengths);
        return new Selection(
                config.read(Key.NODE_LABELS, known::labels, List.of()),
                config.read(Key.RELATIONSHIP_TYPES, known::types, List.of()),
                config.readIfGiven(Key.NODES, nodes -> new NodeList(nodes, false)),
                edges,
                vectors(weighting),
                sharing(weighting),
                edges != null && !config.has(Key.NODES) && !config.has(Key.NODE_LABELS),
                weighting);
    }

    private Weighting weighting(@Nullable EdgeList edges, boolean lengths) {
        boolean pairs = edges != null && edges.shape() == EdgeList.Shape.PAIR;
        String property = config.readIfGiven(
                Key.WEIGHT_PROPERTY,
                name -> known.property(name, edges == null ? Stream.empty() : edges.virtualPropertyKeys()));
        Double defaultWeight = config.readIfGiven(Key.DEFAULT_WEIGHT, Weighting::weight);
        config.refuseWithout(Key.DEFAULT_WEIGHT, "Name the property that it stands in for.", Key.WEIGHT_PROPERTY);
        if (pairs && property != null && defaultWeight == null) {
            throw config.get(Key.WEIGHT_PROPERTY)
                    .refusal(
                            "left out when relationships holds [a, b] pairs, which have no properties",
                            "Pass [a, b, weight] instead.");
        }
        Aggregation aggregation = config.read(
                Key.AGGREGATION,
                word -> word.word(List.of(Aggregation.values()), Aggregation::name),
                lengths ? Aggregation.MIN : property == null ? Aggregation.SINGLE : Aggregation.SUM);
        Orientation orientation = config.read(
                Key.ORIENTATION,
                word -> word.word(List.of(Orientation.values()), Orientation::name),
                Orientation.UNDIRECTED);
        return new Weighting(property, defaultWeight, aggregation, config.has(Key.AGGREGATION), orientation, lengths);
    }

    private @Nullable Vectors vectors(Weighting weighting) {
        if (!config.has(Key.VECTOR_PROPERTY)) {
            return null;
        }
        refuseDirectionAndCount(weighting, Key.VECTOR_PROPERTY, "An edge between two vectors has no direction.");
        return new Vectors(
                known.property(config.get(Key.VECTOR_PROPERTY)),
                config.read(Key.METRIC, word -> word.word(Metric.NAMED, Metric::name), Metric.COSINE));
    }

    private @Nullable Sharing sharing(Weighting weighting) {
        config.refuseWithout(Key.MIN_SHARED, "Name the labels of the neighbours that count.", Key.SHARED_LABELS);
        if (!config.has(Key.SHARED_LABELS)) {
            return null;
        }
        refuseDirectionAndCount(weighting, Key.SHARED_LABELS, "Sharing a neighbour has no direction.");
        if (weighting.lengths()) {
            config.refuseWith(
                    Key.METRIC, Key.SHARED_LABELS, "This procedure measures distances, and each such edge is one hop.");
        }
        return new Sharing(
                known.labels(config.get(Key.SHARED_LABELS)),
                config.read(
                        Key.METRIC,
                        word -> word.word(List.of(Sharing.Similarity.values()), Sharing.Similarity::name),
                        Sharing.Similarity.COUNT),
                config.read(Key.MIN_SHARED, count -> count.wholeNumber(1), 1));
    }

    /** For a {@code source} that computes one edge for a pair. */
    private void refuseDirectionAndCount(Weighting weighting, Key source, String noDirection) {
        if (weighting.orientation() != Orientation.UNDIRECTED) {
            config.refuseWith(Key.ORIENTATION, source, noDirection);
        }
        if (weighting.aggregation() == Aggregation.COUNT) {
            config.refuseWith(Key.AGGREGATION, source, "Each pair has one edge, which the metric weighs.");
        }
    }

    private NodeWeighting nodeWeighting() {
        config.refuseWith(
                Key.NODE_WEIGHTS, Key.NODE_WEIGHT_PROPERTY, "A node has one weight: combine the two in the list.");
        for (Key key : List.of(Key.DEFAULT_NODE_WEIGHT, Key.NODE_WEIGHT_FACTOR)) {
            config.refuseWithout(
                    key, "Say where the node weights come from.", Key.NODE_WEIGHT_PROPERTY, Key.NODE_WEIGHTS);
        }
        return new NodeWeighting(
                config.readIfGiven(Key.NODE_WEIGHT_PROPERTY, known::property),
                config.readIfGiven(Key.NODE_WEIGHTS, NodeWeightList::new),
                config.readIfGiven(Key.DEFAULT_NODE_WEIGHT, Weighting::weight),
                config.read(Key.NODE_WEIGHT_FACTOR, factor -> factor.number("a finite number"), 1.0));
    }

    private Conditions conditions() {
        NodeList include = config.read(Key.INCLUDE, nodes -> new NodeList(nodes, false), NodeList.EMPTY);
        double maxPair = config.read(Key.MAX_PAIR_WEIGHT, RequestParser::pairLimit, Double.POSITIVE_INFINITY);
        double minPair = config.read(Key.MIN_PAIR_WEIGHT, RequestParser::pairLimit, Double.NEGATIVE_INFINITY);
        if (minPair > maxPair) {
            throw config.get(Key.MIN_PAIR_WEIGHT)
                    .refusal(
                            "at most maxPairWeight, which is "
                                    + Shown.value(
                                            config.get(Key.MAX_PAIR_WEIGHT).value()),
                            "No pair could meet both: lower the one, or raise the other.");
        }
        return new Conditions(
                include,
                config.read(Key.EXCLUDE, nodes -> new NodeList(nodes, true), NodeList.EMPTY),
                config.read(Key.CANDIDATE_LABELS, known::labels, List.of()),
                config.readIfGiven(Key.CANDIDATE_NODES, nodes -> new NodeList(nodes, false)),
                config.read(Key.QUOTAS, quotas -> QuotaParser.parse(quotas, known, host), List.of()),
                config.read(Key.CONNECTED, Argument::flag, false),
                maxHops(include),
                config.read(Key.MIN_INNER_DEGREE, count -> count.wholeNumber(0), 0),
                maxPair,
                minPair);
    }

    private static double pairLimit(Argument argument) {
        return argument.number("a finite number, in the units of the edge weights");
    }

    private @Nullable Integer maxHops(NodeList include) {
        Integer hops = config.readIfGiven(Key.MAX_HOPS, count -> count.wholeNumber(0));
        config.refuseWith(
                Key.MAX_HOPS,
                Key.VECTOR_PROPERTY,
                "Vectors join every two nodes, so all are one hop apart. Pass the nearest as nodes instead.");
        config.refuseWithout(Key.MAX_HOPS, "Name the nodes that the hops are counted from.", Key.INCLUDE);
        if (hops != null && include.size() == 0) {
            throw config.get(Key.INCLUDE)
                    .refusal("at least one node for maxHops", "Name the nodes that the hops are counted from.");
        }
        return hops;
    }

    private Settings settings(Goal goal) {
        int topN = config.read(Key.TOP_N, RequestParser::topN, 1);
        long repeats = goal.sizes().size() - goal.sizes().stream().distinct().count();
        CountLimit.REPEATED_GROUPS.check(
                "The answer to the repeated sizes in k, with topN groups each,", repeats * topN);
        int threads = config.read(Key.CONCURRENCY, count -> count.wholeNumber(1), Settings.DEFAULT_THREADS);
        int maxOverlap = config.read(Key.MAX_OVERLAP, count -> count.wholeNumber(0), 0);
        if (maxOverlap > 0 && !config.has(Key.TOP_N)) {
            warnings.add("maxOverlap has no effect on a single group. Set topN to ask for several.");
        }
        return new Settings(
                config.read(
                        Key.ALGORITHM, word -> word.word(List.of(Algorithm.values()), Algorithm::word), Algorithm.AUTO),
                topN,
                capped(config.read(Key.TIME_LIMIT, RequestParser::seconds, Settings.DEFAULT_SECONDS)),
                Settings.threads(threads),
                maxOverlap,
                config.read(Key.TOLERANCE, RequestParser::tolerance, 0.0));
    }

    private double capped(double seconds) {
        double cap = TimeCap.seconds();
        if (seconds > cap) {
            warnings.add("timeLimitSeconds was lowered from " + seconds + " to " + cap + " by the server's "
                    + TimeCap.PROPERTY + ". Ask for no more than that, or ask an administrator to raise it.");
        }
        return Math.min(seconds, cap);
    }

    private static double tolerance(Argument argument) {
        String expected = "a share from 0 to 1, such as 0.01 for one percent";
        double tolerance = argument.number(expected);
        if (tolerance < 0 || tolerance > 1) {
            throw argument.refusal(expected);
        }
        return tolerance;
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

    /**
     * Reads a label or property name to write. A name that Neo4j cannot store is refused now, so that no search is
     * wasted.
     */
    private static String newName(Argument argument) {
        String expected = "a name of 1 to " + Limits.NAME_LENGTH + " characters, not blank and with no null character";
        String name = argument.text(expected);
        if (name.isBlank() || name.length() > Limits.NAME_LENGTH || name.indexOf('\0') >= 0) {
            throw argument.refusal(expected);
        }
        return name;
    }
}
