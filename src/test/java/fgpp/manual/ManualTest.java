package fgpp.manual;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fgpp.arguments.Key;
import fgpp.bench.cases.Problem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ManualTest {
    @Test
    void examplesUseEveryProblemAndEveryKey() throws IOException {
        StringBuilder cypher = new StringBuilder();
        for (Path example : Manual.examples()) {
            Snippet.in(example).forEach(snippet -> cypher.append(snippet.cypher()));
        }
        for (Problem problem : Problem.values()) {
            assertTrue(cypher.indexOf("fgpp." + problem + "(") >= 0, "an example calls " + problem);
        }
        for (Key key : Key.values()) {
            assertTrue(cypher.indexOf(key + ": ") >= 0, "an example sets " + key);
        }
    }

    @Test
    void eachExampleOpensWithItsQuestion() throws IOException {
        for (Path example : Manual.examples()) {
            assertTrue(Files.readAllLines(example).get(0).matches("// .*\\?"), example.toString());
        }
    }

    /** The build has no Python driver. {@link ManualIT} runs the Java program, and so this query. */
    @Test
    void thePythonProgramSendsTheJavaProgramsQuery() throws IOException {
        Path page = Path.of("docs/driver.md");
        String java = Manual.blocks(page, "java").get(0).split("\"\"\"", -1)[1];
        String python = Manual.blocks(page, "python").get(0).split("\"\"\"", -1)[1];
        assertEquals(java.stripIndent(), python.stripIndent());
    }

    @Test
    void aTableRightAfterAStatementIsItsResult(@TempDir Path folder) throws IOException {
        Path page = Files.writeString(folder.resolve("page.md"), """
                ```sh
                ls;
                ```
                ```cypher
                CREATE ();
                RETURN 1.0 AS a, ['x'] AS b
                ```

                | a | b |
                |---|---|
                | 1.0 | `['x']` |

                ```cypher
                RETURN 1.05
                ```
                Prose.

                | unrelated |
                """);
        assertEquals(
                List.of(
                        new Snippet(page + ":5", "CREATE ();\n", List.of()),
                        new Snippet(
                                page + ":7",
                                "RETURN 1.0 AS a, ['x'] AS b\n",
                                List.of(List.of("a", "b"), List.of("1", "x"))),
                        new Snippet(page + ":15", "RETURN 1.05\n", List.of())),
                Snippet.in(page));
    }
}
