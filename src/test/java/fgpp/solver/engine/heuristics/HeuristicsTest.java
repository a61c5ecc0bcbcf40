package fgpp.solver.engine.heuristics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fgpp.problem.Host;
import fgpp.problem.graph.Aggregation;
import fgpp.problem.graph.Graph;
import fgpp.problem.graph.GraphBuilder;
import fgpp.problem.question.Constraints;
import fgpp.problem.question.PairObjective;
import fgpp.problem.score.Scoring;
import fgpp.solver.engine.RandomTasks;
import fgpp.solver.engine.Specimen;
import fgpp.solver.engine.constraints.Connectivity;
import fgpp.solver.engine.constraints.LinearRows;
import fgpp.solver.engine.domain.Context;
import fgpp.solver.engine.domain.Cutoff;
import fgpp.solver.engine.domain.Incumbent;
import fgpp.solver.engine.domain.SizeBounds;
import fgpp.solver.engine.model.Constraint;
import fgpp.solver.engine.model.FreeNodes;
import fgpp.solver.engine.model.Model;
import fgpp.solver.engine.model.Tracker;
import fgpp.solver.engine.model.Trackers;
import fgpp.solver.engine.presolve.Presolve;
import fgpp.solver.engine.work.Memory;
import fgpp.solver.engine.work.Meter;
import fgpp.solver.engine.work.NodeSet;
import fgpp.solver.engine.work.Tuning;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

/** The heuristics alone. With assertions on, the incumbent recounts every running sum that it is offered. */
class HeuristicsTest {
    private static final int RUNS = 1_000 * Integer.getInteger("fgpp.rounds", 1);

    private final Memory memory = new Memory(Host.NONE);
    private final Meter meter = new Meter(work -> {});

    @Test
    void localSearchFindsNearlyEveryOptimumOfASmallModel() {
        int missed = 0;
        for (int seed = 0; seed < RUNS; seed++) {
            Specimen specimen = Specimen.any(new Random(seed));
            Cutoff cutoff = specimen.cutoff(Incumbent.NONE);
            long optimum = specimen.opt(specimen.k);
            LocalSearch search = new LocalSearch(specimen.model, cutoff, null, Context.PLAIN, memory, meter);
            for (int round = 0; round < 100 && cutoff.incumbent().value() < optimum; round++) {
                search.nextRound(meter);
            }
            assertTrue(cutoff.incumbent().value() <= optimum, "seed " + seed);
            missed += cutoff.incumbent().value() < optimum ? 1 : 0;
        }
        assertTrue(missed <= RUNS / 200, missed + " missed");
    }

    @Test
    void annealingBySwapsLeadsFromTheWorstSetWithinABudgetToNearlyEveryOptimum() {
        int cases = 0;
        int missed = 0;
        for (int seed = 0; seed < RUNS; seed++) {
            Specimen specimen = new Specimen(new Random(seed), Specimen.Signs.MIXED, false, 0);
            long optimum = specimen.opt(specimen.k);
            if (optimum > Incumbent.NONE
                    && specimen.model.constraints().stream().anyMatch(LinearRows.class::isInstance)) {
                int worst = specimen.sets(0, (1 << specimen.model.size()) - 1)
                        .boxed()
                        .min(Comparator.comparingLong(specimen::value))
                        .orElseThrow();
                Cutoff cutoff = specimen.cutoff(Incumbent.NONE);
                Swaps set = new Swaps(specimen.model, cutoff, Specimen.nodes(worst), true, memory, meter);
                SwapAnnealing.run(set, optimum, 500, new SplittableRandom(seed), memory, meter);
                set.finish();
                assertTrue(cutoff.incumbent().value() <= optimum, "seed " + seed);
                cases += specimen.value(worst) < optimum ? 1 : 0;
                missed += specimen.value(worst) < optimum && cutoff.incumbent().value() < optimum ? 1 : 0;
            }
        }
        assertTrue(cases > RUNS / 20 && missed <= cases / 10, missed + " of " + cases + " missed");
    }

