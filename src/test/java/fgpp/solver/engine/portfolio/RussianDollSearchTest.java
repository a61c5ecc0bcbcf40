package fgpp.solver.engine.portfolio;

import static org.junit.jupiter.api.Assertions.assertTrue;

import fgpp.solver.engine.Specimen;
import fgpp.solver.engine.Tunings;
import fgpp.solver.engine.domain.Audit;
import fgpp.solver.engine.domain.Context;
import fgpp.solver.engine.domain.Cutoff;
import fgpp.solver.engine.domain.Incumbent;
import fgpp.solver.engine.domain.SizeBounds;
import fgpp.solver.engine.heuristics.SolutionPool;
import fgpp.solver.engine.presolve.ReducedModels;
import fgpp.solver.engine.work.Statistics;
import java.util.Random;
import org.junit.jupiter.api.Test;

class RussianDollSearchTest {
    private static final int RUNS = 3_000 * Integer.getInteger("fgpp.rounds", 1);

    /** The dolls have floors only once a set of k nodes is known, so the test supplies the best one. */
    @Test
    void floorsLowerNoSizeBoundBelowTheOptimum() {
        int floored = 0;
        for (int seed = 0; seed < RUNS; seed++) {
            Random random = new Random(seed);
            Specimen specimen = seed % 2 == 0 ? Specimen.rising(random) : Specimen.any(random);
            if (specimen.model.heaviestPair() <= 0) {
                continue;
            }
            SizeBounds sizeBounds = provedByDolls(specimen);
            boolean loose = false;
            for (int size = 2; size < specimen.k; size++) {
                assertTrue(sizeBounds.of(size) >= specimen.opt(size), "seed " + seed + ", size " + size);
                loose |= sizeBounds.of(size) > specimen.opt(size);
            }
            // Without constraints, only a floor keeps a doll from proving its optimum.
            floored += loose && specimen.model.constraints().isEmpty() ? 1 : 0;
        }
        assertTrue(floored > RUNS / 500, floored + " cases");
    }

    private static SizeBounds provedByDolls(Specimen specimen) {
        int k = specimen.k;
        long optimum = specimen.opt(k);
        SolutionPool pool = new SolutionPool(specimen.model, Incumbent.ofSubsets(specimen.model, k, k));
        specimen.sets(0, -1)
                .filter(set -> specimen.value(set) == optimum)
                .findFirst()
                .ifPresent(set -> pool.offer(Specimen.nodes(set), specimen.meter));
        Cutoff cutoff = specimen.cutoff(Incumbent.NONE);
        Context context = new Context(1, Tunings.only("scan", RussianDollSearch.NAME), Statistics.NONE, Audit.NONE);
        ReducedModels models = new ReducedModels(specimen.model, cutoff, context, specimen.memory);
        RussianDollSearch dolls = new RussianDollSearch(
                k - 1, cutoff.sizeBounds(), pool, new Workspace(context, models, pool, specimen.memory));
        while (!dolls.finished()) {
            dolls.advance(specimen.meter, 1_000);
        }
        return cutoff.sizeBounds();
    }
}
