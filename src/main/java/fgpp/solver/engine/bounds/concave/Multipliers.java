package fgpp.solver.engine.bounds.concave;

import fgpp.solver.engine.domain.Domain;
import fgpp.solver.engine.model.LinearRow;
import fgpp.solver.engine.work.Memory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Lagrange multipliers for the constraints' linear rows, found by the augmented Lagrangian method. A row's multiplier
 * is max(0, estimate + stiffness * excess). The <em>estimate</em> is an earlier multiplier, the <em>stiffness</em> is the
 * weight of the penalty, and the <em>excess</em> is the point's sum in the row less the row's limit.
 *
 * <p>Allowed picks stay within the room of every row, so under any multipliers of 0 or more their {@link #price}s sum
 * to at most the {@link #refund}. The bound is therefore true whatever the multipliers are. Each row is scaled by a
 * power of two, so that its amounts are below 2 in size.
 */
final class Multipliers {
    private final Domain domain;

    /** Node v has the entries from {@code starts[v]} up to {@code starts[v + 1]}, by ascending row. */
    private final int[] starts;

    private final int[] rows;
    private final double[] amounts;
    private final double[] limits;

    /** What the chosen nodes leave of each limit. */
    private final double[] room;

    private final double[] excess;
    private final double[] values;
    private double[] estimates = new double[0];
    private double stiffness;

    Multipliers(Domain domain) {
        this.domain = domain;
        Memory memory = domain.memory;
        List<LinearRow> all = new ArrayList<>();
        domain.constraints().forEach(constraint -> all.addAll(constraint.linearRows(memory)));
        int size = domain.model.size();
        starts = memory.ints(size + 1);
        all.forEach(row -> Arrays.stream(row.nodes()).forEach(node -> starts[node]++));
        for (int node = 0; node < size; node++) {
            starts[node + 1] += starts[node];
        }
        rows = memory.ints(starts[size]);
        amounts = memory.doubles(starts[size]);
        limits = memory.doubles(all.size());
        room = memory.doubles(all.size());
        excess = memory.doubles(all.size());
        values = memory.doubles(all.size());
        for (int row = all.size() - 1; row >= 0; row--) {
            LinearRow given = all.get(row);
            long largest = Arrays.stream(given.amounts()).map(Math::abs).max().orElse(0);
            double scale = 1.0 / Long.highestOneBit(Math.max(1, largest));
            limits[row] = scale * given.limit();
            for (int i = 0; i < given.nodes().length; i++) {
                int at = --starts[given.nodes()[i]];
                rows[at] = row;
                amounts[at] = scale * given.amounts()[i];
            }
        }
        domain.meter.charge(size + 4L * rows.length);
    }

    /** The number of rows. */
    int count() {
        return limits.length;
    }

    /**
     * Computes the multipliers afresh for a point of the present domain. It keeps the array of estimates, and
     * {@link #updateEstimates} writes to it.
     */
    void takeUp(Point point, double[] newEstimates, double newStiffness) {
        estimates = newEstimates;
        stiffness = newStiffness;
        if (count() == 0) {
            return;
        }
        Arrays.fill(excess, 0);
        for (int i = 0; i < domain.chosenCount(); i++) {
            count(domain.chosen(i), 1);
        }
        for (int row = 0; row < count(); row++) {
            room[row] = limits[row] - excess[row];
            excess[row] = -room[row];
        }
        for (int at = 0; at < point.supportSize; at++) {
            count(point.block.nodes[point.support[at]], point.shares[point.support[at]]);
        }
        for (int row = 0; row < count(); row++) {
            update(row);
        }
        domain.meter.charge(2L * (count() + domain.chosenCount() + point.supportSize));
    }

    private void count(int node, double share) {
        for (int at = starts[node]; at < starts[node + 1]; at++) {
            excess[rows[at]] += share * amounts[at];
        }
    }

    private boolean update(int row) {
        double old = values[row];
        double value = estimates[row] + stiffness * excess[row];
        values[row] = value > 0 ? value : 0;
        return values[row] != old;
    }

    /** Follows a move of a share between two nodes, and tells whether a multiplier has changed. */
    boolean move(int from, int to, double amount) {
        count(from, -amount);
        count(to, amount);
        boolean changed = updateRowsOf(from);
        return updateRowsOf(to) || changed;
    }

    private boolean updateRowsOf(int node) {
        boolean changed = false;
        for (int at = starts[node]; at < starts[node + 1]; at++) {
            changed |= update(rows[at]);
        }
        return changed;
    }

    /** The most that the rows add to the curvature of a move between two nodes. Rows that a whole move leaves slack add none. */
    double curvature(int a, int b) {
        double sum = 0;
        int i = starts[a];
        int j = starts[b];
        while (i < starts[a + 1] || j < starts[b + 1]) {
            int row = Math.min(i < starts[a + 1] ? rows[i] : count(), j < starts[b + 1] ? rows[j] : count());
            double difference = i < starts[a + 1] && rows[i] == row ? amounts[i++] : 0;
            difference -= j < starts[b + 1] && rows[j] == row ? amounts[j++] : 0;
            sum += estimates[row] + stiffness * (excess[row] + Math.abs(difference)) > 0 ? difference * difference : 0;
        }
        return stiffness * sum;
    }

    /** Makes the multipliers the new estimates, and multiplies the stiffness. */
    void updateEstimates(double stiffening) {
        stiffness *= stiffening;
        for (int row = 0; row < count(); row++) {
            estimates[row] = values[row];
            update(row);
        }
    }

    /** A node's price: the sum over the rows of the multiplier times its amount. */
    double price(int node) {
        double price = 0;
        for (int at = starts[node]; at < starts[node + 1]; at++) {
            price += values[rows[at]] * amounts[at];
        }
        return price;
    }

    /** The sum over the rows of the multiplier times the room. The prices of allowed picks sum to no more. */
    double refund() {
        double refund = 0;
        for (int row = 0; row < count(); row++) {
            refund += values[row] * room[row];
        }
        return refund;
    }

    /** About how far better multipliers could lower the bound. */
    double imbalance() {
        double sum = 0;
        for (int row = 0; row < count(); row++) {
            sum += values[row] * Math.abs(excess[row]);
        }
        return sum;
    }

    /**
     * The most by which the refund and the prices of any picks err together. For sets of k, a row's part in them is at most
     * its multiplier times 2 k plus its limit in size. Each term passes through fewer than k + 4 roundings within its row
     * and one for each row. This allows twice that.
     */
    double error() {
        int k = domain.cutoff.size();
        double size = 0;
        for (int row = 0; row < count(); row++) {
            size += values[row] * (2.0 * k + Math.abs(limits[row]));
        }
        return 0x1p-52 * size * (k + 4.0 + count());
    }

    /** The work of pricing this many nodes. */
    long work(int nodes) {
        return count() + nodes + (long) nodes * rows.length / starts.length;
    }
}
