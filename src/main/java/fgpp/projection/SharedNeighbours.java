package fgpp.projection;

import fgpp.arguments.Limits;
import fgpp.arguments.Selection;
import fgpp.arguments.Sharing;
import fgpp.arguments.Shown;
import fgpp.host.Ids;
import fgpp.problem.BadInputException;
import fgpp.problem.Heap;
import fgpp.problem.Host;
import fgpp.problem.Reservation;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntIntBiConsumer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.LongConsumer;
import java.util.function.LongPredicate;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.RelationshipType;
import org.neo4j.graphdb.Transaction;

/**
 * Joins the projected nodes that have neighbours in common. The projected nodes next to one shared neighbour are its
 * <em>members</em>.
 *
 * <p>The counts are a product of sparse matrices, made one row at a time (Gustavson 1978). The time is one step for each
 * two members of each shared neighbour, and the memory beside the edges is linear in the relationships.
 */
final class SharedNeighbours implements EdgeSource {
    /** What an edge takes while it is projected and searched. */
    private static final long EDGE_BYTES = 64;

    private final Sharing sharing;
    private final boolean unweighted;
    private final Expansion expansion;
    private final Transaction transaction;
    private final Host host;

    /** After a walk, only the edges of the nodes that it started from are made. */
    private @Nullable NodeIndex walked;

    /** Whether no projected node had a neighbour that can be shared. */
    private boolean noneFound;

    SharedNeighbours(Sharing sharing, Selection selection, Transaction transaction, Host host) {
        this.sharing = sharing;
        this.unweighted = selection.weighting().lengths();
        this.transaction = transaction;
        this.host = host;
        expansion = new Expansion(selection.types().toArray(RelationshipType[]::new), false, transaction, host);
    }

    @Override
    public void readInto(EdgeCollector collector, NodeIndex nodes) {
        try (Reservation memory = new Reservation(host)) {
            NeighbourLists shared = new NeighbourLists(expansion, this::canBeShared, memory);
            memory.add(Heap.arrayBytes(8L * nodes.size()));
            int[][] neighbours = new int[nodes.size()][];
            Arrays.setAll(neighbours, node -> shared.of(nodes.id(node)));
            int[][] members = members(neighbours, nodes, shared, memory);
            double all = sharing.metric() == Sharing.Similarity.LIFT ? labelledCount() : 0;
            memory.add(Tally.NODE_BYTES * nodes.size());
            Tally tally = new Tally();
            tally.counts.size(nodes.size());
            for (int node = 0; node < neighbours.length; node++) {
                long id = nodes.id(node);
                int[] own = neighbours[node];
                if (getsEdges(id)) {
                    for (int neighbour : own) {
                        tally.addUpTo(members[neighbour], node);
                    }
                    tally.drain((other, count) -> collector.offer(
                            nodes.id(other), id, weight(count, own.length, neighbours[other].length, all)));
                }
            }
            noneFound = shared.size() == 0 && nodes.size() > 0;
        }
    }

    private double weight(int count, int ofOne, int ofOther, double all) {
        return unweighted ? 1 : sharing.metric().weight(count, ofOne, ofOther, all);
    }

    @Override
    public Optional<String> whyNoEdges() {
        if (walked != null && !noneFound) {
            // With maxHops it is no mistake if the included nodes share nothing. The row's own warning says so.
            return Optional.empty();
        }
        return Optional.of(
                noneFound
                        ? "no projected node has a neighbour with one of the sharedLabels. Check sharedLabels and relationshipTypes."
                        : "no two projected nodes share "
                                + (sharing.minShared() == 1
                                        ? "a neighbour. Widen nodeLabels, nodes or sharedLabels."
                                        : sharing.minShared() + " neighbours. Lower minShared."));
    }

    private boolean getsEdges(long id) {
        return walked == null || walked.contains(id);
    }

    private boolean canBeShared(long id) {
        Node node = Ids.node(transaction, id);
        return node != null && ProjectedNodes.hasAny(node, sharing.labels());
    }

    /**
     * Lists each shared neighbour's members, with those that get edges last. Each of those is then paired with the
     * members before it, so every pair is met once. Refuses too many pairs before one is made.
     */
    private int[][] members(int[][] neighbours, NodeIndex nodes, NeighbourLists shared, Reservation memory) {
        memory.add(Heap.arrayBytes(4L * shared.size()) + Heap.arrayBytes(8L * shared.size()));
        int[] sizes = new int[shared.size()];
        for (int[] list : neighbours) {
            for (int neighbour : list) {
                sizes[neighbour]++;
            }
        }
        int[][] members = new int[sizes.length][];
        int worst = 0;
        for (int neighbour = 0; neighbour < sizes.length; neighbour++) {
            memory.add(Heap.arrayBytes(4L * sizes[neighbour]));
            members[neighbour] = new int[sizes[neighbour]];
            worst = sizes[neighbour] > members[worst].length ? neighbour : worst;
            sizes[neighbour] = 0;
        }
        long pairs = 0;
        long pairsOfWorst = 0;
        for (boolean last : new boolean[] {false, true}) {
            for (int node = 0; node < neighbours.length; node++) {
                Host.poll(host, node);
                if (getsEdges(nodes.id(node)) == last) {
                    for (int neighbour : neighbours[node]) {
                        pairs += last ? sizes[neighbour] : 0;
                        pairsOfWorst += last && neighbour == worst ? sizes[neighbour] : 0;
                        members[neighbour][sizes[neighbour]++] = node;
                    }
                }
            }
        }
        if (pairs > 0) {
            checkPairs(pairs, pairsOfWorst, shared.id(worst), members[worst].length);
        }
        return members;
    }

