package fgpp.projection;

import fgpp.problem.BadInputException;

/** The most nodes and relationships that one projection may hold, whatever the heap. */
public record SizeLimit(long nodes, long relationships) {
    /** Both ends of every edge must fit in one Java array. */
    public static final SizeLimit STATED = new SizeLimit(500_000_000, 1_000_000_000);

    void checkNodes(long count) {
        check(count, nodes, "nodes", "nodeLabels or nodes");
    }

    void checkRelationships(long count) {
        check(count, relationships, "relationships", "nodeLabels, relationshipTypes or nodes");
    }

    private static void check(long count, long limit, String things, String keys) {
        if (count > limit) {
            throw new BadInputException("The projection has " + count + " " + things + " or more, but the limit is "
                    + limit + ". Narrow it with " + keys + ".");
        }
    }
}
