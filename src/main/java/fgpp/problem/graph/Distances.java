package fgpp.problem.graph;

import fgpp.problem.Heap;
import fgpp.problem.Host;
import fgpp.problem.Reservation;
import java.util.Arrays;
import java.util.BitSet;

/**
 * How far each node is from each other one: along edges, or between vectors. No distance is stored. A {@link Reader}
 * computes them on demand, and gives the same double for one source and one node whichever method is asked.
 *
 * <p>A distance is never negative. It is 0 from a node to itself, and infinite where no path leads. Threads may share
 * this object, and each takes its own reader.
 */
public abstract sealed class Distances permits PathDistances, VectorDistances {
    /** A factor that is above 1 by far more than any distance's relative rounding error. */
    static final double SLACK = 1 + 1e-8;

    Distances() {}

    /**
     * Shortest paths, with an edge's weight as its length. No weight may be negative. In a directed graph, paths follow
     * the direction from the source. Lengths are added as {@linkplain Decimals#add decimals}, so 0.1 + 0.2 is 0.3.
     */
    public static Distances alongEdges(Graph graph, Host host) {
        return new PathDistances(graph, host);
    }

    /**
     * The distance for {@code EUCLIDEAN} and {@code GEOGRAPHIC}, and 1 minus the metric for {@code COSINE} and {@code
     * PEARSON}. The vectors must be as {@link VectorGraphs#of} asks. They may be kept, and are registered if they are.
     */
    public static Distances betweenVectors(double[][] vectors, Metric metric, Host host) {
        return new VectorDistances(vectors, metric, host);
    }

    public abstract int nodeCount();

    /**
     * The distances from each node back to the sources. This is the same object unless the edges have a direction. A path
     * whose lengths are not short decimals may differ in its last bits when it is added up from its other end.
     */
    public abstract Distances reversed();

    /** The power of ten that makes every finite distance a whole number below 2^53, or 0 if none is known to. */
    public abstract double scale();

    /** Whether {@link Reader#within} reads only the source's surroundings. Otherwise it takes as long as a whole row. */
    public abstract boolean searchesLocally();

    /** Whether every distance is the same double in both directions. */
    public abstract boolean symmetric();

    /** A finite limit on the distance between two nodes that are both within {@code radius} of a third. Not with a direction. */
    public abstract double across(double radius);

    /** A limit on the distance between the closest two of any k of these nodes, or infinity. It takes linear time. */
    public double packingLimit(int[] nodes, int k, Host host) {
        return Double.POSITIVE_INFINITY;
    }

    /** No fewer sources have a finite distance to each of these nodes. It takes linear time. */
    public int leastSources(int[] nodes, Host host) {
        return 0;
    }

    /** About how many steps of a few nanoseconds a whole row takes. */
    public abstract long rowWork();

    /** Registers its arrays with the host until it is closed, and checks for cancellation there. */
    public abstract Reader reader(Host host);

    /** Computes distances for one thread. */
    public abstract static class Reader implements AutoCloseable {
        final Host host;
        final Reservation memory;

        /** What the last {@link #within} found: the nodes in its first places, and their distances. */
        final int[] found;

        final double[] distances;
        long work;

        /** Registers {@code extraBytes} too, for the arrays of a subclass. */
        Reader(int nodeCount, long extraBytes, Host host) {
            this.host = host;
            memory = new Reservation(host);
            memory.add(Heap.arrayBytes(4L * nodeCount) + Heap.arrayBytes(8L * nodeCount) + extraBytes);
            found = new int[nodeCount];
            distances = new double[nodeCount];
        }

        /**
         * Finds the nodes at a finite distance of at most {@code radius}, the source among them, and returns their number.
         * {@link #node} and {@link #distance} give them, in no stated order, until this reader is next asked anything.
         */
        public abstract int within(int source, double radius);

        /**
         * Finds the same nodes as {@link #within}, and is quicker on the Earth. It may overstate a distance that is below
         * 99% of the radius, but not beyond that.
         */
        public int around(int source, double radius) {
            return within(source, radius);
        }

        public final int node(int place) {
            return found[place];
        }

        public abstract double distance(int place);

        /** Writes the distance to each node v to {@code row[v]}. */
        public abstract void row(int source, double[] row);

        /**
         * Writes the row of {@code sources[from + i]} to {@code rows[i]}, for the sources before {@code to}. For long
         * vectors, 8 or more rows at once are several times as quick as one by one.
         */
        public void rows(int[] sources, int from, int to, double[][] rows) {
            for (int i = from; i < to; i++) {
                row(sources[i], rows[i - from]);
            }
        }

        /**
         * Lowers {@code nearest[v]} to the distance from the source, for each v within the radius. The array must start out
         * infinite, be lowered in this way only, and with a radius that never grows.
         */
        public void approach(int source, double radius, double[] nearest) {
            for (int i = within(source, radius) - 1; i >= 0; i--) {
                nearest[found[i]] = Math.min(nearest[found[i]], distance(i));
            }
        }

        /**
         * Lowers each target's entry of {@code nearest}, which is by node and starts out infinite, to its distance from the
         * nearest of these distinct sources within the radius. Other entries may change too.
         */
        public void serve(int[] sources, int[] targets, double radius, double[] nearest) {
            if (sources.length <= targets.length) {
                Arrays.stream(sources).forEach(source -> approach(source, radius, nearest));
                return;
            }
            // Vectors are as far apart either way, so it measures from the fewer ends.
            try (Reservation scratch = new Reservation(host)) {
                BitSet members = setOf(sources, scratch);
                for (int target : targets) {
                    for (int i = within(target, radius) - 1; i >= 0; i--) {
                        if (members.get(found[i])) {
                            nearest[target] = Math.min(nearest[target], distance(i));
                        }
                    }
                }
            }
        }

        /** One distance. Along edges this is a search of everything that is nearer. */
        public abstract double between(int source, int node);

        /** The least distance from one of these distinct nodes to another, or infinity if there is none. Not with a direction. */
        public abstract double least(int[] nodes);

        /** The lesser of {@code limit} and the distance from the source to the nearest other member. */
        final double nearest(int source, BitSet members, double limit) {
            double nearest = limit;
            for (int i = within(source, limit) - 1; i >= 0; i--) {
                if (found[i] != source && members.get(found[i])) {
                    nearest = Math.min(nearest, distance(i));
                }
            }
            return nearest;
        }

        final BitSet setOf(int[] nodes, Reservation scratch) {
            scratch.add(Heap.arrayBytes(found.length / 8 + 8));
            BitSet members = new BitSet(found.length);
            Arrays.stream(nodes).forEach(members::set);
            return members;
        }

        /** The steps of a few nanoseconds that were taken since this was last asked. */
        public final long takeWork() {
            long taken = work;
            work = 0;
            return taken;
        }

        @Override
        public final void close() {
            memory.close();
        }
    }
}
