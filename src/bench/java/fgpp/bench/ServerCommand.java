package fgpp.bench;

import fgpp.bench.cases.Graphs;
import fgpp.bench.database.Database;
import fgpp.bench.database.ProjectionCost;
import fgpp.bench.database.SmallCalls;
import fgpp.bench.database.Stopping;
import fgpp.bench.run.Report;
import fgpp.problem.graph.Graph;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "server",
        description = "What calls cost a database: projection, small calls and stopping, on one graph.")
final class ServerCommand implements Callable<Integer> {
    private static final String DEFAULT_GRAPH = "power-law-100000";

    enum Part {
        PROJECTION,
        SMALL,
        STOPPING
    }

    @Mixin
    Graphs graphs = new Graphs();

    @Option(
            names = "--part",
            split = ",",
            paramLabel = "PART",
            description = "Only these: projection, small, stopping.")
    List<Part> parts = List.of(Part.values());

    @Override
    public Integer call() throws IOException {
        String name = graphs.oneName(DEFAULT_GRAPH);
        Graph graph = graphs.load(name, false);
        System.err.println("Storing " + name + "...");
        try (Database database = new Database()) {
            database.store(graph, "N");
            if (parts.contains(Part.PROJECTION)) {
                ProjectionCost.measure(database);
            }
            if (parts.contains(Part.SMALL)) {
                SmallCalls.measure(database, graph);
            }
            if (parts.contains(Part.STOPPING)) {
                Stopping.measure(database);
            }
        }
        System.out.println(name + ": " + graph.nodeCount() + " nodes, " + graph.edgeCount() + " relationships. "
                + Report.machine() + ".");
        return 0;
    }
}
