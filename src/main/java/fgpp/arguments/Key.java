package fgpp.arguments;

/** The config keys. */
public enum Key {
    NODE_LABELS("nodeLabels"),
    RELATIONSHIP_TYPES("relationshipTypes"),
    NODES("nodes"),
    RELATIONSHIPS("relationships"),
    WEIGHT_PROPERTY("relationshipWeightProperty"),
    DEFAULT_WEIGHT("defaultWeight"),
    AGGREGATION("aggregation"),
    ORIENTATION("orientation"),
    VECTOR_PROPERTY("vectorProperty"),
    SHARED_LABELS("sharedLabels"),
    MIN_SHARED("minShared"),
    METRIC("metric"),
    NODE_WEIGHT_PROPERTY("nodeWeightProperty"),
    NODE_WEIGHTS("nodeWeights"),
    DEFAULT_NODE_WEIGHT("defaultNodeWeight"),
    NODE_WEIGHT_FACTOR("nodeWeightFactor"),
    TARGET_LABELS("targetLabels"),
    TARGET_NODES("targetNodes"),
    TARGET_WEIGHT_PROPERTY("targetWeightProperty"),
    DEFAULT_TARGET_WEIGHT("defaultTargetWeight"),
    RADIUS("radius"),
    RETURN_TARGETS("returnTargets"),
    INCLUDE("include"),
    EXCLUDE("exclude"),
    CANDIDATE_LABELS("candidateLabels"),
    CANDIDATE_NODES("candidateNodes"),
    QUOTAS("quotas", CountLimit.QUOTAS),
    CONNECTED("connected"),
    MAX_HOPS("maxHops"),
    MIN_INNER_DEGREE("minInnerDegree"),
    MAX_PAIR_WEIGHT("maxPairWeight"),
    MIN_PAIR_WEIGHT("minPairWeight"),
    TOP_N("topN"),
    MAX_OVERLAP("maxOverlap"),
    TOLERANCE("tolerance"),
    TIME_LIMIT("timeLimitSeconds"),
    CONCURRENCY("concurrency"),
    ALGORITHM("algorithm"),
    VIRTUAL_RELATIONSHIPS("virtualRelationships"),
    WRITE_LABEL("writeLabel"),
    WRITE_PROPERTY("writeProperty");

    private final String word;
    private final CountLimit limit;

    Key(String word) {
        this(word, CountLimit.ITEMS);
    }

    Key(String word, CountLimit limit) {
        this.word = word;
        this.limit = limit;
    }

    /** The limit on the length of a list under this key. */
    CountLimit limit() {
        return limit;
    }

    /**
     * Whether null may stand for the default. It may not for the lists that usually come from a MATCH: there a null
     * means that the match failed, and the default would silently change the question.
     */
    boolean allowsNull() {
        return this != NODES
                && this != RELATIONSHIPS
                && this != INCLUDE
                && this != CANDIDATE_NODES
                && this != TARGET_NODES;
    }

    /** The key as users write it. */
    @Override
    public String toString() {
        return word;
    }
}
