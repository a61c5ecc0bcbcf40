package fgpp.solver.engine.domain;

import static org.junit.jupiter.api.Assertions.assertEquals;

import fgpp.problem.Deadline;
import fgpp.problem.Host;
import fgpp.problem.graph.Graph;
import fgpp.problem.graph.SparseGraph;
import fgpp.solver.engine.model.Adjacency;
import fgpp.solver.engine.model.Model;
import fgpp.solver.engine.model.Origin;
import fgpp.solver.engine.work.Memory;
import fgpp.solver.engine.work.Meter;
import fgpp.solver.engine.work.Tuning;
import fgpp.testing.RandomGraphs;
import fgpp.testing.RandomGraphs.Weights;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The edges among some nodes of a large model, which are found in one way for a few nodes and in another for many. */
class LiveEdgesTest {
    private static final int NODES = 3_000;

    private final Memory memory = new Memory(Host.NONE);
    private final Meter meter = Meter.untimed(Deadline.of(1, Host.NONE));
    private final Random random = new Random(1);
    private final Graph graph = RandomGraphs.clumped(random, NODES, NODES, Weights.WHOLE);
    private final Adjacency rows =
            new Adjacency(((SparseGraph) graph).sharedStarts(), ((SparseGraph) graph).sharedNeighbours());
    private final Model model = new Model(
            rows,
            new long[NODES],
            IntStream.range(0, rows.slots())
                    .mapToLong(slot -> (long) graph.weight(slot))
                    .toArray(),
            Origin.PLAIN);

    @Test
    void theListHoldsTheEdgesAmongTheCandidatesAfterAnyBacktracking() {
        Cutoff cutoff = new Cutoff(
                Incumbent.ofSubsets(model, 2, 2),
                Incumbent.NONE,
                new SizeBounds(model, 2, 1, Tuning.DEFAULT, memory, meter));
        Domain domain = new Domain(model, cutoff, new HeavyEdges(model, memory), Context.PLAIN, memory, meter);
        for (int round = 0; round < 300; round++) {
            domain.push();
            int[] nodes = someNodes();
            domain.keepOnly(nodes, nodes.length);
            assertListed(domain);
            domain.push();
            domain.drop(nodes[0]);
            assertListed(domain);
            domain.pop();
            assertListed(domain);
            domain.pop();
        }
    }

    @Test
    void aRestrictedKernelHoldsTheEdgesAmongItsNodes() {
        for (int round = 0; round < 300; round++) {
            int[] nodes = someNodes();
            Model part = model.restrict(nodes, memory, meter);
            assertEquals(
                    edgesAmong(model, nodes),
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

    private void assertListed(Domain domain) {
        LiveEdges edges = domain.edges;
        List<String> listed = IntStream.range(0, edges.refresh())
                .mapToObj(edge -> edges.ends[2 * edge] + " " + edges.ends[2 * edge + 1] + " " + edges.pair(edge))
                .sorted()
                .toList();
        assertEquals(edgesAmong(model, domain.remainingNodes()), listed);
    }

    private static List<String> edgesAmong(Model model, int[] nodes) {
        List<String> edges = new ArrayList<>();
        for (int node : nodes) {
            for (int slot = model.start(node); slot < model.end(node); slot++) {
                int other = model.neighbour(slot);
                if (node < other && Arrays.binarySearch(nodes, other) >= 0) {
                    edges.add(model.rootNode(node) + " " + model.rootNode(other) + " " + model.pair(slot));
                }
            }
        }
        edges.sort(null);
        return edges;
    }
}
