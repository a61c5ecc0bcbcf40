package fgpp.projection;

import fgpp.arguments.DistanceProblem;
import fgpp.arguments.Request;
import fgpp.arguments.Targets;
import fgpp.arguments.Vectors;
import fgpp.problem.BadInputException;
import fgpp.problem.Heap;
import fgpp.problem.Host;
import fgpp.problem.graph.Distances;
import fgpp.problem.graph.Graph;
import fgpp.problem.question.Dispersion;
import fgpp.problem.question.Objective;
import fgpp.problem.question.SiteObjective;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Completes a {@link DistanceProblem} with its targets and its distances. It builds no pairs. */
final class DistanceReader {
    private final Request request;
    private final ProjectedNodes nodes;
    private final BitSet choosable;
    private final Host host;
    private final List<String> warnings;
    private final TargetReader.@Nullable Reading targets;

    /** Reads the targets at once, so that a mistake about them is refused before the edges are read. */
    DistanceReader(Request request, ProjectedNodes nodes, BitSet choosable, Host host, List<String> warnings) {
        this.request = request;
        this.nodes = nodes;
        this.choosable = choosable;
        this.host = host;
        this.warnings = warnings;
        Targets wanted = request.targets();
        targets = wanted == null ? null : new TargetReader(wanted, nodes, host).read(warnings);
    }

    /** Empty for a problem that has none. */
    BitSet targets() {
        return targets == null ? new BitSet() : targets.nodes();
    }

    /** The graph has no edges if the distances come from vectors. */
    Objective objective(Graph graph) {
        Vectors vectors = request.selection().vectors();
        Distances distances;
        if (vectors == null) {
            distances = Distances.alongEdges(graph, host);
        } else {
            BitSet measured = nodes.newSet();
            measured.or(choosable);
            measured.or(targets());
            distances = new VectorReader(vectors, nodes, host).distances(measured, warnings);
        }
        Targets wanted = request.targets();
        if (wanted != null && targets != null) {
            return new SiteObjective(
                    request.goal().objective() == DistanceProblem.MAX_COVERAGE,
                    distances,
                    targets.weights(),
                    wanted.radius(),
                    request.nodeWeighting().factor());
        }
        if (vectors == null && !choosable.isEmpty()) {
            checkPaths(distances);
        }
        if (choosable.cardinality() > Dispersion.MOST_FOR_A_PROOF) {
            warnings.add(choosable.cardinality()
                    + " nodes can be chosen, and maxMinDistance searches for a proof only among "
                    + Dispersion.MOST_FOR_A_PROOF
                    + " or fewer. Narrow the candidates, or accept the set with its gap.");
        }
        return new Dispersion(distances);
    }

    private void checkPaths(Distances distances) {
        int first = choosable.nextSetBit(0);
        double[] row = Heap.doubles(nodes.size(), host);
        try (Distances.Reader reader = distances.reader(host)) {
            reader.row(first, row);
        }
        choosable.stream()
                .filter(node -> Double.isInfinite(row[node]))
                .findFirst()
                .ifPresent(node -> {
                    throw new BadInputException(
                            "maxMinDistance needs a path between every two nodes that can be chosen, but there is none between "
                                    + nodes.shown(first) + " and " + nodes.shown(node)
                                    + ". Narrow the candidates to one connected piece, or project more relationships.");
                });
        Heap.release(row, host);
    }
}