    /** A row may let a set pass that misses it by less than its grid, so only its objections are checked. */
    @Test
    void trackersJudgeSwapsAsTheirConstraintsDo() {
        int[] verdicts = new int[2];
        for (int seed = 0; seed < RUNS; seed++) {
            Random random = new Random(seed);
            Specimen specimen = Specimen.any(random);
            int n = specimen.model.size();
            for (Constraint constraint : specimen.model.constraints()) {
                int[] order = random.ints(0, n).distinct().limit(n).toArray();
                Tracker tracker = constraint.tracker(specimen.k, memory, meter);
                Arrays.stream(order, 0, specimen.k).forEach(tracker::add);
                for (int step = 0; step < 30; step++) {
                    int place = random.nextInt(specimen.k);
                    int other = random.nextInt(specimen.k, n);
                    boolean before = constraint.accepts(Arrays.copyOf(order, specimen.k), meter);
                    double violation = tracker.violationAfter(order[place], order[other]);
                    IntArrays.swap(order, place, other);
                    boolean after = constraint.accepts(Arrays.copyOf(order, specimen.k), meter);
                    if (constraint instanceof Connectivity) {
                        assertEquals(before && after, violation == 0, "seed " + seed);
                    } else if (after || !(constraint instanceof LinearRows)) {
                        assertEquals(after, violation == 0, "seed " + seed);
                    }
                    verdicts[violation == 0 ? 0 : 1]++;
                    if (random.nextBoolean()) {
                        IntArrays.swap(order, place, other);
                    } else {
                        tracker.remove(order[other]);
                        tracker.add(order[place]);
                    }
                }
            }
        }
        assertTrue(verdicts[0] > RUNS && verdicts[1] > RUNS, Arrays.toString(verdicts));
    }

    @Test
    void aFloodFindsAConnectedSetWheneverThereIsOne() {
        int found = 0;
        for (int seed = 0; seed < RUNS; seed++) {
            Random random = new Random(seed);
            Specimen specimen = new Specimen(random, Specimen.Signs.MIXED, true, random.nextInt(2));
            List<Constraint> constraints = specimen.model.constraints();
            if (constraints.size() == 1) {
                int n = specimen.model.size();
                int[] promising = random.ints(0, n).distinct().limit(specimen.k).toArray();
                int[] set =
                        Flood.build(n, promising, new Trackers(constraints, specimen.k, memory, meter), memory, meter);
                assertEquals(specimen.opt(specimen.k) > Incumbent.NONE, set != null, "seed " + seed);
                assertTrue(set == null || constraints.get(0).accepts(set, meter), "seed " + seed);
                found += set == null ? 0 : 1;
            }
        }
        assertTrue(found > RUNS / 4);
    }

    @Test
    void aCycleReturnsKNodesAndTheirValue() {
        for (int seed = 0; seed < RUNS / 10; seed++) {
            Random random = new Random(seed);
            int n = 30 + random.nextInt(300);
            Graph graph = randomGraph(random, n, random.nextInt(4 * n), random.nextBoolean() ? 1 : 1e9);
            Model model = presolve(graph, random.nextBoolean() ? PairObjective.MIN_CUT : RandomTasks.objective(random))
                    .model();
            int k = random.nextInt(1, n + 1);
            Multilevel multilevel = new Multilevel(model, k, new SplittableRandom(seed), memory, meter);
            List<int[]> parents = new ArrayList<>();
            while (parents.size() < 3) {
                Solution found = multilevel.cycle(parents, memory, meter);
                assertEquals(k, Arrays.stream(found.nodes()).distinct().count(), "seed " + seed);
                assertEquals(model.value(found.nodes()), found.value(), "seed " + seed);
                parents.add(found.nodes());
            }
        }
    }

