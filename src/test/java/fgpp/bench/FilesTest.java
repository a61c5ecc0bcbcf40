package fgpp.bench;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fgpp.bench.cases.Case;
import fgpp.bench.cases.CaseFile;
import fgpp.bench.cases.Graphs;
import fgpp.bench.cases.Known;
import fgpp.bench.cases.Limits;
import fgpp.bench.cases.Problem;
import fgpp.bench.run.Answer;
import fgpp.bench.run.Outcome;
import fgpp.bench.run.ResultFile;
import fgpp.bench.run.Runner;
import fgpp.bench.text.GraphFile;
import fgpp.bench.text.NodeFile;
import fgpp.bench.text.VectorFile;
import fgpp.problem.BadInputException;
import fgpp.problem.graph.Graph;
import fgpp.problem.graph.Metric;
import fgpp.problem.question.Status;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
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
                "source,target,weight,Weight\na,b,1.5,7\nb,c,-2,7\n",
                "Weight; Source; Target;\n1.5; a; b;\n-2; b; c;\n"
            })
    void everySpellingOfAGraphReadsAlike(String text) throws IOException {
        assertIsThePath(GraphFile.read(write(text), true));
        assertFalse(GraphFile.read(write(text), false).graph().weighted());
    }

    @Test
    void gzipAndUtf16AreRecognisedByContent() throws IOException {
        Path file = folder.resolve("packed");
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file))) {
            out.write(PATH.getBytes(StandardCharsets.UTF_16));
        }
        assertIsThePath(GraphFile.read(file, true));
    }

    private static void assertIsThePath(GraphFile.Content content) {
        Graph graph = content.graph();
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
        ResultFile.write(results, Runner.runAll(new Graphs(), cases, Limits.settings(10, 1)));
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

    @ParameterizedTest
    @ValueSource(strings = {"#1", "a\tb", "\"a\" b"})
    void resultsKeepNamesThatLookLikeSyntax(String name) {
        Case asked = Case.open(name, false, Problem.MAX_CUT, 2).from(name);
        Path results = folder.resolve("results.tsv");
        ResultFile.write(
                results, List.of(new Outcome(asked, List.of(Answer.withoutSet(Status.UNKNOWN, 1)), 1, 0, List.of())));
        assertEquals(List.of(asked), CaseFile.read(results, row -> true));
    }

    @Test
    void vectorsAndConnectedCasesReadBack() throws IOException {
        List<Case> cases = CaseFile.read(
                write("vectors,metric,problem,k,connected\npoints-9,euclidean,maxKCut,2,yes\n"), row -> true);
        Case asked = Case.open("points-9", true, Problem.MAX_CUT, 2)
                .onVectors(Metric.EUCLIDEAN)
                .under(Case.CONNECTED);
        assertEquals(List.of(asked), cases);
        Path results = folder.resolve("results.tsv");
        ResultFile.write(
                results, List.of(new Outcome(asked, List.of(Answer.withoutSet(Status.UNKNOWN, 1)), 1, 0, List.of())));
        assertEquals(cases, CaseFile.read(results, row -> true));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "node\tcategory\tweight\n0\tcaf\u00e9, bar\t\n2\t\t-1.5\n1\tcafe\u0301, bar\t2\n",
                "\uFEFFWeight;Node;Category\r\n;0; caf\u00e9, bar\r\n;;\r\n2.0;1;\"caf\u00e9, bar\"\r\n-1.5;2\r\n"
            })
    void everySpellingOfANodeFileReadsAlike(String text) throws IOException {
        NodeFile nodes = nodeFile(text);
        assertEquals(Set.of("caf\u00e9, bar"), nodes.categories().keySet());
        assertArrayEquals(new int[] {0, 1}, nodes.category("caf\u00e9, bar"));
        assertArrayEquals(new double[] {Double.NaN, 2, -1.5}, nodes.weights());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            0,a,1                        | it must name the columns
            node,categroy/0,a            | a column is 'categroy'
            node,category/0,a/0,b        | line 3: node 0 is listed twice
            node,category/3,a            | a node is 3
            node,category/,a             | node is empty
            node;weight/0;1,5            | weight is '1,5'
            node category weight/0  7    | separate cells by tabs or commas
            node,category/#0,a           | may be a comment or a row
            node,category/0,             | gives no node a category or a weight
            """)
    void aBadNodeFileIsRefusedWithItsCause(String lines, String cause) {
        assertRefused(cause, () -> nodeFile(lines.replace('/', '\n')));
    }

    @Test
    void missingValuesAndLikeSpellingsAreNoted() throws IOException {
        assertEquals(
                List.of(
                        "1 nodes have no category, so no cap limits them.",
                        "2 nodes have no weight, so they are excluded under a budget or a cost.",
                        "[NUR, Nur.] are spelt differently, so they count as different categories."),
                nodeFile("node,category,weight\n0,NUR,1\n1,Nur.\n").notes());
    }

    private NodeFile nodeFile(String text) throws IOException {
        return NodeFile.read(write(text), 3, GraphFile.read(write(PATH), true)::node);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ``                         | is empty
            x,y/1,2                    | a coordinate is 'x'
            1,2/#REF!,3                | may be a comment or a vector
            1,2/3                      | line 2: the row has 1 numbers
            `# nodes 2 edges 1/0 1`    | starts an edge list
            """)
    void badVectorsAreRefusedWithTheirCause(String lines, String cause) throws IOException {
        Path file = write(lines.replace('/', '\n'));
        assertRefused(cause, () -> VectorFile.read(file));
    }

    @Test
    void aNameSelectsVectorsFromAFileOrAGraph() throws IOException {
        Files.writeString(folder.resolve("line.csv"), "0,0\n9,0\n2,1\n7,0\n");
        Files.writeString(folder.resolve("rated.csv"), "source,target,weight\nann,x,1\nann,y,2\nbob,y,3\n");
        Files.writeString(folder.resolve("rated.nodes.csv"), "node,category\ny,film\nx,film\nann,user\n");
        Graphs graphs = new Graphs();
        graphs.folder = folder;
        assertEquals(List.of("line", "rated"), graphs.names());
        assertArrayEquals(new double[][] {{9, 0}, {7, 0}}, graphs.vectors("line:2-near-1", Metric.EUCLIDEAN));
        assertArrayEquals(new double[][] {{9, 0}, {2, 1}}, graphs.vectors("line:first-3:2-near-1", Metric.EUCLIDEAN));
        assertArrayEquals(new double[][] {{1, 0}, {2, 3}}, graphs.vectors("rated:film", Metric.COSINE));
        assertArrayEquals(new double[][] {{2, 3}}, graphs.vectors("rated:film:fullest-1", Metric.COSINE));
        assertRefused("no value for vector 0", () -> graphs.vectors("line", Metric.COSINE));
        assertRefused("but there are 4", () -> graphs.vectors("line:first-5", Metric.DOT));
    }

    private static void assertRefused(String cause, Executable reading) {
        String message = assertThrows(BadInputException.class, reading).getMessage();
        assertTrue(message.contains(cause), message);
    }

    private Path write(String text) throws IOException {
        return Files.writeString(Files.createTempFile(folder, "table", ""), text);
    }
}
