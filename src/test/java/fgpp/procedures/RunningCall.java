package fgpp.procedures;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fgpp.testing.PluginServer;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import org.neo4j.driver.Record;
import org.neo4j.driver.exceptions.Neo4jException;

/** A query on a thread of its own, watched as an operator would. Closing it terminates it, if need be. */
final class RunningCall implements AutoCloseable {
    /** Only tells a call that stops from one that doesn't. How soon it stops is for the benchmark. */
    private static final Duration PATIENCE = Duration.ofSeconds(30);

    private static final String SHOW =
            "SHOW TRANSACTIONS YIELD transactionId, currentQuery, status, statusDetails WHERE currentQuery = $query";

    private final PluginServer server;
    private final String query;
    private final CompletableFuture<List<Record>> rows;

    RunningCall(PluginServer server, String query) {
        this.server = server;
        this.query = query;
        // Plans the operator's queries now, so that they are quick when it counts.
        transactions();
        terminate("neo4j-transaction-0");
        rows = CompletableFuture.supplyAsync(() -> server.run(query), task -> new Thread(task).start());
    }

    private List<Record> transactions() {
        return server.run(SHOW, Map.of("query", query));
    }

    /** Waits until a column of {@code SHOW TRANSACTIONS} matches, and returns it. */
    String await(String column, String pattern) {
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        while (true) {
            assertTrue(System.nanoTime() < deadline, () -> "never " + pattern + ": " + transactions());
            assertFalse(rows.isDone(), () -> "ended before " + pattern + ": " + rows.join());
            for (Record transaction : transactions()) {
                String shown = transaction.get(column).asString("");
                if (shown.matches("(?s)" + pattern)) {
                    return shown;
                }
            }
        }
    }

    void terminate() {
        transactions().forEach(row -> terminate(row.get("transactionId").asString()));
    }

    private void terminate(String id) {
        server.run("TERMINATE TRANSACTION $id", Map.of("id", id));
    }

    Neo4jException failure() {
        ExecutionException ended =
                assertThrows(ExecutionException.class, () -> rows.get(PATIENCE.toSeconds(), TimeUnit.SECONDS));
        return assertInstanceOf(Neo4jException.class, ended.getCause());
    }

    /** The threads that are inside the plugin, or that it started. */
    static List<String> pluginThreads() {
        return Thread.getAllStackTraces().entrySet().stream()
                .filter(thread -> thread.getKey().getName().startsWith("fgpp-solver")
                        || List.of(thread.getValue()).stream()
                                .anyMatch(frame -> frame.getClassName().equals(Call.class.getName())))
                .map(thread -> thread.getKey().getName())
                .toList();
    }

    @Override
    public void close() {
        if (!rows.isDone()) {
            terminate();
        }
    }
}
