package fgpp.bench.database;

import fgpp.bench.run.Report;
import fgpp.bench.run.Runner;
import fgpp.problem.graph.Graph;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ObjIntConsumer;
import org.neo4j.configuration.GraphDatabaseInternalSettings;
import org.neo4j.configuration.GraphDatabaseSettings;
import org.neo4j.configuration.connectors.BoltConnector;
import org.neo4j.configuration.connectors.ConnectorPortRegister;
import org.neo4j.configuration.connectors.ConnectorType;
import org.neo4j.configuration.helpers.SocketAddress;
import org.neo4j.dbms.api.DatabaseManagementService;
import org.neo4j.dbms.api.DatabaseManagementServiceBuilder;
import org.neo4j.driver.Config;
import org.neo4j.driver.Driver;
import org.neo4j.driver.GraphDatabase;
import org.neo4j.driver.Logging;
import org.neo4j.graphdb.GraphDatabaseService;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.RelationshipType;
import org.neo4j.graphdb.Transaction;
import org.neo4j.io.fs.FileUtils;
import org.neo4j.kernel.internal.GraphDatabaseAPI;

/** An embedded Neo4j in a temporary folder, with the built jar as its plugin. It opens no port, but for Bolt on loopback if asked. */
public final class Database implements AutoCloseable {
    private static final String LOOPBACK = "127.0.0.1";
    private static final int BATCH = 20_000;
    private static final RelationshipType TYPE = RelationshipType.withName("E");

    private final Path home;
    private final DatabaseManagementService service;
    private final GraphDatabaseService database;

    public Database() throws IOException {
        this(false);
    }

    public static Database withBolt() throws IOException {
        return new Database(true);
    }

    private Database(boolean bolt) throws IOException {
        home = Files.createTempDirectory("fgpp-bench");
        Path plugins = Files.createDirectory(home.resolve("plugins"));
        Files.copy(Path.of(System.getProperty("fgpp.jar")), plugins.resolve("fgpp.jar"));
        service = new DatabaseManagementServiceBuilder(home)
                .setConfig(GraphDatabaseSettings.plugin_dir, plugins)
                .setConfig(GraphDatabaseSettings.pagecache_memory, 1L << 30)
                .setConfig(GraphDatabaseSettings.preallocate_logical_logs, false)
                .setConfig(GraphDatabaseSettings.udc_enabled, false)
                .setConfig(BoltConnector.enabled, bolt)
                .setConfig(BoltConnector.listen_address, new SocketAddress(LOOPBACK, 0))
                .setConfig(BoltConnector.server_bolt_telemetry_enabled, false)
                .setConfig(GraphDatabaseSettings.auth_enabled, false)
                .setConfig(GraphDatabaseInternalSettings.netty_server_shutdown_quiet_period, 0)
                .build();
        database = service.database(GraphDatabaseSettings.DEFAULT_DATABASE_NAME);
    }

    /** Stores nodes with their index as {@code i} and any weight as {@code score}, and {@code :E} relationships with any weight as {@code w}. */
    public void store(Graph graph, String label) {
        String[] ids = storeNodes(graph.nodeCount(), label, (node, number) -> {
            node.setProperty("i", number);
            if (graph.hasNodeWeights()) {
                node.setProperty("score", graph.nodeWeight(number));
            }
        });
        for (int next = 0; next < ids.length; ) {
            try (Transaction transaction = begin()) {
                for (int first = graph.start(next); next < ids.length && graph.start(next) - first < BATCH; next++) {
                    storeEdges(graph, next, ids, transaction);
                }
                transaction.commit();
            }
        }
    }

    /**
     * Stores a node for each of the numbers, with the number as {@code i} and its vector as {@code v}, and returns their
     * element ids. A vector is stored as floats, as for a vector index, unless that would change it.
     */
    public String[] store(double[][] vectors, int[] numbers, String label) {
        return storeNodes(numbers.length, label, (node, place) -> {
            double[] vector = vectors[numbers[place]];
            float[] floats = new float[vector.length];
            boolean exact = true;
            for (int i = 0; i < vector.length; i++) {
                floats[i] = (float) vector[i];
                exact &= floats[i] == vector[i];
            }
            node.setProperty("i", numbers[place]);
            node.setProperty("v", exact ? floats : vector);
        });
    }

    private String[] storeNodes(int count, String label, ObjIntConsumer<Node> filling) {
        String[] ids = new String[count];
        for (int next = 0; next < count; ) {
            try (Transaction transaction = begin()) {
                for (int end = Math.min(count, next + BATCH); next < end; next++) {
                    Node node = transaction.createNode(Label.label(label));
                    filling.accept(node, next);
                    ids[next] = node.getElementId();
                }
                transaction.commit();
            }
        }
        return ids;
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

    /** A driver for a database {@linkplain #withBolt with Bolt}. */
    public Driver connect() {
        int port = ((GraphDatabaseAPI) database)
                .getDependencyResolver()
                .resolveDependency(ConnectorPortRegister.class)
                .getLocalAddress(ConnectorType.BOLT)
                .getPort();
        return GraphDatabase.driver(
                "bolt://" + LOOPBACK + ":" + port,
                Config.builder()
                        .withTelemetryDisabled(true)
                        .withLogging(Logging.none())
                        .build());
    }

    Transaction begin() {
        return database.beginTx();
    }

    /** A query's only row, and how long the query took. */
    public record Timed(Map<String, Object> row, double seconds) {
        public static double median(List<Timed> runs) {
            return Report.median(runs.stream().mapToDouble(Timed::seconds));
        }

        Object cell(String column) {
            return Objects.requireNonNull(row.get(column), column);
        }

        public double number(String column) {
            return ((Number) cell(column)).doubleValue();
        }
    }

    public Timed time(String query, Map<String, Object> parameters) {
        long start = System.nanoTime();
        Map<String, Object> row = rows(query, parameters).get(0);
        return new Timed(row, Runner.secondsSince(start));
    }

    public List<Map<String, Object>> rows(String query, Map<String, Object> parameters) {
        return database.executeTransactionally(
                query, parameters, result -> result.stream().toList());
    }

    @Override
    public void close() throws IOException {
        service.shutdown();
        FileUtils.deleteDirectory(home);
    }
}
