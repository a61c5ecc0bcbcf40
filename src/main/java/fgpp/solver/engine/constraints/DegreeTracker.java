package fgpp.solver.engine.constraints;

import fgpp.solver.engine.model.Adjacency;
import fgpp.solver.engine.model.Decisions;
import fgpp.solver.engine.model.Propagator;
import fgpp.solver.engine.model.Tracker;
import fgpp.solver.engine.work.Memory;
import fgpp.solver.engine.work.Meter;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.SplittableRandom;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Counts each node's links to the members, among which are the anchors. A member that <em>lacks</em> links must get them
 * from later picks, so its neighbours are invited.
 */
final class DegreeTracker implements Tracker {
    final InnerDegree constraint;
    private final Adjacency links;
    private final int setSize;
    private final Memory memory;
    private final Meter meter;
    private final int[] contacts;
    private final boolean[] member;

    /** By node: how many of its neighbours are members that lack a link. */
    private final int[] wanted;

    /** The members that began or ceased to lack a link at the last change. */
    private final IntArrayList changed = new IntArrayList();

    private @Nullable DegreeStart starts;
    private int picksLeft;
    private long shortfall;

    DegreeTracker(InnerDegree constraint, int setSize, Memory memory, Meter meter) {
        this.constraint = constraint;
        this.setSize = setSize;
        this.memory = memory;
        this.meter = meter;
        links = constraint.links;
        contacts = memory.ints(links.size());
        member = memory.booleans(links.size());
        wanted = memory.ints(links.size());
        memory.reserve(8L * (setSize + links.size() - constraint.size));
        for (int anchor = constraint.size; anchor < links.size(); anchor++) {
            move(anchor, 1);
        }
        picksLeft = setSize;
    }

    /** How many more links the node needs than it has to the members. */
    int lack(int node) {
        return Math.max(0, constraint.need(node) - contacts[node]);
    }

    /** What the members lack in all. */
    long shortfall() {
        return shortfall;
    }

    /** How much the node would take off the members' {@link #shortfall}. */
    int relief(int node) {
        return wanted[node];
    }

    @Override
    public void add(int node) {
        move(node, 1);
    }

    @Override
    public void remove(int node) {
        move(node, -1);
    }

    private void move(int node, int sign) {
        changed.clear();
        picksLeft -= sign;
        member[node] = sign > 0;
        shortfall += (long) sign * lack(node);
        if (lack(node) > 0) {
            call(node, sign);
        }
        for (int slot = links.start(node), end = links.end(node); slot < end; slot++) {
            int other = links.neighbour(slot);
            int before = member[other] ? lack(other) : 0;
            contacts[other] += sign;
            int after = member[other] ? lack(other) : 0;
            shortfall += after - before;
            if (before + after == 1) {
                call(other, after - before);
            }
        }
        meter.charge(2L * links.degree(node));
    }

    /** Tells a member's neighbours that it now lacks a link, or with a sign of -1 that it no longer does. */
    private void call(int node, int sign) {
        changed.add(node);
        for (int slot = links.start(node), end = links.end(node); slot < end; slot++) {
            wanted[links.neighbour(slot)] += sign;
        }
        meter.charge(links.degree(node));
    }

    /** The other picks must be enough for what the node lacks, and the last pick must make up the whole shortfall. */
    @Override
    public boolean admits(int node) {
        return lack(node) < picksLeft
                && links.degree(node) >= constraint.need(node)
                && (picksLeft > 1 || wanted[node] == shortfall);
    }

    @Override
    public boolean guides() {
        return shortfall > 0;
    }

    /** A full set may also be mended by a swap for any node that lacks nothing, such as a blank. */
    @Override
    public boolean invites(int node) {
        return wanted[node] > 0 || (picksLeft == 0 && lack(node) == 0);
    }

    @Override
    public void forEachAffected(int node, IntConsumer visitor) {
        for (int i = 0; i < changed.size(); i++) {
            int caller = changed.getInt(i);
            for (int slot = links.start(caller); slot < links.end(caller); slot++) {
                if (links.neighbour(slot) < constraint.size) {
                    visitor.accept(links.neighbour(slot));
                }
            }
        }
    }

    /** The shortfall after the swap. */
    @Override
    public double violationAfter(int leaver, int entrant) {
        long after = shortfall - lack(leaver);
        member[leaver] = false;
        for (int slot = links.start(leaver), end = links.end(leaver); slot < end; slot++) {
            int other = links.neighbour(slot);
            contacts[other]--;
            after += member[other] && lack(other) > 0 ? 1 : 0;
        }
        after += lack(entrant);
        for (int slot = links.start(entrant), end = links.end(entrant); slot < end; slot++) {
            after -= member[links.neighbour(slot)] && lack(links.neighbour(slot)) > 0 ? 1 : 0;
        }
        for (int slot = links.start(leaver), end = links.end(leaver); slot < end; slot++) {
            contacts[links.neighbour(slot)]++;
        }
        member[leaver] = true;
        meter.charge(2L * links.degree(leaver) + links.degree(entrant));
        return (double) after;
    }

    @Override
    public int[] start(int seed, SplittableRandom random) {
        if (starts == null) {
            starts = new DegreeStart(constraint, setSize, memory, meter);
        }
        return starts.build(seed, random);
    }

    @Override
    public Propagator propagator(Decisions decisions, Memory searchMemory) {
        return new DegreePropagator(this, decisions, searchMemory, meter);
    }
}
