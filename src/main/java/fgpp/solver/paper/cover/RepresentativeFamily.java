package fgpp.solver.paper.cover;

import fgpp.solver.paper.cover.HittingSets.Answer;
import fgpp.solver.paper.run.PaperMeter;
import fgpp.solver.paper.run.Subsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The paper's RepAlg. Of a stream of sets of size i it keeps at most C(k, i) that <em>represent</em> them: if k - i
 * nodes miss a set of the stream, they miss a kept set that weighs no less.
 *
 * <p>Sets are sifted heaviest first, in batches; that is sound because representing is transitive. A set is kept if some
 * k - i nodes outside it hit all those kept before, and the skew Bollobás inequality allows only C(k, i) such sets. A
 * search tree decides that. It is quick in practice but can take i^(k - i) steps, so once it has cost more than
 * Gaussian elimination would, the family turns to {@link MinorBasis} for good, which keeps the worst case at 2^O(k).
 */
final class RepresentativeFamily {
    private static final int SMALLEST_BATCH = 64;
    private static final long FAMILY_BYTES = 96;
    /** A piece without its nodes, and its places in the lists that hold and sort it. */
    private static final long PIECE_BYTES = 72;
    /** The search tree may cost this many times k eliminations per set: it finds weights to beat much sooner. */
    private static final int PATIENCE = 64;

    private static final int[] NO_NODES = {};

    private final int size;
    private final int k;
    private final HittingSets hittingSets;
    private final PaperMeter meter;
    /** The steps that one search may take, and 0 once the family has turned to elimination. */
    private long allowance;
    /** The kept pieces, then those not sifted yet. */
    private List<Piece> pieces = new ArrayList<>();

    private int keptCount;
    private long toBeat = Long.MIN_VALUE;

    RepresentativeFamily(int size, int k, HittingSets hittingSets, PaperMeter meter) {
        this(size, k, hittingSets, (long) (Math.pow(Subsets.count(k, size), 2) * PATIENCE * k), meter);
    }

    RepresentativeFamily(int size, int k, HittingSets hittingSets, long allowance, PaperMeter meter) {
        meter.growTable(FAMILY_BYTES);
        this.size = size;
        this.k = k;
        this.hittingSets = hittingSets;
        this.allowance = allowance;
        this.meter = meter;
    }

    /** Any set of at most this weight is represented already. */
    long toBeat() {
        return toBeat;
    }

    /** Takes a copy of the first i of {@code nodes}. */
    void add(int[] nodes, long weight) {
        meter.tick(size);
        meter.growTable(pieceBytes());
        pieces.add(new Piece(Arrays.copyOf(nodes, size), weight));
        if (pieces.size() >= 2 * keptCount + SMALLEST_BATCH) {
            sift();
        }
    }

    /** The representatives, heaviest first. */
    List<Piece> pieces() {
        if (pieces.size() > keptCount) {
            sift();
        }
        return pieces;
    }

    private void sift() {
        pieces.sort((a, b) -> {
            meter.tick(2);
            return Long.compare(b.weight(), a.weight());
        });
        List<Piece> kept = new ArrayList<>();
        if (allowance == 0 || !siftBySearch(kept)) {
            allowance = 0;
            kept.clear();
            siftByElimination(kept);
        }
        meter.shrinkTable(pieceBytes() * (pieces.size() - kept.size()));
        pieces = kept;
        keptCount = kept.size();
    }

    /** Returns false if a search ran over its allowance. */
    private boolean siftBySearch(List<Piece> kept) {
        for (Piece piece : pieces) {
            Answer needed = hittingSets.exists(kept, k - size, piece.nodes(), allowance);
            if (needed == Answer.NO) {
                continue;
            }
            kept.add(piece);
            Answer hittable = hittingSets.exists(kept, k - size, NO_NODES, allowance);
            if (needed == Answer.GAVE_UP || hittable == Answer.GAVE_UP) {
                return false;
            }
            if (hittable == Answer.NO) {
                // Any k - i nodes miss a kept piece, so no lighter one will ever be needed.
                toBeat = Math.max(toBeat, piece.weight());
                break;
            }
        }
        return true;
    }

    private void siftByElimination(List<Piece> kept) {
        try (MinorBasis basis = new MinorBasis(size, k, meter)) {
            for (Piece piece : pieces) {
                if (basis.add(piece.nodes())) {
                    kept.add(piece);
                }
                if (basis.full()) {
                    toBeat = Math.max(toBeat, piece.weight());
                    break;
                }
            }
        }
    }

    private long pieceBytes() {
        return PIECE_BYTES + (long) Integer.BYTES * size;
    }
}
