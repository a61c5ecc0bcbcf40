package fgpp.problem.graph;

import fgpp.problem.Decimals;
import fgpp.problem.Heap;
import fgpp.problem.Host;
import fgpp.problem.Reservation;
import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** Shortest paths: by breadth-first search where every length is 1, and otherwise by Dijkstra's algorithm. */
final class PathDistances extends Distances {
    private static final double UNREACHED = Double.POSITIVE_INFINITY;
    private static final int NO_NODE = -1;

    /** A decimal sum is within a few last bits of the floating-point one, and so above this share of it. */
    private static final double NEARLY_ONE = 1 - 0x1p-50;

    private final Graph graph;
    private final boolean backwards;
    private final boolean unitLengths;
    private final double scale;

    PathDistances(Graph graph, Host host) {
        this.graph = graph;
        backwards = false;
        boolean unit = true;
        for (int slot = 0; unit && graph.weighted() && slot < 2 * graph.edgeCount(); slot++) {
            Host.poll(host, slot);
            unit = !graph.leadsOut(slot) || graph.cutWeight(slot) == 1;
        }
        unitLengths = unit;
        scale = unit ? 1 : scaleOf(graph, host);
    }

    private PathDistances(PathDistances opposite) {
        graph = opposite.graph;
        backwards = !opposite.backwards;
        unitLengths = opposite.unitLengths;
        scale = opposite.scale;
    }

    /** A shortest path has fewer edges than the graph has nodes, and none twice. So it stays a short decimal. */
    private static double scaleOf(Graph graph, Host host) {
        Weights lengths = Weights.ofEdges(graph, host);
        double longest = Math.min(lengths.total(), lengths.heaviest() * graph.nodeCount());
        return longest * lengths.scale() < 9e14 ? lengths.scale() : 0;
    }

    @Override
    public int nodeCount() {
        return graph.nodeCount();
    }

    @Override
    public Distances reversed() {
        return graph.directed() ? new PathDistances(this) : this;
    }

    @Override
    public double scale() {
        return scale;
    }

    /** No path leaves its piece of the graph, so each piece that holds one of the nodes needs its own source. */
    @Override
    public int leastSources(int[] nodes, Host host) {
        return Components.holding(graph, nodes, host);
    }

    @Override
    public boolean searchesLocally() {
        return true;
    }

    @Override
    public boolean symmetric() {
        return !graph.directed() && scale > 0;
    }

    @Override
    public double across(double radius) {
        return 2 * radius * (scale > 0 ? 1 : SLACK);
    }

    @Override
    public long rowWork() {
        return 2L * graph.edgeCount() + (unitLengths ? 2L : 20L) * nodeCount();
    }

    @Override
    public Reader reader(Host host) {
        return new Search(host);
    }

    private boolean leads(int slot) {
        return backwards ? graph.leadsIn(slot) : graph.leadsOut(slot);
    }

    /** Distances are kept by node. Every node but the first {@link #count} of {@code found} is at the distance UNREACHED. */
    private final class Search extends Reader {
        /** A binary heap of the reached nodes that are not yet settled, nearest first, and each one's place in it. */
        private final int[] heap;

        private final int[] places;
        private int heapSize;
        private int count;

        /** In a search from several sources, the one that each node was reached from. */
        private int @Nullable [] origins;

        /** The search passes by a node that it reaches at this distance or later. */
        private double @Nullable [] cutoffs;

        Search(Host host) {
            super(nodeCount(), unitLengths ? 0 : 2 * Heap.arrayBytes(4L * nodeCount()), host);
            heap = new int[unitLengths ? 0 : nodeCount()];
            places = new int[heap.length];
            Arrays.fill(distances, UNREACHED);
        }

        @Override
        public int within(int source, double radius) {
            search(source, radius, NO_NODE);
            return count;
        }

        @Override
        public double distance(int place) {
            return distances[found[place]];
        }

        @Override
        public void row(int source, double[] row) {
            search(source, UNREACHED, NO_NODE);
            System.arraycopy(distances, 0, row, 0, distances.length);
            work += distances.length / 8;
        }

        /** A path through a node that an earlier source is as near to leads only to more such nodes. */
        @Override
        public void approach(int source, double radius, double[] nearest) {
            cutoffs = nearest;
            super.approach(source, radius, nearest);
            cutoffs = null;
        }

        /** One search from all the sources. */
        @Override
        public void serve(int[] sources, int[] targets, double radius, double[] nearest) {
            search(sources, radius, NO_NODE);
            Arrays.stream(targets).forEach(target -> nearest[target] = distances[target]);
        }

        private boolean beforeCutoff(int node, double distance) {
            return cutoffs == null || distance < cutoffs[node];
        }

        @Override
        public double between(int source, int node) {
            search(source, UNREACHED, node);
            return distances[node];
        }

