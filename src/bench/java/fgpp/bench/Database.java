package fgpp.bench;

import fgpp.problem.Graph;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.neo4j.configuration.GraphDatabaseSettings;
import org.neo4j.dbms.api.DatabaseManagementService;
import org.neo4j.dbms.api.DatabaseManagementServiceBuilder;
import org.neo4j.graphdb.GraphDatabaseService;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.RelationshipType;
import org.neo4j.graphdb.Transaction;
import org.neo4j.io.fs.FileUtils;

/** An embedded Neo4j in a temporary folder, with the built jar as its plugin. It opens no port. */
final class Database implements AutoCloseable {
    private static final int BATCH = 20_000;
    private static final RelationshipType TYPE = RelationshipType.withName("E");

    private final Path home;
    private final DatabaseManagementService service;
    private final GraphDatabaseService database;

    Database() throws IOException {
        home = Files.createTempDirectory("fgpp-bench");
        Path plugins = Files.createDirectory(home.resolve("plugins"));
        Files.copy(Path.of(System.getProperty("fgpp.jar")), plugins.resolve("fgpp.jar"));
        service = new DatabaseManagementServiceBuilder(home)
                .setConfig(GraphDatabaseSettings.plugin_dir, plugins)
                .setConfig(GraphDatabaseSettings.pagecache_memory, 1L << 30)
                .setConfig(GraphDatabaseSettings.preallocate_logical_logs, false)
                .setConfig(GraphDatabaseSettings.udc_enabled, false)
                .build();
        database = service.database(GraphDatabaseSettings.DEFAULT_DATABASE_NAME);
    }

    /** Stores nodes with their index as {@code i}, and {@code :E} relationships with any weight as {@code w}. */
    void store(Graph graph, String label) {
        String[] ids = new String[graph.nodeCount()];
        for (int next = 0; next < ids.length; ) {
            try (Transaction transaction = begin()) {
                for (int end = Math.min(ids.length, next + BATCH); next < end; next++) {
                    Node node = transaction.createNode(Label.label(label));
                    node.setProperty("i", next);
                    ids[next] = node.getElementId();
                }
                transaction.commit();
            }
        }
        for (int next = 0; next < ids.length; ) {
            try (Transaction transaction = begin()) {
                for (int first = graph.start(next); next < ids.length && graph.start(next) - first < BATCH; next++) {
                    storeEdges(graph, next, ids, transaction);
                }
                transaction.commit();
            }
        }
    }

    private static void storeEdges(Graph graph, int node, String[] ids, Transaction transaction) {
        Node start = transaction.getNodeByElementId(ids[node]);
        for (int slot = graph.start(node); slot < graph.end(node); slot++) {
            if (graph.neighbour(slot) > node) {
                Node end = transaction.getNodeByElementId(ids[graph.neighbour(slot)]);
                Relationship relationship = start.createRelationshipTo(end, TYPE);
                if (graph.weighted()) {
                    relationship.setProperty("w", graph.weight(slot));
                }
            }
        }
    }

    Transaction begin() {
        return database.beginTx();
    }

    /** A query's only row, and how long the query took. */
    record Timed(Map<String, Object> row, double seconds) {
        static double median(List<Timed> runs) {
            return Report.median(runs.stream().mapToDouble(Timed::seconds));
        }

        Object cell(String column) {
            return Objects.requireNonNull(row.get(column), column);
        }

        double number(String column) {
            return ((Number) cell(column)).doubleValue();
        }
    }

    Timed time(String query, Map<String, Object> parameters) {
        long start = System.nanoTime();
        Map<String, Object> row = database.executeTransactionally(
                query, parameters, result -> result.stream().toList().get(0));
        return new Timed(row, (System.nanoTime() - start) / 1e9);
    }

    @Override
    public void close() throws IOException {
        service.shutdown();
        FileUtils.deleteDirectory(home);
    }
}
