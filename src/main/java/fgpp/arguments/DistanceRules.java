package fgpp.arguments;

import fgpp.problem.BadInputException;
import fgpp.problem.graph.Aggregation;
import fgpp.problem.graph.Metric;
import fgpp.problem.question.Algorithm;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The keys that only the {@link DistanceProblem}s have, and the other keys' values that mean nothing for them. */
record DistanceRules(ConfigMap config, KnownNames known, List<String> warnings) {
    private static final List<Key> TARGET_KEYS = List.of(
            Key.TARGET_LABELS,
            Key.TARGET_NODES,
            Key.TARGET_WEIGHT_PROPERTY,
            Key.DEFAULT_TARGET_WEIGHT,
            Key.RADIUS,
            Key.RETURN_TARGETS);

    /** Refuses a key that the procedure does not take, before its value or its companions are looked at. */
    void refuseForeignKeys(Goal goal) {
        if (!(goal.objective() instanceof DistanceProblem problem && problem.hasTargets())) {
            refuse(
                    TARGET_KEYS,
                    "left out of a procedure that has no targets",
                    "Only maxCoverage and kMedoids take it. To say which nodes can or must be chosen, use"
                            + " candidateLabels, candidateNodes or include.");
        }
        if (goal.objective() == DistanceProblem.MAX_MIN_DISTANCE) {
            refuse(
                    List.of(
                            Key.NODE_WEIGHT_PROPERTY,
                            Key.NODE_WEIGHTS,
                            Key.DEFAULT_NODE_WEIGHT,
                            Key.NODE_WEIGHT_FACTOR),
                    "left out of maxMinDistance, whose objective is one distance and not a sum",
                    "To limit the total of a property, use quotas with sumOf.");
        }
    }

    /** Refuses the values that have no meaning for distances. */
    void check(DistanceProblem problem, Request request) {
        if (request.settings().algorithm() != Algorithm.AUTO) {
            refuse(
                    List.of(Key.ALGORITHM),
                    "'auto' for " + problem,
                    "The paper's algorithms solve only sums over edges.");
        }
        Weighting weighting = request.selection().weighting();
        if (problem == DistanceProblem.MAX_MIN_DISTANCE && weighting.orientation() != Orientation.UNDIRECTED) {
            refuse(
                    List.of(Key.ORIENTATION),
                    "'UNDIRECTED' for " + problem,
                    "It needs one distance for each two nodes.");
        }
        if (weighting.defaultWeight() != null && weighting.defaultWeight() < 0) {
            refuse(List.of(Key.DEFAULT_WEIGHT), "0 or more for " + problem, "A weight is the length of an edge.");
        }
        Vectors vectors = request.selection().vectors();
        if (vectors == null) {
            return;
        }
        if (vectors.metric() == Metric.DOT) {
            refuse(
                    List.of(Key.METRIC),
                    "'EUCLIDEAN', 'COSINE' or 'PEARSON' for " + problem,
                    "A dot product is no distance.");
        }
        String expected = "left out when " + problem + " is given vectorProperty";
        String reason = "It measures between the vectors themselves, and projects no edges.";
        if (request.conditions().connected()) {
            refuse(List.of(Key.CONNECTED), expected, reason);
        }
        if (request.conditions().minInnerDegree() > 0) {
            refuse(List.of(Key.MIN_INNER_DEGREE), expected, reason);
        }
        refuse(List.of(Key.MAX_PAIR_WEIGHT, Key.MIN_PAIR_WEIGHT), expected, reason);
        if (request.virtualRelationships() != VirtualEdges.NONE) {
            refuse(List.of(Key.VIRTUAL_RELATIONSHIPS), expected, reason);
        }
    }

    /** Null for a procedure that has none. */
    @Nullable
    Targets targets(Goal goal, Selection selection, Form form) {
        if (!(goal.objective() instanceof DistanceProblem problem && problem.hasTargets())) {
            return null;
        }
        config.refuseWithout(
                Key.DEFAULT_TARGET_WEIGHT, "Name the property that it stands in for.", Key.TARGET_WEIGHT_PROPERTY);
        boolean returned = config.read(Key.RETURN_TARGETS, Argument::flag, false);
        if (returned && form != Form.STREAM) {
            refuse(
                    List.of(Key.RETURN_TARGETS),
                    "left out of this form",
                    "Call " + problem + ".stream, which has the column targets.");
        }
        return new Targets(
                config.read(Key.TARGET_LABELS, known::labels, List.of()),
                config.readIfGiven(Key.TARGET_NODES, nodes -> new NodeList(nodes, false)),
                config.readIfGiven(Key.TARGET_WEIGHT_PROPERTY, known::property),
                config.readIfGiven(Key.DEFAULT_TARGET_WEIGHT, Targets::fromZero),
                radius(problem, selection),
                returned);
    }

    private double radius(DistanceProblem problem, Selection selection) {
        if (config.has(Key.RADIUS)) {
            double radius = Targets.fromZero(config.get(Key.RADIUS));
            if (radius != 0 && radius < Limits.SMALLEST_FACTOR) {
                throw config.get(Key.RADIUS).refusal("0 or at least 1e-100", "Scale the distances up.");
            }
            Vectors vectors = selection.vectors();
            if (vectors != null && vectors.metric() != Metric.EUCLIDEAN && radius >= 2) {
                warnings.add("radius is " + radius + ", but 1 minus the '" + vectors.metric()
                        + "' is at most 2, so every target is within it. Lower radius, or set metric to 'EUCLIDEAN'.");
            }
            return radius;
        }
        if (problem == DistanceProblem.K_MEDOIDS) {
            return Double.POSITIVE_INFINITY;
        }
        if (selection.vectors() != null || hasLengths(selection)) {
            throw new BadInputException("maxCoverage needs radius in its config when "
                    + (selection.vectors() != null
                            ? "it is given vectorProperty"
                            : "the edges have weights, which are their lengths")
                    + ". Set radius to the greatest distance at which a chosen node covers a target.");
        }
        return 1;
    }

    private static boolean hasLengths(Selection selection) {
        Weighting weighting = selection.weighting();
        return weighting.property() != null
                || weighting.aggregation() == Aggregation.COUNT
                || (weighting.aggregation() == Aggregation.SUM && selection.sharing() == null)
                || (selection.edges() != null && selection.edges().shape() == EdgeList.Shape.TRIPLE);
    }

    private void refuse(List<Key> keys, String expected, String advice) {
        for (Key key : keys) {
            if (config.has(key)) {
                throw config.get(key).refusal(expected, advice);
            }
        }
    }
}
