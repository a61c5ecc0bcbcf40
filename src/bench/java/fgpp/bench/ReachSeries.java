package fgpp.bench;

import fgpp.bench.cases.Generators;
import fgpp.problem.Host;
import fgpp.problem.graph.Aggregation;
import fgpp.problem.graph.Graph;
import fgpp.problem.graph.GraphBuilder;
import fgpp.problem.question.Algorithm;
import fgpp.problem.question.Constraints;
import fgpp.problem.question.PairObjective;
import fgpp.problem.score.Method;
import fgpp.problem.score.Scoring;
import fgpp.problem.score.Task;
import fgpp.solver.paper.Classifier;
import fgpp.solver.paper.run.Shortcuts;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * One row of {@code ./bench reach}: ever harder tasks for one algorithm, on synthetic graphs of 1,000 nodes.
 *
 * @param baseline the parameter's first value
 * @param most the value at which the series ends
 */
record ReachSeries(
        Algorithm algorithm,
        Shortcuts shortcuts,
        String description,
        String parameter,
        int baseline,
        IntUnaryOperator next,
        int most,
        IntFunction<Task> tasks) {
    private static final int NODES = 1000;

    static List<ReachSeries> all() {
        Graph powerLaw = Generators.recipe("power-law-" + NODES).get();
        Graph sixRegular = regular(6);
        return List.of(
                byDegree(Algorithm.DEG_ALG, Shortcuts.OFF, 3, 11),
                byDegree(Algorithm.DEG_ALG, Shortcuts.OFF, 10, 7),
                byDegree(Algorithm.DEG_ALG, Shortcuts.OFF, 30, 5),
                new ReachSeries(
                        Algorithm.DEG_ALG,
                        Shortcuts.ON,
                        "max cut, power law",
                        "k",
                        20,
                        k -> k + 10,
                        NODES / 2,
                        k -> best(powerLaw, PairObjective.MAX_CUT, k)),
                byDegree(Algorithm.FGPP_ALG, Shortcuts.ON, 3, 13),
                byDegree(Algorithm.FGPP_ALG, Shortcuts.ON, 10, 7),
                byDegree(Algorithm.FGPP_ALG, Shortcuts.ON, 30, 5),
                refutations(
                        Algorithm.MAX_CUT_ALG,
                        "max cut, k = 3, ring and star",
                        "p",
                        10,
                        2,
                        p -> decision(ringAndStar(p - 5), PairObjective.MAX_CUT, 3, p)),
                refutations(
                        Algorithm.P_ALG,
                        "min with alphas 10 and 1, k = 3, degree 6",
                        "p",
                        6,
                        2,
                        p -> decision(sixRegular, new PairObjective(10, 1, false), 3, p)),
                refutations(
                        Algorithm.FAST_P_ALG,
                        "min vertex cover, k = 10, degree 6",
                        "x",
                        6,
                        1,
                        x -> decision(sixRegular, PairObjective.MIN_VERTEX_COVER, 10, x)));
    }

    Method method() {
        return Classifier.create(algorithm, shortcuts);
    }

    String label() {
        return algorithm.word() + (shortcuts == Shortcuts.ON ? "" : ", no shortcuts");
    }

    private static ReachSeries byDegree(Algorithm algorithm, Shortcuts shortcuts, int degree, int baseline) {
        Graph graph = regular(degree);
        boolean degrading = algorithm == Algorithm.DEG_ALG;
        PairObjective objective = degrading ? PairObjective.MAX_CUT : PairObjective.DENSEST_SUBGRAPH;
        String description = (degrading ? "max cut" : "densest") + ", degree " + degree;
        return new ReachSeries(
                algorithm,
                shortcuts,
                description,
                "k",
                baseline,
                k -> k + 1,
                NODES / 2,
                k -> best(graph, objective, k));
    }

    /** Questions whose answer is no, with no shortcuts, so that every colouring has to be tried. */
    private static ReachSeries refutations(
            Algorithm algorithm,
            String description,
            String parameter,
            int baseline,
            int step,
            IntFunction<Task> tasks) {
        return new ReachSeries(
                algorithm, Shortcuts.OFF, description, parameter, baseline, p -> p + step, NODES / 2, tasks);
    }

    private static Task best(Graph graph, PairObjective objective, int k) {
        return new Task(new Scoring(graph, objective), k, Task.OPTIMISE, Constraints.NONE);
    }

    private static Task decision(Graph graph, PairObjective objective, int k, int p) {
        Scoring scoring = new Scoring(graph, objective);
        return new Task(scoring, k, scoring.target(p), Constraints.NONE);
    }

    /** Pairs {@code degree} stubs per node at random. Loops and repeats drop out, so a few nodes have fewer edges. */
    private static Graph regular(int degree) {
        int[] stubs =
                IntStream.range(0, NODES * degree).map(stub -> stub % NODES).toArray();
        IntArrays.shuffle(stubs, new Random(degree));
        GraphBuilder builder = new GraphBuilder(Aggregation.SINGLE, Host.NONE);
        for (int i = 0; i < stubs.length; i += 2) {
            builder.add(stubs[i], stubs[i + 1], 1);
        }
        return builder.build(NODES);
    }

    /** The best three nodes, the star's centre and two of the ring, cut four edges more than there are leaves. */
    private static Graph ringAndStar(int leaves) {
        int ring = NODES - leaves - 1;
        GraphBuilder builder = new GraphBuilder(Aggregation.SINGLE, Host.NONE);
        for (int node = 0; node < NODES - 1; node++) {
            builder.add(node, node < ring ? (node + 1) % ring : NODES - 1, 1);
        }
        return builder.build(NODES);
    }
}
