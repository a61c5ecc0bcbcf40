package fgpp.solver.sites;

import fgpp.solver.engine.model.Adjacency;
import fgpp.solver.engine.model.Constraint;
import fgpp.solver.engine.model.GroundSet;
import fgpp.solver.engine.work.Memory;
import fgpp.solver.engine.work.Meter;
import fgpp.solver.engine.work.Ranking;
import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The one problem behind coverage and medoids: choose sites, under some constraints, to maximise
 *
 * <pre>offset + the sum of their node terms - the sum over the targets of the cost of the nearest one.</pre>
 *
 * <p>For coverage the offset is the weight of all targets, and a target costs its weight if it is not covered. All
 * numbers are whole, on a {@link Grid}. Immutable.
 */
final class SiteModel implements GroundSet {
    final Grid grid;
    final Table table;
    final long offset;
    final long[] nodeTerms;

    /** By target: about what it pays for each unit of distance. */
    final double[] weights;

    /** The sites that every set worth finding has. The table has them counted in already, so their columns are empty. */
    final int[] forced;

    /** By site: its node in the graph, and its number in the root model. */
    final int[] nodes;

    private final int[] roots;

    /** By target of the model that this one is a restriction of: its number here, or -1. */
    final int[] targetMap;

    /** By target: what it pays for each whole distance. Empty where {@link #weights} decide. */
    private final long[] wholeWeights;

    private final Conditions conditions;

    /** The constraints on the sites, with the edges among them that those may share. */
    record Conditions(List<Constraint> constraints, Adjacency edges) {
        static final Conditions NONE = new Conditions(List.of(), new Adjacency(new int[1], new int[0]));

        Conditions restrict(int[] keep, Memory memory, Meter meter) {
            if (constraints.isEmpty()) {
                return NONE;
            }
            Adjacency kept = edges.induce(keep, memory, meter);
            return new Conditions(
                    constraints.stream()
                            .map(each -> each.restrict(keep, edges, kept, memory, meter))
                            .toList(),
                    kept);
        }
    }

    /**
     * The model of a call's whole table.
     *
     * @param nodes the table's sites, and then any blanks
     * @param counted by target, whether it has a term at all
     */
    SiteModel(Grid grid, Table table, int[] nodes, boolean[] counted, Conditions conditions, Memory memory) {
        this.grid = grid;
        this.table = table;
        this.nodes = nodes;
        this.conditions = conditions;
        roots = Ranking.all(nodes.length, memory);
        forced = new int[0];
        targetMap = new int[0];
        nodeTerms = memory.longs(nodes.length);
        Arrays.setAll(nodeTerms, site -> grid.nodeTerm(nodes[site]));
        weights = memory.doubles(table.targetCount());
        wholeWeights = memory.longs(table.flat || grid.terms.exact ? weights.length : 0);
        Arrays.setAll(wholeWeights, target -> counted[target] ? grid.wholeWeight(target) : 0);
        Arrays.setAll(
                weights,
                target -> wholeWeights.length == 0
                        ? grid.weight(target)
                        : wholeWeights[target] * grid.terms.distanceScale);
        offset = table.flat ? Arrays.stream(wholeWeights).sum() : 0;
    }

