package fgpp.problem.graph;

import fgpp.problem.Heap;
import fgpp.problem.Host;
import fgpp.problem.Pulse;
import fgpp.problem.Reservation;
import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * Distances between vectors, by the arithmetic of {@link VectorGraphs}. Each is the same double in both directions.
 *
 * <p>Every metric places the nodes at points whose straight distance grows with the metric's own: the vectors
 * themselves, their unit vectors, or the directions from the centre of the Earth. A {@link KdTree} of those points
 * serves the searches within a radius.
 */
final class VectorDistances extends Distances {
    /** With more coordinates, a tree rules out too little to beat a whole row. */
    private static final int MOST_AXES = 6;

    /** Below this, 1 minus a cosine has lost digits, and is taken from the unit vectors' difference instead. */
    private static final double CLOSE = 0x1p-8;

    private final Metric metric;
    private final double[][] points;
    private final int length;
    private final PairSums sums;

    /** The points again, transposed as {@link PairSums} reads them. Empty for geographic points. */
    private final double[][][] blocks;

    /** Of geographic points that have them. */
    private final double @Nullable [] heights;

    private final double lowest;
    private final double highest;
    private final @Nullable KdTree tree;

    VectorDistances(double[][] vectors, Metric metric, Host host) {
        if (metric == Metric.DOT) {
            throw new IllegalArgumentException("A dot product gives no distance");
        }
        this.metric = metric;
        int count = vectors.length;
        boolean geographic = metric == Metric.GEOGRAPHIC;
        length = geographic ? 3 : VectorGraphs.length(vectors);
        sums = metric == Metric.EUCLIDEAN ? PairSums.SQUARED_DIFFERENCES : PairSums.PRODUCTS;
        host.reserve(Heap.arrayBytes(8L * count) + count * Heap.arrayBytes(8L * length));
        points = new double[count][];
        heights = geographic && VectorGraphs.length(vectors) > 2 ? Heap.doubles(count, host) : null;
        Pulse pulse = new Pulse(host);
        for (int node = 0; node < count; node++) {
            pulse.beat();
            points[node] = switch (metric) {
                case COSINE, PEARSON -> VectorGraphs.unit(vectors[node], metric == Metric.PEARSON);
                case GEOGRAPHIC -> GreatCircles.direction(vectors[node]);
                default -> vectors[node];
            };
            if (heights != null) {
                heights[node] = vectors[node][2];
            }
        }
        lowest = heights == null ? 0 : Arrays.stream(heights).min().orElse(0);
        highest = heights == null ? 0 : Arrays.stream(heights).max().orElse(0);
        blocks = geographic ? new double[0][][] : PairSums.blocks(points, host);
        tree = length <= MOST_AXES ? new KdTree(points, host) : null;
    }

    @Override
    public int nodeCount() {
        return points.length;
    }

    @Override
    public Distances reversed() {
        return this;
    }

    @Override
    public double scale() {
        return 0;
    }

    @Override
    public boolean searchesLocally() {
        return tree != null;
    }

    @Override
    public boolean symmetric() {
        return true;
    }

    /** By the triangle inequality. 1 minus a cosine is half of a squared distance, so it can grow fourfold. */
    @Override
    public double across(double radius) {
        double twice = 2 * radius * SLACK;
        double limit = switch (metric) {
            case COSINE, PEARSON -> Math.min(2, 2 * twice + (length + 4) * 0x1p-48);
            case GEOGRAPHIC -> GreatCircles.stretched(twice, lowest, highest);
            default -> twice + 4 * Double.MIN_VALUE;
        };
        return Math.min(limit, Double.MAX_VALUE);
    }

