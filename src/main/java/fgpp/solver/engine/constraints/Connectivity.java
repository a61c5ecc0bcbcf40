package fgpp.solver.engine.constraints;

import fgpp.problem.graph.SparseGraph;
import fgpp.solver.engine.model.Adjacency;
import fgpp.solver.engine.model.Choice;
import fgpp.solver.engine.model.Constraint;
import fgpp.solver.engine.model.Decisions;
import fgpp.solver.engine.model.FreeNodes;
import fgpp.solver.engine.model.Tracker;
import fgpp.solver.engine.work.Memory;
import fgpp.solver.engine.work.Meter;
import fgpp.solver.engine.work.NodeSet;
import java.util.Arrays;
import java.util.List;

/**
 * The set must be one connected piece, together with the <em>anchors</em>: the included nodes, which are part of every
 * set although they are not in the model. The <em>links</em> are the graph's edges among the model's nodes and the
 * anchors. In them, the anchors are numbered after the model's nodes.
 */
public final class Connectivity implements Constraint {
    final Adjacency links;

    /** The number of the model's nodes, and so of the first anchor. */
    final int size;

    /** The model's nodes from this one on are blanks, which need no link. */
    final int firstBlank;

    public Connectivity(Adjacency links, int size) {
        this(links, size, size);
    }

    private Connectivity(Adjacency links, int size, int firstBlank) {
        this.links = links;
        this.firstBlank = firstBlank;
        this.size = size;
    }

    static List<Constraint> read(Choice task, FreeNodes free, Memory memory, Meter meter) {
        long nodes = task.graph().nodeCount();
        if (!task.constraints().connected()
                || task.k() <= 1
                || !(task.graph() instanceof SparseGraph graph)
                || graph.edgeCount() == nodes * (nodes - 1) / 2) {
            return List.of();
        }
        Adjacency links = free.edges();
        int[] include = free.include();
        if (include.length > 0) {
            int[] linked = memory.ints(free.size() + include.length);
            Arrays.setAll(linked, node -> node < free.size() ? free.graphNode(node) : include[node - free.size()]);
            links = new Adjacency(graph.sharedStarts(), graph.sharedNeighbours()).induce(linked, memory, meter);
        }
        return List.of(new Connectivity(links, free.size(), free.size() - graph.blankCount()));
    }

    int anchorCount() {
        return links.size() - size;
    }

    boolean hasBlanks() {
        return firstBlank < size;
    }

    boolean isBlank(int node) {
        return node >= firstBlank && node < size;
    }

    /** The node from which a search for links starts: an anchor, or else the first chosen node that is no blank. */
    int root(Decisions decisions) {
        int index = 0;
        while (anchorCount() == 0 && isBlank(decisions.chosen(index))) {
            index++;
        }
        return anchorCount() > 0 ? size : decisions.chosen(index);
    }

    @Override
    public String name() {
        return "connectivity";
    }

    @Override
    public boolean accepts(int[] set, Meter meter) {
        int[] stack = Links.withAnchors(
                hasBlanks()
                        ? Arrays.stream(set).filter(node -> node < firstBlank).toArray()
                        : set,
                size,
                links);
        if (stack.length == 0) {
            return true;
        }
        NodeSet unseen = new NodeSet(stack, links.size());
        unseen.remove(stack[0]);
        return spread(stack[0], unseen, stack, meter) == stack.length;
    }

    /** A connected set lies in one component of the nodes and the anchors, which must have enough picks. */
    @Override
    public int[] survivors(int[] nodes, int picks, Memory memory, Meter meter) {
        int linked = Links.countBelow(nodes, firstBlank);
        int[] queue = Links.withAnchors(Arrays.copyOf(nodes, linked), size, links);
        NodeSet unseen = new NodeSet(queue, links.size());
        NodeSet kept = new NodeSet(nodes, size);
        memory.reserve(4L * queue.length);
        for (int i = 0; i < linked; i++) {
            int count = unseen.remove(nodes[i]) ? spread(nodes[i], unseen, queue, meter) : 0;
            boolean usable = count - anchorCount() + nodes.length - linked >= picks;
            for (int at = 0; at < count && !usable; at++) {
                if (queue[at] < size) {
                    kept.remove(queue[at]);
                }
            }
        }
        return Arrays.stream(nodes).filter(kept::contains).toArray();
    }

    /** Lists the start and the unseen nodes that it reaches, and returns their number. They are then seen. */
    private int spread(int start, NodeSet unseen, int[] queue, Meter meter) {
        queue[0] = start;
        int count = 1;
        for (int next = 0; next < count && count < queue.length; next++) {
            for (int slot = links.start(queue[next]), end = links.end(queue[next]); slot < end; slot++) {
                if (unseen.remove(links.neighbour(slot))) {
                    queue[count++] = links.neighbour(slot);
                }
            }
            meter.charge(2L * links.degree(queue[next]) + 8);
        }
        return count;
    }

    @Override
    public Constraint restrict(int[] keep, Adjacency before, Adjacency after, Memory memory, Meter meter) {
        return new Connectivity(
                links == before ? after : links.induce(Links.withAnchors(keep, size, links), memory, meter),
                keep.length,
                Links.countBelow(keep, firstBlank));
    }

    @Override
    public boolean interchangeable(int a, int b) {
        return isBlank(a) == isBlank(b) && links.sameNeighbours(a, b);
    }

    @Override
    public long signature(int node) {
        return isBlank(node) ? -1 : links.degree(node);
    }

    /** The tracker invites blanks and an anchor's neighbours, which may have no edge of the model to the set. */
    @Override
    public boolean suitsGrowth() {
        return anchorCount() == 0 && !hasBlanks();
    }

    /** Its bounds charge a set for its links, so the links among the model's nodes must be the model's edges. */
    @Override
    public boolean allowsShift() {
        return false;
    }

    @Override
    public Tracker tracker(int setSize, Memory memory, Meter meter) {
        return new ConnectivityTracker(this, setSize, memory, meter);
    }
}
