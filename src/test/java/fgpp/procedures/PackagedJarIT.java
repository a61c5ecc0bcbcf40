package fgpp.procedures;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.abort;

import fgpp.testing.PluginServer;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.neo4j.driver.Record;

/** The jar as an operator gets it. */
class PackagedJarIT {
    private static final int JAVA_17 = 61;

    /** At k = 3, on the sample's people. */
    private static final Map<String, Double> OPTIMA = Map.of(
            "solve%s(2, -1, 'max', 3, null, ", 5.0,
            "densestSubgraph%s(3, ", 3.0,
            "sparsestSubgraph%s(3, ", 0.0,
            "maxKCut%s(3, ", 5.0,
            "minKCut%s(3, ", 1.0,
            "maxKVertexCover%s(3, ", 6.0,
            "minKVertexCover%s(3, ", 3.0);

    private final PluginServer server = Sample.load();

    @ParameterizedTest
    @ValueSource(ints = {5, 25})
    void everyProcedureAnswersUnderCypher(int language) {
        String neo4j = server.neo4jVersion();
        if (language == 25 && neo4j.startsWith("5.")) {
            String note = "LEFT OUT: this run tests Neo4j " + neo4j + " and Cypher 5 only. The newest Neo4j and"
                    + " Cypher 25 need JDK 25: .ci/run tests those too.";
            System.out.println(note);
            abort(note);
        }
        OPTIMA.forEach((call, optimum) -> {
            for (String form : List.of("", ".stream", ".write")) {
                String query = "CYPHER " + language + " CALL fgpp." + call.formatted(form) + "{nodeLabels: 'P'"
                        + (form.equals(".write") ? ", writeProperty: 'group'})" : "})");
                List<Record> rows = server.run(query);
                assertEquals(form.equals(".stream") ? 3 : 1, rows.size(), query);
                assertEquals("OPTIMAL", rows.get(0).get("status").asString(), query);
                assertEquals(optimum, rows.get(0).get("objective").asObject(), query);
            }
        });
    }

    @Test
    void theSandboxIsOn() {
        Record setting = server.one("SHOW SETTINGS 'dbms.security.procedures.unrestricted' YIELD value");
        assertEquals("", setting.get(0).asString(""));
    }

    @Test
    void versionIsTheBuilds() {
        assertEquals(
                System.getProperty("fgpp.version"),
                server.one("RETURN fgpp.version()").get(0).asString());
    }

    @Test
    void holdsOnlyOurOwnPackagesAsJava17() throws IOException {
        try (ZipFile jar = new ZipFile(PluginServer.packagedJar().toFile())) {
            for (ZipEntry entry : Collections.list(jar.entries())) {
                String name = entry.getName();
                assertTrue(name.matches("META-INF/.*|fgpp/(?!bench|demo|testing).*"), name);
                if (name.endsWith(".class")) {
                    assertTrue(jar.getInputStream(entry).readNBytes(8)[7] <= JAVA_17, name);
                }
            }
        }
    }

    @Test
    void carriesTheLicenceOfWhatItBundles() throws IOException {
        try (ZipFile jar = new ZipFile(PluginServer.packagedJar().toFile())) {
            String notice = text(jar, "META-INF/NOTICE");
            assertTrue(notice.contains("fastutil") && notice.contains("META-INF/licenses/fastutil.txt"), notice);
            String licence = text(jar, "META-INF/licenses/fastutil.txt");
            assertTrue(
                    licence.contains("Version 2.0, January 2004") && licence.contains("END OF TERMS AND CONDITIONS"));
        }
    }

    private static String text(ZipFile jar, String name) throws IOException {
        return new String(jar.getInputStream(jar.getEntry(name)).readAllBytes(), ISO_8859_1);
    }

    /** One server loads four copies of the plugin, each of which lacks one API. */
    @Test
    void aServerThatDroppedAnApiStillStarts(@TempDir Path folder) throws IOException {
        List<Path> copies = List.of(
                copyWithout("org/neo4j/procedure/memory/", "heap", folder),
                copyWithout("org/neo4j/kernel/api/exceptions/", "code", folder),
                copyWithout("org/neo4j/values/", "view", folder),
                copyWithout("getStartNodeId", "ends", folder));
        try (PluginServer upgraded = PluginServer.start(copies, Map.of())) {
            upgraded.run("CREATE ()-[:E]->()");
            for (String name : List.of("heap", "view")) {
                assertEquals(
                        "Neo.ClientError.Procedure.ProcedureNotFound",
                        upgraded.failure("CALL " + name + ".densestSubgraph(2)").code());
            }
            for (String call : List.of("code.densestSubgraph(-1)", "ends.densestSubgraph(2)")) {
                assertEquals(
                        "Neo.ClientError.Procedure.ProcedureCallFailed",
                        upgraded.failure("CALL " + call).code(),
                        call);
            }
            assertEquals(
                    Collections.nCopies(4, System.getProperty("fgpp.version")),
                    upgraded.one("RETURN [heap.version(), code.version(), view.version(), ends.version()]")
                            .get(0)
                            .asList());
        }
    }

    /**
     * Renames what the jar refers to, which to the server is the same as having dropped it. The copy's packages and
     * procedures take a four-letter {@code name}, or the server would find the intact classes on the tests' classpath.
     */
    private static Path copyWithout(String api, String name, Path folder) throws IOException {
        Path copy = folder.resolve(name + ".jar");
        try (ZipFile jar = new ZipFile(PluginServer.packagedJar().toFile());
                ZipOutputStream out = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(copy)))) {
            for (ZipEntry entry : Collections.list(jar.entries())) {
                out.putNextEntry(new ZipEntry(entry.getName().replace("fgpp", name)));
                out.write(new String(jar.getInputStream(entry).readAllBytes(), ISO_8859_1)
                        .replace("fgpp", name)
                        .replace(api, "x" + api.substring(1))
                        .getBytes(ISO_8859_1));
            }
        }
        return copy;
    }
}
