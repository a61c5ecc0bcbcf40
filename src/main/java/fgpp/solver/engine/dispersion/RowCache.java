package fgpp.solver.engine.dispersion;

import fgpp.problem.Heap;
import fgpp.problem.Host;
import fgpp.problem.Reservation;
import fgpp.problem.graph.Distances;
import fgpp.solver.engine.work.Meter;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/**
 * Keeps whole rows of distances for all the searches of a call, where a row is slow to compute and all of them together
 * are small. Any thread may use it.
 */
final class RowCache implements AutoCloseable {
    /** The rows then take at most 128 MB. */
    private static final int MOST_NODES = 4_000;

    private final AtomicReferenceArray<double @Nullable []> rows;
    private final Reservation memory;

    RowCache(Distances distances, Host host) {
        int nodes = distances.nodeCount();
        memory = new Reservation(host);
        boolean pays = nodes <= MOST_NODES && distances.rowWork() > 2L * nodes;
        rows = new AtomicReferenceArray<>(pays && memory.tryAdd((nodes + 1) * Heap.arrayBytes(8L * nodes)) ? nodes : 0);
    }

    /** The distances from a node to all others, or null if no rows are kept. Never write to it. */
    double @Nullable [] row(int node, Distances.Reader reader, Meter meter) {
        if (rows.length() == 0) {
            return null;
        }
        double[] row = rows.get(node);
        if (row == null) {
            row = new double[rows.length()];
            reader.row(node, row);
            rows.set(node, row);
            meter.charge(reader.takeWork());
        }
        return row;
    }

    @Override
    public void close() {
        memory.close();
    }
}
