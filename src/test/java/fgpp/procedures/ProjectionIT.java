package fgpp.procedures;

import static org.junit.jupiter.api.Assertions.assertEquals;

import fgpp.testing.PluginServer;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.neo4j.driver.Record;
import org.neo4j.driver.Session;
import org.neo4j.driver.Transaction;

/** What each key makes of the database. */
class ProjectionIT {
    private static PluginServer server;

    @BeforeAll
    static void load() {
        server = Sample.load();
    }

    /** Runs the statements, returns the last one's only row and rolls all of them back. */
    private static Record rolledBack(String change, String call) {
        try (Session session = server.driver().session();
                Transaction transaction = session.beginTransaction()) {
            transaction.run(change).consume();
            return transaction.run(call).single();
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            # config                                                             | nodes | edges | heaviest pair
            null                                                                     | 8 | 9 | 1
            {nodeLabels: null, exclude: null, topN: null, writeLabel: null}          | 8 | 9 | 1
            {nodeLabels: '*', relationshipTypes: ['BUYS', '*']}                      | 8 | 9 | 1
            {NODELABELS: 'P', Algorithm: 'AUTO', topn: 1.0, concurrency: 1e3}        | 7 | 7 | 1
            {nodeLabels: ['P', 'Shop', 'P']}                                         | 8 | 9 | 1
            {relationshipTypes: 'BUYS'}                                              | 8 | 2 | 1
            {relationshipTypes: ['BUYS', 'BUYS', 'KNOWS'], aggregation: 'count'}     | 8 | 9 | 1
            {nodeLabels: 'P', relationshipWeightProperty: 'w'}                       | 7 | 7 | 2
            {relationshipWeightProperty: 'w', defaultWeight: 7.5}                    | 8 | 9 | 7.5
            {nodes: [a, b, elementId(s), a, elementId(b)]}                           | 3 | 3 | 1
            {nodes: [a, b, s], nodeLabels: 'P'}                                      | 2 | 1 | 1
            {nodes: [a, z], exclude: [s, elementId(a) + '9999999']}                  | 2 | 0 | 0
            {nodes: a}                                                               | 1 | 0 |
            {nodes: elementId(a)}                                                    | 1 | 0 |
            {nodes: []}                                                              | 0 | 0 |
            {relationships: []}                                                      | 0 | 0 |
            {relationships: [], nodeLabels: '*'}                                     | 8 | 0 | 0
            {relationships: [[a, z], [z, elementId(a)], [b, b]]}                     | 3 | 1 | 1
            {relationships: [[a, z], [z, a]], aggregation: 'COUNT'}                  | 2 | 1 | 2
            {relationships: [[a, z, 2.5], [z, a, 2.5]]}                              | 2 | 1 | 2.5
            {relationships: [[a, z, 0.1], [z, a, 0.2]], aggregation: 'SUM'}          | 2 | 1 | 0.3
            {relationships: [[a, z, -3], [z, a, 2]], aggregation: 'MIN'}             | 2 | 1 | -3
            {relationships: [[a, z, -3], [z, a, 2]], aggregation: 'MAX'}             | 2 | 1 | 2
            {relationships: [[a, z, 4]], relationshipWeightProperty: 'w'}            | 2 | 1 | 4
            {relationships: [[a, z]], relationshipWeightProperty: 'w', defaultWeight: 3} | 2 | 1 | 3
            {relationships: [[a, b, 1e100]]}                                         | 2 | 1 | 1e100
            {relationships: [[a, b]], include: z}                                    | 3 | 1 | 0
            {relationships: [[a, b], [a, s]], nodeLabels: 'P'}                       | 7 | 1 | 1
            {relationships: [[a, b, 1], [a, s, 9]], nodes: [a, b, z]}                | 3 | 1 | 1
            """)
    void keysChooseNodesEdgesAndWeights(String config, int nodes, int edges, Double heaviestPair) {
        Record row = server.one(Sample.call("densestSubgraph(2, " + config + ")"));
        assertEquals(nodes, row.get("projectedNodes").asInt());
        assertEquals(edges, row.get("projectedEdges").asInt());
        assertEquals(heaviestPair, row.get("objective").asObject());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            aggregation: null                                     | 1
            aggregation: 'COUNT'                                  | 3
            relationshipWeightProperty: 'w'                       | 4
            relationshipWeightProperty: 'w', aggregation: 'MIN'   | -2
            relationshipWeightProperty: 'w', aggregation: 'MAX'   | 5
            relationshipWeightProperty: 'w', aggregation: 'COUNT' | 3
            """)
    void parallelRelationshipsMergeAndSelfLoopsDoNotCount(String entries, double weight) {
        Record row = rolledBack(
                Sample.NODES + "CREATE (a)-[:KNOWS {w: 5}]->(b)-[:KNOWS {w: -2}]->(a)-[:KNOWS {w: 'loop'}]->(a)",
                Sample.call("densestSubgraph(2, {nodes: [a, b], " + entries + "})"));
        assertEquals(weight, row.get("objective").asDouble());
        assertEquals(1, row.get("projectedEdges").asInt());
        assertEquals(3, row.get("relationships").size());
    }

    @Test
    void aRelationshipListedTwiceCountsOnceAndOnlyListedOnesComeBack() {
        Record row = server.one("""
                MATCH (:P)-[r:KNOWS]-({name: 'd'}) WITH collect(r) AS listed
                CALL fgpp.densestSubgraph(3, {relationships: listed + listed, relationshipWeightProperty: 'w'})
                YIELD nodes, relationships, objective, projectedNodes RETURN *
                """);
        assertEquals("def", Sample.names(row));
        assertEquals(4.0, row.get("objective").asDouble());
        assertEquals(4, row.get("projectedNodes").asInt());
        assertEquals(2, row.get("relationships").size());
    }

    @Test
    void pairsHaveNoRelationshipsEvenWhereSomeAreStored() {
        Record row = server.one(Sample.call("densestSubgraph(2, {relationships: [[a, b]]})"));
        assertEquals(List.of(), row.get("relationships").asList());
    }

    @Test
    void aCallSeesItsTransactionsUncommittedChanges() {
        Record row = rolledBack(
                Sample.NODES + "CREATE (n:P {name: 'n'}), (n)-[:NEW]->(d), (n)-[:NEW]->(e), (n)-[:NEW]->(f)"
                        + " DETACH DELETE a REMOVE b:P",
                "CALL fgpp.densestSubgraph(4, {nodeLabels: 'P', relationshipTypes: ['NEW', 'KNOWS']})");
        assertEquals("defn", Sample.names(row));
        assertEquals(6, row.get("projectedNodes").asInt());
        assertEquals(6, row.get("relationships").size());
    }

    @Test
    void listedNodesAndRelationshipsThatWereDeletedAreNotProjected() {
        Record row = rolledBack("RETURN 1", Sample.NODES + """
                MATCH (:P)-[r]->(:P) WITH a, b, c, collect(r) AS listed DETACH DELETE a WITH *
                CALL fgpp.densestSubgraph(2, {nodes: [a, b, c], relationships: listed})
                YIELD nodes, projectedNodes, projectedEdges RETURN nodes, projectedNodes, projectedEdges
                """);
        assertEquals("bc", Sample.names(row));
        assertEquals(2, row.get("projectedNodes").asInt());
        assertEquals(1, row.get("projectedEdges").asInt());
    }

    @Test
    void listsMayComeFromStoredProperties() {
        Record row = rolledBack(
                Sample.NODES + "CREATE (:Saved {nodeLabels: ['P'], include: [elementId(z)], topN: 1})",
                "MATCH (s:Saved) CALL fgpp.minKCut(1, properties(s)) YIELD nodes RETURN nodes");
        assertEquals("z", Sample.names(row));
    }

    /** The plugin's own virtual relationships stand in for APOC's. Neo4j passes both on in the same way. */
    @Test
    void virtualRelationshipsAreEdgesWithTheirWeights() {
        Record row = server.one(Sample.NODES + """
                CALL fgpp.minKCut(4, {relationships: [[a, z, 5], [z, a, 2], [b, c, 6]], orientation: 'REVERSE',
                                      virtualRelationships: true}) YIELD relationships AS virtual
                CALL fgpp.densestSubgraph(2, {relationships: virtual + virtual, relationshipWeightProperty: 'weight'})
                YIELD nodes, relationships, objective
                UNWIND relationships AS r RETURN nodes, objective, r ORDER BY startNode(r).name LIMIT 1
                """);
        assertEquals("az", Sample.names(row));
        assertEquals(7.0, row.get("objective").asDouble());
        assertEquals(5.0, row.get("r").get("weight").asDouble());
    }
}
