package fgpp.arguments;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;

/**
 * The advice for an unknown config key. A name from GDS or an everyday word gets the key with the same meaning, and any
 * other word gets the key with the nearest spelling.
 */
final class KeyAdvice {
    private KeyAdvice() {}

    static String forUnknown(String word) {
        return switch (word.toLowerCase(Locale.ROOT)) {
            case "weight", "weights", "weighted", "weightproperty", "relationshipproperties" ->
                meant(Key.WEIGHT_PROPERTY);
            case "defaultvalue" -> meant(Key.DEFAULT_WEIGHT, Key.DEFAULT_NODE_WEIGHT);
            case "label", "labels", "nodeprojection" -> meant(Key.NODE_LABELS);
            case "type", "types", "relationshipprojection" -> meant(Key.RELATIONSHIP_TYPES);
            case "nodequery", "nodefilter" -> meant(Key.NODES);
            case "edges", "relationshipquery", "relationshipfilter" -> meant(Key.RELATIONSHIPS);
            case "direction", "directed", "undirectedrelationshiptypes" -> meant(Key.ORIENTATION);
            case "nodeproperties", "featureproperties" -> meant(Key.VECTOR_PROPERTY, Key.NODE_WEIGHT_PROPERTY);
            case "embedding", "embeddingproperty" -> meant(Key.VECTOR_PROPERTY);
            case "similaritymetric", "similarityfunction" -> meant(Key.METRIC);
            case "shared", "via", "through", "commonneighbors", "commonneighbours" -> meant(Key.SHARED_LABELS);
            case "prizeproperty", "score", "scores" -> meant(Key.NODE_WEIGHT_PROPERTY, Key.NODE_WEIGHTS);
            case "sourcenode", "sourcenodes", "targetnode", "seednodes" -> meant(Key.INCLUDE, Key.CANDIDATE_NODES);
            case "candidates", "sourcenodefilter", "targetnodefilter" ->
                meant(Key.CANDIDATE_LABELS, Key.CANDIDATE_NODES);
            case "targets", "demand", "demandproperty" ->
                meant(Key.TARGET_LABELS, Key.TARGET_NODES, Key.TARGET_WEIGHT_PROPERTY);
            case "maxdistance", "distance" -> meant(Key.RADIUS);
            case "hops", "depth", "maxdepth", "maxlevel" -> meant(Key.MAX_HOPS);
            case "mindegree", "degreecutoff" -> meant(Key.MIN_INNER_DEGREE);
            case "maxsimilarity", "maxweight" -> meant(Key.MAX_PAIR_WEIGHT);
            case "mindistance", "minweight", "similaritycutoff" -> meant(Key.MIN_PAIR_WEIGHT);
            case "topk", "limit" -> meant(Key.TOP_N);
            case "gap" -> meant(Key.TOLERANCE);
            case "timeout", "iterations", "maxiterations" -> meant(Key.TIME_LIMIT);
            case "threads", "readconcurrency", "writeconcurrency" -> meant(Key.CONCURRENCY);
            case "mutateproperty" -> meant(Key.WRITE_PROPERTY);
            case "write", "writevalue", "tag" -> meant(Key.WRITE_LABEL, Key.WRITE_PROPERTY);
            case "randomseed" ->
                "There is no seed: with concurrency: 1, a call that finishes returns the same nodes each time.";
            case "k", "seedsetsize" -> "The number of nodes to choose is the argument k, before the config.";
            default ->
                Suggestions.advice(
                        word, Arrays.stream(Key.values()).map(Key::toString).toList());
        };
    }

    private static String meant(Key... keys) {
        return Arrays.stream(keys)
                .map(key -> Shown.value(key.toString()))
                .collect(Collectors.joining(" or ", "Did you mean ", "?"));
    }
}
