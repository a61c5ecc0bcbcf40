package fgpp.solver.engine.constraints;

import fgpp.solver.engine.model.Adjacency;
import fgpp.solver.engine.model.Choice;
import fgpp.solver.engine.model.Constraint;
import fgpp.solver.engine.model.FreeNodes;
import fgpp.solver.engine.model.Model;
import fgpp.solver.engine.model.Tracker;
import fgpp.solver.engine.work.Memory;
import fgpp.solver.engine.work.Meter;
import fgpp.solver.engine.work.NodeSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Each member has at least {@code degree} links within the set. The links are the graph's edges of positive weight. As
 * in {@link Connectivity}, the included nodes are <em>anchors</em>, numbered after the model's nodes. Blanks need no link.
 */
final class InnerDegree implements Constraint {
    final Adjacency links;

    /** The number of the model's nodes, and so of the first anchor. */
    final int size;

    final int firstBlank;
    private final int degree;

    /** Whether each link is an edge of the model too. Anchors are not in the model, and a shift removes edges. */
    private final boolean withinModel;

    private InnerDegree(Adjacency links, int size, int firstBlank, int degree, boolean withinModel) {
        this.links = links;
        this.size = size;
        this.firstBlank = firstBlank;
        this.degree = degree;
        this.withinModel = withinModel;
    }

    static List<Constraint> read(Choice task, FreeNodes free, Memory memory, Meter meter) {
        // No member has k neighbours in a set of k, so a higher degree rules out no more.
        int degree = Math.min(task.constraints().minInnerDegree(), task.k());
        if (degree == 0) {
            return List.of();
        }
        int[] anchors = Links.anchors(free);
        Adjacency links = Links.of(free, anchors, weight -> weight > 0, memory, meter);
        int firstBlank = Links.realCount(free);
        // If every node has few enough non-neighbours, any set will do.
        boolean metByAll = task.graph().blankCount() == 0
                && IntStream.range(0, links.size())
                        .allMatch(node -> links.size() - links.degree(node) <= task.k() - degree);
        boolean withinModel = anchors.length == 0 && !free.nearlyComplete();
        return metByAll ? List.of() : List.of(new InnerDegree(links, free.size(), firstBlank, degree, withinModel));
    }

    /** How many links the node or anchor must have within a set that has it. */
    int need(int node) {
        return node >= firstBlank && node < size ? 0 : degree;
    }

    /** How many of a node's links lead to anchors. */
    private int anchorLinks(int node) {
        int count = 0;
        for (int slot = links.start(node); size < links.size() && slot < links.end(node); slot++) {
            count += links.neighbour(slot) >= size ? 1 : 0;
        }
        return count;
    }

    @Override
    public String name() {
        return "inner degree";
    }

    @Override
    public boolean accepts(int[] set, Meter meter) {
        int[] all = Links.withAnchors(set, size, links);
        NodeSet members = new NodeSet(all, links.size());
        for (int node : all) {
            int lacking = need(node);
            for (int slot = links.start(node), end = links.end(node); slot < end && lacking > 0; slot++) {
                lacking -= members.contains(links.neighbour(slot)) ? 1 : 0;
            }
            meter.charge(2L * links.degree(node) + 8);
            if (lacking > 0) {
                return false;
            }
        }
        return true;
    }

    @Override
    public boolean mayAllow(int picks) {
        return IntStream.range(size, links.size())
                .allMatch(anchor -> Math.min(links.degree(anchor), anchorLinks(anchor) + picks) >= degree);
    }

    /** An allowed set lies in the core of that degree, in which the anchors always stay. */
    @Override
    public int[] survivors(int[] nodes, int picks, Memory memory, Meter meter) {
        return Peeling.core(links, nodes, node -> need(node) - anchorLinks(node), memory, meter);
    }

    /** Where no edge costs, a set has k node terms and at least k times half the degree in links. */
    @Override
    public long leastValue(Model root, int k) {
        return withinModel && firstBlank == size && root.lightestPair() >= 0
                ? root.leastFrom(k, (k * (long) degree + 1) / 2)
                : Long.MIN_VALUE;
    }

    @Override
    public Constraint restrict(int[] keep, Adjacency before, Adjacency after, Memory memory, Meter meter) {
        Adjacency kept = links == before ? after : links.induce(Links.withAnchors(keep, size, links), memory, meter);
        return new InnerDegree(kept, keep.length, Links.countBelow(keep, firstBlank), degree, withinModel);
    }

    @Override
    public boolean interchangeable(int a, int b) {
        return need(a) == need(b) && links.sameNeighbours(a, b);
    }

    @Override
    public long signature(int node) {
        return need(node) == 0 ? -1 : links.degree(node);
    }

    @Override
    public boolean suitsGrowth() {
        return withinModel;
    }

    @Override
    public boolean allowsShift() {
        return !withinModel;
    }

    @Override
    public Tracker tracker(int setSize, Memory memory, Meter meter) {
        return new DegreeTracker(this, setSize, memory, meter);
    }
}