    /**
     * Copies what is left of a model once some sites are known to be chosen. A target's row ends at its nearest such
     * site. A target with an empty row has a fixed cost, and targets that the same sites cover become one.
     */
    private SiteModel(
            SiteModel from,
            int[] keep,
            int[] taken,
            boolean asRoot,
            Conditions conditions,
            Memory memory,
            Meter meter) {
        grid = from.grid;
        this.conditions = conditions;
        nodes = memory.ints(keep.length);
        roots = memory.ints(keep.length);
        nodeTerms = memory.longs(keep.length);
        Arrays.setAll(nodes, site -> from.nodes[keep[site]]);
        Arrays.setAll(roots, site -> asRoot ? site : from.roots[keep[site]]);
        Arrays.setAll(nodeTerms, site -> from.nodeTerms[keep[site]]);
        Table old = from.table;
        targetMap = memory.ints(old.targetCount());
        try (Memory scratch = memory.part()) {
            int[] places = scratch.ints(from.size());
            Arrays.fill(places, -1);
            for (int site = 0; site < keep.length; site++) {
                places[keep[site]] = site;
            }
            forced = Arrays.stream(taken)
                    .map(site -> places[site])
                    .filter(site -> site >= 0)
                    .toArray();
            double[] nearest = scratch.doubles(old.targetCount());
            meter.charge(old.nearest(taken, nearest));
            RowFilter filter = new RowFilter(old, places, keep.length, scratch);
            long sum = from.offset;
            for (int site : taken) {
                sum = Math.max(Grid.LEAST, sum + (places[site] < 0 ? from.nodeTerms[site] : 0));
            }
            for (int target = 0; target < targetMap.length; target++) {
                targetMap[target] =
                        from.weights[target] == 0 && old.flat ? -1 : filter.add(target, nearest[target], memory, meter);
                sum = Math.max(Grid.LEAST, sum - (targetMap[target] < 0 ? from.cost(target, nearest[target]) : 0));
            }
            offset = sum;
            Table.Lines rows = filter.rows(memory);
            double[] limits = memory.doubles(rows.others().length);
            weights = memory.doubles(limits.length);
            wholeWeights = memory.longs(from.wholeWeights.length == 0 ? 0 : limits.length);
            for (int target = 0; target < targetMap.length; target++) {
                int image = targetMap[target];
                if (image >= 0) {
                    limits[image] = nearest[target];
                    weights[image] += from.weights[target];
                    if (wholeWeights.length > 0) {
                        wholeWeights[image] += from.wholeWeights[target];
                    }
                }
            }
            table = new Table(rows, limits, keep.length, memory, meter);
        }
    }

    /** The model on the sites {@code keep}, which ascend and hold {@code taken}, which in turn holds {@link #forced}. */
    SiteModel restrict(int[] keep, int[] taken, Memory memory, Meter meter) {
        return new SiteModel(this, keep, taken, false, conditions.restrict(keep, memory, meter), memory, meter);
    }

    /** A root model on the sites {@code free}, to which every set adds the {@code included} ones. */
    SiteModel root(int[] free, int[] included, Conditions onFree, Memory memory, Meter meter) {
        return new SiteModel(this, free, included, true, onFree, memory, meter);
    }

    /** What a target pays at a distance. It never falls as the distance grows. */
    long cost(int target, double distance) {
        double rough = weights[target] * distance;
        if (!(rough < 2.0 * grid.cap)) {
            return grid.cap;
        }
        return Math.min(
                grid.cap,
                wholeWeights.length == 0
                        ? (long) rough
                        : wholeWeights[target] * (long) Math.rint(distance * grid.terms.distanceScale));
    }

    /** For heuristics: the distance past which a target pays no more. It is finite. */
    double farthest(int target) {
        return Math.min(table.limits[target], Math.min(1e300, grid.cap / weights[target]));
    }

    @Override
    public int size() {
        return nodes.length;
    }

    /** The model's size as a measure of work and memory. */
    long extent() {
        return 1L + size() + table.targetCount() + table.entries;
    }

    @Override
    public List<Constraint> constraints() {
        return conditions.constraints();
    }

    boolean allows(int[] set, Meter meter) {
        return constraints().stream().allMatch(constraint -> constraint.accepts(set, meter));
    }

    /** Whether the site only stands for a pick that is left out. */
    boolean isBlank(int site) {
        return nodes[site] >= grid.terms.graph.nodeCount();
    }

    /**
     * Rounds a relaxation: at most {@code picks} of these sites, by descending key. If there are blanks, the other sites
     * are as many as their shares sum to, and the blanks follow.
     */
    int[] rounded(int[] sites, double[] shares, long[] keys, int picks) {
        int[] real = Arrays.stream(sites).filter(site -> !isBlank(site)).toArray();
        long wanted =
                Math.round(Arrays.stream(real).mapToDouble(site -> shares[site]).sum());
        int[] best = Ranking.best(real, real.length, keys, (int)
                Math.min(picks, Math.max(wanted, picks - (sites.length - real.length))));
        IntArrays.stableSort(best, (a, b) -> Long.compare(keys[b], keys[a]));
        return IntStream.concat(Arrays.stream(best), Arrays.stream(sites).filter(this::isBlank))
                .limit(picks)
                .toArray();
    }