    /**
     * The squared distances of the pairs among k points have a mean of at most 2 / (k - 1) times the sum of the points'
     * squared distances to any one centre. This takes the centroid, and the k points that are farthest from it.
     */
    @Override
    public double packingLimit(int[] nodes, int k, Host host) {
        if (metric == Metric.GEOGRAPHIC) {
            return Double.POSITIVE_INFINITY;
        }
        double[] centre = Heap.doubles(length, host);
        double[] squares = Heap.doubles(nodes.length, host);
        Pulse pulse = new Pulse(host);
        for (int node : nodes) {
            pulse.beat();
            for (int i = 0; i < length; i++) {
                centre[i] += points[node][i] / nodes.length;
            }
        }
        Arrays.setAll(
                squares, i -> PairSums.SQUARED_DIFFERENCES.of(points[nodes[i]], centre) + length * Double.MIN_NORMAL);
        Arrays.sort(squares);
        double mean = 2
                * SLACK
                * Arrays.stream(squares, nodes.length - k, nodes.length).sum()
                / (k - 1);
        Heap.release(centre, host);
        Heap.release(squares, host);
        double limit = metric == Metric.EUCLIDEAN ? Math.sqrt(mean) : mean / 2 + (length + 4) * 0x1p-48;
        return Double.isNaN(limit) ? Double.POSITIVE_INFINITY : limit;
    }

    @Override
    public long rowWork() {
        return points.length * (metric == Metric.GEOGRAPHIC ? 8L : 1L + length / 8);
    }

    @Override
    public Reader reader(Host host) {
        return new Measure(host);
    }

    /** No two points within the radius are farther apart in a straight line. The slack is far above rounding. */
    private double reach(double radius) {
        double slackened = radius * SLACK;
        return switch (metric) {
            case COSINE, PEARSON -> Math.sqrt(2 * slackened + 1e-12);
            case GEOGRAPHIC -> GreatCircles.widestAngle(slackened, lowest) + 1e-12;
            default -> slackened + Double.MIN_NORMAL;
        };
    }

    private final class Measure extends Reader {
        private final double[][] band;
        private final double[][] centres = new double[PairSums.BAND][];
        private final double[] difference;

        Measure(Host host) {
            super(
                    points.length,
                    PairSums.BAND * Heap.arrayBytes(8L * PairSums.BLOCK) + Heap.arrayBytes(8L * length),
                    host);
            band = new double[PairSums.BAND][PairSums.BLOCK];
            difference = new double[length];
        }

        @Override
        public int within(int source, double radius) {
            return find(source, radius, 0);
        }

        @Override
        public int around(int source, double radius) {
            return find(source, radius, metric == Metric.GEOGRAPHIC && heights == null ? 0.99 * radius : 0);
        }

        /** Geographic points that are surely within {@code inner} are not measured, and are given that distance. */
        private int find(int source, double radius, double inner) {
            int count = 0;
            if (tree == null || radius == Double.POSITIVE_INFINITY) {
                row(source, distances);
                for (int node = 0; node < points.length; node++) {
                    found[count] = node;
                    distances[count] = distances[node];
                    count += distances[count] <= radius ? 1 : 0;
                }
                return count;
            }
            host.checkCancelled();
            double chord = inner == 0 ? 0 : GreatCircles.shortestChord(inner);
            int near = tree.around(points[source], reach(radius), found, distances);
            for (int i = 0; i < near; i++) {
                int node = found[i];
                double distance = metric == Metric.EUCLIDEAN
                        ? fromSum(distances[i], points[source], node)
                        : distances[i] < chord * chord ? inner : between(source, node);
                found[count] = node;
                distances[count] = distance;
                count += distance <= radius ? 1 : 0;
            }
            work += 60 + 2L * near;
            return count;
        }

        @Override
        public double distance(int place) {
            return distances[place];
        }

        @Override
        public void row(int source, double[] row) {
            rows(new int[] {source}, 0, 1, new double[][] {row});
        }

        @Override
        public void rows(int[] sources, int from, int to, double[][] rows) {
            for (int first = from; first < to; first += PairSums.BAND) {
                int count = Math.min(PairSums.BAND, to - first);
                for (int i = 0; i < count; i++) {
                    centres[i] = points[sources[first + i]];
                    if (metric == Metric.GEOGRAPHIC) {
                        arcs(sources[first + i], rows[first - from + i]);
                    }
                }
                for (int block = 0; block < blocks.length; block++) {
                    if (block % 16 == 0) {
                        host.checkCancelled();
                    }
                    int start = block * PairSums.BLOCK;
                    int width = Math.min(PairSums.BLOCK, points.length - start);
                    sums.meet(centres, 0, count, blocks[block], width, band);
                    for (int i = 0; i < count; i++) {
                        finish(centres[i], band[i], start, width, rows[first - from + i]);
                    }
                }
                work += count * rowWork();
            }
        }

