package fgpp.demo;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import fgpp.testing.ChildJvm;
import fgpp.testing.PluginServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.neo4j.driver.AuthToken;
import org.neo4j.driver.AuthTokens;
import org.neo4j.driver.Driver;
import org.neo4j.driver.GraphDatabase;
import org.neo4j.driver.Session;
import org.neo4j.driver.exceptions.AuthenticationException;
import org.neo4j.kernel.internal.Version;

/** Runs the demo in a JVM of its own, as its script does. */
class DemoIT {
    private static final int BOLT_OFFSET = 7687 - 7474;

    /** Shorter than Neo4j's default minimum, with marks that mean something to Cypher or to a command line. */
    private static final String PASSWORD = "@@a'$ b";

    @TempDir
    Path folder;

    private Process demo;

    @BeforeAll
    static void onlyOnTheNeo4jThatTheDemoRuns() {
        assumeTrue(Version.getNeo4jVersion().startsWith("5."));
    }

    @AfterEach
    void stop() throws InterruptedException {
        demo.destroyForcibly().waitFor();
    }

    @Test
    void theTourPrintsProvedAnswersAndNoNoise() throws Exception {
        start();
        assertEquals(0, demo.waitFor(), output());
        List<String> statuses = output().lines()
                .filter(line -> line.matches(" {2}[A-Z]+[,:].*"))
                .map(line -> line.replaceAll("\\s*([A-Z]+).*", "$1"))
                .toList();
        assertEquals(List.of("OPTIMAL", "OPTIMAL", "OPTIMAL", "OPTIMAL", "INFEASIBLE"), statuses, output());
        assertTrue(output().contains("Valjean"), output());
        assertFalse(output().matches("(?s).*(WARN|INFO|SLF4J).*"), output());
        String readme = Files.readString(Path.of("README.md"));
        assertTrue(readme.contains(Tour.FIRST_QUERY));
    }

    @Test
    void theServerAsksForItsPasswordAnswersLoadsCsvAndStopsCleanly() throws Exception {
        int port = freePort();
        Path home = folder.resolve("a home");
        start("--serve", "--port", String.valueOf(port), "--home", home.toString(), "--password", PASSWORD);
        while (!output().contains("Ctrl-C")) {
            assertTrue(demo.isAlive(), output());
            Thread.sleep(100);
        }
        Files.writeString(home.resolve("import/rows.csv"), "a\nb\n");
        String bolt = "bolt://127.0.0.1:" + (port + BOLT_OFFSET);
        for (AuthToken refused : List.of(AuthTokens.none(), AuthTokens.basic("neo4j", "neo4j"))) {
            try (Driver driver = GraphDatabase.driver(bolt, refused)) {
                assertThrows(AuthenticationException.class, driver::verifyConnectivity);
            }
        }
        try (Driver driver = GraphDatabase.driver(bolt, AuthTokens.basic("neo4j", PASSWORD));
                Session session = driver.session()) {
            assertEquals(8, session.run(Tour.FIRST_QUERY).single().get("nodes").size());
            assertEquals(
                    2,
                    session.run("LOAD CSV FROM 'file:///rows.csv' AS row RETURN row")
                            .list()
                            .size());
        }
        demo.destroy();
        demo.waitFor();
        assertTrue(Files.readString(home.resolve("logs/neo4j.log")).contains("Stopped."));
        assertFalse(Files.readString(home.resolve("logs/debug.log")).contains(PASSWORD));
        assertFalse(output().contains(PASSWORD), output());
    }

    @Test
    void aBusyPortIsNamedWithTheWayOut() throws Exception {
        try (ServerSocket busy = new ServerSocket(freePort(), 1, InetAddress.getLoopbackAddress())) {
            start("--serve", "--port", String.valueOf(busy.getLocalPort()), "--home", folder.toString());
            assertEquals(2, demo.waitFor());
            assertTrue(output().matches("Port " + busy.getLocalPort() + " .*--port \\d+\\R"), output());
        }
    }

    private void start(String... arguments) throws IOException {
        ProcessBuilder jvm =
                ChildJvm.with("-Dfgpp.root=.", "-Dfgpp.jar=" + PluginServer.packagedJar(), Demo.class.getName());
        jvm.command().addAll(List.of(arguments));
        demo = jvm.redirectErrorStream(true)
                .redirectOutput(folder.resolve("output").toFile())
                .start();
    }

    private String output() throws IOException {
        return new String(Files.readAllBytes(folder.resolve("output")), StandardCharsets.UTF_8);
    }

    /** A free port whose Bolt port is free as well. */
    private static int freePort() throws IOException {
        InetAddress loopback = InetAddress.getLoopbackAddress();
        for (int attempt = 0; ; attempt++) {
            try (ServerSocket bolt = new ServerSocket(0, 1, loopback);
                    ServerSocket http = new ServerSocket(bolt.getLocalPort() - BOLT_OFFSET, 1, loopback)) {
                return http.getLocalPort();
            } catch (IOException taken) {
                if (attempt == 10) {
                    throw taken;
                }
            }
        }
    }
}
