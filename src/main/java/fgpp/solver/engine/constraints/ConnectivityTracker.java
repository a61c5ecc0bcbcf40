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
 * Counts each node's links to the set and the anchors. Once there is a member or an anchor, any larger connected set
 * adds a node with such a link, or a blank, so those nodes are invited. Blanks do not count as members.
 */
final class ConnectivityTracker implements Tracker {
    private final Connectivity constraint;
    private final Adjacency links;
    private final int setSize;
    private final Memory memory;
    private final Meter meter;
    private final int[] contacts;
    private final IntArrayList members = new IntArrayList();
    private @Nullable AnchorPaths paths;
    private @Nullable CutNodes cutNodes;

    /** Whether {@link #cutNodes} has seen the present set. */
    private boolean surveyed;

    ConnectivityTracker(Connectivity constraint, int setSize, Memory memory, Meter meter) {
        this.constraint = constraint;
        this.setSize = setSize;
        this.memory = memory;
        this.meter = meter;
        links = constraint.links;
        contacts = memory.ints(links.size());
        memory.reserve(6L * setSize);
        for (int anchor = constraint.size; anchor < links.size(); anchor++) {
            spread(anchor, 1);
        }
    }

    private void spread(int node, int sign) {
        surveyed = false;
        for (int slot = links.start(node), end = links.end(node); slot < end; slot++) {
            contacts[links.neighbour(slot)] += sign;
        }
    }

    @Override
    public void add(int node) {
        if (node < constraint.firstBlank) {
            members.add(node);
            spread(node, 1);
        }
    }

    @Override
    public void remove(int node) {
        if (node < constraint.firstBlank) {
            members.removeInt(members.lastIndexOf(node));
            spread(node, -1);
        }
    }

    /** Once there is a member or an anchor. */
    @Override
    public boolean guides() {
        return !members.isEmpty() || constraint.anchorCount() > 0;
    }

    @Override
    public boolean invites(int node) {
        return contacts[node] > 0 || node >= constraint.firstBlank;
    }

    @Override
    public void forEachAffected(int node, IntConsumer visitor) {
        for (int slot = links.start(node); slot < links.end(node); slot++) {
            if (links.neighbour(slot) < constraint.size) {
                visitor.accept(links.neighbour(slot));
            }
        }
    }

    @Override
    public double violationAfter(int member, int entrant) {
        if (!guides()) {
            return 0;
        }
        if (cutNodes == null) {
            cutNodes = new CutNodes(constraint, setSize, memory, meter);
        }
        if (!surveyed) {
            cutNodes.survey(members);
            surveyed = true;
        }
        return cutNodes.allowsSwap(member, entrant) ? 0 : Double.POSITIVE_INFINITY;
    }

    @Override
    public int @Nullable [] start(int seed, SplittableRandom random) {
        if (constraint.anchorCount() == 0) {
            return Tracker.super.start(seed, random);
        }
        if (paths == null) {
            paths = new AnchorPaths(links, constraint.size, memory);
        }
        int anchor = constraint.size + random.nextInt(constraint.anchorCount());
        return paths.join(
                seed < 0 || constraint.isBlank(seed) || random.nextBoolean() ? anchor : seed, setSize, random, meter);
    }

    /** Only this start joins the anchors. */
    @Override
    public boolean sharesStarts() {
        return true;
    }

    @Override
    public Propagator propagator(Decisions decisions, Memory searchMemory) {
        return new ConnectivityPropagator(constraint, this, decisions, searchMemory, meter);
    }
}