    @Test
    void aShuffledGridIsBisectedAcrossItsShortSide() {
        int width = 30;
        int n = width * 80;
        int[] nodes = new Random(1).ints(0, n).distinct().limit(n).toArray();
        GraphBuilder grid = new GraphBuilder(Aggregation.SINGLE, Host.NONE);
        for (int at = 0; at < n; at++) {
            if (at % width > 0) {
                grid.add(nodes[at], nodes[at - 1], 1);
            }
            if (at >= width) {
                grid.add(nodes[at], nodes[at - width], 1);
            }
        }
        Presolve presolve = presolve(grid.build(n), PairObjective.MIN_CUT);
        Model model = presolve.model();
        long straight = model.value(Arrays.copyOf(nodes, n / 2));
        assertEquals(straight, search(model, presolve, n / 2, straight));
        Model connected = model.under(List.of(new Connectivity(model.adjacency(), n)));
        assertEquals(straight, search(connected, presolve, n / 2, straight));
    }

    @Test
    void theMatrixSearchFindsASetPlantedInACompleteGraph() {
        Random random = new Random(2);
        int n = 300;
        int[] planted = random.ints(0, n).distinct().limit(10).sorted().toArray();
        NodeSet members = new NodeSet(planted, n);
        GraphBuilder complete = new GraphBuilder(Aggregation.SINGLE, Host.NONE);
        for (int u = 0; u < n; u++) {
            for (int v = 0; v < u; v++) {
                complete.add(u, v, random.nextInt(members.contains(u) && members.contains(v) ? 80 : -100, 101));
            }
        }
        Model model =
                presolve(complete.build(n), PairObjective.DENSEST_SUBGRAPH).model();
        assertTrue(DenseTabu.suits(model, planted.length));
        int[] found =
                new DenseTabu(model, planted.length, new SplittableRandom(1), memory, meter).search(10_000_000, meter);
        assertNotNull(found);
        assertEquals(model.value(planted), model.value(found));
    }

    /** Two heavy stars are joined only by a path, whose nodes are worse than any of the stars' leaves. */
    @Test
    void aConnectedSetCrossesPoorNodesToAGoodOne() {
        GraphBuilder builder = new GraphBuilder(Aggregation.SINGLE, Host.NONE);
        int[] path = {0, 1, 2, 3, 4};
        for (int node = 1; node < path.length; node++) {
            builder.add(node - 1, node, 1);
        }
        for (int leaf = 5; leaf < 605; leaf += 2) {
            builder.add(leaf < 305 ? 0 : 4, leaf, 1);
            builder.add(leaf, leaf + 1, 5);
        }
        Presolve presolve = presolve(builder.build(605), PairObjective.MAX_CUT);
        Model model =
                presolve.model().under(List.of(new Connectivity(presolve.model().adjacency(), 605)));
        assertEquals(model.value(path), search(model, presolve, path.length, model.value(path)));
    }

    private static Graph randomGraph(Random random, int n, int edges, double heaviest) {
        GraphBuilder builder = new GraphBuilder(Aggregation.MAX, Host.NONE);
        for (int i = 0; i < edges; i++) {
            int node = random.nextInt(n);
            builder.add(node, (node + random.nextInt(1, n)) % n, Math.ceil(Math.pow(heaviest, random.nextDouble())));
        }
        return builder.build(n);
    }

    private Presolve presolve(Graph graph, PairObjective objective) {
        FreeNodes free = new FreeNodes(graph, Constraints.NONE, memory, meter);
        return new Presolve(new Scoring(graph, objective), free, false, true, false, memory, meter);
    }

    /** The best value within a fixed amount of work, or the first to reach the goal. */
    private long search(Model model, Presolve presolve, int k, long goal) {
        Incumbent best = Incumbent.ofAllowedSets(model, k, Incumbent.ValueToBeat.FACE_VALUE);
        Cutoff cutoff = new Cutoff(
                best, Incumbent.NONE, new SizeBounds(model, k, presolve.granularity(), Tuning.DEFAULT, memory, meter));
        InitialSolution.offer(model, best, Tuning.DEFAULT, memory, meter);
        LocalSearch search = new LocalSearch(model, cutoff, null, Context.PLAIN, memory, meter);
        for (long end = meter.work() + 50_000_000; best.value() < goal && meter.work() < end; ) {
            search.nextRound(meter);
        }
        return best.value();
    }
}
