package fgpp.bench.database;

import fgpp.bench.cases.Generators;
import fgpp.bench.text.Table;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What projecting costs beside Cypher's own scan, on a graph stored as {@code (:N)-[:E]->(:N)}. */
public final class ProjectionCost {
    private static final int WARM_ROUNDS = 3;
    private static final int ROUNDS = 7;
    private static final String SCAN = "MATCH (:N)-[:E]->(b:N) RETURN sum(id(b))";

    private ProjectionCost() {}

    /** Times whole queries at k = 0, taking turns with Cypher's scan so that all see the same machine. */
    public static void measure(Database database) {
        database.store(Generators.recipe("power-law-545").get(), "Small");
        Map<String, String> queries = new LinkedHashMap<>();
        queries.put(SCAN, SCAN);
        for (String label : List.of("N", "Small")) {
            for (String types : List.of(", relationshipTypes: 'E'", "")) {
                String config = "{nodeLabels: '" + label + "'" + types + "}";
                queries.put(config, "CALL fgpp.densestSubgraph(0, " + config + ")");
            }
        }
        Map<String, List<Database.Timed>> runs = new LinkedHashMap<>();
        for (int round = -WARM_ROUNDS; round < ROUNDS; round++) {
            for (Map.Entry<String, String> query : queries.entrySet()) {
                Database.Timed run = database.time(query.getValue(), Map.of());
                if (round >= 0) {
                    runs.computeIfAbsent(query.getKey(), first -> new ArrayList<>())
                            .add(run);
                }
            }
        }
        double scan = Database.Timed.median(runs.getOrDefault(SCAN, List.of()));
        Table table = new Table("Read", "Edges", "Time", "Share of Cypher's scan");
        runs.forEach((name, timed) -> table.row(
                "`" + name + "`",
                timed.get(0).row().getOrDefault("projectedEdges", "-"),
                Table.time(Database.Timed.median(timed)),
                Table.percent(Database.Timed.median(timed) / scan)));
        table.print();
    }
}
