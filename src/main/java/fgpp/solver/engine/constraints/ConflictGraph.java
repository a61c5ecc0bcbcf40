package fgpp.solver.engine.constraints;

import fgpp.solver.engine.model.Adjacency;
import fgpp.solver.engine.work.Memory;
import fgpp.solver.engine.work.Meter;
import java.util.Arrays;

/**
 * The pairs of nodes that no set may hold. It lists either those <em>conflicts</em>, or else the <em>partners</em>, the
 * only pairs that a set may hold, so a sparse graph is never complemented. A blank conflicts with nothing. Immutable.
 */
final class ConflictGraph {
    /** The conflicts are also kept as bits if a row of the lists is, on average, this many times as long as one of words. */
    private static final int SLOTS_PER_WORD = 3;

    /** Each row ascends. */
    final Adjacency lists;

    final boolean listsPartners;
    final int firstBlank;
    final int words;

    /** Row v is the {@link #words} from v * words on. Empty unless the graph is {@link #dense}. */
    final long[] bits;

    ConflictGraph(Adjacency lists, boolean listsPartners, int firstBlank, Memory memory, Meter meter) {
        this.lists = lists;
        this.listsPartners = listsPartners;
        this.firstBlank = firstBlank;
        words = (firstBlank + 63) >> 6;
        bits = memory.longs((long) SLOTS_PER_WORD * firstBlank * words <= lists.slots() ? firstBlank * words : 0);
        for (int node = 0; dense() && node < firstBlank; node++) {
            if (listsPartners) {
                Arrays.fill(bits, node * words, (node + 1) * words, -1);
                bits[node * words + (node >> 6)] ^= 1L << node;
            }
            for (int slot = lists.start(node), end = lists.end(node); slot < end; slot++) {
                bits[node * words + (lists.neighbour(slot) >> 6)] ^= 1L << lists.neighbour(slot);
            }
            meter.charge(words + lists.degree(node));
        }
    }

    int size() {
        return lists.size();
    }

    boolean dense() {
        return bits.length > 0;
    }

    boolean isBlank(int node) {
        return node >= firstBlank;
    }

    /** The number of nodes that conflict with this one. */
    int degree(int node) {
        return listsPartners && !isBlank(node) ? firstBlank - 1 - lists.degree(node) : lists.degree(node);
    }

    /** For two different nodes. */
    boolean conflict(int a, int b) {
        if (isBlank(a) || isBlank(b)) {
            return false;
        }
        return dense() ? (bits[a * words + (b >> 6)] >> b & 1) != 0 : lists.slot(a, b) >= 0 != listsPartners;
    }
}
