package fgpp.solver.engine.model;

import java.util.List;

/** The nodes that a search chooses from, numbered from 0, as the parts that serve every objective see them. */
public interface GroundSet {
    int size();

    /** The constraints of the call, on these nodes. */
    List<Constraint> constraints();

    /** The same node in the root, where this is a restriction of a larger ground set. */
    default int rootNode(int node) {
        return node;
    }

    /** The value of a set of distinct nodes, counted afresh. Larger is better. */
    long value(int[] set);
}