        private void arcs(int source, double[] row) {
            for (int node = 0; node < points.length; node++) {
                Host.poll(host, node);
                row[node] = arc(source, node);
            }
        }

        private double arc(int source, int node) {
            double angle = GreatCircles.angle(points[source], points[node]);
            return heights == null
                    ? GreatCircles.metres(angle)
                    : GreatCircles.aloft(angle, heights[Math.max(source, node)], heights[Math.min(source, node)]);
        }

        private void finish(double[] centre, double[] blockSums, int start, int width, double[] row) {
            for (int i = 0; i < width; i++) {
                row[start + i] = fromSum(blockSums[i], centre, start + i);
            }
        }

        @Override
        public double between(int source, int node) {
            if (metric == Metric.GEOGRAPHIC) {
                work += 10;
                return arc(source, node);
            }
            work += 2 + length / 2;
            return fromSum(sums.of(points[source], points[node]), points[source], node);
        }

        @Override
        public double least(int[] nodes) {
            double least = nodes.length < 2 ? Double.POSITIVE_INFINITY : between(nodes[0], nodes[1]);
            boolean many = (long) nodes.length * nodes.length > 4L * points.length;
            try (Reservation scratch = new Reservation(host)) {
                if (tree == null && nodes.length > PairSums.BAND) {
                    return leastByBlocks(nodes, scratch);
                }
                BitSet members = tree != null && many ? setOf(nodes, scratch) : null;
                for (int i = 2; i < nodes.length && least > 0; i++) {
                    host.checkCancelled();
                    if (members != null) {
                        least = nearest(nodes[i], members, least);
                    }
                    for (int j = 0; j < i && members == null; j++) {
                        least = Math.min(least, between(nodes[i], nodes[j]));
                    }
                }
            }
            return least;
        }

        private double leastByBlocks(int[] nodes, Reservation scratch) {
            int width = Math.min(PairSums.BLOCK, nodes.length);
            scratch.add(Heap.arrayBytes(8L * nodes.length) + (length + 2L) * (8 + Heap.arrayBytes(8L * width)));
            double[][] members =
                    Arrays.stream(nodes).mapToObj(node -> points[node]).toArray(double[][]::new);
            double[][] block = new double[length + 1][width];
            double least = Double.POSITIVE_INFINITY;
            for (int start = 0; start < nodes.length; start += width) {
                PairSums.transpose(members, start, block);
                for (int from = start + 1; from < nodes.length && least > 0; from += PairSums.BAND) {
                    host.checkCancelled();
                    int to = Math.min(from + PairSums.BAND, nodes.length);
                    sums.meet(members, from, to, block, Math.min(width, to - start), band);
                    for (int i = from; i < to; i++) {
                        for (int j = start; j < Math.min(start + width, i); j++) {
                            double distance = fromSum(band[i - from][j - start], members[i], nodes[j]);
                            least = distance < least ? distance : least;
                        }
                    }
                    work += (long) (to - from) * width * (1 + length / 8);
                }
            }
            return least;
        }

        private double fromSum(double sum, double[] centre, int node) {
            if (metric == Metric.EUCLIDEAN) {
                return VectorGraphs.isSafe(sum)
                        ? Math.sqrt(sum)
                        : VectorGraphs.rescaledDistance(centre, points[node], difference);
            }
            if (1 - sum >= CLOSE) {
                return sum < -1 ? 2 : 1 - sum;
            }
            // Unit vectors that differ by no more than their own rounding have one direction.
            double square = PairSums.SQUARED_DIFFERENCES.of(centre, points[node]);
            double rounding = (length + 4) * 0x1p-52;
            return square <= rounding * rounding ? 0 : square / 2;
        }
    }
}
