package fgpp.solver.engine.bounds.concave;

import fgpp.solver.engine.domain.Domain;
import fgpp.solver.engine.work.Meter;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A point x of the relaxation on a block, with its <em>products</em> (Q + diag d)x. Every share of x is a multiple of {@link
 * #GRAIN} from 0 to 1, so sums of shares are exact.
 */
final class Point {
    static final double GRAIN = 0x1p-30;

    final Block block;

    /** Makes the block concave, unless a {@link Barrier} is at work on it. */
    final double[] diagonal;

    final double[] shares;
    final double[] products;

    /** The first {@link #supportSize} are the places with a positive share. */
    final int[] support;

    int supportSize;

    private final Meter meter;
    private double largest;
    private double total;

    /** The number of updates since the products were 0. {@link #largestTotal} is the largest total in that time. */
    private int updates;

    private double largestTotal;

    /** The point 0. */
    Point(Block block, double[] diagonal, Meter meter) {
        this.block = block;
        this.diagonal = diagonal;
        this.meter = meter;
        shares = new double[block.size()];
        products = new double[block.size()];
        support = new int[block.size()];
        largest = block.largest(diagonal);
    }

    static long bytes(int size) {
        return 28L * size + 200;
    }

    int size() {
        return shares.length;
    }

    /** The sum of the shares. */
    double total() {
        return total;
    }

    /** No entry of Q + diag d is larger in size. */
    double largest() {
        return largest;
    }

    /**
     * A limit on the rounding error of any product.
     *
     * <p>Let u be 2^-53, s be {@link #largest}, and t be the largest total since the products were 0. An update adds at
     * most 2 s, which it has computed to within 8 u s, the terms' conversion to doubles included. It rounds the sum at
     * most twice, and no sum is larger than s (t + 2). So one update errs by at most 2 u s (t + 6). This allows twice
     * that for each update.
     */
    double error() {
        return 0x1p-51 * largest * (largestTotal + 6) * updates;
    }

    /** A copy that shares the block and the diagonal. It reuses {@code spare} if that does too. */
    Point copy(@Nullable Point spare) {
        boolean fits = spare != null && spare.block == block && spare.diagonal == diagonal;
        Point copy = spare != null && fits ? spare : new Point(block, diagonal, meter);
        System.arraycopy(shares, 0, copy.shares, 0, size());
        System.arraycopy(products, 0, copy.products, 0, size());
        System.arraycopy(support, 0, copy.support, 0, supportSize);
        copy.supportSize = supportSize;
        copy.largest = largest;
        copy.total = total;
        copy.updates = updates;
        copy.largestTotal = largestTotal;
        return copy;
    }

    /** The same point on a new block of the domain's candidates, which must all be here. Concave terms stay so on fewer nodes. */
    Point narrowed(Domain domain) {
        int[] places = new int[domain.count()];
        double[] kept = new double[places.length];
        for (int place = 0, at = 0; place < size(); place++) {
            if (domain.isCandidate(block.nodes[place])) {
                places[at] = place;
                kept[at++] = diagonal[place];
            }
        }
        Point narrow = new Point(block.narrowed(places), kept, meter);
        for (int at = 0; at < places.length; at++) {
            narrow.changeShare(at, shares[places[at]]);
            narrow.products[at] = products[places[at]];
        }
        narrow.largest = largest;
        narrow.updates = updates;
        narrow.largestTotal = largestTotal;
        meter.charge(2L * size() + 50);
        return narrow;
    }

    /** The same shares on other terms among the same nodes. */
    Point on(Block other, double[] otherDiagonal) {
        Point moved = new Point(other, otherDiagonal, meter);
        for (int at = 0; at < supportSize; at++) {
            moved.add(support[at], shares[support[at]]);
        }
        return moved;
    }

    /** Adds a multiple of the grain, of either sign, to one share. */
    void add(int place, double amount) {
        changeShare(place, amount);
        addProducts(place, amount);
    }

    private void addProducts(int place, double amount) {
        double[] row = block.row(place);
        double[] sums = products;
        for (int i = 0; i < sums.length; i++) {
            sums[i] += amount * row[i];
        }
        sums[place] += amount * diagonal[place];
        updates++;
        meter.charge(size() / 8 + 10);
    }

    /** Moves a multiple of the grain from one share to another. */
    void move(int from, int to, double amount) {
        changeShare(from, -amount);
        changeShare(to, amount);
        double[] gaining = block.row(to);
        double[] losing = block.row(from);
        double[] sums = products;
        for (int i = 0; i < sums.length; i++) {
            sums[i] += amount * (gaining[i] - losing[i]);
        }
        sums[to] += amount * diagonal[to];
        sums[from] -= amount * diagonal[from];
        updates++;
    }

    private void changeShare(int place, double amount) {
        if (amount == 0) {
            return;
        }
        if (shares[place] == 0) {
            support[supportSize++] = place;
        }
        shares[place] += amount;
        total += amount;
        if (total > largestTotal) {
            largestTotal = total;
        }
        if (shares[place] == 0) {
            int at = 0;
            while (support[at] != place) {
                at++;
            }
            support[at] = support[--supportSize];
        }
    }

    /** Changes the diagonal of a point that shares it with no other. {@link #error} is void until the next {@link #refresh}. */
    void setDiagonal(double[] entries) {
        for (int place = 0; place < size(); place++) {
            products[place] += (entries[place] - diagonal[place]) * shares[place];
            diagonal[place] = entries[place];
        }
    }

    /** Whether so many updates have passed that a refresh costs little beside them. */
    boolean stale() {
        return updates > 50 * (supportSize + 10);
    }

    /** Computes the products afresh. */
    void refresh() {
        Arrays.fill(products, 0);
        largest = block.largest(diagonal);
        largestTotal = total;
        updates = 0;
        for (int at = 0; at < supportSize; at++) {
            addProducts(support[at], shares[support[at]]);
        }
    }
}