    /**
     * Refuses pairs that would take too long to count, or that cannot fit in the heap. If one shared neighbour makes an
     * edge, then each of the worst one's pairs is an edge of its own.
     */
    private void checkPairs(long pairs, long pairsOfWorst, long worstId, int memberCount) {
        long room = Runtime.getRuntime().maxMemory() / EDGE_BYTES;
        String excess;
        if (pairs > Limits.SHARED_PAIRS) {
            excess = "That makes at least " + pairs + " pairs in all, and the limit is " + Limits.SHARED_PAIRS + ".";
        } else if (sharing.minShared() == 1 && pairsOfWorst > room) {
            excess = "It alone makes " + pairsOfWorst + " edges, and the limit for this server's heap is " + room
                    + ". A minShared of 2 would drop the pairs that share nothing else.";
        } else {
            return;
        }
        Node worst = Ids.node(transaction, worstId);
        throw new BadInputException("sharedLabels joins every two nodes at each shared neighbour. The worst is "
                + (worst == null ? "a deleted node" : Shown.described(worst)) + ", which " + memberCount
                + " projected nodes share. " + excess
                + " To leave that neighbour out, give the others a label of their own and name it in sharedLabels."
                + " Or narrow nodeLabels, nodes or relationshipTypes.");
    }

    /** The number of nodes in the database that have one of the labels. */
    private long labelledCount() {
        // The count store knows neither a union of labels nor a label with special characters.
        long stored = sharing.labels().size() == 1 ? new StoreCounts(transaction).nodesAtLeast(sharing.labels()) : 0;
        return stored > 0 ? stored : NodeReader.count(sharing.labels(), transaction, host);
    }

    @Override
    public Neighbourhood.Walk walk(Host ignored, LongPredicate projected) {
        walked = new NodeIndex(host);
        return new Walk(walked, projected);
    }

    /** Reads each shared neighbour's members when it first gets there. */
    private final class Walk implements Neighbourhood.Walk {
        private final NodeIndex starts;
        private final NeighbourLists shared;
        private final NeighbourLists nodes;
        private final List<int[]> members = new ArrayList<>();
        private final Tally tally = new Tally();
        private int worst;
        private long steps;

        Walk(NodeIndex starts, LongPredicate projected) {
            this.starts = starts;
            Reservation memory = new Reservation(host);
            shared = new NeighbourLists(expansion, SharedNeighbours.this::canBeShared, memory);
            nodes = new NeighbourLists(expansion, projected, memory);
        }

        @Override
        public void from(long id, LongConsumer visitor) {
            starts.add(id);
            // If one shared neighbour makes an edge, all the members of one that was read before have been visited.
            int first = sharing.minShared() == 1 ? members.size() : 0;
            int[] neighbours = shared.of(id);
            while (members.size() < shared.size()) {
                int[] list = nodes.of(shared.id(members.size()));
                members.add(list);
                worst = list.length > members.get(worst).length ? members.size() - 1 : worst;
            }
            host.reserve(Tally.NODE_BYTES * (nodes.size() - tally.counts.size()));
            tally.counts.size(nodes.size());
            for (int neighbour : neighbours) {
                if (neighbour >= first) {
                    // The walk meets a pair from both ends, so half its steps are at most the projection's pairs.
                    steps += members.get(neighbour).length - 1;
                    checkPairs(steps / 2, 0, shared.id(worst), members.get(worst).length);
                    tally.addUpTo(members.get(neighbour), NodeIndex.ABSENT);
                }
            }
            tally.drain((other, count) -> visitor.accept(nodes.id(other)));
        }
    }

    /** How many neighbours one node shares with each of the others. */
    private final class Tally {
        /** A node's place in both lists, at the peak of their growth. */
        static final long NODE_BYTES = 20;

        final IntArrayList counts = new IntArrayList();
        private final IntArrayList met = new IntArrayList();

        /** Counts the members that come before {@code end}, or all if it is not among them. */
        void addUpTo(int[] members, int end) {
            host.checkCancelled();
            int[] count = counts.elements();
            for (int i = 0; i < members.length && members[i] != end; i++) {
                if (count[members[i]]++ == 0) {
                    met.add(members[i]);
                }
            }
        }

        /** Visits each node whose count makes an edge, with that count, and starts afresh. */
        void drain(IntIntBiConsumer visitor) {
            for (int i = 0; i < met.size(); i++) {
                int count = counts.set(met.getInt(i), 0);
                if (count >= sharing.minShared()) {
                    visitor.accept(met.getInt(i), count);
                }
            }
            met.clear();
        }
    }
}
