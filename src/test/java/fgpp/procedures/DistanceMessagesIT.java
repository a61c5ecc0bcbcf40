package fgpp.procedures;

import static org.junit.jupiter.api.Assertions.assertEquals;

import fgpp.testing.PluginServer;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.neo4j.driver.Record;
import org.neo4j.driver.Value;

/** The errors and warnings of the procedures over distances, on the {@link Sample}. */
class DistanceMessagesIT {
    private static PluginServer server;

    @BeforeAll
    static void load() {
        server = Sample.load();
        server.run(
                "MATCH (n:P) SET n.at = point({x: COUNT { (n)--() }, y: 1}), n.debt = -1, n.far = [1e101], n.tiny = 1e-101, n.nought = 0");
    }

    private static String query(String call) {
        return Sample.NODES + "CALL fgpp." + call + " YIELD status, warnings RETURN status, warnings";
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            densestSubgraph(2, {radius: 1})                             | radius & no targets & maxCoverage
            maxKCut(2, {targetNodes: [a]})                              | targetNodes & candidateNodes
            maxMinDistance(2, {targetLabels: 'P'})                      | targetLabels & no targets
            maxMinDistance(2, {nodeWeightFactor: 2})                    | nodeWeightFactor & maxMinDistance & quotas
            maxMinDistance(2, {orientation: 'NATURAL'})                 | orientation & 'UNDIRECTED' & 'NATURAL'
            maxMinDistance([3, 1])                                      | k must be 2 or more & [3, 1]
            maxMinDistance({min: 1})                                    | k must be 2 or more
            maxMinDistance({max: 1})                                    | k.max & which is 2
            maxMinDistance({prefer: 'AVERAGE'})                         | k.prefer & 'AVERAGE' & not a sum
            maxMinDistance(2)                                           | none between & connected piece
            maxCoverage(2, {algorithm: 'fpt'})                          | algorithm & 'auto' & 'fpt'
            maxCoverage(2, {relationshipWeightProperty: 'w'})           | needs radius & lengths
            maxCoverage(2, {relationships: [[a, b, 1]]})                | needs radius
            maxCoverage(2, {aggregation: 'COUNT'})                      | needs radius
            maxCoverage(2, {nodeLabels: 'P', vectorProperty: 'at'})     | needs radius & vectorProperty
            maxCoverage(2, {radius: -1})                                | radius & from 0 & -1
            maxCoverage(2, {radius: '5'})                               | radius & toFloat
            maxCoverage(2, {radius: 1e-200})                            | radius & 1e-100
            maxCoverage(2, {targetNodes: null})                         | targetNodes & null
            maxCoverage(2, {targetLabels: 'p'})                         | targetLabels & Did you mean 'P'
            maxCoverage(2, {targets: [a]})                              | 'targets' & 'targetNodes'
            maxCoverage(2, {returnTargets: true})                       | returnTargets & maxCoverage.stream
            maxCoverage(2, {defaultTargetWeight: 1})                    | defaultTargetWeight & targetWeightProperty
            maxCoverage(2, {targetWeightProperty: 'nought'})            | 'nought' is missing & defaultTargetWeight
            kMedoids(2, {nodeLabels: 'P', targetWeightProperty: 'debt'}) | 'debt' & from 0 & -1
            kMedoids(2, {nodeLabels: 'P', targetWeightProperty: 'tiny'}) | targetWeightProperty & 1e-100
            kMedoids(2, {relationships: [[a, b, -2]]})                  | length & 0 or more & -2
            kMedoids(2, {relationshipWeightProperty: 'w', defaultWeight: -1}) | defaultWeight & 0 or more
            kMedoids(2, {vectorProperty: 'at', metric: 'DOT'})          | metric & 'DOT' & no distance
            kMedoids(2, {vectorProperty: 'at', connected: true})        | connected & no edges
            kMedoids(2, {vectorProperty: 'at', minPairWeight: 5})       | minPairWeight & no edges
            kMedoids(2, {vectorProperty: 'at', virtualRelationships: true}) | virtualRelationships & no edges
            kMedoids(2, {vectorProperty: 'at', candidateLabels: 'P'})   | 'at' is missing
            kMedoids(2, {nodeLabels: 'P', vectorProperty: 'far', metric: 'EUCLIDEAN'}) | 'far' & 1e100
            """)
    void refuses(String call, String parts) {
        Refusals.assertRefusal(server.failure(query(call)), parts);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            kMedoids(1)                                                 | INFEASIBLE | 2 pieces & set radius
            kMedoids(2, {exclude: z})                                   | INFEASIBLE | No path leads to the target & set radius
            kMedoids(2, {candidateNodes: [d, z], orientation: 'NATURAL'}) | INFEASIBLE | No path leads to the target & set radius
            kMedoids(2, {include: [a, b]})                              | INFEASIBLE | include & radius
            kMedoids(0, {nodeLabels: 'P', vectorProperty: 'at', metric: 'EUCLIDEAN'}) | INFEASIBLE | Raise k & set radius
            kMedoids({max: 1})                                          | INFEASIBLE | radius
            maxMinDistance({prefer: 'LARGEST', reaching: 9}, {exclude: z}) | INFEASIBLE | None reaches 9
            maxMinDistance(8, {exclude: z})                             | INFEASIBLE | only 7 of the 8
            kMedoids(2)                                                 | OPTIMAL | no projected edge
            maxCoverage(1, {nodeLabels: 'P', targetLabels: 'Shop'})     | OPTIMAL | No projected node is a target
            maxCoverage(1, {nodeLabels: 'P', targetNodes: [a, s]})      | OPTIMAL | targetNodes & outside the projection
            maxCoverage(1, {nodeLabels: 'P', targetWeightProperty: 'nought'}) | OPTIMAL | Every target weighs 0
            maxCoverage(1, {candidateLabels: 'Shop', targetLabels: 'P', orientation: 'NATURAL'}) | OPTIMAL | No target is within & orientation
            maxCoverage(1, {nodeLabels: 'P', vectorProperty: 'at', radius: 400}) | OPTIMAL | radius is 400 & at most 2 & 'EUCLIDEAN'
            maxMinDistance(2, {nodeLabels: 'P', vectorProperty: 'at'})  | OPTIMAL | holds points & 'EUCLIDEAN'
            """)
    void warns(String call, String status, String parts) {
        Record row = server.one(query(call));
        assertEquals(status, row.get("status").asString());
        Refusals.assertSays(String.join(" ", row.get("warnings").asList(Value::asString)), parts);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            maxCoverage(1)
            kMedoids(1, {relationships: [[a, b, 1], [b, a, 2], [a, a, 3]]})
            kMedoids(2, {vectorProperty: 'at', metric: 'EUCLIDEAN', candidateLabels: 'P', targetLabels: 'P'})
            maxMinDistance(3, {exclude: z})
            """)
    void doesNotWarn(String call) {
        assertEquals(List.of(), server.one(query(call)).get("warnings").asList());
    }
}