    @Override
    public int rootNode(int site) {
        return roots[site];
    }

    /** The same site in this model, or a negative number if it is not here. */
    int fromRoot(int rootSite) {
        return Arrays.binarySearch(roots, rootSite);
    }

    @Override
    public long value(int[] set) {
        return value(set, new double[table.targetCount()], new Meter(steps -> {}));
    }

    /** The same, with room for each target's distance. A value below the grid's floor may be too high. */
    long value(int[] set, double[] nearest, Meter meter) {
        meter.charge(table.nearest(set, nearest) + 2L * nearest.length);
        long value = offset;
        for (int site : set) {
            value = Math.max(Grid.LEAST, value + nodeTerms[site]);
        }
        for (int target = 0; target < nearest.length; target++) {
            value = Math.max(Grid.LEAST, value - cost(target, nearest[target]));
        }
        return value;
    }

    /** Copies rows without the sites that are gone. Equal rows of a flat table are kept once. */
    private static final class RowFilter {
        private final Table old;
        private final int[] places;
        private final Table.Lines rows;
        private final int[] sites;
        private final double[] distances;

        /** Rows plus 1, by their hashes. */
        private final int[] hashed;

        private final long[] hashes;
        private final int[] lastSeenIn;
        private int count;

        RowFilter(Table old, int[] places, int siteCount, Memory scratch) {
            this.old = old;
            this.places = places;
            rows = Table.Lines.empty(old.targetCount(), old.flat, scratch);
            sites = scratch.ints(siteCount);
            distances = scratch.doubles(siteCount);
            lastSeenIn = scratch.ints(siteCount);
            hashes = scratch.longs(old.targetCount());
            hashed = scratch.ints(HashCommon.nextPowerOfTwo(2 * old.targetCount() + 1));
        }

        /** Returns the number of the target's new row, or -1 if no site is left that is nearer than the limit. */
        int add(int target, double limit, Memory memory, Meter meter) {
            int[] row = old.sites[target];
            double[] rowDistances = old.rowDistances[target];
            int length = 0;
            long hash = 0;
            for (int i = 0; i < row.length && rowDistances[i] < limit; i++) {
                int site = places[row[i]];
                if (site >= 0) {
                    hash += HashCommon.murmurHash3(site + 1L);
                    lastSeenIn[site] = target + 1;
                    distances[length] = rowDistances[i];
                    sites[length++] = site;
                }
            }
            meter.charge(row.length + 5L);
            if (length == 0) {
                return -1;
            }
            if (old.flat) {
                int at = (int) hash & hashed.length - 1;
                for (; hashed[at] != 0; at = at + 1 & hashed.length - 1) {
                    if (hashes[hashed[at] - 1] == hash && equalsLatest(hashed[at] - 1, target, length)) {
                        return hashed[at] - 1;
                    }
                }
                hashes[count] = hash;
                hashed[at] = count + 1;
            }
            rows.allocate(count, length, memory);
            System.arraycopy(sites, 0, rows.others()[count], 0, length);
            System.arraycopy(distances, 0, rows.distances()[count], 0, old.flat ? 0 : length);
            return count++;
        }

        private boolean equalsLatest(int row, int target, int length) {
            for (int site : rows.others()[row]) {
                if (lastSeenIn[site] != target + 1) {
                    return false;
                }
            }
            return rows.others()[row].length == length;
        }

        Table.Lines rows(Memory memory) {
            Table.Lines kept = Table.Lines.empty(count, old.flat, memory);
            System.arraycopy(rows.others(), 0, kept.others(), 0, count);
            System.arraycopy(rows.distances(), 0, kept.distances(), 0, count);
            return kept;
        }
    }
}
