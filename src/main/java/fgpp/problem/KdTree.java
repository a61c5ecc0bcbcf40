package fgpp.problem;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;

/**
 * Finds the points in a box, among points of a few dimensions. The tree is implicit: each range of {@link #order} is
 * split at its middle point, along the axis on which the range is widest.
 */
final class KdTree {
    private static final int LEAF = 12;

    private final double[][] points;
    private final int[] order;

    /** By the place of a range's middle point. */
    private final int[] axes;

    KdTree(double[][] points, Host host) {
        this.points = points;
        order = Heap.ints(points.length, host);
        axes = Heap.ints(points.length, host);
        Arrays.setAll(order, node -> node);
        split(0, order.length, host);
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
        split(from, middle, host);
        split(middle + 1, to, host);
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

    /** Lists at least the points that differ from {@code centre} by at most {@code reach} on every axis, and counts them. */
    int around(double[] centre, double reach, int[] list) {
        return collect(0, order.length, centre, reach, list, 0);
    }

    private int collect(int from, int to, double[] centre, double reach, int[] list, int listed) {
        if (to - from <= LEAF) {
            System.arraycopy(order, from, list, listed, to - from);
            return listed + to - from;
        }
        int middle = from + to >>> 1;
        double beyond = centre[axes[middle]] - points[order[middle]][axes[middle]];
        int count = beyond <= reach ? collect(from, middle, centre, reach, list, listed) : listed;
        if (Math.abs(beyond) <= reach) {
            list[count++] = order[middle];
        }
        return -beyond <= reach ? collect(middle + 1, to, centre, reach, list, count) : count;
    }
}
