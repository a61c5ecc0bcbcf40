package fgpp.solver.engine.constraints;

import fgpp.solver.engine.model.Adjacency;
import fgpp.solver.engine.model.Constraint;
import fgpp.solver.engine.model.LinearRow;
import fgpp.solver.engine.model.Tracker;
import fgpp.solver.engine.work.Memory;
import fgpp.solver.engine.work.Meter;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Each node is in one category, and a set has from {@code min} to {@code max} nodes of each. */
public final class Categories implements Constraint {
    final int[] categoryOf;
    final int[] min;
    final int[] max;

    public Categories(int[] categoryOf, int[] min, int[] max) {
        this.categoryOf = categoryOf;
        this.min = min;
        this.max = max;
    }

    /** Collects categories that share no node. Category 0 holds the nodes that are in no other. */
    static final class Builder {
        private final int[] categoryOf;
        private final IntArrayList min = IntArrayList.of(0);
        private final IntArrayList max = IntArrayList.of(Integer.MAX_VALUE);

        Builder(int size, Memory memory) {
            categoryOf = memory.ints(size);
        }

        /** Adds nothing, and returns false, if one of the nodes has a category already. */
        boolean add(IntArrayList nodes, int least, int most) {
            if (nodes.intStream().anyMatch(node -> categoryOf[node] != 0)) {
                return false;
            }
            nodes.forEach((int node) -> categoryOf[node] = min.size());
            min.add(least);
            max.add(most);
            return true;
        }

        /**
         * The constraint for sets of k, with each range tightened: a category has at most k less the others' minimums,
         * and at least k less the others' maximums.
         */
        Categories build(int k) {
            Categories built = new Categories(categoryOf, min.toIntArray(), max.toIntArray());
            int[] sizes = built.sizes();
            Arrays.setAll(built.max, category -> Math.min(built.max[category], sizes[category]));
            long spare = k - Arrays.stream(built.min).asLongStream().sum();
            long surplus = Arrays.stream(built.max).asLongStream().sum() - k;
            for (int category = 0; spare >= 0 && surplus >= 0 && category < sizes.length; category++) {
                int least = built.min[category];
                built.min[category] = (int) Math.max(least, built.max[category] - surplus);
                built.max[category] = (int) Math.min(built.max[category], least + spare);
            }
            return built;
        }
    }

    private int[] sizes() {
        int[] sizes = new int[min.length];
        for (int category : categoryOf) {
            sizes[category]++;
        }
        return sizes;
    }

    @Override
    public String name() {
        return "categories";
    }

    @Override
    public boolean accepts(int[] set, Meter meter) {
        int[] counts = new int[min.length];
        for (int node : set) {
            counts[categoryOf[node]]++;
        }
        meter.charge(set.length + (long) counts.length);
        for (int category = 0; category < counts.length; category++) {
            if (counts[category] < min[category] || counts[category] > max[category]) {
                return false;
            }
        }
        return true;
    }

    @Override
    public boolean mayAllow(int size) {
        return IntStream.range(0, min.length).allMatch(category -> min[category] <= max[category])
                && Arrays.stream(min).asLongStream().sum() <= size
                && Arrays.stream(max).asLongStream().sum() >= size;
    }

    @Override
    public Constraint restrict(int[] keep, Adjacency before, Adjacency after, Memory memory, Meter meter) {
        int[] kept = memory.ints(keep.length);
        Arrays.setAll(kept, node -> categoryOf[keep[node]]);
        return new Categories(kept, min, max);
    }

    @Override
    public Constraint complement(int leftOut, Memory memory, Meter meter) {
        int[] sizes = sizes();
        int[] least = new int[sizes.length];
        int[] most = new int[sizes.length];
        Arrays.setAll(least, category -> Math.max(0, sizes[category] - max[category]));
        Arrays.setAll(most, category -> sizes[category] - min[category]);
        return new Categories(categoryOf, least, most);
    }

    /**
     * A maximum holds for any subset. A minimum falls by the number missing, since all of those may be of its category.
     */
    @Override
    public Constraint forSubsets(int missing) {
        return missing == 0
                ? this
                : new Categories(
                        categoryOf,
                        Arrays.stream(min)
                                .map(least -> Math.max(0, least - missing))
                                .toArray(),
                        max);
    }

    @Override
    public boolean interchangeable(int a, int b) {
        return categoryOf[a] == categoryOf[b];
    }

    @Override
    public long signature(int node) {
        return categoryOf[node];
    }

    @Override
    public boolean limitsPartners() {
        return true;
    }

    @Override
    public Tracker tracker(int size, Memory memory, Meter meter) {
        return new CategoryTracker(this, size, memory, meter);
    }

    @Override
    public List<LinearRow> linearRows(Memory memory) {
        memory.reserve(24L * categoryOf.length);
        int[] sizes = sizes();
        int[][] members = new int[sizes.length][];
        Arrays.setAll(members, category -> new int[sizes[category]]);
        for (int node = categoryOf.length - 1; node >= 0; node--) {
            members[categoryOf[node]][--sizes[categoryOf[node]]] = node;
        }
        List<LinearRow> rows = new ArrayList<>();
        for (int category = 0; category < members.length; category++) {
            if (max[category] < members[category].length) {
                rows.add(count(members[category], 1, max[category]));
            }
            if (min[category] > 0) {
                rows.add(count(members[category], -1, min[category]));
            }
        }
        return rows;
    }

    static LinearRow count(int[] nodes, long sign, int limit) {
        long[] amounts = new long[nodes.length];
        Arrays.fill(amounts, sign);
        return new LinearRow(nodes, amounts, sign * limit);
    }
}
