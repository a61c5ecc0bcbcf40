package fgpp.bench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fgpp.problem.BadInputException;
import fgpp.problem.Graph;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FilesTest {
    private static final String PATH = "# nodes 3 edges 2\n0\t1\t1.5\n1\t2\t-2\n";

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                PATH,
                "\uFEFF# nodes 3 edges 2\r\n\r\n# a comment\r\n0  1  1.5\r\n2 1 -2e0",
                "source,target,weight\n\"a, b\",c,1.5\nc,d,-2\n,,\n",
                "source,target,weight\na,\u00e9,1.5\ne\u0301,c,-2\n",
                "Weight; Source; Target;\n1.5; a; b;\n-2; b; c;\n"
            })
    void everySpellingOfAGraphReadsAlike(String text) throws IOException {
        assertIsThePath(GraphFile.read(write(text), true));
        assertFalse(GraphFile.read(write(text), false).weighted());
    }

    @Test
    void gzipAndUtf16AreRecognisedByContent() throws IOException {
        Path file = folder.resolve("packed");
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file))) {
            out.write(PATH.getBytes(StandardCharsets.UTF_16));
        }
        assertIsThePath(GraphFile.read(file, true));
    }

    private static void assertIsThePath(Graph graph) {
        assertEquals(List.of(3, 2), List.of(graph.nodeCount(), graph.edgeCount()));
        assertEquals(List.of(1.5, -2.0), List.of(graph.weight(graph.slot(0, 1)), graph.weight(graph.slot(1, 2))));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ``                                    | is empty
            0 1 1                                 | line 1: the first row is [0, 1, 1]
            `# nodes 2 edges 2/0 1 1`             | states 2 edges but lists 1
            `# nodes 2 edges 1/0 2 1`             | line 2: a node is 2
            `# nodes 2 edges 1/0 1`               | has no weight
            source;target;weight/a;b;1,5          | weight is '1,5'
            source,target,weight/a,b,1,5          | has more cells
            source,target,weight/a,b,NaN          | weight is 'NaN'
            source,target,weight/"a,b,1           | a quote is left open
            source,target,weight/#a,b,1           | may be a comment or an edge
            source,target,weight/a,b,1/b,a,2      | joins a and b with weights 1.0 and 2.0
            """)
    void aBadGraphIsRefusedWithItsCause(String lines, String cause) throws IOException {
        Path file = write(lines.replace('/', '\n'));
        assertRefused(cause, () -> GraphFile.read(file, true));
    }

    @Test
    void resultsReadBackAsTheirCases() throws IOException {
        List<Case> cases = CaseFile.read(
                write("graph,weighted,problem,k,value,known,source\n"
                        + "roads-9,yes,MAXKCUT,2,5.5,best-known,A B\nroads-9,no,minKCut,3,,,\n"),
                row -> true);
        assertEquals(
                List.of(
                        new Case("roads-9", true, Problem.MAX_CUT, 2, 5.5, Known.BEST_KNOWN, "A B"),
                        Case.open("roads-9", false, Problem.MIN_CUT, 3)),
                cases);
        Path results = folder.resolve("results.tsv");
        CaseFile.write(results, Runner.runAll(new Graphs(), cases, Limits.settings(10, 1)));
        assertEquals(cases, CaseFile.read(results, row -> true));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            graph,k/g,5                                 | it must name the columns
            ``                                          | is empty
            graph,problem,k,values/g,maxKCut,5,1        | a column is 'values'
            graph,problem,k/g,densest,5                 | line 2: problem is 'densest'
            graph,problem,k/g,maxKCut,5.5               | k is '5.5'
            graph,problem,k,known/g,maxKCut,5,optimal   | value is ''
            graph,problem,k,weighted/g,maxKCut,5,maybe  | weighted is 'maybe'
            """)
    void aBadTableIsRefusedWithItsCause(String lines, String cause) throws IOException {
        Path file = write(lines.replace('/', '\n'));
        assertRefused(cause, () -> CaseFile.read(file, row -> true));
    }

    private static void assertRefused(String cause, Executable reading) {
        String message = assertThrows(BadInputException.class, reading).getMessage();
        assertTrue(message.contains(cause), message);
    }

    private Path write(String text) throws IOException {
        return Files.writeString(folder.resolve("file"), text);
    }
}
