package fgpp.solver.engine.bounds.concave;

import fgpp.solver.engine.model.Model;
import fgpp.solver.engine.work.Meter;
import org.jspecify.annotations.Nullable;

/**
 * The pair terms among some nodes of a model, as a dense matrix whose rows are read when first needed. Its nodes are known
 * by their <em>places</em>, from 0. For one thread.
 */
final class Block {
    /** A block keeps at most this many terms, and reads its other rows each time. */
    private static final int MOST_KEPT = 1 << 21;

    /** The model's node at each place, ascending. */
    final int[] nodes;

    private final Model model;
    private final Meter meter;
    private final double[] @Nullable [] rows;
    private final double[] @Nullable [] spareRows = new double[2][];
    private int kept;
    private int turn;

    /** The caller registers {@link #bytes}. */
    Block(Model model, int[] nodes, Meter meter) {
        this.model = model;
        this.nodes = nodes;
        this.meter = meter;
        rows = new double[nodes.length][];
    }

    static long bytes(int size) {
        return 8 * Math.min(MOST_KEPT, (long) size * size) + 48L * size;
    }

    int size() {
        return nodes.length;
    }

    /** The largest size of a term or an entry of the diagonal, and at least 1. */
    double largest(double[] diagonal) {
        double largest = Math.max(1, Math.max(model.heaviestPair(), -model.lightestPair()));
        for (double entry : diagonal) {
            largest = Math.max(largest, Math.abs(entry));
        }
        return largest;
    }

    /** The terms of one place, with 0 for itself. Only the last two rows asked for are sure to be intact. Never write to it. */
    double[] row(int place) {
        double[] row = rows[place];
        return row == null ? load(place) : row;
    }

    private double[] load(int place) {
        double[] row;
        if (kept + size() <= MOST_KEPT) {
            kept += size();
            row = new double[size()];
            rows[place] = row;
        } else {
            turn ^= 1;
            row = spareRows[turn] == null ? new double[size()] : spareRows[turn];
            spareRows[turn] = row;
        }
        read(place, row);
        return row;
    }

    /** Copies a row without keeping it. */
    void read(int place, double[] row) {
        int node = nodes[place];
        int start = model.start(node);
        if (model.degree(node) == model.size() - 1) {
            for (int other = 0; other < place; other++) {
                row[other] = model.pair(start + nodes[other]);
            }
            row[place] = 0;
            for (int other = place + 1; other < nodes.length; other++) {
                row[other] = model.pair(start + nodes[other] - 1);
            }
            meter.charge(nodes.length / 2 + 10);
            return;
        }
        for (int other = 0, slot = start, end = model.end(node); other < nodes.length; other++) {
            while (slot < end && model.neighbour(slot) < nodes[other]) {
                slot++;
            }
            row[other] = slot < end && model.neighbour(slot) == nodes[other] ? model.pair(slot) : 0;
        }
        meter.charge(nodes.length + model.degree(node) / 2);
    }
}
