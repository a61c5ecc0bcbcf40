package fgpp.procedures;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fgpp.testing.PluginServer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.neo4j.driver.exceptions.Neo4jException;

/** Each mistake gets an argument error. A row is a call, then the parts that its message must have. */
class BadInputIT {
    private static PluginServer server;

    @BeforeAll
    static void load() {
        server = Sample.load();
        server.run("CREATE (:Odd)-[:ODD {text: '3', nan: 0.0 / 0.0, infinite: 1.0 / 0.0, list: [1], huge: 1e101,"
                + " tiny: 1e-101}]->(:Odd)");
    }

    private static void assertRefusal(Neo4jException failure, String parts) {
        String message = failure.getMessage();
        assertEquals("Neo.ClientError.Statement.ArgumentError", failure.code(), message);
        for (String part : parts.split(" & ")) {
            assertTrue(message.contains(part), () -> "no \"" + part + "\" in: " + message);
        }
        assertFalse(message.matches("(?s).*(java\\.|org\\.neo4j|Exception).*"), message);
        assertTrue(message.length() < 600, message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            densestSubgraph(-1)                       | k must be a whole number, 0 or more & -1
            densestSubgraph(5.5)                      | k must be a whole number & 5.5
            densestSubgraph(null)                     | k must be & null
            densestSubgraph('5')                      | k must be & '5' & toInteger()
            densestSubgraph(1.0 / 0.0)                | k must be & Infinity
            densestSubgraph({nodeLabels: 'P'}, 3)     | k must be & {nodeLabels: 'P'} & (k, config)
            solve('max', 1, 0, 3, null)               | but was 'max'. The arguments are (alpha1, alpha2, mode, k, p, config)
            densestSubgraph(3, 'P')                   | config must be a map & 'P'
            densestSubgraph.stream(-1)                | k must be & -1
            solve(null, 0, 'max', 3, null)            | alpha1 must be a finite number & null
            solve(1, 0.0 / 0.0, 'max', 3, null)       | alpha2 must be a finite number & NaN
            solve(1e101, 0, 'max', 3, null)           | alpha1 & 1e100 & 1.0E101
            solve(1, -1e-101, 'max', 3, null)         | alpha2 & 1e-100 & -1.0E-101
            solve(1, 0, 'maximum', 3, null)           | mode & 'maximum' & Did you mean 'max'?
            solve(1, 0, null, 3, null)                | mode must be one of 'max', 'min' & null
            solve(1, 0, 3, 'max', null)               | mode must be one of & 3
            solve(1, 0, 'max', 3, 1.0 / 0.0)          | p must be a finite number, or null & Infinity
            solve(1, 0, 'max', 3, {topN: 2})          | p must be & {topN: 2}
            maxKCut.write(3)                          | .write needs writeLabel, writeProperty
            maxKCut.write(3, {writeLabel: null})      | .write needs
            maxKCut.write(3, {writeLabel: ''})        | writeLabel must be a name & ''
            maxKCut.write(3, {writeLabel: ['A']})     | writeLabel must be a name & ['A']
            maxKCut.write(3, {writeProperty: 1})      | writeProperty must be a name & 1
            maxKCut.write(3, {writeProperty: 'a\\u0000'}) | writeProperty & null character
            maxKCut(3, {writeLabel: 'X'})             | writeLabel & 'X' & .write
            maxKCut.stream(3, {writeProperty: 'x'})   | writeProperty & 'x' & .write
            densestSubgraph(3, {algorithm: 'DegAlg'}) | 'DegAlg' does not apply & degrading & 'FGPPAlg'
            maxKCut(3, {algorithm: 'fpt', connected: true}) | does not apply with connected & 'auto'
            maxKCut(2, {algorithm: 'fpt', relationships: [[a, b, -1]]}) | negative weights & 'auto'
            minKCut(1, {include: [a, b]})             | include holds 2 nodes, but k is 1
            """)
    void arguments(String call, String parts) {
        assertRefusal(server.failure(Sample.call(call)), parts);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            nodeLabel: 'P'                            | Unknown config key 'nodeLabel' & Did you mean 'nodeLabels'?
            timeLimit: null                           | Did you mean 'timeLimitSeconds'?
            weightProperty: 'w'                       | Did you mean 'relationshipWeightProperty'?
            weight: 'w'                               | Did you mean 'relationshipWeightProperty'?
            sudo: true                                | 'sudo' & Did you mean one of & 'topN'
            topN: 1, TOPN: 2                          | topN twice
            nodeLabels: 'shop'                        | nodeLabels & no label 'shop' & Did you mean 'Shop'?
            nodeLabels: ['*', 'Shops']                | Did you mean 'Shop'?
            nodeLabels: ['P', null]                   | nodeLabels[1] & null
            nodeLabels: []                            | nodeLabels & [] & '*'
            nodeLabels: 7                             | nodeLabels & 7
            relationshipTypes: 'knows'                | relationshipTypes & 'knows' & Did you mean 'KNOWS'?
            relationshipWeightProperty: 'W'           | no property 'W' & Did you mean 'w'?
            relationshipWeightProperty: ['w']         | relationshipWeightProperty must be a property name
            relationshipWeightProperty: 'w'           | 'w' is missing on relationship 5: & defaultWeight
            defaultWeight: 1                          | defaultWeight & relationshipWeightProperty
            relationshipWeightProperty: 'w', defaultWeight: '1' | defaultWeight must be a number & '1'
            aggregation: 'AVG'                        | aggregation & 'AVG' & 'SINGLE', 'COUNT', 'SUM', 'MIN', 'MAX'
            algorithm: 'DegAlgo'                      | algorithm & Did you mean 'DegAlg'?
            connected: 'true'                         | connected must be true or false & 'true'
            topN: 0                                   | topN must be a whole number, 1 or more & 0
            topN: 1000001                             | topN must be at most 1000000 & 1000001
            concurrency: 1.5                          | concurrency & 1.5
            concurrency: 0                            | concurrency & 1 or more
            timeLimitSeconds: 0                       | timeLimitSeconds & above 0
            timeLimitSeconds: duration('PT1S')        | timeLimitSeconds & number of seconds & PT1S
            nodes: null                               | nodes must be a list, but was null
            relationships: null                       | relationships must be a list, but was null
            include: null                             | include must be a list, but was null
            nodes: [a, null]                          | nodes[1] & null
            exclude: [null]                           | exclude[0] & null
            nodes: [a, 7]                             | nodes[1] & 7 & elementId(n)
            nodes: [[a, b]]                           | nodes[0] must be a node & [node 4:
            include: 'a'                              | include & 'a' & no element id
            exclude: 'a'                              | exclude & 'a' & no element id
            exclude: '4:00000000-0000-0000-0000-000000000000:0' | exclude & no element id of this database
            include: elementId(a) + '9999999'         | include & No node has that element id
            include: [a, b], exclude: [c, b]          | include and exclude both hold node 4:
            include: s, nodeLabels: 'P'               | include holds node 4: & outside the projection
            include: c, nodes: [a, b]                 | outside the projection
            relationships: [], relationshipTypes: 'KNOWS' | relationshipTypes & left out when relationships
            relationships: [a, b]                     | relationships[0] must be a relationship, [a, b] or
            relationships: 'KNOWS'                    | relationships must be a relationship & 'KNOWS'
            relationships: [[a]]                      | relationships[0] & [a, b, weight]
            relationships: [[a, b, 1, 2]]             | relationships[0] & [a, b, weight]
            relationships: [[a, b], [b, c, 1]]        | relationships[1] must be [a, b], like the list's first
            relationships: [[a, b, 1], null]          | relationships[1] & null
            relationships: COLLECT { MATCH (a)-[r]->() RETURN r } + [[a, b]] | must be a relationship, like
            relationships: [[a, null]]                | relationships[0][1] must be a node & null
            relationships: [[a, 1, b]]                | relationships[0][1] must be a node & 1
            relationships: [[a, b, '1']]              | weight in relationships[0] & '1' & toFloat()
            relationships: [[a, b, null]]             | weight in relationships[0] & null
            relationships: [[a, b, 0.0 / 0.0]]        | weight in relationships[0] & NaN
            relationships: [[a, b, 1], [b, a, 2]]     | 'SINGLE' & node 4: & 1.0 and 2.0 & 'SUM', 'MIN', 'MAX'
            relationships: [[a, b]], relationshipWeightProperty: 'w' | relationshipWeightProperty & [a, b, weight]
            """)
    void config(String entries, String parts) {
        assertRefusal(server.failure(Sample.call("densestSubgraph(3, {" + entries + "})")), parts);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            text     | 'text' of relationship 5: & '3' & toFloat()
            nan      | 'nan' of relationship 5: & NaN
            infinite | 'infinite' of relationship 5: & Infinity
            list     | 'list' of relationship 5: & [1]
            huge     | 'huge' of relationship 5: & 1e100 & 1.0E101
            tiny     | largest weight & 1e-100 & 1.0E-101
            """)
    void storedWeights(String property, String parts) {
        String config = "{nodeLabels: 'Odd', defaultWeight: 1, relationshipWeightProperty: '" + property + "'}";
        assertRefusal(server.failure("CALL fgpp.densestSubgraph(2, " + config + ")"), parts);
    }

    @Test
    void aFractionIsNotTruncatedAsAParameterEither() {
        assertRefusal(failure("CALL fgpp.minKCut($k)", Map.of("k", 1.5)), "k must be & 1.5");
    }

    @Test
    void hugeValuesGetShortMessages() {
        String text = "x".repeat(1_000_000);
        Map<String, Object> deep = new HashMap<>();
        for (int level = 0; level < 100; level++) {
            deep = Map.of("a", deep);
        }
        for (Map<String, Object> config : List.<Map<String, Object>>of(
                Map.of(text, 1), Map.of("nodeLabels", text), Map.of("writeLabel", text), Map.of("topN", deep))) {
            assertRefusal(failure("CALL fgpp.minKCut.write(1, $config)", Map.of("config", config)), "...");
        }
        assertRefusal(server.failure("CALL fgpp.minKCut(range(1, 1000000))"), "1 to 10000 & [1, 2, 3, 4, ...]");
    }

    private static Neo4jException failure(String query, Map<String, Object> parameters) {
        return assertThrows(Neo4jException.class, () -> server.run(query, parameters));
    }
}
