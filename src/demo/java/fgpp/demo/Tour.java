package fgpp.demo;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.neo4j.configuration.GraphDatabaseSettings;
import org.neo4j.dbms.api.DatabaseManagementService;
import org.neo4j.dbms.api.DatabaseManagementServiceBuilder;
import org.neo4j.graphdb.GraphDatabaseService;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Transaction;
import org.neo4j.io.fs.FileUtils;

/** A few questions about the sample graph, asked of an embedded Neo4j that opens no port and leaves no file. */
final class Tour {
    static final String FIRST_QUERY = """
            CALL fgpp.densestSubgraph(8, {nodeLabels: 'Character', relationshipWeightProperty: 'weight'})
            YIELD nodes, relationships, objective, status""";

    private static final String QUOTA_QUERY = """
            MATCH (c:Character) WHERE c.name IN ['Thenardier', 'MmeThenardier', 'Eponine', 'Anzelma', 'Gavroche']
            WITH collect(c) AS family
            CALL fgpp.densestSubgraph(8, {
              nodeLabels: 'Character', relationshipWeightProperty: 'weight', quotas: {nodes: family, min: 3}
            })
            YIELD nodes, relationships, objective, status
            RETURN nodes, relationships, objective, status""";

    private record Stop(String question, String query) {}

    private static final List<Stop> STOPS = List.of(
            new Stop("Which 8 characters appear together most?", FIRST_QUERY),
            new Stop("And which 8, if at least 3 must be of the Thénardier family?", QUOTA_QUERY),
            new Stop("Which 4 know the most characters between them?", """
                    CALL fgpp.maxCoverage(4)
                    YIELD nodes, objective, status"""),
            new Stop("Which connected 10 have the fewest ties to the rest?", """
                    CALL fgpp.minKCut(10, {connected: true})
                    YIELD nodes, objective, status"""),
            new Stop("Are there 11 who all meet each other?", """
                    CALL fgpp.densestSubgraph(11, {minPairWeight: 1})
                    YIELD nodes, objective, status"""));

    private Tour() {}

    static void run(Project project) throws IOException {
        System.out.println("Starting Neo4j with the characters of Les Misérables (data: Donald Knuth, 1993)...");
        Path home = Files.createTempDirectory("fgpp-demo");
        try {
            project.installPlugin(home);
            DatabaseManagementService neo4j = new DatabaseManagementServiceBuilder(home)
                    .setConfig(GraphDatabaseSettings.udc_enabled, false)
                    .setConfig(GraphDatabaseSettings.preallocate_logical_logs, false)
                    .build();
            try {
                GraphDatabaseService database = neo4j.database(GraphDatabaseSettings.DEFAULT_DATABASE_NAME);
                project.loadSample(database);
                STOPS.forEach(stop -> show(database, stop));
            } finally {
                neo4j.shutdown();
            }
        } finally {
            FileUtils.deleteDirectory(home);
        }
        System.out.println("\nOPTIMAL and INFEASIBLE are proofs. To ask your own questions: ./demo --serve");
    }

    private static void show(GraphDatabaseService database, Stop stop) {
        System.out.println("\n" + stop.question() + "\n\n" + stop.query().indent(4));
        try (Transaction transaction = database.beginTx()) {
            transaction.execute(stop.query()).forEachRemaining(row -> System.out.println("  " + answer(row)));
        }
    }

    private static String answer(Map<String, Object> row) {
        if (!(row.get("objective") instanceof Double objective && row.get("nodes") instanceof List<?> nodes)) {
            return row.get("status") + ": no such set";
        }
        String names = nodes.stream()
                .map(node -> ((Node) node).getProperty("name").toString())
                .sorted()
                .collect(Collectors.joining(", "));
        return row.get("status") + ", objective "
                + BigDecimal.valueOf(objective).stripTrailingZeros().toPlainString() + ": " + names;
    }
}
