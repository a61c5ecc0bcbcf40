package fgpp.solver.engine.portfolio;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fgpp.solver.engine.Specimen;
import fgpp.solver.engine.Tunings;
import fgpp.solver.engine.domain.Audit;
import fgpp.solver.engine.domain.Context;
import fgpp.solver.engine.domain.Cutoff;
import fgpp.solver.engine.domain.Incumbent;
import fgpp.solver.engine.presolve.ReducedModels;
import fgpp.solver.engine.work.Statistics;
import java.util.Random;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;

class BranchAndBoundTest {
    @Test
    void aClosedSearchHasNoWork() {
        int checked = 0;
        for (int seed = 0; seed < 50; seed++) {
            Specimen specimen = Specimen.any(new Random(seed));
            Cutoff cutoff = specimen.cutoff(Incumbent.NONE);
            Context context = new Context(2, Tunings.only("scan"), Statistics.NONE, Audit.NONE);
            ReducedModels models = new ReducedModels(specimen.model, cutoff, context, specimen.memory);
            BranchAndBound search = new BranchAndBound(
                    models.root(), cutoff, new Workspace(context, models, null, specimen.memory), false);
            for (int step = 0; step < 3; step++) {
                search.advance(specimen.meter, 1);
            }
            checked += search.settled() ? 0 : 1;
            search.close();
            assertFalse(search.advance(specimen.meter, 1), "seed " + seed);
        }
        assertTrue(checked > 10);
    }

    /**
     * One thread may close a doll while another is at work on it. Taking that for short memory would end all dolls. Here
     * the audit closes the search from within a step of its tree.
     */
    @Test
    void aSearchThatIsClosedDuringAStepDoesNotPassForStarved() {
        int closed = 0;
        for (int seed = 0; seed < 50; seed++) {
            Specimen specimen = Specimen.any(new Random(seed));
            Cutoff cutoff = specimen.cutoff(Incumbent.NONE);
            AtomicReference<BranchAndBound> toClose = new AtomicReference<>();
            Audit closing = new Audit() {
                @Override
                public boolean watches(Region region) {
                    if (toClose.get() != null) {
                        toClose.get().close();
                    }
                    return false;
                }
            };
            Context context = new Context(1, Tunings.only("scan"), Statistics.NONE, closing);
            ReducedModels models = new ReducedModels(specimen.model, cutoff, context, specimen.memory);
            BranchAndBound search = new BranchAndBound(
                    models.root(), cutoff, new Workspace(context, models, null, specimen.memory), false);
            for (int step = 0; step < 10 && !search.closed() && !search.settled(); step++) {
                // The first two steps are reductions, which come before any tree.
                toClose.set(step < 2 ? null : search);
                assertDoesNotThrow(() -> search.advance(specimen.meter, 1), "seed " + seed);
                closed += search.closed() ? 1 : 0;
            }
        }
        assertTrue(closed > 10, closed + " closed");
    }
}
