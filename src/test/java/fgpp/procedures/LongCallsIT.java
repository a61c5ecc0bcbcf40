package fgpp.procedures;

import static fgpp.testing.StoredGraphs.HARD_K;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fgpp.host.TimeCap;
import fgpp.problem.graph.Graph;
import fgpp.problem.question.PairObjective;
import fgpp.testing.BruteForce;
import fgpp.testing.PluginServer;
import fgpp.testing.StoredGraphs;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.neo4j.driver.Record;
import org.neo4j.driver.Session;
import org.neo4j.driver.Transaction;
import org.neo4j.driver.TransactionConfig;
import org.neo4j.driver.exceptions.Neo4jException;

/** Calls that would not finish: they show their progress, keep their time limit and can be stopped. */
class LongCallsIT {
    private static final Graph HARD = StoredGraphs.hard();
    private static final String TERMINATED = "Neo.ClientError.Transaction.Terminated";
    private static final String SOLVING = "fgpp: (?!projecting).*";
    private static final String SEARCHING = "fgpp: .*, best \\d+\\.0, bound \\d+\\.0, elapsed \\d+\\.\\d s";

    private static PluginServer server;

    @BeforeAll
    static void load() {
        server = PluginServer.shared();
        StoredGraphs.store(server, HARD, "Hard");
    }

    @AfterEach
    void noThreadIsLeftAndNothingIsWritten() {
        assertEquals(List.of(), RunningCall.pluginThreads());
        assertEquals(List.of(), server.run("MATCH (n:Chosen) REMOVE n:Chosen RETURN n"));
    }

    private static String endless(int k, String entries) {
        return "CALL fgpp.densestSubgraph.write(" + k + ", {writeLabel: 'Chosen', timeLimitSeconds: 3600" + entries
                + "}) YIELD status RETURN status";
    }

    private static void assertTerminates(String query, String whenStatusIs) {
        try (RunningCall call = new RunningCall(server, query)) {
            call.await("statusDetails", whenStatusIs);
            call.terminate();
            assertEquals(TERMINATED, call.failure().code());
        }
    }

    @Test
    void theTimeLimitGivesAValidSetAndATrueBound() {
        Record row = server.one("CALL fgpp.densestSubgraph(" + HARD_K + ", {timeLimitSeconds: 0.3})");
        int[] chosen = StoredGraphs.chosen(row);
        assertEquals("FEASIBLE", row.get("status").asString());
        assertEquals(HARD_K, Arrays.stream(chosen).distinct().count());
        double objective =
                BruteForce.value(HARD, PairObjective.DENSEST_SUBGRAPH, chosen).doubleValue();
        assertEquals(objective, row.get("objective").asDouble());
        assertEquals((int) objective, row.get("relationships").size());

        Record hurried = server.one("CALL fgpp.densestSubgraph(" + HARD_K + ", {timeLimitSeconds: 1e-9})");
        assertEquals("FEASIBLE", hurried.get("status").asString());
        assertTrue(hurried.get("bound").asDouble() >= objective);
        assertTrue(row.get("bound").asDouble() > objective);
    }

    @Test
    void anOpenQuestionIsUnknownAndAnErrorOnStream() {
        String arguments = "(1, 0, 'max', " + HARD_K + ", 1300, {timeLimitSeconds: 0.05";
        Record row = server.one("CALL fgpp.solve.write" + arguments + ", writeLabel: 'Chosen'})");
        assertEquals("UNKNOWN", row.get("status").asString());
        assertTrue(row.get("nodes").isEmpty() && row.get("objective").isNull());
        assertTrue(row.get("bound").asDouble() >= 1300);
        Neo4jException failure = server.failure("CALL fgpp.solve.stream" + arguments + "})");
        assertEquals("Neo.ClientError.Procedure.ProcedureTimedOut", failure.code());
        assertTrue(failure.getMessage().contains("timeLimitSeconds (0.05)"), failure.getMessage());
    }

    @Test
    void aLastRowSaysThatTimeEndedTheList() {
        for (String form : List.of("", ".stream")) {
            List<Record> rows = server.run(
                    "CALL fgpp.densestSubgraph" + form + "(" + HARD_K + ", {topN: 5, timeLimitSeconds: 1e-9})");
            assertEquals(form.isEmpty() ? 2 : HARD_K + 1, rows.size());
            Record last = rows.get(rows.size() - 1);
            assertEquals(
                    "2 \"UNKNOWN\" NULL", last.get("rank") + " " + last.get("status") + " " + last.get("objective"));
        }
    }

