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
    INCLUDE("include"),
    EXCLUDE("exclude"),
    CONNECTED("connected"),
    TOP_N("topN"),
    TIME_LIMIT("timeLimitSeconds"),
    CONCURRENCY("concurrency"),
    ALGORITHM("algorithm"),
    WRITE_LABEL("writeLabel"),
    WRITE_PROPERTY("writeProperty");

    private final String word;

    Key(String word) {
        this.word = word;
    }

    /** False where a null, read as the default, would silently change the question. */
    boolean allowsNull() {
        return this != NODES && this != RELATIONSHIPS && this != INCLUDE;
    }

    /** The key as users write it. */
    @Override
    public String toString() {
        return word;
    }
}
