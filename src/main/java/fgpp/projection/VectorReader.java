package fgpp.projection;

import fgpp.arguments.Key;
import fgpp.arguments.Limits;
import fgpp.arguments.Shown;
import fgpp.arguments.Vectors;
import fgpp.problem.BadInputException;
import fgpp.problem.Heap;
import fgpp.problem.Host;
import fgpp.problem.Reservation;
import fgpp.problem.graph.CompleteGraph;
import fgpp.problem.graph.Distances;
import fgpp.problem.graph.Graph;
import fgpp.problem.graph.Metric;
import fgpp.problem.graph.VectorGraphs;
import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import it.unimi.dsi.fastutil.objects.Object2IntMap;
import it.unimi.dsi.fastutil.objects.Object2IntOpenCustomHashMap;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import org.neo4j.graphdb.spatial.Point;

/** Reads a vector from each projected node, and makes their complete graph or their distances. */
final class VectorReader {
    /** The codes of WGS 84 in two and in three dimensions. */
    private static final Set<Integer> GEOGRAPHIC_CODES = Set.of(4326, 4979);

    /** The {@link #kind} of a list of numbers. The kind of a point is the code of its coordinate system. */
    private static final int LIST = -1;

    /** The bytes of a hash table's entry, with its share of the empty slots at their most. */
    private static final long HASHED_BYTES = 32;

    private final Vectors source;
    private final ProjectedNodes nodes;
    private final Host host;
    private final String subject;

    /** The first node that was read. All must have its kind of vector and its length. */
    private int first = NodeIndex.ABSENT;

    private int kind = LIST;
    private int length;
    private int[] originals = {};

    VectorReader(Vectors source, ProjectedNodes nodes, Host host) {
        this.source = source;
        this.nodes = nodes;
        this.host = host;
        this.subject = Key.VECTOR_PROPERTY + " " + Shown.value(source.property());
    }

    /**
     * Only the {@code counted} nodes need a vector. Any other that has no usable one gets edges of weight 0.
     *
     * @param searchBytes the heap that the search will need beside the graph
     */
    Graph read(BitSet counted, long searchBytes, List<String> warnings) {
        checkRoom(searchBytes);
        double[][] vectors = new double[nodes.size()][];
        counted.stream().forEach(node -> vectors[node] = vector(node));
        BitSet unusable = nodes.newSet();
        for (int node = counted.nextClearBit(0); node < vectors.length; node = counted.nextClearBit(node + 1)) {
            try {
                vectors[node] = vector(node);
            } catch (BadInputException needless) {
                unusable.set(node);
            }
        }
        double[] standIn = standIn(vectors);
        unusable.stream().forEach(node -> vectors[node] = standIn);
        findOriginals(vectors);
        Metric metric = metric(warnings);
        CompleteGraph graph = VectorGraphs.of(vectors, metric, host);
        VectorGraphs.isolate(graph, unusable);
        if (source.metric() == Metric.DOT || source.metric() == Metric.EUCLIDEAN) {
            checkScale(graph, vectors);
        }
        host.release(vectorBytes());
        return graph;
    }

    /** Only the {@code measured} nodes need a vector. The distances of the others mean nothing. */
    Distances distances(BitSet measured, List<String> warnings) {
        double[][] vectors = new double[nodes.size()][];
        measured.stream().forEach(node -> vectors[node] = vector(node));
        if (source.metric() == Metric.EUCLIDEAN) {
            checkCoordinates(measured, vectors);
        }
        double[] standIn = standIn(vectors);
        Arrays.setAll(vectors, node -> measured.get(node) ? vectors[node] : standIn);
        // Euclidean distances keep the vectors as they are, and register them themselves.
        Metric metric = metric(warnings);
        host.release(metric == Metric.EUCLIDEAN ? vectorBytes() : 0);
        Distances distances = Distances.betweenVectors(vectors, metric, host);
        host.release(metric == Metric.EUCLIDEAN ? 0 : vectorBytes());
        return distances;
    }

    /** Keeps sums of distances as far from overflow and underflow as sums of weights are. */
    private void checkCoordinates(BitSet measured, double[][] vectors) {
        double largest = 0;
        for (int node = measured.nextSetBit(0); node >= 0; node = measured.nextSetBit(node + 1)) {
            for (double coordinate : vectors[node]) {
                largest = Math.abs(coordinate) > largest ? Math.abs(coordinate) : largest;
            }
            if (largest > Limits.LARGEST_FACTOR) {
                throw refusal(node, "a list of numbers from -1e100 to 1e100", vectors[node], "Scale the vectors down.");
            }
        }
        if (largest != 0 && largest < Limits.SMALLEST_FACTOR) {
            throw new BadInputException(subject + " has coordinates that are all below 1e-100. Scale the vectors up.");
        }
    }

    private double[] standIn(double[][] vectors) {
        return first == NodeIndex.ABSENT ? new double[] {0, 1} : vectors[first];
    }

