package fgpp.procedures;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fgpp.arguments.CountLimit;
import fgpp.arguments.Limits;
import fgpp.testing.PluginServer;
import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.neo4j.driver.exceptions.Neo4jException;

/** Grows each argument to its limit and past it, in the tests' heap of 1 GB, while a bystander keeps querying. */
class LimitsIT {
    private static final String MEMORY_ERROR = "Neo.TransientError.General.MemoryPoolOutOfMemoryError";
    private static final String ARGUMENT_ERROR = "Neo.ClientError.Statement.ArgumentError";

    private static final long LONGEST_BUILT = 1_000_000;
    private static final int WIDE = 10_000;

    private static PluginServer server;

    /**
     * A call in which something is {@code $n} long. {@code REPEAT(x)} stands for a list of {@code $n} times x. Beyond
     * {@link #LONGEST_BUILT} it stands for a range, which Cypher passes without building it.
     *
     * @param limit null for a limit on a single number
     * @param most the largest n within the limit
     */
    private record Growth(@Nullable CountLimit limit, long most, String arguments) {
        String query() {
            String call = arguments.replaceAll(
                    "REPEAT\\((.*?)\\)",
                    "CASE WHEN \\$n > " + LONGEST_BUILT + " THEN range(1, \\$n) ELSE [i IN range(1, \\$n) | $1] END");
            return "MATCH (a:Few)-[r]->(b) WITH a, r, b LIMIT 1 WITH *, {nodes: a, max: 0} AS q,"
                    + " {property: 'i', value: range(1000, 10999), max: 1} AS valued, {label: 'Wide', max: 1} AS wide,"
                    + " {property: 'i', sumOf: 'i', min: 1, max: 50} AS each"
                    + " CALL fgpp.densestSubgraph(" + call + ") YIELD status RETURN count(*)";
        }

        @Override
        public String toString() {
            return arguments;
        }
    }

    private static Growth of(CountLimit limit, long perStep, String arguments) {
        return new Growth(limit, limit.most() / perStep, arguments);
    }

    private static Growth onFew(CountLimit limit, long perStep, String entries) {
        return of(limit, perStep, "2, {nodeLabels: 'Few', timeLimitSeconds: 0.2, " + entries + "}");
    }

    static Stream<Growth> growths() {
        Stream<Growth> lists = Stream.of(
                        "nodes: REPEAT(a)",
                        "include: REPEAT(a)",
                        "exclude: REPEAT(a)",
                        "candidateNodes: REPEAT(a)",
                        "candidateLabels: REPEAT('Few')",
                        "relationshipTypes: REPEAT('E')",
                        "relationships: REPEAT(r)",
                        "relationships: REPEAT([a, b, 1])",
                        "nodeWeights: REPEAT([a, 1]), defaultNodeWeight: 0",
                        "quotas: {nodes: REPEAT(a), max: 0}",
                        "quotas: {label: REPEAT('Few'), max: 1}")
                .map(entries -> onFew(CountLimit.ITEMS, 1, entries));
        return Stream.concat(
                lists,
                Stream.of(
                        of(CountLimit.ITEMS, 1, "2, {nodeLabels: REPEAT('Few')}"),
                        of(CountLimit.SIZES, 1, "range(1, $n), {timeLimitSeconds: 0.2}"),
                        of(CountLimit.REPEATED_GROUPS, 20_000, "[1] + REPEAT(1), {topN: 20000, timeLimitSeconds: 0.5}"),
                        new Growth(
                                null,
                                Limits.TOP_N,
                                "3, {nodeLabels: 'Few', topN: $n, maxOverlap: 2, timeLimitSeconds: 0.2}"),
                        onFew(CountLimit.QUOTAS, 1, "quotas: REPEAT(q)"),
                        onFew(CountLimit.VALUE_ITEMS, 1, "quotas: {property: 'i', value: range(1, $n), max: 1}"),
                        onFew(CountLimit.ALL_VALUE_ITEMS, 10_000, "quotas: REPEAT(valued)"),
                        of(CountLimit.QUOTA_MEMBERS, WIDE, "2, {quotas: REPEAT(wide), timeLimitSeconds: 0.2}"),
                        of(
                                CountLimit.QUOTA_MEMBERS,
                                WIDE,
                                "2, {nodeLabels: 'Wide', quotas: REPEAT(each), timeLimitSeconds: 0.2}")));
    }

