package fgpp.arguments;

/** The value of {@code virtualRelationships}: which of a group's edges are returned as virtual relationships. */
public enum VirtualEdges {
    NONE,
    /** Those from shared neighbours, pairs, triples or vectors, which have no relationships. */
    DERIVED,
    ALL;

    static VirtualEdges parse(Argument argument) {
        if (argument.value() instanceof Boolean derived) {
            return derived ? DERIVED : NONE;
        }
        if (argument.value() instanceof String word && word.equalsIgnoreCase(ALL.name())) {
            return ALL;
        }
        throw argument.refusal("true, false or 'ALL'");
    }
}
