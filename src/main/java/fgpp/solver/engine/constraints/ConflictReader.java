package fgpp.solver.engine.constraints;

import fgpp.problem.graph.Graph;
import fgpp.problem.question.Constraints;
import fgpp.problem.question.Quota;
import fgpp.solver.engine.model.Adjacency;
import fgpp.solver.engine.model.Constraint;
import fgpp.solver.engine.model.FreeNodes;
import fgpp.solver.engine.work.Memory;
import fgpp.solver.engine.work.Meter;
import fgpp.solver.engine.work.NodeSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Gathers a task's limits on pair weights and its quotas of at most one node into one {@link Conflicts}. */
final class ConflictReader {
    private final Constraints limits;
    private final FreeNodes free;
    private final Memory memory;
    private final Meter meter;
    private final int firstBlank;
    private final boolean[] barred;
    private boolean broken;

    private ConflictReader(Constraints limits, FreeNodes free, Memory memory, Meter meter) {
        this.limits = limits;
        this.free = free;
        this.memory = memory;
        this.meter = meter;
        firstBlank = Links.realCount(free);
        barred = memory.booleans(free.size());
    }

    /** @param quotas each allows at most one of its nodes, and has no blank */
    static List<Constraint> read(Constraints limits, List<Quota> quotas, FreeNodes free, Memory memory, Meter meter) {
        return limits.limitsPairs() || !quotas.isEmpty()
                ? new ConflictReader(limits, free, memory, meter).read(quotas)
                : List.of();
    }

    private List<Constraint> read(List<Quota> quotas) {
        boolean partners = limits.joinsPairs();
        Adjacency lists;
        if (limits.limitsPairs()) {
            barByEdges();
            lists = Links.of(free, new int[0], weight -> limits.allowsEdge(weight) == partners, memory, meter);
        } else {
            lists = new Adjacency(memory.ints(free.size() + 1), new int[0]);
        }
        if (!quotas.isEmpty()) {
            lists = withCliques(lists, cliquesOf(quotas));
        }
        boolean unlimited = lists.slots() == (partners ? firstBlank * (firstBlank - 1L) : 0);
        if (unlimited && !broken && IntStream.range(0, firstBlank).noneMatch(node -> barred[node])) {
            return List.of();
        }
        boolean alongEdges =
                partners && firstBlank == free.size() && free.edges().slots() < firstBlank * (firstBlank - 1L);
        return List.of(new Conflicts(
                new ConflictGraph(lists, partners, firstBlank, memory, meter), barred, broken, alongEdges));
    }

    /** Counts each node's conflicts with the included ones. */
    private void barByEdges() {
        Graph graph = free.graph();
        int[] anchors = Links.anchors(free);
        if (anchors.length == 0) {
            return;
        }
        try (Memory scratch = memory.part()) {
            int[] listed = scratch.ints(graph.nodeCount());
            for (int anchor : anchors) {
                for (int slot = graph.start(anchor); slot < graph.end(anchor); slot++) {
                    listed[graph.neighbour(slot)] +=
                            limits.allowsEdge(graph.weight(slot)) == limits.joinsPairs() ? 1 : 0;
                }
                meter.charge(3L * graph.degree(anchor));
            }
            for (int anchor : anchors) {
                broken |= listed[anchor] != (limits.joinsPairs() ? anchors.length - 1 : 0);
            }
            for (int node = 0; node < firstBlank; node++) {
                barred[node] = listed[free.graphNode(node)] != (limits.joinsPairs() ? anchors.length : 0);
            }
        }
    }

    /** The free nodes of each quota that has no included node. One that has bars its free nodes instead. */
    private List<int[]> cliquesOf(List<Quota> quotas) {
        NodeSet included = new NodeSet(free.include(), free.graph().nodeCount());
        List<int[]> cliques = new ArrayList<>();
        for (Quota quota : quotas) {
            memory.reserve(4L * quota.nodes().length);
            int[] nodes = new int[quota.nodes().length];
            int length = 0;
            int used = 0;
            for (int node : quota.nodes()) {
                nodes[length] = free.fromGraph(node);
                length += nodes[length] >= 0 ? 1 : 0;
                used += included.contains(node) ? 1 : 0;
            }
            broken |= used > 1;
            for (int i = 0; used > 0 && i < length; i++) {
                barred[nodes[i]] = true;
            }
            if (used == 0) {
                cliques.add(Arrays.copyOf(nodes, length));
            }
            meter.charge(10L * nodes.length);
        }
        return cliques;
    }

    /** Adds the pairs within each clique to lists of conflicts, or takes them from lists of partners. */
    private Adjacency withCliques(Adjacency lists, List<int[]> cliques) {
        try (Memory scratch = memory.part()) {
            int[] ends = scratch.ints(free.size() + 1);
            cliques.forEach(clique -> Arrays.stream(clique).forEach(node -> ends[node] += clique.length));
            for (int node = 0; node < free.size(); node++) {
                ends[node + 1] += ends[node];
            }
            int[] mates = scratch.ints(ends[free.size()]);
            for (int[] clique : cliques) {
                for (int node : clique) {
                    ends[node] -= clique.length;
                    System.arraycopy(clique, 0, mates, ends[node], clique.length);
                }
                meter.charge((long) clique.length * clique.length);
            }
            Adjacency cliqueMates = new Adjacency(ends, mates);
            int[] starts = memory.ints(free.size() + 1);
            int[] merged = memory.ints(lists.slots() + (limits.joinsPairs() ? 0 : mates.length));
            int[] seenBy = scratch.ints(free.size());
            for (int node = 0; node < free.size(); node++) {
                starts[node + 1] = mergeRow(node, lists, cliqueMates, seenBy, merged, starts[node]);
            }
            return new Adjacency(starts, merged);
        }
    }

    /** Writes a node's row from place {@code from} on, and returns the place after it. */
    private int mergeRow(int node, Adjacency lists, Adjacency mates, int[] seenBy, int[] merged, int from) {
        int at = from;
        seenBy[node] = node + 1;
        for (int slot = mates.start(node); slot < mates.end(node); slot++) {
            if (seenBy[mates.neighbour(slot)] != node + 1 && !limits.joinsPairs()) {
                merged[at++] = mates.neighbour(slot);
            }
            seenBy[mates.neighbour(slot)] = node + 1;
        }
        for (int slot = lists.start(node); slot < lists.end(node); slot++) {
            if (seenBy[lists.neighbour(slot)] != node + 1) {
                merged[at++] = lists.neighbour(slot);
            }
        }
        Arrays.sort(merged, from, at);
        meter.charge(2L * mates.degree(node) + 10L * (at - from));
        return at;
    }
}
