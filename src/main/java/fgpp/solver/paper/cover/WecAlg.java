package fgpp.solver.paper.cover;

import fgpp.solver.paper.run.PaperMeter;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Weighted Exact Cover: disjoint pieces with exactly k nodes in all and the largest total weight.
 *
 * <p>The covers of j nodes are the covers of j - i nodes, each with a disjoint piece of size i. Only a representative
 * family of them is kept, since what completes a cover has k - j nodes.
 */
public final class WecAlg {
    private final int k;
    private final PaperMeter meter;
    private final HittingSets hittingSets;
    private final boolean[] covered;
    private final int[] union;

    public WecAlg(int nodeCount, int k, PaperMeter meter) {
        this.k = k;
        this.meter = meter;
        hittingSets = new HittingSets(nodeCount, k, meter);
        covered = meter.booleans(nodeCount);
        union = meter.ints(k);
    }

    /** The best cover, or null if there is none, given the pieces of each size from 1 to k, heaviest first. */
    public @Nullable Piece heaviestCover(IntFunction<List<Piece>> piecesOfSize) {
        List<List<Piece>> covers = new ArrayList<>();
        covers.add(List.of(new Piece(new int[0], 0)));
        for (int total = 1; total <= k; total++) {
            RepresentativeFamily family = new RepresentativeFamily(total, k, hittingSets, meter);
            for (int size = total; size >= 1; size--) {
                meter.tick(1);
                List<Piece> pieces = piecesOfSize.apply(size);
                for (Piece cover : covers.get(total - size)) {
                    extend(cover, pieces, family);
                }
            }
            covers.add(family.pieces());
        }
        return covers.get(k).isEmpty() ? null : covers.get(k).get(0);
    }

    private void extend(Piece cover, List<Piece> pieces, RepresentativeFamily into) {
        int[] nodes = cover.nodes();
        System.arraycopy(nodes, 0, union, 0, nodes.length);
        mark(nodes, true);
        for (Piece piece : pieces) {
            long weight = cover.weight() + piece.weight();
            if (weight <= into.toBeat()) {
                break;
            }
            if (uncovered(piece.nodes())) {
                System.arraycopy(piece.nodes(), 0, union, nodes.length, piece.nodes().length);
                into.add(union, weight);
            }
        }
        mark(nodes, false);
    }

    private boolean uncovered(int[] nodes) {
        meter.tick(nodes.length);
        for (int node : nodes) {
            if (covered[node]) {
                return false;
            }
        }
        return true;
    }

    private void mark(int[] nodes, boolean value) {
        meter.tick(nodes.length);
        for (int node : nodes) {
            covered[node] = value;
        }
    }
}
