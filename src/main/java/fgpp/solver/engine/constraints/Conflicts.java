package fgpp.solver.engine.constraints;

import fgpp.solver.engine.model.Adjacency;
import fgpp.solver.engine.model.Constraint;
import fgpp.solver.engine.model.LinearRow;
import fgpp.solver.engine.model.Model;
import fgpp.solver.engine.model.Tracker;
import fgpp.solver.engine.work.Memory;
import fgpp.solver.engine.work.Meter;
import fgpp.solver.engine.work.NodeSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A set holds no two nodes that conflict, and no node that is <em>barred</em> because it conflicts with an included one
 * or is {@linkplain Domination dominated}.
 * The conflicts come from the limits on pair weights, and from quotas of at most one node.
 */
final class Conflicts implements Constraint {
    final ConflictGraph graph;
    final boolean[] barred;

    /** Whether two included nodes conflict, so that no set is allowed. */
    private final boolean broken;

    /** Whether every set lies along edges of the model: partners are listed, there is no blank, and no shift is wanted. */
    final boolean alongEdges;

    Conflicts(ConflictGraph graph, boolean[] barred, boolean broken, boolean alongEdges) {
        this.graph = graph;
        this.barred = barred;
        this.broken = broken;
        this.alongEdges = alongEdges;
    }

    @Override
    public String name() {
        return "conflicts";
    }

    @Override
    public boolean accepts(int[] set, Meter meter) {
        if (broken) {
            return false;
        }
        Adjacency lists = graph.lists;
        NodeSet members = new NodeSet(set, graph.size());
        long real = Arrays.stream(set).filter(node -> !graph.isBlank(node)).count();
        for (int node : set) {
            int listed = 0;
            for (int slot = lists.start(node), end = lists.end(node); slot < end; slot++) {
                listed += members.contains(lists.neighbour(slot)) ? 1 : 0;
            }
            meter.charge(2L * lists.degree(node) + 8);
            if (barred[node] || listed != (graph.listsPartners && !graph.isBlank(node) ? real - 1 : 0)) {
                return false;
            }
        }
        return true;
    }

    @Override
    public boolean mayAllow(int size) {
        return !broken;
    }

    /** Each pick that is not blank is a partner of all others that are not. */
    @Override
    public int[] survivors(int[] nodes, int picks, Memory memory, Meter meter) {
        int[] admitted = Arrays.stream(nodes).filter(node -> !barred[node]).toArray();
        int partners = picks - 1 - (admitted.length - Links.countBelow(admitted, graph.firstBlank));
        return graph.listsPartners && partners > 0
                ? Peeling.core(graph.lists, admitted, node -> graph.isBlank(node) ? 0 : partners, memory, meter)
                : admitted;
    }

    /**
     * No allowed set holds an edge between two nodes that conflict, so such an edge need not earn. The terms stay if
     * those edges are the lightest anyway, or if a metric makes them concave, which bounds them better. Where no allowed
     * edge has a term, the edges go, unless a constraint needs them.
     */
    @Override
    public Model strengthen(Model root, Memory memory, Meter meter) {
        if (root.origin().concaveDiagonal() != null) {
            return root;
        }
        boolean linear = true;
        long lightestAllowed = Long.MAX_VALUE;
        long heaviestForbidden = 0;
        for (int node = 0; node < root.size(); node++) {
            for (int slot = root.start(node); slot < root.end(node) && root.neighbour(slot) < node; slot++) {
                boolean forbidden = graph.conflict(node, root.neighbour(slot));
                linear &= forbidden || root.pair(slot) == 0;
                lightestAllowed = forbidden ? lightestAllowed : Math.min(lightestAllowed, root.pair(slot));
                heaviestForbidden = forbidden ? Math.max(heaviestForbidden, root.pair(slot)) : heaviestForbidden;
            }
            meter.charge(4L * root.degree(node) + 1);
        }
        if (linear) {
            return withoutPairTerms(root, memory, meter);
        }
        if (heaviestForbidden <= Math.max(0, lightestAllowed)) {
            return root;
        }
        long[] terms = memory.longs(root.adjacency().slots());
        for (int node = 0; node < root.size(); node++) {
            for (int slot = root.start(node); slot < root.end(node); slot++) {
                terms[slot] = root.pair(slot) > 0 && graph.conflict(node, root.neighbour(slot)) ? 0 : root.pair(slot);
            }
            meter.charge(8L * root.degree(node) + 1);
        }
        return root.withPairTerms(root.adjacency(), terms);
    }

    private Model withoutPairTerms(Model root, Memory memory, Meter meter) {
        boolean edgeless = root.constraints().stream().allMatch(Constraint::allowsShift);
        Model linear = root.withPairTerms(
                edgeless ? new Adjacency(memory.ints(root.size() + 1), new int[0]) : root.adjacency(), new long[] {0});
        return graph.listsPartners || root.constraints().size() > 1
                ? linear
                : linear.under(
                        List.of(new Conflicts(graph, Domination.barred(this, linear, memory, meter), broken, false)));
    }

    /** Every two members have an edge, so a set is worth at least k least node terms and k (k - 1) / 2 lightest pairs. */
    @Override
    public long leastValue(Model root, int k) {
        return alongEdges ? root.leastFrom(k, k * (k - 1L) / 2) : Long.MIN_VALUE;
    }

    @Override
    public Constraint restrict(int[] keep, Adjacency before, Adjacency after, Memory memory, Meter meter) {
        boolean[] kept = memory.booleans(keep.length);
        for (int node = 0; node < keep.length; node++) {
            kept[node] = barred[keep[node]];
        }
        Adjacency lists = graph.lists == before ? after : graph.lists.induce(keep, memory, meter);
        int firstBlank = Links.countBelow(keep, graph.firstBlank);
        return new Conflicts(
                new ConflictGraph(lists, graph.listsPartners, firstBlank, memory, meter), kept, broken, alongEdges);
    }

    @Override
    public Constraint forSubsets(int missing) {
        return this;
    }

    @Override
    public boolean interchangeable(int a, int b) {
        return signature(a) == signature(b) && graph.lists.sameNeighbours(a, b);
    }

    @Override
    public long signature(int node) {
        return 2L * graph.degree(node) + (barred[node] ? 1 : 0);
    }

    /** Where partners are listed, the growth search is of use only if they are the model's edges. */
    @Override
    public boolean suitsGrowth() {
        return !graph.listsPartners || alongEdges;
    }

    @Override
    public boolean allowsShift() {
        return !alongEdges;
    }

    @Override
    public Tracker tracker(int size, Memory memory, Meter meter) {
        return new ConflictTracker(this, size, memory, meter);
    }

    /** A set has at most one node of a clique. */
    @Override
    public List<LinearRow> linearRows(Memory memory) {
        List<LinearRow> rows = new ArrayList<>();
        for (int[] clique : MaximalCliques.of(graph, 1, memory, new Meter(steps -> {}))) {
            memory.reserve(8L * clique.length);
            rows.add(Categories.count(clique, 1, 1));
        }
        return rows;
    }
}
