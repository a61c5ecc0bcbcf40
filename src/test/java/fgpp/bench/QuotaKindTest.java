package fgpp.bench;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import fgpp.bench.cases.Case;
import fgpp.bench.cases.Graphs;
import fgpp.bench.cases.Instance;
import fgpp.bench.cases.Limits;
import fgpp.bench.cases.Problem;
import fgpp.bench.cases.QuotaKind;
import fgpp.bench.cases.QuotaOptions;
import fgpp.bench.peers.CpSat;
import fgpp.bench.run.Answer;
import fgpp.bench.run.Checker;
import fgpp.bench.run.Outcome;
import fgpp.bench.text.NodeFile;
import fgpp.problem.graph.Graph;
import fgpp.problem.question.Constraints;
import fgpp.problem.question.Quota;
import fgpp.problem.question.Status;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import picocli.CommandLine;

/** On ten nodes: six in one category, three in another and one in none. The last node has no weight. */
class QuotaKindTest {
    private static final Graph GRAPH = new Graphs().load("signed-10", true);
    private static final NodeFile NODES = new NodeFile(
            Path.of("g.nodes.tsv"),
            Map.of("a", new int[] {0, 1, 2, 3, 4, 5}, "b", new int[] {6, 7, 8}),
            new double[] {0.1, 0.1, 0.2, 0.3, 0.3, 1, 2, 2, 3, Double.NaN});

    @ParameterizedTest
    @CsvSource({"1, 0", "2, 1", "3, 1", "4, 2", "7, 3", "8, 4", "10, 6"})
    void theCapIsTheLeastThatCanBeMet(int k, int cap) {
        List<Quota> quotas = instance(QuotaKind.CAP, k).constraints().quotas();
        assertEquals(
                List.of(cap, cap),
                quotas.stream().map(quota -> (int) quota.max()).toList());
    }

    @Test
    void aCategoryThatAFlagNamesTwiceGetsBothQuotas() {
        QuotaOptions options = CommandLine.populateCommand(new QuotaOptions(), "--at-least", "a=2,a=1");
        List<Quota> quotas =
                options.instance(asked(3), GRAPH, NODES).constraints().quotas();
        assertEquals(List.of(2.0, 1.0), quotas.stream().map(Quota::min).toList());
    }

    @Test
    void theBudgetIsTwiceKMediansOfTheNodesThatHaveAWeight() {
        Constraints constraints = instance(QuotaKind.BUDGET, 3).constraints();
        assertEquals(1.8, constraints.quotas().get(0).max());
        assertArrayEquals(new int[] {9}, constraints.exclude());
    }

    @Test
    void theMeanNodeCostsKMeanEdges() {
        double total = Checker.recount(
                Instance.of(GRAPH, asked(10)), IntStream.range(0, 10).toArray());
        assertEquals(-3 * total / 45, instance(QuotaKind.COST, 3).objective().nodeWeightFactor(), 1e-9);
    }

    @ParameterizedTest
    @EnumSource(QuotaKind.class)
    void cpSatsModelHasTheOptimumOfAllSets(QuotaKind kind) {
        Instance instance = instance(kind, 4);
        double best = IntStream.range(0, 1 << 10)
                .mapToObj(bits -> BitSet.valueOf(new long[] {bits}).stream().toArray())
                .map(nodes ->
                        new Answer(Status.FEASIBLE, nodes, Checker.recount(instance, nodes), Answer.noBound(instance)))
                .filter(answer -> Checker.faults(instance, List.of(answer)).isEmpty())
                .mapToDouble(Answer::objective)
                .max()
                .orElseThrow();
        Outcome theirs = CpSat.run(instance, Limits.settings(60, 1));
        assertEquals(List.of(), theirs.faults());
        assertEquals(best, theirs.objective(), 1e-6);
    }

    private static Instance instance(QuotaKind kind, int k) {
        return kind.instance(asked(k), GRAPH, NODES);
    }

    private static Case asked(int k) {
        return Case.open("g", true, Problem.DENSEST_SUBGRAPH, k);
    }
}
