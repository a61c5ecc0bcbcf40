package fgpp.procedures;

import static fgpp.procedures.Refusals.assertRefusal;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fgpp.testing.PluginServer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each mistake gets an argument error. A row is a call, then the parts that its message must have. */
class BadInputIT {
    private static PluginServer server;

    @BeforeAll
    static void load() {
        server = Sample.load();
        server.run("CREATE (:Odd)-[:ODD {text: '3', nan: 0.0 / 0.0, infinite: 1.0 / 0.0, list: [1], huge: 1e101,"
                + " tiny: 1e-101}]->(:Odd)");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            densestSubgraph(-1)                       | k must be a whole number, 0 or more & -1
            densestSubgraph(5.5)                      | k must be a whole number & 5.5
            densestSubgraph(null)                     | k must be & null
            densestSubgraph('5')                      | k must be & '5' & toInteger()
            densestSubgraph(1.0 / 0.0)                | k must be & Infinity
            densestSubgraph({nodeLabels: 'P'}, 3)     | k has the unknown key 'nodeLabels' & belongs in the config & (k, config)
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
            minKCut([])                               | k must be a whole number or a list of 1 to 10000 & range(3, 8)
            minKCut([2, -1])                          | k[1] must be a whole number, 0 or more & -1
            minKCut([2, null])                        | k[1] & null
            minKCut([[2]])                            | k[0] & [2]
            minKCut.write([2, 3], {writeLabel: 'X'})  | k must be one size for .write & [2, 3]
            minKCut([0, 1], {include: [a, b]})        | include holds 2 nodes, but k is at most 1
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
            sourceNodes: []                           | Did you mean 'include' or 'candidateNodes'?
            include: left(elementId(a), 39) + '-1'    | include & :-1' & no element id of this database
            exclude: left(elementId(a), 39) + '9223372036854775807' | exclude & no element id of this database
            sudo: true                                | 'sudo' & The nearest are
            writeValue: 1                             | 'writeValue'. Did you mean 'writeLabel' or 'writeProperty'?
            virtualRelationships: 'SOME'              | virtualRelationships must be true, false or 'ALL' & 'SOME'
            topN: 1, TOPN: 2                          | topN twice
            nodeLabels: 'shop'                        | nodeLabels & no label 'shop' that you may see & Did you mean 'Shop'?
            nodeLabels: ['*', 'Shops']                | Did you mean 'Shop'?
            nodeLabels: ['P', null]                   | nodeLabels[1] & null
            nodeLabels: []                            | nodeLabels & [] & '*'
            nodeLabels: '5% b, %s, %n, %%'            | no label '5% b, %s, %n, %%' that
            nodeLabels: 7                             | nodeLabels & 7
            relationshipTypes: 'knows'                | relationshipTypes & 'knows' & Did you mean 'KNOWS'?
            relationshipWeightProperty: 'W'           | no property 'W' & Did you mean 'w'?
            relationshipWeightProperty: ['w']         | relationshipWeightProperty must be a property name
            relationshipWeightProperty: 'w'           | 'w' is missing on relationship 5: & of type ' & defaultWeight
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
            quotas: 'P'                               | quotas must be a map such as & 'P'
            quotas: [{label: 'P', max: 1}, null]      | quotas[1] must be a map & null
            quotas: {label: 'P'}                      | quotas must be a map with min, max or both
            quotas: [{max: 1}]                        | quotas[0] must be a map with label, property, nodes or sumOf
            quotas: [{label: 'P', min: 2, max: 1}]    | quotas[0].min must be at most its max, 1, but was 2
            quotas: {label: 'P', min: 1.5}            | quotas.min must be a whole number & 1.5
            quotas: {label: 'P', max: -1}             | quotas.max & 0 or more & -1
            quotas: {label: 'P', maximum: 1}          | quotas has the unknown key 'maximum' & Did you mean 'max'?
            quotas: {label: 'P', max: 1, MAX: 2}      | quotas has max twice
            quotas: {label: 'shop', max: 1}           | quotas.label & Did you mean 'Shop'?
            quotas: {value: 'MED', max: 1}            | a property for its value & {property: 'role'
            quotas: {property: 'name', value: null, max: 1} | quotas.value must be given a value or left out
            quotas: {property: 'name', value: a, max: 1}    | quotas.value & node 4: & the quota's key nodes
            quotas: {property: 'name', value: COLLECT { MATCH p = ()-->() RETURN p }[0], max: 1} | quotas.value & a path
            quotas: {property: 'name', value: COLLECT { MATCH p = ()-->() RETURN p }, max: 1}    | quotas.value & [a path
            quotas: {nodes: [a, 7], max: 1}           | quotas.nodes[1] must be a node & 7
            quotas: {sumOf: 'w', max: '9'}            | quotas.max must be a finite number & toFloat()
            quotas: {sumOf: 'w', max: 9}              | quotas.sumOf 'w' is missing on node 4: & exclude
            quotas: {sumOf: 'name', label: 'Shop', max: 9} | quotas.sumOf 'name' of node 4: & must be a number & 's'
            nodeWeightProperty: 'w'                   | nodeWeightProperty 'w' is missing on node 4: & defaultNodeWeight
            nodeWeightProperty: 'name', nodes: s      | nodeWeightProperty 'name' of node 4: & must be a number & 's'
            nodeWeightProperty: 'w', nodeWeights: []  | nodeWeights must be left out when nodeWeightProperty
            nodeWeights: {x: 1}                       | nodeWeights must be a list of [node, weight] & collect([n, score])
            nodeWeights: [a, 1]                       | nodeWeights[0] must be [node, weight]
            nodeWeights: [[1, a]]                     | nodeWeights[0][0] must be a node & 1
            nodeWeights: [[a, 1], [b, 0.0 / 0.0]]     | weight in nodeWeights[1] & NaN
            nodeWeights: [[a, null]]                  | weight in nodeWeights[0] & null & defaultNodeWeight
            nodeWeights: [[a, 1], [a, 2]]             | nodeWeights[1] gives node 4: & 2.0 & 1.0 & sum() or max()
            nodeWeights: [[a, 1]]                     | nodeWeights has no entry for node 4: & defaultNodeWeight
            nodeWeights: [], nodeWeightFactor: '2'    | nodeWeightFactor must be a finite number & toFloat()
            nodeWeights: [], defaultNodeWeight: 1e99, nodeWeightFactor: 1e300 | nodeWeightFactor times & 1e200
            nodeWeightFactor: 2                       | nodeWeightFactor & no nodeWeightProperty or nodeWeights
            candidateNodes: null                      | candidateNodes must be a list, but was null
            candidateLabels: []                       | candidateLabels & '*'
            orientation: 'OUTGOING'                   | orientation & 'UNDIRECTED', 'NATURAL', 'REVERSE'
            maxOverlap: -1                            | maxOverlap & 0 or more & -1
            tolerance: 5                              | tolerance & 0.01 for one percent, but was 5
            metric: 'DOT'                             | metric & no vectorProperty
            vectorProperty: 'w', metric: 'GEOGRAPHIC' | metric must be one of 'COSINE', 'DOT', 'PEARSON', 'EUCLIDEAN'
            vectorProperty: 'w', relationshipTypes: 'KNOWS' | relationshipTypes must be left out when vectorProperty
            vectorProperty: 'w', orientation: 'NATURAL'     | orientation must be left out when vectorProperty
            """)
    void quotasNodeWeightsAndVectors(String entries, String parts) {
        config(entries, parts);
    }

    @Test
    void aWordThatIsNearNoChoiceGetsNoGuess() {
        String message =
                server.failure("CALL fgpp.minKCut(1, {aggregation: 'MEAN'})").getMessage();
        assertTrue(message.endsWith("'MIN', 'MAX', but was 'MEAN'."), message);
    }

    @Test
    void theAdviceOnTriplesFromAnUndirectedPatternGivesTheRightSum() {
        String query = "CREATE (x:Twice)-[:T {w: 1}]->(:Twice)-[:T {w: 2}]->(x) WITH count(*) AS made"
                + " MATCH (a:Twice)-[r]-%s(b) WITH collect([a, b, r.w]) AS triples"
                + " CALL fgpp.densestSubgraph(2, {relationships: triples%s}) YIELD objective RETURN objective";
        assertRefusal(
                server.failure(query.formatted("", "")), "once, as (a)-[r]->(b) does & Then set aggregation to 'SUM'");
        assertEquals(
                3.0,
                server.one(query.formatted(">", ", aggregation: 'SUM'")).get(0).asDouble());
    }

    @Test
    void aVirtualNodeIsRefusedInEveryList() {
        String query = "CALL db.schema.visualization() YIELD nodes, relationships WITH nodes[0] AS v, relationships"
                + " CALL fgpp.minKCut(1, [{nodes: v}, {include: v}, {exclude: v}, {candidateNodes: [v]},"
                + " {nodeWeights: [[v, 1]]}, {quotas: {nodes: v, max: 1}}, {relationships: [[v, v]]},"
                + " {relationships: relationships}][$i]) YIELD status RETURN status";
        for (int i = 0; i < 8; i++) {
            assertRefusal(server.failure(query, Map.of("i", i)), "stored node & A virtual node is not in the database");
        }
    }

    @Test
    void aDeeplyNestedListIsRefusedUnderEveryKey() {
        String query =
                "WITH reduce(list = [], i IN range(1, 10000) | [list]) AS deep CALL fgpp.minKCut(1, [{nodes: deep},"
                        + " {relationships: deep}, {nodeLabels: deep}, {nodeWeights: deep}, {quotas: deep}, {topN: deep},"
                        + " {quotas: {property: 'w', value: deep, max: 1}}][$i]) YIELD status RETURN status";
        for (int i = 0; i < 7; i++) {
            assertRefusal(server.failure(query, Map.of("i", i)), "but was [[[...]]]");
        }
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
        assertRefusal(server.failure("CALL fgpp.minKCut($k)", Map.of("k", 1.5)), "k must be & 1.5");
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
            assertRefusal(server.failure("CALL fgpp.minKCut.write(1, $config)", Map.of("config", config)), "...");
        }
        // Copying any of these lists would exhaust the heap.
        for (String arguments :
                List.of("long", "1, {nodes: long}", "1, {quotas: {property: 'w', value: long, max: 1}}")) {
            String query = "WITH range(1, $last) AS long CALL fgpp.minKCut(" + arguments + ") YIELD k RETURN k";
            assertRefusal(
                    server.failure(query, Map.of("last", 2_000_000_000)), "must have at most & but has 2000000000");
        }
    }
}
