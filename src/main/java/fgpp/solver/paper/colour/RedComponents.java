package fgpp.solver.paper.colour;

import fgpp.solver.paper.run.Edges;
import fgpp.solver.paper.run.Instance;
import fgpp.solver.paper.run.PaperIncumbent;
import fgpp.solver.paper.run.PaperMeter;
import java.util.Arrays;

/** What SolveNCP and SolveECP share: split a colouring into components, and fill exactly k places with whole ones. */
public abstract class RedComponents {
    private static final int UNSEEN = -1;

    final Edges edges;
    private final Instance instance;
    private final PaperIncumbent incumbent;
    private final PaperMeter meter;
    private final ComponentTable table;
    /** The nodes found so far, component by component. */
    private final int[] found;
    /** For each node found, where in {@code found} its component starts. */
    private final int[] componentOf;

    private final int[] set;

    RedComponents(Instance instance, PaperIncumbent incumbent, PaperMeter meter) {
        this.instance = instance;
        this.incumbent = incumbent;
        this.meter = meter;
        edges = instance.edges();
        table = new ComponentTable(instance.k(), meter);
        found = meter.ints(instance.nodeCount());
        componentOf = meter.ints(instance.nodeCount());
        set = meter.ints(instance.k());
    }

    /** Whether this node belongs to a component at all. */
    abstract boolean usable(boolean[] red, int node);

    /** Whether the edge in this slot, which leaves a usable node, puts its other end in the same component. */
    abstract boolean joins(boolean[] red, int slot);

    /** Offers the incumbent the best union of this colouring's components. */
    public final void solve(boolean[] red) {
        table.clear();
        Arrays.fill(componentOf, UNSEEN);
        int start = 0;
        for (int root = 0; root < found.length; root++) {
            meter.tick(1);
            if (usable(red, root) && componentOf[root] == UNSEEN) {
                int end = explore(red, root, start);
                if (end - start <= instance.k()) {
                    table.add(start, end - start, score(start, end));
                }
                start = end;
            }
        }
        if (table.filled() && instance.base() + table.score() > incumbent.best()) {
            table.collect(found, set);
            incumbent.offer(instance, set);
        }
    }

    /** Lists the root's component from {@code start} on, and returns where it ends. */
    private int explore(boolean[] red, int root, int start) {
        int end = start;
        found[end++] = root;
        componentOf[root] = start;
        for (int i = start; i < end; i++) {
            int node = found[i];
            meter.tick(1L + edges.degree(node));
            for (int slot = edges.start(node); slot < edges.end(node); slot++) {
                if (joins(red, slot) && componentOf[edges.neighbour(slot)] == UNSEEN) {
                    componentOf[edges.neighbour(slot)] = start;
                    found[end++] = edges.neighbour(slot);
                }
            }
        }
        return end;
    }

    private long score(int start, int end) {
        long terms = 0;
        long pairsTwice = 0;
        for (int i = start; i < end; i++) {
            int node = found[i];
            meter.tick(1L + edges.degree(node));
            terms += instance.term(node);
            for (int slot = edges.start(node); end - start > 1 && slot < edges.end(node); slot++) {
                pairsTwice += componentOf[edges.neighbour(slot)] == start ? edges.pair(slot) : 0;
            }
        }
        return terms + pairsTwice / 2;
    }
}
