package fgpp.manual;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import fgpp.testing.ChildJvm;
import fgpp.testing.PluginServer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.neo4j.driver.Record;
import org.neo4j.driver.Session;
import org.neo4j.driver.Transaction;
import org.neo4j.driver.Value;
import org.neo4j.driver.exceptions.Neo4jException;

/** Runs the manual against the packaged jar, and checks every result that it states. */
class ManualIT {
    /** A call of a procedure, up to its YIELD or the end of the statement. */
    private static final Pattern CALL = Pattern.compile("CALL fgpp\\..*?\\)(?=\\s*(YIELD|;|$))", Pattern.DOTALL);

    @TestFactory
    Stream<DynamicTest> examplesRunInOrderOnAnEmptyDatabase() throws IOException {
        PluginServer server = PluginServer.shared();
        return Manual.examples().stream()
                .map(example -> dynamicTest(example.toString(), () -> {
                    for (Snippet snippet : Snippet.in(example)) {
                        List<Record> rows = check(server, snippet);
                        assertEquals(rows.isEmpty(), snippet.stated().isEmpty(), snippet.place() + " states a result");
                    }
                }));
    }

    @TestFactory
    Stream<DynamicTest> eachPageRunsOnTheSample(@TempDir Path imports) throws IOException {
        return Manual.pages().stream()
                .map(page -> dynamicTest(page.toString(), () -> {
                    List<Snippet> snippets = Snippet.in(page);
                    if (!snippets.isEmpty()) {
                        PluginServer server = serverWithSample();
                        Iterator<String> csvBlocks = Manual.blocks(page, "csv").iterator();
                        for (Snippet snippet : snippets) {
                            check(server, withNextCsv(snippet, csvBlocks, imports));
                        }
                    }
                }));
    }

    @Test
    void theDriverPagesProgramPrintsWhatThePageSays(@TempDir Path folder) throws Exception {
        Path page = Path.of("docs/driver.md");
        Path source = Files.writeString(
                folder.resolve("Team.java"), Manual.blocks(page, "java").get(0));
        Path output = folder.resolve("output");
        Path errors = folder.resolve("errors");
        Process program = ChildJvm.with(
                        source.toString(), serverWithSample().boltUri().toString())
                .redirectOutput(output.toFile())
                .redirectError(errors.toFile())
                .start();
        try {
            assertEquals(0, program.waitFor(), Files.readString(errors));
        } finally {
            program.destroy();
        }
        assertEquals(Manual.blocks(page, "text").get(0).lines().toList(), Files.readAllLines(output));
    }

    /** A statement that loads a file gets the page's next {@code csv} block as that file. */
    private static Snippet withNextCsv(Snippet snippet, Iterator<String> csvBlocks, Path imports) throws IOException {
        if (!snippet.cypher().contains("file:///")) {
            return snippet;
        }
        return snippet.loading(Files.writeString(imports.resolve("page.csv"), csvBlocks.next()));
    }

    private static PluginServer serverWithSample() throws IOException {
        PluginServer server = PluginServer.shared();
        server.run(Snippet.in(Manual.examples().get(0)).get(0).cypher());
        return server;
    }

    /** A table may leave out columns, but no row. */
    private static List<Record> check(PluginServer server, Snippet snippet) {
        List<Record> rows;
        try {
            checkWarnings(server, snippet);
            rows = server.run(snippet.cypher());
        } catch (Neo4jException failure) {
            throw new AssertionError(snippet.place() + ": " + failure.getMessage(), failure);
        }
        if (snippet.stated().isEmpty()) {
            return rows;
        }
        List<String> columns = snippet.stated().get(0);
        assertFalse(rows.isEmpty(), snippet.place() + " returns no row");
        assertTrue(rows.get(0).keys().containsAll(columns), snippet.place() + " returns " + columns);
        List<List<String>> actual = new ArrayList<>(List.of(columns));
        for (Record row : rows) {
            actual.add(columns.stream().map(column -> cell(row.get(column))).toList());
        }
        assertEquals(snippet.stated(), actual, snippet.place());
        return rows;
    }

    /**
     * Runs the statement up to each of its calls, and rolls that back. The only warning that the manual intends is the
     * reason for an INFEASIBLE that it states.
     */
    private static void checkWarnings(PluginServer server, Snippet snippet) {
        boolean infeasible = snippet.stated().stream().anyMatch(row -> row.contains("INFEASIBLE"));
        Matcher call = CALL.matcher(snippet.cypher());
        while (call.find()) {
            String query = snippet.cypher().substring(0, call.end())
                    + " YIELD status AS ending, warnings AS raised RETURN ending, raised";
            try (Session session = server.driver().session();
                    Transaction transaction = session.beginTransaction()) {
                for (Record row : transaction.run(query).list()) {
                    int intended = infeasible && row.get("ending").asString().equals("INFEASIBLE") ? 1 : 0;
                    assertEquals(intended, row.get("raised").size(), snippet.place() + " warns " + row.get("raised"));
                }
            }
        }
    }

    private static String cell(Value value) {
        return Snippet.plain(String.valueOf(value.asObject()));
    }
}
