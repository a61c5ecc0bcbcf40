package fgpp.projection;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import fgpp.arguments.Form;
import fgpp.arguments.Goal;
import fgpp.arguments.RequestParser;
import fgpp.host.Ids;
import fgpp.problem.BadInputException;
import fgpp.problem.Host;
import fgpp.problem.graph.Graph;
import fgpp.problem.question.PairObjective;
import fgpp.testing.PluginServer;
import fgpp.testing.RandomGraphs;
import fgpp.testing.StoredGraphs;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.RelationshipType;
import org.neo4j.graphdb.Transaction;
import org.neo4j.internal.helpers.collection.Iterables;

/** The projector on a store with one large and one small label, with a host and limits of the test's own. */
class ProjectorIT {
    private static final Graph LARGE = RandomGraphs.uniform(new Random(1), 1000, 0.03, RandomGraphs.Weights.SIGNED);
    private static final Graph SMALL = RandomGraphs.uniform(new Random(2), 300, 0.01, RandomGraphs.Weights.SIGNED);

    private static PluginServer server;
    private static List<String> largeIds;

    /** The methods of the transaction that the projector called. */
    private final Set<String> used = new HashSet<>();

    @BeforeAll
    static void load() {
        // The shared server has unused ids from other tests, which would sway the choice of how to read.
        server = PluginServer.start(Map.of());
        largeIds = StoredGraphs.store(server, LARGE, "Large");
        StoredGraphs.store(server, SMALL, "Small");
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    private Projection project(Transaction real, Map<String, Object> config, Host host, SizeLimit limit) {
        Transaction watched = (Transaction) Proxy.newProxyInstance(
                getClass().getClassLoader(), new Class<?>[] {Transaction.class}, (proxy, method, arguments) -> {
                    used.add(method.getName());
                    try {
                        return method.invoke(real, arguments);
                    } catch (InvocationTargetException failure) {
                        throw failure.getCause();
                    }
                });
        Goal goal = Goal.parse(PairObjective.MAX_CUT, 1);
        return new Projector(watched, host, limit)
                .project(RequestParser.parse(goal, config, Form.PLAIN, real, Host.NONE));
    }

    private void project(Map<String, Object> config, Host host, SizeLimit limit) {
        try (Transaction transaction = server.database().beginTx()) {
            project(transaction, config, host, limit);
        }
    }

    private void assertProjects(Graph expected, String label, String types, int others, String scan) {
        used.clear();
        try (Transaction transaction = server.database().beginTx()) {
            Node first = transaction.getNodeByElementId(largeIds.get(0));
            Node second = transaction.getNodeByElementId(largeIds.get(1));
            IntStream.range(0, others).forEach(i -> first.createRelationshipTo(second, () -> "OTHER"));
            Projection projection = project(
                    transaction,
                    Map.of("nodeLabels", label, "relationshipTypes", types, "relationshipWeightProperty", "w"),
                    Host.NONE,
                    SizeLimit.STATED);
            Graph graph = projection.graph();
            assertFalse(used.contains("execute"), "a count would walk the transaction's changes");
            used.retainAll(Set.of("getAllRelationships", "findRelationships"));
            assertEquals(scan, String.join("", used));
            int[] original = IntStream.range(0, graph.nodeCount())
                    .map(node -> (Integer) projection.node(node).getProperty("i"))
                    .toArray();
            assertArrayEquals(
                    IntStream.range(0, expected.nodeCount()).toArray(),
                    IntStream.of(original).sorted().toArray());
            assertEquals(expected.edgeCount(), graph.edgeCount());
            for (int node = 0; node < graph.nodeCount(); node++) {
                for (int slot = graph.start(node); slot < graph.end(node); slot++) {
                    int same = expected.slot(original[node], original[graph.neighbour(slot)]);
                    assertEquals(expected.weight(same), graph.weight(slot));
                }
            }
        }
    }

    @Test
    void aLargeLabelIsScannedAndASmallOneExpanded() {
        assertProjects(LARGE, "Large", "*", 0, "getAllRelationships");
        assertProjects(LARGE, "Large", "E", 10, "getAllRelationships");
        assertProjects(LARGE, "Large", "E", LARGE.edgeCount(), "findRelationships");
        assertProjects(SMALL, "Small", "*", 0, "");
        assertProjects(SMALL, "Small", "E", 10, "");
    }

    /** Every lookup of an id misses, as it would in a store whose ids are far apart. */
    @ParameterizedTest
    @ValueSource(strings = {"*", "E"})
    void aScanThatReadsFarMoreThanExpectedGivesWayAndCountsNothingTwice(String types) {
        try (Transaction transaction = server.database().beginTx()) {
            // The ends of the first relationship in the store, which the scan reads before it gives way.
            Stream<Node> ends = Stream.of(Ids.relationship(transaction, 0).getNodes());
            List<Node> nodes = Stream.concat(
                            ends, Stream.generate(transaction::createNode).limit(300))
                    .toList();
            Map<String, Object> config = Map.of("nodes", nodes, "relationshipTypes", types, "aggregation", "COUNT");
            Transaction blind =
                    answering(Transaction.class, transaction, Collections.singletonMap("getRelationshipById", null));
            Graph graph = project(blind, config, Host.NONE, SizeLimit.STATED).graph();
            assertTrue(used.contains(types.equals("*") ? "getAllRelationships" : "findRelationships"));
            assertEquals(1, graph.edgeCount());
            assertEquals(1, graph.weight(0));
        }
    }

    /** The store claims that its relationships have ids like the block format's. */
    @ParameterizedTest
    @CsvSource({"*, *, getAllRelationships", "*, E, findRelationships", "Large, *, ''"})
    void aStoreWithComposedIdsIsNotProbed(String label, String types, String scan) {
        try (Transaction transaction = server.database().beginTx()) {
            Transaction composed = mapping(
                    Transaction.class,
                    transaction,
                    "getNodeById",
                    node -> mapping(
                            Node.class, (Node) node, "getRelationships", all -> withComposedIds((Iterable<?>) all)));
            Graph graph = project(
                            composed,
                            Map.of("nodeLabels", label, "relationshipTypes", types),
                            Host.NONE,
                            SizeLimit.STATED)
                    .graph();
            assertEquals(LARGE.edgeCount() + (label.equals("*") ? SMALL.edgeCount() : 0), graph.edgeCount());
            used.retainAll(Set.of("getAllRelationships", "findRelationships", "getRelationshipById"));
            assertEquals(scan, String.join("", used));
        }
    }

    private static Object withComposedIds(Iterable<?> relationships) {
        List<Relationship> composed = new ArrayList<>();
        relationships.forEach(each ->
                composed.add(mapping(Relationship.class, (Relationship) each, "getId", id -> (Long) id + (1L << 60))));
        return Iterables.asResourceIterable(composed);
    }

    /** The real object, but for a change to what the methods of one name return. */
    private static <T> T mapping(Class<T> type, T real, String name, UnaryOperator<Object> change) {
        return type.cast(Proxy.newProxyInstance(
                type.getClassLoader(), new Class<?>[] {type}, (proxy, method, arguments) -> {
                    try {
                        Object result = method.invoke(real, arguments);
                        return method.getName().equals(name) ? change.apply(result) : result;
                    } catch (InvocationTargetException failure) {
                        throw failure.getCause();
                    }
                }));
    }

    @Test
    void aPropertyIsReadOnceHoweverManyQuotasNameIt() {
        List<Map<String, Object>> quotas = new ArrayList<>();
        for (int i = 0; i < 300; i++) {
            quotas.add(Map.of("property", "i", "value", i, "max", 0));
            quotas.add(Map.of("property", "i", "max", 1));
        }
        try (Transaction transaction = server.database().beginTx()) {
            AtomicInteger reads = new AtomicInteger();
            Transaction counting = mapping(
                    Transaction.class,
                    transaction,
                    "getNodeById",
                    node -> mapping(
                            Node.class,
                            (Node) node,
                            "getProperty",
                            value -> reads.incrementAndGet() > 0 ? value : null));
            Projection projection =
                    project(counting, Map.of("nodeLabels", "Large", "quotas", quotas), Host.NONE, SizeLimit.STATED);
            assertEquals(300, projection.constraints().quotas().size());
            assertEquals(LARGE.nodeCount(), reads.get());
        }
    }

    /** Among ten nodes, with one relationship each way between any two and 500 more at each hub. */
    @ParameterizedTest
    @CsvSource({"1, false, true", "1, true, true", "3, false, true", "3, true, false"})
    void hubsAreReadFromTheCheaperSideAndEachRelationshipOnce(int hubs, boolean receiveToo, boolean avoided) {
        try (Transaction transaction = server.database().beginTx()) {
            List<Node> nodes =
                    Stream.generate(transaction::createNode).limit(10).toList();
            nodes.forEach(a -> nodes.forEach(b -> a.createRelationshipTo(b, () -> "E")));
            Node outside = transaction.createNode();
            for (int i = 0; i < 500 * hubs; i++) {
                nodes.get(i % hubs).createRelationshipTo(outside, () -> "E");
                if (receiveToo) {
                    outside.createRelationshipTo(nodes.get(i % hubs), () -> "E");
                }
            }
            NodeIndex index = new NodeIndex(Host.NONE);
            nodes.forEach(node -> index.add(Ids.of(node)));
            List<Relationship> read = new ArrayList<>();
            new Expansion(new RelationshipType[0], false, transaction, Host.NONE).forEach(index.seal(), read::add);

            assertEquals(read.size(), Set.copyOf(read).size());
            assertEquals(avoided, !read.removeIf(each -> each.getEndNode().equals(outside)));
            read.removeIf(each -> each.getEndNode().equals(each.getStartNode()));
            assertEquals(10 * 9, read.size());
        }
    }

    @Test
    void aTypeWithSpecialCharactersStaysOutOfQueries() {
        String type = "a`]->() RETURN 1 //\\u0060";
        try (Transaction transaction = server.database().beginTx()) {
            transaction
                    .getNodeByElementId(largeIds.get(0))
                    .createRelationshipTo(transaction.getNodeByElementId(largeIds.get(1)), () -> type);
            Map<String, Object> config = Map.of("nodeLabels", "Large", "relationshipTypes", type);
            assertEquals(
                    1,
                    project(transaction, config, Host.NONE, SizeLimit.STATED)
                            .graph()
                            .edgeCount());
        }
    }

    @Test
    void everyWayOfReadingChecksForCancellationAsItGoes() {
        List<List<String>> pairs = IntStream.range(0, 5000)
                .mapToObj(i -> List.of(largeIds.get(i % 1000), largeIds.get(i / 5)))
                .toList();
        Map<Map<String, Object>, Integer> readsByConfig = Map.of(
                Map.of(),
                LARGE.edgeCount(),
                Map.of("relationshipTypes", "E"),
                LARGE.edgeCount(),
                Map.of("nodes", largeIds.subList(0, 250)),
                LARGE.edgeCount() / 5,
                Map.of("relationships", pairs),
                2 * pairs.size());
        readsByConfig.forEach((config, reads) -> {
            Canceller never = new Canceller(-1);
            project(config, never, SizeLimit.STATED);
            assertTrue(never.checks > reads / 300, never.checks + " checks for " + reads + " reads");
            for (int check = 1; check <= never.checks; check += 3) {
                Canceller host = new Canceller(check);
                assertThrows(CancellationException.class, () -> project(config, host, SizeLimit.STATED));
            }
        });
    }

    private static final class Canceller implements Host {
        private final int cancelAt;
        private int checks;

        Canceller(int cancelAt) {
            this.cancelAt = cancelAt;
        }

        @Override
        public void checkCancelled() {
            if (++checks == cancelAt) {
                throw new CancellationException();
            }
        }
    }

    @Test
    void pastASizeLimitTheRefusalNamesItAndTheWayOut() {
        assertEquals(
                "The projection has 501 nodes or more, but the limit is 500. Narrow it with nodeLabels or nodes.",
                refusal(Map.of(), new SizeLimit(500, 100_000)));
        assertTrue(
                refusal(Map.of("nodeLabels", "Large"), new SizeLimit(1000, 500)).contains("501 relationships"));
        project(Map.of("nodeLabels", "Small"), Host.NONE, new SizeLimit(SMALL.nodeCount(), SMALL.edgeCount()));
    }

    @Test
    void aStorePastTheLimitIsRefusedUnread() {
        assertTrue(refusal(Map.of(), new SizeLimit(5000, 500)).contains("relationships or more, but the limit is 500"));
        assertFalse(used.contains("getAllRelationships"));
    }

    private String refusal(Map<String, Object> config, SizeLimit limit) {
        return assertThrows(BadInputException.class, () -> project(config, Host.NONE, limit))
                .getMessage();
    }

    /** The weights are in no store, so the database has never seen the name of their property. */
    @Test
    void virtualRelationshipsMayHaveAPropertyOfTheirOwn() {
        try (Transaction transaction = server.database().beginTx()) {
            Relationship stored = transaction.createNode().createRelationshipTo(transaction.createNode(), () -> "E");
            Relationship virtual = answering(
                    Relationship.class,
                    stored,
                    Map.of("getId", -1L, "getProperty", 2.5, "getAllProperties", Map.of("affinity", 2.5)));
            Map<String, Object> config =
                    Map.of("relationships", List.of(virtual), "relationshipWeightProperty", "affinity");
            assertEquals(
                    2.5,
                    project(transaction, config, Host.NONE, SizeLimit.STATED)
                            .graph()
                            .weight(0));
        }
    }

    /** Community Edition cannot store a VECTOR, so the nodes only claim to have one. */
    @Test
    void aValueOfTheTypeVectorIsRead() {
        assumeFalse(server.neo4jVersion().startsWith("5."), "Neo4j 5 has no VECTOR type");
        try (Transaction transaction = server.database().beginTx()) {
            for (String type : List.of("INTEGER8", "INTEGER", "FLOAT32", "FLOAT")) {
                Object vector = transaction
                        .execute("CYPHER 25 RETURN vector([3, -4], 2, " + type + ") AS v")
                        .next()
                        .get("v");
                Node node = answering(Node.class, transaction.createNode(), Map.of("getProperty", vector));
                Map<String, Object> config =
                        Map.of("nodes", largeIds.subList(0, 2), "vectorProperty", "w", "metric", "DOT");
                Transaction claiming = answering(Transaction.class, transaction, Map.of("getNodeById", node));
                assertEquals(
                        25,
                        project(claiming, config, Host.NONE, SizeLimit.STATED)
                                .graph()
                                .weight(0));
                assertFalse(used.contains("execute"), "a query would be logged with the vector");
            }
        }
    }

    /** The real object, but for fixed answers from the named methods. */
    private static <T> T answering(Class<T> type, T real, Map<String, Object> answers) {
        return type.cast(Proxy.newProxyInstance(
                type.getClassLoader(),
                new Class<?>[] {type},
                (proxy, method, arguments) -> answers.containsKey(method.getName())
                        ? answers.get(method.getName())
                        : method.invoke(real, arguments)));
    }
}
