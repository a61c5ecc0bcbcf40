package fgpp.solver.sites;

import fgpp.problem.Host;
import fgpp.problem.Reservation;
import fgpp.problem.graph.Graph;
import fgpp.problem.graph.SparseGraph;
import fgpp.problem.question.Constraints;
import fgpp.solver.engine.constraints.ConstraintKinds;
import fgpp.solver.engine.model.Choice;
import fgpp.solver.engine.model.Constraint;
import fgpp.solver.engine.model.FreeNodes;
import fgpp.solver.engine.model.Trackers;
import fgpp.solver.engine.work.Memory;
import fgpp.solver.engine.work.Meter;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Makes the root model of one search, on any grid. Its sites are the free nodes that the constraints admit, and the
 * blanks that stand for the picks which a smaller set leaves out.
 */
final class RootModels {
    /** The size of a set in the model. */
    final int picks;

    private final Terms terms;
    private final Table table;
    private final int[] include;

    /** The table's sites and then the blanks, as nodes. {@link #free} and {@link #included} are places in this. */
    private final int[] nodes;

    private final int[] free;
    private final int[] included;
    private final SiteModel.Conditions conditions;
    private final boolean possible;

    /** By target: whether it has a term in any set. */
    private final boolean[] counted;

    /** No set that reaches its targets earns more, or pays more. */
    private double rewards;

    private double costs;
    private boolean mayMissTargets;

    RootModels(SiteSearches call, Table table, int min, int max, Constraints constraints, Memory memory, Meter meter) {
        this.table = table;
        terms = call.terms;
        include = constraints.include();
        picks = max - include.length;
        int[] sites = call.reader.sites;
        Graph graph = terms.graph;
        nodes = memory.ints(sites.length + max - min);
        Arrays.setAll(nodes, site -> site < sites.length ? sites[site] : terms.graph.nodeCount() + site - sites.length);
        if (max > min) {
            memory.reserve(12L * (graph.nodeCount() + max - min));
            graph = ((SparseGraph) graph).withBlanks(max - min, new Reservation(Host.NONE));
        }
        FreeNodes freeNodes = new FreeNodes(graph, constraints, memory, meter);
        List<Constraint> all = ConstraintKinds.read(new Choice(graph, max, constraints), freeNodes, memory, meter);
        boolean mayAllow = all.stream().allMatch(constraint -> constraint.mayAllow(picks));
        int[] admitted = admitted(freeNodes.size(), mayAllow && picks > 0 ? all : List.of(), memory, meter);
        possible = mayAllow && admitted.length >= picks;
        SiteModel.Conditions onFree = new SiteModel.Conditions(all, freeNodes.edges());
        conditions = admitted.length == freeNodes.size() ? onFree : onFree.restrict(admitted, memory, meter);
        free = memory.ints(admitted.length);
        boolean plain = freeNodes.size() == nodes.length;
        Arrays.setAll(free, i -> plain ? admitted[i] : Arrays.binarySearch(nodes, freeNodes.graphNode(admitted[i])));
        included = Arrays.stream(include)
                .map(node -> Arrays.binarySearch(nodes, node))
                .toArray();
        counted = memory.booleans(table.targetCount());
        measureTargets(memory, meter);
        measureNodes(memory);
    }

    private int[] admitted(int size, List<Constraint> constraints, Memory memory, Meter meter) {
        memory.reserve(4L * size);
        try (Memory scratch = memory.part()) {
            Trackers trackers = new Trackers(constraints, picks, scratch, meter);
            return IntStream.range(0, size).filter(trackers::admits).toArray();
        }
    }

    private void measureTargets(Memory memory, Meter meter) {
        try (Memory scratch = memory.part()) {
            boolean[] usable = scratch.booleans(nodes.length);
            Arrays.stream(free).forEach(site -> usable[site] = picks > 0);
            Arrays.stream(included).forEach(site -> usable[site] = true);
            for (int target = 0; target < counted.length; target++) {
                int[] row = table.sites[target];
                double limit = table.limits[target];
                counted[target] = !table.flat || limit == 0;
                for (int i = 0; i < row.length && !counted[target]; i++) {
                    counted[target] = usable[row[i]];
                }
                if (table.flat) {
                    rewards += counted[target] ? terms.weight(target) : 0;
                } else {
                    double last = row.length == 0 ? 0 : table.rowDistances[target][row.length - 1];
                    mayMissTargets |= Double.isInfinite(limit) && row.length < free.length;
                    costs += terms.weight(target) * (Double.isInfinite(limit) ? last : limit);
                }
                meter.charge(4);
            }
        }
    }

    private void measureNodes(Memory memory) {
        if (!terms.graph.hasNodeWeights()) {
            return;
        }
        try (Memory scratch = memory.part()) {
            double[] sorted = scratch.doubles(free.length);
            Arrays.setAll(sorted, i -> terms.nodeTerm(nodes[free[i]]));
            Arrays.sort(sorted);
            for (int i = 0; i < Math.min(picks, sorted.length); i++) {
                rewards += Math.max(0, sorted[sorted.length - 1 - i]);
                costs -= Math.min(0, sorted[i]);
            }
        }
        for (int node : include) {
            rewards += Math.max(0, terms.nodeTerm(node));
            costs -= Math.min(0, terms.nodeTerm(node));
        }
    }

    /** False only if no set is allowed. */
    boolean possible() {
        return possible;
    }

    /** The {@linkplain Grid span} for the sets that yield at least this much, or for all. */
    double span(@Nullable BigDecimal least) {
        return rewards + (least == null ? costs : Math.min(costs, Math.max(0, -least.doubleValue())));
    }

    /**
     * The grid for the sets that yield at least this much. While it is unknown whether any set reaches every target,
     * the grid keeps spare bits, since a proof that none does needs many prices as large as the span.
     */
    Grid grid(@Nullable BigDecimal least) {
        boolean inDoubt = mayMissTargets && (least == null || -least.doubleValue() > costs);
        return new Grid(terms, span(least), inDoubt ? 34 - Integer.numberOfLeadingZeros(counted.length) : 0);
    }

    SiteModel on(Grid grid, Memory memory, Meter meter) {
        if (free.length == nodes.length) {
            return new SiteModel(grid, table, nodes, counted, conditions, memory);
        }
        try (Memory scratch = memory.part()) {
            SiteModel whole = new SiteModel(grid, table, nodes, counted, SiteModel.Conditions.NONE, scratch);
            return whole.root(free, included, conditions, memory, meter);
        }
    }

    /** The graph's nodes that a set of the root model stands for. */
    int[] nodesOf(SiteModel root, int[] set) {
        IntStream picked =
                Arrays.stream(set).map(site -> root.nodes[site]).filter(node -> node < terms.graph.nodeCount());
        return IntStream.concat(Arrays.stream(include), picked).toArray();
    }

    /** The reverse, for an allowed set. The blanks are the last sites. */
    int[] sitesOf(SiteModel root, int[] graphNodes) {
        IntStream picked = Arrays.stream(graphNodes)
                .map(node -> Arrays.binarySearch(root.nodes, node))
                .filter(site -> site >= 0);
        return IntStream.concat(picked, IntStream.iterate(root.size() - 1, site -> site - 1))
                .limit(picks)
                .toArray();
    }
}
