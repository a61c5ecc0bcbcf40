package fgpp.problem.graph;

import fgpp.problem.Heap;
import fgpp.problem.Host;
import java.util.Arrays;

/**
 * A sum over the coordinates of every pair of vectors, taken in the order of the coordinates.
 *
 * <p>The JIT does not vectorise a floating-point sum, but does vectorise many sums side by side. So a block of vectors
 * is transposed, and each later vector meets the whole block at once, two coordinates at a time.
 */
enum PairSums {
    PRODUCTS {
        @Override
        void add(double[] sums, int count, double x, double[] xs, double y, double[] ys) {
            if (x == 0 && y == 0) {
                return;
            }
            for (int i = 0; i < count; i++) {
                sums[i] = sums[i] + x * xs[i] + y * ys[i];
            }
        }
    },
    SQUARED_DIFFERENCES {
        @Override
        void add(double[] sums, int count, double x, double[] xs, double y, double[] ys) {
            for (int i = 0; i < count; i++) {
                double dx = xs[i] - x;
                double dy = ys[i] - y;
                sums[i] = sums[i] + dx * dx + dy * dy;
            }
        }
    };

    /** Vectors in a block: enough to fill the vectorised loop, and few enough to stay in a cache. */
    static final int BLOCK = 256;

    /** Vectors that meet the block together, so that each of its coordinates is fetched once for all of them. */
    static final int BAND = 8;

    /** Adds the terms of two coordinates, which are x and y in one vector and {@code xs} and {@code ys} in the block. */
    abstract void add(double[] sums, int count, double x, double[] xs, double y, double[] ys);

    /** Sets {@code rows[a][b]} to the sum for the vectors a and b, for every b below a. */
    void fill(double[][] vectors, double[][] rows, Host host) {
        if (vectors.length == 0) {
            return;
        }
        int length = vectors[0].length;
        int width = Math.min(BLOCK, vectors.length);
        long bytes = (length + 1L + BAND) * (8 + Heap.arrayBytes(8L * width));
        host.reserve(bytes);
        // One more coordinate, always 0, completes the last two of an odd length.
        double[][] block = new double[length + 1][width];
        double[][] sums = new double[BAND][width];
        for (int first = 0; first < vectors.length; first += width) {
            transpose(vectors, first, block);
            for (int from = first + 1; from < vectors.length; from += BAND) {
                host.checkCancelled();
                int to = Math.min(from + BAND, vectors.length);
                meet(vectors, from, to, block, Math.min(width, to - first), sums);
                for (int node = from; node < to; node++) {
                    System.arraycopy(sums[node - from], 0, rows[node], first, Math.min(width, node - first));
                }
            }
        }
        host.release(bytes);
    }

    /** The sum for two vectors: the same double that a block gives. */
    double of(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += this == PRODUCTS ? a[i] * b[i] : (a[i] - b[i]) * (a[i] - b[i]);
        }
        return sum;
    }

    /** All the blocks of some vectors, registered with the host. */
    static double[][][] blocks(double[][] vectors, Host host) {
        int length = VectorGraphs.length(vectors);
        int width = Math.min(BLOCK, vectors.length);
        double[][][] blocks = new double[(vectors.length + BLOCK - 1) / BLOCK][][];
        host.reserve(blocks.length * (length + 3L) * (8 + Heap.arrayBytes(8L * width)));
        for (int block = 0; block < blocks.length; block++) {
            host.checkCancelled();
            blocks[block] = new double[length + 1][width];
            transpose(vectors, block * BLOCK, blocks[block]);
        }
        return blocks;
    }

    static void transpose(double[][] vectors, int first, double[][] block) {
        for (int node = first; node < Math.min(first + block[0].length, vectors.length); node++) {
            for (int i = 0; i < block.length - 1; i++) {
                block[i][node - first] = vectors[node][i];
            }
        }
    }

    /** Sets {@code sums[v - from]} to the sums of each vector v before {@code to} with the block's first {@code count}. */
    void meet(double[][] vectors, int from, int to, double[][] block, int count, double[][] sums) {
        for (int node = from; node < to; node++) {
            Arrays.fill(sums[node - from], 0);
        }
        int length = block.length - 1;
        for (int i = 0; i < length; i += 2) {
            for (int node = from; node < to; node++) {
                double[] vector = vectors[node];
                add(sums[node - from], count, vector[i], block[i], i + 1 < length ? vector[i + 1] : 0, block[i + 1]);
            }
        }
    }
}
