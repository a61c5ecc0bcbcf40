package fgpp.procedures;

import static org.junit.jupiter.api.Assertions.assertEquals;

import fgpp.testing.PluginServer;
import org.junit.jupiter.api.Test;
import org.neo4j.driver.Record;

/** The jar as an operator gets it. */
class PackagedJarIT {
    private final PluginServer server = PluginServer.shared();

    @Test
    void answersOnStockSettings() {
        server.run("CREATE (a:N)-[:E]->(b:N)-[:E]->(c:N)-[:E]->(a), (c)-[:E]->(:N)");
        Record row = server.run("CALL fgpp.densestSubgraph.write(3, {nodeLabels: 'N', writeLabel: 'X'})")
                .get(0);
        assertEquals("OPTIMAL", row.get("status").asString());
        assertEquals(3, row.get("relationships").size());
        assertEquals(3, server.run("CALL fgpp.densestSubgraph.stream(3)").size());
    }

    @Test
    void versionIsTheBuilds() {
        assertEquals(
                System.getProperty("fgpp.version"),
                server.run("RETURN fgpp.version()").get(0).get(0).asString());
    }
}
