package fgpp.solver.auto.search;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fgpp.problem.Budget;
import fgpp.problem.Host;
import fgpp.solver.auto.bounds.FixedSplit;
import fgpp.solver.auto.bounds.HeavyEdges;
import fgpp.solver.auto.bounds.Outskirts;
import fgpp.solver.auto.kernel.Goal;
import fgpp.solver.auto.kernel.Incumbent;
import fgpp.solver.auto.kernel.Kernel;
import fgpp.solver.auto.kernel.Memory;
import fgpp.solver.auto.kernel.Meter;
import fgpp.solver.auto.kernel.Specimen;
import fgpp.solver.auto.kernel.Twins;
import fgpp.solver.auto.semidefinite.SignSolver;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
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

    /** One search of a random kernel. */
    private static final class Trial {
        final Specimen specimen;
        final Goal goal;
        final Tree tree;
        final long optimum;
        final String label;
        /** Keeps the other threads from waiting for the branch of one that has failed. */
        volatile boolean over;

        Trial(Kind kind, int seed) {
            Random random = new Random(seed);
            specimen = kind == Kind.GROWTH ? Specimen.rising(random) : Specimen.any(random);
            optimum = specimen.best(0, -1);
            goal = specimen.goal(random.nextBoolean() ? Incumbent.NONE : Math.min(optimum, specimen.near(optimum)));
            label = kind + ", seed " + seed;
            Kernel kernel = specimen.kernel;
            Memory memory = specimen.memory;
            Twins twins = new Twins(kernel, memory, specimen.meter);
            HeavyEdges heavy = new HeavyEdges(kernel, memory);
            long limit = random.nextBoolean() ? Long.MIN_VALUE : kernel.nodeTerm(0) + kernel.reach(0) / 2;
            boolean balanced = random.nextBoolean();
            SignSolver.Opening opening = new SignSolver.Opening();
            tree = new Tree(EXPLORERS, Long.MAX_VALUE, meter -> {
                ScanSpace scan = new ScanSpace(kernel, goal, twins, heavy, memory, meter);
                return switch (kind) {
                    case SCAN -> scan;
                    case SEMIDEFINITE ->
                        scan.withSemidefiniteBound(new Outskirts(kernel, limit, memory, meter), opening);
                    case GROWTH ->
                        new GrowthSpace(
                                kernel,
                                goal,
                                twins,
                                new FixedSplit(kernel, goal, balanced, memory, meter),
                                () -> scan,
                                memory,
                                meter);
                };
            });
        }

        /** The tree's bound is read before the incumbent, as the engine reads them. */
        void checkBound() {
            assertTrue(Math.max(tree.bound(), goal.incumbent().value()) >= optimum, label);
        }

        void finish() {
            Meter meter = Meter.untimed(Budget.of(1, Host.NONE));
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
                assertEquals(trial.optimum, trial.goal.incumbent().value(), trial.label);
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
                    assertEquals(trial.optimum, trial.goal.incumbent().value(), trial.label);
                }
            }
        } finally {
            pool.shutdown();
        }
    }
}
