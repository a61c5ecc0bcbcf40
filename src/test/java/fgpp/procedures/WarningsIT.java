package fgpp.procedures;

import static fgpp.procedures.Refusals.assertSays;
import static org.junit.jupiter.api.Assertions.assertEquals;

import fgpp.host.TimeCap;
import fgpp.testing.PluginServer;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.neo4j.driver.Value;
import org.neo4j.driver.exceptions.Neo4jException;

/** The {@code warnings} column, and the administrator's cap on the time limit. */
class WarningsIT {
    private static final String LIMITED = "CALL fgpp.densestSubgraph(2, {nodeLabels: 'P', timeLimitSeconds: $seconds})";

    private static PluginServer server;

    @BeforeAll
    static void load() {
        server = Sample.load();
        server.run("""
                CREATE (l:Looped {at: point({x: 1, y: 2})})-[:L {w: 3}]->(l)-[:L {w: 1}]->(:Looped {at: point({x: 2, y: 1})})
                CREATE (u:Rater) WITH u UNWIND range(1, 300) AS i CREATE (u)-[:RATED]->(:Film)
                """);
    }

    @AfterEach
    void liftTheCap() {
        System.clearProperty(TimeCap.PROPERTY);
    }

    private static List<String> warnings(String query, Map<String, Object> parameters) {
        return server.run(query, parameters).get(0).get("warnings").asList(Value::asString);
    }

    /** A row is a config, the number of warnings, and the parts that they must have. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            nodeLabels: 'P'                                                 | 0 |
            nodeLabels: 'Shop'                                              | 2 | No edge was projected & labelled 'P' & candidateLabels & sharedLabels
            nodeLabels: 'Film', relationshipTypes: 'RATED'                  | 2 | No edge was projected & labelled 'Rater'
            nodeLabels: 'Rater'                                             | 2 | No edge was projected & labelled 'Film'
            nodeLabels: 'Film', relationshipTypes: 'KNOWS'                  | 1 | no projected edge and no node weight
            include: z                                                      | 1 | The included node 4: & (name: 'z') & no projected edge
            include: z, nodeWeights: [[z, 1]], defaultNodeWeight: 0         | 0 |
            nodeLabels: 'Looped', relationshipWeightProperty: 'w'           | 1 | Self-loops & nodeWeightProperty
            nodeLabels: 'Looped'                                            | 0 |
            relationships: [[a, a, 2], [a, b, 1]]                           | 1 | Self-loops & nodeWeights
            relationships: [[a, b, 2], [b, a, 2]]                           | 1 | merged into one edge & 'SUM'
            relationships: [[a, b, 2], [b, a, 2]], relationshipWeightProperty: 'w' | 1 | added up & 'SINGLE'
            relationships: [[a, b, 2], [b, a, 2]], aggregation: 'SINGLE'    | 0 |
            relationships: [[a, b, 2], [b, a, 2]], orientation: 'NATURAL'   | 0 |
            nodeLabels: 'P', candidateNodes: [a, s]                         | 1 | candidateNodes & outside the projection
            nodeLabels: 'P', quotas: {property: 'name', value: 'A', min: 1} | 2 | quotas matches no node
            nodeLabels: 'Looped', vectorProperty: 'at'                      | 1 | holds points & 'EUCLIDEAN'
            relationships: [[a, b], [a, b]]                                 | 1 | counted once: 2 became 1 & 'COUNT'
            relationships: [[a, b], [b, a], [b, c]]                         | 1 | counted once: 3 became 2
            relationships: [[a, b], [b, a], [b, c], [c, b]]                 | 0 |
            relationships: [[a, b, 2], [a, b, 2]]                           | 1 | counted once & 'SUM'
            nodes: [a, e]                                                   | 1 | no projected edge and no node weight
            nodes: s                                                        | 2 | No edge was projected & labelled 'P'
            nodeLabels: 'P', maxOverlap: 1                                  | 1 | maxOverlap & topN
            """)
    void aWarningSaysWhatToChange(String entries, int count, String parts) {
        List<String> warnings = warnings(Sample.call("maxKCut(1, {" + entries + "})"), Map.of());
        assertEquals(count, warnings.size(), warnings.toString());
        if (count > 0) {
            assertSays(warnings.get(0), parts);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
                                    | counted once: 4 became 2 & 'COUNT' & 'SINGLE'
            , aggregation: 'SINGLE' |
            , aggregation: 'COUNT'  |
            """)
    void storedRelationshipsThatWereCountedOnceByDefault(String entry, String parts) {
        List<String> warnings = warnings(
                "CREATE (:Met)-[:MET]->(m:Met)-[:MET]->(n:Met), (m)-[:MET]->(n), (m)-[:MET]->(n) WITH count(*) AS made"
                        + " CALL fgpp.maxKCut(1, {nodeLabels: 'Met'" + (entry == null ? "" : entry)
                        + "}) YIELD warnings"
                        + " MATCH (n:Met) DETACH DELETE n RETURN warnings",
                Map.of());
        assertEquals(parts == null ? 0 : 1, warnings.size(), warnings.toString());
        warnings.forEach(warning -> assertSays(warning, parts));
    }

    @Test
    void thousandsOfQuotasThatMatchNothingGetAFewWarnings() {
        List<String> warnings = warnings(
                "CALL fgpp.maxKCut(1, {quotas: [x IN range(1, 5000) | {property: 'name', value: x, max: 1}]})",
                Map.of());
        assertEquals(11, warnings.size());
        assertSays(warnings.get(10), "5000 quotas in all match no node");
    }

    @Test
    void everyFormCarriesThem() {
        for (String call : List.of(".stream(1, {", ".write(1, {writeLabel: 'Shop', ")) {
            assertSays(
                    warnings("CALL fgpp.minKCut" + call + "nodeLabels: 'Shop'})", Map.of())
                            .get(0),
                    "No edge was projected");
        }
    }

    @Test
    void theCapLowersOnlyALongerLimit() {
        System.setProperty(TimeCap.PROPERTY, "2.5");
        assertEquals(List.of(), warnings(LIMITED, Map.of("seconds", 2.5)));
        assertSays(warnings(LIMITED, Map.of("seconds", 60)).get(0), "from 60.0 to 2.5 & fgpp.maxTimeLimitSeconds");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "0", "-1", "30s", "1d", "NaN"})
    void aBadCapFailsTheCall(String cap) {
        System.setProperty(TimeCap.PROPERTY, cap);
        Neo4jException failure = server.failure(LIMITED, Map.of("seconds", 1));
        assertEquals("Neo.ClientError.Procedure.ProcedureCallFailed", failure.code());
        assertSays(failure.getMessage(), "fgpp.maxTimeLimitSeconds & '" + cap + "' & server.jvm.additional");
    }
}
