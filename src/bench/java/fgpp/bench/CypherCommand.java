package fgpp.bench;

import fgpp.problem.Graph;
import fgpp.problem.Status;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "cypher",
        description = "A table of cases through Cypher, with default config, each graph in its own database.")
final class CypherCommand implements Callable<Integer> {
    @Mixin
    CaseOptions options = new CaseOptions();

    @Override
    public Integer call() throws IOException {
        List<Case> cases = options.cases();
        Map<String, List<Case>> byGraph = cases.stream()
                .collect(Collectors.groupingBy(Case::graphLabel, LinkedHashMap::new, Collectors.toList()));
        List<Outcome> outcomes = new ArrayList<>();
        try (Progress progress = new Progress(cases.size())) {
            for (List<Case> ofGraph : byGraph.values()) {
                Graph graph = options.graphs().load(ofGraph.get(0));
                try (Database database = new Database()) {
                    database.store(graph, "N");
                    for (Case asked : ofGraph) {
                        progress.next(asked);
                        outcomes.add(run(database, graph, asked));
                    }
                }
            }
        }
        List<Outcome> missed =
                outcomes.stream().filter(one -> !one.proved() || one.worse()).toList();
        new Table("Cases through Cypher", "Proved, none below the table", "Median call", "Longest call")
                .row(
                        outcomes.size(),
                        outcomes.size() - missed.size(),
                        Table.time(Report.median(outcomes.stream().mapToDouble(Outcome::seconds))),
                        Table.time(outcomes.stream()
                                .mapToDouble(Outcome::seconds)
                                .max()
                                .orElseThrow()))
                .print();
        Report.cases("Graph", missed);
        return Report.finish(outcomes, new Limits().settings());
    }

    private static Outcome run(Database database, Graph graph, Case asked) {
        Database.Timed call = database.time(
                "CALL fgpp." + asked.problem() + "($k, $config) YIELD nodes, objective, bound, status, algorithm"
                        + " RETURN [n IN nodes | n.i] AS chosen, objective, bound, status, algorithm",
                Map.of(
                        "k",
                        asked.k(),
                        "config",
                        graph.weighted() ? Map.of("relationshipWeightProperty", "w") : Map.of()));
        Status status = Status.valueOf((String) call.cell("status"));
        int[] nodes = ((List<?>) call.cell("chosen"))
                .stream().mapToInt(index -> ((Number) index).intValue()).toArray();
        Answer answer = new Answer(
                status,
                nodes,
                status.hasSet() ? call.number("objective") : Double.NaN,
                call.row().get("bound") instanceof Double bound ? bound : Double.NaN);
        return Outcome.checked(Instance.of(graph, asked), List.of(answer), call.seconds(), 0);
    }
}
