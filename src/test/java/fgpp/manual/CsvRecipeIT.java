package fgpp.manual;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fgpp.testing.PluginServer;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.neo4j.driver.Record;

/** Gives the manual's loading statement files as spreadsheets save them and as people type them. */
class CsvRecipeIT {
    private static final Path PAGE = Path.of("docs/csv.md");
    private static final List<String> TIES = List.of("café,tea,1200.5", "tea,milk,2.0");

    /** One file for all tests, so that Neo4j plans the statement once. */
    @TempDir
    static Path folder;

    private static PluginServer server;

    @BeforeAll
    static void start() {
        server = PluginServer.shared();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "source,target,weight\ncafé,tea,1200\ntea,milk,2\ncafé,tea,0.5\n",
                "\uFEFFSource,Target,Weight\r\ncafé,tea,1200.5\r\ntea,milk,2\r\n,,\r\n\r\n",
                "source, target, weight\n café , tea, 1.2005E+03\ntea\u00A0, milk, 2",
                "weight,note,target,source,\n\"1200.5\",\"a, b\",\"tea\",\"café\",\n2,,milk,tea,\n",
                "source,target,weight\ncafé,tea,1200\ncafe\u0301,tea,0.5\ntea,milk,2\n"
            })
    void ordinaryFilesLoadWithTheStatementAsItIs(String text) throws IOException {
        load(text, UTF_8);
        assertEquals(TIES, ties());
    }

    @Test
    void theTableOfChangesCoversSemicolonsDecimalCommasAndOtherHeaders() throws IOException {
        String text = "From;To;Amount\r\ncafé;tea;1.200,5\r\ntea;milk;2\r\n";
        load(text, UTF_8, "Semicolons", "Numbers such as 1.234,5", "Other headers");
        assertEquals(TIES, ties());
    }

    @Test
    void theTableOfChangesCoversTabsAndThousandsInUnicodeText() throws IOException {
        String text = "\uFEFFsource\ttarget\tweight\r\ncafé\ttea\t\"1,200.5\"\r\ntea\tmilk\t2\r\n";
        load(text, UTF_16LE, "Tabs", "Numbers such as 1,234.5");
        assertEquals(TIES, ties());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "tea,milk,n/a",
                "tea,milk,NaN",
                "tea,milk,\"2,5\"",
                "tea,milk,",
                " ,milk,2",
                "café,tea,2",
                "tea, \"milk\",2"
            })
    void oneUnreadableRowIsNamedAndNothingIsLoaded(String row) throws IOException {
        Record report = load("source,target,weight\njam,tea,1\n" + row + "\n", ISO_8859_1);
        assertEquals(1, report.get("unreadableRows").asInt());
        assertEquals(3, report.get("firstUnreadable").get(0).get("line").asInt());
        assertEquals(List.of(), ties());
    }

    @Test
    void anotherSeparatorShowsInTheReport() throws IOException {
        Record report = load("source;target;weight\njam;tea;1\n", UTF_8);
        assertEquals(0, report.get("loaded").asInt());
        assertTrue(report.get("firstUnreadable").toString().contains("jam;tea;1"), report.toString());
    }

    /** Runs the statement on an empty database, changed as the named rows of the page's table say. */
    private static Record load(String text, Charset encoding, String... changes) throws IOException {
        server.run("MATCH (n) DETACH DELETE n");
        String cypher = Snippet.in(PAGE).stream()
                .filter(snippet -> snippet.cypher().contains("ties.csv"))
                .findFirst()
                .orElseThrow()
                .loading(Files.writeString(folder.resolve("ties.csv"), text, encoding))
                .cypher();
        for (String change : changes) {
            Matcher row = Pattern.compile("\\| " + Pattern.quote(change) + "[^|]*\\| `(.*?)` \\| `(.*?)` \\|")
                    .matcher(Files.readString(PAGE));
            assertTrue(row.find(), change);
            cypher = cypher.replace(row.group(1), row.group(2));
        }
        return server.one(cypher);
    }

    private static List<String> ties() {
        return server
                .run("MATCH (a)-[r]->(b) RETURN a.name + ',' + b.name + ',' + r.weight AS tie ORDER BY tie")
                .stream()
                .map(row -> row.get("tie").asString())
                .toList();
    }
}
