package fgpp.rows;

import fgpp.problem.ChosenSet;
import fgpp.problem.Host;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.util.List;
import java.util.stream.IntStream;

/** Which set each chosen node is in. Sets share the included nodes, which are in all of them, and no others. */
final class Membership {
    static final int EVERY_SET = -1;

    private static final long ENTRY_BYTES = 24;

    private final Int2IntOpenHashMap setOfNode;

    Membership(List<ChosenSet> sets, int[] included, Host host) {
        int count = included.length
                + sets.stream()
                        .mapToInt(set -> set.nodes().length - included.length)
                        .sum();
        host.reserve(ENTRY_BYTES * count);
        setOfNode = new Int2IntOpenHashMap(count);
        for (int set = 0; set < sets.size(); set++) {
            host.checkCancelled();
            for (int node : sets.get(set).nodes()) {
                setOfNode.put(node, set);
            }
        }
        for (int node : included) {
            setOfNode.put(node, EVERY_SET);
        }
    }

    IntStream nodes() {
        return setOfNode.keySet().intStream();
    }

    /** The position of a chosen node's set, or {@link #EVERY_SET}. */
    int setOf(int node) {
        return setOfNode.get(node);
    }
}
