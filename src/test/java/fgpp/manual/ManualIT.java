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
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.neo4j.driver.Record;
import org.neo4j.driver.Value;
import org.neo4j.driver.exceptions.Neo4jException;

/** Runs the manual against the packaged jar, and checks every result that it states. */
class ManualIT {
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
                        for (Snippet snippet : snippets) {
                            check(server, withPagesCsv(snippet, page, imports));
                        }
                    }
                }));
    }

    @Test
    void theDriverPagesProgramPrintsWhatThePageSays(@TempDir Path folder) throws Exception {
        String page = Files.readString(Path.of("docs/driver.md"));
        Path source = Files.writeString(folder.resolve("Team.java"), block(page, "java"));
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
        assertEquals(block(page, "text").lines().toList(), Files.readAllLines(output));
    }

    /** A statement that loads a file gets the page's {@code csv} block. */
    private static Snippet withPagesCsv(Snippet snippet, Path page, Path imports) throws IOException {
        Matcher url = Pattern.compile("file:///[^']+").matcher(snippet.cypher());
        if (!url.find()) {
            return snippet;
        }
        Path file = Files.writeString(imports.resolve("page.csv"), block(Files.readString(page), "csv"));
        return new Snippet(
                snippet.place(),
                snippet.cypher().replace(url.group(), file.toUri().toString()),
                snippet.stated());
    }

    private static String block(String page, String language) {
        Matcher block = Pattern.compile("```" + language + "\\R(.*?)```", Pattern.DOTALL)
                .matcher(page);
        assertTrue(block.find(), "the page has a " + language + " block");
        return block.group(1);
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

    private static String cell(Value value) {
        return Snippet.plain(String.valueOf(value.asObject()));
    }
}