    @Test
    void progressShowsPhaseBestBoundAndAClockThatRuns() {
        try (RunningCall call = new RunningCall(server, endless(HARD_K, ""))) {
            String first = call.await("statusDetails", SEARCHING);
            String clock = first.substring(first.indexOf("elapsed"));
            assertNotEquals(first, call.await("statusDetails", "(?!.*" + clock + ")" + SEARCHING));
            call.terminate();
            assertEquals(TERMINATED, call.failure().code());
        }
    }

    @Test
    void progressIsClearedWhenTheCallEnds() {
        try (Session session = server.driver().session();
                Transaction transaction = session.beginTransaction()) {
            transaction
                    .run("CALL fgpp.densestSubgraph(" + HARD_K + ", {timeLimitSeconds: 0.2})")
                    .consume();
            assertEquals(List.of(), server.run("SHOW TRANSACTIONS YIELD statusDetails WHERE statusDetails <> ''"));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"concurrency: 1", "connected: true, topN: 3"})
    void terminationEndsASearch(String entries) {
        assertTerminates(endless(HARD_K, ", " + entries), SOLVING);
    }

    @Test
    void terminationEndsTheBuildingOfATable() {
        assertTerminates(endless(HARD_K, ", algorithm: 'FGPPAlg'"), "fgpp: FGPPAlg: connected sets.*");
    }

    @ParameterizedTest
    @CsvSource({"maxKCut, DegAlg", "maxKCut, MaxCutAlg", "minKCut, PAlg", "minKCut, FastPAlg"})
    void terminationEndsThePapersOtherAlgorithms(String procedure, String algorithm) {
        String query = endless(HARD_K, ", algorithm: '" + algorithm + "'").replace("densestSubgraph", procedure);
        assertTerminates(query, SOLVING);
    }

    @Test
    void terminationEndsAProjection() {
        String repeatedPairs = "MATCH (a)-->(b) WITH collect([elementId(a), elementId(b)]) AS once"
                + " WITH reduce(all = [], i IN range(1, 15) | all + once) AS pairs ";
        // On a fast machine the poll may miss the phase. ProjectorIT cancels all through a projection.
        assertTerminates(repeatedPairs + endless(HARD_K, ", relationships: pairs"), "fgpp: .*");
    }

    @Test
    void terminationEndsAWriteThatWaitsForALock() {
        try (Session session = server.driver().session();
                Transaction holder = session.beginTransaction()) {
            holder.run("MATCH (n:Hard {i: 200}) SET n.held = true").consume();
            try (RunningCall call = new RunningCall(server, endless(HARD.nodeCount(), ""))) {
                call.await("status", "Blocked.*");
                call.terminate();
                assertTrue(call.failure().code().matches(".*Transaction\\.(Terminated|LockClientStopped)"));
            }
        }
    }

    @Test
    void aTransactionTimeoutEndsACall() {
        TransactionConfig brief =
                TransactionConfig.builder().withTimeout(Duration.ofMillis(700)).build();
        try (Session session = server.driver().session()) {
            Neo4jException failure = assertThrows(
                    Neo4jException.class,
                    () -> session.run(endless(HARD_K, ""), brief).consume());
            assertTrue(failure.code().contains("TransactionTimedOut"), failure.code());
        }
    }

    @Test
    void aShutdownEndsACallWithoutWaitingForIt() {
        try (PluginServer own = PluginServer.start(Map.of("db.shutdown_transaction_end_timeout", "1h"))) {
            StoredGraphs.store(own, HARD, "Hard");
            try (RunningCall call = new RunningCall(own, endless(HARD_K, ""))) {
                call.await("statusDetails", SOLVING);
                own.stop();
                call.failure();
            }
        }
    }

    @Test
    void theServersCapEndsASearchAndTheRowSaysSo() {
        System.setProperty(TimeCap.PROPERTY, "0.05");
        try {
            Record row = server.one("CALL fgpp.densestSubgraph(" + HARD_K + ", {timeLimitSeconds: 3600})");
            assertEquals("FEASIBLE", row.get("status").asString());
            Refusals.assertSays(
                    row.get("warnings").toString(), "lowered from 3600.0 & timeLimitSeconds (0.05) ran out");
        } finally {
            System.clearProperty(TimeCap.PROPERTY);
        }
    }

    @Test
    void aToleranceEndsASearchWithNoWarning() {
        Record row = server.one("CALL fgpp.densestSubgraph(" + HARD_K + ", {timeLimitSeconds: 3600, tolerance: 0.45})");
        assertEquals("FEASIBLE", row.get("status").asString());
        assertTrue(row.get("gap").asDouble() > 0 && row.get("gap").asDouble() <= 0.45);
        assertEquals(List.of(), row.get("warnings").asList());
    }
}