    @BeforeAll
    static void load() {
        server = PluginServer.shared();
        server.run("UNWIND range(1, 30) AS i CREATE (:Few {i: i})-[:E]->(:Few {i: -i})");
        server.run("UNWIND range(1, " + WIDE + ") AS i CREATE (:Wide {i: i})");
    }

    @Test
    void everyLimitIsGrownTo() {
        assertEquals(
                Arrays.stream(CountLimit.values()).collect(Collectors.toSet()),
                growths().map(Growth::limit).filter(limit -> limit != null).collect(Collectors.toSet()));
    }

    @ParameterizedTest
    @MethodSource("growths")
    void onlyAnswersRefusalsAndMemoryErrorsOccur(Growth growth) {
        AtomicBoolean done = new AtomicBoolean();
        CompletableFuture<Void> bystander =
                CompletableFuture.runAsync(() -> standBy(done), task -> new Thread(task).start());
        try {
            Random random = new Random(growth.arguments().hashCode());
            long longest = Math.min(LONGEST_BUILT, growth.most());
            assertEquals("", outcome(growth, 1 + random.nextInt(9)));
            for (long n : new long[] {(long) Math.pow(longest, 0.5 + 0.4 * random.nextDouble()), longest}) {
                String outcome = outcome(growth, n);
                assertTrue(outcome.isEmpty() || outcome.startsWith(MEMORY_ERROR), n + ": " + outcome);
            }
            if (longest < growth.most()) {
                // At the limit itself the length passes, and the first item is refused.
                assertTrue(outcome(growth, growth.most()).matches(ARGUMENT_ERROR + " \\S+\\[0] must be .*"));
            }
            assertRefusedAtOnce(growth, growth.most() + 1);
            assertRefusedAtOnce(growth, growth.most() * (2 + random.nextInt(8)));
        } finally {
            done.set(true);
        }
        bystander.join();
    }

    @ParameterizedTest
    @MethodSource("sizesThatWork")
    void largeCallsOfRealUseAreAnswered(String arguments) {
        assertEquals("", outcome(new Growth(null, 0, arguments), 16_000));
    }

    static Stream<String> sizesThatWork() {
        return Stream.of(
                "2, {quotas: [x IN range(1, $n) | {property: 'i', value: x, max: 0}]}",
                "range(1, 10000), {nodeLabels: 'Few', timeLimitSeconds: 0.5}",
                "2, {nodeLabels: 'Few', topN: 1000000}");
    }

    /** The quickest of three tries counts, so that a busy machine does not fail the test. */
    private static void assertRefusedAtOnce(Growth growth, long n) {
        double seconds = Double.POSITIVE_INFINITY;
        for (int attempt = 0; attempt < 3 && seconds >= 1; attempt++) {
            long start = System.nanoTime();
            String outcome = outcome(growth, n);
            seconds = (System.nanoTime() - start) / 1e9;
            assertTrue(outcome.startsWith(ARGUMENT_ERROR) && outcome.contains(" at most "), n + ": " + outcome);
        }
        assertTrue(seconds < 1, n + " was refused after " + seconds + " s");
    }

    /** Empty for an answer, and otherwise the error's code and message. */
    private static String outcome(Growth growth, long n) {
        try {
            server.run(growth.query(), Map.of("n", n));
            return "";
        } catch (Neo4jException failure) {
            return failure.code() + " " + failure.getMessage();
        }
    }

    /** A call may fill Neo4j's pool with memory that it needs, so the bystander too may get the memory error. */
    private static void standBy(AtomicBoolean done) {
        while (!done.get()) {
            try {
                assertEquals(
                        5000,
                        server.one("UNWIND range(1, 5000) AS i RETURN size(collect(toString(i)))")
                                .get(0)
                                .asInt());
            } catch (Neo4jException failure) {
                assertEquals(MEMORY_ERROR, failure.code(), failure.getMessage());
            }
            LockSupport.parkNanos(50_000_000);
        }
    }
}
