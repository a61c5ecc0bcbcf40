package fgpp.solver.engine.bounds;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fgpp.problem.Host;
import fgpp.problem.graph.Aggregation;
import fgpp.problem.graph.Graph;
import fgpp.problem.graph.GraphBuilder;
import fgpp.problem.question.Constraints;
import fgpp.problem.question.PairObjective;
import fgpp.problem.score.Scoring;
import fgpp.solver.engine.Specimen;
import fgpp.solver.engine.domain.Context;
import fgpp.solver.engine.domain.Cutoff;
import fgpp.solver.engine.domain.Domain;
import fgpp.solver.engine.domain.HeavyEdges;
import fgpp.solver.engine.domain.Incumbent;
import fgpp.solver.engine.domain.SizeBounds;
import fgpp.solver.engine.model.FreeNodes;
import fgpp.solver.engine.model.Model;
import fgpp.solver.engine.presolve.Presolve;
import fgpp.solver.engine.work.Memory;
import fgpp.solver.engine.work.Meter;
import fgpp.solver.engine.work.Tuning;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class FlowBoundTest {
    private static final int RUNS = 1_000 * Integer.getInteger("fgpp.rounds", 1);

    @Test
    void itNeverFallsBelowTheOptimum() {
        int lowered = 0;
        int exact = 0;
        for (int seed = 0; seed < RUNS; seed++) {
            Specimen specimen = new Specimen(new Random(seed), Specimen.Signs.POSITIVE, false, 0);
            SizeBounds bounds = new SizeBounds(
                    specimen.model, specimen.k, specimen.step, Tuning.DEFAULT, specimen.memory, specimen.meter);
            long before = bounds.of(specimen.k);
            FlowBound flow = new FlowBound(specimen.model, specimen.k, bounds, specimen.memory, specimen.meter);
            for (int tree = 0; tree < 64; tree++) {
                flow.advance(specimen.meter, 1);
            }
            assertTrue(bounds.of(specimen.k) >= specimen.opt(specimen.k), "seed " + seed);
            lowered += bounds.of(specimen.k) < before ? 1 : 0;
            exact += bounds.of(specimen.k) < before && bounds.of(specimen.k) == specimen.opt(specimen.k) ? 1 : 0;
        }
        assertTrue(lowered > RUNS / 10 && exact > RUNS / 100, lowered + " lowered, " + exact + " exact");
    }

    @Test
    void itHoldsForWeightsOfVeryDifferentSizes() {
        Memory memory = new Memory(Host.NONE);
        Meter meter = new Meter(work -> {});
        int lowered = 0;
        for (int seed = 0; seed < RUNS / 5; seed++) {
            Random random = new Random(seed);
            int n = 4 + random.nextInt(7);
            int k = random.nextInt(1, n);
            GraphBuilder builder = new GraphBuilder(Aggregation.MAX, Host.NONE);
            for (int edges = random.nextInt(1, 4 * n); edges > 0; edges--) {
                int node = random.nextInt(n);
                builder.add(node, (node + random.nextInt(1, n)) % n, Math.ceil(Math.pow(1e14, random.nextDouble())));
            }
            Presolve presolve = presolve(builder.build(n), memory, meter);
            Model model = presolve.model();
            long optimum = IntStream.range(0, 1 << n)
                    .filter(set -> Integer.bitCount(set) == k)
                    .mapToLong(set -> model.value(Specimen.nodes(set)))
                    .max()
                    .orElseThrow();
            long bound = bound(presolve, k, 200, memory, meter);
            assertTrue(bound >= optimum, "seed " + seed);
            lowered += bound < 0 && bound <= optimum / 2 ? 1 : 0;
        }
        assertTrue(lowered > RUNS / 50, lowered + " within half");
    }

    @Test
    void itProvesTheBisectionOfANarrowGrid() {
        Memory memory = new Memory(Host.NONE);
        Meter meter = new Meter(work -> {});
        int width = 6;
        int n = width * 40;
        GraphBuilder grid = new GraphBuilder(Aggregation.SINGLE, Host.NONE);
        for (int node = 0; node < n; node++) {
            if (node % width > 0) {
                grid.add(node, node - 1, 1);
            }
            if (node >= width) {
                grid.add(node, node - width, 1);
            }
        }
        Presolve presolve = presolve(grid.build(n), memory, meter);
        assertEquals(
                presolve.model().value(IntStream.range(0, n / 2).toArray()),
                bound(presolve, n / 2, 1_000, memory, meter));
    }

    @Test
    void aPackingTakesLinearWorkBesideAHub() {
        Memory memory = new Memory(Host.NONE);
        Meter meter = new Meter(work -> {});
        int n = 3_000;
        int k = 5;
        GraphBuilder wheel = new GraphBuilder(Aggregation.SINGLE, Host.NONE);
        for (int node = 1; node < n; node++) {
            wheel.add(node, 0, 1);
            wheel.add(node, node % (n - 1) + 1, 1);
        }
        Presolve presolve = presolve(wheel.build(n), memory, meter);
        Model model = presolve.model();
        Cutoff cutoff = new Cutoff(
                Incumbent.ofSubsets(model, k, k),
                Incumbent.NONE,
                new SizeBounds(model, k, presolve.granularity(), Tuning.DEFAULT, memory, meter));
        Packing packing =
                new Packing(new Domain(model, cutoff, new HeavyEdges(model, memory), Context.PLAIN, memory, meter), k);
        assertTrue(packing.holds());
        assertTrue(meter.work() < 6_000 * model.extent(), meter.work() + " units of work");
    }

    private static Presolve presolve(Graph graph, Memory memory, Meter meter) {
        FreeNodes free = new FreeNodes(graph, Constraints.NONE, memory, meter);
        return new Presolve(new Scoring(graph, PairObjective.MIN_CUT), free, false, true, false, memory, meter);
    }

    private static long bound(Presolve presolve, int k, int trees, Memory memory, Meter meter) {
        SizeBounds bounds = new SizeBounds(presolve.model(), k, presolve.granularity(), Tuning.DEFAULT, memory, meter);
        FlowBound flow = new FlowBound(presolve.model(), k, bounds, memory, meter);
        for (int tree = 0; tree < trees; tree++) {
            flow.advance(meter, 1);
        }
        return bounds.of(k);
    }
}
