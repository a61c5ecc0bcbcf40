package fgpp.solver.engine.presolve;

import fgpp.solver.engine.model.Constraint;
import fgpp.solver.engine.model.GroundSet;
import fgpp.solver.engine.work.Memory;
import fgpp.solver.engine.work.Meter;
import it.unimi.dsi.fastutil.HashCommon;
import java.util.Arrays;
import java.util.List;

/**
 * Chains of <em>twins</em>, which are interchangeable nodes: neither the objective nor any constraint tells
 * them apart.
 *
 * <p>Swapping two twins changes neither a set's value nor whether it is allowed. So some best set takes only a prefix
 * of each chain, and a search that leaves a node out may leave out its later twins too.
 */
public final class Twins {
    public static final int NO_TWIN = -1;

    private final GroundSet ground;
    private final int[] next;
    private final int[] previous;

    /** How an objective tells nodes apart. */
    public interface Likeness {
        /** Whether swapping the two nodes changes the value of no set. */
        boolean same(int a, int b, Meter meter);
    }

    /** Starts with no twins. */
    public Twins(GroundSet ground, Memory memory) {
        this.ground = ground;
        next = memory.ints(ground.size());
        previous = memory.ints(ground.size());
        Arrays.fill(next, NO_TWIN);
        Arrays.fill(previous, NO_TWIN);
    }

    /**
     * Chains each node to the latest earlier one of the same hash, if the two are twins and are in no chain that would
     * fork. It must end before any search begins.
     */
    public void link(long[] hashes, Likeness likeness, Memory memory, Meter meter) {
        try (Memory scratch = memory.part()) {
            long[] keys = scratch.longs(hashes.length);
            // The table holds nodes plus 1.
            int[] table = scratch.ints(HashCommon.nextPowerOfTwo(2 * hashes.length + 1));
            List<Constraint> constraints = ground.constraints();
            for (int node = 0; node < hashes.length; node++) {
                keys[node] = hashes[node];
                for (int i = 0; i < constraints.size(); i++) {
                    keys[node] = HashCommon.mix(keys[node]) + constraints.get(i).signature(node);
                }
                int at = (int) HashCommon.mix(keys[node]) & table.length - 1;
                while (table[at] != 0 && keys[table[at] - 1] != keys[node]) {
                    at = at + 1 & table.length - 1;
                }
                int earlier = table[at] - 1;
                table[at] = node + 1;
                if (earlier >= 0
                        && next[earlier] == NO_TWIN
                        && previous[node] == NO_TWIN
                        && likeness.same(earlier, node, meter)
                        && interchangeable(earlier, node)) {
                    next[earlier] = node;
                    previous[node] = earlier;
                }
                meter.charge(8);
            }
        }
    }

    private boolean interchangeable(int a, int b) {
        for (Constraint constraint : ground.constraints()) {
            if (!constraint.interchangeable(a, b)) {
                return false;
            }
        }
        return true;
    }

    public int next(int node) {
        return next[node];
    }

    public int previous(int node) {
        return previous[node];
    }
}
