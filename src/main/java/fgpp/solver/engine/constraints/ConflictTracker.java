package fgpp.solver.engine.constraints;

import fgpp.solver.engine.model.Adjacency;
import fgpp.solver.engine.model.Decisions;
import fgpp.solver.engine.model.Propagator;
import fgpp.solver.engine.model.Tracker;
import fgpp.solver.engine.work.Memory;
import fgpp.solver.engine.work.Meter;
import java.util.function.IntConsumer;

/** Counts each node's <em>clashes</em>: the members that it conflicts with, and one more if it is barred. */
final class ConflictTracker implements Tracker {
    final ConflictGraph graph;
    final Conflicts constraint;
    private final int setSize;
    private final Meter meter;

    /** By node: how many members its row lists. */
    private final int[] listed;

    private int count;
    private int realCount;

    /** The pairs of members that conflict, and the members that are barred. */
    private long violations;

    ConflictTracker(Conflicts constraint, int setSize, Memory memory, Meter meter) {
        this.constraint = constraint;
        this.setSize = setSize;
        this.meter = meter;
        graph = constraint.graph;
        listed = memory.ints(graph.size());
    }

    /** For a node that is not a member. */
    private int clashes(int node) {
        int members = graph.listsPartners && !graph.isBlank(node) ? realCount - listed[node] : listed[node];
        return members + (constraint.barred[node] ? 1 : 0);
    }

    boolean violated() {
        return violations > 0;
    }

    @Override
    public void add(int node) {
        violations += clashes(node);
        spread(node, 1);
    }

    @Override
    public void remove(int node) {
        spread(node, -1);
        violations -= clashes(node);
    }

    private void spread(int node, int sign) {
        count += sign;
        realCount += graph.isBlank(node) ? 0 : sign;
        Adjacency lists = graph.lists;
        for (int slot = lists.start(node), end = lists.end(node); slot < end; slot++) {
            listed[lists.neighbour(slot)] += sign;
        }
        meter.charge(lists.degree(node));
    }

    @Override
    public boolean admits(int node) {
        return clashes(node) == 0;
    }

    /** The next pick is a partner of every member. A full set has no next pick, and a swap may bring in any node. */
    @Override
    public boolean guides() {
        return constraint.alongEdges && count > 0 && count < setSize;
    }

    @Override
    public boolean invites(int node) {
        return admits(node);
    }

    @Override
    public void forEachAffected(int node, IntConsumer visitor) {
        Adjacency lists = graph.lists;
        for (int slot = lists.start(node); constraint.alongEdges && slot < lists.end(node); slot++) {
            visitor.accept(lists.neighbour(slot));
        }
    }

    @Override
    public double violationAfter(int member, int entrant) {
        // Among partners, a member is counted as clashing with itself.
        int leaving = clashes(member) - (graph.listsPartners && !graph.isBlank(member) ? 1 : 0);
        int entering = clashes(entrant);
        entering -= entering > 0 && graph.conflict(member, entrant) ? 1 : 0;
        meter.charge(graph.dense() ? 2 : 8);
        return (double) (violations - leaving + entering);
    }

    @Override
    public Propagator propagator(Decisions decisions, Memory memory) {
        return new ConflictPropagator(this, decisions, memory, meter);
    }
}
