package fgpp.solver.auto.bounds;

import static org.junit.jupiter.api.Assertions.assertEquals;

import fgpp.problem.Budget;
import fgpp.problem.Graph;
import fgpp.problem.Host;
import fgpp.problem.SparseGraph;
import fgpp.solver.auto.kernel.Ceilings;
import fgpp.solver.auto.kernel.Goal;
import fgpp.solver.auto.kernel.Incumbent;
import fgpp.solver.auto.kernel.Kernel;
import fgpp.solver.auto.kernel.Memory;
import fgpp.solver.auto.kernel.Meter;
import fgpp.solver.auto.kernel.Rows;
import fgpp.testing.RandomGraphs.Weights;
import fgpp.testing.RandomGraphs;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The edges among some nodes of a large kernel, which are found in one way for a few nodes and in another for many. */
class LiveEdgesTest {
    private static final int NODES = 3_000;

    private final Memory memory = new Memory(Host.NONE);
    private final Meter meter = Meter.untimed(Budget.of(1, Host.NONE));
    private final Random random = new Random(1);
    private final Graph graph = RandomGraphs.clumped(random, NODES, NODES, Weights.WHOLE);
    private final Rows rows = new Rows(((SparseGraph) graph).sharedStarts(), ((SparseGraph) graph).sharedNeighbours());
    private final Kernel kernel = new Kernel(
            rows,
            new long[NODES],
            IntStream.range(0, rows.slots())
                    .mapToLong(slot -> (long) graph.weight(slot))
                    .toArray(),
            rows);

    @Test
    void theListHoldsTheEdgesAmongTheCandidatesAfterAnyBacktracking() {
        Goal goal =
                new Goal(new Incumbent(kernel, 2, false), Incumbent.NONE, new Ceilings(kernel, 2, 1, memory, meter));
        Subproblem problem = new Subproblem(kernel, goal, memory, meter);
        for (int round = 0; round < 300; round++) {
            problem.push();
            int[] nodes = someNodes();
            problem.keepOnly(nodes, nodes.length);
            assertListed(problem);
            problem.push();
            problem.drop(nodes[0]);
            assertListed(problem);
            problem.pop();
            assertListed(problem);
            problem.pop();
        }
    }

    @Test
    void aRestrictedKernelHoldsTheEdgesAmongItsNodes() {
        for (int round = 0; round < 300; round++) {
            int[] nodes = someNodes();
            Kernel part = kernel.restrict(nodes, memory, meter);
            assertEquals(
                    edgesAmong(kernel, nodes),
                    edgesAmong(part, IntStream.range(0, nodes.length).toArray()));
        }
    }

    /** From 1 to 1,024 random nodes, with their neighbours, ascending. */
    private int[] someNodes() {
        return random.ints(1 << random.nextInt(11), 0, NODES)
                .flatMap(node -> IntStream.concat(
                        IntStream.of(node),
                        IntStream.range(rows.start(node), rows.end(node)).map(rows::neighbour)))
                .distinct()
                .sorted()
                .toArray();
    }

    private void assertListed(Subproblem problem) {
        LiveEdges edges = problem.edges;
        List<String> listed = IntStream.range(0, edges.refresh())
                .mapToObj(edge -> edges.ends[2 * edge] + " " + edges.ends[2 * edge + 1] + " " + edges.pair(edge))
                .sorted()
                .toList();
        assertEquals(edgesAmong(kernel, problem.remainingNodes()), listed);
    }

    private static List<String> edgesAmong(Kernel kernel, int[] nodes) {
        List<String> edges = new ArrayList<>();
        for (int node : nodes) {
            for (int slot = kernel.start(node); slot < kernel.end(node); slot++) {
                int other = kernel.neighbour(slot);
                if (node < other && Arrays.binarySearch(nodes, other) >= 0) {
                    edges.add(kernel.rootNode(node) + " " + kernel.rootNode(other) + " " + kernel.pair(slot));
                }
            }
        }
        edges.sort(null);
        return edges;
    }
}
