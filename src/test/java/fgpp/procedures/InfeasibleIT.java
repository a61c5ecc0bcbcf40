package fgpp.procedures;

import static fgpp.procedures.Refusals.assertSays;
import static org.junit.jupiter.api.Assertions.assertEquals;

import fgpp.testing.PluginServer;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.neo4j.driver.Record;
import org.neo4j.driver.Value;

/** The reasons for no set, or for no further one. */
class InfeasibleIT {
    /** Binds {@code n} to the 75 nodes, in the order of {@code i}. */
    private static final String NODES = "MATCH (n:S) WITH n ORDER BY n.i WITH collect(n) AS n CALL fgpp.";

    private static PluginServer server;

    /** The first 11 are doctors, and the first 7 a clique. The nodes from 20 to 29 are a path. */
    @BeforeAll
    static void load() {
        server = PluginServer.shared();
        server.run("""
                UNWIND range(0, 74) AS i
                CREATE (n:S {i: i, sector: i % 10, cost: (i + 1) / 10.0, role: CASE WHEN i < 11 THEN 'MED' ELSE 'NUR' END})
                WITH collect(n) AS n UNWIND n AS a UNWIND n AS b
                WITH a, b WHERE a.i < b.i < 7 OR (20 <= a.i < 29 AND b.i = a.i + 1) CREATE (a)-[:E]->(b)
                """);
    }

    private static String lastWarning(Record row) {
        List<String> warnings = row.get("warnings").asList(Value::asString);
        return warnings.get(warnings.size() - 1);
    }

    private static List<Record> rows(String call) {
        return server.run(NODES + call + " YIELD status, warnings RETURN status, warnings");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            densestSubgraph(80)                                              | k is 80, but the projection has only 75 nodes
            densestSubgraph(9000000000)                                      | k is 9000000000
            densestSubgraph(5, {candidateNodes: n[..4]})                     | only 4 of the 75 projected nodes can be chosen
            densestSubgraph([1, 2], {include: n[..2]})                       | k is 1, but include holds 2 nodes
            densestSubgraph(25, {quotas: {property: 'sector', max: 2}})      | Under quotas, a set can have at most 20 nodes
            densestSubgraph(9, {quotas: {property: 'sector', min: 1}})       | needs at least 10 nodes
            densestSubgraph(75, {quotas: {property: 'sector', min: 8}})      | at least 8 of its nodes where 'sector' is 5, but the most possible is 7
            densestSubgraph(5, {quotas: [{nodes: n[..9], min: 3}, {nodes: n[9..], min: 3}]}) | quotas[0], quotas[1] & at least 6 nodes
            densestSubgraph(6, {nodes: n[3..], quotas: {nodes: n[..8], min: 6}}) | at least 6 & most possible is 5 & outside the projection
            densestSubgraph(70, {quotas: {property: 'role', value: 'MED', max: 2}}) | at most 2 & least possible is 6
            densestSubgraph(3, {quotas: {sumOf: 'cost', max: 0.5}})          | at most 0.5 as the sum of 'cost', but the least possible is 0.6
            densestSubgraph(2, {quotas: {sumOf: 'cost', min: 15}})           | at least 15 & most possible is 14.9
            densestSubgraph(3, {include: n[..2], quotas: {nodes: n[..5], max: 1}}) | included nodes already have 2
            densestSubgraph(11, {connected: true})                           | largest connected piece has 10
            densestSubgraph(8, {connected: true, include: n[0]})             | piece with the included nodes has 7
            densestSubgraph(5, {connected: true, include: [n[20], n[22]], exclude: n[21]}) | no path & included nodes
            densestSubgraph(8, {connected: true, quotas: {nodes: n[..7], min: 1}}) | cannot all be met: quotas, connected
            solve(1, 0, 'max', 8, 28)                                        | None reaches p = 28. No objective is better than 2
            """)
    void infeasibleSaysWhy(String call, String parts) {
        Record row = rows(call).get(0);
        assertEquals("INFEASIBLE", row.get("status").asString());
        assertSays(lastWarning(row), parts);
    }

    @Test
    void theLastGroupSaysWhyQuotasEndedTheList() {
        List<Record> teams = rows("densestSubgraph(11, {topN: 4, quotas: {property: 'role', value: 'MED', min: 2}})");
        assertEquals(3, teams.size());
        assertSays(lastWarning(teams.get(2)), "topN is 4 & after rank 3 & at least 2 & most possible is 0 & a max");
        assertEquals(
                4,
                rows("densestSubgraph(11, {topN: 4, quotas: {property: 'role', value: 'MED', min: 2, max: 2}})")
                        .size());
    }

    @Test
    void aListThatEndsForLackOfNodesNeedsNoReason() {
        for (Record row : rows("densestSubgraph(3, {nodes: n[..7], topN: 9, quotas: {nodes: n[..2], max: 1}})")) {
            assertEquals(List.of(), row.get("warnings").asList());
        }
    }
}
