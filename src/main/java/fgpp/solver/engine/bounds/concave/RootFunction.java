package fgpp.solver.engine.bounds.concave;

import fgpp.solver.engine.domain.Domain;
import fgpp.solver.engine.work.Memory;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The tightened function of a search's root, for the threads that join later. Without it, their branches would be far longer. */
public final class RootFunction {
    private volatile @Nullable Terms terms;

    @SuppressWarnings("ArrayRecordComponent")
    private record Terms(int[] nodes, double[][] rows, double[] diagonal) {}

    /** Keeps a copy of a point's function, if it is the root's and nothing is chosen. Its block must hold every candidate. */
    void offer(Point point, Domain domain) {
        if (domain.depth() == 0 && domain.chosenCount() == 0 && domain.context.threads() > 1) {
            try {
                domain.memory.reserve(Block.bytes(point.size()));
            } catch (Memory.Refused refused) {
                return;
            }
            double[][] rows = new double[point.size()][];
            Arrays.setAll(rows, place -> point.block.row(place).clone());
            terms = new Terms(point.block.nodes, rows, point.diagonal.clone());
        }
    }

    /** The point 0 under that function, or null if there is none. Drops the candidates that the root had dropped by then. */
    @Nullable
    Point start(Domain domain) {
        Terms known = terms;
        if (known == null) {
            return null;
        }
        domain.context.statistics().count("root function shared");
        for (int i = domain.count() - 1; i >= 0; i--) {
            if (Arrays.binarySearch(known.nodes, domain.candidate(i)) < 0) {
                domain.drop(domain.candidate(i));
            }
        }
        double[][] rows = Arrays.stream(known.rows).map(double[]::clone).toArray(double[][]::new);
        Block block = new Block(domain.model, known.nodes, domain.meter).raised(rows);
        return new Point(block, known.diagonal, domain.meter);
    }
}
