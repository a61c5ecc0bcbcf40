package fgpp.solver.engine.dispersion;

import fgpp.solver.engine.domain.Selection;
import fgpp.solver.engine.presolve.Twins;

/**
 * The search of maximum clique solvers, which suits many dimensions. At each node it fills one clique fewer than there are
 * picks. Some pick must be among the candidates that are left over, so it branches on one of them, or closes the node.
 */
final class ColouringProcessor extends ConflictProcessor {
    static final String NAME = "colouring";

    private final long[] joinable;

    ColouringProcessor(Probe probe, ConflictRows conflicts, Twins none, Selection selection) {
        super(probe, conflicts, none, selection);
        joinable = selection.memory.longs(conflicts.words());
    }

    @Override
    public int examine() {
        if (!refresh()) {
            return CLOSED;
        }
        for (int cliques = selection.picksLeft() - 1; cliques > 0; cliques--) {
            if (!removeClique()) {
                return CLOSED;
            }
        }
        int last = Bits.previous(live, conflicts.size() - 1);
        return last == Bits.NONE ? CLOSED : conflicts.places[last];
    }

    /** Takes a greedy clique out of the bits, and tells whether any were left to take. */
    private boolean removeClique() {
        System.arraycopy(live, 0, joinable, 0, live.length);
        int members = 0;
        for (int word = 0; word < live.length; word++) {
            while (joinable[word] != 0) {
                long bit = Long.lowestOneBit(joinable[word]);
                long[] row = conflicts.rows[(word << 6) + Long.numberOfTrailingZeros(bit)];
                live[word] ^= bit;
                joinable[word] ^= bit;
                for (int later = word; later < live.length; later++) {
                    joinable[later] &= row[later];
                }
                members++;
            }
        }
        meter.charge((members + 1L) * (live.length / 6 + 2));
        return members > 0;
    }
}
