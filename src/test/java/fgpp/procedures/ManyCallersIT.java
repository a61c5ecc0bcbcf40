package fgpp.procedures;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fgpp.testing.PluginServer;
import fgpp.testing.RandomGraphs;
import fgpp.testing.StoredGraphs;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.neo4j.driver.Record;
import org.neo4j.driver.exceptions.Neo4jException;
import org.neo4j.driver.exceptions.TransientException;

/** 32 callers at once. */
class ManyCallersIT {
    private static final int CALLERS = 32;
    private static final int ROUNDS = 6;
    private static final int K = 4;
    private static final String CONFIG = "relationshipWeightProperty: 'w', timeLimitSeconds: 0.1";
    private static final String RESULT = " YIELD nodes, status RETURN [n IN nodes | elementId(n)] AS ids, status";
    private static final List<String> CALLS = List.of(
            "CALL fgpp.densestSubgraph(4, {" + CONFIG + "})",
            "CALL fgpp.densestSubgraph(4, {nodeLabels: ['Few', 'Busy'], relationshipTypes: 'E', " + CONFIG + "})",
            "CALL fgpp.maxKVertexCover.write(4, {nodeLabels: ['Base', 'Busy'], writeProperty: 'r', " + CONFIG + "})",
            "MATCH (n:Base|Busy) WITH collect(n) AS listed CALL fgpp.maxKCut(4, {nodes: listed, " + CONFIG + "})",
            "MATCH ()-[r]->() WITH collect(r) AS listed CALL fgpp.maxKCut(4, {relationships: listed, " + CONFIG + "})");

    /** Busy nodes are the heaviest, so they are chosen and then deleted. */
    private static final List<String> CHANGES = List.of(
            "CREATE (n:Busy {owner: $owner}) WITH n MATCH (f:Few) CREATE (n)-[:E {w: 50}]->(f)-[:E {w: 50}]->(n)",
            "MATCH (n:Busy {owner: $owner}) DETACH DELETE n");

    private final PluginServer server = PluginServer.shared();
    private final ExecutorService threads = Executors.newCachedThreadPool();

    @AfterEach
    void endThreads() {
        threads.shutdownNow();
    }

    private List<Future<?>> startCallers(IntConsumer caller) {
        List<Future<?>> callers = new ArrayList<>();
        for (int i = 0; i < CALLERS; i++) {
            int number = i;
            callers.add(threads.submit(() -> caller.accept(number)));
        }
        return callers;
    }

    private static boolean running(List<Future<?>> callers) {
        return !callers.stream().allMatch(Future::isDone);
    }

    @Test
    void underChangeEachCallGivesAValidSetOrARetryableError() throws Exception {
        StoredGraphs.store(
                server, RandomGraphs.uniform(new Random(3), 400, 0.02, RandomGraphs.Weights.DECIMAL), "Base");
        server.run("MATCH (n:Base) WHERE n.i < 20 SET n:Few");
        server.run("CREATE (:Busy)");
        CALLS.forEach(call -> server.run(call + RESULT));
        AtomicInteger answered = new AtomicInteger();
        AtomicInteger changed = new AtomicInteger();
        List<Future<?>> callers = startCallers(caller -> {
            for (int round = 0; round < ROUNDS; round++) {
                try {
                    Record row = server.one(CALLS.get((caller + round) % CALLS.size()) + RESULT);
                    assertEquals(K, Set.copyOf(row.get("ids").asList()).size());
                    assertTrue(row.get("status").asString().matches("OPTIMAL|FEASIBLE"));
                    answered.incrementAndGet();
                } catch (TransientException retryable) {
                    assertTrue(retryable.code().matches(".*\\.(Outdated|DeadlockDetected)"), retryable.code());
                }
            }
        });
        List<Future<?>> all = new ArrayList<>(callers);
        for (int writer = 0; writer < 4; writer++) {
            Map<String, Object> owner = Map.of("owner", writer);
            all.add(threads.submit(() -> {
                for (int step = 0; running(callers); step++) {
                    try {
                        server.run(CHANGES.get(step % 2), owner);
                        changed.incrementAndGet();
                    } catch (TransientException deadlock) {
                        step--;
                    }
                }
            }));
        }
        for (Future<?> task : all) {
            task.get();
        }
        assertTrue(answered.get() > 0 && changed.get() > 0, answered + " answers, " + changed + " changes");
    }

    @Test
    void aChosenNodeDeletedDuringTheSearchIsARetryableError() {
        StoredGraphs.store(server, StoredGraphs.hard(), "Hard");
        String delete = "MATCH (n:Hard {i: $i}) DETACH DELETE n";
        server.run(delete, Map.of("i", 1));
        try (RunningCall call = new RunningCall(
                server,
                "MATCH (n:Hard {i: 0}) CALL fgpp.densestSubgraph(60, {include: n, timeLimitSeconds: 3})"
                        + " YIELD status RETURN status")) {
            call.await("statusDetails", "fgpp: (?!projecting).*");
            server.run(delete, Map.of("i", 0));
            Neo4jException failure = call.failure();
            assertEquals("Neo.TransientError.Transaction.Outdated", failure.code(), failure.getMessage());
        }
    }

    @Test
    void solverThreadsAreBoundedAcrossTheServer() throws Exception {
        StoredGraphs.store(server, RandomGraphs.uniform(new Random(5), 150, 0.5, RandomGraphs.Weights.NONE), "Hard");
        List<Future<?>> callers = startCallers(caller -> assertEquals(
                40,
                server.one("CALL fgpp.densestSubgraph(40, {concurrency: 64, timeLimitSeconds: 2})")
                        .get("nodes")
                        .size()));
        long most = 0;
        while (running(callers)) {
            most = Math.max(
                    most,
                    RunningCall.pluginThreads().stream()
                            .filter(name -> name.startsWith("fgpp-solver"))
                            .count());
            Thread.sleep(20);
        }
        for (Future<?> caller : callers) {
            caller.get();
        }
        assertTrue(most <= Runtime.getRuntime().availableProcessors(), most + " solver threads at once");
        assertEquals(List.of(), RunningCall.pluginThreads());
    }
}
