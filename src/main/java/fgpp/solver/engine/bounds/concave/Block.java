package fgpp.solver.engine.bounds.concave;

import fgpp.solver.engine.model.Model;
import fgpp.solver.engine.work.Meter;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The pair terms among some nodes of a model, as a dense matrix whose rows are read when first needed. Its nodes are known
 * by their <em>places</em>, from 0. The terms are the model's, or {@linkplain #raised higher} ones. For one thread.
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
    private final int[] sparePlaces = {-1, -1};
    private int kept;
    private int turn;

    /** For terms above the model's: the block that this is a part of, and its places there. */
    private final @Nullable Block outer;

    private final int[] outerPlaces;
    private final double largest;

    /** The block of the model's own terms on the same nodes. */
    private @Nullable Block plain;

    /** The caller registers {@link #bytes}. */
    Block(Model model, int[] nodes, Meter meter) {
        this(model, nodes, meter, null, nodes, largestOf(model));
        plain = this;
    }

    private Block(Model model, int[] nodes, Meter meter, @Nullable Block outer, int[] outerPlaces, double largest) {
        this.model = model;
        this.nodes = nodes;
        this.meter = meter;
        this.outer = outer;
        this.outerPlaces = outerPlaces;
        this.largest = largest;
        rows = new double[nodes.length][];
    }

    private static double largestOf(Model model) {
        return (double) Math.max(1, Math.max(model.heaviestPair(), -model.lightestPair()));
    }

    /** The same terms among some places, which ascend. */
    Block narrowed(int[] places) {
        int[] kept = new int[places.length];
        Arrays.setAll(kept, at -> nodes[places[at]]);
        return plain == this ? new Block(model, kept, meter) : new Block(model, kept, meter, this, places, largest);
    }

    /** The model's own terms on the same nodes. */
    Block plain() {
        if (plain == null) {
            plain = new Block(model, nodes, meter);
        }
        return plain;
    }

    /**
     * A block on the same nodes whose terms are the lower triangle of {@code terms}. Any of those that is below the
     * model's term is raised to it. The block keeps the array, and overwrites its diagonal and upper triangle.
     */
    Block raised(double[][] terms) {
        double most = largest;
        for (int i = 0; i < size(); i++) {
            double[] own = plain().row(i);
            terms[i][i] = 0;
            for (int j = 0; j < i; j++) {
                double term = terms[i][j] > own[j] ? terms[i][j] : own[j];
                terms[i][j] = term;
                terms[j][i] = term;
                most = term > most ? term : most;
            }
        }
        meter.charge((long) size() * size());
        Block raised = new Block(model, nodes, meter, null, nodes, most);
        System.arraycopy(terms, 0, raised.rows, 0, size());
        raised.plain = plain();
        return raised;
    }

    static long bytes(int size) {
        return 8 * Math.min(MOST_KEPT, (long) size * size) + 48L * size;
    }

    int size() {
        return nodes.length;
    }

    /** The largest size of a term or an entry of the diagonal, and at least 1. */
    double largest(double[] diagonal) {
        double most = largest;
        for (double entry : diagonal) {
            most = Math.max(most, Math.abs(entry));
        }
        return most;
    }

    /** The terms of one place, with 0 for itself. Only the last two rows asked for are sure to be intact. Never write to it. */
    double[] row(int place) {
        double[] row = rows[place];
        return row == null ? readRow(place) : row;
    }

    private double[] readRow(int place) {
        boolean keeps = kept + size() <= MOST_KEPT;
        turn = sparePlaces[turn] == place ? turn : turn ^ 1;
        double[] spare = keeps ? null : spareRows[turn];
        if (spare != null && sparePlaces[turn] == place) {
            return spare;
        }
        double[] row = spare == null ? new double[size()] : spare;
        read(place, row);
        if (keeps) {
            kept += size();
            rows[place] = row;
        } else {
            spareRows[turn] = row;
            sparePlaces[turn] = place;
        }
        return row;
    }

    /** Copies a row without keeping it. */
    void read(int place, double[] row) {
        double[] known = rows[place];
        if (known != null) {
            System.arraycopy(known, 0, row, 0, size());
        } else if (outer != null) {
            double[] wider = outer.row(outerPlaces[place]);
            for (int other = 0; other < outerPlaces.length; other++) {
                row[other] = wider[outerPlaces[other]];
            }
            meter.charge(size() / 3 + 10);
        } else {
            readModel(place, row);
        }
    }

    private void readModel(int place, double[] row) {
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