    /** The metric for the kind of vector that was read. */
    private Metric metric(List<String> warnings) {
        Metric metric = source.metric();
        if (kind != LIST && metric != Metric.EUCLIDEAN) {
            warnings.add(subject + " holds points, and the metric '" + metric
                    + "' compared their coordinates as lists of numbers. For distances, set metric to 'EUCLIDEAN'.");
        }
        return metric == Metric.EUCLIDEAN && GEOGRAPHIC_CODES.contains(kind) ? Metric.GEOGRAPHIC : metric;
    }

    /** After {@link #read}: for each node, the first node with an equal vector. */
    int[] originals() {
        return originals;
    }

    private void findOriginals(double[][] vectors) {
        originals = Heap.ints(vectors.length, host);
        try (Reservation scratch = new Reservation(host)) {
            scratch.add(HASHED_BYTES * vectors.length);
            Object2IntMap<double[]> firsts =
                    new Object2IntOpenCustomHashMap<>(vectors.length, DoubleArrays.HASH_STRATEGY);
            for (int node = 0; node < vectors.length; node++) {
                originals[node] = firsts.getOrDefault(vectors[node], node);
                firsts.put(vectors[node], originals[node]);
            }
        }
    }

    private double[] vector(int node) {
        Object stored = nodes.property(node, source.property());
        if (stored == null) {
            throw new BadInputException(subject + " is missing on " + nodes.shown(node)
                    + ". Set it there, or leave the node out of the projection with nodeLabels or nodes.");
        }
        double[] vector = VectorValues.coordinates(stored);
        if (vector == null || vector.length == 0) {
            throw refusal(node, "a list of numbers or a point", stored, VectorValues.conversion(stored));
        }
        int ownKind = stored instanceof Point point ? point.getCRS().getCode() : LIST;
        if (first != NodeIndex.ABSENT && (ownKind != kind || vector.length != length)) {
            throw new BadInputException(
                    subject + " is " + described(ownKind, vector.length) + " on " + nodes.shown(node) + ", but "
                            + described(kind, length) + " on " + nodes.shown(first) + ". All must be alike.");
        }
        for (double coordinate : vector) {
            if (!Double.isFinite(coordinate)) {
                throw refusal(node, "a list of finite numbers", stored, "It holds " + coordinate + ".");
            }
        }
        if (!source.metric().accepts(vector)) {
            String expected = source.metric() == Metric.COSINE
                    ? "a vector that is not all zero"
                    : "a vector that is not constant";
            throw refusal(
                    node,
                    expected,
                    stored,
                    "The metric '" + source.metric()
                            + "' has no value for it: leave the node out of the projection, or set metric to 'EUCLIDEAN' or 'DOT'.");
        }
        if (first == NodeIndex.ABSENT) {
            first = node;
            kind = ownKind;
            length = vector.length;
            host.reserve(vectorBytes());
        }
        return vector;
    }

    private long vectorBytes() {
        return first == NodeIndex.ABSENT ? 0 : nodes.size() * (8 + Heap.arrayBytes(8L * length));
    }

    /** Refuses, before any work, a call that would run out of memory after its pairs have been weighed. */
    private void checkRoom(long searchBytes) {
        long bytes = CompleteGraph.bytes(nodes.size()) + searchBytes;
        long heap = Runtime.getRuntime().maxMemory();
        if (bytes > heap) {
            throw new BadInputException(Key.VECTOR_PROPERTY + " joins every pair of the " + nodes.size()
                    + " projected nodes, which takes " + (bytes >> 20) + " MiB, but the limit is the server's heap of "
                    + (heap >> 20) + " MiB. Narrow the projection with nodeLabels or nodes.");
        }
        host.reserve(bytes);
        host.release(bytes);
    }

    private static String described(int kind, int length) {
        return kind == LIST ? "a list of length " + length : "a point with SRID " + kind;
    }

    private BadInputException refusal(int node, String expected, Object stored, String advice) {
        return new BadInputException(subject + " of " + nodes.shown(node) + " must be " + expected + ", but was "
                + Shown.value(stored) + ". " + advice);
    }

    /**
     * Refuses weights outside the limits that stored weights have. That includes dot products that may all be 0 only
     * because they underflowed.
     */
    private void checkScale(CompleteGraph graph, double[][] vectors) {
        double heaviest = 0;
        for (int node = 0; node < graph.nodeCount(); node++) {
            host.checkCancelled();
            double[] row = graph.lowerRow(node);
            for (int other = 0; other < node; other++) {
                double size = Math.abs(row[other]);
                if (!(size <= Limits.LARGEST_FACTOR)) {
                    throw new BadInputException(subject + " gives " + nodes.shown(other) + " and " + nodes.shown(node)
                            + " the weight " + row[other]
                            + ", but a weight must be from -1e100 to 1e100. Scale the vectors down.");
                }
                if (size > heaviest) {
                    heaviest = size;
                }
            }
        }
        if (heaviest < Limits.SMALLEST_FACTOR
                && (heaviest != 0 || (source.metric() == Metric.DOT && mayUnderflow(vectors)))) {
            throw new BadInputException(subject + " gives weights that are all below 1e-100. Scale the vectors up.");
        }
    }

    private static boolean mayUnderflow(double[][] vectors) {
        return Arrays.stream(vectors).flatMapToDouble(Arrays::stream).anyMatch(x -> x != 0 && x * x == 0);
    }
}
