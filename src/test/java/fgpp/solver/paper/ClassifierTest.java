package fgpp.solver.paper;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import fgpp.problem.BadInputException;
import fgpp.problem.Host;
import fgpp.problem.graph.Aggregation;
import fgpp.problem.graph.Graph;
import fgpp.problem.graph.GraphBuilder;
import fgpp.problem.question.Algorithm;
import fgpp.problem.question.Constraints;
import fgpp.problem.question.PairObjective;
import fgpp.problem.question.Question;
import fgpp.problem.question.Quota;
import fgpp.solver.Settings;
import fgpp.solver.Solver;
import fgpp.testing.RandomGraphs;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class ClassifierTest {
    @ParameterizedTest
    @CsvSource({
        // alpha1, alpha2, max, k, p, degree, weight
        "1, 0, true,  3,   , 15, 1,   FGPPAlg",
        "1, 0, false, 3,   , 15, 1,   DegAlg",
        "2, 1, true,  3,   , 15, 1,   DegAlg",
        "0, 1, true,  3,   , 15, 1,   DegAlg",
        "0, 1, true,  3,  5, 15, 1,   MaxCutAlg",
        "0, 1, true,  3,  7, 15, 1,   DegAlg",
        "0, 1, true,  3,  7, 31, 1,   MaxCutAlg",
        "0, 1, true,  3, 50, 15, 10,  MaxCutAlg",
        "0, 1, true,  3,  5, 15, 0.5, DegAlg",
        "0, -1, false, 3, -5, 15, 1,  MaxCutAlg",
        "1, 1, false, 3,   , 15, 1,   FGPPAlg",
        "1, 1, false, 3, 17, 15, 1,   FastPAlg",
        "1, 1, false, 3, 18, 15, 1,   FGPPAlg",
        "0, 1, false, 3,  4, 15, 1,   FastPAlg",
        "0, 1, false, 3, 16, 15, 1,   FGPPAlg",
        "3, 1, false, 3,  8, 15, 1,   PAlg",
        "3, 1, false, 3, 10, 15, 1,   DegAlg",
        "-1, 1, false, 3, 0, 15, 1,   FGPPAlg"
    })
    void fptRunsTheAlgorithmWithTheSmallestBound(
            double alpha1, double alpha2, boolean max, int k, Double p, int degree, double weight, String expected) {
        Question question = new Question(new PairObjective(alpha1, alpha2, max), k, p, Constraints.NONE);
        assertEquals(
                expected,
                Calls.solve(Algorithm.FPT, star(degree, weight), question).algorithm());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "DEG_ALG | 1 | 0 | true | algorithm 'DegAlg' does not apply to mode 'max' with alpha1 = 1 and alpha2 = 0:"
                        + " it needs a degrading problem, which is 'max' with alpha1 <= 2 * alpha2 or 'min' with"
                        + " alpha1 >= 2 * alpha2. Use algorithm 'FGPPAlg', 'fpt' or 'auto'.",
                "MAX_CUT_ALG | 0 | 1 | false | algorithm 'MaxCutAlg' does not apply to mode 'min' with alpha1 = 0 and"
                        + " alpha2 = 1: it needs a largest cut, which is 'max' with alpha1 = 0 and alpha2 > 0."
                        + " Use algorithm 'FGPPAlg', 'FastPAlg', 'PAlg', 'fpt' or 'auto'.",
                "P_ALG | 1 | 0 | false | algorithm 'PAlg' does not apply to mode 'min' with alpha1 = 1 and alpha2 = 0:"
                        + " it needs 'min' with alpha1 >= 0 and alpha2 > 0."
                        + " Use algorithm 'DegAlg', 'FGPPAlg', 'fpt' or 'auto'.",
                "FAST_P_ALG | 2.5 | 1 | false | algorithm 'FastPAlg' does not apply to mode 'min' with alpha1 = 2.5 and"
                        + " alpha2 = 1: it needs 'min' with alpha2 > 0 and 0 <= alpha1 <= 2 * alpha2."
                        + " Use algorithm 'DegAlg', 'FGPPAlg', 'PAlg', 'fpt' or 'auto'."
            })
    void wrongAlphasAreRefusedWithWhatWouldWork(
            Algorithm algorithm, double alpha1, double alpha2, boolean max, String message) {
        assertEquals(message, refusal(algorithm, star(3, 1), Question.best(new PairObjective(alpha1, alpha2, max), 2)));
    }

    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "AUTO")
    void negativeWeightsAndConnectedAreLeftToAuto(Algorithm algorithm) {
        String start = "algorithm '" + algorithm.word() + "' does not apply ";
        assertEquals(
                start + "to negative weights, and an edge here weighs -0.5."
                        + " Use algorithm 'auto', which takes weights of either sign.",
                refusal(algorithm, star(3, -0.5), Question.best(PairObjective.MAX_CUT, 2)));
        Constraints connected = new Constraints(new int[0], new int[0], true);
        assertEquals(
                start + "with connected: true, as the paper's algorithms build a set from separate pieces."
                        + " Use algorithm 'auto', or leave connected out.",
                refusal(algorithm, star(3, 1), new Question(PairObjective.MAX_CUT, 2, null, connected)));
    }

    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "AUTO")
    void soAreNodeWeightsDirectionQuotasAndOverlap(Algorithm algorithm) {
        String start = "algorithm '" + algorithm.word() + "' does not apply ";
        Question plain = Question.best(PairObjective.MAX_CUT, 2);
        assertEquals(
                start + "to node weights, as the paper's algorithms count edges only."
                        + " Use algorithm 'auto', or leave the node weights out.",
                refusal(algorithm, star(2, 1).withNodeWeights(new double[] {1, 2, 3}), plain));
        assertEquals(
                start + "to directed edges, as the paper's algorithms count an edge alike from both ends."
                        + " Use algorithm 'auto', or leave orientation out.",
                refusal(algorithm, RandomGraphs.uniform(new Random(1), 5, 0.5, true, () -> 1), plain));
        Constraints quota =
                new Constraints(new int[0], new int[0], false, List.of(new Quota(new int[] {0}, null, 0, 0)));
        assertEquals(
                start + "with quotas, as the paper's algorithms build a set from separate pieces."
                        + " Use algorithm 'auto', or leave quotas out.",
                refusal(algorithm, star(3, 1), new Question(PairObjective.MAX_CUT, 2, null, quota)));
        double none = Double.POSITIVE_INFINITY;
        Map.of(
                        "minInnerDegree: 1", Constraints.NONE.withEdgeLimits(1, none, -none),
                        "maxPairWeight: 0.5", Constraints.NONE.withEdgeLimits(0, 0.5, -none),
                        "minPairWeight: 1", Constraints.NONE.withEdgeLimits(0, none, 1))
                .forEach((key, limits) -> assertEquals(
                        start + "with " + key + ", as the paper's algorithms build a set from separate pieces."
                                + " Use algorithm 'auto', or leave " + key.split(":")[0] + " out.",
                        refusal(algorithm, star(3, 1), new Question(PairObjective.MAX_CUT, 2, null, limits))));
        Settings overlapping = new Settings(algorithm, 2, Calls.AMPLE_SECONDS, 1, 1, 0);
        assertEquals(
                start + "with maxOverlap: 1, as the paper's algorithms build a set from separate pieces."
                        + " Use algorithm 'auto', or leave maxOverlap out.",
                assertThrows(BadInputException.class, () -> Solver.solve(star(3, 1), plain, overlapping, Host.NONE))
                        .getMessage());
    }

    private static String refusal(Algorithm algorithm, Graph graph, Question question) {
        return assertThrows(BadInputException.class, () -> Calls.solve(algorithm, graph, question))
                .getMessage();
    }

    private static Graph star(int degree, double weight) {
        GraphBuilder builder = new GraphBuilder(Aggregation.SINGLE, Host.NONE);
        for (int leaf = 1; leaf <= degree; leaf++) {
            builder.add(0, leaf, weight);
        }
        return builder.build(degree + 1);
    }
}
