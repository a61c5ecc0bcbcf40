package fgpp.solver.engine.search;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fgpp.problem.Deadline;
import fgpp.problem.Host;
import fgpp.solver.engine.Specimen;
import fgpp.solver.engine.bounds.Bound;
import fgpp.solver.engine.bounds.SearchPlanner;
import fgpp.solver.engine.bounds.sdp.Conditioning;
import fgpp.solver.engine.bounds.sdp.Periphery;
import fgpp.solver.engine.bounds.sdp.SemidefiniteBound;
import fgpp.solver.engine.bounds.sdp.SignSolver;
import fgpp.solver.engine.domain.Cutoff;
import fgpp.solver.engine.domain.Domain;
import fgpp.solver.engine.domain.Incumbent;
import fgpp.solver.engine.model.Model;
import fgpp.solver.engine.presolve.ReducedModel;
import fgpp.solver.engine.work.Crew;
import fgpp.solver.engine.work.Memory;
import fgpp.solver.engine.work.Meter;
import fgpp.solver.engine.work.Statistics;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** A shared tree finds the optimum in every kind of space, and its bound is true after every step. */
class TreeTest {
    private static final int RUNS = 1_500 * Integer.getInteger("fgpp.rounds", 1);
    private static final int EXPLORERS = 3;

    private enum Kind {
        SCAN,
        GROWTH,
        SEMIDEFINITE
    }

    /** One search of a random model. */
    private static final class Trial {
        final Specimen specimen;
        final Cutoff cutoff;
        final Tree tree;
        final long optimum;
        final String label;
        /** Keeps the other threads from waiting for the branch of one that has failed. */
        volatile boolean over;

        Trial(Kind kind, int seed) {
            Random random = new Random(seed);
            specimen = kind == Kind.GROWTH ? Specimen.rising(random) : Specimen.any(random);
            optimum = specimen.best(0, -1);
            cutoff = specimen.cutoff(random.nextBoolean() ? Incumbent.NONE : Math.min(optimum, specimen.near(optimum)));
            label = kind + ", seed " + seed;
            Model model = specimen.model;
            Memory memory = specimen.memory;
            ReducedModel reduced = new ReducedModel(model, cutoff, specimen.context(), memory);
            long limit = random.nextBoolean() ? Long.MIN_VALUE : model.nodeTerm(0) + model.reach(0) / 2;
            boolean balanced = random.nextBoolean();
            SignSolver.Opening opening = new SignSolver.Opening(new Crew(EXPLORERS));
            SearchPlanner.Plan plan = new SearchPlanner.Plan() {
                @Override
                public Bound bound(Domain domain) {
                    Periphery periphery = new Periphery(model, limit, memory, domain.meter);
                    return new SemidefiniteBound(
                            domain,
                            periphery,
                            new Conditioning(Conditioning.NO_CLAMP, 0, Math.max(1, model.heaviestPair())),
                            opening);
                }

                @Override
                public double weight(long gap) {
                    return 1;
                }
            };
            BiFunction<Memory, Meter, NodeProcessor> processors = (own, meter) -> switch (kind) {
                case SCAN -> new ScanProcessor(reduced, cutoff, own, meter);
                case SEMIDEFINITE -> ScanProcessor.following(plan, "semidefinite", reduced, cutoff, own, meter);
                case GROWTH -> new GrowthProcessor(reduced, cutoff, balanced, own, meter);
            };
            tree = new Tree(EXPLORERS, Long.MAX_VALUE, processors, Statistics.NONE, memory);
        }

        /** The tree's bound is read before the incumbent, as the engine reads them. */
        void checkBound() {
            assertTrue(Math.max(tree.bound(), cutoff.incumbent().value()) >= optimum, label);
        }

        void finish() {
            Meter meter = Meter.untimed(Deadline.of(1, Host.NONE));
            try {
                while (!over && tree.bound() > Incumbent.NONE) {
                    tree.advance(meter, 1);
                    checkBound();
                    Thread.yield();
                }
            } finally {
                over = true;
            }
        }
    }

    @Test
    void explorersThatTakeTurnsFindTheOptimum() {
        for (Kind kind : Kind.values()) {
            for (int seed = 0; seed < RUNS; seed++) {
                Trial trial = new Trial(kind, seed);
                Random turns = new Random(seed);
                while (trial.tree.bound() > Incumbent.NONE) {
                    trial.tree.advance(turns.nextInt(EXPLORERS), trial.specimen.meter, 1);
                    trial.checkBound();
                }
                assertEquals(trial.optimum, trial.cutoff.incumbent().value(), trial.label);
            }
        }
    }

    @Test
    void threadsFindTheOptimum() {
        ExecutorService pool = Executors.newFixedThreadPool(EXPLORERS);
        try {
            for (Kind kind : Kind.values()) {
                for (int seed = 0; seed < RUNS / 15; seed++) {
                    Trial trial = new Trial(kind, seed);
                    IntStream.range(0, EXPLORERS)
                            .mapToObj(explorer -> CompletableFuture.runAsync(trial::finish, pool))
                            .toList()
                            .forEach(CompletableFuture::join);
                    assertEquals(trial.optimum, trial.cutoff.incumbent().value(), trial.label);
                }
            }
        } finally {
            pool.shutdown();
        }
    }
}