        /**
         * One search from all the nodes gives each a region. The shortest path between two of them crosses from one region
         * to another on some edge, and the way from that edge to its ends' own origins is no longer.
         */
        @Override
        public double least(int[] nodes) {
            try (Reservation scratch = new Reservation(host)) {
                int[] regions = scratch.ints(nodeCount());
                Arrays.stream(nodes).forEach(node -> regions[node] = node);
                origins = regions;
                search(nodes, UNREACHED, NO_NODE);
                origins = null;
                double least = UNREACHED;
                BitSet closest = setOf(new int[0], scratch);
                for (int i = 0; i < count; i++) {
                    poll(i);
                    least = Math.min(least, shortestCrossing(found[i], regions, least * SLACK));
                }
                if (scale > 0 || least == UNREACHED) {
                    return least;
                }
                // These sums are rounded, so the closest pairs are measured again from their ends.
                least *= SLACK;
                for (int i = 0; i < count; i++) {
                    poll(i);
                    if (shortestCrossing(found[i], regions, least * SLACK) <= least) {
                        closest.set(regions[found[i]]);
                    }
                }
                BitSet members = setOf(nodes, scratch);
                for (int node = closest.nextSetBit(0); node >= 0; node = closest.nextSetBit(node + 1)) {
                    least = nearest(node, members, least);
                }
                return least;
            }
        }

        /** The shortest way between two origins over an edge of this node, if that is within the limit. */
        private double shortestCrossing(int node, int[] regions, double limit) {
            double shortest = UNREACHED;
            for (int slot = graph.start(node), end = graph.end(node); slot < end; slot++) {
                int other = graph.neighbour(slot);
                double length = graph.cutWeight(slot);
                if (regions[other] != regions[node] && distances[node] + length + distances[other] <= limit) {
                    shortest =
                            Math.min(shortest, Decimals.add(Decimals.add(distances[node], length), distances[other]));
                }
            }
            work += graph.degree(node);
            return shortest;
        }

        private void search(int source, double radius, int goal) {
            search(new int[] {source}, radius, goal);
        }

        /** Ends early once the distance of {@code goal} is known. */
        private void search(int[] sources, double radius, int goal) {
            host.checkCancelled();
            for (int i = 0; i < count; i++) {
                distances[found[i]] = UNREACHED;
            }
            for (count = 0; count < sources.length; count++) {
                found[count] = sources[count];
                distances[sources[count]] = 0;
            }
            if (unitLengths) {
                breadthFirst(radius, goal);
            } else {
                dijkstra(radius, goal);
            }
            work += (unitLengths ? 2L : 20L) * count;
        }

        private void breadthFirst(double radius, int goal) {
            boolean directed = graph.directed();
            for (int head = 0; head < count && count < found.length; head++) {
                int node = found[head];
                double next = distances[node] + 1;
                if (next > radius || node == goal) {
                    return;
                }
                poll(head);
                for (int slot = graph.start(node), end = graph.end(node); slot < end; slot++) {
                    int other = graph.neighbour(slot);
                    if (distances[other] == UNREACHED && (!directed || leads(slot)) && beforeCutoff(other, next)) {
                        distances[other] = next;
                        found[count++] = other;
                        inherit(node, other);
                    }
                }
                work += graph.degree(node);
            }
        }

        private void dijkstra(double radius, int goal) {
            for (heapSize = 0; heapSize < count; heapSize++) {
                put(found[heapSize], heapSize);
            }
            for (int settled = 0; heapSize > 0 && heap[0] != goal; settled++) {
                poll(settled);
                int node = pop();
                double here = distances[node];
                for (int slot = graph.start(node), end = graph.end(node); slot < end; slot++) {
                    int other = graph.neighbour(slot);
                    double length = backwards ? graph.reverseCutWeight(slot) : graph.cutWeight(slot);
                    if ((here + length) * NEARLY_ONE < distances[other] && leads(slot)) {
                        // Never below the distance that is being settled, so a settled node is never reached again.
                        double sum = scale == 1 ? here + length : Math.max(here, Decimals.add(here, length));
                        if (sum <= radius && sum < distances[other] && beforeCutoff(other, sum)) {
                            reach(other, sum);
                            inherit(node, other);
                        }
                    }
                }
                work += graph.degree(node);
            }
        }

        private void inherit(int node, int reached) {
            if (origins != null) {
                origins[reached] = origins[node];
            }
        }

        private void poll(int step) {
            if ((step & 0x3FF) == 0x3FF) {
                host.checkCancelled();
            }
        }

        private void reach(int node, double distance) {
            int at = places[node];
            if (distances[node] == UNREACHED) {
                found[count++] = node;
                at = heapSize++;
            }
            distances[node] = distance;
            for (; at > 0 && distances[heap[(at - 1) / 2]] > distance; at = (at - 1) / 2) {
                put(heap[(at - 1) / 2], at);
            }
            put(node, at);
        }

        private int pop() {
            int nearest = heap[0];
            int last = heap[--heapSize];
            int at = 0;
            for (int child = 1; child < heapSize; child = 2 * at + 1) {
                if (child + 1 < heapSize && distances[heap[child + 1]] < distances[heap[child]]) {
                    child++;
                }
                if (distances[heap[child]] >= distances[last]) {
                    break;
                }
                put(heap[child], at);
                at = child;
            }
            put(last, at);
            return nearest;
        }

        private void put(int node, int at) {
            heap[at] = node;
            places[node] = at;
        }
    }
}
