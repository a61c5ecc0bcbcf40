package fgpp.rows;

import fgpp.problem.Heap;
import fgpp.problem.Host;
import fgpp.problem.question.ChosenSet;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/** Which sets each chosen node is in. Sets are known by their position, and may overlap. */
final class Membership {
    private final List<ChosenSet> sets;

    /** One entry for each member of each set, with the node in the high half and the set in the low half. Ascending. */
    private final long[] entries;

    Membership(List<ChosenSet> sets, Host host) {
        this.sets = sets;
        long count = sets.stream().mapToLong(set -> set.nodes().length).sum();
        // Twice the array: Arrays.sort merges runs that are already in order, and allocates a second array for that.
        host.reserve(2 * Heap.arrayBytes(8 * count));
        entries = new long[Math.toIntExact(count)];
        int filled = 0;
        for (int set = 0; set < sets.size(); set++) {
            host.checkCancelled();
            for (int node : sets.get(set).nodes()) {
                entries[filled++] = (long) node << 32 | set;
            }
        }
        Arrays.sort(entries);
    }

    /** Each chosen node once, in ascending order. */
    IntStream nodes() {
        return IntStream.range(0, entries.length)
                .filter(at -> at == 0 || nodeAt(at) != nodeAt(at - 1))
                .map(this::nodeAt);
    }

    /** The first set that holds a chosen node. */
    int firstSetOf(int node) {
        return (int) entries[firstEntry(node)];
    }

    /**
     * Visits the sets that hold both of two chosen nodes. It walks the sets of the node that is in fewer, because the
     * other may be an included node, which is in every set.
     */
    void forEachSetOf(int a, int b, IntConsumer visitor) {
        if (sets.size() == 1) {
            visitor.accept(0);
            return;
        }
        int rarer = firstEntry(a + 1) - firstEntry(a) <= firstEntry(b + 1) - firstEntry(b) ? a : b;
        for (int at = firstEntry(rarer); at < entries.length && nodeAt(at) == rarer; at++) {
            int set = (int) entries[at];
            if (Arrays.binarySearch(sets.get(set).nodes(), rarer == a ? b : a) >= 0) {
                visitor.accept(set);
            }
        }
    }

    private int nodeAt(int at) {
        return (int) (entries[at] >> 32);
    }

    private int firstEntry(int node) {
        int found = Arrays.binarySearch(entries, (long) node << 32);
        return found >= 0 ? found : -found - 1;
    }
}
