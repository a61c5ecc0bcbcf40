package fgpp.problem.graph;

import fgpp.problem.Heap;
import fgpp.problem.Host;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;

/**
 * Finds the points in a ball, among points of a few dimensions. The tree is implicit: each range of {@link #order} is
 * split in the middle, along the axis on which the range is widest.
 */
final class KdTree {
    private static final int LEAF = 32;

    private final double[][] points;
    private final int[] order;

    /** The points in that order, one after another. */
    private final double[] coordinates;

    /** By the middle of a range: the axis of its split, and a coordinate that lies between its halves. */
    private final int[] axes;

    private final double[] cuts;

    KdTree(double[][] points, Host host) {
        this.points = points;
        order = Heap.ints(points.length, host);
        axes = Heap.ints(points.length, host);
        cuts = Heap.doubles(points.length, host);
        Arrays.setAll(order, node -> node);
        split(0, order.length, host);
        int length = VectorGraphs.length(points);
        coordinates = Heap.doubles(length * points.length, host);
        for (int at = 0; at < order.length; at++) {
            System.arraycopy(points[order[at]], 0, coordinates, length * at, length);
        }
    }

    private void split(int from, int to, Host host) {
        if (to - from <= LEAF) {
            return;
        }
        host.checkCancelled();
        int axis = widestAxis(from, to);
        int middle = from + to >>> 1;
        select(from, to, middle, axis);
        axes[middle] = axis;
        cuts[middle] = points[order[middle]][axis];
        split(from, middle, host);
        split(middle, to, host);
    }

    private int widestAxis(int from, int to) {
        int widest = 0;
        double width = 0;
        for (int axis = 0; axis < points[0].length; axis++) {
            double least = Double.POSITIVE_INFINITY;
            double most = Double.NEGATIVE_INFINITY;
            for (int at = from; at < to; at++) {
                double coordinate = points[order[at]][axis];
                least = coordinate < least ? coordinate : least;
                most = coordinate > most ? coordinate : most;
            }
            if (most - least > width) {
                widest = axis;
                width = most - least;
            }
        }
        return widest;
    }

    /** Hoare's selection: leaves no greater coordinate before the middle, and no smaller one after it. */
    private void select(int from, int to, int middle, int axis) {
        int low = from;
        int high = to - 1;
        while (low < high) {
            int scattered = Math.floorMod(31 * low + high * 0x9E3779B9, high - low + 1);
            double pivot = points[order[low + scattered]][axis];
            int left = low;
            int right = high;
            while (left <= right) {
                if (points[order[left]][axis] < pivot) {
                    left++;
                } else if (points[order[right]][axis] > pivot) {
                    right--;
                } else {
                    IntArrays.swap(order, left++, right--);
                }
            }
            low = middle > right ? left : low;
            high = middle < left ? right : high;
        }
    }

    /**
     * Lists at least the points within {@code reach} of the centre, and counts them. Beside each it writes the squared
     * distance, as {@link PairSums} adds it up.
     */
    int around(double[] centre, double reach, int[] list, double[] squares) {
        return collect(0, order.length, centre, reach, list, squares, 0);
    }

    private int collect(int from, int to, double[] centre, double reach, int[] list, double[] squares, int listed) {
        if (to - from <= LEAF) {
            return scan(from, to, centre, reach * reach + Double.MIN_NORMAL, list, squares, listed);
        }
        int middle = from + to >>> 1;
        double beyond = centre[axes[middle]] - cuts[middle];
        int count = beyond <= reach ? collect(from, middle, centre, reach, list, squares, listed) : listed;
        return -beyond <= reach ? collect(middle, to, centre, reach, list, squares, count) : count;
    }

    private int scan(int from, int to, double[] centre, double limit, int[] list, double[] squares, int listed) {
        int count = listed;
        int length = centre.length;
        for (int at = from; at < to; at++) {
            double square = 0;
            // Written out for the plane and the Earth, where a loop takes twice as long.
            if (length == 2 || length == 3) {
                double dx = coordinates[length * at] - centre[0];
                double dy = coordinates[length * at + 1] - centre[1];
                double dz = length == 2 ? 0 : coordinates[length * at + 2] - centre[2];
                square = dx * dx + dy * dy + dz * dz;
            } else {
                for (int axis = 0; axis < length; axis++) {
                    double difference = coordinates[length * at + axis] - centre[axis];
                    square += difference * difference;
                }
            }
            list[count] = order[at];
            squares[count] = square;
            count += square <= limit ? 1 : 0;
        }
        return count;
    }
}
