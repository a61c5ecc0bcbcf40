package fgpp.solver.auto;

import fgpp.solver.auto.guess.Pieces;
import fgpp.solver.auto.kernel.Memory;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What all attempts of one call share. */
record Setting(Set<Tactic> tactics, int threads, @Nullable Pieces pieces, Memory memory) {
    boolean uses(Tactic tactic) {
        return tactics.contains(tactic);
    }
}
